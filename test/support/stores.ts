import { buildFromFiles } from '../../src/importers/build/build';
import { COMMAND_FORMATTER } from '../../src/words/formatters';
import { explainImport, sayImport } from '../../src/words/importing/say';
import { buildTown, csv, fileOf } from './tables';

/** So many metres east along Street 2 of the town, as latitude and longitude. */
export const along = (metres) => ['-34.6', (-58.399 + metres / 91_530).toFixed(6)];

/** A table whose rows start with their metres along the street. */
export const tableAlong = (columns, rows, name = 'stores.csv') =>
  fileOf(
    name,
    csv([
      ['lat', 'lon', ...columns.split(',')],
      ...rows.map(([metres, ...cells]) => [...along(metres), ...cells.map(String)]),
    ]),
  );

/** A table of the stores A, B, C and so on, 200 m apart. */
export const storesWith = (columns, rows, name = 'stores.csv') =>
  tableAlong(
    `id,${columns}`,
    rows.map((cells, at) => [200 * at, String.fromCharCode(65 + at), ...[cells].flat()]),
    name,
  );

/** Imports a table as our stores, into the empty town or into `city`. */
export function importStores(file, { city = undefined, ...options } = {}) {
  const places = [{ file, tag: 'mine', ...options }];
  return city ? buildFromFiles({ city, places }) : buildTown({ places });
}

/** For each notice, the names of the stores that it lists. */
export const named = ({ notices }) =>
  Object.fromEntries(
    notices.map((notice) => {
      // Every notice must have a sentence.
      sayImport(notice, COMMAND_FORMATTER);
      return [
        notice.code,
        (notice.stores ?? notice.pairs)?.first.map(({ name }) => name).join(' ') ?? '',
      ];
    }),
  );

export const refusalOf = (work) =>
  work.then(
    () => 'It was accepted.',
    (error) => explainImport(error, COMMAND_FORMATTER),
  );
