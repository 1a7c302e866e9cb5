import { oncePer } from '../../../engine/lazy';
import type { Box, Network } from '../../../engine/network/types';

const STRAY_SHARE = 0.03;
const FEW_EDGES = 200;

/** Where nearly all junctions are. One long path out of town would shrink the rest to a speck. */
export const busyBox = oncePer(({ box, firstPoint, pointX, pointY }: Network): Box => {
  const starts = firstPoint.subarray(0, -1);
  if (starts.length < FEW_EDGES) return box;
  const [x, y] = [pointX, pointY].map((all) => Float64Array.from(starts, (at) => all[at]).sort());
  const stray = Math.ceil(STRAY_SHARE * starts.length);
  return [x[stray], y[stray], x.at(-stray)!, y.at(-stray)!];
});
