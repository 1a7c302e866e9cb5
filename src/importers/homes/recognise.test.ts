// Every person here is made up.
import { expect, it } from 'vitest';
import { fileOf } from '../../../test/support/tables';
import { previewFile } from '../build/preview';
import { listsPeople } from './list-kind';

const COMMON = ['Ana Madeup', 'Madeup, John', 'Luis Madeup', 'Tendai Madeup', 'Ольга Madeup'];
const RARE = ['Tendai Madeup', 'Oisín Madeup', 'Ngozi Madeup', 'Ilse Madeup', 'Bao Madeup'];
const BRANDS = ['Odeon', 'Rialto', 'Roxy', 'Lumen', 'Astor'];
const SCHOOLS = ['Escuela José Varela', 'John Adams School', 'Liceo 4', 'St Mary', 'Lincoln High'];
const each = (cell) => BRANDS.map((_, index) => cell.replace('#', index + 1));

/** Whether the list is read as people when it is untagged, positive and negative. */
async function readAsPeople(name, columns, corrections) {
  const all = { ...columns, lat: each('-34.60#'), lon: each('-58.38#') };
  const rows = BRANDS.map((_, row) => Object.values(all).map((cells) => `"${cells[row]}"`));
  const file = fileOf(name, [Object.keys(all), ...rows].join('\n'));
  const { listKind } = await previewFile(file, { role: 'places', columns: corrections });
  return [undefined, 'positive', 'negative'].map((tag) => listsPeople(listKind, { tag }));
}

it.each([
  ['a.csv', { name: COMMON }],
  ['a.csv', { name: COMMON, type: each('Gold'), orders: each('1#') }],
  ['a.csv', { 'Full name': COMMON, store: each('Branch #') }],
  ['a.csv', { Vorname: BRANDS, Nachname: BRANDS }],
  ['a.csv', { 'Customer ID': each('c#') }],
  ['a.csv', { name: RARE, category: each('Customer') }],
  ['a.csv', { name: each('Customer #') }],
  ['a.csv', { name: RARE, mail: each('madeup#@gmail.com') }],
  ['Clientes2024.csv', { nombre: RARE }],
  ['ourCustomers.csv', { id: each('#'), count: each('2#') }],
  ['клиенты.csv', { id: each('#') }],
  ['customers.csv', { name: COMMON, category: each('Bakery') }],
  ['homes.csv', { id: each('#'), residents: ['1', '2', '2', '4', '6'] }],
])('%s with %j lists people', async (name, columns) => {
  expect(await readAsPeople(name, columns)).toEqual([true, true, true]);
});

it('does not take what each person spends for the people of an area', async () => {
  const columns = { name: COMMON, spend: each('12#') };
  expect(await readAsPeople('a.csv', columns, { spend: 'count' })).toEqual([true, true, true]);
});

it('takes contact details for people’s, unless they are to be kept away from', async () => {
  const columns = { name: BRANDS, phone: each('+598 0000 000#') };
  expect(await readAsPeople('a.csv', columns)).toEqual([true, true, false]);
});

it.each([[{}], [{ name: RARE }], [{ name: BRANDS }], [{ name: RARE, type: each('Gold') }]])(
  'takes the safe side where a positive list has only %j',
  async (columns) => {
    expect(await readAsPeople('a.csv', columns)).toEqual([false, true, false]);
  },
);

it.each([
  ['a.csv', { name: SCHOOLS, email: each('office#@example.org'), principal: COMMON }],
  ['a.csv', { name: COMMON, category: each('Dentist'), phone: each('+598 0000 000#') }],
  ['a.csv', { name: BRANDS, categoría: each('Panadería') }],
  ['a.csv', { 'Store name': BRANDS, 'Owner surname': BRANDS }],
  ['a.csv', { name: RARE, brand: each('Lumen') }],
  ['a.csv', { stop_name: COMMON }],
  ['a.csv', { id: each('p#'), influence: each('24#') }],
  ['shops.csv', { name: RARE, phone: each('+598 0000 000#') }],
  ['Schulen.csv', { name: BRANDS }],
  ['customers.csv', { name: RARE, customers: each('12#') }],
  ['customers.csv', { postcode: each('1100#'), count: each('2') }],
])('%s with %j lists places', async (name, columns) => {
  expect(await readAsPeople(name, columns)).toEqual([false, false, false]);
});
