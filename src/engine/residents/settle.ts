import { watersOf } from '../city/shapes';
import type { City, Residents } from '../city/types';
import { ByLand } from '../ground/by-land';
import type { Ground } from '../ground/ground';
import { inBox } from '../network/box';
import { pointAt } from '../network/geometry';
import type { Rings } from '../network/rings';
import { eachAtOnePoint } from '../network/same-point';
import { type Snapper, snapperOf } from '../network/snap';
import type { Network, Point, Position } from '../network/types';
import { type AreaKind, type Origin, PeopleOfAreas } from './areas';
import { areasAround } from './centres';
import { inTownTest } from './fringe';
import { gather, type Peopled } from './gather';
import { type Shares, sharesOf } from './spread-columns';

/** More than this are gathered with their neighbours. */
export const MOST_POINTS = 50_000;
/** Fewer points cannot show that a town goes on beyond its map. */
const FEWEST_TO_JUDGE = 20;

export interface Settled {
  residents: Residents;
  people: number;
  /** Those within the join limit who were left out, because the town goes on beyond its map there. */
  beyondMap: number;
  /** How many points were taken as the centres of areas. */
  centres: number;
  /** Whether there were too many points to keep as they were given. */
  isGathered: boolean;
  /** Of the rows that were given as an origin. */
  shares: Shares;
}

type Traced<Where> = Peopled<Where> & { origin?: Origin };

/** People on their way to a point of residents: from a door, or from all the cells beside a street. */
type Loose = Traced<Point> & { streetCell?: number };

const originOf = (group: { origin?: Origin }[]): Origin | undefined =>
  group.some(({ origin }) => origin) ? group.flatMap(({ origin = [] }) => origin) : undefined;

/** Puts people on a town's streets. */
export class Settler {
  readonly ground: Ground;
  private readonly network: Network;
  private readonly snapper: Snapper;
  private readonly byLand: ByLand;
  private readonly areas: PeopleOfAreas;
  /** `cell` is that of the door, or -1 for people who are in town whatever lies around them. */
  private readonly joined: Traced<Position & { cell: number }>[] = [];
  private centres = 0;

  /** `joinLimit` is in metres where geographic. */
  constructor(
    { network, background }: Pick<City, 'network' | 'background'>,
    private readonly joinLimit: number,
  ) {
    this.network = network;
    this.snapper = snapperOf(network);
    this.byLand = new ByLand(network, watersOf(background), joinLimit);
    this.ground = this.byLand.ground();
    this.areas = new PeopleOfAreas(this.ground);
  }

  addAt({ edge, offset }: Position, people: number, origin?: Origin): void {
    this.joined.push({ edge, offset, people, origin, cell: -1 });
  }

  /** False if none of it is in town. */
  addArea(polygons: Rings[], people: number, kind?: AreaKind): boolean {
    return this.areas.add(polygons, people, kind);
  }

  /**
   * Takes all of a file's points at once, since only together do they show what each stands for.
   * It gives back those that are not in town.
   */
  addPoints<Row extends Traced<{ at: Point }>>(rows: Row[]): Row[] {
    const { grid, isServed, waters } = this.ground;
    const spots: Traced<Point>[] = [];
    const pointOf = ({ at }: Row): Point => at;
    eachAtOnePoint(rows, pointOf, (group) => {
      const { x, y } = group[0].at;
      const people = group.reduce((sum, row) => sum + row.people, 0);
      spots.push({ x, y, people, origin: originOf(group) });
    });
    const areIn = areasAround(this.network, spots).map((area, at) => {
      const spot = spots[at];
      if (!area) return this.addPoint(spot, spots.length >= FEWEST_TO_JUDGE);
      const isInTown = isServed[grid.cellAt(spot)] > 0 || waters.holds(spot);
      const centre = area.isOpen && isInTown ? spot : undefined;
      const isIn = this.addArea([[area.ring]], spot.people, {
        isCell: true,
        centre,
        origin: spot.origin,
      });
      if (isIn && spot.people > 0) this.centres++;
      return isIn;
    });
    const outside: Row[][] = [];
    let spot = 0;
    if (areIn.includes(false))
      eachAtOnePoint(rows, pointOf, (group) => areIn[spot++] || outside.push(group));
    return outside.flat();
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

    const joined = this.joined.filter(
      ({ people, origin, cell }) => (people > 0 || origin) && (cell < 0 || isInTown(cell)),
    );
    const given: Traced<Position>[] = [];
    eachAtOnePoint(
      joined,
      ({ edge, offset }) => ({ x: edge, y: offset }),
      (group) => {
        for (const { people } of group.slice(1)) group[0].people += people;
        group[0].origin = originOf(group);
        given.push(group[0]);
      },
    );
    const isGathered = given.length > MOST_POINTS;
    const loose: Loose[] = (isGathered ? given : []).map((at) =>
      Object.assign(pointAt(network, at), { people: at.people, origin: at.origin }),
    );
    const atStreets = new Float64Array(spread.length);
    spread.forEach((people, cell) => {
      if (people > 0 && isInTown(cell)) atStreets[ground.street.seed[cell]] += people;
    });
    const laid = this.areas.laid.map((area) => ({
      ...area,
      cells: area.cells.filter(isInTown).map((cell) => ground.street.seed[cell]),
    }));
    const traced = new Set(laid.flatMap(({ cells }) => cells));
    atStreets.forEach((people, cell) => {
      if (people === 0 && !traced.has(cell)) return;
      const { x, y } = ground.streetOf(cell);
      loose.push({ x, y, people, streetCell: cell });
    });
    const gathered = gather(loose, ground.grid, ground.waters)
      .map(({ people, members, ...at }) => ({ ...this.snapper.snap(at)!, people, members }))
      .sort((a, b) => a.edge - b.edge || a.offset - b.offset);

    const points = [...(isGathered ? [] : given), ...gathered];
    const residents = {
      edge: Int32Array.from(points, ({ edge }) => edge),
      offset: Int32Array.from(points, ({ offset }) => offset),
      people: Float32Array.from(points, ({ people }) => people),
      estimated: false,
    };
    const people = points.reduce((sum, point) => sum + point.people, 0);
    return { residents, people, beyondMap, centres, isGathered, shares: sharesOf(points, laid) };
  }

  private addPoint(door: Traced<Point>, isJudged: boolean): boolean {
    const { grid, street, isServed, depth } = this.ground;
    const nearest = isJudged && !inBox(grid.box, door.x, door.y) ? null : this.snapper.snap(door);
    const joined =
      nearest && nearest.distance <= this.joinLimit && this.byLand.check([door], nearest);
    if (!joined) return false;
    const own = grid.cellAt(door);
    if (isJudged && joined.distance > depth && street.seed[own] < 0) return false;
    const cell = isJudged && (isServed[own] || joined.distance > depth) ? own : -1;
    const { people, origin } = door;
    this.joined.push({ edge: joined.edge, offset: joined.offset, people, origin, cell });
    return true;
  }
}
