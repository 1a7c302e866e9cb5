import { readHead } from './bytes';
import { checkLimit } from './checks';
import { commonest, delimitedRows, sniffDialect, type Row } from './delimited';
import type { InputFile, ReadOptions } from './file';
import { findHeader, type Header, type HeaderOptions } from './header';
import { FileError, type FileNotice } from './messages';
import { readText, readTextHead } from './text';
import { cleanText, columnKey, shownDecimalMark, type DecimalMark } from './values';

export interface TableOptions extends ReadOptions, HeaderOptions {
  decimalMark?: DecimalMark;
  /** The sheet of a workbook, by name. Default: the longest. */
  sheet?: string;
  /** Whether a file with this `columnKey` as its only column has commas within its cells. */
  holdsCommas?: (key: string) => boolean;
}

export interface Table extends Pick<Header, 'descriptions' | 'titles'> {
  name: string;
  hasHeader: boolean;
  /** Distinct names: those of the header, or "Column 1" and so on. */
  columns: string[];
  /** The first rows of data, up to a thousand. */
  sample: Row[];
  /** Null where nothing in the file settles it. */
  decimalMark: DecimalMark | null;
  /** The sheets of a workbook, with the one that is read first. */
  sheets: string[];
  /** Guesses that the user should check. Reading the rows may add more. */
  notices: FileNotice[];
  /** Every row of data, in batches. A row may have fewer or more cells than there are columns. */
  batches(): AsyncGenerator<Row[], void>;
}

interface Source {
  rows(onProgress?: ReadOptions['onProgress']): AsyncIterable<Row[]> | Row[][];
  usualMark: DecimalMark | null;
  sheets: string[];
}

/** A separator that no text holds. */
const ONE_COLUMN = { separator: '\x1f', unquoted: false };
const SAMPLE_ROWS = 1000;
const TOTAL = /^((grand |sub)?totals?|sum|summe|gesamt|итого):?$/i;

async function openWorkbook(file: InputFile, wanted?: string): Promise<Source> {
  const { readSheets } = await import('./excel');
  const sheets = (await readSheets(file)).sort((a, b) => b.rows.length - a.rows.length);
  const chosen = sheets.find(({ name }) => !wanted || name.toLowerCase() === wanted.toLowerCase());
  if (wanted && !chosen) {
    const names = sheets.map(({ name }) => name);
    throw new FileError({ code: 'sheet-missing', file: file.name, sheet: wanted, sheets: names });
  }
  const names = chosen ? [...new Set([chosen, ...sheets])].map(({ name }) => name) : [];
  return {
    rows: () => [chosen?.rows ?? []],
    usualMark: chosen?.decimalMark ?? null,
    sheets: names,
  };
}

async function openSource(file: InputFile, options: TableOptions): Promise<Source> {
  const [a, b, c] = await readHead(file, 3);
  if (a === 0x50 && b === 0x4b && c === 3) return openWorkbook(file, options.sheet);
  // A file that is not text starts with control codes, and no code page would mend it.
  const start = await readTextHead(file, 100, { encoding: options.encoding ?? 'latin1' });
  if (/[^\s -\uffff]/.test(start.replace(/\p{Cc}\[/gu, '').slice(0, 10)))
    throw new FileError({ code: 'not-a-table', file: file.name });
  const head = await readTextHead(file, 50_000, { encoding: options.encoding });
  const [first, second = ''] = head.trimStart().split('\n', 2);
  const isOneColumn =
    !/[,;|\t]/.test(first) && /\d/.test(second) && options.holdsCommas?.(columnKey(first));
  const dialect = isOneColumn ? ONE_COLUMN : sniffDialect(head);
  return {
    rows: (onProgress) =>
      delimitedRows(file.name, readText(file, { ...options, onProgress }), dialect),
    usualMark: dialect.separator[0] === ',' ? '.' : null,
    sheets: [],
  };
}

function nameColumns(header: string[] | null, sample: Row[]): string[] {
  const lastFilled = (cells: string[]): number => cells.findLastIndex(Boolean) + 1;
  // Cells beyond a header are a fault of their row, unless the header leaves room for them.
  const room = header?.length ?? commonest(sample.map(({ cells }) => cells.length));
  const used = Math.max(lastFilled(header ?? []), ...sample.map(({ cells }) => lastFilled(cells)));
  const names = new Set<string>();
  for (let column = 0; column < Math.min(room, used); column++) {
    let name = cleanText(header?.[column] ?? '') || `Column ${column + 1}`;
    while (names.has(name)) name += ` (${column + 1})`;
    names.add(name);
  }
  return [...names];
}

/** Opens a CSV, TSV or Excel file, however it was saved. Only its start is read until `batches`. */
export async function readTable(file: InputFile, options: TableOptions = {}): Promise<Table> {
  const notices: FileNotice[] = [];
  const source = await openSource(file, options);
  let top: Row[] = [];
  for await (const batch of source.rows()) {
    top = top.concat(batch.slice(0, SAMPLE_ROWS - top.length));
    for (const { cells } of batch) checkLimit(file.name, cells.length, 'columns');
    if (top.length === SAMPLE_ROWS) break;
  }
  if (top.length === 0) throw new FileError({ code: 'file-empty', file: file.name });
  if (source.sheets.length > 1 && !options.sheet) {
    notices.push({ code: 'sheet-guessed', file: file.name, sheet: source.sheets[0] });
  }

  const { names, descriptions, titles, firstData } = findHeader(top, options);
  const isTotal = (row: Row): boolean => TOTAL.test(row.cells.find(Boolean)!);
  const sample = top.slice(firstData, top.length > 2 && isTotal(top.at(-1)!) ? -1 : undefined);
  const firstNumber = top[firstData]?.number ?? Infinity;
  const shownMark =
    source.sheets.length > 0 ? null : shownDecimalMark(sample.flatMap((row) => row.cells));
  return {
    name: file.name,
    hasHeader: names !== null,
    columns: nameColumns(names, sample),
    descriptions,
    titles,
    sample,
    decimalMark: options.decimalMark ?? shownMark ?? source.usualMark,
    sheets: source.sheets,
    notices,
    async *batches() {
      // The latest row waits for the next, since a last row of totals is not data.
      let latest: Row | undefined;
      for await (const batch of source.rows(options.onProgress)) {
        const rows = batch.filter((row) => row.number >= firstNumber);
        if (latest) rows.unshift(latest);
        latest = rows.pop();
        yield rows;
      }
      if (!latest) return;
      if (latest.number === firstNumber || !isTotal(latest)) return yield [latest];
      // The rows may be read more than once.
      if (notices.some(({ code }) => code === 'totals-row')) return;
      notices.push({ code: 'totals-row', file: file.name, row: latest.number });
    },
  };
}
