import { expect, test } from 'vitest';
import { EVERY_SETTING } from '../../../../test/support/every-setting';
import { cityOf, gridRoads, scenarioOf } from '../../../../test/support/roads';
import { scenarioSchema } from '../../../engine/scenario/scenario';
import { compareInputs } from './differences';

const city = cityOf(gridRoads(3), { a: { x: 0, y: 0 }, b: { x: 100, y: 0 }, c: { x: 200, y: 0 } });
const compare = (a, b) => compareInputs(city, [a, b], (distance) => `${distance} m`);
const { rules, positive, negative, ownPlaces, shortlist } = EVERY_SETTING;
const reshaped = ([first, ...rest]) => [
  {
    ...first,
    polygons: [
      [
        [
          [0, 0],
          [1, 0],
          [1, 1],
        ],
      ],
    ],
  },
  ...rest,
];

const CHANGES = [
  ['Positive places', { positive: positive.filter(({ influence }) => influence) }],
  ['Positive places', { ownPlaces: [{ ...ownPlaces[0], x: 1 }] }],
  ['Negative places', { negative: [...EVERY_SETTING.negative, { id: 'a' }] }],
  ['References', { reference: ['a'] }],
  ['Influences set by hand', { positive: positive.with(0, { ...positive[0], influence: 1 }) }],
  ['Trade', { trade: 'Bakery' }],
  ['Goal', { goal: 'cover' }],
  ['New stores', { stores: 2 }],
  ['Pinned stores', { pinned: [{ x: 1, y: 2 }] }],
  ['Categories', { categories: [{ category: 'School', influence: 2 }] }],
  ['Our stores', { mine: [{ id: 'b' }] }],
  ['Residents', { residents: 1 }],
  ['Population', { population: 9000 }],
  ['Pull of a store', { half: 300 }],
  ['New store’s size', { size: 2 }],
  ['New store’s size', { usualSize: 2 }],
  [
    'New store’s size',
    { negative: negative.with(0, { ...negative[0], size: 2 }) },
    'Sizes of stores',
  ],
  ['Spent away from home', { visitors: 0.5 }],
  ['Spacing of new stores', { spacing: 300 }],
  ['Several of a kind at one spot', { discountClusters: true }],
  ['Stores named like ours', { namesakes: 'ours' }],
  ['Pull of a store', { elsewhere: 1 }],
  ['Influence of a tag', { tagInfluence: 200 }],
  ['Reach', { reach: 1501 }],
  ['Travel', { travel: 'walk' }, 'Reach'],
  ['Travel', { travel: 'drive', traffic: 2 }, ['Traffic', 'Reach']],
  ['Similarity', { similarity: 'groups' }],
  ['Sites to find', { top: 4 }],
  ['Separation', { separation: undefined }],
  ['Shortlist', { shortlist: shortlist.with(0, { ...shortlist[0], rent: 1 }) }],
  ['Firmness test', { variation: 0.1 }],
  ['Stores to close', { close: 1 }],
  ['Our stores', { mine: [{ id: 'b', keep: true }] }, 'Stores that stay open'],
  ['Our stores', { mine: [{ id: 'b', sales: 5 }] }, 'Stores with sales'],
  ['Formats of stores', { negative: negative.with(0, { ...negative[0], format: 'Kiosk' }) }],
  ['What if', { changes: [{ id: 'a', closed: true }] }],
  ['Supposed new rivals', { newRivals: [{ id: 'n', name: 'New', x: 0, y: 0 }] }],
  ['Spend for each customer', { spend: 9 }],
  ['Fit to sales', { fit: { earned: false, stores: 8, digest: { spend: 0 } } }],
  ['Effect of size', { sizeEffect: 0.5 }],
  ['Pull of formats', { formats: [{ format: 'Kiosk', pull: 0.5 }] }],
  ['New store’s format', { format: 'Kiosk' }],
  ['Demand', { segment: [{ column: 'children', weight: 1 }] }],
  ['Where people are by day', { jobs: 'jobs' }],
  ['Period of sales', { salesPeriod: 'week' }],
  ['Period of rents', { rentPeriod: 'year' }],
];
const RULE_CHANGES = Object.entries({
  searchAreas: reshaped(rules.searchAreas),
  keepOut: reshaped(rules.keepOut),
  zones: reshaped(rules.zones),
  roadKinds: ['primary'],
  distances: rules.distances.with(0, { ...rules.distances[0], distance: 151 }),
  shopfronts: true,
  amongShops: true,
  shoppingStreets: true,
  rivalGap: 100,
  maxRent: 31,
  uses: ['Housing'],
});

test.each([
  ...CHANGES,
  ...RULE_CHANGES.map(([key, value]) => ['Rules', { rules: { ...rules, [key]: value } }]),
])('a change shows under “%s” alone', (label, change, also = []) => {
  const { different } = compare(EVERY_SETTING, { ...EVERY_SETTING, ...change });
  expect(different.map((row) => row.label)).toEqual([label, also].flat());
});

test('those changes cover every setting, so that none can differ unseen', () => {
  const words = ['version', 'name', 'description', 'city', 'credits', 'learned'];
  expect(
    new Set([...CHANGES.flatMap(([, change]) => Object.keys(change)), 'rules', ...words]),
  ).toEqual(new Set(Object.keys(scenarioSchema.out.shape)));
  expect(new Set(RULE_CHANGES.map(([key]) => key))).toEqual(
    new Set(Object.keys(scenarioSchema.out.shape.rules.unwrap().shape)),
  );
});

test('the order of places and rules makes no difference', () => {
  const turned = { ...rules, distances: rules.distances.toReversed() };
  const other = { ...EVERY_SETTING, name: 'Other', positive: positive.toReversed(), rules: turned };
  expect(compare(EVERY_SETTING, other).different).toEqual([]);
});

test('each side names what only it has', () => {
  const [{ cells }] = compare(scenarioOf({ a: 1 }), scenarioOf({ a: 1, b: 1, c: 1 })).different;
  expect(cells).toEqual([
    { text: '1 place', details: [] },
    { text: '3 places, of which 2 not in A:', details: ['b, c'] },
  ]);
});
