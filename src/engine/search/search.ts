import FlatQueue from 'flatqueue';
import type { Intervals } from '../sites/intervals';
import { isLeaf } from '../tree/types';
import { chordBound, edgeSlopeBound, nodeSlopeBound } from './bounds';
import { SearchRecord, type Candidate } from './record';
import type { Scorer } from './scorer';
import type { BoundRule, SearchOptions, SearchResult } from './types';

/** Past this many bytes of rows, subtrees are finished depth-first, which frees rows as it goes. */
const ROW_BUDGET = 96 * 2 ** 20;

/** Branch and bound over the G⁺-tree. The baseline bounds nothing, AP nodes, and AEP edges too. */
class Search {
  private readonly scorer: Scorer;
  private readonly allowed: Intervals;
  private readonly options: Required<SearchOptions>;
  private readonly rowBudget: number;
  private readonly record: SearchRecord;
  /** A score that some allowed point is known to beat, before the search has come to it. */
  private readonly ceiling: number;
  /** Our own bounds hold for the paper's score alone. */
  private readonly usesSlopes: boolean;

  constructor(
    scorer: Scorer,
    allowed: Intervals,
    options: Required<SearchOptions>,
    rowBudget: number,
  ) {
    this.rowBudget = rowBudget;
    this.scorer = scorer;
    this.allowed = allowed;
    this.options = options;
    this.usesSlopes = options.bounds === 'tight' && scorer.objective.isLinear;
    this.record = new SearchRecord(scorer, scorer.objective.scale, options.trace);
    // A trace must justify each step by the best score so far alone.
    const known =
      scorer.savesByCeiling && !options.trace && options.algorithm === 'aep' && this.usesSlopes
        ? this.bestJunctionScore(scorer.root, Infinity)
        : Infinity;
    // Sums that were updated are rounded otherwise. A tick for each source covers that.
    this.ceiling = known + scorer.lanes.totalWeight;
  }

  run(): SearchResult {
    const { scorer, record, options } = this;
    for (const root of scorer.tree.roots) if (root !== scorer.root) record.skipNode(root);
    const depthFirst = options.order === 'depth-first' || options.algorithm === 'baseline';
    const queue = new FlatQueue<Candidate>();
    const enqueue = (node: number): void => {
      const candidate = this.consider(node);
      if (candidate) queue.push(candidate, candidate.bound);
    };
    enqueue(scorer.root);
    for (let next; (next = queue.pop());) {
      if (depthFirst || isLeaf(scorer.tree, next.node) || scorer.bytesInUse > this.rowBudget) {
        this.descend(next);
      } else if (this.open(next)) {
        enqueue(next.node + 1);
        enqueue(scorer.tree.right[next.node]);
      }
    }
    return record.finish();
  }

  /** The lowest score below `best` of a junction where a store may stand. Every vertex must have its score. */
  private bestJunctionScore(node: number, best: number): number {
    const { scorer } = this;
    const { tree } = scorer;
    if (!isLeaf(tree, node)) {
      const [left, right] = [this.boundNode(node + 1), this.boundNode(tree.right[node])];
      for (const child of left.bound <= right.bound ? [left, right] : [right, left]) {
        if (child.bound < best) best = this.bestJunctionScore(child.node, best);
      }
      return best;
    }
    const { first, ends } = this.allowed;
    const { edgeFrom, edgeTo, edgeLength } = scorer.network;
    for (let edge = tree.edgeStart[node]; edge < tree.edgeEnd[node]; edge++) {
      if (first[edge] === first[edge + 1]) continue;
      if (ends[2 * first[edge]] === 0) best = Math.min(best, scorer.score(edgeFrom[edge]));
      if (ends[2 * first[edge + 1] - 1] === edgeLength[edge])
        best = Math.min(best, scorer.score(edgeTo[edge]));
    }
    return best;
  }

