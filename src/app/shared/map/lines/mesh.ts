import { MercatorCoordinate } from 'maplibre-gl';
import type { Projection } from '../projection';

/** x and y, the normal's x and y, the side, two value slots, the share of the second, and a width. */
export const FLOATS_IN_VERTEX = 9;

/** Lines as quadrilaterals. Each corner takes its colour from a mix of two slots in a list of values. */
export interface Mesh {
  /** Positions are Mercator offsets from here, which keeps them exact in 32-bit floats. */
  origin: { x: number; y: number };
  vertices: Float32Array;
  /** Each segment's two slots again, packed closely for deciding what to draw. */
  slotPairs: Int32Array;
  /** Each segment's first point. */
  points: Int32Array;
}

export interface Segment {
  /** It runs from this point to the next. */
  point: number;
  slots: [number, number];
  /** The share of the second slot at each end. */
  shares?: [number, number];
  width?: number;
}

export function buildMesh(
  projection: Projection,
  x: Float64Array,
  y: Float64Array,
  segments: Iterable<Segment>,
): Mesh {
  const mercator = (point: number): MercatorCoordinate =>
    MercatorCoordinate.fromLngLat(projection.toMap(x[point], y[point]));
  const origin = x.length > 0 ? mercator(0) : { x: 0, y: 0 };
  const vertices = new Float32Array(x.length * 4 * FLOATS_IN_VERTEX);
  const slotPairs = new Int32Array(2 * x.length);
  const points = new Int32Array(x.length);
  let filled = 0;
  let count = 0;
  for (const { point, slots, shares, width = 1 } of segments) {
    const [start, end] = [mercator(point), mercator(point + 1)];
    const length = Math.hypot(end.x - start.x, end.y - start.y);
    if (length === 0) continue;
    points[count] = point;
    slotPairs.set(slots, 2 * count++);
    for (let corner = 0; corner < 4; corner++) {
      const at = corner < 2 ? start : end;
      vertices[filled++] = at.x - origin.x;
      vertices[filled++] = at.y - origin.y;
      vertices[filled++] = (start.y - end.y) / length;
      vertices[filled++] = (end.x - start.x) / length;
      vertices[filled++] = corner % 2 === 0 ? 1 : -1;
      vertices[filled++] = slots[0];
      vertices[filled++] = slots[1];
      vertices[filled++] = shares?.[corner >> 1] ?? 0;
      vertices[filled++] = width;
    }
  }
  return {
    origin,
    vertices: vertices.subarray(0, filled),
    slotPairs: slotPairs.subarray(0, 2 * count),
    points: points.subarray(0, count),
  };
}
