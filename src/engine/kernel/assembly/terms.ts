// Each goal's terms for a block's 16 distances. ../plain-terms.ts is its twin.
// A term is counted from its value at the cap, so a source out of reach adds exactly 0.
import * as at from '../header';
import { word } from './word';

const CAPS = at.BLOCK_CAP << 2;
const WEIGHTS = at.BLOCK_WEIGHT << 2;
const SUBSETS = at.SUBSET_WEIGHTS << 2;

let hasNegative = false;

/** With this table, the weight of any set of lanes takes four look-ups. */
export function tabulateWeights(): void {
  hasNegative = false;
  for (let lane = 0; lane < at.CHUNK; lane++) {
    const weight = load<f64>(WEIGHTS + (lane << 3));
    const pair = word(at.BLOCK_NEGATIVE + lane) ? f64x2(0, -weight) : f64x2(weight, 0);
    if (word(at.BLOCK_NEGATIVE + lane)) hasNegative = true;
    const table = SUBSETS + ((lane >> 2) << 8);
    const bytes = 16 << (lane & 3);
    for (let subset = table; subset < table + bytes; subset += 16) {
      v128.store(subset + bytes, f64x2.add(v128.load(subset), pair));
    }
  }
}

function subsetWeights(distances: v128, quarter: i32): v128 {
  const inReach = i32x4.bitmask(i32x4.lt_s(distances, v128.load(CAPS + (quarter << 4))));
  return v128.load(SUBSETS + (quarter << 8) + (inReach << 4));
}

/** The positive and the negative weight of the lanes that are below their caps. */
function weightsInReach(a: v128, b: v128, c: v128, d: v128): v128 {
  return f64x2.add(
    f64x2.add(inline.always(subsetWeights(a, 0)), inline.always(subsetWeights(b, 1))),
    f64x2.add(inline.always(subsetWeights(c, 2)), inline.always(subsetWeights(d, 3))),
  );
}

function upperHalf(values: v128): v128 {
  return v128.shuffle<i64>(values, values, 1, 1);
}

function weighted(low: v128, high: v128, quarter: i32): v128 {
  return f64x2.add(
    f64x2.mul(low, v128.load(WEIGHTS + (quarter << 5))),
    f64x2.mul(high, v128.load(WEIGHTS + (quarter << 5), 16)),
  );
}

function scoreTerms(distances: v128, quarter: i32): v128 {
  const saved = i32x4.sub(distances, v128.load(CAPS + (quarter << 4)));
  const high = f64x2.convert_low_i32x4_s(inline.always(upperHalf(saved)));
  return inline.always(weighted(f64x2.convert_low_i32x4_s(saved), high, quarter));
}

/** 2^x for x from 0 to 100, within 0.006%. The search widens its bounds by more than that. */
function exp2(x: v128): v128 {
  // Adding 1.5 × 2^23 leaves the nearest whole number in the low bits.
  const shift = f32x4.splat(12582912);
  const whole = f32x4.add(x, shift);
  const part = f32x4.sub(x, f32x4.sub(whole, shift));
  let power = f32x4.add(f32x4.mul(part, f32x4.splat(0.009618129)), f32x4.splat(0.05550411));
  power = f32x4.add(f32x4.mul(part, power), f32x4.splat(0.2402265));
  power = f32x4.add(f32x4.mul(part, power), f32x4.splat(0.6931472));
  power = f32x4.add(f32x4.mul(part, power), f32x4.splat(1));
  return i32x4.add(power, i32x4.shl(whole, 23));
}

function marketTerms(distances: v128, quarter: i32): v128 {
  const halvings = f32x4.mul(f32x4.convert_i32x4_s(distances), v128.load32_splat(at.DECAY << 2));
  const growth = inline.always(exp2(f32x4.pmin(halvings, f32x4.splat(100))));
  const rest = f32x4.mul(growth, v128.load((at.BLOCK_REST << 2) + (quarter << 4)));
  const share = v128.and(
    f32x4.div(f32x4.splat(-1), f32x4.add(f32x4.splat(1), rest)),
    i32x4.lt_s(distances, v128.load(CAPS + (quarter << 4))),
  );
  const high = f64x2.promote_low_f32x4(inline.always(upperHalf(share)));
  return inline.always(weighted(f64x2.promote_low_f32x4(share), high, quarter));
}

function total(a: v128, b: v128, c: v128, d: v128): f64 {
  const sum = f64x2.add(f64x2.add(a, b), f64x2.add(c, d));
  return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
}

