// Golub–Kahan bidiagonalization A·V = U·B from u₁ = b/‖b‖, with both sides reorthogonalized:
//   αₖvₖ = Aᵀuₖ − βₖvₖ₋₁,   βₖ₊₁uₖ₊₁ = A·vₖ − αₖuₖ,
// where B has the α on its diagonal and the β below. Golub and Kahan, SIAM J. Numer. Anal. B 2 (1965) 205.
import {
  addScaled,
  dot,
  type Matrix,
  norm,
  type OrthonormalSet,
  orthonormalSet,
  type Steps,
  type Svd,
  svdSteps,
  unitVector,
  zeroMatrix,
} from '@wellposed/numerics';
import type { LinearSystem } from '@wellposed/operators';
import { MOST_ENTRIES } from '@wellposed/operators';

/** The share of the Krylov directions, the newest, that make up the edge. */
const EDGE = 0.1;

/** The SVD of an operator restricted to the columns of V. */
export interface Projection extends Svd {
  /** Each right vector's component along the newest column. It vanishes as the vector converges. */
  readonly newest: Float64Array;
  /** The share of a sum of right vectors that lies in the newest columns. */
  edgeShare(coefficients: Float64Array): number;
}

/** A bidiagonalization that grows on demand. */
export interface Krylov {
  /** The number of columns of V. */
  readonly size: number;
  /** The most columns that memory allows. */
  readonly capacity: number;
  /** Whether the subspace holds the whole least-squares solution, so that it can grow no more. */
  readonly complete: boolean;
  /** Adds columns until there are this many, or no more can be added. */
  grow(size: number): Steps<void>;
  /** Takes from a vector of the range, in place, all that lies along U. */
  clear(vector: Float64Array): Steps<void>;
  /** The projection on V as it stands. */
  factor(): Steps<Projection>;
}

function combine(basis: readonly Float64Array[], weights: Float64Array, length: number): Float64Array {
  const sum = new Float64Array(length);
  for (let index = 0; index < Math.min(weights.length, basis.length); index++) {
    addScaled(sum, weights[index], basis[index]);
  }
  return sum;
}

function project(basis: readonly Float64Array[], values: Float64Array, length: number): Float64Array {
  return new Float64Array(length).map((_, index) => (index < basis.length ? dot(basis[index], values) : 0));
}

/** B, from its entries in the order in which they arise: on the diagonal, below it, and so on. */
export function bidiagonalMatrix(entries: readonly number[]): Matrix {
  const width = Math.max(Math.ceil(entries.length / 2), 1);
  const matrix = zeroMatrix(width + 1, width);
  for (const [index, entry] of entries.entries())
    matrix.values[((index + 1) >> 1) * width + (index >> 1)] = entry;
  return matrix;
}

/** A bidiagonalization with no columns yet. */
export function startKrylov(system: LinearSystem): Krylov {
  const { rows, columns, data } = system;
  const [left, right] = [orthonormalSet(rows), orthonormalSet(columns)];
  const capacity = Math.max(1, Math.floor(MOST_ENTRIES / (rows + columns)));
  const entries: number[] = [];
  let scale = 0;
  let complete = norm(data) === 0;
  if (!complete) left.add(data);

  function* extend(set: OrthonormalSet, product: Float64Array, done: number): Steps<void> {
    const vector = Float64Array.from(product);
    yield done;
    for (const _ of set.clear(vector)) yield done;
    const length = norm(vector);
    scale = Math.max(scale, length);
    complete = !(length > 16 * Number.EPSILON * scale);
    if (complete) return;
    set.add(vector);
    entries.push(length);
  }

  return {
    capacity,
    clear: left.clear,
    get size() {
      return right.vectors.length;
    },
    get complete() {
      return complete;
    },
    *grow(size) {
      for (let step = right.vectors.length; !complete && step < Math.min(size, capacity); step++) {
        yield* extend(right, system.adjoint(left.vectors[step]), step / size);
        if (!complete) yield* extend(left, system.apply(right.vectors[step]), step / size);
        complete ||= step + 1 === columns;
      }
    },
    *factor() {
      const bidiagonal = bidiagonalMatrix(entries);
      const small = yield* svdSteps(bidiagonal);
      return {
        values: small.values,
        newest: small.projectRight(unitVector(bidiagonal.columns, bidiagonal.columns - 1)),
        edgeShare(coefficients) {
          const steps = small.expandRight(coefficients);
          return norm(steps.subarray(Math.floor((1 - EDGE) * steps.length))) / (norm(steps) || 1);
        },
        // The data lie along the first column of U, which saves a pass over it.
        projectLeft: (values) =>
          small.projectLeft(
            project(values === data ? left.vectors.slice(0, 1) : left.vectors, values, bidiagonal.rows),
          ),
        expandLeft: (coefficients) => combine(left.vectors, small.expandLeft(coefficients), rows),
        projectRight: (values) => small.projectRight(project(right.vectors, values, bidiagonal.columns)),
        expandRight: (coefficients) => combine(right.vectors, small.expandRight(coefficients), columns),
      };
    },
  };
}
