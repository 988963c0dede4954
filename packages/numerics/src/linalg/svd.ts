// A = U diag(s) Vᵀ, with U and V left as the reflectors and rotations that make them.
// ml-matrix's SVD is 15 times slower at n = 500 (bench/factorizations.ts), and never ends on 27×30 ones.

import { finish, portion, type Steps } from '../steps.js';
import { matrixByRows, unitVector } from './assemble.js';
import { bidiagonalSvdSteps } from './bidiagonal-svd.js';
import { bidiagonalizeSteps } from './bidiagonalize.js';
import { requireFinite, requireLength } from './checks.js';
import { type Matrix, transpose } from './matrix.js';
import { multiplyTransposed, multiplyVector } from './multiply.js';
import { qrSteps, TALL } from './qr.js';
import { applyReflectors, applyReflectorsTransposed, type Reflector } from './reflector.js';
import { applySweeps, type Sweep, undoSweeps } from './rotations.js';
import { accelerated, acceleratedCopy, acceleratedTranspose } from './simd.js';
import { gather, multiplyEach, naturalOrder, padded, rescale, scatter } from './vector.js';

/** The thin singular value decomposition of an m×n matrix: U is m×k and V is n×k, with k = min(m, n). */
export interface Svd {
  /** The k singular values, largest first. */
  readonly values: Float64Array;
  /** Uᵀb. */
  projectLeft(b: Float64Array): Float64Array;
  /** Uc. */
  expandLeft(c: Float64Array): Float64Array;
  /** Vᵀx. */
  projectRight(x: Float64Array): Float64Array;
  /** Vc. */
  expandRight(c: Float64Array): Float64Array;
}

/** The thin singular value decomposition of a matrix of any shape, in steps. */
export function* svdSteps(A: Matrix): Steps<Svd> {
  requireFinite('The matrix', A.values);
  const { rows: m, columns: n } = A;
  if (m < n) {
    // The rows of A are the columns of Aᵀ, so a plain copy serves.
    const flipped = yield* n <= TALL * m ? directSteps(acceleratedCopy(A)) : svdSteps(transpose(A));
    return {
      values: flipped.values,
      projectLeft: flipped.projectRight,
      expandLeft: flipped.expandRight,
      projectRight: flipped.projectLeft,
      expandRight: flipped.expandLeft,
    };
  }
  if (m <= TALL * n) return yield* directSteps(acceleratedTranspose(A));
  const share = m / (m + n);
  const { r, applyQ, applyQTransposed } = yield* portion(qrSteps(A), 0, share);
  const square = yield* portion(directSteps(acceleratedTranspose(r)), share, 1);
  return {
    ...square,
    projectLeft: (b) => square.projectLeft(applyQTransposed(b).subarray(0, n)),
    expandLeft: (c) => applyQ(padded(square.expandLeft(c), m)),
  };
}

/** The thin singular value decomposition of a matrix of any shape. */
export function svd(A: Matrix): Svd {
  return finish(svdSteps(A));
}

/** Factors the tall or square matrix whose columns are the rows of `columns`, which it takes over. */
function* directSteps(columns: Matrix): Steps<Svd> {
  const { rows: n, columns: m } = columns;
  const unit = rescale('The matrix', columns.values);
  const reflectors = yield* portion(bidiagonalizeSteps(columns), 0, 0.9);
  const diagonal = Float64Array.from(reflectors.left, ({ head }) => head);
  const superdiagonal = Float64Array.from(reflectors.right, ({ head }) => head);
  const sweeps = yield* portion(bidiagonalSvdSteps(diagonal, superdiagonal), 0.9, 1);
  const order = naturalOrder(n).sort((i, j) => Math.abs(diagonal[j]) - Math.abs(diagonal[i]));
  const signed = gather(diagonal, order);
  const signs = signed.map((value) => (value < 0 ? -1 : 1));
  const U = basis(m, reflectors.left, sweeps.left, order);
  const V = basis(n, reflectors.right, sweeps.right, order);
  return {
    values: signed.map((value) => unit * Math.abs(value)),
    projectLeft: (b) => multiplyEach(signs, U.project(b)),
    expandLeft: (c) => U.expand(multiplyEach(signs, c)),
    projectRight: V.project,
    expandRight: V.expand,
  };
}

/** Products with the orthonormal vectors, of the given length, that reflectors, sweeps and a sort make. */
function basis(length: number, reflectors: Reflector[], sweeps: Sweep[], order: Int32Array) {
  return {
    project(x: Float64Array): Float64Array {
      requireLength('A vector projected on singular vectors', x.length, length);
      return gather(applySweeps(sweeps, applyReflectorsTransposed(reflectors, x.slice())), order);
    },
    expand(c: Float64Array): Float64Array {
      requireLength('The coefficients of singular vectors', c.length, order.length);
      return applyReflectors(reflectors, padded(undoSweeps(sweeps, scatter(c, order)), length));
    },
  };
}

/** The same decomposition with U and V as matrices, so that a product with either is one pass over its entries. */
export function* writtenOut({ values, expandLeft, expandRight }: Svd): Steps<Svd> {
  const rank = values.length;
  const vectors: Matrix[] = [];
  for (const expand of [expandLeft, expandRight]) {
    const { length } = expand(values);
    vectors.push(accelerated(yield* matrixByRows(rank, length, (mode) => expand(unitVector(rank, mode)))));
  }
  const [U, V] = vectors;
  return {
    values,
    projectLeft: (b) => multiplyVector(U, b),
    expandLeft: (c) => multiplyTransposed(U, c),
    projectRight: (x) => multiplyVector(V, x),
    expandRight: (c) => multiplyTransposed(V, c),
  };
}
