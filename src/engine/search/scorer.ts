import type { EdgeView, Objective } from '../objectives/objective';
import type { Network } from '../network/types';
import type { Tree } from '../tree/types';
import type { Lanes } from './lanes';
import type { SearchOptions } from './types';

export type Bounds = Required<SearchOptions>['bounds'];

/**
 * What the search asks about a loaded query, in the search's own units. `Rows` works the answers out
 * as nodes are opened, which suits places that matter everywhere. `Field` has them ready, which suits
 * a reach.
 */
export interface Scorer {
  readonly network: Network;
  readonly tree: Tree;
  readonly lanes: Lanes;
  readonly objective: Objective;
  readonly root: number;
  /** Whether every vertex has its score already. */
  readonly scored: boolean;
  /** Whether it pays to find the best junction first, and prune edges against it. */
  readonly savesByCeiling: boolean;
  /** Scores that differ by less than this differ by rounding alone. */
  readonly rounding: number;
  /** Whether Theorem 2 costs more than it saves beside the slope bound. */
  readonly prefersSlope: boolean;
  /** Unless `scored`, the vertex's node must be open. */
  score(vertex: number): number;
  theorem2(node: number, bounds: Bounds): number;
  /** Each lane's distance in that bound. */
  theorem2Distances(node: number, bounds: Bounds): ArrayLike<number>;
  /** The size of the weights that can change the score inside a node. */
  weightAround(node: number): number;
  /** The size of the negative weights that can bend it along an edge. */
  negativeWeightAlong(edge: number): number;
  theorem5(leaf: number, edge: number): number;
  /** It lasts until the next question. */
  view(leaf: number, edge: number): EdgeView;
  /** Its parent must be open. */
  open(node: number): void;
  readonly openCount: number;
  /** Frees what the nodes opened last hold, until `count` are left. */
  closeTo(count: number): void;
  readonly bytesInUse: number;
}
