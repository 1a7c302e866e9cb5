// Fits a chain with some stores' sales taken away, and forecasts those stores.
import { median, rankCorrelation } from '../../src/engine/customers/statistics';
import { finish } from '../../src/engine/lazy';
import { patronageOf } from '../../src/engine/problem/patronage';
import { prepare } from '../../src/engine/problem/problem';
import type { Calibration } from '../../src/engine/sales/types';
import type { OurStore } from '../../src/engine/scenario/scenario';
import type { Chain } from './real-chains';

export interface Hidden {
  sales: number;
  forecast: number;
  /** The median of the seen stores of its format, or else of all of them. */
  plain: number;
  isInRange: boolean;
}

export const calibrateWith = ({ planner, scenario }: Chain, mine: OurStore[]): Calibration =>
  finish(planner.calibrate(planner.resolve({ ...scenario, mine })));

/** The stores whose sales a fit can use. */
export function usableOf({ planner, scenario }: Chain): OurStore[] {
  const { stores } = planner.review(planner.resolve(scenario));
  return scenario.mine.filter((_, at) => stores[at].flaw === null);
}

/** It forecasts even where the fit earned nothing, to show what the product would have been right to withhold. */
export function forecastHidden(
  chain: Chain,
  seen: OurStore[],
  hidden: OurStore[],
): { earned: boolean; stores: Hidden[] } {
  const { planner, scenario } = chain;
  const mine = scenario.mine.map((store) =>
    seen.includes(store) ? store : { ...store, sales: undefined },
  );
  const { fit, settings } = calibrateWith(chain, mine);
  const problem = prepare(planner, planner.resolve({ ...scenario, ...settings, mine }), undefined);
  const { customers } = patronageOf(planner, problem).split(problem.today, settings.elsewhere);
  const stores = hidden.map((store) => {
    const [sales, forecast] = [
      store.sales!,
      settings.spend * customers[scenario.mine.indexOf(store)],
    ];
    const alike = seen.filter(({ format }) => format === store.format);
    const plain = median((alike.length > 0 ? alike : seen).map((other) => other.sales!));
    const isInRange = sales >= forecast * fit.range[0] && sales <= forecast * fit.range[1];
    return { sales, forecast, plain, isInRange };
  });
  return { earned: fit.earned, stores };
}

export function scoreHidden(
  stores: Hidden[],
): Record<'correlation' | 'error' | 'plainError' | 'inRange', number> {
  const errorOf = (figure: 'forecast' | 'plain'): number =>
    median(stores.map((store) => Math.abs(store[figure] / store.sales - 1)));
  return {
    correlation: rankCorrelation(
      stores.map(({ forecast }) => forecast),
      stores.map(({ sales }) => sales),
    ),
    error: errorOf('forecast'),
    plainError: errorOf('plain'),
    inRange: stores.filter(({ isInRange }) => isInRange).length / stores.length,
  };
}
