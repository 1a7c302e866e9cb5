import fc from 'fast-check';
import { seededRandom } from '../../src/engine/random';
import { gaussian } from '../../src/engine/customers/statistics';
import { Planner } from '../../src/engine/plan/planner';
import { goalCase } from './arbitraries';
import { peopledTown } from './peopled-town';
import { scenarioOf } from './roads';

const FORMATS = [undefined, 'kiosk', 'hall'];

function withChain([given, count, sizeEffect, keepsOne, hasRivals]) {
  const ids = Object.keys(given.places).slice(1, 1 + count);
  const mine = ids.map((id, at) => ({
    id,
    size: [undefined, 3, 1, 0.5][at % 4],
    format: FORMATS[at % 3],
    keep: keepsOne && at === 1,
  }));
  const formats = [{ format: 'kiosk', pull: 0.25 }];
  // With many rivals, nobody depends on a store of ours.
  const rivals = hasRivals ? {} : { negative: [], trade: undefined };
  const scenario = {
    ...given.scenario,
    ...rivals,
    mine,
    sizeEffect,
    formats,
    format: FORMATS[count % 3],
  };
  return Object.defineProperty({ ...given, scenario }, 'city', { value: given.city });
}

/** A `goalCase` with three to seven stores of ours, which have sizes and formats. */
export const chainCase = fc
  .tuple(
    goalCase,
    fc.integer({ min: 3, max: 7 }),
    fc.constantFrom(1, 1, 0.5),
    fc.boolean(),
    fc.boolean(),
  )
  .map(withChain)
  .filter(({ scenario }) => scenario.mine.length >= 3);

/** Every choice of so many of the items. */
export const choices = (items, count) =>
  count === 0
    ? [[]]
    : items.flatMap((item, at) =>
        choices(items.slice(at + 1), count - 1).map((rest) => [item, ...rest]),
      );

/** A simulated town of 2 km by 2 km. Its people live in three clumps, and its offices stand in two others. */
export function simulatedChain(stores, settings = {}) {
  const random = seededRandom(3);
  const within = (value) => Math.max(0, Math.min(2000, value));
  const around = ([x, y], spread) =>
    [x, y].map((centre) => within(centre + spread * gaussian(random)));
  const homes = Array.from({ length: 600 }, (_, at) => [
    ...around(
      [
        [400, 400],
        [1600, 500],
        [700, 1600],
      ][at % 3],
      220,
    ),
    100,
  ]);
  const places = {};
  for (let at = 0; at < 80; at++) {
    const [x, y] = around(
      [
        [1600, 1600],
        [1000, 900],
      ][at % 2],
      150,
    );
    places[`office ${at}`] = { x, y, category: 'Office' };
  }
  const ids = Array.from({ length: stores }, (_, at) => `store ${at}`);
  for (const id of ids)
    places[id] = { x: 2000 * random(), y: 2000 * random(), category: 'Grocery' };
  const scenario = scenarioOf(
    {},
    {
      goal: 'market',
      residents: 1,
      half: 400,
      reach: 1600,
      mine: ids.map((id) => ({ id })),
      ...settings,
    },
  );
  const city = peopledTown(homes, places);
  return { city, planner: new Planner(city), scenario };
}

/** The scenario with simulated sales: 50 for each customer under the planted settings, with this much noise in the logarithm. */
export function withPlantedSales({ planner, scenario }, planted, noise, seed = 1) {
  const random = seededRandom(seed);
  const truth = { ...scenario, reach: 4 * planted.half, ...planted };
  const { stores } = planner.review(planner.resolve(truth));
  const mine = scenario.mine.map((store, at) => ({
    ...store,
    sales: 50 * stores[at].customers * Math.exp(noise * gaussian(random)),
  }));
  return { ...scenario, mine };
}
