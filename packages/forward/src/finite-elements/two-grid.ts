// Conjugate gradients on a refined mesh, where a factorization would cost too much. The preconditioner is a sweep of
// Gauss–Seidel, an exact solve with PᵀAP on the mesh before, and a sweep back. P interpolates to the new nodes.
import { computationError } from '@wellposed/kit';
import {
  addScaled,
  dot,
  multiplySparse,
  multiplySparseTransposed,
  norm,
  type SparseMatrix,
  sparseMatrix,
  subtract,
} from '@wellposed/numerics';
import type { Refined } from './mesh/refine.js';
import type { Factoring } from './solve.js';

const TOLERANCE = 1e-9;
const MOST_STEPS = 1000;

/** From the free nodes of the mesh before to those of the refined one. */
function interpolation({ parents: { from, to } }: Refined, isFree: Uint8Array): SparseMatrix {
  const old = isFree.length - from.length;
  const [rows, columns, values]: number[][] = [[], [], []];
  for (let node = 0; node < isFree.length; node++) {
    for (const parent of node < old ? [node] : [from[node - old], to[node - old]]) {
      if (!isFree[node] || !isFree[parent]) continue;
      rows.push(node);
      columns.push(parent);
      values.push(node < old ? 1 : 0.5);
    }
  }
  return sparseMatrix(isFree.length, old, { rows, columns, values });
}

/** PᵀAP. */
function projected(A: SparseMatrix, P: SparseMatrix): SparseMatrix {
  const sums = Array.from({ length: P.columns }, () => new Map<number, number>());
  for (let row = 0; row < A.rows; row++) {
    for (let left = P.starts[row]; left < P.starts[row + 1]; left++) {
      const own = sums[P.indices[left]];
      for (let k = A.starts[row]; k < A.starts[row + 1]; k++)
        for (let right = P.starts[A.indices[k]]; right < P.starts[A.indices[k] + 1]; right++)
          own.set(
            P.indices[right],
            (own.get(P.indices[right]) ?? 0) + P.values[left] * A.values[k] * P.values[right],
          );
    }
  }
  return sparseMatrix(P.columns, P.columns, {
    rows: sums.flatMap((own, row) => Array.from(own, () => row)),
    columns: sums.flatMap((own) => [...own.keys()]),
    values: sums.flatMap((own) => [...own.values()]),
  });
}

/** One sweep of Gauss–Seidel over some rows, whose diagonal comes first. */
function sweep(
  { starts, indices, values }: SparseMatrix,
  rows: Int32Array,
  side: Float64Array,
  x: Float64Array,
): void {
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    let sum = side[row];
    for (let k = starts[row] + 1, end = starts[row + 1]; k < end; k++) sum -= values[k] * x[indices[k]];
    x[row] = sum / values[starts[row]];
  }
}

export function twoGridFactoring(mesh: Refined, free: Int32Array, coarse: Factoring): Factoring {
  const isFree = new Uint8Array(mesh.coordinates[0].length);
  for (const node of free) isFree[node] = 1;
  const [P, backwards] = [interpolation(mesh, isFree), free.toReversed()];
  const masked = (values: Float64Array) => values.map((value, node) => value * isFree[node]);
  return function* (A) {
    const factors = yield* coarse(projected(A, P));
    if (!factors) return undefined;
    const precondition = (residual: Float64Array) => {
      const x = new Float64Array(A.rows);
      sweep(A, free, residual, x);
      const [correction] = factors.solve([
        multiplySparseTransposed(P, subtract(residual, multiplySparse(A, x))),
      ]);
      addScaled(x, 1, multiplySparse(P, correction));
      sweep(A, backwards, residual, x);
      return x;
    };
    const solve = (side: Float64Array) => {
      const [x, residual] = [new Float64Array(A.rows), masked(side)];
      const enough = TOLERANCE * norm(residual);
      let [direction, before]: [Float64Array, number] = [x, Infinity];
      for (let step = 0; !(norm(residual) <= enough); step++) {
        if (step === MOST_STEPS)
          throw computationError(
            'the equations on the refined mesh do not converge. Use better shaped or smaller elements.',
            { place: 'forward.region' },
          );
        const next = precondition(residual);
        const product = dot(next, residual);
        addScaled(next, product / before, direction);
        [direction, before] = [next, product];
        const image = masked(multiplySparse(A, direction));
        const length = product / dot(direction, image);
        addScaled(x, length, direction);
        addScaled(residual, -length, image);
      }
      return x;
    };
    return { solve: (sides) => sides.map(solve), negative: factors.negative };
  };
}
