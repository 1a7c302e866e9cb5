// Our stores' customers under any setting of the model, from distances that are measured once.
import { firstNotBefore } from '../bisection';
import { memoised } from '../lazy';
import type { Position } from '../network/types';
import type { Blocks } from '../search/blocks';
import type { Sorted } from '../search/pairs';
import { measureRows, type Row } from '../stores/rows';
import { elsewhereAt, HALVES_IN_REACH, LIMITS, type Setting, visitorsAt } from './lattice';

/** The people of each source with no visitors, and with nothing but visitors. */
export interface TrialDemand {
  sorted: Sorted;
  home: Float64Array;
  away: Float64Array;
}

/** A distance is kept as one of so many parts of the longest reach, so that its pull can be looked up. */
const BANDS = 2 ** 16;
/** A reach with more pairs of a store and a source than this is not tried. */
const MOST_PAIRS = 6e6;
const STORES_IN_A_STEP = 32;

/** Nearest first, so that a shorter reach is the row's start. */
interface BandedRow {
  sources: Int32Array;
  bands: Uint16Array;
}

function inBands({ sources, distances }: Row, width: number, count: number): BandedRow {
  const keys = new Float64Array(sources.length);
  for (let at = 0; at < keys.length; at++)
    keys[at] = Math.ceil(distances[at] / width) * count + sources[at];
  keys.sort();
  const bands = new Uint16Array(keys.length);
  for (let at = 0; at < keys.length; at++) {
    bands[at] = keys[at] / count;
    sources[at] = keys[at] - bands[at] * count;
  }
  return { sources, bands };
}

export class Trials {
  /** What is left of a pull in each band within the reach of a step of `half`. */
  private readonly nearnessAt = memoised((step: number) => {
    const half = this.halfAt(step) / this.width;
    const length = Math.min(BANDS, Math.floor(HALVES_IN_REACH * half) + 1);
    const nearness = new Float32Array(length).map((_, band) => 2 ** (-band / half));
    const ends = this.rows.map(({ bands }) =>
      firstNotBefore(0, bands.length, (at) => bands[at] < length),
    );
    return { nearness, ends };
  });

  private constructor(
    private readonly demand: TrialDemand,
    private readonly rows: BandedRow[],
    private readonly width: number,
    private readonly halfAt: (step: number) => number,
    /** The longest step of `half` that can be tried. */
    readonly longest: number,
  ) {}

  /** `halfAt` gives a step in ticks. It yields the share that is done. */
  static *measure(
    blocks: Blocks,
    stores: Position[],
    demand: TrialDemand,
    halfAt: (step: number) => number,
  ): Generator<number, Trials> {
    const reachAt = (step: number): number => Math.round(HALVES_IN_REACH * halfAt(step));
    const every = Math.ceil(stores.length / STORES_IN_A_STEP);
    let longest = LIMITS.half[1];
    const sample = measureRows(
      blocks,
      stores.filter((_, at) => at % every === 0),
      demand.sorted,
      reachAt(longest),
    );
    const pairsWithin = (reach: number): number =>
      every *
      sample.reduce(
        (sum, { distances }) => sum + distances.filter((far) => far <= reach).length,
        0,
      );
    while (longest > 0 && pairsWithin(reachAt(longest)) > MOST_PAIRS) longest--;

    const width = reachAt(longest) / (BANDS - 2);
    const rows: BandedRow[] = [];
    const order = [...stores.keys()].sort((a, b) => stores[a].edge - stores[b].edge);
    for (let first = 0; first < stores.length; first += STORES_IN_A_STEP) {
      yield first / stores.length;
      const some = order.slice(first, first + STORES_IN_A_STEP);
      measureRows(
        blocks,
        some.map((at) => stores[at]),
        demand.sorted,
        reachAt(longest),
      ).forEach((row, at) => (rows[some[at]] = inBands(row, width, demand.home.length)));
    }
    return new Trials(demand, rows, width, halfAt, longest);
  }

  /** Whether anybody is within the longest reach of a store. */
  reachesAnyone(store: number): boolean {
    const { home, away } = this.demand;
    return this.rows[store].sources.some((source) => home[source] + away[source] > 0);
  }

  /** For these draws of all the stores, the customers of the `wanted` ones under each setting. */
  customers(draws: number[], wanted: number[]): (setting: Setting) => Float64Array {
    const { rows } = this;
    const { home, away } = this.demand;
    const pullsAt = memoised((half: number) => {
      const { nearness, ends } = this.nearnessAt(half);
      const pulls = new Float64Array(home.length);
      rows.forEach(({ sources, bands }, store) => {
        const [draw, end] = [draws[store], ends[store]];
        for (let at = 0; at < end; at++) pulls[sources[at]] += draw * nearness[bands[at]];
      });
      return pulls;
    });
    // Customers are linear in the share of visitors, so its two ends serve for all.
    const bothAt = memoised((half: number) =>
      memoised((elsewhere: number) => {
        const { nearness, ends } = this.nearnessAt(half);
        const all = pullsAt(half).map((pull) => pull + elsewhereAt(elsewhere));
        const [byNight, byDay] = [home, away].map((people) =>
          people.map((count, at) => count / all[at]),
        );
        return wanted.map((store) => {
          const { sources, bands } = rows[store];
          const end = ends[store];
          let night = 0;
          let day = 0;
          for (let at = 0; at < end; at++) {
            night += byNight[sources[at]] * nearness[bands[at]];
            day += byDay[sources[at]] * nearness[bands[at]];
          }
          return { night: night * draws[store], day: day * draws[store] };
        });
      }),
    );
    return ({ half, elsewhere, visitors }) => {
      const share = visitorsAt(visitors);
      return Float64Array.from(
        bothAt(half)(elsewhere),
        ({ night, day }) => (1 - share) * night + share * day,
      );
    };
  }
}
