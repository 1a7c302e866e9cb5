import { firstNotBefore } from '../bisection';
import type { Random } from '../random';

/** The value below which a share of the sorted values lies, interpolated. */
export function quantile(sorted: ArrayLike<number>, share: number): number {
  const at = (sorted.length - 1) * share;
  const below = Math.floor(at);
  return sorted[below] + (sorted[Math.ceil(at)] - sorted[below]) * (at - below);
}

export const median = (values: ArrayLike<number>): number =>
  quantile(Float64Array.from(values).sort(), 0.5);

/** The population standard deviation of values that are each held by some people. */
export function deviationOf(values: number[], people: number[]): number {
  const total = people.reduce((a, b) => a + b, 0);
  const mean = values.reduce((sum, value, at) => sum + value * people[at], 0) / total;
  return Math.sqrt(
    values.reduce((sum, value, at) => sum + (value - mean) ** 2 * people[at], 0) / total,
  );
}

/** The distinct values of a column, rising, and how many users have each. */
export interface Tally {
  /** Every known value, rising. */
  sorted: Float64Array;
  distinct: number[];
  people: number[];
}

export function tally(values: Float64Array): Tally {
  const known = new Float64Array(values.length);
  let count = 0;
  for (let at = 0; at < values.length; at++) {
    if (Number.isFinite(values[at])) known[count++] = values[at];
  }
  const sorted = known.subarray(0, count).sort();
  const distinct: number[] = [];
  const people: number[] = [];
  for (let at = 0; at < count; at++) {
    if (sorted[at] === sorted[at - 1]) people[people.length - 1]++;
    else {
      distinct.push(sorted[at]);
      people.push(1);
    }
  }
  return { sorted, distinct, people };
}

/** The first index whose value is at least `value`. */
export const firstFrom = (sorted: number[], value: number): number =>
  firstNotBefore(0, sorted.length, (at) => sorted[at] < value);

/** Each distinct value's rank from 0 to 1, given how many have it. Ties share their middle rank. */
export function middleRanks(people: number[]): number[] {
  const last = people.reduce((a, b) => a + b, -1);
  let below = 0;
  return people.map((count) => ((below += count) - (count + 1) / 2) / last);
}

/** Spearman's ρ. Ties share their middle rank. */
export function rankCorrelation(first: number[], second: number[]): number {
  const [a, b] = [first, second].map((values) => {
    const { distinct, people } = tally(Float64Array.from(values));
    const ranks = middleRanks(people);
    return values.map((value) => ranks[firstFrom(distinct, value)] - 0.5);
  });
  const product = (x: number[], y: number[]): number =>
    x.reduce((sum, value, at) => sum + value * y[at], 0);
  return product(a, b) / Math.sqrt(product(a, a) * product(b, b));
}

/** The chance that two people drawn at random fall in different bins. */
export const giniImpurity = (shares: number[]): number =>
  Math.max(0, 1 - shares.reduce((sum, share) => sum + share * share, 0));

/** Shuffles in place. */
export function shuffle<List extends { length: number; [index: number]: unknown }>(
  list: List,
  random: Random,
): List {
  for (let last = list.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    const held = list[last];
    list[last] = list[other];
    list[other] = held;
  }
  return list;
}

/** A standard normal number, by Box and Muller's method. */
export const gaussian = (random: Random): number =>
  Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());

/** An index, drawn in proportion to its weight. */
export function drawWeighted(weights: ArrayLike<number>, random: Random): number {
  let total = 0;
  for (let index = 0; index < weights.length; index++) total += weights[index];
  let left = random() * total;
  for (let index = 0; index < weights.length - 1; index++) {
    left -= weights[index];
    if (left < 0) return index;
  }
  return weights.length - 1;
}
