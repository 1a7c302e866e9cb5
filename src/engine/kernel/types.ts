/** The hot loops. Ranges exclude their end, and lane ranges of rows are whole chunks. */
export interface Routines {
  /** Gives the vertices upward rows for a range of lanes, from `address` on, filled with FAR. */
  clearUp(start: number, end: number, firstLane: number, endLane: number, address: number): void;
  /** Passes the vertices' upward rows along their arcs. */
  sweepUp(start: number, end: number, firstLane: number, endLane: number): void;
  /** Computes the vertices' full rows, from `address` on, and their scores. */
  sweepDown(start: number, end: number, firstLane: number, endLane: number, address: number): void;
  /**
   * Fills TERMS with each place's most favourable distance to a node with these borders.
   * `far` applies to every border, or is -1 for each border's own. The lanes are the places inside.
   */
  nodeTerms(start: number, end: number, firstLane: number, endLane: number, far: number): void;
  /** Fills TERMS with twice each place's most favourable distance to an edge that it is not on. */
  edgeTerms(leftRow: number, rightRow: number, length: number): void;
  /** Σ weight × value, in the same order of operations in every kernel. */
  weightedSum(row: number): number;
  /**
   * Finds the distances from the block's first `count` sources, which are in tree order, to the
   * vertices within their caps, and touches little else. Adds their `terms` to the sums.
   */
  sweepBlock(root: number, count: number, terms: number): void;
}

export interface Kernel extends Routines {
  readonly name: 'simd' | 'plain';
  /** The heap. `grow` replaces it, keeping its contents. */
  buffer(): ArrayBuffer;
  grow(bytes: number): void;
}
