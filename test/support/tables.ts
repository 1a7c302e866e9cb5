import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { buildFromFiles } from '../../src/importers/build/build';
import type { BuildRequest, BuildResult } from '../../src/importers/build/types';
import { sharedPath } from './shared';

export const fileOf = (name: string, content: string | Uint8Array): File =>
  new File([content as BlobPart], name);

export const sharedFile = (...parts: string[]): File =>
  fileOf(basename(parts.at(-1)!), readFileSync(sharedPath(...parts)));

/** Streets in a grid about 4 km across, with a junction at -58.38, -34.6. */
export function townRoads(): File {
  const steps = [0, 1, 2, 3, 4];
  const corner = (column: number, row: number): number[] => [
    (column - 5840) / 100,
    (row - 3462) / 100,
  ];
  const line = (name: string, coordinates: number[][]): object => ({
    type: 'Feature',
    properties: { name, highway: 'residential' },
    geometry: { type: 'LineString', coordinates },
  });
  const features = steps.flatMap((step) => [
    line(
      `Street ${step}`,
      steps.map((column) => corner(column, step)),
    ),
    line(
      `Avenue ${step}`,
      steps.map((row) => corner(step, row)),
    ),
  ]);
  return fileOf('town.geojson', JSON.stringify({ type: 'FeatureCollection', features }));
}

export const TOWN = {
  geographic: true,
  box: [-58.4, -34.62, -58.36, -34.58] as [number, number, number, number],
};

export const buildTown = (request: BuildRequest): Promise<BuildResult> =>
  buildFromFiles({ roads: { file: townRoads() }, ...request });

type Cell = string | number | { serialDate: number };

function cellXml(cell: Cell, reference: string): string {
  if (typeof cell === 'number') {
    return `<c r="${reference}"><v>${cell < 1e15 ? cell : cell.toExponential()}</v></c>`;
  }
  if (typeof cell !== 'string') return `<c r="${reference}" s="1"><v>${cell.serialDate}</v></c>`;
  const text = cell.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<c r="${reference}" t="inlineStr"><is><t>${text}</t></is></c>`;
}

/** The bytes of an .xlsx file with these sheets. */
export function workbook(sheets: Record<string, Cell[][]>, settings = ''): Uint8Array {
  const main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
  const relations = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const names = Object.keys(sheets);
  const relation = (id: string, type: string, target: string): string =>
    `<Relationship Id="${id}" Type="${relations}/${type}" Target="${target}"/>`;
  const parts: Record<string, string> = {
    'xl/workbook.xml': `<workbook ${main} xmlns:r="${relations}">${settings}<sheets>${names.map((name, index) => `<sheet name="${name}" sheetId="${index + 1}" r:id="r${index}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${relation('styles', 'styles', 'styles.xml')}${names.map((_, index) => relation(`r${index}`, 'worksheet', `worksheets/sheet${index}.xml`)).join('')}</Relationships>`,
    'xl/styles.xml': `<styleSheet ${main}><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>`,
  };
  names.forEach((name, index) => {
    const rows = sheets[name].map(
      (cells, row) =>
        `<row r="${row + 1}">${cells.map((cell, column) => cellXml(cell, String.fromCharCode(65 + column) + (row + 1))).join('')}</row>`,
    );
    parts[`xl/worksheets/sheet${index}.xml`] =
      `<worksheet ${main}><sheetData>${rows.join('')}</sheetData></worksheet>`;
  });
  const entries = Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]);
  return zipSync(Object.fromEntries(entries), { mtime: '2024-01-01' });
}

/** Three shops in the town, each with 20 customers of its own kind. The first row is the header. */
export function townTables(): Record<'places' | 'checkins' | 'profiles', string[][]> {
  const people = Array.from({ length: 60 }, (_, index) => ({
    id: `member-${1000 + index}`,
    index,
    shop: index % 3,
  }));
  const ids = ['007', 'gym', '9007199254740993123'];
  return {
    places: [
      ['id', 'name', 'category', 'lat', 'lon'],
      [ids[0], 'Café Añil, "El Viejo"', 'Café', '-34.6001', '-58.3816'],
      [ids[1], 'Gimnasio', 'Gym', '-34.61', '-58.3652'],
      [ids[2], 'Bar Sur', 'Bar', '-34.5853', '-58.39'],
    ],
    checkins: [
      ['user', 'place', 'time'],
      ...people.flatMap(({ id, index, shop }) =>
        [0, 1].map((visit) => [
          id,
          ids[visit && index % 5 === 0 ? (shop + 1) % 3 : shop],
          `2024-03-${String(1 + ((index + 9 * visit) % 28)).padStart(2, '0')} ${10 + 5 * shop + (index % 2)}:30:00`,
        ]),
      ),
    ],
    profiles: [
      ['user', 'age', 'height', 'budget', 'transport'],
      ...people.map(({ id, index, shop }) => [
        id,
        index === 7 ? '' : String(20 + 15 * shop + (index % 7)),
        String((155 + (index % 30)) / 100),
        ['low', 'medium', 'high'][(shop + Number(index % 4 === 0)) % 3],
        ['a pie', 'autobús', 'coche'][(index >> 1) % 3],
      ]),
    ],
  };
}

export function csv(rows: string[][], separator = ',', lineEnd = '\n'): string {
  const quote = (cell: string): string =>
    cell.includes(separator.trim() || separator) || cell.includes('"')
      ? `"${cell.replaceAll('"', '""')}"`
      : cell;
  return rows.map((cells) => cells.map(quote).join(separator) + lineEnd).join('');
}

/** Made-up people who live along Street 2 of the town. The first row is the header. */
export function simulatedCustomers(count: number): string[][] {
  const given = ['Ana', 'John', 'Xiomara', 'Luis', 'Tendai'];
  return [
    ['name', 'email', 'lat', 'lon'],
    ...Array.from({ length: count }, (_, index) => [
      `${given[index % given.length]} Madeup`,
      `person${index}@example.org`,
      (-34.6 + ((index % 3) - 1) * 0.00013).toFixed(5),
      (-58.399 + (0.038 * index) / count).toFixed(5),
    ]),
  ];
}
