// Noise with the correlation matrix K = L·Lᵀ is made white by L⁻¹. Samples that are left out take their rows and columns of K
// with them, which is not the same as taking those of L.

import type { Cholesky, Matrix } from '@wellposed/numerics';
import { cholesky, matrixFrom } from '@wellposed/numerics';
import type { Operator, Space } from '@wellposed/operators';
import { inputError } from '@wellposed/operators';

const whole = new WeakMap<Matrix, Cholesky>();

function factorOf(correlation: Matrix, weights: Float64Array): Cholesky {
  const { rows, values } = correlation;
  const kept = [...weights.keys()].filter((entry) => weights[entry] > 0);
  const known = kept.length === rows ? whole.get(correlation) : undefined;
  const factor =
    known ?? cholesky(matrixFrom(kept.length, kept.length, (i, j) => values[kept[i] * rows + kept[j]]));
  if (!factor)
    throw inputError('the correlation of the noise is not positive definite. Correct it.', { place: 'data' });
  if (kept.length === rows) whole.set(correlation, factor);
  return factor;
}

/** L⁻¹, on the space of the entries whose weight is not zero. A K that is smaller than they holds for each run of its size. */
export function decorrelation(space: Space, correlation: Matrix, weights: Float64Array): Operator {
  const { rows } = correlation;
  const factors = Array.from({ length: weights.length / rows }, (_, run) =>
    weights.subarray(run * rows, (run + 1) * rows),
  )
    .filter((run) => run.some(Boolean))
    .map((run) => factorOf(correlation, run));
  const eachRun = (substitution: 'forward' | 'backward') => (values: Float64Array) => {
    const solved = values.slice();
    let start = 0;
    for (const factor of factors) {
      factor[substitution](solved.subarray(start));
      start += factor.size;
    }
    return solved;
  };
  return { domain: space, range: space, apply: eachRun('forward'), adjoint: eachRun('backward') };
}
