import { expect, test } from 'vitest';
import { cityOf, gridRoads, scenarioOf } from '../../../test/support/roads';
import { withAdvice } from './advice';
import { withGoal } from './goals';
import { forPeopleNearby, suggestTravel, withTravel } from './travel';

const city = cityOf(gridRoads(3));
const learned = (own) => ({ stores: 50, reach: 300, own: { learned: own, away: -1, near: 1 } });
const through = (more, ...travels) =>
  travels.reduce((scenario, travel) => withTravel(scenario, travel, city), scenarioOf({}, more));

test('a bakery is walked to, and a petrol station is not', () => {
  const trades = ['Bakery', 'Café', 'Florist', 'Petrol station', 'Supermarket', 'Furniture shop'];
  expect(trades.map(suggestTravel)).toEqual(['walk', 'walk', 'walk', 'drive', 'drive', 'drive']);
});

test.each([
  [{ reach: 800 }, ['walk'], 10],
  [{ reach: 5000 }, ['drive'], 10],
  [{ reach: 100 }, ['drive'], 2],
  [{ reach: 800 }, ['walk', 'distance'], 800],
  [{ reach: 300, learned: learned(1) }, ['walk', 'drive', 'distance'], 300],
  [{ reach: 600, goal: 'cover' }, ['walk'], 5],
  [{ reach: 600, goal: 'cover' }, ['walk', 'drive'], 10],
  [{}, ['walk'], undefined],
])('the reach of %j through %j is %s', (more, travels, reach) => {
  expect(through(more, ...travels).reach).toBe(reach);
});

test('the pull of a store follows, and rules and separation stay as they are', () => {
  const rules = { distances: [{ kind: 'away', category: 'School', distance: 300 }] };
  const kept = { separation: 250, rules };
  expect(through({ half: 640, ...kept }, 'walk')).toMatchObject({ half: 8, ...kept });
  expect(through({ half: 400 }, 'drive').half).toBe(3);
});

test('minutes stay through a change of trade or goal', () => {
  const walking = scenarioOf({}, { travel: 'walk', reach: 7 });
  const advice = {
    trade: 'Café',
    categories: [],
    reach: 300,
    learned: learned(1),
    tagInfluence: 1,
  };
  expect(withAdvice(walking, advice, city).reach).toBe(7);
  expect(withAdvice({ ...walking, reach: undefined }, advice, city).reach).toBe(4);
  expect(withGoal(walking, 'market', city)).toMatchObject({ reach: 7, half: 2 });
});

test('a trade for the people nearby counts them, under the goal that suits it', () => {
  const near = (trade, own, travel) =>
    forPeopleNearby(scenarioOf({}, { trade, learned: learned(own), reach: 300 }), travel, city);
  expect(near('Café', 5, 'walk')).toMatchObject({
    goal: 'score',
    travel: 'walk',
    reach: 5,
    residents: 1,
  });
  expect(near('Supermarket', -5, 'drive')).toMatchObject({
    goal: 'market',
    travel: 'drive',
    reach: 10,
    half: 3,
    residents: 1,
  });
});

test('a word inside another does not decide the mode', () => {
  const trades = [
    'Carpet shop',
    'Pet shop',
    'Small grocery',
    'Shopping mall',
    'Wholesaler',
    'Hospitality school',
  ];
  expect(trades.map(suggestTravel)).toEqual(['drive', 'walk', 'walk', 'drive', 'drive', 'walk']);
});
