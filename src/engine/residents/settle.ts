import { watersOf } from '../city/shapes';
import type { City, Residents } from '../city/types';
import { ByLand } from '../ground/by-land';
import { DEPTH, type Ground } from '../ground/ground';
import { inBox } from '../network/box';
import { pointAt } from '../network/geometry';
import type { Rings } from '../network/rings';
import { Snapper } from '../network/snap';
import type { Network, Point, Position } from '../network/types';
import { type AreaKind, PeopleOfAreas } from './areas';
import { areasAround } from './centres';
import { inTownTest } from './fringe';
import { HomeIndex, homesAlong } from './homes';

/** More than this are gathered at the nearest homes. */
export const MOST_POINTS = 50_000;
/** Fewer points cannot show that a town goes on beyond its map. */
const FEWEST_TO_JUDGE = 50;
const HOMES_TRIED = 8;

type Peopled<Where> = Where & { people: number };

export interface Settled {
  residents: Residents;
  people: number;
  /** Those within the join limit who were left out, because the town goes on beyond its map there. */
  beyondMap: number;
  /** How many points were taken as the centres of areas. */
  centres: number;
  /** Whether there were too many points to keep as they were given. */
  isGathered: boolean;
}

/** Puts people on a town's streets. */
export class Settler {
  readonly ground: Ground;
  private readonly network: Network;
  private readonly snapper: Snapper;
  private readonly byLand: ByLand;
  private readonly areas: PeopleOfAreas;
  /** `cell` is that of the door, or -1 for people who are in town whatever lies around them. */
  private readonly joined: Peopled<Position & { cell: number }>[] = [];
  private centres = 0;

  /** `joinLimit` is in metres where geographic. */
  constructor(
    { network, background }: Pick<City, 'network' | 'background'>,
    private readonly joinLimit: number,
  ) {
    this.network = network;
    this.snapper = new Snapper(network);
    this.byLand = new ByLand(network, watersOf(background), () => this.snapper, joinLimit);
    this.ground = this.byLand.ground();
    this.areas = new PeopleOfAreas(this.ground);
  }

  addAt({ edge, offset }: Position, people: number): void {
    this.joined.push({ edge, offset, people, cell: -1 });
  }

  /** False if none of it is in town. */
  addArea(polygons: Rings[], people: number, kind?: AreaKind): boolean {
    return this.areas.add(polygons, people, kind);
  }

  /** Takes all of a file's points at once, since only together do they show what each stands for. */
  addPoints(points: Peopled<Point>[]): boolean[] {
    const { grid, isServed } = this.ground;
    const distinct = new Map<string, Peopled<Point> & { isIn?: boolean }>();
    const spots = points.map(({ x, y, people }) => {
      const spot = distinct.get(`${x} ${y}`) ?? { x, y, people: 0 };
      distinct.set(`${x} ${y}`, spot);
      spot.people += people;
      return spot;
    });
    const all = [...distinct.values()];
    areasAround(this.network, all).forEach((area, at) => {
      const spot = all[at];
      const isGuessed = area?.isOpen && isServed[grid.cellAt(spot)] > 0;
      spot.isIn = area
        ? this.addArea([[area.ring]], spot.people, { isCell: true, isGuessed })
        : this.addPoint(spot, all.length >= FEWEST_TO_JUDGE);
      if (area && spot.isIn) this.centres++;
    });
    return spots.map(({ isIn }) => isIn!);
  }

  finish(): Settled {
    const { network, ground, centres } = this;
    const spread = this.areas.finish();
    const everyone = spread.slice();
    for (const { cell, people } of this.joined) if (cell >= 0) everyone[cell] += people;
    const isInTown = inTownTest(ground, everyone);
    const beyondMap = everyone.reduce(
      (sum, n, cell) => (n > 0 && !isInTown(cell) ? sum + n : sum),
      0,
    );

    const given = new Map<string, Peopled<Position>>();
    for (const { edge, offset, people, cell } of this.joined) {
      const key = `${edge} ${offset}`;
      if (people > 0 && (cell < 0 || isInTown(cell)))
        given.set(key, { edge, offset, people: people + (given.get(key)?.people ?? 0) });
    }
    const isGathered = given.size > MOST_POINTS;
    const atStreets = new Map<number, number>();
    spread.forEach((people, cell) => {
      const seed = ground.street.seed[cell];
      if (people > 0 && isInTown(cell)) atStreets.set(seed, people + (atStreets.get(seed) ?? 0));
    });
    const loose = [
      ...Array.from(atStreets, ([seed, people]) => ({ ...ground.streetOf(seed), people })),
      ...(isGathered ? [...given.values()] : []).map((at) => ({ ...at, ...pointAt(network, at) })),
    ];
    const points = [...(isGathered ? [] : given.values()), ...this.gather(loose)];
    const residents = {
      edge: Int32Array.from(points, ({ edge }) => edge),
      offset: Int32Array.from(points, ({ offset }) => offset),
      people: Float32Array.from(points, ({ people }) => people),
      estimated: false,
    };
    const people = points.reduce((sum, point) => sum + point.people, 0);
    return { residents, people, beyondMap, centres, isGathered };
  }

  private addPoint(door: Peopled<Point>, isJudged: boolean): boolean {
    const { grid, street, isServed } = this.ground;
    const nearest = isJudged && !inBox(grid.box, door.x, door.y) ? null : this.snapper.snap(door);
    const joined =
      nearest && nearest.distance <= this.joinLimit && this.byLand.check([door], nearest);
    if (!joined) return false;
    const own = grid.cellAt(door);
    if (isJudged && joined.distance > DEPTH && street.seed[own] < 0) return false;
    const cell = isJudged && (isServed[own] || joined.distance > DEPTH) ? own : -1;
    this.joined.push({ edge: joined.edge, offset: joined.offset, people: door.people, cell });
    return true;
  }

  /** Moves people to the nearest home on their own side of any water. */
  private gather(points: Peopled<Point>[]): Peopled<Position>[] {
    if (points.length === 0) return [];
    const index = new HomeIndex(this.network, homesAlong(this.network));
    const { x, y, edge, offset } = index.homes;
    const people = new Float64Array(x.length);
    for (const point of points) {
      const isDry = (home: number): boolean =>
        !this.byLand.waters.liesBetween(point, { x: x[home], y: y[home] });
      const nearest = index.nearest(point)!;
      const home = isDry(nearest) ? nearest : index.several(point, HOMES_TRIED).find(isDry);
      people[home ?? nearest] += point.people;
    }
    return [...people.keys()]
      .filter((home) => people[home] > 0)
      .map((home) => ({ edge: edge[home], offset: offset[home], people: people[home] }));
  }
}
