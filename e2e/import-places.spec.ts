import { decodeCity } from '../src/engine/city/format';
import { expect, test, upload } from './support/Importer';
import { ROADS, table } from './support/shop-files';

const SHOPS = table('shops.csv', [
  ['id', 'name', 'category', 'lat', 'lon'],
  ['a', 'Norte', 'Escuela', '-34.6', '-58.38'],
  ['b', 'Sur', 'cafe', '-34.61', '-58.38'],
]);
const VISITS = upload(
  'visits.csv',
  'user,place,time\nu,a,2024-03-18T01:30Z\nv,b,2024-03-18T12:30Z',
);

test('the worker fetches the names of trades and the time zones when a file needs them', async ({
  importer,
}) => {
  await importer.visit();
  await importer.add(ROADS, SHOPS, VISITS);
  await importer.build();
  await expect(importer.report).toContainText('"Escuela" is School');
  await expect(importer.report).toContainText('America/Argentina/Buenos_Aires');
  await importer.keep();
  const { places } = decodeCity((await importer.saveCityFile('Town')).buffer);
  expect(places.map(({ category }) => category)).toEqual(['School', 'Café']);
});

test('a table is still read where they cannot be fetched, and the report says so', async ({
  importer,
  context,
}) => {
  await context.route(/\/readers\//, (route) => route.abort());
  await importer.visit();
  await importer.add(ROADS, SHOPS);
  await importer.build();
  await expect(importer.report).toContainText('categories were kept as they are written');
});
