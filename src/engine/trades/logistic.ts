import { factorise, solve } from './cholesky';

/** Examples with few features each. Row r has the entries from first[r] up to first[r + 1], by rising column. */
export interface Examples {
  first: Int32Array;
  column: Int32Array;
  value: Float64Array;
  /** 1 or 0. */
  label: Uint8Array;
  /** How much each row counts. 0 leaves it out. */
  weight: Float64Array;
}

/** For each column, where its coefficient is expected to be, and how firmly. */
export interface Prior {
  mean: Float64Array;
  penalty: Float64Array;
}

export interface Fit {
  coefficients: Float64Array;
  /** Of every row, those that were left out too. */
  logits: Float64Array;
  /** The loss's curvature near the coefficients, factorised. */
  curvature: Float64Array;
}

const MOST_STEPS = 40;
/** The fit stops when a step promises less than this share of the loss. */
const TOLERANCE = 1e-4;
/** A curvature is kept while each step promises at most this share of the one before. */
const GOOD_PROGRESS = 0.3;

/** A point on the way down, with each row's chance of being a 1. */
interface Trial extends Omit<Fit, 'curvature'> {
  chances: Float64Array;
  loss: number;
}

function tryOut(examples: Examples, { mean, penalty }: Prior, coefficients: Float64Array): Trial {
  const { first, column, value, label, weight } = examples;
  const logits = new Float64Array(label.length);
  const chances = new Float64Array(label.length);
  let loss = coefficients.reduce(
    (sum, known, at) => sum + (penalty[at] * (known - mean[at]) ** 2) / 2,
    0,
  );
  for (let row = 0; row < label.length; row++) {
    let logit = 0;
    for (let at = first[row], end = first[row + 1]; at < end; at++)
      logit += value[at] * coefficients[column[at]];
    // In this form no power can overflow.
    const small = Math.exp(-Math.abs(logit));
    logits[row] = logit;
    chances[row] = (logit > 0 ? 1 : small) / (1 + small);
    loss += weight[row] * (Math.log(1 + small) + Math.max(0, label[row] ? -logit : logit));
  }
  return { coefficients, logits, chances, loss };
}

function gradientAt(
  examples: Examples,
  { mean, penalty }: Prior,
  { coefficients, chances }: Trial,
): Float64Array {
  const { first, column, value, label, weight } = examples;
  const gradient = coefficients.map((known, at) => penalty[at] * (known - mean[at]));
  for (let row = 0; row < label.length; row++) {
    const error = weight[row] * (chances[row] - label[row]);
    for (let at = first[row], end = first[row + 1]; at < end; at++)
      gradient[column[at]] += error * value[at];
  }
  return gradient;
}

function curvatureAt(
  { first, column, value, weight }: Examples,
  { penalty }: Prior,
  { chances }: Trial,
): Float64Array {
  const size = penalty.length;
  const curvature = new Float64Array(size * size);
  penalty.forEach((firmness, at) => (curvature[at * size + at] = firmness));
  for (let row = 0; row < weight.length; row++) {
    const bend = weight[row] * chances[row] * (1 - chances[row]);
    const from = first[row];
    // Four lines of the triangle at once, for they share each entry that is read.
    let a = first[row + 1] - 1;
    for (; a - 3 >= from; a -= 4) {
      const s0 = bend * value[a],
        s1 = bend * value[a - 1],
        s2 = bend * value[a - 2],
        s3 = bend * value[a - 3];
      const l0 = column[a] * size,
        l1 = column[a - 1] * size,
        l2 = column[a - 2] * size,
        l3 = column[a - 3] * size;
      // This also writes a few cells above the diagonal, which nothing reads.
      for (let b = from; b <= a; b++) {
        const across = column[b];
        const entry = value[b];
        curvature[l0 + across] += s0 * entry;
        curvature[l1 + across] += s1 * entry;
        curvature[l2 + across] += s2 * entry;
        curvature[l3 + across] += s3 * entry;
      }
    }
    for (; a >= from; a--) {
      const scaled = bend * value[a];
      const line = column[a] * size;
      for (let b = from; b <= a; b++) curvature[line + column[b]] += scaled * value[b];
    }
  }
  return factorise(curvature, size);
}

/**
 * Ridge logistic regression, by Newton's method. Every penalty must be above 0. A curvature costs ten
 * gradients, so it is renewed only when progress slows, and a fit of like examples can lend its own.
 */
export function fitLogistic(examples: Examples, prior: Prior, like?: Fit): Fit {
  let trial = tryOut(examples, prior, like?.coefficients ?? prior.mean);
  let curvature = like?.curvature ?? curvatureAt(examples, prior, trial);
  for (let steps = 0, before = Infinity; steps < MOST_STEPS; steps++) {
    const gradient = gradientAt(examples, prior, trial);
    const promiseOf = (step: Float64Array): number =>
      step.reduce((sum, length, at) => sum + length * gradient[at], 0) / 2;
    let step = solve(curvature, gradient);
    if (promiseOf(step) > GOOD_PROGRESS * before) {
      curvature = curvatureAt(examples, prior, trial);
      step = solve(curvature, gradient);
    }
    before = promiseOf(step);
    if (!(before > TOLERANCE * trial.loss)) break;
    // Dense centres give huge features, on which a whole step can overshoot.
    for (let share = 1; share > 1e-3; share /= 2) {
      const next = tryOut(
        examples,
        prior,
        trial.coefficients.map((known, at) => known - share * step[at]),
      );
      if (!(next.loss <= trial.loss)) continue;
      trial = next;
      break;
    }
  }
  return { coefficients: trial.coefficients, logits: trial.logits, curvature };
}
