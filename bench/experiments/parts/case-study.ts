import { median } from '../../../src/engine/customers/statistics';
import { edgeLine, straightDistance } from '../../../src/engine/network/geometry';
import type { Box, Network, Point } from '../../../src/engine/network/types';
import { Planner } from '../../../src/engine/plan/planner';
import { parseScenario, type Scenario } from '../../../src/engine/scenario/scenario';
import { buildFromFiles } from '../../../src/importers/build/build';
import { sharedFile } from '../../../test/support/real-customers';
import { leastInfluence } from '../least-influence';
import { drawMap } from '../report/map';
import { type Findings, table } from '../report/page';
import { rankCorrelation } from '../../../src/engine/customers/statistics';

/** The paper's box around San Diego County. */
const COUNTY: Box = [-117.8, 32.4, -116, 33.5];
const JOIN_METRES = 10_000;
const NEARBY_METRES = 10_000;

const metres = (a: Point, b: Point): number => straightDistance(true, a.x, a.y, b.x, b.y);

function roadLengthNear(network: Network, centre: Point): number {
  let total = 0;
  for (let edge = 0; edge < network.edgeLength.length; edge++) {
    const line = edgeLine(network, edge).map(([x, y]) => ({ x, y }));
    for (let at = 1; at < line.length; at++) {
      if (metres(line[at], centre) < NEARBY_METRES) total += metres(line[at - 1], line[at]);
    }
  }
  return total;
}

/** Section 7.4: the least influence at which the best site lands on each KFC. */
export async function studySanDiego(): Promise<Findings> {
  const nodes = sharedFile('data/networks/cal.cnode').file;
  const { city } = await buildFromFiles({
    roads: { ...sharedFile('data/networks/cal.cedge'), nodes, box: COUNTY },
    places: [sharedFile('data/other/san-diego-fast-food.csv')],
    maxJoinDistance: JOIN_METRES,
  });
  const planner = new Planner(city);
  const ids = (places: { id: string }[]): string[] => places.map(({ id }) => id);
  const everything = planner.solve(
    parseScenario({ version: 1, positive: ids(city.places) }),
  ).solution;
  const joined = city.places.filter((_, at) => everything.places[at].connected);
  const kfcs = joined.filter(({ brand }) => brand === 'KFC');
  const mcdonalds = joined.filter(({ brand }) => brand !== 'KFC');
  const without = (hidden?: object): Scenario =>
    parseScenario({
      version: 1,
      positive: ids(mcdonalds),
      negative: ids(kfcs.filter((kfc) => kfc !== hidden)),
    });

  const [unaided] = planner.solve(without()).solution.sites;
  const needed = kfcs.map((kfc) => leastInfluence(planner, without(kfc), kfc.id));
  const against = (measure: (kfc: Point) => number): string =>
    rankCorrelation(needed, kfcs.map(measure)).toFixed(2);
  const range = [Math.min(...needed), median(needed), Math.max(...needed)];
  const labelled = kfcs.map((kfc, at) => ({ ...kfc, label: needed[at].toFixed(0) }));
  return {
    blocks: {
      'case-study': table(
        ['Measure', 'Bestcorner', 'The paper'],
        [
          ["McDonald's / KFC", `${mcdonalds.length} / ${kfcs.length}`, '83 / 26'],
          [
            'Influence needed: least / median / most',
            range.map((value) => value.toFixed(1)).join(' / '),
            'in a figure',
          ],
          [
            'Its rank correlation with the length of road within 10 km',
            against((kfc) => roadLengthNear(city.network, kfc)),
            '"lower where roads are dense"',
          ],
          [
            'Its rank correlation with the distance from the unaided best site',
            against((kfc) => metres(kfc, unaided)),
            'not given',
          ],
        ],
      ),
    },
    charts: {
      'san-diego': drawMap(
        'The least influence that puts the best site on each KFC',
        city.network,
        [
          { name: "McDonald's", points: mcdonalds },
          { name: 'Unaided best site', points: [{ ...unaided, label: '★' }] },
          { name: 'KFC, with the influence that it needs', points: labelled },
        ],
      ),
    },
  };
}
