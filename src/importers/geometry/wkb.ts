// Neither wkx nor hyparquet reads the curve types, in which national agencies also store their
// straight lines.
import { viewOf } from '../input/byte-reader';
import type { Geometry } from './shapes';

const [POINT, LINE, POLYGON, ARCS, COMPOUND_CURVE] = [1, 2, 3, 8, 9];
/** Those that are lists of other geometries, by their numbers in the standard. */
const COLLECTIONS: Record<number, string> = {
  4: 'MultiPoint',
  5: 'MultiLineString',
  6: 'MultiPolygon',
  7: 'GeometryCollection',
  [COMPOUND_CURVE]: 'LineString',
  10: 'Polygon',
  11: 'MultiLineString',
  12: 'MultiPolygon',
};
const [HAS_Z, HAS_M, HAS_SRID] = [1 << 31, 1 << 30, 1 << 29];
const DEEPEST = 8;
const STEPS_IN_ARC = 16;

/** The points after `a` on the circle that leads through `b` to `c`. */
function arc([ax, ay]: number[], b: number[], c: number[]): number[][] {
  const [bx, by, cx, cy] = [b[0] - ax, b[1] - ay, c[0] - ax, c[1] - ay];
  const [toB, toC, turn] = [bx * bx + by * by, cx * cx + cy * cy, 2 * (bx * cy - by * cx)];
  if (toC > 0 && Math.abs(turn) < 1e-9 * toC) return [b, c];
  // An arc that ends where it starts is a whole circle, with b opposite.
  const [x, y] =
    toC === 0 ? [bx / 2, by / 2] : [(cy * toB - by * toC) / turn, (bx * toC - cx * toB) / turn];
  const [start, radius] = [Math.atan2(-y, -x), Math.hypot(x, y)];
  const whole = 2 * Math.PI;
  const anticlockwise = (Math.atan2(cy - y, cx - x) - start + whole) % whole;
  const sweep = turn > 0 ? anticlockwise : anticlockwise - whole;
  const between = Array.from({ length: STEPS_IN_ARC - 1 }, (_, step) => {
    const angle = start + (sweep * (step + 1)) / STEPS_IN_ARC;
    return [ax + x + radius * Math.cos(angle), ay + y + radius * Math.sin(angle)];
  });
  return [...between, c];
}

const alongArcs = (points: number[][]): number[][] =>
  points.flatMap((point, at) =>
    at === 0 ? [point] : at % 2 === 0 ? arc(points[at - 2], points[at - 1], point) : [],
  );

/** Well-known binary, without its heights. Null if it is damaged, or of a type such as a solid. */
export function parseWkb(bytes: Uint8Array): (Geometry & { srid?: number }) | null {
  const view = viewOf(bytes);
  let at = 0;
  let srid: number | undefined;

  const read = (depth: number): Geometry => {
    const little = view.getUint8(at++) === 1;
    const integer = (): number => view.getUint32((at += 4) - 4, little);
    const list = <Item>(item: () => Item): Item[] => {
      const items: Item[] = [];
      for (let left = integer(); left > 0; left--) items.push(item());
      return items;
    };
    const code = integer();
    if (code & HAS_SRID) srid = integer();
    const type = (code & 0xffff) % 1000;
    const extra = Math.ceil(Math.floor((code & 0xffff) / 1000) / 2);
    const size = 8 * (2 + extra + Number((code & HAS_Z) !== 0) + Number((code & HAS_M) !== 0));
    const point = (): number[] => {
      if ((at += size) > bytes.length) throw new RangeError();
      return [view.getFloat64(at - size, little), view.getFloat64(at - size + 8, little)];
    };
    if (type === POINT) return { type: 'Point', coordinates: point() };
    if (type === LINE) return { type: 'LineString', coordinates: list(point) };
    if (type === ARCS) return { type: 'LineString', coordinates: alongArcs(list(point)) };
    if (type === POLYGON) return { type: 'Polygon', coordinates: list(() => list(point)) };
    if (!COLLECTIONS[type] || depth > DEEPEST) throw new RangeError();
    const parts = list(() => read(depth + 1));
    if (COLLECTIONS[type] === 'GeometryCollection')
      return { type: COLLECTIONS[type], geometries: parts };
    const coordinates = parts.map((part) => part.coordinates);
    return {
      type: COLLECTIONS[type],
      coordinates: type === COMPOUND_CURVE ? coordinates.flat() : coordinates,
    };
  };

  try {
    const geometry = read(0);
    return srid ? { ...geometry, srid } : geometry;
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
}
