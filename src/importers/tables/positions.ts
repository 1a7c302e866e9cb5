import type { Point } from '../../engine/network/types';
import type { Row } from '../input';
import { parseDegrees, parsePoint } from './coordinates';
import type { Reading } from './reading';
import type { Meaning } from './types';

export interface PointReader {
  /** Whether the file calls its coordinates degrees. */
  inDegrees: boolean;
  /** Null where the row has no position. */
  read(row: Row): Point | null;
}

/** Reads each row's coordinates from whichever columns hold them. Null if none do. */
export function pointReader(reading: Reading, geographic: boolean): PointReader | null {
  const pairs: Meaning[][] = [
    ['lon', 'lat'],
    ['x', 'y'],
  ];
  const pair = (geographic ? pairs : pairs.reverse())
    .map((meanings) => meanings.map((meaning) => reading.column(meaning)))
    .find((columns) => !columns.includes(-1));
  if (!pair) return cellReader(reading, geographic);

  const inDegrees = reading.meanings[pair[0]] === 'lon';
  const coordinate = (row: Row, column: number): number => {
    const text = reading.cell(row, column);
    const degrees = text && (geographic || inDegrees) ? parseDegrees(text) : NaN;
    return Number.isNaN(degrees) ? reading.number(text, column) : degrees;
  };
  return {
    inDegrees,
    read(row) {
      const [x, y] = [coordinate(row, pair[0]), coordinate(row, pair[1])];
      return Number.isNaN(x + y) ? null : { x, y };
    },
  };
}

function cellReader(reading: Reading, geographic: boolean): PointReader | null {
  const column = reading.column('point');
  if (column < 0) return null;
  const name = reading.table.columns[column];
  const longitudeFirst = /lo?ng?.*lat/i.test(name);
  return {
    inDegrees: /lat/i.test(name),
    read(row) {
      const text = reading.cell(row, column);
      if (!text || /^point empty$/i.test(text)) return null;
      const point = parsePoint(text, geographic && !longitudeFirst);
      if (!point) throw reading.badCell(column, text, 'not-a-position');
      return point;
    },
  };
}
