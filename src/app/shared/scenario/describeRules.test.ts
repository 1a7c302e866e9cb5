import { expect, test } from 'vitest';
import { cityOf, gridRoads, scenarioOf } from '../../../../test/support/roads';
import { Planner } from '../../../engine/plan/planner';
import { zonePasses } from '../../../engine/scenario/zones';
import { describeRules, formatSetting } from './describeRules';

const city = cityOf(gridRoads(11), {
  mall: { x: 300, y: 400, category: 'Mall' },
  school: { x: 700, y: 400, category: 'School' },
});
const area = (from, to, more) => ({
  polygons: [
    [
      [
        [from, from],
        [to, from],
        [to, to],
        [from, to],
      ],
    ],
  ],
  ...more,
});
const away = (distance) => ({ kind: 'away', category: 'School', distance });
const within = (distance) => ({ kind: 'within', category: 'School', distance });
const harmless = {
  searchAreas: [area(0, 1000)],
  keepOut: [area(0, 50)],
  roadKinds: ['residential'],
  distances: [away(5), within(5000)],
  zones: [area(0, 1000, { rent: 10 })],
  maxRent: 10,
};

function blamed(settings) {
  const scenario = scenarioOf({ mall: 1 }, { rules: settings });
  const { notices } = new Planner(city).solve(scenario).solution;
  const blocking = notices.find(({ code }) => code === 'no-site-allowed')?.rules ?? [];
  return describeRules(scenario.rules, String)
    .filter(({ key }) => blocking.some((rule) => rule.key === key))
    .map(({ key }) => key);
}

test.each([
  [[], {}],
  [['searchAreas'], { searchAreas: [area(10, 20)] }],
  [['keepOut'], { keepOut: [area(-10, 2000)] }],
  [['roadKinds'], { roadKinds: ['primary'] }],
  [['zones'], { maxRent: 9 }],
  [['distances.2'], { distances: [away(5), within(5000), away(5000)] }],
  [['distances.0', 'distances.1'], { distances: [away(300.5), within(100), away(5)] }],
])('the rules at fault are %j', (keys, change) => {
  expect(blamed({ ...harmless, ...change })).toEqual(keys);
});

test('the zones that are shown as passing are those that the engine searches', () => {
  const filters = [{ maxRent: 10 }, { maxRent: 9 }, { uses: ['retail '] }, { uses: [] }];
  for (const facts of [{}, { rent: 10 }, { use: 'Retail' }, { rent: 0, use: 'Housing' }]) {
    for (const filter of filters) {
      const zone = area(0, 1000, facts);
      expect(zonePasses(zone, filter)).toBe(blamed({ zones: [zone], ...filter }).length === 0);
    }
  }
});

test('a distance that the user set is not rounded', () => {
  expect(formatSetting(1255, 'metres', 'metric')).toBe('1,255 m');
  expect(formatSetting(152.4, 'metres', 'imperial')).toBe('500 ft');
  expect(formatSetting(0.01234, 'file', 'imperial')).toBe('0.01234 units');
});
