// The worked example of Lin et al. (2022), appendices A, E and G.
import { addPlaces, buildCity } from '../city/build';
import type { City, PlaceInput } from '../city/types';
import { emptyScenario, type Scenario } from '../scenario/scenario';

/** Where v1 to v9 are drawn. Only the lengths below count. */
const VERTICES = [
  [3.6, 5.4],
  [0.4, 4.6],
  [0.4, 1.2],
  [4.2, 1.4],
  [10.2, 6.2],
  [11.2, 3.6],
  [7.8, 5.2],
  [7.8, 0.8],
  [10.2, 0.8],
];

/** e1 to e12: the two vertices and the length. */
const EDGES = [
  [1, 2, 2],
  [1, 4, 3],
  [1, 7, 4],
  [2, 3, 2],
  [2, 4, 4],
  [3, 4, 3],
  [4, 7, 6],
  [4, 8, 3],
  [5, 7, 1],
  [6, 7, 4],
  [7, 8, 5],
  [8, 9, 1],
];

const idsOf = (items: unknown[]): string[] => items.map((_, index) => String(index + 1));

export const VERTEX_IDS = idsOf(VERTICES);
export const EDGE_LENGTHS = EDGES.map(([, , length]) => length);

export interface ExamplePlace {
  id: string;
  /** Signed. */
  influence: number;
  at: Exclude<PlaceInput['at'], { x: number }>;
}

export const PAPER_PLACES: ExamplePlace[] = [
  { id: 'p1', influence: 170, at: { node: '2' } },
  { id: 'p2', influence: 240, at: { node: '3' } },
  { id: 'p3', influence: -100, at: { node: '7' } },
];

const leaf = (...edges: number[]): Int32Array => Int32Array.from(edges, (edge) => edge - 1);

/** The nine vertices under the tree of Table A11, without places. */
export function exampleRoads(): City {
  return buildCity({
    meta: { id: 'paper-example', name: "The paper's example", credits: [], examples: [] },
    roads: {
      geographic: false,
      unit: 'file',
      x: Float64Array.from(VERTICES, ([x]) => x),
      y: Float64Array.from(VERTICES, ([, y]) => y),
      from: Int32Array.from(EDGES, ([from]) => from - 1),
      to: Int32Array.from(EDGES, ([, to]) => to - 1),
      length: Float64Array.from(EDGE_LENGTHS),
      way: new Int32Array(EDGES.length),
      ways: [{ name: null, kind: 'other' }],
      nodeIds: VERTEX_IDS,
      edgeIds: idsOf(EDGES),
    },
    partition: [
      [leaf(1, 2, 3), leaf(4, 5, 6, 7, 8)],
      [leaf(9, 10, 11), leaf(12)],
    ],
  }).city;
}

/** The paper's query, or the same roads with other places. */
export function paperExample(
  places = PAPER_PLACES,
  roads = exampleRoads(),
): { city: City; scenario: Scenario } {
  const inputs = places.map(({ id, at }) => ({ id, name: id, category: '', at }));
  const tags = (negative: boolean): Scenario['positive'] =>
    places
      .filter(({ influence }) => influence < 0 === negative)
      .map(({ id, influence }) => ({ id, influence: Math.abs(influence) }));
  return {
    city: addPlaces(roads, inputs).city,
    scenario: {
      ...emptyScenario(),
      name: roads.meta.name,
      positive: tags(false),
      negative: tags(true),
      reference: ['p3'],
    },
  };
}
