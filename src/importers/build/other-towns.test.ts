import { expect, it } from 'vitest';
import { metres, numbered, numberedTown, townOfLines } from '../../../test/support/addresses';
import { fileOf } from '../../../test/support/tables';
import { reportWarnings } from '../../cli/report';
import { missingTownLabels } from '../../engine/addresses/town-labels';
import { AddressCollector } from '../osm/address-collector';
import { buildFromFiles } from './build';

const STREETS = ['Mill', 'High', 'Park', 'Oak', 'Elm'];
const streets = STREETS.map((name) => numbered(`${name} Street`, 2, 4));
const unlabelled = numberedTown(streets);
const labelled = numberedTown(streets, [
  { name: 'New Haven upon Sea', kind: 'city', ...metres(100, 100) },
  { name: 'Westville', kind: 'district', ...metres(0, 0) },
  { name: 'Milford', kind: 'town', ...metres(5000, 0) },
]);

async function read(city, rows, header = 'address;city;zip') {
  const text = [`id;${header}`, ...rows.map((row, at) => `r${at};${row}`)].join('\n');
  const built = await buildFromFiles({
    city,
    places: [{ file: fileOf('p.csv', text), people: false }],
  });
  const kept = built.city.places.map(({ id }) => Number(id.slice(1)));
  return { kept, places: built.city.places, warnings: reportWarnings(built.report) };
}

it.each([
  ', New Haven',
  ' New Haven CT 06511',
  ', New Haven upon Sea, Connecticut, USA',
  ', 06511 NEW HAVEN',
  ', Westville',
  ', Westville, Connecticut',
  ', Numberton',
  ', United States',
  ', España',
  ', CT',
  ', Fairfield County',
  ', Harbour Shopping Centre',
  ', ground floor rear',
  ' (ring twice)',
  ' (interpolated)',
])('“2 Mill St%s” is kept without a word', async (rest) => {
  expect(await read(labelled, [`Corner Shop, 2 Mill St${rest};;`])).toMatchObject({
    kept: [0],
    warnings: [],
  });
});

it.each([
  ['2 Mill St;Boston', 'Boston'],
  ['2 Mill St, Boston, MA 02110;', 'Boston'],
  ['2 Mill St Apt 4 Boston MA;', 'Boston'],
  ['2 Mill St, Haven;', 'Haven'],
  ['2 Mill St, 35200 Telde, New Haven;', 'Telde'],
  ['г. Караганда, 2 Mill St;', 'Караганда'],
  ['9 Beacon St, Boston;', 'Boston'],
  ['2 Mill St;Mexico', 'Mexico'],
])('“%s” is left out, and named', async (row, town) => {
  const { kept, warnings } = await read(labelled, ['4 Mill St;;', `${row};`]);
  expect(kept).toEqual([0]);
  expect(warnings).toEqual([expect.stringMatching(`another town.*row 3 .*names "${town}"`)]);
});

it('leaves out an address that the map has only outside the town that it names', async () => {
  const { kept, warnings } = await read(labelled, ['4 Mill St;;', '2 Mill St;Milford;']);
  expect([kept, warnings]).toEqual([[0], [expect.stringMatching(/only outside the town/)]]);
});

