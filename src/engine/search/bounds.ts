// Our own lower bounds on the paper's score, from the scores of vertices. docs/method.md shows why
// each holds. The paper's Theorems 2 and 5 need distances, so each scorer has its own.
import type { Scorer } from './scorer';

/** From the borders' scores, the score can fall by at most the weight around, for each tick travelled. */
export function nodeSlopeBound(scorer: Scorer, node: number): number {
  const { firstBorder, borderVertex, borderRadius, borderFar } = scorer.tree;
  const slope = scorer.weightAround(node);
  let byNearest = Infinity;
  let byAny = -Infinity;
  for (let border = firstBorder[node]; border < firstBorder[node + 1]; border++) {
    const score = scorer.score(borderVertex[border]);
    byNearest = Math.min(byNearest, score - slope * borderRadius[border]);
    byAny = Math.max(byAny, score - slope * borderFar[border]);
  }
  return Math.max(byNearest, byAny);
}

/** The same from the two ends of an edge. */
export function edgeSlopeBound(scorer: Scorer, leaf: number, edge: number): number {
  const { edgeFrom, edgeTo, edgeLength } = scorer.network;
  const ends = scorer.score(edgeFrom[edge]) + scorer.score(edgeTo[edge]);
  return (ends - scorer.weightAround(leaf) * edgeLength[edge]) / 2;
}

/**
 * The distance to a place elsewhere is concave along an edge, so a positive place never takes the
 * score below the chord between the two ends. Only negative places, and places on the edge, can:
 * by at most 2·u·(1 − u)·length each, at the share u of the way along.
 */
export function chordBound(scorer: Scorer, edge: number): number {
  const { lanes, network } = scorer;
  let bending = scorer.negativeWeightAlong(edge);
  for (let lane = lanes.firstOn[edge]; lanes.isOn(lane, edge); lane++) {
    bending += Math.max(0, lanes.sources.weight[lane]);
  }
  const left = scorer.score(network.edgeFrom[edge]);
  const right = scorer.score(network.edgeTo[edge]);
  const sag = 2 * bending * network.edgeLength[edge];
  const spare = sag - Math.abs(right - left);
  return Math.min(left, right) - (spare > 0 ? (spare / sag) * (spare / 4) : 0);
}
