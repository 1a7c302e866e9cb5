import { areEqual } from '../columns';
import type { Position } from '../network/types';
import type { Blocks } from '../search/blocks';
import { Field } from '../search/field';
import { sortSources } from '../search/pairs';
import type { Query } from '../search/types';
import type { Intervals } from '../sites/intervals';
import { measureRows } from '../stores/rows';
import { given, largestCap, scoreOf } from './given';
import { closeAndOpen } from './moves';
import { listClosables } from './open-stores';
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
  /** How many of which stores to close. In `query`, all of those are closed. */
  closing?: { count: number; stores: (Position & { pull: number })[] };
}

/** Enough for a comparison, and for some steps of undoing. */
const MOST_KEPT = 8;

const columnsOf = ({
  query,
  allowed,
  pinned,
  count,
  spacing,
  closing,
}: Task): ArrayLike<number>[] => [
  spacing.distances,
  closing
    ? [closing.count, ...closing.stores.flatMap(({ edge, offset, pull }) => [edge, offset, pull])]
    : [],
  [
    count,
    query.root,
    query.objective.decay,
    ...pinned.flatMap(({ edge, offset }) => [edge, offset]),
  ],
  ...Object.values(query.sources),
  allowed.first,
  allowed.ends,
];

function isSame(a: Task, b: Task): boolean {
  const others = columnsOf(b);
  return (
    a.query.objective.kernelTerms === b.query.objective.kernelTerms &&
    columnsOf(a).every((column, at) => areEqual(column, others[at]))
  );
}

function* placeAroundPins(field: Field, task: Task): Generator<Placed, void> {
  const { query, pinned, count, spacing } = task;
  const around = given(field.blocks, query, pinned);
  const allowed = spacing.around(pinned, task.allowed);
  let placed: Placed | undefined;
  if (pinned.length < count)
    for (placed of placeStores(field, around.query, allowed, count - pinned.length, spacing))
      yield { ...placed, score: around.fixed + placed.score, bound: around.fixed + placed.bound };
  if (!placed && pinned.length > 0)
    yield { stores: [], score: scoreOf(around), bound: scoreOf(around) };
}

function stepsOf(field: Field, task: Task): Generator<Placed, void> {
  const { query, closing, count, pinned } = task;
  if (!closing) return placeAroundPins(field, task);
  const demand = sortSources(query.sources);
  const rows = measureRows(field.blocks, closing.stores, demand, largestCap(query.sources) - 1).map(
    (row, at) => ({ ...row, pull: closing.stores[at].pull }),
  );
  return closeAndOpen(field.blocks, {
    bare: query,
    closables: listClosables(rows, query),
    close: closing.count,
    open: count,
    pinned,
    place: (after) => placeAroundPins(field, { ...task, query: after }),
  });
}

/** The search for one set, which can pause. */
export class Placing {
  /** The best so far, without the pinned stores. Undefined where no point is allowed. */
  best: Placed | undefined;
  private steps: Iterator<Placed, void> | undefined;
  private restoreSums: (() => void) | undefined;

  /** Any number can share `blocks`, but no other search may use those. */
  constructor(
    readonly task: Task,
    private readonly blocks: Blocks,
  ) {
    this.steps = stepsOf(new Field(blocks), task);
    this.advance(0);
  }

  get settled(): boolean {
    return !this.steps;
  }

  /** Works on for about this long. The clock decides only where it pauses, never what it finds. */
  advance(milliseconds: number): void {
    if (!this.steps) return;
    const until = performance.now() + milliseconds;
    // The rounding of the sums breaks ties, so it must owe nothing to the searches that ran meanwhile.
    this.restoreSums?.();
    do {
      const step = this.steps.next();
      if (step.done) this.steps = undefined;
      else this.best = step.value;
    } while (this.steps && performance.now() < until);
    this.restoreSums = this.steps && this.blocks.saveSums();
  }
}

/** Sets take seconds, so the last few are kept, and an edit that changes none of their inputs costs nothing. */
export class Placings {
  private kept: Placing[] = [];

  constructor(private readonly blocks: () => Blocks) {}

  for(task: Task): Placing {
    const known = this.kept.find((placing) => isSame(placing.task, task));
    if (known) return known;
    // An unfinished search is large, so an earlier one lasts only as long as a plan holds it.
    this.kept = this.kept.filter(({ settled }) => settled).slice(1 - MOST_KEPT);
    const placing = new Placing(task, this.blocks());
    this.kept.push(placing);
    return placing;
  }
}
