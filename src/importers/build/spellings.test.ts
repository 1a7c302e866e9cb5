import { gzipSync } from 'node:zlib';
import { beforeAll, expect, it } from 'vitest';
import { buildTown, csv, fileOf, townTables, workbook } from '../../../test/support/tables';

const inCells = (rows, pattern, replacement) =>
  rows.map((cells) => cells.map((cell) => cell.replace(pattern, replacement)));
const DATE = /^(\d{4})-(\d\d)-(\d\d)/;
const withDecimalCommas = (rows) => inCells(rows, /^(-?\d+)\.(\d+)$/, '$1,$2');

const SAVED = {
  'with a byte-order mark': (rows) => `\ufeff${csv(rows)}`,
  'as Unicode text': (rows) => Buffer.from(`\ufeff${csv(rows, '\t', '\r\n')}`, 'utf16le'),
  'with separate accents': (rows) => csv(rows).normalize('NFD'),
  gzipped: (rows) => gzipSync(csv(rows)),
  'with semicolons and decimal commas': (rows) => csv(withDecimalCommas(rows), ';'),
  'with commas for both': (rows) => csv(withDecimalCommas(rows)),
  'with a declared separator': (rows) => `sep=|\n${csv(rows, '|')}`,
  'with a space after each comma': (rows) => csv(rows, ', '),
  'with old Mac line ends': (rows) => csv(rows, ',', '\r'),
  'with empty rows': (rows) => csv(rows.flatMap((cells) => [cells, [' '], cells.map(() => '')])),
  'with the columns in another order': (rows) => csv(rows.map((cells) => cells.toReversed())),
  'with an empty last column': (rows) => csv(rows.map((cells) => [...cells, ''])),
  'under a title': (rows) => `Customer report, March\n\n${csv(rows)}`,
  'under export details': (rows) =>
    csv([['Exported', '2024-04-01', ''], ['User', 'admin', ''], [], ...rows]),
  'with a header in capitals': ([header, ...rows]) =>
    csv([header.map((name) => `${name.toUpperCase()} `), ...rows]),
  'with one word in capitals': (rows) =>
    csv(rows).replace(',coche', ',COCHE').replace(',gym,', ',GYM,'),
  'with the day first': (rows) => csv(inCells(rows, DATE, '$3/$2/$1')),
  'with the month first': (rows) => csv(inCells(rows, DATE, '$2/$3/$1')),
  'with the month in words': (rows) => csv(inCells(rows, DATE, '$3 Mar $1')),
  'as a workbook': (rows) =>
    workbook({
      Data: [
        ['Report'],
        [],
        ...rows.map((cells) =>
          cells.map((cell) => (String(Number(cell)) === cell ? Number(cell) : cell)),
        ),
      ],
    }),
};

async function build(save) {
  const [places, checkins, profiles] = Object.values(townTables()).map((rows) => ({
    file: fileOf('data.csv', save(rows)),
  }));
  const { city } = await buildTown({
    places: [places],
    checkins,
    profiles,
    customers: { habits: true },
  });
  for (const attribute of city.customers.attributes) attribute.name = attribute.name.toLowerCase();
  return { places: city.places, customers: city.customers };
}

let plain;
beforeAll(async () => {
  plain = await build(csv);
});

it('reads the plain files in full', () => {
  expect(plain.places[0]).toMatchObject({ id: '007', name: 'Café Añil, "El Viejo"', x: -58.3816 });
  expect(plain.customers.describedBy).toBe('both');
  expect(plain.customers.attributes.map(({ name }) => name).join()).toMatch(
    /age,budget,height,transport.*weekend/,
  );
});

it.each(Object.entries(SAVED))('builds the same city from files saved %s', async (_, save) => {
  expect(await build(save)).toEqual(plain);
});
