export * from './assemble.js';
export * from './banded.js';
export { Cholesky, cholesky } from './cholesky.js';
export { dissectionOrder } from './dissection.js';
export { eigenvalues } from './eigenvalues.js';
export * from './gram-schmidt.js';
export { leastSquares } from './least-squares.js';
export { type Lu, lu, luSteps } from './lu.js';
export {
  type Matrix,
  matrixFrom,
  rowOf,
  stackRows,
  transpose,
  zeroMatrix,
} from './matrix.js';
export { multiply, multiplyByTransposed, multiplyTransposed, multiplyVector } from './multiply.js';
export { operatorNorm } from './power-iteration.js';
export { type Qr, type QrOptions, qr, qrSteps } from './qr.js';
export { accelerated, acceleratedBytes, acceleratedCopy } from './simd.js';
export * from './sparse.js';
export * from './sparse-ldl.js';
export { type Svd, svd, svdSteps, writtenOut } from './svd.js';
export { solveUpper, solveUpperTransposed } from './triangular.js';
export { solveTridiagonal } from './tridiagonal.js';
export { type SymmetricEigen, tridiagonalEigen, tridiagonalEigenSteps } from './tridiagonal-eigen.js';
export {
  add,
  addScaled,
  allFinite,
  areEqual,
  binaryUnit,
  distance,
  dot,
  firstNonFinite,
  gather,
  maxAbs,
  multiplyEach,
  norm,
  rootOfEach,
  scaled,
  subtract,
  sumOf,
  typicalSigma,
} from './vector.js';
