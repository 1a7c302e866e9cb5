import { InputError } from '../../engine/errors';
import { listNames, type Notice } from '../../engine/notice';
import { parseScenario, type Scenario } from '../../engine/plan/scenario';
import { explain } from '../../words/say';
import { COMMAND_VOICE } from '../../words/voices';
import { isAmbiguousNumber, isObject, quoted, readJson, type InputFile } from '../input';

const CAMEL_CASE = ['ownPlaces', 'searchAreas', 'keepOut', 'roadKinds', 'maxRent'];
const KEYWORDS = ['similarity', 'kind', 'roadKinds'];
const NUMBERS = 'version influence reach separation top distance rent maxRent variation x y'.split(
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
function unknownKeys(given: unknown, kept: unknown): string[] {
  if (!isObject(given) || !isObject(kept)) return [];
  return Object.keys(given).flatMap((key) =>
    Object.hasOwn(kept, key) ? unknownKeys(given[key], kept[key]) : [key],
  );
}

/** A scenario file, in any encoding. */
export async function readScenario(
  file: InputFile,
  onNotice?: (notice: Notice) => void,
): Promise<Scenario> {
  const given = asUsuallyWritten(await readJson(file, { onNotice }));
  try {
    const scenario = parseScenario(given);
    const unknown = [...new Set(unknownKeys(given, scenario))].map(quoted);
    const message = `${file.name}: settings that are not known were ignored: ${listNames(unknown)}.`;
    if (unknown.length > 0) onNotice?.({ code: 'unknown-settings', message });
    return scenario;
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`${file.name}: ${explain(error, COMMAND_VOICE)}`)
      : error;
  }
}
