// How the formats of text are told apart. Each test looks only at the start of a file.
import { fileExtension, type InputFile, isNumber, readHead, readTextHead } from '../input';
import { readSyntax, RECORD_MARK, startsAsJson } from '../input/json';
import { orElse } from '../input/messages';
import { headFields } from '../roads/fields';
import { GraphTable } from '../roads/graph-table';

const HEAD_CHARACTERS = 16_000;
const JSON_CHARACTERS = 1_000_000;

/** The start of a file, after unpacking. */
export interface Head {
  file: InputFile;
  /** As the user stated it. */
  encoding?: string;
  /** Empty where the file is not text in that encoding. */
  text: string;
  /** Its letters may be wrong, but its brackets and tags are right in any encoding. */
  syntax: string;
  /** A longer stretch of `syntax`, or empty where the file is not JSON. */
  json: string;
}

export type Sign = (head: Head) => boolean | Promise<boolean>;

export async function headOf(file: InputFile, encoding?: string): Promise<Head> {
  // Reading further than the text lets a damaged gzip be reported here, as what it is.
  await readHead(file, HEAD_CHARACTERS * 8);
  const text = await readTextHead(file, HEAD_CHARACTERS, { encoding }).catch(orElse(''));
  const syntax = await readSyntax(file, 4096).catch(orElse(''));
  const json = startsAsJson(syntax) ? await readSyntax(file, JSON_CHARACTERS) : '';
  return { file, encoding, text: text.slice(0, HEAD_CHARACTERS), syntax, json };
}

export const hasTag = (xml: string, tag: RegExp): boolean => /^\s*</.test(xml) && tag.test(xml);

export const hasKey = (json: string, key: RegExp): boolean =>
  /^[ \t]*\{/m.test(json) && key.test(json);

export const isScenario: Sign = ({ json }) =>
  !/"(features|elements)"/.test(json) && /"(positive|negative|reference|version)"\s*:/i.test(json);

export const isJsonLines: Sign = ({ file, syntax, json }) => {
  if (syntax.trimStart().startsWith(RECORD_MARK)) return true;
  const text = json.replace(/^(```|\/\/).*/gm, '').trimStart();
  // In one JSON value, no object starts a line right after another has ended one.
  if (/\}[ \t]*\n\s*\{/.test(text) && /^\{.*\}[ \t]*\n/.test(text)) return true;
  const isOneLine = !/\n\s*\S/.test(text) && text.startsWith('{');
  return isOneLine && /^((geo)?json[ls]|ndjson|geojsonseq)$/.test(fileExtension(file.name));
};

/** By the "p" line that names its problem, or else by the letter that starts each line. */
export const isDimacs =
  (problem: string, letter: string): Sign =>
  ({ text }) => {
    const rows = headFields(text.toLowerCase()).filter(([first]) => first !== 'c');
    if (rows[0]?.[0] === 'p') return rows[0][1] === problem;
    return rows.length > 0 && rows.every((row) => row[0] === letter && row.length === 4);
  };

/** Most lines have `count` fields, of which the last `numbers` are numbers. */
export const hasFields =
  (count: number, numbers: number): Sign =>
  ({ text }) => {
    const rows = headFields(text);
    const fitting = rows.filter(
      (row) => row.length === count && row.slice(-numbers).every(isNumber),
    );
    return fitting.length > 0 && fitting.length * 2 >= rows.length;
  };

export const isTableWhere =
  (test: (table: GraphTable) => boolean): Sign =>
  ({ file, encoding }) =>
    GraphTable.open(file, { encoding }).then(test, orElse(false));
