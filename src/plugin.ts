// The entry for plugin authors: the contracts, the helpers that most plugins need, and zod. It holds no built-in plugin.
// Each name here is a promise, so they are listed one by one, and routines that serve few built-ins stay out.

export { defineBoxEquation, defineCausalEquation, defineFourierEquation } from '@wellposed/forward/plugin';
export * from '@wellposed/kit';
export type { Matrix, Random, SparseMatrix, Steps } from '@wellposed/numerics';
export {
  add,
  addScaled,
  allFinite,
  besselJ,
  besselY,
  cosineTransform,
  dot,
  erf,
  erfc,
  fft,
  fftFrequencies,
  findMinimumAsync,
  findRoot,
  findRootAsync,
  gamma,
  gaussLegendre,
  hartleyTransform,
  inverseFft,
  leastSquares,
  linspace,
  logspace,
  matrixFrom,
  maxAbs,
  mittagLeffler,
  mittagLefflerComplex,
  multiply,
  multiplyEach,
  multiplyTransposed,
  multiplyVector,
  norm,
  scaled,
  sineTransform,
  solveTridiagonal,
  sparseMatrix,
  subtract,
  svd,
  transpose,
  zeroMatrix,
} from '@wellposed/numerics';
export { z } from 'zod';
