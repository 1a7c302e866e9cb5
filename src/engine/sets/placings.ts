import { areEqual } from '../columns';
import type { Position } from '../network/types';
import type { Field } from '../search/field';
import type { Query } from '../search/types';
import type { Intervals } from '../sites/intervals';
import { given, scoreOf } from './given';
import { type Placed, placeStores } from './place';
import type { Spacing } from './spacing';

/** All that decides a set of stores. */
export interface Task {
  query: Query;
  allowed: Intervals;
  pinned: Position[];
  /** With those that are pinned. */
  count: number;
  spacing: Spacing;
}

/** Enough for a comparison, and for some steps of undoing. */
const MOST_KEPT = 8;

const columnsOf = ({ query, allowed, pinned, count, spacing }: Task): ArrayLike<number>[] => [
  spacing.distances,
  [count, query.root, query.goal.decay, ...pinned.flatMap(({ edge, offset }) => [edge, offset])],
  ...Object.values(query.sources),
  allowed.first,
  allowed.ends,
];

function isSame(a: Task, b: Task): boolean {
  const others = columnsOf(b);
  return (
    a.query.goal.name === b.query.goal.name &&
    columnsOf(a).every((column, at) => areEqual(column, others[at]))
  );
}

function* stepsOf(field: Field, task: Task): Generator<Placed, void> {
  const { query, pinned, count, spacing } = task;
  field.forget();
  const around = given(field.blocks, query, pinned);
  const allowed = spacing.around(pinned, task.allowed);
  let placed: Placed | undefined;
  if (pinned.length < count)
    for (placed of placeStores(field, around.query, allowed, count - pinned.length, spacing))
      yield { ...placed, score: around.fixed + placed.score, bound: around.fixed + placed.bound };
  if (!placed && pinned.length > 0)
    yield { stores: [], score: scoreOf(around), bound: scoreOf(around) };
}

/** The search for one set, which can pause. */
export class Placing {
  /** The best so far, without the pinned stores. Undefined where no point is allowed. */
  best: Placed | undefined;
  private steps: Iterator<Placed, void> | undefined;

  constructor(
    readonly task: Task,
    field: Field,
  ) {
    this.steps = stepsOf(field, task);
    this.advance(0);
  }

  get settled(): boolean {
    return !this.steps;
  }

  /** Works on for about this long. The clock decides only where it pauses, never what it finds. */
  advance(milliseconds: number): void {
    const until = performance.now() + milliseconds;
    do {
      const step = this.steps?.next();
      if (step && !step.done) this.best = step.value;
      else this.steps = undefined;
    } while (this.steps && performance.now() < until);
  }
}

/** Sets take seconds, so the last few are kept, and an edit that changes none of their inputs costs nothing. */
export class Placings {
  private kept: Placing[] = [];

  /** Nothing else may use `field`: its rounding follows what it held before, and breaks ties. */
  constructor(private readonly field: () => Field) {}

  for(task: Task): Placing {
    const known = this.kept.find((placing) => isSame(placing.task, task));
    if (known) return known;
    this.kept = this.kept.filter(({ settled }) => settled).slice(1 - MOST_KEPT);
    const placing = new Placing(task, this.field());
    this.kept.push(placing);
    return placing;
  }
}