it.each([
  ['a name before the town’s', labelled, ['2 Mill St, Dixwell, New Haven;;'], [0]],
  [
    'a name before the town’s whose other streets are not here',
    labelled,
    ['2 Mill St, Derby, New Haven;;', '9 Ash St, Derby, New Haven;;', '4 Mill St;;'],
    [2],
  ],
  [
    'the region',
    labelled,
    [
      '2 Mill St, New Haven, Connecticut;;',
      '4 Mill St, Connecticut;;',
      '4 Oak St, Derby, Connecticut;;',
    ],
    [0, 1],
  ],
  [
    'a postcode',
    labelled,
    ['2 Mill St;New Haven;06511', '4 Mill St;Dixwell;06511', '2 Oak St;Derby;06418'],
    [0, 1],
  ],
  [
    'five streets that are all here',
    labelled,
    STREETS.map((name) => `2 ${name} St;Elm City;`),
    [0, 1, 2, 3, 4],
  ],
  ['the only town, on a map without one', unlabelled, ['2 Mill St;Salem;', '4 Mill St;;'], [0, 1]],
  [
    'the commonest town',
    unlabelled,
    ['2 Mill St;Boston;', '4 Mill St;Salem;', '2 Oak St;Salem;'],
    [1, 2],
  ],
  [
    'the city’s own name',
    unlabelled,
    ['2 Mill St;Boston;', '4 Mill St;Boston;', '2 Oak St;Numberton;'],
    [2],
  ],
  ['two towns that tie', unlabelled, ['2 Mill St;Boston;', '4 Mill St;Salem;', '2 Oak St;;'], [2]],
  [
    'a town whose other streets are not here',
    unlabelled,
    ['2 Mill St;Boston;', '1 Ash St;Boston;', '1 Bay St;Boston;', '2 Oak St;;'],
    [3],
  ],
  [
    'districts of one town',
    unlabelled,
    ['2 Mill St, Azenha, Porto Alegre;;', '2 Oak St, Centro, Porto Alegre;;'],
    [0, 1],
  ],
  [
    'towns of one state',
    unlabelled,
    ['2 Mill St, Salem, Oregon;;', '4 Mill St, Salem, Oregon;;', '2 Oak St, Eugene, Oregon;;'],
    [0, 1],
  ],
])('judges by the other rows: %s', async (_, city, rows, kept) => {
  expect((await read(city, rows)).kept).toEqual(kept);
});

it('labels the town that a map’s addresses name, unless it has a label', () => {
  const doors = new AddressCollector();
  const towns = [...Array(8).fill('Salem'), 'Salem City', 'Salem City', 'Selam'];
  for (const town of towns)
    doors.add({ 'addr:street': 'A', 'addr:housenumber': '1', 'addr:city': town }, { x: 1, y: 2 });
  const added = missingTownLabels({ labels: [] }, doors.finish());
  expect(added).toEqual([{ name: 'Salem', kind: 'city', x: 1, y: 2 }]);
  expect(missingTownLabels({ labels: added }, doors.finish())).toEqual([]);
});

const cross = townOfLines(
  [
    ['Mill Street', 0, 0, 200, 0, 3000, 0],
    ['Short Lane', 200, 0, 200, 100],
    ['Far Lane', 3000, 0, 3000, 100],
  ],
  [['Mill Street', '2', 100, 10]],
);

it('places corners, short streets and coordinates, and says truly why it leaves out the rest', async () => {
  const rows = [
    'Mill St & Short Ln',
    'Short Lane s/n',
    '0.00000, 0.01000',
    'Mill St s/n',
    '2 Mil St',
  ];
  const more = ['Short Ln & Far Ln', 'Short Ln & Ash St', '40.71, -74.01'];
  const { places, warnings } = await read(cross, [...rows, ...more], 'address');
  expect(places).toMatchObject([
    metres(200, 0),
    { x: metres(200, 50).x, y: expect.closeTo(metres(200, 50).y, 7), interpolated: true },
    { x: 0.01, y: 0 },
  ]);
  expect(warnings).toEqual(
    [
      /no house number on a street too long.*row 5/,
      /no street has its name: row 6 \("2 Mil St": did you mean Mill Street\?\)/,
      /do not meet on this map: row 7/,
      /only one street was found: row 8/,
      /coordinates outside the map: row 9/,
      /1 position is approximate.*"Short Lane s\/n" in row 3 \(within \d0 m\)/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

it('reads the one address in a column of coordinates', async () => {
  const points = [1, 2, 3, 4, 5].map((step) => `0.00000, 0.00${step}00`);
  expect((await read(cross, [...points, '2 Mill St'], 'address')).kept).toHaveLength(6);
});

it('places a corner in a city without house numbers', async () => {
  const rows = ['Mill St & Short Ln', '2 Mill St'];
  const { kept, warnings } = await read({ ...cross, addresses: null }, rows, 'address');
  expect([kept, warnings]).toEqual([[0], [expect.stringMatching(/has no house numbers: row 3/)]]);
});
