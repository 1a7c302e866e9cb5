import { isObject } from './json';
import { FileError, type FileFault, type Origin } from './messages';

export type JsonObject = Record<string, unknown>;

/** The value itself if it is an object, and otherwise an empty one. */
export const asObject = (value: unknown): JsonObject => (isObject(value) ? value : {});

export const asArray = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** NaN for anything but a number, or one written as text. */
export const asNumber = (value: unknown): number =>
  typeof value === 'number' || (typeof value === 'string' && value.trim()) ? Number(value) : NaN;

/** The most text to hold at once: one item, or all that stands around the list. */
export const MOST_CHARACTERS = 64_000_000;
const [QUOTE, COMMA, BACKSLASH] = [34, 44, 92];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [91, 93, 123, 125];

/**
 * Reads a JSON object that has one huge list under `key`. It converts and yields the list's items as
 * they arrive, and returns the rest of the object. Only the nesting is followed here; JSON.parse does
 * all the parsing, a chunk's worth of items at a time. That takes about a quarter of the time of
 * @streamparser/json, which makes every token in JavaScript.
 */
export async function* jsonListItems<Item>(
  { origin, chunks }: { origin: Origin; chunks: AsyncIterable<string> },
  key: string,
  convert: (item: JsonObject, number: number) => Item,
): AsyncGenerator<Item[], JsonObject> {
  const endsWithKey = new RegExp(`"${key}"\\s*:\\s*\\[$`);
  // `around` is the text outside the list, and `pending` is what earlier chunks left unparsed.
  let [around, pending] = ['', ''];
  let [depth, count] = [0, 0];
  let [inList, inString, escaped] = [false, false, false];

  const parse = (text: string, fault: FileFault): unknown => {
    try {
      return JSON.parse(text);
    } catch {
      throw new FileError(fault);
    }
  };
  const flush = (text: string): Item[] => {
    const fault = { code: 'json-invalid-in-list', origin, list: key, after: count } as const;
    const items = asArray(parse(`[${pending}${text}]`, fault));
    pending = '';
    return items.map((item) => convert(asObject(item), ++count));
  };

  for await (const chunk of chunks) {
    let start = 0;
    let lastComma = -1;
    for (let at = 0; at < chunk.length; at++) {
      const code = chunk.charCodeAt(at);
      if (inString) {
        if (escaped) escaped = false;
        else if (code === BACKSLASH) escaped = true;
        else if (code === QUOTE) inString = false;
      } else if (code === QUOTE) inString = true;
      else if (code === COMMA) {
        // Depth 1 is the object and 2 is its list, so this comma ends a whole item.
        if (inList && depth === 2) lastComma = at;
      } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
        if (++depth !== 2) continue;
        const opening = chunk.slice(start, at + 1);
        // The key may have begun in an earlier chunk.
        inList = endsWithKey.test((pending + opening).slice(-200));
        around += pending + opening;
        [pending, start] = ['', at + 1];
      } else if ((code === CLOSE_LIST || code === CLOSE_OBJECT) && --depth === 1 && inList) {
        yield flush(chunk.slice(start, at));
        [inList, start] = [false, at];
      }
    }
    if (inList && lastComma >= start) {
      yield flush(chunk.slice(start, lastComma));
      start = lastComma + 1;
    }
    pending += chunk.slice(start);
    if (around.length + pending.length > MOST_CHARACTERS) {
      throw new FileError({ code: 'json-part-too-large', origin });
    }
  }
  if (depth > 0 || inString) {
    throw new FileError({ code: 'json-cut-short', origin });
  }
  return asObject(
    parse(around + pending, { code: 'json-invalid-outside-list', origin, list: key }),
  );
}

/** The same, for a caller that only visits each item. */
export async function streamJsonList(
  ...given: Parameters<typeof jsonListItems>
): Promise<JsonObject> {
  for (const items = jsonListItems(...given); ;) {
    const { done, value } = await items.next();
    if (done) return value;
  }
}
