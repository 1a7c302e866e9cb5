// All that a scenario holds of the chain's sales, or from which they could be read.
import type { Scenario } from '../../../engine/scenario/scenario';

export const holdsSales = ({ mine, spend, fit }: Scenario): boolean =>
  mine.some(({ sales, months }) => sales !== undefined || months !== undefined) ||
  spend !== undefined ||
  fit !== undefined;

/** The settings that a fit chose stay, so the search gives the same sites. */
export function withoutSales({ spend: _spend, fit: _fit, ...scenario }: Scenario): Scenario {
  const mine = scenario.mine.map(({ sales: _sales, months: _months, ...store }) => store);
  return { ...scenario, mine };
}
