import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { distancesWithin } from '../../../src/engine/network/paths';
import { Planner } from '../../../src/engine/plan/planner';
import { prepare } from '../../../src/engine/problem/problem';
import { Resolver } from '../../../src/engine/tags/resolve';
import { newScenario } from '../../../src/engine/trades/advice';
import { withGoal } from '../../../src/engine/trades/goals';
import { buildFromFiles } from '../../../src/importers/build/build';
import { sharedFile } from '../../../test/support/real-customers';
import { sharedPath } from '../../../test/support/shared';
import { type Findings, table } from '../report/page';
import { rankCorrelation } from '../../../src/engine/customers/statistics';

const CHAINS = {
  'Bike stations': 'manhattan-bikes-2017.csv',
  'Bank branches': 'manhattan-bank-2016.csv',
};
const SHARES = [0, 0.3, 0.5, 0.75];

type Row = { id: string; name: string; lat: string; lon: string; sales: string };

/** Huff's share of every source, added up for each store. */
function customersOf(planner: Planner, rows: Row[], visitors: number): number[] {
  const { city } = planner;
  const ownPlaces = rows.map(({ id, name, lon, lat }) => ({ id, name, x: +lon, y: +lat }));
  const scenario = {
    ...withGoal(newScenario(city), 'market', city),
    ownPlaces,
    negative: rows.map(({ id }) => ({ id })),
    visitors,
  };
  const resolved = new Resolver(city, city.placeIndex()).resolve(scenario);
  const { query, tagged } = prepare(planner, resolved, undefined);
  const { weight, rest } = query.sources;
  const [reach, half] = [scenario.reach!, scenario.half!].map((n) => n * city.network.ticksPerUnit);
  return Array.from(tagged.index, (index) =>
    distancesWithin(city.graph(), [tagged.placeAt(index)], reach, query.sources).reduce(
      (sum, far, at) => (far <= reach ? sum + (weight[at] * 2 ** (-far / half)) / rest[at] : sum),
      0,
    ),
  );
}

/** Whether the customers that the model gives real stores follow their real volumes. */
export async function testVisitors(): Promise<Findings> {
  const { city } = await buildFromFiles({
    roads: sharedFile('data/manhattan/streets.geojson'),
    checkins: sharedFile('data/manhattan/checkins-2012.tsv.gz'),
    residents: sharedFile('data/residents/manhattan.csv'),
  });
  const planner = new Planner(city);
  const rows = Object.entries(CHAINS).map(([chain, file]) => {
    const text = readFileSync(sharedPath('data/sales', file), 'utf8');
    const stores = Papa.parse<Row>(text, { header: true, skipEmptyLines: true }).data;
    const sales = stores.map((store) => Number(store.sales));
    const fits = SHARES.map((share) => rankCorrelation(customersOf(planner, stores, share), sales));
    return [chain, stores.length, ...fits.map((fit) => fit.toFixed(2).replace('-', '−'))];
  });
  const head = ['Chain', 'Stores', ...SHARES.map((share) => `${100 * share}% visitors`)];
  return { blocks: { visitors: table(head, rows) }, charts: {} };
}
