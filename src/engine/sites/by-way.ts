import { hasFrontage, type Network, type Way } from '../network/types';
import { collectIntervals, extend, type Intervals, type Stretches } from './intervals';

/** The roads with a frontage, or those of them that pass a test. */
export function onFrontage(network: Network, test: (way: Way) => boolean = () => true): Intervals {
  const { firstPoint, pointOffset, pointWay } = network;
  const passes = network.ways.map((way) => hasFrontage(way) && test(way));
  return collectIntervals(network.edgeLength.length, (edge) => {
    const stretches: Stretches = [];
    for (let point = firstPoint[edge]; point < firstPoint[edge + 1] - 1; point++) {
      if (passes[pointWay[point]]) extend(stretches, pointOffset[point], pointOffset[point + 1]);
    }
    return stretches;
  });
}
