import { expect, test } from 'vitest';
import { cityOf, gridRoads, scenarioOf } from '../../../test/support/roads';
import { withAdvice } from './advice';
import { suggestGoal, withGoal } from './goals';

const city = cityOf(gridRoads(3));
const learnedAs = (own) => ({ stores: 40, reach: 150, own: { learned: own, away: -9, near: 9 } });
const advice = {
  trade: 'Bakery',
  categories: [{ category: 'School', influence: 5 }],
  reach: 150,
  learned: learnedAs(-50),
  tagInfluence: 200,
};
const bakery = scenarioOf({}, advice);

test.each([
  ['School', -100, 'cover'],
  ['Pharmacy', -100, 'market'],
  ['Pharmacy', 40, 'market'],
  ['Café', -100, 'score'],
  ['Supermarket', -100, 'market'],
  ['Clothes shop', 84, 'score'],
  ['Furniture shop', 30, 'score'],
])('a %s with an influence of %d on its own kind suits %s', (trade, own, goal) => {
  expect(suggestGoal({ trade, learned: learnedAs(own) })).toBe(goal);
});

test('a goal brings all that it needs, and going back restores the trade’s scenario', () => {
  const cover = withGoal(bakery, 'cover', city);
  const market = withGoal(cover, 'market', city);
  expect(cover).toMatchObject({ goal: 'cover', residents: 1, reach: 600 });
  expect(market).toMatchObject({ residents: 1, reach: 1500, half: 400 });
  expect(withGoal(market, 'score', city)).toEqual({ ...bakery, half: 400 });
});

test('a reach that the user chose stays, as does a goal’s when the trade changes', () => {
  expect(withGoal({ ...bakery, reach: 900 }, 'cover', city).reach).toBe(900);
  expect(withAdvice(withGoal(bakery, 'cover', city), advice, city).reach).toBe(600);
});
