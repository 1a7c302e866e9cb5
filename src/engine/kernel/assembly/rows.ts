// AssemblyScript. The routines are described in ../types.ts, and ../plain.ts is their twin.
import {
  ARC_HEAD,
  ARC_LENGTH,
  BORDER_FAR,
  BORDER_VERTEX,
  FAR,
  CHUNK,
  FIRST_ARC,
  SPARE_ROW,
  LANES,
  NEGATIVE,
  ROW_OF,
  SCORES,
  TERMS,
  UP_ROW_OF,
  USED_LANES,
  WEIGHTS,
} from '../header';
import { word } from './word';

function clearChunk(at: i32, value: v128): void {
  v128.store(at, value);
  v128.store(at, value, 16);
  v128.store(at, value, 32);
  v128.store(at, value, 48);
}

export function clearUp(start: i32, end: i32, firstLane: i32, endLane: i32, address: i32): void {
  const width = endLane - firstLane;
  const none = i32x4.splat(FAR);
  for (let vertex = start; vertex < end; vertex++, address += width) {
    store<i32>((word(UP_ROW_OF) + vertex) << 2, address - firstLane);
    for (let lane = 0; lane < width; lane += CHUNK) clearChunk((address + lane) << 2, none);
  }
}

export function sweepUp(start: i32, end: i32, firstLane: i32, endLane: i32): void {
  const firstArc = word(FIRST_ARC);
  const arcHead = word(ARC_HEAD);
  const arcLength = word(ARC_LENGTH);
  const upRowOf = word(UP_ROW_OF);
  const none = i32x4.splat(FAR);
  for (let vertex = start; vertex < end; vertex++) {
    const endArc = word(firstArc + vertex + 1);
    for (let lane = firstLane; lane < endLane; lane += CHUNK) {
      const from = (word(upRowOf + vertex) + lane) << 2;
      const a = v128.load(from);
      const b = v128.load(from, 16);
      const c = v128.load(from, 32);
      const d = v128.load(from, 48);
      // Most vertices are on no place's way up.
      const least = i32x4.min_s(i32x4.min_s(a, b), i32x4.min_s(c, d));
      if (!v128.any_true(i32x4.lt_s(least, none))) continue;
      for (let arc = word(firstArc + vertex); arc < endArc; arc++) {
        const to = (word(upRowOf + word(arcHead + arc)) + lane) << 2;
        const length = v128.load32_splat((arcLength + arc) << 2);
        v128.store(to, i32x4.min_s(v128.load(to), i32x4.add(a, length)));
        v128.store(to, i32x4.min_s(v128.load(to, 16), i32x4.add(b, length)), 16);
        v128.store(to, i32x4.min_s(v128.load(to, 32), i32x4.add(c, length)), 32);
        v128.store(to, i32x4.min_s(v128.load(to, 48), i32x4.add(d, length)), 48);
      }
    }
  }
}

/** An edit sweeps one or two places over the whole town, so one vector of the chunk is enough. */
function sweepDownFew(start: i32, end: i32, hasPlaces: bool, address: i32): void {
  const firstArc = word(FIRST_ARC);
  const arcHead = word(ARC_HEAD);
  const arcLength = word(ARC_LENGTH);
  const rowOf = word(ROW_OF);
  const scores = word(SCORES);
  const none = i32x4.splat(FAR);
  const lowWeights = v128.load(word(WEIGHTS) << 2);
  const highWeights = v128.load(word(WEIGHTS) << 2, 16);
  for (let vertex = end - 1; vertex >= start; vertex--, address += CHUNK) {
    store<i32>((rowOf + vertex) << 2, address);
    let row = hasPlaces ? v128.load(word(word(UP_ROW_OF) + vertex) << 2) : none;
    for (let arc = word(firstArc + vertex), stop = word(firstArc + vertex + 1); arc < stop; arc++) {
      const from = v128.load(word(rowOf + word(arcHead + arc)) << 2);
      row = i32x4.min_s(row, i32x4.add(from, v128.load32_splat((arcLength + arc) << 2)));
    }
    inline.always(clearChunk(address << 2, none));
    v128.store(address << 2, row);
    // The order is that of `weightedSum`, so that the score has the same bits.
    const zero = f64x2.splat(0);
    const low = inline.always(addProducts(zero, row, lowWeights));
    const high = inline.always(addProducts(zero, i64x2.shuffle(row, row, 1, 1), highWeights));
    const sum = f64x2.add(low, high);
    store<f64>((scores + 2 * vertex) << 2, f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1));
  }
}

