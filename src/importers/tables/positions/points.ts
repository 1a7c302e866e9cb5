import type { Point } from '../../../engine/network/types';
import type { Row } from '../../input';
import { couldBeDegrees, parseDegrees, parsePoint } from '../cells/coordinates';
import { RowError } from '../messages';
import type { Extent } from './extent';
import type { TableReader } from '../table-reader';
import { conversionFor } from './to-degrees';
import type { Meaning } from '../types';

export interface PointReader {
  /** Whether the file calls its coordinates degrees. */
  inDegrees: boolean;
  /** Null where the row has no position. */
  read(row: Row): Point | null;
}

/** Reads each row's coordinates from whichever columns hold them. Null if none do. */
export function pointReader(reader: TableReader, geographic: boolean): PointReader | null {
  const pairs: Meaning[][] = [
    ['lon', 'lat'],
    ['x', 'y'],
  ];
  const pair = (geographic ? pairs : pairs.reverse())
    .map((meanings) => meanings.map((meaning) => reader.column(meaning)))
    .find((columns) => !columns.includes(-1));
  if (!pair) return cellReader(reader, geographic);

  const inDegrees = reader.meanings[pair[0]] === 'lon';
  const coordinate = (row: Row, column: number): number => {
    const text = reader.cell(row, column);
    const degrees = text && (geographic || inDegrees) ? parseDegrees(text) : NaN;
    return Number.isNaN(degrees) ? reader.number(text, column) : degrees;
  };
  return {
    inDegrees,
    read(row) {
      const [x, y] = [coordinate(row, pair[0]), coordinate(row, pair[1])];
      if (Number.isNaN(x + y)) return null;
      if (inDegrees || couldBeDegrees({ x, y })) return { x, y };
      // These are projected, so the comma in "205,200" may mark thousands and not decimals.
      const [east, north] = pair.map((column) => reader.number(reader.cell(row, column), column));
      return { x: east, y: north };
    },
  };
}

/** The first rows that have a position. A faulty one is reported later, when all rows are read. */
export function samplePoints(reader: TableReader, points: PointReader): [Row, Point][] {
  return reader.table.sample.flatMap((row): [Row, Point][] => {
    try {
      const point = points.read(row);
      return point ? [[row, point]] : [];
    } catch (error) {
      if (error instanceof RowError) return [];
      throw error;
    }
  });
}

/** As `pointReader`, with each point in the roads' own coordinates. */
export async function pointsOnMap(
  reader: TableReader,
  extent: Extent,
): Promise<(PointReader & { convert(point: Point): Point }) | null> {
  const points = pointReader(reader, extent.geographic);
  if (!points) return null;
  const sample = samplePoints(reader, points).map(([, point]) => point);
  const convert = await conversionFor(reader, sample, extent);
  const read = (row: Row): Point | null => {
    const at = points.read(row);
    const converted = at && convert(at);
    if (converted && Number.isNaN(converted.x)) throw new RowError({ code: 'off-the-globe', at });
    return converted;
  };
  return { inDegrees: points.inDegrees, read, convert };
}

function cellReader(reader: TableReader, geographic: boolean): PointReader | null {
  const column = reader.column('point');
  if (column < 0) return null;
  const name = reader.table.columns[column];
  const longitudeFirst = /lo?ng?.*lat/i.test(name);
  return {
    inDegrees: /lat/i.test(name),
    read(row) {
      const text = reader.cell(row, column);
      if (!text || /^\w+ empty$/i.test(text)) return null;
      const point = parsePoint(text, geographic && !longitudeFirst);
      if (!point) throw reader.badCell(column, text, 'not-a-position');
      return point;
    },
  };
}
