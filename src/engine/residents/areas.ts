import type { Ground } from '../ground/ground';
import { boxOf, inBox } from '../network/box';
import { areaOfPolygons, type Rings } from '../network/rings';
import { NeighbourhoodSums } from './neighbourhoods';

/** A grid is drawn without regard to the shore, so a cell's land takes at most twice its share. */
const LEAST_LAND_OF_CELL = 0.5;
/** A district is wholly in town if this much of it is served, since few live far from a street. */
const MOST_OF_DISTRICT = 0.75;

/** An area with people, of which only a part is served. */
interface PartlyServed {
  served: number[];
  /** Its other cells from which a street can be reached. */
  fringe: number[];
  people: number;
  perCell: number;
}

export interface AreaKind {
  /** A cell of a grid, and no district. */
  isCell?: boolean;
  /** The outline is a guess, so all its people are on whatever part is served. */
  isGuessed?: boolean;
}

/** Lays the people of areas on the ground. */
export class PeopleOfAreas {
  private readonly people: Float64Array;
  private readonly partials: PartlyServed[] = [];
  /** The people and the cells of the areas that are wholly served. */
  private readonly known: Record<'people' | 'cells', NeighbourhoodSums>;

  constructor(private readonly ground: Ground) {
    const { grid } = ground;
    this.people = new Float64Array(grid.size);
    this.known = { people: new NeighbourhoodSums(grid), cells: new NeighbourhoodSums(grid) };
  }

  /** False if no street can be reached from any of it. */
  add(polygons: Rings[], people: number, { isCell, isGuessed }: AreaKind = {}): boolean {
    const { grid, isWater, isServed, street } = this.ground;
    const [west, south, east, north] = boxOf(polygons.flat(2));
    const isInside = inBox(grid.box, west, south) && inBox(grid.box, east, north);
    const cells = polygons.flatMap((rings) => grid.cellsIn(rings));
    if (isInside && cells.length === 0)
      cells.push(grid.cellAt({ x: (west + east) / 2, y: (south + north) / 2 }));
    const land = cells.filter((cell) => !isWater[cell]);
    const served = land.filter((cell) => isServed[cell]);
    const fringe = land.filter((cell) => !isServed[cell] && street.seed[cell] >= 0);
    if (served.length + fringe.length === 0) return false;

    // Beyond the grid, nothing tells land from water.
    const size = isInside
      ? Math.max(land.length, isCell ? LEAST_LAND_OF_CELL * cells.length : 0)
      : Math.max(cells.length, areaOfPolygons(polygons) / (grid.wide * grid.tall));
    const isInTown = isGuessed
      ? served.length > 0
      : !isCell && served.length >= MOST_OF_DISTRICT * size;
    const room = isInTown ? served.length : size;
    const perCell = people / room;
    if (served.length < room) this.partials.push({ served, fringe, people, perCell });
    else {
      for (const cell of served) {
        this.people[cell] += perCell;
        this.known.people.add(cell, perCell);
        this.known.cells.add(cell, 1);
      }
    }
    return true;
  }

  /**
   * The people in each cell. The unserved part of an area may be a hillside, or streets that the map
   * lacks. So its served part is taken to be as full as the areas next to it, if it has enough people.
   */
  finish(): Float64Array {
    const { known } = this;
    for (const { served, fringe, people, perCell } of this.partials) {
      const near = (sums: NeighbourhoodSums): number =>
        served.reduce((sum, cell) => sum + sums.around(cell), 0);
      const usual = near(known.people) / near(known.cells) || 0;
      const each = Math.min(people / served.length, Math.max(perCell, usual));
      for (const cell of served) this.people[cell] += each;
      const left = (people - each * served.length) / (people - perCell * served.length);
      for (const cell of fringe) this.people[cell] += Math.max(0, left) * perCell;
    }
    return this.people;
  }
}
