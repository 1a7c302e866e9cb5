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

const MOST_STEPS = 30;
/** Newton's method stops when a step promises less than this share of the loss. */
const TOLERANCE = 1e-3;

export function predict(
  { first, column, value }: Examples,
  coefficients: Float64Array,
): Float64Array {
  const logits = new Float64Array(first.length - 1);
  for (let row = 0; row < logits.length; row++) {
    let sum = 0;
    for (let at = first[row]; at < first[row + 1]; at++)
      sum += value[at] * coefficients[column[at]];
    logits[row] = sum;
  }
  return logits;
}

function lossOf(
  { label, weight }: Examples,
  { mean, penalty }: Prior,
  coefficients: Float64Array,
  logits: Float64Array,
): number {
  let loss = coefficients.reduce(
    (sum, value, at) => sum + (penalty[at] * (value - mean[at]) ** 2) / 2,
    0,
  );
  for (let row = 0; row < logits.length; row++) {
    const against = label[row] ? -logits[row] : logits[row];
    loss += weight[row] * (against > 30 ? against : Math.log(1 + Math.exp(against)));
  }
  return loss;
}

/** Solves by Cholesky's method, in place. The matrix is positive definite, and has its lower triangle filled. */
function solve(matrix: Float64Array, right: Float64Array): Float64Array {
  const size = right.length;
  const result = right.slice();
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let sum = matrix[i * size + j];
      for (let k = 0; k < j; k++) sum -= matrix[i * size + k] * matrix[j * size + k];
      matrix[i * size + j] = i === j ? Math.sqrt(sum) : sum / matrix[j * size + j];
      if (j < i) result[i] -= matrix[i * size + j] * result[j];
    }
    result[i] /= matrix[i * size + i];
  }
  for (let i = size - 1; i >= 0; i--) {
    for (let j = i + 1; j < size; j++) result[i] -= matrix[j * size + i] * result[j];
    result[i] /= matrix[i * size + i];
  }
  return result;
}

/** Ridge logistic regression, by Newton's method. Every penalty must be above 0. */
export function fitLogistic(
  examples: Examples,
  prior: Prior,
  start: Float64Array = prior.mean,
): Float64Array {
  const { first, column, value, label, weight } = examples;
  const size = start.length;
  let coefficients = start;
  let logits = predict(examples, coefficients);
  let loss = lossOf(examples, prior, coefficients, logits);
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const gradient = coefficients.map((known, at) => prior.penalty[at] * (known - prior.mean[at]));
    const curvature = new Float64Array(size * size);
    prior.penalty.forEach((penalty, at) => (curvature[at * size + at] = penalty));
    for (let row = 0; row < logits.length; row++) {
      if (weight[row] === 0) continue;
      const chance = 1 / (1 + Math.exp(-logits[row]));
      const error = weight[row] * (chance - label[row]);
      const bend = weight[row] * chance * (1 - chance);
      for (let a = first[row], from = a, end = first[row + 1]; a < end; a++) {
        gradient[column[a]] += error * value[a];
        const scaled = bend * value[a];
        const line = column[a] * size;
        for (let b = from; b <= a; b++) curvature[line + column[b]] += scaled * value[b];
      }
    }
    const step = solve(curvature, gradient);
    const promised = step.reduce((sum, length, at) => sum + length * gradient[at], 0) / 2;
    // Dense centres give huge features, on which a whole step can overshoot.
    for (let share = 1; share > 1e-3; share /= 2) {
      const next = coefficients.map((known, at) => known - share * step[at]);
      const nextLogits = predict(examples, next);
      const nextLoss = lossOf(examples, prior, next, nextLogits);
      if (!(nextLoss <= loss)) continue;
      [coefficients, logits, loss] = [next, nextLogits, nextLoss];
      break;
    }
    if (!(promised > TOLERANCE * loss)) break;
  }
  return coefficients;
}
