import { patronageOf, type Split } from '../problem/patronage';
import type { Problem, SearchTools } from '../problem/problem';
import { reachInTicks } from '../problem/query';
import { dotsOf } from '../questions/outcome';
import type { Land, Regions } from '../regions/regions';
import { emptySources } from '../objectives/sources';
import { forEachPair, sortPositions, sortSources } from '../search/pairs';
import { Sharing } from './sharing';
import type { TradeArea } from './types';

/** The share of a store's customers that its trade area holds. */
const HELD = 0.8;
const BANDS = 64;

/** The least distance, in ticks, within which that share of a store's customers live, and its share of all who live there. */
export function measureTradeArea(
  people: Float64Array,
  { stores, rows, pulls, customers }: Split,
  store: number,
): { radius: number; share: number } {
  if (customers[store] === 0) return { radius: 0, share: 0 };
  const { sources, distances, nearness } = rows[store];
  const won = nearness.map((near, at) =>
    near > 0 ? (people[sources[at]] * stores[store].draw * near) / pulls[sources[at]] : 0,
  );
  // Narrowing by bands finds the distance without sorting the row.
  let [from, to, wanted] = [0, distances.reduce((a, b) => Math.max(a, b)), HELD * customers[store]];
  while (from < to) {
    const width = Math.ceil((to - from + 1) / BANDS);
    const bands = new Float64Array(BANDS);
    for (let at = 0; at < won.length; at++)
      if (distances[at] >= from && distances[at] <= to)
        bands[Math.floor((distances[at] - from) / width)] += won[at];
    const last = bands.findLastIndex((count) => count > 0);
    let band = 0;
    while (band < last && bands[band] < wanted) wanted -= bands[band++];
    [from, to] = [from + band * width, Math.min(to, from + (band + 1) * width - 1)];
  }
  let [held, all] = [0, 0];
  for (let at = 0; at < won.length; at++) {
    if (distances[at] > from) continue;
    held += won[at];
    all += people[sources[at]];
  }
  return { radius: from, share: held / all };
}

/** Null where no store of today has this id. */
export function findTradeArea(tools: SearchTools, problem: Problem, id: string): TradeArea | null {
  const { today, scenario, gathered } = problem;
  const store = today.findIndex((each) => each.id === id);
  if (store < 0) return null;
  const patronage = patronageOf(tools, problem);
  const { people } = patronage;
  const sharing = new Sharing(
    people,
    patronage.split(today, scenario.elsewhere),
    scenario.elsewhere,
  );
  const customers = new Float64Array(people.length);
  sharing.forEachCustomer(store, (source, count) => (customers[source] = count));
  return {
    customers: dotsOf(tools.city.network, gathered.sources, customers),
    sharesWith: sharing.toOthers(store),
    toNone: sharing.toNone(store),
  };
}

/** Each of today's stores owns the land within reach on which it pulls hardest. */
export function findStrongholds(
  { city, scorers }: SearchTools,
  land: Land,
  { today, scenario, query }: Problem,
): Regions {
  const { length } = land.cells.edge;
  const cells = sortSources({ ...emptySources(length), ...land.cells });
  const owners = new Int32Array(length).fill(-1);
  const strongest = new Float64Array(length).fill(-Infinity);
  const atDoor = today.map(({ draw }) => Math.log2(draw));
  const reach = reachInTicks(city, scenario);
  forEachPair(scorers.blocks(), sortPositions(today), cells, reach, (store, cell, distance) => {
    const strength = atDoor[store] - query.objective.decay * distance;
    if (strength > strongest[cell]) [strongest[cell], owners[cell]] = [strength, store];
  });
  return land.shareOut(owners);
}
