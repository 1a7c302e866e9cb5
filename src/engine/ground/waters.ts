import Flatbush from 'flatbush';
import { lazy } from '../lazy';
import { boxOf, inBox } from '../network/box';
import { holds, type Rings } from '../network/rings';
import type { Box, Point } from '../network/types';

const SAMPLES_ACROSS = 16;
const PIECES_OF_COAST = 64;
/** In radians. From outside an island, the angles of its near and far sides cancel. */
const ROUNDING = 1e-9;

type Line = Point[];
type Segment = [Point, Point];

const segmentsOf = (lines: Line[]): Segment[] =>
  lines.flatMap((line) => line.slice(1).map((end, at): Segment => [line[at], end]));

const isLeftOf = (a: Point, b: Point, { x, y }: Point): boolean =>
  (b.x - a.x) * (y - a.y) > (b.y - a.y) * (x - a.x);

function indexOf(segments: Segment[]): Flatbush | null {
  if (segments.length === 0) return null;
  const index = new Flatbush(segments.length);
  for (const segment of segments) index.add(...boxOf(segment));
  index.finish();
  return index;
}

/** What a map tells of the water that lies between doors and streets. */
export class Waters {
  /** The outlines of the areas, and the coast. */
  readonly shores: Segment[];
  /** Rivers and streams that are drawn as lines, so that their width is not known. */
  readonly streams: Segment[];
  /** Streets that only a ferry reaches, and that were too few to keep. */
  readonly islandStreets: Segment[];
  private readonly boxes: Box[];
  private readonly all: Segment[];
  private readonly index: () => Flatbush | null;
  /** The sea lies to the right of each. */
  private readonly coast: Segment[];
  private readonly coastIndex: () => Flatbush | null;

  constructor(
    readonly areas: Rings[],
    lines: Record<'coast' | 'streams' | 'islandStreets', Line[]>,
  ) {
    this.coast = segmentsOf(lines.coast);
    this.shores = [...segmentsOf(areas.flat()), ...this.coast];
    this.streams = segmentsOf(lines.streams);
    this.islandStreets = segmentsOf(lines.islandStreets);
    this.boxes = areas.map(([outline]) => boxOf(outline));
    this.all = [...this.shores, ...this.streams];
    this.index = lazy(() => indexOf(this.all));
    this.coastIndex = lazy(() => indexOf(this.coast));
  }

  holds({ x, y }: Point): boolean {
    return this.areas.some((rings, at) => inBox(this.boxes[at], x, y) && holds(rings, x, y));
  }

  /**
   * The map's sea ends with its coast, so farther out only the side of the coast tells. Each near piece
   * votes with the angle that it fills, since one alone may be the side of a jetty.
   */
  isSeaward({ x, y }: Point): boolean {
    const angles = (this.coastIndex()?.neighbors(x, y, PIECES_OF_COAST) ?? []).map((at) => {
      const [a, b] = this.coast[at].map((end) => ({ x: end.x - x, y: end.y - y }));
      return Math.atan2(a.x * b.y - a.y * b.x, a.x * b.x + a.y * b.y);
    });
    return angles.length > 0 && angles.reduce((sum, angle) => sum + angle, 0) < ROUNDING;
  }

  /** An estimate, from a sample of points. */
  landShareOf(polygons: Rings[]): number {
    if (this.shores.length === 0) return 1;
    const rings = polygons.flat();
    const [west, south, east, north] = boxOf(rings.flat());
    const isCoastal = Boolean(this.coastIndex()?.search(west, south, east, north).length);
    let [inside, land] = [0, 0];
    for (let at = 0; at < SAMPLES_ACROSS ** 2; at++) {
      const x = west + ((east - west) * ((at % SAMPLES_ACROSS) + 0.5)) / SAMPLES_ACROSS;
      const y =
        south + ((north - south) * (Math.floor(at / SAMPLES_ACROSS) + 0.5)) / SAMPLES_ACROSS;
      if (!holds(rings, x, y)) continue;
      inside++;
      if (!this.holds({ x, y }) && !(isCoastal && this.isSeaward({ x, y }))) land++;
    }
    return inside > 0 ? land / inside : 1;
  }

  /** Whether the straight line between two points meets a shore or a stream. */
  liesBetween(from: Point, to: Point): boolean {
    return (this.index()?.search(...boxOf([from, to])) ?? []).some((at) => {
      const [a, b] = this.all[at];
      return (
        isLeftOf(a, b, from) !== isLeftOf(a, b, to) &&
        isLeftOf(from, to, a) !== isLeftOf(from, to, b)
      );
    });
  }
}
