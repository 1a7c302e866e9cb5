import { describe, expect, it } from 'vitest';
import { sentences } from '../../../test/support/gis-files';
import { buildTown, fileOf } from '../../../test/support/tables';
import { Planner } from '../../engine/plan/planner';
import { parseScenario } from '../../engine/scenario/scenario';

const build = (text, more = {}) =>
  buildTown({ places: [{ file: fileOf('shops.csv', text), ...more }] });
/** Two places with these cells. */
const table = (header, first, second) =>
  `${header},lat,lon\n${first},-34.6,-58.38\n${second},-34.61,-58.38`;

describe('the name', () => {
  it.each([
    ['Filialname,area', 'Nord,850.5', 'Süd,1200.25', 'Nord'],
    ['Area (m²),Bezeichnung', '850,Nord', '1200,Süd', 'Nord'],
    ['area,nombre_local', '850 m²,Nord', '1200 m²,Süd', 'Nord'],
    ['store,outlet_name', '101,Nord', '102,Süd', 'Nord'],
    ['district,Filialname', 'Mitte,Nord', 'Mitte,Süd', 'Nord'],
    ['zip,name_en', '10115,Nord', '10117,Süd', 'Nord'],
    ['nombre_act,nom_estab', 'Farmacia,Nord', 'Bar,Süd', 'Nord'],
    ['area,district', '850,Mitte', '1200,Wedding', 'Mitte'],
    ['area,category', '850 sq ft,Bakery', '90 sq ft,Bar', 'Bakery'],
    ['area,brand', '850,Crumb', '90,Crumb', 'Crumb'],
    ['store,category', '850.5,Bakery', '90.25,Bar', 'Bakery'],
    ['store,category', '101,Bakery', '102,Bar', '101'],
    ['name,mall_name', '1900,Plaza', '21,Galleria', '1900'],
    ['store,mall_name', 'Nord,Plaza', 'Süd,Galleria', 'Nord'],
    ['area,customers', 'Mitte,120', 'Wedding,80', 'Mitte'],
    ['zip,po_name,customers', '10115,Berlin,120', '10117,Berlin,80', '10115'],
    ['district,manager_name', 'Mitte,Made Up', 'Wedding,Not Real', 'Mitte'],
  ])('under %s, of %s and %s, is %s', async (header, first, second, name) => {
    const { city } = await build(table(header, first, second), { people: false });
    expect(city.places[0].name).toBe(name);
  });

  it.each(['Filialname,area', 'category,area'])(
    'of %s keeps the tags of a scenario from when the sizes were the names',
    async (header) => {
      const text = table(header, 'Bakery,850.5', 'Bar,1200.25');
      const old = await build(text, { columns: { area: 'name' } });
      const { city } = await build(text);
      const scenario = parseScenario({ version: 1, positive: [old.city.places[1].id] });
      expect(new Planner(city).solve(scenario).solution.places).toMatchObject([{ name: 'Bar' }]);
    },
  );
});

describe('a position named by a letter and a word', () => {
  it.each([
    'X_Longitude,Y_Latitude',
    'X (lon),Y (lat)',
    'lon_x,lat_y',
    'Long/X,Lat/Y',
    'xlong,ylat',
    'LONGITUDX,LATITUDY',
    'coordX_lng,coordY_lat',
    'X_LONG_WGS84,Y_LAT_WGS84',
    'X Längengrad,Y Breitengrad',
    'Долгота X,Широта Y',
    'Y_Longitude,X_Latitude',
    'Longitude,Y_Lat',
    'X,lat_y',
  ])('is read from %s', async (header) => {
    const built = await build(`name,${header}\nBakery,-58.38,-34.6`);
    expect(built.city.places).toMatchObject([{ x: -58.38, y: -34.6 }]);
    expect(sentences(built).join()).not.toMatch(/shops\.csv/);
  });

  it.each([
    'X Easting,Y Northing',
    'EASTING_X,NORTHING_Y',
    'xeast,ynorth',
    'UTM_Este_X,UTM_Norte_Y',
    'Y_Rechtswert,X_Hochwert',
    'X_Longitude,Y_Latitude',
  ])('is read from %s in metres', async (header) => {
    const built = await build(`name,${header}\nBakery,373464.4,6170451.2`, { crs: 'EPSG:32721' });
    expect(built.city.places).toMatchObject([
      { x: expect.closeTo(-58.38, 3), y: expect.closeTo(-34.6, 3) },
    ]);
    expect(sentences(built).join()).not.toMatch(/shops\.csv/);
  });

  it('pairs the columns of a merged data frame by their suffix', async () => {
    const { city } = await build('name,lat_y,lon_x,lat_x,lon_y\nBar,-34.61,-58.38,-34.6,-58.39');
    expect(city.places).toMatchObject([{ x: -58.38, y: -34.6 }]);
  });
});

it('names the columns that might matter and are not used', async () => {
  const rows = ['Express', 'Express', 'Hyper', 'Hyper'].map(
    (format, at) => `Shop ${at},Bakery,-34.6,-58.38,${80 + at},${at}0 m²,${format},555${at},Here`,
  );
  const header = 'name,category,lat,lon,floor_m2,terrace,format,phone,country';
  expect(sentences(await build([header, ...rows].join('\n')))).toContain(
    'shops.csv: "floor_m2", "terrace", "format" were not used, and no figure takes account of them.',
  );
  const ignored = { columns: { floor_m2: 'ignore', terrace: 'ignore', format: 'ignore' } };
  expect(sentences(await build([header, ...rows].join('\n'), ignored)).join()).not.toMatch(/csv/);
});
