import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { City } from '../../src/engine/city/types';
import { Planner } from '../../src/engine/plan/planner';
import { Resolver } from '../../src/engine/tags/resolve';
import { IMPROVING_MS } from '../../src/engine/transport/session';
import type { Scenario } from '../../src/engine/scenario/scenario';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc') as () => void;

function bytesInUse(): number {
  // The second pass frees the buffers that the first found unreachable.
  collectGarbage();
  collectGarbage();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** The most that a planner holds, beyond the city, in MB. Its heaps never shrink, and several stores are measured at each pause. */
export function measureMemory({ city, scenarios }: { city: City; scenarios: Scenario[] }): number {
  const before = bytesInUse();
  const planner = new Planner(city);
  const resolver = new Resolver(city, planner.city.placeIndex());
  const peaks = scenarios.flatMap((scenario) => {
    const pauses: number[] = [];
    let { together } = planner.start(resolver.resolve(scenario));
    for (; together && !together.settled; { together } = planner.improve(IMPROVING_MS))
      pauses.push(bytesInUse());
    const tint = planner.tint();
    return [...pauses, bytesInUse() + tint.byteLength];
  });
  return (Math.max(...peaks) - before) / 2 ** 20;
}
