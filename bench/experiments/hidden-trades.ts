import type { City, Place } from '../../src/engine/city/types';
import { median } from '../../src/engine/customers/statistics';
import { straightDistance } from '../../src/engine/network/geometry';
import type { Position } from '../../src/engine/network/types';
import { Planner } from '../../src/engine/plan/planner';
import { seededRandom } from '../../src/engine/random';
import type { Scenario } from '../../src/engine/scenario/scenario';
import { forEachPair, sortPositions } from '../../src/engine/search/pairs';
import { newScenario } from '../../src/engine/trades/advice';
import { isBusiness } from '../../src/engine/categories/families';
import { shareBelow } from '../../src/engine/trades/ranks';
import { spreadAlong } from '../../src/engine/trades/survey';
import { mean } from './statistics';

const HIDDEN_SHARE = 0.2;
const FEWEST_HIDDEN = 8;
const STREET_POINTS = 2000;
/** Sites closer than this are the same site, and a business this close is a neighbour. */
const NEAR_METRES = 100;

export type Advisor = (planner: Planner, trade: string) => Pick<Scenario, 'categories' | 'reach'>;

export interface Outcome {
  trades: number;
  /** The share of points along all streets, and along shopfront streets, that a median hidden store beats. */
  streets: number;
  shopfronts: number;
  others: number;
  /** The share of the trades whose best site is new, and of those whose site has a business near. */
  differentSites: number;
  amongShops: number;
}

/** Scores the points under any advice. Higher is better: it is the score, negated and less its constant. */
function createJudge(
  planner: Planner,
  points: Position[],
): (advice: ReturnType<Advisor>) => Float64Array {
  const { places, network } = planner.city;
  const { weight } = planner.city.clusters();
  const byReach = new Map<number, Map<string, Float64Array>>();
  const measure = (reach: number): Map<string, Float64Array> => {
    const limit = Math.round(reach * network.ticksPerUnit);
    const nearness = new Map(places.map(({ category }) => [category, new Float64Array(0)]));
    for (const category of nearness.keys()) nearness.set(category, new Float64Array(points.length));
    const sums = places.map(({ category }) => nearness.get(category)!);
    forEachPair(
      planner.scorers.blocks(),
      sortPositions(points),
      sortPositions(places),
      limit,
      (point, place, distance) => {
        sums[place][point] += weight[place] * (limit - distance);
      },
    );
    return nearness;
  };
  return ({ categories, reach }) => {
    if (!byReach.has(reach!)) byReach.set(reach!, measure(reach!));
    const scores = new Float64Array(points.length);
    for (const { category, influence } of categories) {
      byReach
        .get(reach!)!
        .get(category)!
        .forEach((near, point) => (scores[point] += influence * near));
    }
    return scores;
  };
}

/** Removes a fifth of a town's stores, takes advice from the rest, and scores the premises that were removed. */
export function hideStores(town: City, seed: number, advise: Advisor): Outcome {
  const random = seededRandom(seed);
  const hidden = new Set(
    town.places.filter(({ category }) => isBusiness(category) && random() < HIDDEN_SHARE),
  );
  const places = town.places.filter((place) => !hidden.has(place));
  const planner = new Planner({ ...town, places, customers: null });
  const stores = [...hidden];
  const [streets, shopfronts] = [planner.city.frontage(), planner.city.shopfronts()].map((lines) =>
    spreadAlong(lines, STREET_POINTS, random),
  );
  const points = [...stores, ...streets, ...shopfronts];
  const trades = [...new Set(stores.map(({ category }) => category))].filter(
    (trade) => stores.filter(({ category }) => category === trade).length >= FEWEST_HIDDEN,
  );
  const judge = createJudge(planner, points);
  const results = trades.map((trade) => {
    const advice = advise(planner, trade);
    const scores = judge(advice);
    const at = (keep: (store: Place) => boolean): Float64Array =>
      scores.subarray(0, stores.length).filter((_, store) => keep(stores[store]));
    const own = [...at(({ category }) => category === trade)];
    const others = at(({ category }) => category !== trade).sort();
    const { categories, reach } = advice;
    const [site] = planner.solve({ ...newScenario(planner.city), categories, reach }).solution
      .sites;
    return {
      streets: shareBelow(scores.slice(stores.length, -shopfronts.length).sort(), median(own)),
      shopfronts: shareBelow(scores.slice(-shopfronts.length).sort(), median(own)),
      others: mean(own.map((score) => shareBelow(others, score))),
      site,
    };
  });
  const isNear = (a: { x: number; y: number }, b: typeof a): boolean =>
    straightDistance(true, a.x, a.y, b.x, b.y) < NEAR_METRES;
  const shops = places.filter(({ category }) => isBusiness(category));
  return {
    trades: trades.length,
    streets: mean(results.map((result) => result.streets)),
    shopfronts: mean(results.map((result) => result.shopfronts)),
    others: mean(results.map(({ others }) => others)),
    differentSites: mean(
      results.map(({ site }, at) =>
        Number(!results.slice(0, at).some((earlier) => isNear(site, earlier.site))),
      ),
    ),
    amongShops: mean(results.map(({ site }) => Number(shops.some((shop) => isNear(site, shop))))),
  };
}
