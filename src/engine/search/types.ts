import type { Objective } from '../objectives/objective';
import type { Sources } from '../objectives/sources';
import type { Position } from '../network/types';

export const ALGORITHMS = ['aep', 'ap', 'baseline'] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

export interface SearchOptions {
  /** Default: 'aep'. */
  algorithm?: Algorithm;
  /** The paper's Theorems 2 and 5 alone, or our tighter bounds as well. Default: 'tight'. */
  bounds?: 'paper' | 'tight';
  /** Default: 'best-first'. The paper's order is depth-first. */
  order?: 'depth-first' | 'best-first';
  /** Record every decision. */
  trace?: boolean;
}

export interface Query {
  /** The root of the connected part on which all the sources lie. */
  root: number;
  objective: Objective;
  sources: Sources;
}

/** What became of a tree node or an edge. */
export const Fate = {
  /** A node below one that was pruned or not allowed. */
  unseen: 0,
  /** An opened node, or an examined edge. */
  opened: 1,
  /** Pruned by its own bound. */
  pruned: 2,
  /** No store may stand there, or it is in another connected part. */
  notAllowed: 3,
  /** An edge in a pruned node. */
  inPrunedNode: 4,
} as const;

export interface SearchStats {
  leaves: number;
  leavesOpened: number;
  leavesPruned: number;
  edges: number;
  edgesExamined: number;
  /** By their own bound or with their node. The rest of `edges` is not allowed. */
  edgesPruned: number;
  nodesOpened: number;
  /** Ends of allowed intervals and break points that were scored. */
  pointsExamined: number;
}

/** Which bound decided: none was computed, the paper's theorems, or one of ours. */
export type BoundRule = 'none' | 'theorem-2' | 'slope' | 'theorem-5' | 'chord';

interface Decision {
  /** The best score that the node or edge could have; -Infinity where there is no bound. */
  bound: number;
  rule: BoundRule;
  /** The best score found before this step; Infinity at first. */
  best: number;
  /** The least bound among everything still undecided as this step begins. */
  lowestOpen: number;
}

/** One decision of the search. Scores are in the user's units. */
export type TraceStep = Decision &
  (
    | { kind: 'open-node' | 'prune-node' | 'skip-node'; node: number }
    | { kind: 'prune-edge' | 'skip-edge'; node: number; edge: number }
    | {
        kind: 'examine-edge';
        node: number;
        edge: number;
        points: number;
        /** The edge's best point; a new best site where `score < best`. The offset is in ticks. */
        offset: number;
        score: number;
      }
  );

export interface SearchResult {
  /** Null where no point is allowed. The score is in the user's units. */
  best: (Position & { score: number }) | null;
  stats: SearchStats;
  /** A `Fate` for each tree node, and for each edge. */
  nodeFate: Uint8Array;
  edgeFate: Uint8Array;
  trace?: TraceStep[];
}
