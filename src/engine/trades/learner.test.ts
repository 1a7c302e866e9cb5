import { describe, expect, it } from 'vitest';
import { cityOf, gridRoads } from '../../../test/support/roads';
import { shopTown } from '../../../test/support/shop-town';
import { distanceTo, shortestPaths } from '../network/paths';
import { Planner } from '../plan/planner';
import { seededRandom } from '../random';
import { parseScenario } from '../scenario/scenario';
import {
  categoryInfluence,
  newScenario,
  ownKindOf,
  withAdvice,
  withCategory,
  withoutTrade,
} from './advice';
import { takeCensus } from './census';
import { Learner } from './learner';
import { surveyTrade } from './survey';

const town = shopTown();
const planner = new Planner(town);
const learn = (city, trade, lessons) => new Learner(new Planner(city), lessons).learn(trade);

it('surveys each store as a Dijkstra from it does, without the store itself', () => {
  const { city, scorers } = planner;
  const reach = 450 * city.network.ticksPerUnit;
  const { categories, nearness, stores } = surveyTrade(
    scorers.blocks(),
    takeCensus(city),
    'pharmacy',
    [reach],
    seededRandom(1),
  );
  const { weight } = city.clusters();
  const expected = city.placesOf('Pharmacy').map((store) => {
    const paths = shortestPaths(city.graph(), [city.places[store]]);
    return categories.map(({ places }) =>
      places.reduce(
        (sum, at) =>
          at === store
            ? sum
            : sum + weight[at] * Math.max(0, 1 - distanceTo(paths, city.places[at]) / reach),
        0,
      ),
    );
  });
  expect(stores).toBe(expected.length);
  for (const row of expected) {
    const isSurveyed = [...Array(stores).keys()].some((store) =>
      row.every((near, kind) => Math.abs(near - nearness[0][store * row.length + kind]) < 1e-5),
    );
    expect(isSurveyed).toBe(true);
  }
});

describe('a trade with a planted rule', () => {
  const advice = learn(town, ' PHARMACY', []);
  const scenario = withAdvice(newScenario(town), advice, town);

  it('learns the rule, and finds the stores that were hidden', () => {
    expect(advice).toMatchObject({ trade: 'Pharmacy', reach: 150, learned: { stores: 40 } });
    expect(advice.categories[0]).toEqual({ category: 'Clinic', influence: 100 });
    expect(advice.learned.skill.streets).toBeGreaterThan(0.9);
    expect(advice.learned.skill.others).toBeGreaterThan(0.9);
  });

  it('claims no skill for a trade that is anywhere', () => {
    expect(learn(shopTown({ pharmacies: 0 }), 'Bakery', []).learned.skill.others).toBeLessThan(0.6);
  });

  it('gives a scenario that survives being saved, with its site at a clinic', () => {
    expect(parseScenario(JSON.parse(JSON.stringify(scenario)))).toEqual(scenario);
    const plan = planner.solve(scenario);
    const { byCategory } = plan.surroundings(plan.solution.sites[0].position);
    const atTheDoor = [...byCategory.index].filter((_, at) => byCategory.distance[at] < 30);
    expect(atTheDoor.map((index) => town.places[index].category)).toContain('Clinic');
  });

  it('keeps away from its own kind, or goes near it, as the user chooses', () => {
    const nearest = (choice) => {
      const chosen = withCategory(scenario, 'Pharmacy', advice.learned.own[choice]);
      expect(ownKindOf(chosen)).toBe(choice);
      const plan = planner.solve(chosen);
      return plan.surroundings(plan.solution.sites[0].position).nearestOfTrade.distance;
    };
    expect(nearest('away')).toBeGreaterThan(140);
    expect(nearest('near')).toBeLessThan(30);
    expect(ownKindOf(withCategory(scenario, 'pharmacy', 12_345))).toBeNull();
  });

  it("lets a place's own tag overrule its category's, and count for more", () => {
    const { places, placesByCategory } = planner.solve({
      ...scenario,
      negative: [{ id: 'Clinic 3' }],
    }).solution;
    expect(places).toMatchObject([{ influence: -advice.tagInfluence }]);
    expect(advice.tagInfluence).toBeGreaterThan(100);
    expect(placesByCategory).toBe(planner.solve(scenario).solution.placesByCategory - 1);
    expect(
      planner.solve(withoutTrade({ ...scenario, negative: [{ id: 'Clinic 3' }] })).solution
        .places[0].influence,
    ).toBe(-1);
  });

  it('gives the same in steps, with rising progress, after another trade was left half done', () => {
    const learner = new Learner(planner, []);
    learner.step('Bakery');
    const fractions = [];
    let step;
    while (!(step = learner.step('Pharmacy')).done) {
      fractions.push(step.value);
      planner.solve({ ...scenario, reach: 200 + fractions.length });
    }
    expect(fractions).toEqual([0.25, 0.5, 0.75]);
    expect(step.value).toEqual(advice);
  });
});

describe('with too few stores', () => {
  const lesson = (trade, liked) => ({
    town: 'elsewhere',
    trade,
    stores: 600,
    own: -5,
    families: {},
    categories: { [liked]: 50 },
  });
  const lessons = [
    lesson('pharmacy', 'school'),
    lesson('butcher', 'car repair'),
    lesson('kiosk', 'car repair'),
  ];

  it.each([
    ['Pharmacy', 0, 'trade', 'School'],
    ['Pharmacy', 1, 'trade', 'School'],
    ['Optician', 0, 'family', 'School'],
    ['Greengrocer', 0, 'family', 'Car repair'],
    ['Kite maker', 0, 'all', 'Car repair'],
  ])(
    '%s, with %d pharmacies, leans on the lesson of its %s',
    (trade, pharmacies, leansOn, liked) => {
      const advice = learn(shopTown({ pharmacies }), trade, lessons);
      expect(advice.learned).toMatchObject({ stores: pharmacies, leansOn });
      expect(advice.learned.skill).toBeUndefined();
      expect(categoryInfluence(advice, liked)).toBe(100);
    },
  );

  it.each([
    ['no places', {}],
    ['no categories', { a: { x: 0, y: 0 } }],
    ['one school', { a: { x: 0, y: 0, category: 'School' } }],
    ['one bakery', { a: { x: 0, y: 0, category: 'Bakery' } }],
  ])('does not fail in a town with %s', (_, places) => {
    const city = cityOf(gridRoads(3), places);
    const scenario = withAdvice(newScenario(city), learn(city, 'Bakery'), city);
    expect(parseScenario(JSON.parse(JSON.stringify(scenario)))).toEqual(scenario);
  });
});

it('never tests a bundled city against its own lessons', () => {
  const own = {
    town: town.meta.id,
    trade: 'pharmacy',
    stores: 600,
    own: 0,
    families: {},
    categories: { school: 90 },
  };
  expect(learn(town, 'Pharmacy', [own])).toEqual(learn(town, 'Pharmacy', []));
  expect(learn(town, 'Pharmacy', [{ ...own, town: 'other' }])).not.toEqual(
    learn(town, 'Pharmacy', []),
  );
});
