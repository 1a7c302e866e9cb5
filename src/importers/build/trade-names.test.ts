import { expect, it } from 'vitest';
import { sentences } from '../../../test/support/gis-files';
import { buildTown, csv, fileOf } from '../../../test/support/tables';
import { nameKey } from '../../engine/categories/clusters';
import { buildFromFiles } from './build';

const shops = (categories, column = 'category') => ({
  file: fileOf(
    'shops.csv',
    csv([[column, 'lat', 'lon'], ...categories.map((each) => [each, '-34.6', '-58.38'])]),
  ),
});
const categoriesOf = ({ city }) => city.places.map(({ category }) => category);
const read = async (...table) => categoriesOf(await buildTown({ places: [shops(...table)] }));

it.each([
  ['Escuela', 'School'],
  ['ESCUELAS', 'School'],
  ['école', 'School'],
  ['Школа', 'School'],
  ['cafe', 'Café'],
  ['Coffee Shop', 'Café'],
  ['Cafetería', 'Café'],
  ['Panaderia', 'Bakery'],
  ['Bäckerei', 'Bakery'],
  ['pharmacies', 'Pharmacy'],
  ['Аптека', 'Pharmacy'],
  ['薬局', 'Pharmacy'],
  ['Banco', 'Bank'],
  ['Librería', 'Bookshop'],
  ['Drugstore', 'Drugstore'],
  ['fast_food', 'Fast food'],
  ['pizza_restaurant', 'Restaurant'],
])('%s is %s', async (category, trade) => {
  expect(await read([category])).toEqual([trade]);
});

it.each(
  `Competitor,Station,Terminal,Nursery,Garage,Collège,Gymnasium,Kaffee,Both,Medium,Kantor,Pharm,Escuela de surf,constructor,A`.split(
    ',',
  ),
)('%s is too doubtful to replace', async (category) => {
  expect(await read([category])).toEqual([category]);
});

it('takes a short word of one language where the table has more of that language', async () => {
  expect(await read(['Pankki', 'Apteekki'])).toEqual(['Bank', 'Pharmacy']);
  expect(await read(['Kaffee', 'Bäckerei'])).toEqual(['Kaffee', 'Bakery']);
});

it("reads OpenStreetMap's values as a map's own are read", async () => {
  expect(await read(['fuel', 'doctors'], 'amenity')).toEqual(['Petrol station', 'Clinic']);
  expect(await read(['chemist', 'pet'], 'shop')).toEqual(['Drugstore', 'Pet shop']);
});

it('says what was renamed, and keeps places without a name nameless', async () => {
  const built = await buildTown({ places: [shops(['Escuela', 'bar', 'Thing', 'Thing', 'thing'])] });
  expect(sentences(built)).toContain(
    'shops.csv: categories were given the names that other maps have: "Escuela" is School.',
  );
  expect(built.city.places.map(nameKey)).toEqual(['', '', '', '', '']);
});

it("keeps a stored city's own name for a trade, and the ids of its places", async () => {
  const { city } = await buildTown({ places: [shops(['Escuela'])] });
  // The id that the place had while its category was kept as written.
  expect(city.places[0].id).toBe('p-yg1ekt5fgt82');
  const stored = { ...city, places: [{ ...city.places[0], name: 'Escuela', category: 'Escuela' }] };
  const added = await buildFromFiles({ city: stored, places: [shops(['Escuela', 'escuela'])] });
  expect(categoriesOf(added)).toEqual(['Escuela', 'Escuela']);
});

it("translates the venues of check-ins, and keeps Foursquare's finer English", async () => {
  const rows = ['Farmacia', 'cafe', 'Pub'].map((kind, at) => `u,v${at},${kind},-34.6,-58.38`);
  const file = fileOf('visits.csv', ['user,place,category,lat,lon', ...rows].join('\n'));
  expect(categoriesOf(await buildTown({ checkins: { file } }))).toEqual([
    'Pharmacy',
    'Café',
    'Pub',
  ]);
});
