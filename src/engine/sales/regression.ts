// How well some customers explain sales. Errors of the logarithm follow Student's t, whose long
// tails keep one odd store from steering anything.
import { median } from '../customers/statistics';

/** A way in which stores differ, such as their size or being of one format. */
export interface Effect {
  /** How much of it each store has. */
  amounts: Float64Array;
  /** The part of its strength that the customers hold already, measured from the prior's mean. */
  strength: number;
  /** The prior's standard deviation. */
  deviation: number;
}

export interface Regression {
  /** The logarithm of the spend. */
  level: number;
  /** How much stronger each effect should be. */
  changes: number[];
  /** Minus the logarithm of the likelihood and of the effects' priors. */
  cost: number;
}

const FREEDOM = 4;
const ROUNDS = 8;
/** No model of real sales is better than this, and a closer match must not outweigh the priors. */
const LEAST_SCALE = 0.02;

/** `spends` are the logarithms of each store's sales for each customer. */
export function regress(spends: Float64Array, effects: Effect[] = []): Regression {
  let level = median(spends);
  const misses = spends.map((spend) => spend - level);
  let variance = Math.max(LEAST_SCALE, 1.35 * median(misses.map(Math.abs))) ** 2;
  const changes = effects.map(() => 0);
  const weights = new Float64Array(misses.length);
  const everyStore = new Float64Array(misses.length).fill(1);

  /** The best step along some amounts, against a prior that pulls back by `pull` and `stiffness`. */
  function step(amounts: Float64Array, pull = 0, stiffness = 0): number {
    let [sum, squares] = [0, 0];
    for (let at = 0; at < misses.length; at++) {
      sum += weights[at] * amounts[at] * misses[at];
      squares += weights[at] * amounts[at] ** 2;
    }
    const change = (sum / variance - pull) / (squares / variance + stiffness);
    for (let at = 0; at < misses.length; at++) misses[at] -= change * amounts[at];
    return change;
  }

  for (let round = 0; round < ROUNDS; round++) {
    for (let at = 0; at < misses.length; at++)
      weights[at] = (FREEDOM + 1) / (FREEDOM + misses[at] ** 2 / variance);
    effects.forEach(({ amounts, strength, deviation }, at) => {
      changes[at] += step(amounts, (strength + changes[at]) / deviation ** 2, deviation ** -2);
    });
    level += step(everyStore);
    const squares = misses.reduce((sum, miss, at) => sum + weights[at] * miss ** 2, 0);
    variance = Math.max(LEAST_SCALE ** 2, squares / misses.length);
  }
  const unlikeliness = misses.reduce(
    (sum, miss) => sum + ((FREEDOM + 1) / 2) * Math.log1p(miss ** 2 / (FREEDOM * variance)),
    (misses.length * Math.log(variance)) / 2,
  );
  const cost = effects.reduce(
    (sum, { strength, deviation }, at) => sum + ((strength + changes[at]) / deviation) ** 2 / 2,
    unlikeliness,
  );
  return { level, changes, cost };
}
