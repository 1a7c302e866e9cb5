import type { BestPoint } from '../objectives/objective';
import type { Network } from '../network/types';
import type { Tree } from '../tree/types';
import { Fate, type BoundRule, type SearchResult, type SearchStats, type TraceStep } from './types';

/** A node waiting for its turn. */
export interface Candidate {
  node: number;
  bound: number;
  rule: BoundRule;
}

/** What a search has decided so far: its best point, its counts and, on request, its trace. */
export class SearchRecord {
  /** In the search's units. */
  bestScore = Infinity;
  private bestEdge = -1;
  private bestOffset = 0;
  private readonly stats: SearchStats;
  private readonly nodeFate: Uint8Array;
  private readonly edgeFate: Uint8Array;
  private readonly trace: TraceStep[] | undefined;
  private readonly tree: Tree;
  private readonly scale: number;

  constructor({ network, tree }: { network: Network; tree: Tree }, scale: number, traced: boolean) {
    this.tree = tree;
    this.scale = scale;
    this.nodeFate = new Uint8Array(tree.parent.length);
    this.edgeFate = new Uint8Array(network.edgeLength.length);
    this.trace = traced ? [] : undefined;
    this.stats = {
      leaves: (tree.parent.length + tree.roots.length) / 2,
      leavesOpened: 0,
      leavesPruned: 0,
      edges: network.edgeLength.length,
      edgesExamined: 0,
      edgesPruned: 0,
      nodesOpened: 0,
      pointsExamined: 0,
    };
  }

  openNode({ node, bound, rule }: Candidate): void {
    this.nodeFate[node] = Fate.opened;
    this.stats.nodesOpened++;
    if (this.tree.right[node] < 0) this.stats.leavesOpened++;
    this.trace?.push({ kind: 'open-node', node, ...this.decision(bound, rule) });
  }

  pruneNode({ node, bound, rule }: Candidate): void {
    const { right, edgeStart, edgeEnd } = this.tree;
    let last = node;
    while (right[last] >= 0) last = right[last];
    this.nodeFate[node] = Fate.pruned;
    this.edgeFate.fill(Fate.inPrunedNode, edgeStart[node], edgeEnd[node]);
    this.stats.leavesPruned += (last - node) / 2 + 1;
    this.stats.edgesPruned += edgeEnd[node] - edgeStart[node];
    this.trace?.push({ kind: 'prune-node', node, ...this.decision(bound, rule) });
  }

  skipNode(node: number): void {
    this.nodeFate[node] = Fate.notAllowed;
    this.edgeFate.fill(Fate.notAllowed, this.tree.edgeStart[node], this.tree.edgeEnd[node]);
    this.trace?.push({ kind: 'skip-node', node, ...this.decision(-Infinity, 'none') });
  }

  skipEdge(node: number, edge: number): void {
    this.edgeFate[edge] = Fate.notAllowed;
    this.trace?.push({ kind: 'skip-edge', node, edge, ...this.decision(-Infinity, 'none') });
  }

  pruneEdge(node: number, edge: number, bound: number, rule: BoundRule): void {
    this.edgeFate[edge] = Fate.pruned;
    this.stats.edgesPruned++;
    this.trace?.push({ kind: 'prune-edge', node, edge, ...this.decision(bound, rule) });
  }

  examineEdge(node: number, edge: number, bound: number, rule: BoundRule, found: BestPoint): void {
    const { points, offset, score } = found;
    this.edgeFate[edge] = Fate.opened;
    this.stats.edgesExamined++;
    this.stats.pointsExamined += points;
    this.trace?.push({
      kind: 'examine-edge',
      node,
      edge,
      points,
      offset,
      score: score / this.scale,
      ...this.decision(bound, rule),
    });
    // Comparing in units as well keeps a replay of the trace in step with the search.
    if (score / this.scale >= this.bestScore / this.scale) return;
    this.bestScore = score;
    this.bestEdge = edge;
    this.bestOffset = offset;
  }

  finish(): SearchResult {
    const { stats, nodeFate, edgeFate, trace, bestEdge: edge, bestOffset: offset } = this;
    const best = edge < 0 ? null : { edge, offset, score: this.bestScore / this.scale };
    if (trace) fillLowestOpen(trace, this.tree);
    return { best, stats, nodeFate, edgeFate, ...(trace && { trace }) };
  }

  private decision(bound: number, rule: BoundRule): Omit<TraceStep, 'kind' | 'node'> {
    const best = this.bestScore / this.scale;
    return { bound: bound / this.scale, rule, best, lowestOpen: Infinity };
  }
}

/** A node is also held to its ancestors' bounds, so the least over all later steps never falls. */
function fillLowestOpen(trace: TraceStep[], tree: Tree): void {
  const floor = new Float64Array(tree.parent.length).fill(Infinity);
  for (const { kind, node, bound } of trace) {
    if (kind !== 'open-node' && kind !== 'prune-node') continue;
    floor[node] = Math.max(bound, floor[tree.parent[node]] ?? -Infinity);
  }
  let lowest = Infinity;
  for (const step of trace.toReversed()) {
    step.lowestOpen = lowest = Math.min(lowest, floor[step.node]);
  }
}
