// Huff's model for stores whose places are known: who shops where.
import type { Position } from '../network/types';
import type { Blocks } from '../search/blocks';
import { type Sorted, sortSources } from '../search/pairs';
import { measureRows, nearnessAt, type Row } from '../stores/rows';
import type { Store } from '../stores/store';
import type { Gathered } from './gather';
import type { Problem, SearchTools } from './problem';
import { reachInTicks } from './query';

export interface NearRow extends Row {
  nearness: Float64Array;
}

/** How the people divide among some stores. */
export interface Split {
  stores: Store[];
  rows: NearRow[];
  /** On each source: the pull of all the stores, and of shopping elsewhere. */
  pulls: Float64Array;
  customers: Float64Array;
}

const keyOf = ({ edge, offset }: Position): string => `${edge} ${offset}`;

export class Patronage {
  /** Of each source. */
  readonly people: Float64Array;
  private readonly demand: Sorted;
  private readonly known = new Map<string, NearRow>();

  constructor(
    private readonly blocks: Blocks,
    { scenario, gathered }: Problem,
    private readonly reach: number,
    private readonly decay: number,
  ) {
    const each = scenario.residents || 1;
    this.people = gathered.sources.weight.map((weight) => Math.max(0, weight) / each);
    this.demand = sortSources(gathered.sources);
  }

  split(stores: Store[], elsewhere: number): Split {
    const { people } = this;
    const rows = this.rowsOf(stores);
    const pulls = new Float64Array(people.length).fill(elsewhere);
    rows.forEach(({ sources, nearness }, store) => {
      const { draw } = stores[store];
      for (let at = 0; at < sources.length; at++) pulls[sources[at]] += draw * nearness[at];
    });
    const forEachPull = people.map((count, at) => (pulls[at] > 0 ? count / pulls[at] : 0));
    const customers = Float64Array.from(rows, ({ sources, nearness }, store) => {
      let sum = 0;
      for (let at = 0; at < sources.length; at++) sum += forEachPull[sources[at]] * nearness[at];
      return sum * stores[store].draw;
    });
    return { stores, rows, pulls, customers };
  }

  /** The customers that each of these stores would have, as the only one to join those of the split. */
  joining({ pulls }: Split, stores: Store[]): number[] {
    return this.rowsOf(stores).map(({ sources, nearness }, store) =>
      nearness.reduce((sum, near, at) => {
        const pull = stores[store].draw * near;
        return pull > 0
          ? sum + (this.people[sources[at]] * pull) / (pull + pulls[sources[at]])
          : sum;
      }, 0),
    );
  }

  private rowsOf(stores: Position[]): NearRow[] {
    const fresh = stores.filter((store) => !this.known.has(keyOf(store)));
    measureRows(this.blocks, fresh, this.demand, this.reach).forEach((row, at) =>
      this.known.set(keyOf(fresh[at]), { ...row, nearness: nearnessAt(row.distances, this.decay) }),
    );
    return stores.map((store) => this.known.get(keyOf(store))!);
  }
}

const kept = new WeakMap<Gathered, Patronage>();

/** Only for a goal whose stores pull. All the questions about one problem share it. */
export function patronageOf({ city, scorers }: SearchTools, problem: Problem): Patronage {
  const { gathered, scenario, query } = problem;
  const reach = reachInTicks(city, scenario);
  if (!kept.has(gathered))
    kept.set(gathered, new Patronage(scorers.blocks(), problem, reach, query.objective.decay));
  return kept.get(gathered)!;
}

/** The customers of all of one owner's stores. */
export const totalOf = ({ stores, customers }: Split, owner: Store['owner']): number =>
  customers.reduce((sum, count, at) => (stores[at].owner === owner ? sum + count : sum), 0);
