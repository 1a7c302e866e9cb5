import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { readHead } from './bytes';
import { numberRows, type Row } from './delimited';
import type { InputFile } from './file';
import { LIMITS } from './limits';
import { FileError, ImportError } from './messages';
import { isAmbiguousNumber, shownDecimalMark, type DecimalMark } from './values';

interface Sheet {
  name: string;
  rows: Row[];
  /** The mark in numbers that were typed as text. Cells stored as numbers do not show it. */
  decimalMark: DecimalMark | null;
}

const MARK_ROWS = 1000;

/**
 * The workbook's XML, stored without compression. Unpacking it here bounds its size, and keeps the
 * library from starting blob workers, which a strict content security policy forbids.
 */
async function unpacked(file: InputFile): Promise<ArrayBuffer> {
  let total = 0;
  const mostBytes = LIMITS.workbookBytes;
  const tooLarge = new FileError({ code: 'workbook-too-large', file: file.name, mostBytes });
  const bytes = await readHead(file, mostBytes + 1);
  if (bytes.length > mostBytes) throw tooLarge;
  const parts = unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      if (!/\.(xml|rels)$/.test(name)) return false;
      if ((total += originalSize) <= mostBytes) return true;
      throw tooLarge;
    },
  });
  // The format allows "true" for 1, and the library knows only the digit.
  for (const name of Object.keys(parts).filter((path) => path.endsWith('workbook.xml')))
    parts[name] = strToU8(strFromU8(parts[name]).replace(/(?<=date1904=["'])true/, '1'));
  return zipSync(parts, { level: 0 }).buffer as ArrayBuffer;
}

function cellText(cell: unknown): string {
  if (!(cell instanceof Date)) return String(cell ?? '');
  // A workbook's dates have no zone and are stored inexactly, so 09:00 may arrive as 08:59:59.999.
  const rounded = new Date(Math.round(cell.getTime() / 1000) * 1000);
  const [date = '', time = ''] = rounded.toJSON()?.slice(0, 19).split('T') ?? [];
  // A time alone is stored as one on the workbook's first day, and a date alone as its midnight.
  if (date < '1900-01-02' || date === '1904-01-01') return time;
  return time === '00:00:00' ? date : `${date} ${time}`;
}

/** A cell that holds a number, as against one with digits typed as text. */
class StoredNumber {
  constructor(private readonly stored: string) {}

  toString(): string {
    // Long numbers may be ids, and stay as stored. Others lose the noise of their 17th digit.
    const text = Number(this.stored) >= 1e15 ? this.stored : String(Number(this.stored));
    // 1.2340 is the same under either decimal mark, and 1.234 is not.
    return isAmbiguousNumber(text) ? `${text}0` : text;
  }
}

/** Each sheet of an .xlsx workbook that holds anything. */
export async function readSheets(file: InputFile): Promise<Sheet[]> {
  try {
    const sheets = await readWorkbook(await unpacked(file), {
      parseNumber: (stored) => new StoredNumber(stored),
    });
    return sheets
      .map(({ sheet: name, data }) => {
        const texts = data.map((cells) => cells.map(cellText));
        const typed = data
          .slice(0, MARK_ROWS)
          .flatMap((cells) => cells.filter((cell) => typeof cell === 'string'));
        return { name, rows: numberRows(texts, 1), decimalMark: shownDecimalMark(typed) };
      })
      .filter(({ rows }) => rows.length > 0);
  } catch (error) {
    if (error instanceof ImportError) throw error;
    throw new FileError({ code: 'workbook-damaged', file: file.name });
  }
}
