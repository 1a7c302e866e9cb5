import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { MOST_PLANS } from '../../src/app/shared/solver/KeptPlans';
import type { City } from '../../src/engine/city/types';
import type { Plan } from '../../src/engine/plan/plan';
import { Planner } from '../../src/engine/plan/planner';
import { isImproving } from '../../src/engine/solution/solution';
import { Resolver } from '../../src/engine/tags/resolve';
import type { Scenario } from '../../src/engine/scenario/scenario';
import { IMPROVING_MS } from '../../src/engine/transport/requests';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc') as () => void;

function bytesInUse(): number {
  // The second pass frees the buffers that the first found unreachable.
  collectGarbage();
  collectGarbage();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** The most that a planner holds beyond the city, in MB, with as many plans as the worker keeps. Its heaps never shrink, and several stores are measured at each pause. */
export function measureMemory({ city, scenarios }: { city: City; scenarios: Scenario[] }): number {
  const before = bytesInUse();
  const planner = new Planner(city);
  const resolver = new Resolver(city, planner.city.placeIndex());
  let kept: Plan[] = [];
  const peaks = scenarios.flatMap((scenario) => {
    const pauses: number[] = [];
    let plan = planner.start(resolver.resolve(scenario));
    for (; isImproving(plan.solution); plan = plan.improve(IMPROVING_MS)) pauses.push(bytesInUse());
    kept = [...kept, plan].slice(-MOST_PLANS);
    const tint = plan.tint().gaps;
    return [...pauses, bytesInUse() + tint.byteLength];
  });
  return (Math.max(...peaks) - before) / 2 ** 20;
}
