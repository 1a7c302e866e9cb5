import { addPlaces } from '../../engine/city/build';
import type { City } from '../../engine/city/types';
import type { Ground } from '../../engine/ground/ground';
import type { Point } from '../../engine/network/types';
import type { RowColumn } from '../../engine/residents/spread-columns';
import type { Settler } from '../../engine/residents/settle';
import { CELL_ID } from '../geometry/grid-cells';
import { excerptOf } from '../input';
import type { ReadingNotice } from '../tables/messages';
import type { TableReader } from '../tables/table-reader';
import { checkCounts } from './check-counts';
import { ColumnValues } from './column-values';
import { type CountRow, type Label, peopleIn } from './count-rows';
import type { Layout } from './layout';
import { ofFinestLevel, withoutParents, withoutTotal } from './levels';
import type { ResidentsNotice } from './messages';
import { readRows } from './read-rows';
import { type RowsRead, withoutRepeats, withPiecesJoined } from './repeats';

/** How many people a file had, and what was noticed in reading it. */
export interface PeopleRead {
  read: number;
  notices: (ResidentsNotice | ReadingNotice)[];
  /** A table's other columns, over the rows that the settler was given as origins. */
  kept?: { peopleColumn?: string; columns: RowColumn[]; people: number[] };
}

function countedOnce(
  { table: { name: file }, guess }: TableReader,
  all: CountRow[],
  labels: Label[],
  ground: Ground,
  read: RowsRead,
): CountRow[] {
  const single = withoutRepeats(file, all, labels, read);
  const areas = withPiecesJoined(
    single.filter(({ polygons }) => polygons),
    labels,
    labels.find(({ column }) => column === guess.column('code')),
  );
  const points = single.filter(({ at }) => at);
  const finest = withoutParents(file, areas, labels, ground);
  if (points.length === 0) return finest;
  return withoutTotal([...finest, ...ofFinestLevel(file, points, labels, read)]);
}

/** Gives the rows that are not in town. */
function settle(reader: TableReader, rows: CountRow[], city: City, settler: Settler): CountRow[] {
  const isCell = CELL_ID.test(reader.guess.column('point')?.values[0] ?? '');
  const outside = rows.filter(
    ({ polygons, people, origin }) =>
      polygons && !(polygons.length > 0 && settler.addArea(polygons, people, { isCell, origin })),
  );
  const points = rows.filter((row): row is CountRow & { at: Point } =>
    Boolean(row.at && 'x' in row.at),
  );
  const beyond = settler.addPoints(points);

  const onRoads = rows.filter(({ at }) => at && !('x' in at));
  const inputs = onRoads.map(({ at, row }) => ({
    id: String(row),
    name: '',
    category: '',
    at: at!,
  }));
  const { city: located, indices, skipped } = addPlaces({ ...city, places: [] }, inputs);
  for (const { input, fault } of skipped)
    reader.reject(onRoads[input].row, { code: 'off-the-roads', cause: fault });
  onRoads.forEach(({ people, origin }, input) => {
    if (indices[input] >= 0) settler.addAt(located.places[indices[input]], people, origin);
  });
  return [...outside, ...beyond];
}

/** Rows with a count, and a point, a polygon, an address or a position on the roads. */
export async function residentsFromTable(
  reader: TableReader,
  layout: Layout,
  city: City,
  settler: Settler,
): Promise<PeopleRead> {
  const { name: file } = reader.table;
  const { counts, labels } = layout;
  const values = new ColumnValues(layout.others);
  const { rows: all, others } = await readRows(
    reader,
    layout,
    values,
    city,
    settler.ground.grid.box,
  );
  const read: RowsRead = new Map();
  const rows = reader.corrections.addUp
    ? all
    : countedOnce(reader, all, labels, settler.ground, read);
  const isKept = new Uint8Array(all.reduce((last, { row }) => Math.max(last, row), 0) + 1);
  for (const { row, parts = [] } of rows) for (const each of [row, ...parts]) isKept[each] = 1;
  for (const { row } of all) if (!isKept[row]) reader.skip(row, { code: 'counted-twice' });
  // The rows that were not held are taken to repeat as the others do.
  const elsewhere = others * (peopleIn(rows) / peopleIn(all) || 1);
  if (!reader.corrections.counts) checkCounts(file, city.network, rows, counts.unit);

  // A column by which rows were chosen, such as the age, says what a row is and measures nothing.
  const kept = values.over(rows).filter(({ name }) => !read.has(name));
  if (kept.length > 0)
    rows.forEach((row, at) => {
      if (row.people > 0 || kept.some(({ amounts }) => amounts[at] !== 0)) row.origin = [at];
    });

  const outside = new Set(settle(reader, rows, city, settler));
  for (const each of rows) {
    const isUsed = each.hasCount || each.origin;
    const code = isUsed ? 'outside-town' : 'no-count';
    if (isUsed && !(outside.has(each) && (each.people > 0 || each.origin))) continue;
    for (const row of [each.row, ...(each.parts ?? [])]) reader.skip(row, { code });
  }

  const notices: PeopleRead['notices'] = [];
  const columns = counts.columns.map(({ name }) => name);
  if (columns.length > 1)
    notices.push({ code: 'parts-added', file, of: 'columns', labels: excerptOf(columns) });
  if (counts.unit !== 'people') notices.push({ code: 'unit-converted', file, unit: counts.unit });
  for (const [column, chosen] of read)
    notices.push({ code: 'rows-chosen', file, column, values: excerptOf([...chosen]) });
  const withheld = rows.filter((row) => row.withheld && !outside.has(row));
  if (withheld.length > 0)
    notices.push({
      code: 'counts-withheld',
      file,
      count: withheld.length,
      text: withheld[0].withheld!,
    });
  const inTown = rows.map((row) => !outside.has(row) && !row.isFar);
  notices.push(...layout.notices, ...values.notices(file, kept, inTown));
  const people = rows.map((row) => row.people);
  const { peopleColumn } = layout;
  return {
    read: peopleIn(rows) + elsewhere,
    notices,
    kept: { peopleColumn, columns: kept, people },
  };
}
