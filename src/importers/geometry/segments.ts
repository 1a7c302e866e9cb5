import { type RoadSource, type Way, wayKey } from '../../engine/network/types';
import { floatList, intList } from '../input/number-list';

/** What only a walk uses: a pavement or crossing, or the outline of a square. */
type Footway = 'pavement' | 'square';
export type Line = Way | Footway;

/** Roads before it is known what their coordinates mean. */
export type Lines = Omit<RoadSource, 'geographic' | 'unit'>;

export const isFootway = (line: Line): line is Footway => typeof line === 'string';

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

  /** A road is given by its `wayIndex`. */
  add(from: number, to: number, line: number | Footway): void {
    const lists = typeof line === 'number' ? this : this.footways;
    lists.from.push(from);
    lists.to.push(to);
    if (typeof line === 'number') this.way.push(line);
    else this.footways.square.push(Number(line === 'square'));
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
