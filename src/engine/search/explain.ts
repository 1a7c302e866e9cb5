// The arithmetic behind a decision, from the same scorer and bounds that the search used.
// Lengths and scores are in the user's units, and `terms` follow the order of the query's sources.
import { distanceWithin, type EdgeView, favourableDistance } from '../objectives/objective';
import { isLeaf } from '../tree/types';
import { chordBound, edgeSlopeBound, nodeSlopeBound } from './bounds';
import type { Bounds, Scorer } from './scorer';

/** A place's part in a bound: its most favourable distance, and its term there. */
export interface Term {
  distance: number;
  value: number;
}

export interface NodeExplanation {
  theorem2: number;
  terms: Term[];
  /** Our own bounds are -Infinity under any goal but the paper's. */
  slopeBound: number;
  /** Σ|influence| of the places that can change the score inside the node. */
  slope: number;
  borders: { vertex: number; score: number; radius: number; far: number }[];
}

export interface EdgeExplanation {
  length: number;
  theorem5: number;
  slopeBound: number;
  chordBound: number;
  /** `corners` are the [offset, term] at both ends and at the place's break points. */
  terms: (Term & { corners: [number, number][] })[];
  /** The score at both ends and at every break point. */
  sum: [number, number][];
}

/** A smooth score is drawn through this many points, besides its break points. */
const CURVE_POINTS = 24;

function termAt({ objective, lanes, network }: Scorer, lane: number, distance: number): Term {
  const value = objective.term(lanes.sources, lane, distance) / objective.scale;
  return { distance: distance / network.ticksPerUnit, value };
}

function inQueryOrder<Item>({ lanes }: Scorer, itemOf: (lane: number) => Item): Item[] {
  const items = Array.from<Item>({ length: lanes.count });
  lanes.order.forEach((source, lane) => (items[source] = itemOf(lane)));
  return items;
}

const isSearched = ({ tree, root }: Scorer, edge: number): boolean =>
  edge >= tree.edgeStart[root] && edge < tree.edgeEnd[root];

/** Null for a root, which has no borders, and for a node of another connected part. */
export function explainNode(
  scorer: Scorer,
  node: number,
  bounds: Bounds = 'tight',
): NodeExplanation | null {
  const { tree, objective } = scorer;
  const { ticksPerUnit } = scorer.network;
  if (tree.parent[node] < 0 || !isSearched(scorer, tree.edgeStart[node])) return null;
  const openBefore = scorer.openCount;
  const distances = scorer.theorem2Distances(node, bounds);
  const theorem2 = scorer.theorem2(node, bounds) / objective.scale;
  scorer.closeTo(openBefore);
  const borders: NodeExplanation['borders'] = [];
  for (let border = tree.firstBorder[node]; border < tree.firstBorder[node + 1]; border++) {
    const vertex = tree.borderVertex[border];
    borders.push({
      vertex,
      score: scorer.score(vertex) / objective.scale,
      radius: tree.borderRadius[border] / ticksPerUnit,
      far: tree.borderFar[border] / ticksPerUnit,
    });
  }
  return {
    theorem2,
    terms: inQueryOrder(scorer, (lane) => termAt(scorer, lane, distances[lane])),
    slopeBound: objective.isLinear ? nodeSlopeBound(scorer, node) / objective.scale : -Infinity,
    slope: scorer.weightAround(node),
    borders,
  };
}

/** The offsets, with both ends, at which a source's term bends or steps along the edge. */
function cornersOf({ objective }: Scorer, view: EdgeView, entry: number): number[] {
  const { length, sources } = view;
  const lane = view.index[entry];
  const [left, right] = [view.left[entry], view.right[entry]];
  const own = sources.edge[lane] === view.edge ? sources.offset[lane] : Infinity;
  const reach = sources.cap[lane] - (objective.isLinear ? 0 : 1);
  const distanceAt = (at: number): number => Math.min(reach, distanceWithin(view, entry, at, at));
  const meetings = [(length + right - left) / 2, (own - left) / 2, (own + length + right) / 2];
  const atReach = [reach - left, length + right - reach, own - reach, own + reach];
  const bends = [own, ...meetings, ...atReach].filter(
    (at) => distanceAt(at - 0.25) + distanceAt(at + 0.25) !== 2 * distanceAt(at),
  );
  const steps = objective.isLinear ? [] : atReach.flatMap((at) => [at - 0.5, at, at + 0.5]);
  const curve = Array.from(
    { length: objective.decay > 0 ? CURVE_POINTS : 0 },
    (_, at) => (at * length) / CURVE_POINTS,
  );
  const inside = [...bends, ...steps, ...curve].filter((at) => at > 0 && at < length);
  return [0, ...new Set(inside.sort((a, b) => a - b)), length];
}

/** Null for an edge of another connected part. */
export function explainEdge(scorer: Scorer, edge: number): EdgeExplanation | null {
  if (!isSearched(scorer, edge)) return null;
  const { tree, lanes, objective } = scorer;
  const { ticksPerUnit } = scorer.network;
  let leaf = scorer.root;
  while (!isLeaf(tree, leaf)) leaf = edge < tree.edgeEnd[leaf + 1] ? leaf + 1 : tree.right[leaf];
  const openBefore = scorer.openCount;
  const theorem5 = scorer.theorem5(leaf, edge) / objective.scale;
  const view = scorer.view(leaf, edge);
  const entries = Array.from({ length: view.count }, (_, entry) => entry);
  const corners = entries.map((entry) => cornersOf(scorer, view, entry));
  const entryOf = new Map(entries.map((entry) => [view.index[entry], entry]));
  const valueAt = (entry: number, at: number): number =>
    objective.term(lanes.sources, view.index[entry], distanceWithin(view, entry, at, at));

  let outOfReach = 0;
  const terms = inQueryOrder(scorer, (lane): EdgeExplanation['terms'][number] => {
    const entry = entryOf.get(lane);
    if (entry === undefined) {
      const term = termAt(scorer, lane, lanes.sources.cap[lane]);
      outOfReach += objective.term(lanes.sources, lane, lanes.sources.cap[lane]);
      return { ...term, corners: [0, view.length].map((at) => [at / ticksPerUnit, term.value]) };
    }
    return {
      ...termAt(scorer, lane, favourableDistance(view, entry)),
      corners: corners[entry].map((at) => [
        at / ticksPerUnit,
        valueAt(entry, at) / objective.scale,
      ]),
    };
  });
  const offsets = [...new Set([0, view.length, ...corners.flat()])].sort((a, b) => a - b);
  const sum = offsets.map((at): [number, number] => [
    at / ticksPerUnit,
    entries.reduce((total, entry) => total + valueAt(entry, at), outOfReach) / objective.scale,
  ]);
  scorer.closeTo(openBefore);
  const ours = (bound: number): number =>
    objective.isLinear ? bound / objective.scale : -Infinity;
  return {
    length: view.length / ticksPerUnit,
    theorem5,
    slopeBound: ours(edgeSlopeBound(scorer, leaf, edge)),
    chordBound: ours(chordBound(scorer, edge)),
    terms,
    sum,
  };
}
