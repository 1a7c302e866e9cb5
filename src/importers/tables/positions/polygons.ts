import type { Point } from '../../../engine/network/types';
import { type Geometry, partsOf } from '../../geometry/shapes';
import { asArray } from '../../input/json-stream';
import { RowError } from '../messages';

/** The rings of each polygon, with its outline first. */
export function polygonsOf(geometry: Geometry | null, convert: (at: Point) => Point): Point[][][] {
  const broken = (): never => {
    throw new RowError({ code: 'broken-polygon' });
  };
  const listOf = (value: unknown, fewest: number): unknown[] =>
    asArray(value).length >= fewest ? asArray(value) : broken();
  const cornerOf = (position: unknown): Point => {
    const [x, y] = listOf(position, 2);
    const corner = typeof x === 'number' && typeof y === 'number' ? convert({ x, y }) : broken();
    return Number.isFinite(corner.x + corner.y) ? corner : broken();
  };
  return partsOf(geometry ?? {}, 'Polygon').map((rings) =>
    listOf(rings, 1).map((ring) => listOf(ring, 3).map(cornerOf)),
  );
}
