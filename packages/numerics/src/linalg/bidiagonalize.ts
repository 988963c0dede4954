// A = QBPᵀ for a tall or square A, with B upper bidiagonal and Q and P products of reflectors.
// Golub and Kahan, SIAM J. Numer. Anal. B 2 (1965) 205.
import { eliminated, type Steps } from '../steps.js';
import { addBlockTransposedTimes } from './kernels.js';
import { type Matrix, rowOf } from './matrix.js';
import { makeReflector, type Reflector, trimmed } from './reflector.js';
import { simdOf } from './simd.js';
import { dot } from './vector.js';

/** The reflectors of Q and of P. Their heads are the diagonal and the superdiagonal of B. */
export interface Bidiagonalization {
  readonly left: Reflector[];
  readonly right: Reflector[];
}

/** What a left and a right reflection take from the matrix: p[j]·u + q[j]·z from column j. */
interface Update {
  readonly u: Float64Array;
  readonly p: Float64Array;
  readonly z: Float64Array;
  readonly q: Float64Array;
}

/**
 * Reduces the matrix whose columns are the rows of `columns`, which it takes over as storage. Each step's
 * update waits for the next step's first pass, so a step reads the matrix twice and writes it once.
 */
export function* bidiagonalizeSteps(columns: Matrix): Steps<Bidiagonalization> {
  const { rows: n, columns: m } = columns;
  const left: Reflector[] = [];
  const right: Reflector[] = [];
  const p = new Float64Array(n);
  const q = new Float64Array(n);
  const z = new Float64Array(m);
  let pending: Update = { u: z, p, z, q };
  for (let k = 0; k < n; k++) {
    yield eliminated(k, m, n);
    const u = rowOf(columns, k);
    updateColumn(u, k, k, pending);
    left.push(makeReflector(u, k));
    if (k === n - 1) break;
    updateAndProject(columns, k, pending, u);
    for (let j = k + 1; j < n; j++) {
      p[j] *= left[k].tau;
      q[j] = columns.values[j * m + k] - p[j];
    }
    right.push(trimmed(makeReflector(q, k + 1)));
    // z = τ(A − upᵀ)q
    const overlap = dot(p.subarray(k + 1), q.subarray(k + 1));
    const { tau } = right[k];
    for (let i = k + 1; i < m; i++) z[i] = -overlap * u[i];
    addBlockTransposedTimes(columns, k + 1, n, k + 1, q, z);
    for (let i = k + 1; i < m; i++) z[i] *= tau;
    pending = { u, p, z, q };
  }
  return { left, right };
}

function updateColumn(column: Float64Array, j: number, from: number, { u, p, z, q }: Update): void {
  for (let i = from; i < column.length; i++) column[i] -= p[j] * u[i] + q[j] * z[i];
}

/** Updates each column j > k from entry k on, and replaces p[j] by its inner product with `next`. */
function updateAndProject(columns: Matrix, k: number, update: Update, next: Float64Array): void {
  const { rows: n, columns: m, values } = columns;
  const { u, p, z, q } = update;
  const simd = simdOf(columns);
  if (simd) {
    simd.updateAndProject(
      ...simd.block(columns, k + 1, n, k),
      simd.put(0, p, k + 1, n),
      simd.put(1, q, k + 1, n),
      simd.put(2, u, k, m),
      simd.put(3, z, k, m),
      simd.put(4, next, k, m),
    );
    simd.take(0, p, k + 1, n);
    return;
  }
  let j = k + 1;
  for (; j + 2 < n; j += 3) {
    const p0 = p[j];
    const p1 = p[j + 1];
    const p2 = p[j + 2];
    const q0 = q[j];
    const q1 = q[j + 1];
    const q2 = q[j + 2];
    const start = j * m;
    let sum0 = 0;
    let sum1 = 0;
    let sum2 = 0;
    for (let i = k; i < m; i++) {
      const ui = u[i];
      const zi = z[i];
      const weight = next[i];
      const at0 = start + i;
      const at1 = at0 + m;
      const at2 = at1 + m;
      const a0 = values[at0] - (p0 * ui + q0 * zi);
      const a1 = values[at1] - (p1 * ui + q1 * zi);
      const a2 = values[at2] - (p2 * ui + q2 * zi);
      values[at0] = a0;
      values[at1] = a1;
      values[at2] = a2;
      sum0 += a0 * weight;
      sum1 += a1 * weight;
      sum2 += a2 * weight;
    }
    p[j] = sum0;
    p[j + 1] = sum1;
    p[j + 2] = sum2;
  }
  for (; j < n; j++) {
    const column = rowOf(columns, j);
    updateColumn(column, j, k, update);
    p[j] = dot(column.subarray(k), next.subarray(k));
  }
}
