// Tvₖ = λₖvₖ for a symmetric tridiagonal T, in O(n²) unless many eigenvalues crowd together.
// ml-matrix treats T as dense, and is 40 times slower at n = 500 (bench/factorizations.ts).
import { finish, portion, type Steps } from '../steps.js';
import { requireFinite } from './checks.js';
import { blockStart, deflateSteps, negligibleSize } from './deflation.js';
import { inverseIterationSteps } from './inverse-iteration.js';
import { type Matrix, rowOf, zeroMatrix } from './matrix.js';
import { makeSweep, rotationOnto, type Sweep, undoSweeps } from './rotations.js';
import { requireBand } from './tridiagonal.js';
import { binaryUnit, gather, maxAbs, naturalOrder, scaled } from './vector.js';

/** The eigenvalues and eigenvectors of a symmetric matrix. */
export interface SymmetricEigen {
  /** Ascending. */
  readonly values: Float64Array;
  /** Orthonormal, one per row. */
  readonly vectors: Matrix;
}

/** An entry of a unit vector above this is no rounding error, so its sign can be relied on. */
const SIGNIFICANT = 1e-8;

/** `tridiagonalEigen`, in steps. */
export function* tridiagonalEigenSteps(
  diagonal: Float64Array,
  offDiagonal: Float64Array,
): Steps<SymmetricEigen> {
  requireFinite('The diagonal', diagonal);
  requireBand('The off-diagonal', offDiagonal, diagonal);
  const n = diagonal.length;
  const unit = binaryUnit(Math.max(maxAbs(diagonal), maxAbs(offDiagonal)));
  const d = scaled(diagonal, 1 / unit);
  const e = scaled(offDiagonal, 1 / unit);
  const negligible = negligibleSize(d, e);
  const pairs: { value: number; first: number; vector: Float64Array }[] = [];
  for (let end = n; end > 0; ) {
    const first = blockStart(d, e, end - 1, negligible);
    const steps = blockSteps(d.subarray(first, end), e.subarray(first, end - 1));
    const block = yield* portion(steps, 1 - end / n, 1 - first / n);
    for (const [k, value] of block.values.entries())
      pairs.push({ value, first, vector: rowOf(block.vectors, k) });
    end = first;
  }
  pairs.sort((a, b) => a.value - b.value || a.first - b.first);
  const vectors = zeroMatrix(n, n);
  for (const [k, { first, vector }] of pairs.entries()) {
    const leading = vector.find((entry) => Math.abs(entry) > SIGNIFICANT) ?? 1;
    rowOf(vectors, k).set(leading < 0 ? scaled(vector, -1) : vector, first);
    if (k % 256 === 255) yield 1;
  }
  return { values: Float64Array.from(pairs, ({ value }) => unit * value), vectors };
}

/** All eigenpairs of a symmetric tridiagonal matrix. Each vector's first entry above 1e-8 in size is positive. */
export function tridiagonalEigen(diagonal: Float64Array, offDiagonal: Float64Array): SymmetricEigen {
  return finish(tridiagonalEigenSteps(diagonal, offDiagonal));
}

/** The eigenpairs of a block that does not split. */
function* blockSteps(d: Float64Array, e: Float64Array): Steps<SymmetricEigen> {
  const n = d.length;
  const unsorted = yield* portion(tridiagonalQrSteps(d, e), 0, 0.2);
  const order = naturalOrder(n).sort((i, j) => unsorted[i] - unsorted[j]);
  const values = gather(unsorted, order);
  const iterated = n > 1 ? yield* portion(inverseIterationSteps(d, e, values), 0.2, 0.9) : undefined;
  if (iterated) return { values, vectors: iterated };
  // Multiplying out the rotations costs O(n³), but no cluster disturbs it.
  const sweeps: Sweep[] = [];
  yield* portion(tridiagonalQrSteps(d, e, sweeps), 0.9, 0.9);
  const vectors = zeroMatrix(n, n);
  for (let k = 0; k < n; k++) {
    yield 0.9 + (0.1 * k) / n;
    vectors.values[k * n + order[k]] = 1;
    undoSweeps(sweeps, rowOf(vectors, k));
  }
  return { values, vectors };
}

/** The unsorted λ of GTGᵀ = diag(λ), by the implicit QR iteration with Wilkinson's shift. `sweeps` gets the rotations of G. */
function* tridiagonalQrSteps(
  diagonal: Float64Array,
  offDiagonal: Float64Array,
  sweeps?: Sweep[],
): Steps<Float64Array> {
  const d = diagonal.slice();
  const e = offDiagonal.slice();
  const angles = new Float64Array(2 * d.length);
  yield* deflateSteps(d, e, (first, last) => {
    chaseBulge(d, e, first, last, angles);
    sweeps?.push(makeSweep(first, last, angles));
  });
  return d;
}

function chaseBulge(
  d: Float64Array,
  e: Float64Array,
  first: number,
  last: number,
  angles: Float64Array,
): void {
  const half = (d[last - 1] - d[last]) / 2;
  const shift = d[last] - e[last - 1] ** 2 / (half + (half < 0 ? -1 : 1) * Math.hypot(half, e[last - 1]));
  let kept = d[first] - shift;
  let bulge = e[first];
  for (let i = first, at = 0; i < last; i++, at += 2) {
    const above = rotationOnto(kept, bulge, angles, at);
    if (i > first) e[i - 1] = above;
    const c = angles[at];
    const s = angles[at + 1];
    const mixed = s * (d[i + 1] - d[i]) + 2 * c * e[i];
    d[i] += s * mixed;
    d[i + 1] -= s * mixed;
    kept = c * mixed - e[i];
    if (i + 1 < last) {
      bulge = s * e[i + 1];
      e[i + 1] *= c;
    }
  }
  e[last - 1] = kept;
}
