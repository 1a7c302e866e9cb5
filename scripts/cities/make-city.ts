import { addPlaces, buildCity } from '../../src/engine/city/build';
import type { City } from '../../src/engine/city/types';
import { buildCustomers } from '../../src/engine/customers/build';
import { simulateCustomers } from '../../src/engine/customers/simulate';
import { customerCount } from '../../src/engine/customers/types';
import { Planner } from '../../src/engine/plan/planner';
import { parseScenario, type Scenario } from '../../src/engine/scenario/scenario';
import { newScenario, withAdvice } from '../../src/engine/trades/advice';
import { Learner } from '../../src/engine/trades/learner';
import { nameForTrade } from '../../src/words/nouns';
import { OSM_CREDIT } from '../../src/importers/osm/credit';
import { extract } from './extract';
import type { Recipe } from './recipe';

const SEED = 2022;

function learnExample(city: City, trade: string): Scenario {
  const advice = new Learner(new Planner(city)).learn(trade);
  return { ...withAdvice(newScenario(city), advice, city), name: nameForTrade(trade), top: 3 };
}

function makeExamples(recipe: Recipe, city: City): Scenario[] {
  const { places, customers } = city;
  const busiest = (ids: string[]): string[] =>
    places
      .map((place, index) => ({ ...place, count: customerCount(customers, index) }))
      .filter((place) => ids.includes(place.id) && place.name !== place.category)
      .sort((first, second) => second.count - first.count)
      .slice(0, 2)
      .map((place) => place.id);
  // An example sets its own reach, or shows the paper's search without one.
  const { reach: _, rules, ...common } = newScenario(city);
  const tagged = recipe
    .examples(places, busiest)
    .map((example) =>
      parseScenario({ ...common, ...example, rules: { ...rules, ...example.rules } }),
    );
  return recipe.trade ? [learnExample(city, recipe.trade), ...tagged] : tagged;
}

/** Builds a bundled city: real roads and places, simulated customers, and its examples. */
export function makeCity(recipe: Recipe): City {
  const { id, name, view } = recipe;
  const { roads, places, background, addresses } = extract(recipe);
  const meta = { id, name, view, credits: [OSM_CREDIT], dataDate: 'December 2017', examples: [] };
  const empty = buildCity({ meta, roads, background, addresses }).city;
  // Links and stored scenarios name these cities, and must keep their scores.
  const { city } = addPlaces(empty, places, { toNearestRoad: true });
  const { customers } = buildCustomers(simulateCustomers(city.places, SEED), { seed: SEED });
  const peopled = { ...city, customers };
  return { ...peopled, meta: { ...city.meta, examples: makeExamples(recipe, peopled) } };
}