/** The distances must not exceed their caps. */
function sumTerms(terms: i32, a: v128, b: v128, c: v128, d: v128): f64 {
  if (terms === at.COVER_TERMS) {
    return -f64x2.extract_lane(inline.always(weightsInReach(a, b, c, d)), 0);
  }
  if (terms === at.SCORE_TERMS) {
    a = inline.always(scoreTerms(a, 0));
    b = inline.always(scoreTerms(b, 1));
    c = inline.always(scoreTerms(c, 2));
    d = inline.always(scoreTerms(d, 3));
  } else {
    a = inline.always(marketTerms(a, 0));
    b = inline.always(marketTerms(b, 1));
    c = inline.always(marketTerms(c, 2));
    d = inline.always(marketTerms(d, 3));
  }
  return inline.always(total(a, b, c, d));
}

function addTo(address: i32, value: f64): void {
  store<f64>(address, load<f64>(address) + value);
}

export function addVertexTerms(terms: i32, vertex: i32, a: v128, b: v128, c: v128, d: v128): void {
  const sum = inline.always(sumTerms(terms, a, b, c, d));
  inline.always(addTo((word(at.SCORES) << 2) + (vertex << 3), sum));
  if (!hasNegative) return;
  const negative = f64x2.extract_lane(inline.always(weightsInReach(a, b, c, d)), 1);
  inline.always(addTo((word(at.NEGATIVE_SUMS) << 2) + (vertex << 3), negative));
}

/** A lane inside the node is at no distance; any other, at that of the nearest border. */
function nearest(toBorder: v128, quarter: i32, first: i32, end: i32): v128 {
  const lanes = i32x4.add(i32x4(0, 1, 2, 3), i32x4.splat(quarter << 2));
  const inside = v128.andnot(
    i32x4.lt_s(lanes, i32x4.splat(end)),
    i32x4.lt_s(lanes, i32x4.splat(first)),
  );
  return v128.andnot(toBorder, inside);
}

/** A negative lane is taken as far as it could be, and any other as near. */
function favourable(toBorder: v128, near: v128, far: i32, quarter: i32): v128 {
  const cap = v128.load(CAPS + (quarter << 4));
  return v128.bitselect(
    i32x4.min_s(cap, i32x4.add(toBorder, i32x4.splat(far))),
    near,
    v128.load((at.BLOCK_NEGATIVE << 2) + (quarter << 4)),
  );
}

/** Theorem 2, from each lane's distance to the node's nearest border. */
export function addNodeTerms(
  terms: i32,
  node: i32,
  far: i32,
  first: i32,
  end: i32,
  a: v128,
  b: v128,
  c: v128,
  d: v128,
): void {
  const sums = (word(at.NODE_SUMS) + node * at.NODE_SUM_WORDS) << 2;
  const e = inline.always(nearest(a, 0, first, end));
  const f = inline.always(nearest(b, 1, first, end));
  const g = inline.always(nearest(c, 2, first, end));
  const h = inline.always(nearest(d, 3, first, end));
  v128.store(sums, f64x2.add(v128.load(sums), inline.always(weightsInReach(e, f, g, h))));
  a = inline.always(favourable(a, e, far, 0));
  b = inline.always(favourable(b, f, far, 1));
  c = inline.always(favourable(c, g, far, 2));
  d = inline.always(favourable(d, h, far, 3));
  inline.always(addTo(sums + 16, inline.always(sumTerms(terms, a, b, c, d))));
}

function toEdge(left: i32, right: i32, edge: v128, offset: i32): v128 {
  const nearer = i32x4.min_s(v128.load(left + offset), v128.load(right + offset));
  const onEdge = i32x4.eq(edge, v128.load((at.BLOCK_EDGE << 2) + offset));
  return v128.andnot(i32x4.min_s(nearer, v128.load(CAPS + offset)), onEdge);
}

/** Theorem 5, for goals in which nearer is always better. */
export function addEdgeTerms(terms: i32, start: i32, end: i32): void {
  const rowOf = word(at.ROW_OF);
  const edgeFrom = word(at.EDGE_FROM);
  const edgeTo = word(at.EDGE_TO);
  const sums = word(at.EDGE_SUMS) << 2;
  for (let edge = start; edge < end; edge++) {
    const left = word(rowOf + word(edgeFrom + edge));
    const right = word(rowOf + word(edgeTo + edge));
    const edges = i32x4.splat(edge);
    const a = inline.always(toEdge(left, right, edges, 0));
    const b = inline.always(toEdge(left, right, edges, 16));
    const c = inline.always(toEdge(left, right, edges, 32));
    const d = inline.always(toEdge(left, right, edges, 48));
    inline.always(addTo(sums + (edge << 3), inline.always(sumTerms(terms, a, b, c, d))));
  }
}
