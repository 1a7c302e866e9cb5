// People who live beyond the served ground may be a town's last houses, or a town that goes on where
// the map stops. The first belong on its streets. The second would pile up on the outermost ones.
import { DEPTH, type Ground } from '../ground/ground';
import { NeighbourhoodSums } from './neighbourhoods';

/** A fringe may weigh this much against the people who live on the served ground near it. */
const MOST_WEIGHT = 0.2;
/** A hamlet has few such people, so this share of a usual neighbourhood stands in for them. */
const LEAST_OF_USUAL = 0.1;

/** Given the people in each cell, tells whether those of a cell that can reach a street are in town. */
export function inTownTest(
  { grid, isServed, street }: Ground,
  people: Float64Array,
): (cell: number) => boolean {
  const [served, fringe] = [new NeighbourhoodSums(grid), new NeighbourhoodSums(grid)];
  people.forEach((count, cell) => {
    if (count === 0) return;
    if (isServed[cell]) served.add(cell, count);
    // Each weighs more the farther out they live, since a true fringe fades quickly.
    else fringe.add(street.seed[cell], (count * (street.metres[cell] - DEPTH)) / DEPTH);
  });
  let [total, neighbours] = [0, 0];
  people.forEach((count, cell) => {
    if (count === 0 || !isServed[cell]) return;
    total += count;
    neighbours += count * served.around(cell);
  });
  const least = (LEAST_OF_USUAL * neighbours) / total || 0;
  return (cell) =>
    isServed[cell] > 0 ||
    fringe.around(street.seed[cell]) <=
      MOST_WEIGHT * Math.max(least, served.around(street.seed[cell]));
}
