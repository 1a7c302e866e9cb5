import { readLabelled } from '../../../engine/addresses/coordinates';
import type { Point } from '../../../engine/network/types';
import { centreOf } from '../../geometry/shapes';
import { looksLikeGeometry, parseGeometry } from '../../geometry/geometry-text';
import { parseNumber } from '../../input';

const SEXAGESIMAL =
  /^([NSEW-])?\s*(\d{1,3}(?:[.,]\d+)?)\s*[°º]?(?:\s*(\d\d?(?:[.,]\d+)?)\s*['′’](?:\s*(\d\d?(?:[.,]\d+)?)\s*(?:["″”]|''))?)?\s*([NSEW])?$/i;
const WKT_POINT =
  /^(?:SRID=\d+;)?\s*(?:MULTI)?POINT\s*Z?M?\s*\(+\s*([^\s(),]+)\s+([^\s(),]+)[^(),]*\)+$/i;
const LONGEST_POINT = 200;

/** Degrees as a number, or as 34°36'13"S. No angle has thousands, so "34,603" is a decimal. */
export function parseDegrees(text: string): number {
  const value = parseNumber(text.replace(',', '.'));
  const match = Number.isNaN(value) && text.length < LONGEST_POINT && SEXAGESIMAL.exec(text);
  if (!match) return value;
  const [degrees, minutes, seconds] = match.slice(2, 5).map((part = '0') => parseDegrees(part));
  if (minutes >= 60 || seconds >= 60) return NaN;
  const sign = /[SW-]/i.test(match[5] ?? match[1] ?? '') ? -1 : 1;
  return sign * (degrees + minutes / 60 + seconds / 3600);
}

function splitPair(text: string): string[] {
  const bare = text.replace(/^[([]\s*|\s*[)\]]$/g, '');
  const splits = [/\s*;\s*/, /,\s+/, /\s+/, /,/].map((separator) => bare.split(separator));
  const parts = bare.split(',');
  const withDecimalCommas = parts.length === 4 && /^[-\d,]+$/.test(bare);
  if (withDecimalCommas) return [parts.slice(0, 2).join('.'), parts.slice(2).join('.')];
  return splits.find(({ length }) => length === 2) ?? [];
}

/** The middle of a geometry, or a pair in one cell: "lat, lon" where it can be degrees, and otherwise "x, y". */
export function parsePoint(text: string, geographic: boolean): Point | null {
  const wkt = text.length > LONGEST_POINT ? null : WKT_POINT.exec(text);
  const labelled = !wkt && readLabelled(text);
  if (labelled) return labelled;
  const geometry = !wkt && /^[\p{L}{\\]|^0[01x]|^\d+k?m/u.test(text) && parseGeometry(text);
  if (geometry) return centreOf(geometry);
  if (text.length > LONGEST_POINT) return null;
  const [first, second] = (wkt?.slice(1) ?? splitPair(text)).map(parseDegrees);
  if (!Number.isFinite(first) || !Number.isFinite(second)) return null;
  return wkt || !geographic ? { x: first, y: second } : { x: second, y: first };
}

/** Whether a cell can only be a position, unlike "12,5" or "1 200". */
export const looksLikePoint = (text: string): boolean =>
  looksLikeGeometry(text) ||
  // A link may be to the middle of a view, and not to the place.
  (!text.includes('://') &&
    parsePoint(text, true) !== null &&
    /point|[.,]\d{2}.*[.,]\d{2}.*(?<!,\d{3})$|°.*°/i.test(text) &&
    Number.isNaN(parseNumber(text)));

export const isDegrees = ({ x, y }: Point): boolean => Math.abs(x) <= 180 && Math.abs(y) <= 90;

export const swapped = ({ x, y }: Point): Point => ({ x: y, y: x });
export const couldBeDegrees = (point: Point): boolean =>
  isDegrees(point) || isDegrees(swapped(point));
export const mostlyDegrees = (points: Point[]): boolean =>
  points.filter(couldBeDegrees).length * 2 >= points.length;
