import type { Progress } from '../engine/messages';
import type { ImportStage } from '../importers/build/messages';
import { cleanText } from '../importers/input';
import { sayImport } from '../words/importing/say';
import { COMMAND_FORMATTER } from '../words/formatters';

const CLEAR_LINE = '\r\u001b[K';

/** Names come from files, and must not reach the terminal as control codes. */
const printable = (line: string): string => line.replace(/\p{Cc}/gu, ' ');

let results: NodeJS.WritableStream = process.stdout;

export function sendResultsTo(stream: NodeJS.WritableStream): void {
  results = stream;
}

export function printText(text: string): void {
  results.write(text);
}

export function print(lines: string[]): void {
  printText(lines.map((line) => `${printable(line)}\n`).join(''));
}

export function printJson(value: unknown): void {
  printText(`${JSON.stringify(value, null, 2)}\n`);
}

export function tell(kind: 'Note' | 'Warning' | 'Error', message: string): void {
  process.stderr.write(`${kind}: ${printable(message)}\n`);
}

/** Shows progress on one line of a terminal, and clears it. A log gets none, so an error stands alone. */
export async function withProgress<Result>(
  work: (onProgress: Progress<ImportStage>) => Promise<Result>,
): Promise<Result> {
  if (!process.stderr.isTTY) return work(() => {});
  let shown = '';
  try {
    return await work((stage, fraction) => {
      const name = printable(sayImport(stage, COMMAND_FORMATTER));
      const line = `${name.slice(0, (process.stderr.columns || 80) - 6)} ${Math.floor(fraction * 100)}%`;
      if (line !== shown) process.stderr.write(CLEAR_LINE + (shown = line));
    });
  } finally {
    process.stderr.write(CLEAR_LINE);
  }
}

/** Rows under their headings. A column of figures is aligned to the right. */
export function formatTable(headings: string[], rows: string[][]): string[] {
  const cells = [headings, ...rows].map((row) => row.map(cleanText));
  const columns = headings.map((_, column) => ({
    width: cells.reduce((widest, row) => Math.max(widest, Math.min(row[column].length, 60)), 0),
    figures: rows.every((row) => /^([-+]?[\d,.]+( m|%)?)?$/.test(row[column])),
  }));
  return cells.map((row) =>
    row
      .map((cell, column) =>
        cell[columns[column].figures ? 'padStart' : 'padEnd'](columns[column].width),
      )
      .join('  ')
      .trimEnd(),
  );
}

export const formatCoordinate = (value: number): string => String(Number(value.toFixed(6)));
