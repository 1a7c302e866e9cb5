import type { Position } from '../network/types';
import type { Scorers } from '../search/scorers';
import type { Query } from '../search/types';
import type { Intervals } from '../sites/intervals';
import { given, scoreOf } from './given';
import { type Placed, placeStores } from './place';

/** All that decides a set of stores. */
export interface Task {
  query: Query;
  allowed: Intervals;
  pinned: Position[];
  /** With those that are pinned. */
  count: number;
}

/** Enough for a comparison, and for some steps of undoing. */
const MOST_KEPT = 8;

const areEqual = (a: ArrayLike<number>, b: ArrayLike<number>): boolean => {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return at === a.length && at === b.length;
};

const columnsOf = ({ query, allowed, pinned, count }: Task): ArrayLike<number>[] => [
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

function* stepsOf(
  scorers: Scorers,
  { query, allowed, pinned, count }: Task,
): Generator<Placed, void> {
  scorers.forget();
  const around = given(scorers.blocks(), query, pinned);
  if (pinned.length === count) yield { stores: [], score: scoreOf(around), bound: scoreOf(around) };
  else
    for (const placed of placeStores(scorers, around.query, allowed, count - pinned.length))
      yield { ...placed, score: around.fixed + placed.score, bound: around.fixed + placed.bound };
}

/** The search for one set, which can pause. */
export class Placing {
  /** The best so far, without the pinned stores. Undefined where no point is allowed. */
  best: Placed | undefined;
  private steps: Iterator<Placed, void> | undefined;

  constructor(
    readonly task: Task,
    scorers: Scorers,
  ) {
    this.steps = stepsOf(scorers, task);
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

  /** Nothing else may use `scorers`: their rounding follows what they held before, and breaks ties. */
  constructor(private readonly scorers: Scorers) {}

  for(task: Task): Placing {
    const known = this.kept.find((placing) => isSame(placing.task, task));
    if (known) return known;
    this.kept = this.kept.filter(({ settled }) => settled).slice(1 - MOST_KEPT);
    const placing = new Placing(task, this.scorers);
    this.kept.push(placing);
    return placing;
  }
}
