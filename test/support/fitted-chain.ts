import { parseScenario } from '../../src/engine/scenario/scenario';
import { withCalibration } from '../../src/engine/sales/calibration';
import { simulatedChain, withPlantedSales } from './chains';

/** A simulated chain with simulated sales, each of which ends in .25 so that a test can look for it. */
export function fittedChain(stores) {
  const chain = simulatedChain(stores, { trade: 'Grocery' });
  const planted = withPlantedSales(chain, { half: 200, elsewhere: 0.25, visitors: 0 }, 0.15);
  const mine = planted.mine.map((store) => ({ ...store, sales: Math.round(store.sales) + 0.25 }));
  const scenario = parseScenario({ ...planted, mine });
  const work = chain.planner.calibrate(chain.planner.resolve(scenario));
  let step = work.next();
  while (!step.done) step = work.next();
  return { city: chain.planner.city, scenario: withCalibration(scenario, step.value) };
}
