import type { Network } from '../../../engine/network/types';
import { scaledDistance } from '../city/distanceSteps';

const WIDEST_METRES = 250;
const SAMPLES = 500;

/**
 * The gap at which the tint fades out. Under a reach, that is where nothing is in reach. Otherwise it is a
 * fixed distance, so that a spike looks like a spike, unless that would tint most of the map.
 */
export function tintRange(
  network: Pick<Network, 'unit' | 'span'>,
  gaps: Float32Array,
  gapOfNothing: number | null = null,
): number {
  if (gapOfNothing !== null) return gapOfNothing;
  const widest = scaledDistance(network, WIDEST_METRES);
  if (gaps.length < SAMPLES)
    return Number(Math.max(...gaps.filter((gap) => gap > 0), 0).toPrecision(2)) || widest;
  const sample = Float32Array.from(
    { length: SAMPLES },
    (_, index) => gaps[Math.floor((index * gaps.length) / SAMPLES)],
  )
    .filter((gap) => gap > 0)
    .sort();
  const typical = sample[sample.length >> 1] ?? widest;
  return Math.min(widest, Number((0.75 * typical).toPrecision(2)));
}
