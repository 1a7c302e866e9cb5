import { type RoadSource, type Way, wayKey } from '../../engine/network/types';
import { intList } from '../input/number-list';

/** Gathers segments of road, with one record for all equal ways. */
export class Segments {
  readonly from = intList();
  readonly to = intList();
  private readonly way = intList();
  private readonly ways: Way[] = [];
  private readonly wayIndices = new Map<string, number>();

  get count(): number {
    return this.from.length;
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

  finish(): Pick<RoadSource, 'from' | 'to' | 'way' | 'ways'> {
    const { from, to, way, ways } = this;
    return { from: from.toArray(), to: to.toArray(), way: way.toArray(), ways };
  }
}
