import type { Random } from '../../random';
import { kMeans } from './k-means';
import type { Fit, Points } from './points';

const MOST_ROUNDS = 50;
/** EM stops when a round gains less log-likelihood than this for each point. */
const TOLERANCE = 0.005;
/** k-means only has to bring EM near a good answer. */
const K_MEANS_ROUNDS = 2;
/** A smaller share of a point changes no mean, so it is not worth adding up. */
const NEGLIGIBLE = 1e-4;

/** Diagonal Gaussians: a row of `width` cells for each group. */
interface Mixture {
  means: Float64Array;
  /** 1 / 2σ². */
  precisions: Float64Array;
  /** log σ. */
  logDeviations: Float64Array;
  logWeights: Float64Array;
}

/** Expectation–maximisation on diagonal Gaussians. Missing values are marginalised out. */
export function expectationMaximisation(points: Points, groups: number, random: Random): Fit {
  const { labels } = kMeans(points, groups, random, K_MEANS_ROUNDS);
  const shares = new Float64Array(points.count * groups);
  for (let row = 0; row < points.count; row++) shares[row * groups + labels[row]] = 1;
  let mixture: Mixture;
  let cost = Infinity;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    mixture = maximise(points, shares, groups);
    const before = cost;
    cost = -expect(points, mixture, shares, labels);
    if (before - cost < TOLERANCE * points.count) break;
  }
  const assign = (others: Points): Uint8Array => {
    const result = new Uint8Array(others.count);
    expect(others, mixture, new Float64Array(others.count * groups), result);
    return result;
  };
  return { cost, labels, assign };
}

function maximise(points: Points, shares: Float64Array, groups: number): Mixture {
  const { count, width, cells, floors } = points;
  const size = groups * width;
  const block = new Float64Array(3 * size + groups);
  // These hold sums at first, and are finished in place below.
  const means = block.subarray(0, size);
  const precisions = block.subarray(size, 2 * size);
  const logDeviations = block.subarray(2 * size, 3 * size);
  const logWeights = block.subarray(3 * size);
  for (let row = 0; row < count; row++) {
    for (let group = 0; group < groups; group++) {
      const share = shares[row * groups + group];
      if (share < NEGLIGIBLE) continue;
      logWeights[group] += share;
      for (let column = 0, at = group * width; column < width; column++, at++) {
        const value = cells[row * width + column];
        if (Number.isNaN(value)) continue;
        means[at] += share * value;
        precisions[at] += share * value * value;
        logDeviations[at] += share;
      }
    }
  }
  for (let at = 0; at < size; at++) {
    const known = logDeviations[at];
    // A group that knows nothing of a column expects it to be spread evenly over [0, 1].
    means[at] = known ? means[at] / known : 0.5;
    const seen = known ? precisions[at] / known - means[at] ** 2 : 1 / 12;
    const variance = Math.max(seen, floors[at % width]);
    precisions[at] = 0.5 / variance;
    logDeviations[at] = 0.5 * Math.log(variance);
  }
  for (let group = 0; group < groups; group++) {
    logWeights[group] = Math.log(logWeights[group] / count);
  }
  return { means, precisions, logDeviations, logWeights };
}

/** Shares each point among the groups, and returns the log-likelihood up to a constant. */
function expect(
  { count, width, cells }: Points,
  { means, precisions, logDeviations, logWeights }: Mixture,
  shares: Float64Array,
  labels: Uint8Array,
): number {
  const groups = logWeights.length;
  let logLikelihood = 0;
  for (let row = 0; row < count; row++) {
    const start = row * groups;
    let most = -Infinity;
    for (let group = 0; group < groups; group++) {
      let logDensity = logWeights[group];
      for (let column = 0, at = group * width; column < width; column++, at++) {
        const gap = cells[row * width + column] - means[at];
        if (!Number.isNaN(gap)) logDensity -= gap * gap * precisions[at] + logDeviations[at];
      }
      shares[start + group] = logDensity;
      if (logDensity <= most) continue;
      most = logDensity;
      labels[row] = group;
    }
    // Measured from the likeliest group, so that no density underflows.
    let total = 0;
    for (let at = start; at < start + groups; at++) {
      shares[at] = shares[at] - most < -12 ? 0 : Math.exp(shares[at] - most);
      total += shares[at];
    }
    for (let at = start; at < start + groups; at++) shares[at] /= total;
    logLikelihood += most + Math.log(total);
  }
  return logLikelihood;
}
