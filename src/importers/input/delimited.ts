import Papa from 'papaparse';
import type { JsonObject } from './json-stream';
import { LIMITS } from './limits';
import { FileError } from './messages';

/** A row that is not empty. Its cells are trimmed, and `number` counts from 1 as a spreadsheet does. */
export interface Row {
  number: number;
  cells: string[];
  /** Only a feature has one. */
  geometry?: JsonObject | null;
}

export interface Dialect {
  separator: string;
  /** Quotation marks are ordinary characters, as in most tab-separated dumps. */
  unquoted: boolean;
}

/** With its space, a separator lets `a, "b, c"` be read as two cells. */
const SEPARATORS = ['\t', ';', ',', '|', ', ', '; '];

function parse(text: string, dialect: Dialect, more: boolean): Papa.ParseResult<string[]> {
  const fastMode = dialect.unquoted || undefined;
  const parser = new Papa.Parser({ delimiter: dialect.separator, newline: '\n', fastMode });
  return parser.parse(text, 0, more);
}

/** The commonest value, and on a tie the largest. */
export function commonest(values: number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/**
 * The separator that cuts the most rows into the same number of cells. Papa's own guess is
 * misled by a title, and by decimal commas: it cuts "-34,60;-58,38" into three cells.
 */
export function sniffDialect(head: string): Dialect {
  const declared = /^"?sep=(.)"?\n/i.exec(head)?.[1];
  const text = head.slice(0, 50_000);
  const trials = (declared ? [declared] : SEPARATORS).map((separator) => {
    const { data, errors } = parse(text, { separator, unquoted: false }, false);
    const unquoted = separator === '\t' && errors.some(({ code }) => code === 'InvalidQuotes');
    const rows = unquoted ? parse(text, { separator, unquoted }, false).data : data;
    const widths = rows.map((cells) => cells.length).filter((width) => width > 1);
    const width = commonest(widths);
    // A comma also turns up inside cells, so it has to do clearly better than a tab or semicolon.
    const weight = separator[0] === ',' ? 0.8 : 1;
    return { separator, unquoted, fit: weight * widths.filter((each) => each === width).length };
  });
  const best = trials.reduce((a, b) => (b.fit > a.fit ? b : a));
  return { separator: best.fit > 0 ? best.separator : ',', unquoted: best.unquoted };
}

/** Trims cells in place, and leaves out rows that hold nothing. */
export function numberRows(data: string[][], firstNumber: number): Row[] {
  const rows: Row[] = [];
  data.forEach((cells, index) => {
    let filled = false;
    for (let column = 0; column < cells.length; column++) {
      if ((cells[column] = cells[column].trim())) filled = true;
    }
    if (filled && !cells[0].startsWith('```')) rows.push({ number: firstNumber + index, cells });
  });
  return rows;
}

/** The rows of separated text, in batches. */
export async function* delimitedRows(
  name: string,
  chunks: AsyncIterable<string>,
  dialect: Dialect,
): AsyncGenerator<Row[], void> {
  let pending = '';
  let number = 1;
  const take = (more: boolean): Row[] => {
    const { data, errors, meta } = parse(pending, dialect, more);
    // An error in the unfinished last row may be mended by the next chunk.
    const fault = errors.find(({ row = 0 }) => row < data.length);
    if (fault) {
      throw new FileError({ code: 'quote-unclosed', file: name, row: number + (fault.row ?? 0) });
    }
    pending = pending.slice(meta.cursor);
    number += data.length;
    return numberRows(data, number - data.length);
  };
  for await (const text of chunks) {
    pending += text;
    if (text.includes('\n')) yield take(true);
    if (pending.length <= LIMITS.rowCharacters) continue;
    throw new FileError({
      code: 'row-too-long',
      file: name,
      row: number,
      most: LIMITS.rowCharacters,
    });
  }
  yield take(false);
}
