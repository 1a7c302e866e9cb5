import type { Waters } from '../ground/waters';
import { lazy } from '../lazy';
import type { Network, Point, Position } from '../network/types';
import { HomeIndex, homesAlong } from './homes';

const HOMES_TRIED = 8;

export type Peopled<Where> = Where & { people: number };

/** Gathers people at the nearest home on their own side of any water. */
export class Gatherer {
  private readonly index: () => HomeIndex;
  private readonly people = new Map<number, number>();

  constructor(
    network: Network,
    private readonly waters: Waters,
  ) {
    this.index = lazy(() => new HomeIndex(network, homesAlong(network)));
  }

  add(point: Point, people: number): void {
    const index = this.index();
    const { x, y } = index.homes;
    const isDry = (home: number): boolean =>
      !this.waters.liesBetween(point, { x: x[home], y: y[home] });
    const nearest = index.nearest(point)!;
    const home = isDry(nearest)
      ? nearest
      : (index.several(point, HOMES_TRIED).find(isDry) ?? nearest);
    this.people.set(home, people + (this.people.get(home) ?? 0));
  }

  /** In the order of the roads. */
  finish(): Peopled<Position>[] {
    return [...this.people]
      .sort(([a], [b]) => a - b)
      .map(([home, people]) => {
        const { edge, offset } = this.index().homes;
        return { edge: edge[home], offset: offset[home], people };
      });
  }
}
