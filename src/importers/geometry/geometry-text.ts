import { wktToGeoJSON } from 'betterknown';
import { asObject } from '../input/json-stream';
import { CELL_ID, parseCellId } from './grid-cells';
import type { Geometry } from './shapes';
import { parseWkb } from './wkb';

const WKT =
  /^(?:SRID=(\d+);)?\s*((?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)[\sZM]*\(/i;
const HEX_WKB = /^(?:\\x|0x)?(0[01](?:[\da-f]{2}){20})/i;
const GEOJSON = /^\{.{0,40}"(type|coordinates)"/s;

/** Whether a cell holds WKT, hexadecimal WKB, GeoJSON or a grid cell's id, as databases and portals export them. */
export const looksLikeGeometry = (text: string): boolean =>
  WKT.test(text) ||
  CELL_ID.test(text) ||
  ((HEX_WKB.test(text) || GEOJSON.test(text)) && parseGeometry(text) !== null);

function fromHex(text: string): Uint8Array {
  const digits = text.replace(/^(\\x|0x)/, '');
  return new Uint8Array(digits.length >> 1).map((_, at) =>
    Number.parseInt(digits.slice(2 * at, 2 * at + 2), 16),
  );
}

/** Null if it is none of those. `srid` is the EPSG code that it may carry. */
export function parseGeometry(text: string): (Geometry & { srid?: number }) | null {
  if (HEX_WKB.test(text)) return parseWkb(fromHex(text));
  if (CELL_ID.test(text)) return parseCellId(text);
  try {
    if (GEOJSON.test(text)) {
      const json = asObject(JSON.parse(text));
      return json.coordinates || json.geometries ? json : null;
    }
    const [, srid] = WKT.exec(text) ?? [];
    const geometry = wktToGeoJSON(text.replace(/^SRID=\d+;\s*/i, ''));
    return geometry && { ...geometry, ...(srid && { srid: Number(srid) }) };
  } catch {
    return null;
  }
}
