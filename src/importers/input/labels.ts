// Overture, Foursquare and their exports nest a name or a category in a record or a list.
import { isObject } from './json';

const MAIN_PARTS = ['primary', 'names', 'freeform', 'main', 'name'];
const QUOTED = String.raw`(?:"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|([^'"{[\s,}\]][^,}\]]*))`;
const MAIN_IN_TEXT = new RegExp(String.raw`['"{ ](?:primary|freeform)['"]?\s*[:=]\s*${QUOTED}`);
const FIRST_IN_TEXT = new RegExp(String.raw`^\[\s*${QUOTED}(?:.*\]|\])$`, 's');
/** How GDAL writes a list as text: "(2:bakery,food)". */
const COUNTED_LIST = /^\(\d+:([^,]*).*\)$/s;

/** The part of a nested value that stands for it, if it has one. */
export function labelOf(value: unknown, depth = 0): string | undefined {
  if (value === null || value === undefined || value instanceof Uint8Array || depth > 4)
    return undefined;
  if (value instanceof Date) return value.toJSON()?.replace('T00:00:00.000Z', '');
  if (!isObject(value)) return String(value).trim();
  if (Array.isArray(value)) return labelOf(value[0], depth + 1);
  const main = MAIN_PARTS.find((part) => Object.hasOwn(value, part));
  return main && (labelOf(value[main], depth + 1) ?? '');
}

/** The same, where a CSV or a Shapefile has it as JSON, or as Python, DuckDB or GDAL print it. */
export function labelIn(text: string): string {
  if (!/^[[{(]/.test(text) || text.length > 20_000) return text;
  const parsed = parseNested(text);
  if (parsed !== text) return labelOf(parsed) ?? '';
  const found = MAIN_IN_TEXT.exec(text) ?? FIRST_IN_TEXT.exec(text) ?? COUNTED_LIST.exec(text);
  const [, double, single, bare] = found ?? [];
  // "[closed] Joe's [sic]" is a name, and "[Dining > Bakery]" is a list.
  if (!found || (bare && text[0] === '[' && !/ > |_/.test(bare))) return text;
  return /^(None|NULL)$/.test(bare) ? '' : (double ?? single ?? bare).replace(/\\(.)/g, '$1');
}

/** A record or a list, also where it is written as JSON in a cell. */
export function parseNested(value: unknown): unknown {
  if (typeof value !== 'string' || !/^(\{\s*"|\[\s*["{\]])/.test(value)) return value;
  try {
    return JSON.parse(value);
  } catch {
    return value;
  }
}
