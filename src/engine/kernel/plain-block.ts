// The twin of assembly/block.ts, which gives the reasons. Its tables hold byte addresses.
import * as at from './header';
import { PlainTerms } from './plain-terms';

const { CHUNK, BLOCK_CAP: CAPS, DEAD_ROW } = at;
const [work, near] = [0, 1].map(() => new Int32Array(CHUNK));

/** row = min(row, other + length), without a branch that would often be guessed wrong. */
function relax(
  rows: Int32Array,
  row: number,
  others: Int32Array,
  other: number,
  length: number,
): void {
  for (let lane = 0; lane < CHUNK; lane++) {
    const known = rows[row + lane];
    const gain = (others[other + lane] + length - known) | 0;
    rows[row + lane] = known + (gain & (gain >> 31));
  }
}

export class PlainBlock {
  private readonly sums: PlainTerms;
  private limit = 0;
  private hasNegative = false;

  constructor(
    private readonly words: Int32Array,
    private readonly floats: Float64Array,
    private readonly terms: number,
  ) {
    this.sums = new PlainTerms(words, floats, terms);
  }

  sweep(root: number, count: number): void {
    const { words } = this;
    for (let live = 0; live < words[at.LIVE_VERTEX_COUNT]; live++) {
      words[words[words[at.LIVE_VERTICES] + live] >> 2] = DEAD_ROW << 2;
    }
    words[at.LIVE_VERTEX_COUNT] = words[at.LIVE_LEAF_COUNT] = 0;
    this.limit = Math.max(...words.subarray(CAPS, CAPS + count));
    this.hasNegative = words.subarray(at.BLOCK_NEGATIVE, at.BLOCK_NEGATIVE + count).includes(-1);
    this.climb(root, 0, count);
    this.descend(root, 0, count, false);
  }

  private field(node: number, offset: number): number {
    return this.words[this.words[at.NODES] + node * at.NODE_WORDS + offset];
  }

  private cellOf(vertex: number): number {
    return (this.words[at.ROW_OF] + vertex) << 2;
  }

  private rowAt(cell: number): number {
    return this.words[cell >> 2] >> 2;
  }

  private anyBelowCap(rows: Int32Array, row: number, length: number): boolean {
    for (let lane = 0; lane < CHUNK; lane++) {
      if (rows[row + lane] + length < this.words[CAPS + lane]) return true;
    }
    return false;
  }

  private resetWork(): void {
    for (let lane = 0; lane < CHUNK; lane++) work[lane] = this.words[CAPS + lane];
  }

  private claimRow(cell: number): number {
    const { words } = this;
    if (this.rowAt(cell) !== DEAD_ROW) return this.rowAt(cell);
    const live = words[at.LIVE_VERTEX_COUNT]++;
    const row = words[at.BLOCK_ROWS] + live * CHUNK;
    words[cell >> 2] = row << 2;
    words[words[at.LIVE_VERTICES] + live] = cell;
    for (let lane = 0; lane < CHUNK; lane++) words[row + lane] = words[CAPS + lane];
    return row;
  }

  private seed(vertex: number, lane: number, distance: number): void {
    if (distance >= this.words[CAPS + lane]) return;
    const address = this.claimRow(this.cellOf(vertex)) + lane;
    this.words[address] = Math.min(this.words[address], distance);
  }

  private splitLanes(node: number, first: number, end: number): number {
    const edgeEnd = this.field(node + 1, at.NODE_EDGE_END);
    while (first < end && this.words[at.BLOCK_EDGE + first] < edgeEnd) first++;
    return first;
  }

  private arcsOf(vertex: number): number {
    return this.words[this.words[at.FIRST_ARC] + vertex] >> 2;
  }

  private climb(node: number, first: number, end: number): void {
    if (first === end) return;
    const { words } = this;
    const right = this.field(node, at.NODE_RIGHT);
    if (right < 0) {
      for (let lane = first; lane < end; lane++) {
        const [edge, offset] = [words[at.BLOCK_EDGE + lane], words[at.BLOCK_OFFSET + lane]];
        this.seed(words[words[at.EDGE_FROM] + edge], lane, offset);
        this.seed(
          words[words[at.EDGE_TO] + edge],
          lane,
          words[words[at.EDGE_LENGTH] + edge] - offset,
        );
      }
    } else {
      const middle = this.splitLanes(node, first, end);
      this.climb(node + 1, first, middle);
      this.climb(right, middle, end);
    }
    const ownedEnd = this.field(node, at.NODE_OWNED_END);
    const climbed = words[at.NODES] + node * at.NODE_WORDS + at.NODE_CLIMBED;
    words[climbed] = 0;
    for (let vertex = this.field(node, at.NODE_OWNED_START); vertex < ownedEnd; vertex++) {
      const from = this.rowAt(this.cellOf(vertex));
      if (from === DEAD_ROW) continue;
      words[climbed] = 1;
      for (
        let arc = this.arcsOf(vertex), endArc = this.arcsOf(vertex + 1);
        arc < endArc;
        arc += 2
      ) {
        if (!this.anyBelowCap(words, from, words[arc + 1])) break;
        relax(words, this.claimRow(words[arc]), words, from, words[arc + 1]);
      }
    }
  }

