import { type RoadSource, type Way, wayKey } from '../../engine/network/types';
import { floatList, intList } from '../input/number-list';

/** A road, or what only a walk uses: a pavement or crossing, or the outline of a square. */
export type Line = Way | 'pavement' | 'square';

/** Roads before it is known what their coordinates mean. */
export type Lines = Omit<RoadSource, 'geographic' | 'unit'>;

export const isFootway = (line: Line): line is Exclude<Line, Way> => typeof line === 'string';

/** Gathers points and the segments of road between them, with one record for all equal ways. */
export class Drawing {
  readonly x = floatList();
  readonly y = floatList();
  readonly from = intList();
  readonly to = intList();
  private readonly way = intList();
  private readonly footways = { from: intList(), to: intList(), square: intList() };
  private readonly ways: Way[] = [];
  private readonly wayIndices = new Map<string, number>();

  get count(): number {
    return this.from.length;
  }

  addPoint(x: number, y: number): number {
    this.x.push(x);
    return this.y.push(y);
  }

  wayIndex(way: Way): number {
    const key = wayKey(way);
    let index = this.wayIndices.get(key);
    if (index === undefined) {
      index = this.ways.push(way) - 1;
      this.wayIndices.set(key, index);
    }
    return index;
  }

  add(from: number, to: number, wayIndex: number): void {
    this.from.push(from);
    this.to.push(to);
    this.way.push(wayIndex);
  }

  addFootway(from: number, to: number, kind: Exclude<Line, Way>): void {
    this.footways.from.push(from);
    this.footways.to.push(to);
    this.footways.square.push(Number(kind === 'square'));
  }

  finish(): Lines {
    const { x, y, from, to, way, ways, footways } = this;
    return {
      x: x.toArray(),
      y: y.toArray(),
      from: from.toArray(),
      to: to.toArray(),
      way: way.toArray(),
      ways,
      ...(footways.from.length > 0 && {
        footways: {
          from: footways.from.toArray(),
          to: footways.to.toArray(),
          square: footways.square.toArray(),
        },
      }),
    };
  }
}
