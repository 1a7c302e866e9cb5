import { InputError } from '../../engine/errors';
import { parseScenario, type Scenario } from '../../engine/scenario/scenario';
import { FIELDS_OF_VERSION_2 } from '../../engine/scenario/migrations';
import { excerptOf, type InputFile, isAmbiguousNumber, isObject, readJson } from '../input';
import { type ReadingNotice, TableError } from './messages';

const CAMEL_CASE =
  'ownPlaces searchAreas keepOut roadKinds maxRent amongShops tagInfluence leansOn'.split(' ');
const KEYWORDS = ['similarity', 'kind', 'roadKinds', 'goal', 'travel'];
const NUMBERS =
  'version influence reach separation top distance rent maxRent variation x y residents population half size elsewhere stores tagInfluence traffic'.split(
    ' ',
  );
/** "1.200" is left as text, and refused, since it could be a thousand or one. */
const isPlainNumber = (text: string): boolean =>
  /^-?\d+(\.\d+)?$/.test(text) && !isAmbiguousNumber(text);
const DEEPEST = 10;

/** The same value with its keys and keywords in the usual letter case, and its numbers unquoted. */
function asUsuallyWritten(value: unknown, key = '', depth = 0): unknown {
  if (typeof value === 'string' && NUMBERS.includes(key) && isPlainNumber(value))
    return Number(value);
  if (typeof value === 'string') return KEYWORDS.includes(key) ? value.trim().toLowerCase() : value;
  if (!isObject(value) || depth > DEEPEST) return value;
  if (Array.isArray(value)) return value.map((item) => asUsuallyWritten(item, key, depth + 1));
  return Object.fromEntries(
    Object.entries(value).map(([written, item]) => {
      const lower = written.trim().toLowerCase();
      const usual = CAMEL_CASE.find((name) => name.toLowerCase() === lower) ?? lower;
      return [usual, asUsuallyWritten(item, usual, depth + 1)];
    }),
  );
}

/** The keys that parsing dropped, such as a misspelt "influense". */
function unknownKeys(given: unknown, kept: unknown, tooNew: string[]): string[] {
  if (!isObject(given) || !isObject(kept)) return [];
  return Object.keys(given).flatMap((key) =>
    Object.hasOwn(kept, key) && !tooNew.includes(key)
      ? unknownKeys(given[key], kept[key], tooNew)
      : [key],
  );
}

/** A scenario file, in any encoding. */
export async function readScenario(
  file: InputFile,
  onNotice?: (notice: ReadingNotice) => void,
): Promise<Scenario> {
  const given = asUsuallyWritten(await readJson(file, { onNotice }));
  try {
    const scenario = parseScenario(given);
    const tooNew = isObject(given) && given.version === 1 ? FIELDS_OF_VERSION_2 : [];
    const unknown = [...new Set(unknownKeys(given, scenario, tooNew))];
    if (unknown.length > 0)
      onNotice?.({ code: 'unknown-settings', file: file.name, keys: excerptOf(unknown) });
    return scenario;
  } catch (error) {
    throw error instanceof InputError
      ? new TableError({ code: 'scenario-invalid', file: file.name, cause: error.fault })
      : error;
  }
}
