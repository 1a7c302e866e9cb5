// Which rows of a table go with which areas, and which found no partner.
import { excerptOf, type Row } from '../input';
import type { TableReader } from '../tables/table-reader';
import { type CodeColumn, codeIn, comparable, readCodes } from './codes';
import { keysOf, type Match, matchCodes, type Side } from './match-codes';
import { type CodePair, type CodeSample, ResidentsError, type ResidentsNotice } from './messages';

const MOST_NAMED = 10;

export interface Pairing {
  /** The indices of the two columns of codes. */
  areasCode: number;
  tableCode: number;
  /** The table's rows for an area, which may be none. */
  rowsFor(area: Row): Row[];
  notices: ResidentsNotice[];
}

const pairOf = ({ areas, table }: Match): CodePair => ({
  ofAreas: areas.column.name,
  ofTable: table.column.name,
});

function sampleOf(columns: CodeColumn[]): CodeSample | undefined {
  const { column } = columns.find(({ isAutomatic }) => !isAutomatic) ?? columns[0] ?? {};
  return column && { column: column.name, text: column.values[0] ?? '' };
}

/** Tracts of two counties may have one number. The islands of one area have the same in every column. */
function refuseSharedCodes(
  file: string,
  { areas }: Match,
  all: CodeColumn[],
  wanted: Set<string>,
): void {
  const telling = all.filter(({ isAutomatic, isNamed }) => !isAutomatic && isNamed);
  const firstWith = new Map<string, number>();
  keysOf(areas).forEach((key, at) => {
    if (!wanted.has(key)) return;
    const first = firstWith.get(key) ?? at;
    firstWith.set(key, first);
    if (telling.every(({ codes }) => codes[first] === codes[at])) return;
    const { name: column } = areas.column;
    throw new ResidentsError({ code: 'code-repeated', file, column, text: areas.codes[at] });
  });
}

/** Hands `keep` the rows that have a partner, and gives the codes of the others as the file spells them. */
async function sortRows(
  { table }: TableReader,
  { column, prefix }: Side,
  partners: Set<string>,
  keep?: (key: string, row: Row) => void,
): Promise<string[]> {
  const lone = new Set<string>();
  for await (const batch of table.batches())
    for (const row of batch) {
      const text = row.cells[column.index] ?? '';
      const key = comparable(codeIn(text), prefix);
      if (partners.has(key)) keep?.(key, row);
      // Exports that were pasted together repeat their header.
      else if (text !== column.name) lone.add(text);
    }
  return [...lone];
}

export async function pairRows(ofAreas: TableReader, ofTable: TableReader): Promise<Pairing> {
  const [{ name: areas }, { name: file }] = [ofAreas.table, ofTable.table];
  const [inAreas, inTable] = [await readCodes(ofAreas), await readCodes(ofTable)];
  const { best, doubtful } = matchCodes(inAreas, inTable);
  if (!best && doubtful.length > 0) {
    const pairs = new Map(doubtful.map(pairOf).map((pair) => [JSON.stringify(pair), pair]));
    throw new ResidentsError({
      code: 'codes-unclear',
      file,
      areas,
      pairs: [...pairs.values()].slice(0, 4),
    });
  }
  if (!best) {
    const isRounded = inTable.some(({ codes }) =>
      codes.some((code) => /^\d[.,]\d+e\+\d+$/.test(code)),
    );
    const samples = { ofAreas: sampleOf(inAreas), ofTable: sampleOf(inTable) };
    throw new ResidentsError({ code: 'codes-unmatched', file, areas, ...samples, isRounded });
  }
  const [areaKeys, tableKeys] = [best.areas, best.table].map(
    (side) => new Set(keysOf(side).filter(Boolean)),
  );
  refuseSharedCodes(areas, best, inAreas, tableKeys);

  const byKey = new Map<string, Row[]>();
  const loneRows = await sortRows(ofTable, best.table, areaKeys, (key, row) => {
    if (!byKey.get(key)?.push(row)) byKey.set(key, [row]);
  });
  const loneAreas = await sortRows(ofAreas, best.areas, tableKeys);
  const notices: ResidentsNotice[] = [
    { code: 'codes-joined', file, areas, ...pairOf(best), count: best.shared },
  ];
  if (loneRows.length > 0)
    notices.push({
      code: 'rows-without-area',
      file,
      areas,
      codes: excerptOf(loneRows, MOST_NAMED),
    });
  if (loneAreas.length > 0)
    notices.push({
      code: 'areas-without-row',
      file,
      areas,
      codes: excerptOf(loneAreas, MOST_NAMED),
    });
  const [areasCode, tableCode] = [best.areas.column.index, best.table.column.index];
  const rowsFor = ({ cells }: Row): Row[] =>
    byKey.get(comparable(codeIn(cells[areasCode]), best.areas.prefix)) ?? [];
  return { areasCode, tableCode, rowsFor, notices };
}
