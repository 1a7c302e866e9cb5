import type { City, Place } from '../../src/engine/city/types';
import { pointAt } from '../../src/engine/network/geometry';
import type { Position } from '../../src/engine/network/types';
import { emptyScenario, type Scenario } from '../../src/engine/scenario/scenario';
import { seededRandom } from '../../src/engine/random';

/** Every vertex of the largest connected part, as it was before contraction. */
export function originalVertices({ network, tree }: City): Position[] {
  const size = (node: number): number => tree.edgeEnd[node] - tree.edgeStart[node];
  const root = tree.roots.reduce((a, b) => (size(b) > size(a) ? b : a));
  const junctions = new Map<number, Position>();
  const positions: Position[] = [];
  for (let edge = tree.edgeStart[root]; edge < tree.edgeEnd[root]; edge++) {
    junctions.set(network.edgeFrom[edge], { edge, offset: 0 });
    junctions.set(network.edgeTo[edge], { edge, offset: network.edgeLength[edge] });
    for (
      let point = network.firstPoint[edge] + 1;
      point < network.firstPoint[edge + 1] - 1;
      point++
    ) {
      positions.push({ edge, offset: network.pointOffset[point] });
    }
  }
  return positions.concat([...junctions.values()]);
}

export interface Draw {
  queries: number;
  places: number;
  positiveShare: number;
  seed?: number;
  /** Where places may be. Default: the original vertices. */
  among?: Position[];
}

/** The fewest places in a city whose queries share them. */
const SMALLEST_POOL = 20_000;

/** As `drawQueries`, but each query tags at most half of one city's places, as a user's would. */
export function drawFromPool(base: City, draw: Draw): { city: City; scenarios: Scenario[] } {
  const pool = Math.max(SMALLEST_POOL, 2 * draw.places);
  const { city } = drawQueries(base, { ...draw, places: pool, queries: 1 });
  const random = seededRandom(7);
  const ids = city.places.map(({ id }) => id);
  const scenarios = Array.from({ length: draw.queries }, () =>
    scenarioOf(draw, random, (at) => {
      const pick = at + Math.floor(random() * (pool - at));
      [ids[at], ids[pick]] = [ids[pick], ids[at]];
      return ids[at];
    }),
  );
  return { city, scenarios };
}

function scenarioOf(draw: Draw, random: () => number, idOf: (at: number) => string): Scenario {
  const tags = Array.from({ length: draw.places }, (_, at) => ({
    id: idOf(at),
    influence: 50 + 200 * random(),
  }));
  const positives = Math.round(draw.places * draw.positiveShare);
  return {
    ...emptyScenario(),
    positive: tags.slice(0, positives),
    negative: tags.slice(positives),
  };
}

/** Queries with places drawn uniformly and influences uniform in 50–250, and a city that has them. */
export function drawQueries(base: City, draw: Draw): { city: City; scenarios: Scenario[] } {
  const { among = originalVertices(base), seed = 2022 } = draw;
  const random = seededRandom(seed);
  const places: Place[] = [];
  const scenarios = Array.from({ length: draw.queries }, () =>
    scenarioOf(draw, random, () => {
      const position = among[Math.floor(random() * among.length)];
      const id = `p${places.length}`;
      places.push({ id, name: id, category: '', ...pointAt(base.network, position), ...position });
      return id;
    }),
  );
  return { city: { ...base, places, customers: null }, scenarios };
}
