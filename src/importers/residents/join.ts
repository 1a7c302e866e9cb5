// A census comes as a table of counts and a file of areas. Joined, they are read as one table.
import { isAmbiguousNumber, type Row } from '../input';
import type { AnyTable } from '../tables/features';
import { TableReader } from '../tables/table-reader';
import { type Corrections, type Meaning, POSITIONS } from '../tables/types';
import { countColumnsOf } from './count-columns';
import { ResidentsError, type ResidentsNotice } from './messages';
import { type Pairing, pairRows } from './pairing';

const SAMPLE_ROWS = 1000;
const COORDINATES: (Meaning | undefined)[] = ['lat', 'lon', 'x', 'y', 'point'];
const NOT_A_POSITION: (Meaning | undefined)[] = [
  undefined,
  'count',
  'sum',
  'mean',
  'code',
  'ignore',
];

/** How a file says where its rows are: by outlines, by points, or not at all. */
export type Placing = 'areas' | 'points' | 'none';

export function placingOf({ table, guess }: Pick<TableReader, 'table' | 'guess'>): Placing {
  const cell = guess.column('point')?.values[0] ?? '';
  if (table.features?.shape === 'polygons' || /polygon/i.test(cell.slice(0, 30))) return 'areas';
  return guess.has(...POSITIONS) ? 'points' : 'none';
}

/** What the user said of a file's columns, by their names. */
const givenIn = ({ guess, corrections }: TableReader): [string, Meaning][] =>
  Object.entries(corrections.columns ?? {}).map(([name, meaning]) => [
    guess.find(name).name,
    meaning,
  ]);

/** The areas give the positions, and the table wins any other name that both have. */
function chooseColumns(areas: TableReader, table: TableReader, pairing: Pairing): number[][] {
  const isPosition = ({ meanings }: TableReader, index: number): boolean =>
    !NOT_A_POSITION.includes(meanings[index]);
  const { columns: own } = areas.table;
  const isKept = (index: number): boolean =>
    index === pairing.areasCode ||
    isPosition(areas, index) ||
    (areas.meanings[index] === 'count' && areas.guess.given.has('count'));
  const ofTable = [...table.table.columns.keys()].filter((index) => {
    const twin = own.indexOf(table.table.columns[index]);
    // Two columns of small numbers may only have looked like a position.
    const isSure = table.guess.inferred.get(table.guess.columns[index]) !== 'unsure';
    const isPlace = isSure && COORDINATES.includes(table.meanings[index]);
    return index !== pairing.tableCode && !isPlace && !(twin >= 0 && isKept(twin));
  });
  const taken = new Set(ofTable.map((index) => table.table.columns[index]));
  return [[...own.keys()].filter((index) => !taken.has(own[index])), ofTable];
}

/** The rows have the numbers that they have in `lead`. Areas with no row stay only if it is they. */
async function joinedReader(
  [areas, table]: TableReader[],
  pairing: Pairing,
  lead: TableReader,
): Promise<TableReader> {
  const [ofAreas, ofTable] = chooseColumns(areas, table, pairing);
  const { decimalMark: ownMark, features } = areas.table;
  // A further zero keeps the areas' 1.234 a decimal, whatever mark the table has.
  const plain = (cell = ''): string =>
    ownMark && cell.includes(ownMark) && isAmbiguousNumber(cell) && features ? `${cell}0` : cell;
  const join = (area: Row, row?: Row): Row => ({
    ...area,
    number: lead === table ? row!.number : area.number,
    cells: [
      ...ofAreas.map((index) => plain(area.cells[index])),
      ...ofTable.map((index) => row?.cells[index] ?? ''),
      // A row with too many cells stays as faulty as it was.
      ...(row?.cells.slice(table.table.columns.length) ?? []),
    ],
  });
  async function* batches(keepsLone = lead === areas): AsyncGenerator<Row[], void> {
    for await (const batch of areas.table.batches())
      yield batch.flatMap((area) => {
        const rows = pairing.rowsFor(area);
        return rows.length === 0 && keepsLone ? [join(area)] : rows.map((row) => join(area, row));
      });
  }
  const sample: Row[] = [];
  for await (const batch of batches(false))
    if (sample.push(...batch.slice(0, SAMPLE_ROWS - sample.length)) >= SAMPLE_ROWS) break;

  const both = (pick: (from: AnyTable) => string[] | undefined): string[] => [
    ...ofAreas.map((index) => pick(areas.table)?.[index] ?? ''),
    ...ofTable.map((index) => pick(table.table)?.[index] ?? ''),
  ];
  const columns = both((from) => from.columns);
  const joined: AnyTable = {
    ...table.table,
    name: lead.table.name,
    hasHeader: true,
    columns,
    descriptions: both((from) => from.descriptions),
    features,
    rowKind: lead.table.features ? 'feature' : 'row',
    groups: undefined,
    passedOver: undefined,
    notices: [...areas.table.notices, ...table.table.notices].filter(
      ({ code }) => code !== 'column-guessed',
    ),
    sample,
    batches,
  };
  const meanings = [...givenIn(areas), ...givenIn(table)].filter(
    ([name, meaning]) => columns.includes(name) && meaning !== 'code',
  );
  const [first, second] = [areas.corrections, table.corrections];
  const corrections: Corrections = {
    ...first,
    columns: { ...Object.fromEntries(meanings), [areas.table.columns[pairing.areasCode]]: 'code' },
    rows: { ...first.rows, ...second.rows },
    counts: second.counts ?? first.counts,
    addUp: second.addUp || first.addUp,
    decimalMark: second.decimalMark ?? first.decimalMark,
  };
  return new TableReader(joined, 'residents', corrections);
}

export interface Joined {
  /** It has the name and the row numbers of the file that counts the people. */
  reader: TableReader;
  /** The column of codes in each of the files, in their order. */
  codes: string[];
  notices: ResidentsNotice[];
}

/** Joins two files, in either order, by the codes of their areas. */
export async function joinFiles(first: TableReader, second: TableReader): Promise<Joined> {
  const rankOf = (reader: TableReader): number =>
    ['none', 'points', 'areas'].indexOf(placingOf(reader));
  if (rankOf(first) === rankOf(second)) {
    const code = rankOf(first) === 0 ? 'neither-has-areas' : 'both-have-areas';
    throw new ResidentsError({ code, file: second.table.name, other: first.table.name });
  }
  const [areas, table] = [first, second].sort((a, b) => rankOf(b) - rankOf(a));
  const pairing = await pairRows(areas, table);
  const trial = await joinedReader([areas, table], pairing, table);
  const [{ index }] = countColumnsOf(trial).columns;
  const lead = index < chooseColumns(areas, table, pairing)[0].length ? areas : table;
  const codeOf = (reader: TableReader): string =>
    reader.table.columns[reader === areas ? pairing.areasCode : pairing.tableCode];
  return {
    reader: await joinedReader([areas, table], pairing, lead),
    codes: [first, second].map(codeOf),
    notices: pairing.notices,
  };
}