  private settle(node: number): void {
    const { words, floats, limit } = this;
    const ownedStart = this.field(node, at.NODE_OWNED_START);
    for (let vertex = this.field(node, at.NODE_OWNED_END) - 1; vertex >= ownedStart; vertex--) {
      let row = this.rowAt(this.cellOf(vertex));
      const endArc = this.arcsOf(vertex + 1);
      for (let arc = this.arcsOf(vertex); arc < endArc && words[arc + 1] < limit; arc += 2) {
        const from = this.rowAt(words[arc]);
        if (from === DEAD_ROW) continue;
        if (row === DEAD_ROW && !this.anyBelowCap(words, from, words[arc + 1])) continue;
        if (row === DEAD_ROW) row = this.claimRow(this.cellOf(vertex));
        relax(words, row, words, from, words[arc + 1]);
      }
      if (row === DEAD_ROW || this.terms === at.DISTANCES_ONLY) continue;
      floats[(words[at.SCORES] >> 1) + vertex] += this.sums.sum(words, row);
      if (this.hasNegative)
        floats[(words[at.NEGATIVE_SUMS] >> 1) + vertex] += this.sums.weightInReach(words, row, -1);
    }
  }

  private descend(node: number, first: number, end: number, reachable: boolean): void {
    if (first === end && !reachable) return;
    const { words } = this;
    this.resetWork();
    const endBorder = reachable ? this.field(node + 1, at.NODE_FIRST_BORDER) : 0;
    for (let border = this.field(node, at.NODE_FIRST_BORDER); border < endBorder; border++) {
      const row = this.rowAt(words[words[at.BORDER_VERTEX] + border]);
      if (row !== DEAD_ROW) relax(work, 0, words, row, 0);
    }
    const atBorder = this.anyBelowCap(work, 0, 0);
    if (first === end && !atBorder) return;
    if (this.terms !== at.DISTANCES_ONLY) this.addNodeTerms(node, first, end);
    const reached = atBorder || this.field(node, at.NODE_CLIMBED) !== 0;
    if (reached) this.settle(node);
    const right = this.field(node, at.NODE_RIGHT);
    if (right >= 0) {
      const middle = this.splitLanes(node, first, end);
      this.descend(node + 1, first, middle, reached);
      return this.descend(right, middle, end, reached);
    }
    words[words[at.LIVE_LEAVES] + words[at.LIVE_LEAF_COUNT]++] = node;
    if (this.terms >= at.COVER_TERMS) this.addEdgeTerms(node);
  }

  /** `work` holds the distances to the node's nearest border. */
  private addNodeTerms(node: number, first: number, end: number): void {
    const { words, floats, sums } = this;
    const far = this.field(node, at.NODE_FAR);
    for (let lane = 0; lane < CHUNK; lane++) {
      near[lane] = lane >= first && lane < end ? 0 : work[lane];
      work[lane] = words[at.BLOCK_NEGATIVE + lane]
        ? Math.min(words[CAPS + lane], work[lane] + far)
        : near[lane];
    }
    const cell = (words[at.NODE_SUMS] + node * at.NODE_SUM_WORDS) >> 1;
    floats[cell] += sums.weightInReach(near, 0, 0);
    floats[cell + 1] += sums.weightInReach(near, 0, -1);
    floats[cell + 2] += sums.sum(work, 0);
  }

  private addEdgeTerms(leaf: number): void {
    const { words, floats } = this;
    const end = this.field(leaf, at.NODE_EDGE_END);
    for (let edge = this.field(leaf, at.NODE_EDGE_START); edge < end; edge++) {
      this.resetWork();
      relax(work, 0, words, this.rowAt(this.cellOf(words[words[at.EDGE_FROM] + edge])), 0);
      relax(work, 0, words, this.rowAt(this.cellOf(words[words[at.EDGE_TO] + edge])), 0);
      for (let lane = 0; lane < CHUNK; lane++)
        if (words[at.BLOCK_EDGE + lane] === edge) work[lane] = 0;
      floats[(words[at.EDGE_SUMS] >> 1) + edge] += this.sums.sum(work, 0);
    }
  }
}
