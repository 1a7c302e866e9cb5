import { rankCorrelation } from '../../../src/engine/customers/statistics';
import { REAL_CHAINS } from '../real-chains';
import { type Findings, table } from '../report/page';

const SHARES = [0, 0.3, 0.5, 0.75];

/** Whether the customers that the model gives real stores follow their real volumes. */
export async function testVisitors(): Promise<Findings> {
  const rows = [];
  for (const name of ['Bike stations', 'Bank branches'] as const) {
    const { planner, scenario } = await REAL_CHAINS[name]();
    const fits = SHARES.map((visitors) => {
      const { stores } = planner.review(planner.resolve({ ...scenario, visitors }));
      return rankCorrelation(
        stores.map(({ customers }) => customers),
        stores.map(({ sales }) => sales!),
      );
    });
    rows.push([name, scenario.mine.length, ...fits.map((fit) => fit.toFixed(2).replace('-', '−'))]);
  }
  const head = ['Chain', 'Stores', ...SHARES.map((share) => `${100 * share}% visitors`)];
  return { blocks: { visitors: table(head, rows) }, charts: {} };
}
