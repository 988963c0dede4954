// All the eigenpairs of a difference operator, on the interior nodes.

import type { Basis } from '@wellposed/kit';
import {
  multiplyTransposed,
  multiplyVector,
  type Steps,
  svdSteps,
  tridiagonalEigenSteps,
  zeroMatrix,
} from '@wellposed/numerics';
import type { Stencil } from './stencil.js';

/** The eigenvalues ascend. */
export function* stencilModes(stencil: Stencil): Steps<{ eigenvalues: Float64Array; basis: Basis }> {
  const { diagonal, bands, lowest, lift } = stencil;
  if (bands.length === 1) {
    const { values, vectors } = yield* tridiagonalEigenSteps(diagonal, bands[0].entries);
    const basis: Basis = {
      analyze: (inner) => multiplyVector(vectors, inner),
      synthesize: (coefficients) => multiplyTransposed(vectors, coefficients),
    };
    return { eigenvalues: values, basis };
  }
  // Shifted to be positive definite, the matrix has its eigenpairs as its SVD, which runs in steps and forms no vectors.
  const shift = Math.max(0, -2 * lowest) + lift;
  const size = diagonal.length;
  const matrix = zeroMatrix(size, size);
  diagonal.forEach((value, node) => {
    matrix.values[node * size + node] = value + shift;
  });
  for (const { stride, entries } of bands) {
    entries.forEach((value, node) => {
      matrix.values[node * size + node + stride] += value;
      matrix.values[(node + stride) * size + node] += value;
    });
  }
  const svd = yield* svdSteps(matrix);
  return {
    eigenvalues: svd.values.map((value) => value - shift).reverse(),
    basis: {
      analyze: (inner) => svd.projectRight(inner).reverse(),
      synthesize: (coefficients) => svd.expandRight(coefficients.slice().reverse()),
    },
  };
}
