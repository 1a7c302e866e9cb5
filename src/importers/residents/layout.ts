// What each column of a table of residents is for.
import { sumOf } from '../tables/columns/counts';
import { candidatesFor } from '../tables/columns/scores';
import { requirePosition } from '../tables/positions/row-locator';
import type { TableReader } from '../tables/table-reader';
import { excerptOf } from '../input';
import { type CountColumns, countColumnsOf } from './count-columns';
import { type Label, labelsOf } from './count-rows';
import { placingOf } from './join';
import { ResidentsError, type ResidentsNotice } from './messages';
import { type OtherColumn, otherColumnsOf } from './other-columns';
import { MEASURES } from './units';

/** A smaller column counts only some of the people. */
const LEAST_OF_PEOPLE = 0.25;

export interface Layout {
  counts: CountColumns;
  /** The name under which the city has the people themselves. */
  peopleColumn?: string;
  labels: Label[];
  others: OtherColumn[];
  notices: ResidentsNotice[];
}

/** Another column may be the people of another year. It is kept either way, so the user is only told. */
function tellOfOtherCounts(reader: TableReader, counts: CountColumns): void {
  const { guess } = reader;
  if (guess.given.has('count')) return;
  const people = counts.columns.reduce((sum, column) => sum + sumOf(column), 0);
  const names = candidatesFor('residents', 'count', guess.unused)
    .filter((column) => sumOf(column) >= LEAST_OF_PEOPLE * people)
    .map(({ name }) => name);
  const [columns, used] = [excerptOf(names), guess.column('count')?.name];
  if (names.length > 0)
    reader.warn({ code: 'columns-passed-over', meaning: 'count', columns, used });
}

/** Gives the columns their meanings, and refuses a table that has no positions or no count. */
export function layoutOf(reader: TableReader): Layout {
  if (placingOf(reader) === 'none' && !reader.guess.has('address'))
    throw new ResidentsError({ code: 'areas-needed', file: reader.table.name });
  requirePosition(reader);
  const counts = countColumnsOf(reader);
  const labels = labelsOf(reader);
  tellOfOtherCounts(reader, counts);
  const { others, notices } = otherColumnsOf(reader, counts);
  reader.warnOfUnusedColumns();
  const isOwn = counts.columns.length === 1 && !MEASURES[counts.unit].isDensity;
  return {
    counts,
    labels,
    others,
    notices,
    peopleColumn: isOwn ? counts.columns[0].name : undefined,
  };
}
