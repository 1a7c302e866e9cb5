import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { City } from '../../src/engine/city/types';
import { Planner } from '../../src/engine/plan/planner';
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

/** The most that a planner holds, beyond the city, in MB. Its heaps never shrink, so this is their peak. */
export function measureMemory({ city, scenarios }: { city: City; scenarios: Scenario[] }): number {
  const before = bytesInUse();
  const planner = new Planner(city);
  const peaks = scenarios.map((scenario) => {
    planner.solve(scenario);
    const tint = planner.tint();
    return bytesInUse() + tint.byteLength;
  });
  return (Math.max(...peaks) - before) / 2 ** 20;
}