export function sweepDown(start: i32, end: i32, firstLane: i32, endLane: i32, address: i32): void {
  if (word(USED_LANES) <= 4) return sweepDownFew(start, end, firstLane < endLane, address);
  const lanes = word(LANES);
  const firstArc = word(FIRST_ARC);
  const arcHead = word(ARC_HEAD);
  const arcLength = word(ARC_LENGTH);
  const rowOf = word(ROW_OF);
  const none = i32x4.splat(FAR);
  // A shortest way climbs to its latest vertex and then descends. Arcs lead to later vertices, so in
  // this order the rows that a vertex reads are final.
  for (let vertex = end - 1; vertex >= start; vertex--, address += lanes) {
    store<i32>((rowOf + vertex) << 2, address);
    const upRow = word(word(UP_ROW_OF) + vertex);
    const startArc = word(firstArc + vertex);
    const endArc = word(firstArc + vertex + 1);
    for (let lane = 0; lane < lanes; lane += CHUNK) {
      // A chunk stays in registers over all arcs, and is stored once.
      let a = none;
      let b = none;
      let c = none;
      let d = none;
      if (lane >= firstLane && lane < endLane) {
        const up = (upRow + lane) << 2;
        a = v128.load(up);
        b = v128.load(up, 16);
        c = v128.load(up, 32);
        d = v128.load(up, 48);
      }
      for (let arc = startArc; arc < endArc; arc++) {
        const from = (word(rowOf + word(arcHead + arc)) + lane) << 2;
        const length = v128.load32_splat((arcLength + arc) << 2);
        a = i32x4.min_s(a, i32x4.add(v128.load(from), length));
        b = i32x4.min_s(b, i32x4.add(v128.load(from, 16), length));
        c = i32x4.min_s(c, i32x4.add(v128.load(from, 32), length));
        d = i32x4.min_s(d, i32x4.add(v128.load(from, 48), length));
      }
      const to = (address + lane) << 2;
      v128.store(to, a);
      v128.store(to, b, 16);
      v128.store(to, c, 32);
      v128.store(to, d, 48);
    }
    store<f64>((word(SCORES) + 2 * vertex) << 2, weightedSum(address));
  }
}

export function nodeTerms(start: i32, end: i32, firstLane: i32, endLane: i32, far: i32): void {
  const lanes = word(LANES);
  const rowOf = word(ROW_OF);
  const borderVertex = word(BORDER_VERTEX);
  const none = i32x4.splat(FAR);
  const terms = word(TERMS) << 2;
  const lows = word(SPARE_ROW) << 2;
  const bytes = lanes << 2;
  // Until the last loop, TERMS holds the high distances and SPARE_ROW the low ones.
  for (let at = 0; at < bytes; at += CHUNK << 2) {
    clearChunk(terms + at, none);
    clearChunk(lows + at, none);
  }
  for (let border = start; border < end; border++) {
    const row = word(rowOf + word(borderVertex + border)) << 2;
    const beyond = i32x4.splat(far < 0 ? word(word(BORDER_FAR) + border) : far);
    for (let at = 0; at < bytes; at += 16) {
      const distance = v128.load(row + at);
      v128.store(lows + at, i32x4.min_s(v128.load(lows + at), distance));
      v128.store(terms + at, i32x4.min_s(v128.load(terms + at), i32x4.add(distance, beyond)));
    }
  }
  // A place inside the node can be at no distance at all.
  memory.fill(lows + (firstLane << 2), 0, (endLane - firstLane) << 2);
  const negative = word(NEGATIVE) << 2;
  for (let at = 0; at < bytes; at += 16) {
    const low = v128.load(lows + at);
    const isNegative = v128.load(negative + at);
    v128.store(terms + at, v128.bitselect(v128.load(terms + at), low, isNegative));
  }
}

export function edgeTerms(leftRow: i32, rightRow: i32, length: i32): void {
  const bytes = word(LANES) << 2;
  const terms = word(TERMS) << 2;
  const negative = word(NEGATIVE) << 2;
  const around = i32x4.splat(length);
  for (let at = 0; at < bytes; at += 16) {
    const left = v128.load((leftRow << 2) + at);
    const right = v128.load((rightRow << 2) + at);
    const low = i32x4.shl(i32x4.min_s(left, right), 1);
    const high = i32x4.add(i32x4.add(left, right), around);
    v128.store(terms + at, v128.bitselect(high, low, v128.load(negative + at)));
  }
}

function addProducts(sum: v128, values: v128, weights: v128): v128 {
  return f64x2.add(sum, f64x2.mul(f64x2.convert_low_i32x4_s(values), weights));
}

export function weightedSum(row: i32): f64 {
  // Four sums, so that no addition waits for the one before.
  let a = f64x2.splat(0);
  let b = a;
  let c = a;
  let d = a;
  let weights = word(WEIGHTS) << 2;
  for (let at = row << 2, end = (row + word(LANES)) << 2; at < end; at += 32, weights += 64) {
    a = inline.always(addProducts(a, v128.load64_zero(at), v128.load(weights)));
    b = inline.always(addProducts(b, v128.load64_zero(at, 8), v128.load(weights, 16)));
    c = inline.always(addProducts(c, v128.load64_zero(at, 16), v128.load(weights, 32)));
    d = inline.always(addProducts(d, v128.load64_zero(at, 24), v128.load(weights, 48)));
  }
  const sum = f64x2.add(f64x2.add(a, b), f64x2.add(c, d));
  return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
}
