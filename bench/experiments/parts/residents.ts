import type { City, Residents } from '../../../src/engine/city/types';
import { median } from '../../../src/engine/customers/statistics';
import { linkEdges } from '../../../src/engine/network/graph';
import { distancesWithin } from '../../../src/engine/network/paths';
import type { Position } from '../../../src/engine/network/types';
import { Planner } from '../../../src/engine/plan/planner';
import { seededRandom } from '../../../src/engine/random';
import { estimateResidents, totalOf } from '../../../src/engine/residents/estimate';
import { homesAlong } from '../../../src/engine/residents/homes';
import { emptyScenario } from '../../../src/engine/scenario/scenario';
import { buildFromFiles } from '../../../src/importers/build/build';
import { sharedFile } from '../../../test/support/real-customers';
import { type Findings, table } from '../report/page';
import { rankCorrelation } from '../../../src/engine/customers/statistics';

const TOWNS = {
  'Lower Manhattan': ['manhattan-lower', 'manhattan.csv'],
  Helsinki: ['helsinki', 'helsinki-2020.gpkg'],
  'Porto Alegre': ['porto-alegre', 'porto-alegre.csv'],
};
const REACH = 600;
const SAMPLES = 1000;

export const percent = (share: number): string => `${Math.round(100 * share)}%`;

export function peopleNear({ network }: City, residents: Residents, points: Position[]): number[] {
  const graph = linkEdges(network);
  const reach = REACH * network.ticksPerUnit;
  return points.map((point) =>
    distancesWithin(graph, [point], reach, residents).reduce(
      (sum, distance, at) => (distance <= reach ? sum + residents.people[at] : sum),
      0,
    ),
  );
}

export const bestSite = (city: City, residents: Residents): Position =>
  new Planner({ ...city, residents }).solve({
    ...emptyScenario(),
    goal: 'cover',
    residents: 1,
    reach: REACH,
  }).solution.sites[0].position;

/** Random points along the streets on which people could live. */
export function streetPoints({ network }: City): Position[] {
  const { edge, offset } = homesAlong(network);
  const random = seededRandom(1);
  return Array.from({ length: SAMPLES }, () => Math.floor(random() * edge.length)).map((at) => ({
    edge: edge[at],
    offset: offset[at],
  }));
}

async function rowsOf(name: string, [roads, counts]: string[]): Promise<string[][]> {
  const { city } = await buildFromFiles({
    roads: sharedFile(`data/osm/${roads}.osm.pbf`),
    residents: sharedFile(`data/residents/${counts}`),
  });
  const counted = city.residents!;
  const bare = { ...city, background: { shapes: [], labels: [] }, addresses: null };
  const guesses = {
    'Streets alone': estimateResidents(bare),
    'The estimate': estimateResidents(city),
  };
  const points = streetPoints(city);
  const truth = peopleNear(city, counted, points);
  const [most] = peopleNear(city, counted, [bestSite(city, counted)]);
  return Object.entries(guesses).map(([label, guess], row) => {
    const scale = totalOf(counted) / totalOf(guess);
    const guessed = peopleNear(city, guess, points).map((people) => people * scale);
    const errors = truth.flatMap((people, at) =>
      people > 0 ? Math.abs(guessed[at] / people - 1) : [],
    );
    return [
      row === 0 ? name : '',
      label,
      rankCorrelation(guessed, truth).toFixed(2),
      percent(median(errors)),
      percent(peopleNear(city, counted, [bestSite(city, guess)])[0] / most),
    ];
  });
}

/** How well the estimate from the map finds the people whom a census counted. */
export async function testResidents(): Promise<Findings> {
  const rows: string[][] = [];
  for (const [name, files] of Object.entries(TOWNS)) rows.push(...(await rowsOf(name, files)));
  const head = ['Town', 'From', 'Rank correlation', 'Median error', 'People at its best site'];
  return { blocks: { residents: table(head, rows) }, charts: {} };
}
