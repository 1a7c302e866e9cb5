// The sweep of one block of sources. ../plain-block.ts is its twin. Addresses here count bytes.
// A vertex's cell is its entry in ROW_OF. Arcs and borders name vertices by their cells.
import * as at from '../header';
import { addEdgeTerms, addNodeTerms, addVertexTerms, tabulateWeights } from './terms';
import { word } from './word';

const CAPS = at.BLOCK_CAP << 2;
const DEAD = at.DEAD_ROW << 2;
const ROW_BYTES = at.CHUNK << 2;

let terms = 0;
/** The largest cap. No longer arc can matter. */
let limit = 0;
let liveVertices = 0;
let liveLeaves = 0;

function field(node: i32, offset: i32): i32 {
  return word(word(at.NODES) + node * at.NODE_WORDS + offset);
}

function cellOf(vertex: i32): i32 {
  return (word(at.ROW_OF) + vertex) << 2;
}

function anyBelowCap(a: v128, b: v128, c: v128, d: v128): bool {
  return v128.any_true(
    v128.or(
      v128.or(i32x4.lt_s(a, v128.load(CAPS)), i32x4.lt_s(b, v128.load(CAPS, 16))),
      v128.or(i32x4.lt_s(c, v128.load(CAPS, 32)), i32x4.lt_s(d, v128.load(CAPS, 48))),
    ),
  );
}

/** Rows are packed, so that a block's stay in the cache. */
function addRow(cell: i32): i32 {
  const row = (word(at.BLOCK_ROWS) << 2) + liveVertices * ROW_BYTES;
  store<i32>(cell, row);
  store<i32>((word(at.LIVE_VERTICES) + liveVertices++) << 2, cell);
  return row;
}

/** The vertex's own row, which starts at the caps. */
function claimRow(cell: i32): i32 {
  let row = load<i32>(cell);
  if (row !== DEAD) return row;
  row = inline.always(addRow(cell));
  v128.store(row, v128.load(CAPS));
  v128.store(row, v128.load(CAPS, 16), 16);
  v128.store(row, v128.load(CAPS, 32), 32);
  v128.store(row, v128.load(CAPS, 48), 48);
  return row;
}

function seed(vertex: i32, lane: i32, distance: i32): void {
  if (distance >= word(at.BLOCK_CAP + lane)) return;
  const address = claimRow(cellOf(vertex)) + (lane << 2);
  store<i32>(address, min(load<i32>(address), distance));
}

/** The first of these lanes that is not in the node's left child. */
function splitLanes(node: i32, first: i32, end: i32): i32 {
  const edgeEnd = field(node + 1, at.NODE_EDGE_END);
  while (first < end && word(at.BLOCK_EDGE + first) < edgeEnd) first++;
  return first;
}

/** Carries the distances from the lanes inside a node up through its vertices. */
function climb(node: i32, first: i32, end: i32): void {
  const right = field(node, at.NODE_RIGHT);
  if (right < 0) {
    for (let lane = first; lane < end; lane++) {
      const edge = word(at.BLOCK_EDGE + lane);
      const offset = word(at.BLOCK_OFFSET + lane);
      seed(word(word(at.EDGE_FROM) + edge), lane, offset);
      seed(word(word(at.EDGE_TO) + edge), lane, word(word(at.EDGE_LENGTH) + edge) - offset);
    }
  } else {
    const middle = splitLanes(node, first, end);
    if (first < middle) climb(node + 1, first, middle);
    if (middle < end) climb(right, middle, end);
  }
  const rowOf = word(at.ROW_OF);
  const firstArc = word(at.FIRST_ARC);
  const ownedEnd = field(node, at.NODE_OWNED_END);
  let reached = 0;
  for (let vertex = field(node, at.NODE_OWNED_START); vertex < ownedEnd; vertex++) {
    const from = word(rowOf + vertex);
    if (from === DEAD) continue;
    reached = 1;
    const endArc = word(firstArc + vertex + 1);
    for (let arc = word(firstArc + vertex); arc < endArc; arc += 8) {
      const length = v128.load32_splat(arc, 4);
      const a = i32x4.add(v128.load(from), length);
      const b = i32x4.add(v128.load(from, 16), length);
      const c = i32x4.add(v128.load(from, 32), length);
      const d = i32x4.add(v128.load(from, 48), length);
      // Arcs come shortest first, so the rest lead out of reach too.
      if (!inline.always(anyBelowCap(a, b, c, d))) break;
      const to = inline.always(claimRow(load<i32>(arc)));
      v128.store(to, i32x4.min_s(v128.load(to), a));
      v128.store(to, i32x4.min_s(v128.load(to, 16), b), 16);
      v128.store(to, i32x4.min_s(v128.load(to, 32), c), 32);
      v128.store(to, i32x4.min_s(v128.load(to, 48), d), 48);
    }
  }
  store<i32>((word(at.NODES) + node * at.NODE_WORDS + at.NODE_CLIMBED) << 2, reached);
}

