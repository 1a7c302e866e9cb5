import Papa from 'papaparse';
import type { City } from '../../../engine/city/types';
import { creditsOf } from '../../shared/city/credits';
import type { Row } from './row';

/**
 * Where a spreadsheet could start a formula. In much of the world Excel splits at semicolons and
 * then ignores our quotes, so a cell can also begin in the middle of a name.
 */
const FORMULA = /(^|[;\t\r\n])(?=[ "]*[=+\-@＝＋－＠])/g;
/** Without it, Excel misreads accents. */
const BYTE_ORDER_MARK = '\uFEFF';

const asText = (value: unknown): unknown =>
  typeof value === 'string' ? value.replace(FORMULA, "$1'") : value;

/** The credits are a column, because a line of their own would break the table for other programs. */
export function writeRecords(records: Row['fields'][], city: City): string {
  const credits = creditsOf(city).join(' · ');
  const safe = records.map((record) =>
    Object.fromEntries(
      Object.entries({ ...record, credits }).map(([key, value]) => [asText(key), asText(value)]),
    ),
  );
  return `${BYTE_ORDER_MARK}${Papa.unparse(safe)}\r\n`;
}

function writeCsv(rows: Row[], city: City): string {
  const records = rows.map(({ at: { x, y }, fields }) => ({
    ...fields,
    ...(city.network.geographic ? { lat: y, lon: x } : { x, y }),
  }));
  return writeRecords(records, city);
}

function writeGeoJson(rows: Row[], city: City): string {
  const features = rows.map(({ at: { x, y }, fields }) => ({
    type: 'Feature',
    geometry: { type: 'Point', coordinates: [x, y] },
    properties: fields,
  }));
  return `${JSON.stringify({ type: 'FeatureCollection', credits: creditsOf(city), features })}\n`;
}

export const FORMATS = {
  csv: { type: 'text/csv', write: writeCsv },
  geojson: { type: 'application/geo+json', write: writeGeoJson },
};
