// People who live beyond the served ground may be a town's last houses, or a town that goes on where
// the map stops. The first belong on its streets. The second would pile up on the outermost ones.
import type { Ground } from '../ground/ground';
import { NeighbourhoodSums } from './neighbourhoods';

/** A fringe may weigh this much against the people who live on the served ground near it. */
const MOST_WEIGHT = 0.2;
/** Where few live on that ground, this share of a usual neighbourhood stands in for them. */
const LEAST_OF_USUAL = 0.1;
/** Up to this many people are a hamlet, if nobody near them lives in the outer part of the join limit. */
const HAMLET = 1000;
const OUTER = 0.7;

/** Given the people in each cell, tells whether those of a cell that can reach a street are in town. */
export function inTownTest(
  { grid, isServed, street, depth, limit }: Ground,
  people: Float64Array,
): (cell: number) => boolean {
  const [served, fringe, weight, outer] = [0, 1, 2, 3].map(() => new NeighbourhoodSums(grid));
  people.forEach((count, cell) => {
    if (count === 0) return;
    if (isServed[cell]) return served.add(cell, count);
    const [seed, metres] = [street.seed[cell], street.metres[cell]];
    fringe.add(seed, count);
    // Each weighs more the farther out they live, since a true fringe fades quickly.
    weight.add(seed, (count * (metres - depth)) / depth);
    if (metres > OUTER * limit) outer.add(seed, count);
  });
  let [total, neighbours] = [0, 0];
  people.forEach((count, cell) => {
    if (count === 0 || !isServed[cell]) return;
    total += count;
    neighbours += count * served.around(cell);
  });
  const least = (LEAST_OF_USUAL * neighbours) / total;
  return (cell) => {
    if (isServed[cell] || total === 0) return true;
    const seed = street.seed[cell];
    if (outer.around(seed) === 0 && fringe.around(seed) <= HAMLET) return true;
    return weight.around(seed) <= MOST_WEIGHT * Math.max(least, served.around(seed));
  };
}
