import type { City } from '../../../engine/city/types';
import { writeRecords } from '../../features/export/formats';
import { USUAL_DISCLOSURE } from '../../shared/findings/disclosure';
import { fileName, scenarioName } from '../../shared/scenario/names';
import { download } from '../../shared/ui/download';
import type { Cell } from './cells';
import { answerOf, discloseSummary, type Summary } from './summary';

const textOf = ({ text, details = [] }: Cell): string => [text, ...details].join('\n');

/** The page's rows in its own words. The tables of Plan have the numbers. */
export function writeSpreadsheet(city: City, summary: Summary, sales = false): string {
  const { pair, results, inputs } = discloseSummary(summary, { ...USUAL_DISCLOSURE, sales });
  const record = (section: string, row: string, [a, b]: string[]): Record<string, string> => ({
    section,
    row,
    a,
    b,
  });
  const records = [
    record(
      'Scenarios',
      'Name',
      pair.map(({ scenario }) => scenarioName(scenario)),
    ),
    record('Scenarios', 'Answer', pair.map(answerOf)),
    ...[results, inputs].flatMap(({ title, rows, note }) => [
      ...rows.map(({ label, cells }) => record(title, label, cells.map(textOf))),
      ...(note && rows.length > 0 ? [record(title, 'Note', [note, ''])] : []),
    ]),
  ];
  return writeRecords(records, city);
}

export function saveSpreadsheet(city: City, summary: Summary, sales: boolean): void {
  const name = fileName(summary.pair[0].scenario, `-comparison${sales ? '-with-sales' : ''}.csv`);
  download(name, new Blob([writeSpreadsheet(city, summary, sales)], { type: 'text/csv' }));
}