/** Finishes the rows of a node's own vertices, from those of later vertices, which are final. */
function settle(node: i32): void {
  const rowOf = word(at.ROW_OF);
  const firstArc = word(at.FIRST_ARC);
  const longest = limit;
  const ownedStart = field(node, at.NODE_OWNED_START);
  for (let vertex = field(node, at.NODE_OWNED_END) - 1; vertex >= ownedStart; vertex--) {
    const own = word(rowOf + vertex);
    let a = v128.load(own);
    let b = v128.load(own, 16);
    let c = v128.load(own, 32);
    let d = v128.load(own, 48);
    const endArc = word(firstArc + vertex + 1);
    let arc = word(firstArc + vertex);
    // One test of two signs: an `&&` here costs a tenth of the whole sweep.
    for (; ((arc - endArc) & (load<i32>(arc, 4) - longest)) < 0; arc += 8) {
      const from = load<i32>(load<i32>(arc));
      const length = v128.load32_splat(arc, 4);
      a = i32x4.min_s(a, i32x4.add(v128.load(from), length));
      b = i32x4.min_s(b, i32x4.add(v128.load(from, 16), length));
      c = i32x4.min_s(c, i32x4.add(v128.load(from, 32), length));
      d = i32x4.min_s(d, i32x4.add(v128.load(from, 48), length));
    }
    if (!inline.always(anyBelowCap(a, b, c, d))) continue;
    const row = own === DEAD ? inline.always(addRow((rowOf + vertex) << 2)) : own;
    a = i32x4.min_s(a, v128.load(CAPS));
    b = i32x4.min_s(b, v128.load(CAPS, 16));
    c = i32x4.min_s(c, v128.load(CAPS, 32));
    d = i32x4.min_s(d, v128.load(CAPS, 48));
    v128.store(row, a);
    v128.store(row, b, 16);
    v128.store(row, c, 32);
    v128.store(row, d, 48);
    if (terms !== at.DISTANCES_ONLY) inline.always(addVertexTerms(terms, vertex, a, b, c, d));
  }
}

/**
 * Enters a node if it holds one of the lanes, or has a border within reach. Nothing else leads in.
 * Its borders are among its parent's borders and own vertices, and `reachable` says if any of those is.
 */
function descend(node: i32, first: i32, end: i32, reachable: bool): void {
  if (first === end && !reachable) return;
  const borders = word(at.BORDER_VERTEX);
  let a = v128.load(CAPS);
  let b = v128.load(CAPS, 16);
  let c = v128.load(CAPS, 32);
  let d = v128.load(CAPS, 48);
  const endBorder = reachable ? field(node + 1, at.NODE_FIRST_BORDER) : 0;
  for (let border = field(node, at.NODE_FIRST_BORDER); border < endBorder; border++) {
    const row = load<i32>(word(borders + border));
    a = i32x4.min_s(a, v128.load(row));
    b = i32x4.min_s(b, v128.load(row, 16));
    c = i32x4.min_s(c, v128.load(row, 32));
    d = i32x4.min_s(d, v128.load(row, 48));
  }
  const atBorder = inline.always(anyBelowCap(a, b, c, d));
  if (first === end && !atBorder) return;
  if (terms !== at.DISTANCES_ONLY) {
    inline.always(addNodeTerms(terms, node, field(node, at.NODE_FAR), first, end, a, b, c, d));
  }
  const reached = atBorder || field(node, at.NODE_CLIMBED) !== 0;
  if (reached) settle(node);
  const right = field(node, at.NODE_RIGHT);
  if (right >= 0) {
    const middle = splitLanes(node, first, end);
    descend(node + 1, first, middle, reached);
    descend(right, middle, end, reached);
    return;
  }
  store<i32>((word(at.LIVE_LEAVES) + liveLeaves++) << 2, node);
  if (terms >= at.COVER_TERMS) {
    addEdgeTerms(terms, field(node, at.NODE_EDGE_START), field(node, at.NODE_EDGE_END));
  }
}

export function sweepBlock(root: i32, count: i32, wanted: i32): void {
  // Only what the last block reached is cleared, so no work grows with the city.
  for (let live = word(at.LIVE_VERTEX_COUNT) - 1; live >= 0; live--) {
    store<i32>(word(word(at.LIVE_VERTICES) + live), DEAD);
  }
  terms = wanted;
  limit = liveVertices = liveLeaves = 0;
  for (let lane = 0; lane < count; lane++) limit = max(limit, word(at.BLOCK_CAP + lane));
  if (terms !== at.DISTANCES_ONLY) tabulateWeights();
  climb(root, 0, count);
  descend(root, 0, count, false);
  store<i32>(at.LIVE_VERTEX_COUNT << 2, liveVertices);
  store<i32>(at.LIVE_LEAF_COUNT << 2, liveLeaves);
}
