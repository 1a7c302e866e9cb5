import { csv, townRoads, townTables, workbook } from '../../test/support/tables';
import { type Upload, upload } from './Importer';

const tables = townTables();

/** Streets 0–4 and Avenues 0–4, a hundredth of a degree apart from -58.40, -34.62. */
export const ROADS = upload('town.geojson', await townRoads().text());
export const PLACES = upload('places.csv', csv(tables.places));
export const CHECKINS = upload('visits.csv', csv(tables.checkins));
export const PROFILES = upload('members.csv', csv(tables.profiles));

/** Street 3 at Avenue 1 has most of the customers, and is the best site, if "1.200" is read as 1200. */
export const HOME_AREAS = upload(
  'home areas.xlsx',
  workbook({
    Areas: [
      ['area', 'lat', 'lon', 'customers'],
      ['North', -34.59, -58.39, '1.200'],
      ['South', -34.62, -58.37, 30.5],
      ['East', -34.61, -58.36, 40],
    ],
  }),
);

export const table = (name: string, rows: string[][]): Upload => upload(name, csv(rows));

export const RIVALS = table('rivals.csv', [
  ['name', 'lat', 'lon'],
  ['Rival Uno', '-34.62', '-58.4'],
]);

/** Where the gym of `PLACES` joins its street, as the page shows it. */
export const AT_GYM = '-34.61000, -58.36520';
