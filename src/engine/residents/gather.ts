import type { Grid } from '../ground/grid';
import type { Waters } from '../ground/waters';
import { eachAtOnePoint } from '../network/same-point';
import type { Point } from '../network/types';
import { MOST_HOMES, SHORTEST_STEP_METRES } from './homes';

export type Peopled<Where> = Where & { people: number };

const GROWTH = 1.15;

/** Squares just large enough that few enough of them have anybody. It gives each point's square. */
function squaresOf(grid: Grid, points: Point[]): Float64Array {
  for (let metres = SHORTEST_STEP_METRES; ; metres *= GROWTH) {
    const [wide, tall] = [grid.wide, grid.tall].map((cell) => (cell * metres) / grid.side);
    const squares = new Float64Array(points.length).map((_, at) => {
      const { x, y } = points[at];
      return Math.floor((x - grid.box[0]) / wide) * 2 ** 26 + Math.floor((y - grid.box[1]) / tall);
    });
    const count = squares
      .toSorted()
      .reduce((sum, each, at, all) => sum + Number(each !== all[at - 1]), 0);
    if (count <= MOST_HOMES) return squares;
    metres *= Math.max(1, Math.sqrt(count / MOST_HOMES) / GROWTH);
  }
}

/** A point that stands for several. */
type Gathered<Each> = Peopled<Point> & { members: Each[] };

/** Moves neighbours to the one among them that is nearest to their middle, but not across water. */
function merge<Each extends Peopled<Point>>(group: Each[], waters: Waters): Gathered<Each>[] {
  const sumOf = (some: Each[], term: (point: Point) => number): number =>
    some.reduce((sum, point) => sum + point.people * term(point), 0);
  const all = sumOf(group, () => 1);
  const { x, y } =
    all > 0
      ? { x: sumOf(group, (at) => at.x) / all, y: sumOf(group, (at) => at.y) / all }
      : group[0];
  const away = (point: Point): number => (point.x - x) ** 2 + (point.y - y) ** 2;
  const middle = group.reduce((best, point) => (away(point) < away(best) ? point : best));
  const [members, across]: Each[][] = [[], []];
  for (const point of group) (waters.liesBetween(point, middle) ? across : members).push(point);
  return [
    { x: middle.x, y: middle.y, people: sumOf(members, () => 1), members },
    ...(across.length > 0 ? merge(across, waters) : []),
  ];
}

/** Fewer points on the streets for the same people, since a search takes time for each. */
export function gather<Each extends Peopled<Point>>(
  points: Each[],
  grid: Grid,
  waters: Waters,
): Gathered<Each>[] {
  const squares = squaresOf(grid, points);
  const gathered: Gathered<Each>[] = [];
  eachAtOnePoint(
    [...points.keys()],
    (at) => ({ x: squares[at], y: 0 }),
    (group) =>
      gathered.push(
        ...merge(
          group.map((at) => points[at]),
          waters,
        ),
      ),
  );
  return gathered;
}
