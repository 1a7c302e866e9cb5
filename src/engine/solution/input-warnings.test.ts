import { expect, test } from 'vitest';
import { peopledTown } from '../../../test/support/peopled-town';
import { scenarioOf } from '../../../test/support/roads';
import { newScenario } from '../trades/advice';
import { Planner } from '../plan/planner';

const NAMES = ['Ta-Ta Centro', 'Ta - Ta', 'Supermercado Tata', 'Patatas', 'Disco'];
const stores = NAMES.map((name, at) => [name, { x: 100 * at, y: 0, category: 'Supermarket' }]);
const centres = Array.from({ length: 100 }, (_, at) => [
  200 * (at % 10),
  200 * Math.floor(at / 10),
  50,
]);
const town = peopledTown(centres, Object.fromEntries(stores));
const city = { ...town, places: town.places.with(0, { ...town.places[0], brand: 'Ta-Ta' }) };

function doubts(more) {
  const chain = { goal: 'market', trade: 'Supermarket', residents: 1, reach: 900, half: 200 };
  const { notices } = new Planner(city).solve(scenarioOf({}, { ...chain, ...more })).solution;
  return notices.filter(({ code }) => code !== 'off-shopping-streets');
}

test('names the rivals that are spelt like our brand, until the user has decided on them', () => {
  const mine = ['Ta-Ta Centro'];
  expect(doubts({ mine })).toMatchObject([
    {
      code: 'named-like-ours',
      countAs: 'rivals',
      places: [{ id: 'Ta - Ta' }, { id: 'Supermercado Tata' }],
    },
  ]);
  expect(doubts({ mine: [...mine, 'Ta - Ta'], negative: ['Supermercado Tata'] })).toEqual([]);
});

test('in a new scenario, such stores are ours until the user says otherwise', () => {
  const chain = { goal: 'market', trade: 'Supermarket', residents: 1, reach: 3000, half: 900 };
  const scoreOf = (more) =>
    new Planner(city).solve(scenarioOf({}, { ...chain, ...more })).solution.score;
  const asked = { mine: ['Ta-Ta Centro'], namesakes: newScenario(city).namesakes };
  expect(scoreOf(asked)).toBe(scoreOf({ mine: NAMES.slice(0, 3) }));
  expect(scoreOf({ ...asked, negative: NAMES.slice(1, 3) })).toBe(scoreOf({ mine: asked.mine }));
  expect(scoreOf(asked)).not.toBe(scoreOf({ mine: asked.mine }));
});

test('says that no rival counts, even where we have stores, unless the whole trade is ours', () => {
  expect(doubts({ trade: undefined, mine: ['Disco'] })).toEqual([{ code: 'no-rivals' }]);
  expect(doubts({ mine: NAMES })).toEqual([]);
});

test('says when the points of residents are far apart for the reach', () => {
  expect(doubts({ goal: 'cover', reach: 300 })).toEqual([{ code: 'residents-coarse' }]);
  expect(doubts({ goal: 'cover', reach: 900 })).toEqual([]);
});

test('says that the map lacks the trade, even where tagged rivals stand in for it', () => {
  expect(doubts({ trade: 'Supermarket.', negative: ['Disco'] })).toEqual([
    { code: 'only-tagged-rivals', trade: 'Supermarket.' },
  ]);
});
