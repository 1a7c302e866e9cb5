import { expect, it } from 'vitest';
import { fixture } from '../../../test/support/fixtures';
import { fileOf } from '../../../test/support/tables';
import { reportWarnings } from '../../cli/report';
import { decodeCity, encodeCity } from '../../engine/city/format';
import { readShortlist } from '../tables/places/shortlist';
import { buildFromFiles } from './build';
import { previewFile } from './preview';

const sample = (name) => new File([fixture(`faults/addresses-only/${name}`)], name);
const { city } = await buildFromFiles({ roads: { file: sample('t.osm') } });
const AT_14 = [-73.98834, 40.73004];
const AT_2 = [-73.98976, 40.73004];

async function added(file, to = city) {
  const built = await buildFromFiles({ city: to, places: [{ file, people: false }] });
  const { places } = decodeCity(encodeCity(built.city));
  return { places, at: places.map(({ x, y }) => [x, y]), warnings: reportWarnings(built.report) };
}

it('places rows by address alone, and reports the one that is not found', async () => {
  const { places, at, warnings } = await added(sample('p.csv'));
  expect(places.map(({ id }) => id)).toEqual(['p0', 'p1']);
  expect(at).toEqual([AT_14, AT_2]);
  expect(warnings).toEqual([
    'p.csv: 1 left out, an address that was not found, as no street has its name: row 4 ("5 Nowhere Lane").',
  ]);
});

it.each([
  ['two columns', 'name,street,number\nA,Mill St,14\nB,Mill St,2.0'],
  ['Spanish names', 'Cliente;Calle;Nº;Ciudad\nA;Mill St;14;t\nB;Mill St;2;t'],
  ['a column that counts rows', 'No.,Customer Address\n1,14 Mill St\n2,2 Mill St'],
  ['one column with commas', 'Address\nMill St, 14\n2 Mill St, Apt 3, 10003'],
  ['no header', '14 Mill St\n2 mill street'],
  ['ids and no header', 'a1,14 Mill St\nb,2 mill street'],
  ['a column of another name', 'id,where\n1,14 Mill St\n2,2 Mill St'],
  ['coordinates for some', 'lat,lon,address\n40.73004,-73.98834,8 Mill St\n,,2 Mill St'],
])('reads a table with %s', async (_, text) => {
  expect(await previewFile(fileOf('p.csv', text))).toMatchObject({ role: 'places', problem: null });
  expect((await added(fileOf('p.csv', text))).at).toEqual([AT_14, AT_2]);
});

it.each([
  'Cliente;Dirección\nA;Calle Mayor 4\nB;Calle Sol 5\nC;Calle Luna 6\nD;Calle Mar 7',
  'address\nCalle Mayor 4\nCalle Sol 5\nCalle Luna 6',
  'Calle Mayor 4\nCalle Sol 5\nCalle Luna 6',
])('does not take addresses for a list of edges: %j', async (text) => {
  expect(await previewFile(fileOf('c.csv', text))).toMatchObject({ role: 'places', problem: null });
});

it('still takes a table of people with an address for profiles', async () => {
  const file = fileOf('m.csv', 'id,age,address\n1,30,14 Mill St\n2,41,2 Mill St');
  expect((await previewFile(file)).role).toBe('profiles');
});

it('marks and counts interpolated places, and names a town that it could not check', async () => {
  const { places, warnings } = await added(
    fileOf('p.csv', 'address,city\n10 Mill St,\n2 Mill St,Boston\n99 Mill St,'),
  );
  expect(places.map(({ interpolated }) => interpolated)).toEqual([true, undefined]);
  expect(warnings).toEqual([
    expect.stringMatching(/lacks its number on that street: row 4/),
    expect.stringMatching(/1 house number that the map lacks was interpolated.*row 2/),
    expect.stringMatching(/"Boston" in row 3/),
  ]);
});

it('refuses the addresses of another town', async () => {
  await expect(added(fileOf('p.csv', 'address\n5 Nowhere Lane'))).rejects.toRefuse(
    /^p.csv has nothing that can be used.*no street has its name/,
  );
});

it('refuses addresses for a city without house numbers', async () => {
  await expect(added(sample('p.csv'), { ...city, addresses: null })).rejects.toMatchObject({
    fault: { code: 'no-house-numbers' },
  });
});

it('reads a shortlist of addresses', async () => {
  const file = fileOf('vacant.csv', 'Address,Rent\n14 Mill St,900\n4 Mill St,700');
  expect((await readShortlist(file, city.network, { town: city })).shortlist).toMatchObject([
    { name: '14 Mill St', x: AT_14[0], rent: 900 },
    { name: '4 Mill St', interpolated: true },
  ]);
});

it('refuses a city file whose house numbers lead nowhere', () => {
  const addresses = { ...city.addresses, suffixes: [] };
  expect(() => decodeCity(encodeCity({ ...city, addresses }))).toRefuse(/house numbers do not fit/);
});

it('knows the town from the map’s addresses, where it has no label', async () => {
  const tagged = (await sample('t.osm').text()).replaceAll(
    /<tag k=.addr:street./g,
    '<tag k="addr:city" v="Salem"/>$&',
  );
  const built = await buildFromFiles({ roads: { file: fileOf('t.osm', tagged) } });
  const file = fileOf(
    'p.csv',
    'address,city\n14 Mill St,Salem\n2 Mill St,Boston\n8 Mill St,Boston',
  );
  expect((await added(file, built.city)).at).toEqual([AT_14]);
});
