// Puts neighbouring homes together, so that no point tells where one person lives.
import Flatbush from 'flatbush';
import { median } from '../../engine/customers/statistics';
import type { Point } from '../../engine/network/types';
import { POOL_SIZE } from './list-kind';

/** Its coordinates are in steps of the grid on which pools are placed. */
export interface Home extends Point {
  weight: number;
}

export interface Pool extends Home {
  homes: number;
}

/** Past about this many, pools grow instead, so that a scenario still fits in a link. */
const MOST_POOLS = 1000;
/** In steps. Rows within one such square are one home, as the orders of one customer are. */
const SAME_HOME = 0.2;
const CLEARANCE = 0.5;
/** The steps from a pool's middle to the points that it may stand on, the nearest first. */
const STEPS = Array.from({ length: 49 }, (_, at) => [(at % 7) - 3, Math.floor(at / 7) - 3]).sort(
  (a, b) => Math.hypot(...a) - Math.hypot(...b),
);

function distinctHomes(rows: Home[]): Home[] {
  const homes = new Map<string, Home>();
  // Sorted, so that the order of the rows changes nothing.
  for (const { x, y, weight } of rows.toSorted((a, b) => a.x - b.x || a.y - b.y)) {
    const key = `${Math.round(x / SAME_HOME)} ${Math.round(y / SAME_HOME)}`;
    const home = homes.get(key);
    if (home) home.weight += weight;
    else homes.set(key, { x, y, weight });
  }
  return [...homes.values()];
}

/** The cut along one axis that leaves the two sides tightest, so that it falls between villages. */
function bestCut(homes: Home[], axis: 'x' | 'y', least: number): { gain: number; sides: Home[][] } {
  const sorted = homes.toSorted((a, b) => a[axis] - b[axis]);
  const mean = sorted.reduce((sum, home) => sum + home[axis], 0) / sorted.length;
  let [gain, cut, offset] = [-1, least, 0];
  for (let count = 1; count <= sorted.length - least; count++) {
    offset += sorted[count - 1][axis] - mean;
    const gained = offset ** 2 / (count * (sorted.length - count));
    if (count >= least && gained > gain) [gain, cut] = [gained, count];
  }
  return { gain, sides: [sorted.slice(0, cut), sorted.slice(cut)] };
}

function split(homes: Home[], least: number): Home[][] {
  if (homes.length < 2 * least) return [homes];
  const [across, along] = [bestCut(homes, 'x', least), bestCut(homes, 'y', least)];
  return (across.gain >= along.gain ? across : along).sides.flatMap((side) => split(side, least));
}

/** The nearest point of the grid that is clear of every home, or else the clearest. */
function standingPoint(group: Home[], clearanceAt: (point: Point) => number): Point {
  // A mean would lean towards one far home, and so give it away.
  const [x, y] = (['x', 'y'] as const).map((axis) =>
    Math.round(median(group.map((home) => home[axis]))),
  );
  const points = STEPS.map(([east, north]) => ({ x: x + east, y: y + north }));
  return (
    points.find((point) => clearanceAt(point) >= CLEARANCE) ??
    points.reduce((best, point) => (clearanceAt(point) > clearanceAt(best) ? point : best))
  );
}

/** Pools of at least `POOL_SIZE` homes each, or none where there are fewer homes than that. */
export function poolHomes(rows: Home[]): Pool[] {
  const homes = distinctHomes(rows);
  if (homes.length < POOL_SIZE) return [];
  const index = new Flatbush(rows.length);
  for (const { x, y } of rows) index.add(x, y, x, y);
  index.finish();
  const clearanceAt = ({ x, y }: Point): number => {
    const nearest = rows[index.neighbors(x, y, 1)[0]];
    return Math.hypot(nearest.x - x, nearest.y - y);
  };
  const least = Math.max(POOL_SIZE, Math.ceil(homes.length / MOST_POOLS));
  return split(homes, least).map((group) => ({
    ...standingPoint(group, clearanceAt),
    weight: group.reduce((sum, { weight }) => sum + weight, 0),
    homes: group.length,
  }));
}
