import type { SearchTools } from '../problem/problem';
import type { Solved } from '../solution/one-store';
import type { Tint } from './types';

export function tintOf({ city, scorers }: SearchTools, { shown, gapScale }: Solved): Tint {
  const { network, tree } = city;
  const { gapOfNothing, divisor, fixed } = gapScale;
  const gaps = new Float32Array(network.vertexCount).fill(NaN);
  if (gapScale.best === undefined) return { gaps, gapOfNothing };
  const { base, sums } = scorers.scoreVertices(shown);
  const best = (gapScale.best - fixed) * shown.objective.scale - base;
  const scale = divisor > 0 ? 1 / (divisor * shown.objective.scale) : 0;
  const start = tree.ownedEnd[tree.roots[tree.roots.indexOf(shown.root) - 1]] ?? 0;
  for (let vertex = start, end = tree.ownedEnd[shown.root]; vertex < end; vertex++) {
    gaps[vertex] = (sums[vertex] - best) * scale;
  }
  return { gaps, gapOfNothing };
}
