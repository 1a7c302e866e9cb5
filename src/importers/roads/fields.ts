import { type DecimalMark, type InputFile, LIMITS, parseNumber, readText } from '../input';
import type { ReadOptions } from '../input';
import { RoadError, type RoadRowFault } from './messages';

const COMMENT = /^(#|%|\/\/|```)/;

/** Spaces, tabs and semicolons part fields. Commas do only where nothing else does. */
function splitFields(line: string): string[] {
  const fields = line.split(/[\s;]+/);
  const byComma = fields.length === 1 || fields[0].endsWith(',');
  return (byComma ? line.split(/\s*,\s*/) : fields).filter(Boolean);
}

const fieldsOf = (line: string): string[] => (COMMENT.test(line) ? [] : splitFields(line));

/** The fields of the lines at the start of a file, without the last, which may be cut. */
export function headFields(text: string): string[][] {
  const lines = text.split('\n', 200).map((line) => fieldsOf(line.trim()));
  const filled = lines.filter((fields) => fields.length > 0);
  return filled.length > 20 ? filled.slice(0, -1) : filled;
}

/** The row of nodes or edges that is being read. It knows its number, so that a fault can name it. */
export class RoadRow {
  row = 0;
  fields: string[] = [];

  constructor(
    private readonly fileName: string,
    private readonly decimalMark?: DecimalMark | null,
  ) {}

  fail(cause: RoadRowFault): never {
    throw new RoadError({ code: 'bad-road-row', file: this.fileName, row: this.row, cause });
  }

  /** `layout` names the fields, such as "id x y". A `count` of -1 refuses any line. */
  expect(layout: string, count: number): void {
    if (this.fields.length === count) return;
    this.fail({ code: 'other-layout', layout, found: this.fields.join(' ') });
  }

  number(index: number, field: string): number {
    const text = this.fields[index] ?? '';
    // Where nothing settles it, "50,125" is far likelier a decimal than a coordinate in thousands.
    const value = parseNumber(text, this.decimalMark ?? (text.includes(',') ? ',' : '.'));
    if (!(Math.abs(value) < 1e15)) this.fail({ code: 'number-unusable', field, text });
    return value;
  }

  length(index: number): number {
    const length = this.number(index, 'length');
    return length >= 0 ? length : this.fail({ code: 'length-negative', length });
  }
}

/** Visits each line that is neither empty nor a comment. */
export async function forEachLine(
  file: InputFile,
  options: ReadOptions,
  visit: (line: RoadRow) => void,
): Promise<void> {
  const line = new RoadRow(file.name);
  const take = (text: string): void => {
    line.row++;
    line.fields = fieldsOf(text.trim());
    if (line.fields.length > 0) visit(line);
  };
  let pending = '';
  for await (const chunk of readText(file, options)) {
    const texts = chunk.split('\n');
    texts[0] = pending + texts[0];
    pending = texts.pop()!;
    texts.forEach(take);
    if (pending.length > LIMITS.rowCharacters) line.fail({ code: 'next-row-endless' });
  }
  take(pending);
}