  /** Bounds a node whose parent is open. Null if no store may stand in it. */
  private consider(node: number): Candidate | null {
    const { scorer, allowed } = this;
    const { edgeStart, edgeEnd } = scorer.tree;
    if (allowed.first[edgeStart[node]] === allowed.first[edgeEnd[node]]) {
      this.record.skipNode(node);
      return null;
    }
    const unbounded = this.options.algorithm === 'baseline' || node === scorer.root;
    return unbounded ? { node, bound: -Infinity, rule: 'none' } : this.boundNode(node);
  }

  private boundNode(node: number): Candidate {
    const { scorer, usesSlopes } = this;
    const bySlope = usesSlopes ? nodeSlopeBound(scorer, node) : -Infinity;
    const byTerms =
      usesSlopes && scorer.prefersSlope ? -Infinity : scorer.theorem2(node, this.options.bounds);
    return bySlope > byTerms
      ? { node, bound: bySlope, rule: 'slope' }
      : { node, bound: byTerms, rule: 'theorem-2' };
  }

  /** Whether nothing with this bound can beat the best so far, by more than the goal allows. */
  private isBeaten(bound: number): boolean {
    const { objective, rounding } = this.scorer;
    // Without the rounding, every edge of a level stretch would be examined to no purpose.
    return bound + rounding >= this.record.bestScore * (1 + objective.tolerance);
  }

  /** Opens a node, unless its bound prunes it. */
  private open(candidate: Candidate): boolean {
    if (this.isBeaten(candidate.bound)) {
      this.record.pruneNode(candidate);
      return false;
    }
    this.record.openNode(candidate);
    if (!this.scorer.scored) this.scorer.open(candidate.node);
    return true;
  }

  /** Finishes a whole subtree, and frees its rows. */
  private descend(candidate: Candidate | null): void {
    const { scorer } = this;
    const openBefore = scorer.openCount;
    if (!candidate || !this.open(candidate)) return;
    const { node } = candidate;
    if (isLeaf(scorer.tree, node)) {
      for (let edge = scorer.tree.edgeStart[node]; edge < scorer.tree.edgeEnd[node]; edge++) {
        this.visitEdge(node, edge);
      }
    } else {
      this.descend(this.consider(node + 1));
      this.descend(this.consider(scorer.tree.right[node]));
    }
    // With known scores, a leaf opens its whole path, which the next leaf will mostly share.
    if (!scorer.scored || scorer.bytesInUse > this.rowBudget) scorer.closeTo(openBefore);
  }

  private visitEdge(node: number, edge: number): void {
    const { scorer, record, allowed, options } = this;
    if (allowed.first[edge] === allowed.first[edge + 1]) return record.skipEdge(node, edge);
    let bound = -Infinity;
    let rule: BoundRule = 'none';
    if (options.algorithm === 'aep') {
      // The cheapest bounds come first, and they need no distances.
      if (this.usesSlopes) {
        bound = edgeSlopeBound(scorer, node, edge);
        rule = 'slope';
        const byChord = this.isBeaten(bound) ? -Infinity : chordBound(scorer, edge);
        if (byChord > bound) [bound, rule] = [byChord, 'chord'];
      }
      // No bound is above either end of its edge, so the best junction's own edge survives the ceiling.
      if (!this.isBeaten(bound) && bound <= this.ceiling) {
        const byTerms = scorer.theorem5(node, edge);
        if (byTerms > bound) [bound, rule] = [byTerms, 'theorem-5'];
      }
      if (this.isBeaten(bound) || bound > this.ceiling)
        return record.pruneEdge(node, edge, bound, rule);
    }
    const found = scorer.objective.bestOn(
      scorer.view(node, edge),
      allowed,
      Math.min(record.bestScore, this.ceiling),
    );
    record.examineEdge(node, edge, bound, rule, found);
  }
}

/** The best allowed point for the query that the scorer has loaded. Nodes that are still open are reused. */
export function search(
  scorer: Scorer,
  allowed: Intervals,
  { algorithm = 'aep', bounds = 'tight', order = 'best-first', trace = false }: SearchOptions = {},
  rowBudget = ROW_BUDGET,
): SearchResult {
  return new Search(scorer, allowed, { algorithm, bounds, order, trace }, rowBudget).run();
}
