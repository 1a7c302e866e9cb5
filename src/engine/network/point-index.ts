import Flatbush from 'flatbush';
import { boxAround } from './box';
import { straightDistance } from './geometry';
import type { Point } from './types';

/** Finds points by a straight distance: metres on the globe, and elsewhere the coordinates' unit. */
export class PointIndex {
  private readonly index: Flatbush | null = null;

  constructor(
    private readonly geographic: boolean,
    count: number,
    private readonly pointOf: (at: number) => Point,
  ) {
    if (count === 0) return;
    this.index = new Flatbush(count);
    for (let at = 0; at < count; at++) {
      const { x, y } = pointOf(at);
      this.index.add(x, y);
    }
    this.index.finish();
  }

  /** In no order. */
  within(centre: Point, radius: number): { at: number; distance: number }[] {
    const { geographic, index } = this;
    return (index?.search(...boxAround(geographic, centre, radius)) ?? [])
      .map((at) => {
        const { x, y } = this.pointOf(at);
        return { at, distance: straightDistance(geographic, centre.x, centre.y, x, y) };
      })
      .filter(({ distance }) => distance <= radius);
  }
}
