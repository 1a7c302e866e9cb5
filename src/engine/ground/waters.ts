import Flatbush from 'flatbush';
import { boxOf, inBox } from '../network/box';
import { holds, type Rings } from '../network/rings';
import type { Box, Point } from '../network/types';

type Line = Point[];
export type Segment = [Point, Point];

export const segmentsOf = (lines: Line[]): Segment[] =>
  lines.flatMap((line) => line.slice(1).map((end, at): Segment => [line[at], end]));

const isLeftOf = (a: Point, b: Point, { x, y }: Point): boolean =>
  (b.x - a.x) * (y - a.y) > (b.y - a.y) * (x - a.x);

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
  private readonly index: Flatbush | null = null;

  constructor(
    readonly areas: Rings[],
    lines: Record<'coast' | 'streams' | 'islandStreets', Line[]>,
  ) {
    this.shores = segmentsOf([...areas.flat(), ...lines.coast]);
    this.streams = segmentsOf(lines.streams);
    this.islandStreets = segmentsOf(lines.islandStreets);
    this.boxes = areas.map(([outline]) => boxOf(outline));
    this.all = [...this.shores, ...this.streams];
    if (this.all.length === 0) return;
    this.index = new Flatbush(this.all.length);
    for (const segment of this.all) this.index.add(...boxOf(segment));
    this.index.finish();
  }

  holds({ x, y }: Point): boolean {
    return this.areas.some((rings, at) => inBox(this.boxes[at], x, y) && holds(rings, x, y));
  }

  /** Whether the straight line between two points meets a shore or a stream. */
  liesBetween(from: Point, to: Point): boolean {
    return (this.index?.search(...boxOf([from, to])) ?? []).some((at) => {
      const [a, b] = this.all[at];
      return (
        isLeftOf(a, b, from) !== isLeftOf(a, b, to) &&
        isLeftOf(from, to, a) !== isLeftOf(from, to, b)
      );
    });
  }
}
