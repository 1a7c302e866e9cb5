import type { BuildReport, BuildResult } from '../importers/build/types';
import type { TableReport } from '../importers/tables/table-reader';
import { formatCount } from '../words/grammar';
import { skippedInWords } from '../words/importing/rows';
import { type ImportMessage, sayImport } from '../words/importing/say';
import { COMMAND_FORMATTER } from '../words/formatters';
import { print, printJson, tell } from './output';

const inWords = (message: ImportMessage): string => sayImport(message, COMMAND_FORMATTER);

/** Outside scripts read this: add to it, but never rename or remove. */
export function reportJson({
  summary,
  places,
  residents,
  checkins,
  stores,
  tables,
  notices,
}: BuildReport): object {
  return {
    summary: summary.map(inWords),
    places,
    residents,
    checkins,
    stores: stores ?? null,
    tables: tables.map((table) => ({
      ...table,
      skipped: table.skipped.map((each) => skippedInWords(each, COMMAND_FORMATTER)),
    })),
    notices: notices.map((notice) => ({ code: notice.code, message: inWords(notice) })),
  };
}

function describeTable({ name, role, rows, used, columns }: TableReport): string[] {
  const meanings = columns
    .filter(({ meaning }) => !['ignore', 'sum', 'mean'].includes(meaning))
    .map((column) =>
      column.name === column.meaning ? column.name : `${column.name} (${column.meaning})`,
    );
  return [
    `${name}: ${formatCount(used)} of ${formatCount(rows)} rows used as ${role}.`,
    `  Columns: ${meanings.join(', ')}`,
  ];
}

/** The same for people to read, without the warnings. */
export const reportText = ({ tables, summary }: BuildReport): string[] => [
  ...tables.flatMap(describeTable),
  ...summary.map(inWords),
];

export const reportWarnings = ({ tables, notices }: BuildReport): string[] => [
  ...tables.flatMap(({ name, skipped }) =>
    skipped.map((each) => inWords({ code: 'rows-skipped', file: name, skipped: each })),
  ),
  ...notices.map(inWords),
];

/** Tells of a city that has been written to `out`. */
export function printReport(
  { city, report }: BuildResult,
  { out, json }: { out: string; json?: boolean },
): void {
  for (const warning of reportWarnings(report)) tell('Warning', warning);
  const { id, name } = city.meta;
  if (json) printJson({ city: { id, name }, ...reportJson(report) });
  else print([...reportText(report), `Wrote ${name} to ${out}.`]);
}
