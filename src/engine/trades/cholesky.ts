/** Turns the lower triangle of a positive definite matrix into its Cholesky factor, in place. */
export function factorise(matrix: Float64Array, size: number): Float64Array {
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let sum = matrix[i * size + j];
      for (let k = 0; k < j; k++) sum -= matrix[i * size + k] * matrix[j * size + k];
      matrix[i * size + j] = i === j ? Math.sqrt(sum) : sum / matrix[j * size + j];
    }
  }
  return matrix;
}

/** The vector that the factorised matrix takes to `right`. */
export function solve(factor: Float64Array, right: Float64Array): Float64Array {
  const size = right.length;
  const result = right.slice();
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) result[i] -= factor[i * size + j] * result[j];
    result[i] /= factor[i * size + i];
  }
  for (let i = size - 1; i >= 0; i--) {
    for (let j = i + 1; j < size; j++) result[i] -= factor[j * size + i] * result[j];
    result[i] /= factor[i * size + i];
  }
  return result;
}
