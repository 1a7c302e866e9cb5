import type { Ground } from '../ground/ground';
import { areApart, boxOf, inBox, padded } from '../network/box';
import { areaOfPolygons, type Rings } from '../network/rings';
import type { Box, Point } from '../network/types';
import { NeighbourhoodSums } from './neighbourhoods';

/** A grid is drawn without regard to the shore, so a cell's land takes at most twice its share. */
const LEAST_LAND_OF_CELL = 0.5;
/** A district is wholly in town if this much of it is served, since few live far from a street. */
const MOST_OF_DISTRICT = 0.75;
/** The served part of an area takes at most this many times its share of the people. */
const MOST_LIFT = 4;
/** In metres: how far around the centre of a district there must be streets. */
const AROUND = 250;
/** The town ends in an area if all those beyond it are this much emptier. */
const EMPTIER = 0.25;
/** In square metres. A smaller area matters too little to be compared with those beyond it. */
export const COARSE = 40_000;

/** An area's extent, and its people for each cell of its land. */
interface Spread {
  box: Box;
  perCell: number;
}

/** An area with people, of which only a part is served. */
interface PartlyServed extends Spread {
  served: number[];
  /** Its other cells from which a street can be reached. */
  fringe: number[];
  people: number;
  centre?: Point;
  origin?: Origin;
}

/** The rows of a file that some people came from. It is given where their other columns are to follow. */
export type Origin = number[];

/** Cells that each took this share of an area. */
export interface Laid {
  origin: Origin;
  cells: number[];
  share: number;
}

export interface AreaKind {
  origin?: Origin;
  /** A cell of a grid, and no district. */
  isCell?: boolean;
  /** The point from which its outline was guessed, if that is in town. Its people are then likely to be too. */
  centre?: Point;
}

/** Lays the people of areas on the ground. */
export class PeopleOfAreas {
  /** It is complete after `finish`. */
  readonly laid: Laid[] = [];
  private readonly people: Float64Array;
  private readonly partials: PartlyServed[] = [];
  /** The coarse areas of which no part is served, with or without people. */
  private readonly beyond: Spread[] = [];
  /** The people and the cells of the areas that are wholly served. */
  private readonly known: Record<'people' | 'cells', NeighbourhoodSums>;

  constructor(private readonly ground: Ground) {
    const { grid } = ground;
    this.people = new Float64Array(grid.size);
    this.known = { people: new NeighbourhoodSums(grid), cells: new NeighbourhoodSums(grid) };
  }

  /** False if no street can be reached from any of it. */
  add(polygons: Rings[], people: number, { isCell, centre, origin }: AreaKind = {}): boolean {
    const { grid, isWater, isServed, street, waters } = this.ground;
    const box = boxOf(polygons.flat(2));
    const [west, south, east, north] = box;
    const isInside = inBox(grid.box, west, south) && inBox(grid.box, east, north);
    const cells = polygons.flatMap((rings) => grid.cellsIn(rings));
    if (isInside && cells.length === 0)
      cells.push(grid.cellAt({ x: (west + east) / 2, y: (south + north) / 2 }));
    const whole = isInside
      ? cells.length
      : Math.max(cells.length, areaOfPolygons(polygons) / (grid.wide * grid.tall));
    const isCoarse = whole * grid.side ** 2 > COARSE;
    const served = cells.filter((cell) => isServed[cell]);
    const fringe = cells.filter((cell) => !isServed[cell] && street.seed[cell] >= 0);
    const reached = served.length + fringe.length;
    if (served.length === 0 && isCoarse) this.beyond.push({ box, perCell: people / whole });
    if (reached === 0 || (people === 0 && !origin)) return reached > 0;

    const dry = whole - cells.filter((cell) => isWater[cell]).length;
    // The grid knows only the water that lies on it, and of the sea only what the map draws.
    const land =
      isCoarse && reached < dry ? Math.min(dry, whole * waters.landShareOf(polygons)) : dry;
    const size = Math.max(land, reached, isCell ? LEAST_LAND_OF_CELL * whole : 0);
    const isWhole = served.length >= (isCell ? 1 : MOST_OF_DISTRICT) * size;
    if (origin && isWhole) this.laid.push({ origin, cells: served, share: 1 / served.length });
    // An area of offices has jobs and no people, and says nothing of how full its neighbours are.
    if (people === 0) {
      if (!isWhole)
        this.laid.push({ origin: origin!, cells: [...served, ...fringe], share: 1 / size });
    } else if (!isWhole)
      this.partials.push({ box, served, fringe, people, perCell: people / size, centre, origin });
    else
      for (const cell of served) {
        this.people[cell] += people / served.length;
        this.known.people.add(cell, people / served.length);
        this.known.cells.add(cell, 1);
      }
    return true;
  }

  /** The people in each cell. */
  finish(): Float64Array {
    for (const area of this.partials) {
      const { served, fringe, people, perCell, origin } = area;
      const likely = Math.min(
        area.centre && this.isAmongStreets(area.centre) ? Infinity : MOST_LIFT * perCell,
        Math.max(perCell, this.likelyPerCell(area)),
      );
      const each = Math.min(people / served.length, likely);
      for (const cell of served) this.people[cell] += each;
      const left = (people - each * served.length) / (people - perCell * served.length);
      if (origin) this.laid.push({ origin, cells: served, share: each / people });
      // What rounding leaves over is nobody.
      if (!(left > 1e-9)) continue;
      for (const cell of fringe) this.people[cell] += left * perCell;
      if (origin) this.laid.push({ origin, cells: fringe, share: (left * perCell) / people });
    }
    return this.people;
  }

  /** A point at the corner of a town passes, and one on a road out of it does not. */
  private isAmongStreets({ x, y }: Point): boolean {
    const { grid, isServed } = this.ground;
    const cells = AROUND / grid.side;
    const served = Array.from({ length: 16 }, (_, at) => (at * Math.PI) / 8).filter(
      (angle) =>
        isServed[
          grid.cellAt({
            x: x + cells * grid.wide * Math.cos(angle),
            y: y + cells * grid.tall * Math.sin(angle),
          })
        ],
    );
    return served.length >= 6;
  }

  /**
   * The unserved part of an area may be a hillside, or streets that the map lacks. Its neighbours tell
   * which: it is about as empty as those beyond it, and its served part as full as those in town.
   */
  private likelyPerCell({ box, served, people, perCell, centre }: PartlyServed): number {
    const { grid } = this.ground;
    if (centre) return Infinity;
    const size = people / perCell;
    const near = padded(box, grid.tall);
    const beyond =
      size * grid.side ** 2 > COARSE
        ? this.beyond.filter((other) => !areApart(other.box, near))
        : [];
    const fullest = beyond.reduce((most, other) => Math.max(most, other.perCell), 0);
    const endsHere = beyond.length > 0 && fullest <= EMPTIER * perCell;
    const remainder = endsHere ? (people - fullest * (size - served.length)) / served.length : 0;
    const around = (sums: NeighbourhoodSums): number =>
      served.reduce((sum, cell) => sum + sums.around(cell), 0);
    return Math.max(remainder, around(this.known.people) / around(this.known.cells) || 0);
  }
}
