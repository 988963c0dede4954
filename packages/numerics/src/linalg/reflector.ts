// Householder reflectors H = I − τvvᵀ, where v is zero before index `from` and 1 there.
import { blockTimes, subtractOuter } from './kernels.js';
import type { Matrix } from './matrix.js';
import { simdOf } from './simd.js';
import { addScaled, dot, norm } from './vector.js';

/** One reflector. Entries of `vector` before `from` are never read, and `trimmed` drops them. */
export interface Reflector {
  readonly vector: Float64Array;
  readonly from: number;
  readonly tau: number;
  /** The one entry left, at `from`, of the vector this reflector was made from. */
  readonly head: number;
}

/** Callers scale their matrix to about 1; a tail below this is dropped before it turns subnormal. */
const NEGLIGIBLE = 1e-290;

/** The reflector that zeroes x after `from`. It takes x over as its storage. */
export function makeReflector(x: Float64Array, from: number): Reflector {
  const first = x[from];
  const tail = norm(x.subarray(from + 1));
  x[from] = 1;
  if (tail < NEGLIGIBLE) return { vector: x, from, tau: 0, head: first };
  const head = first < 0 ? Math.hypot(first, tail) : -Math.hypot(first, tail);
  const scale = 1 / (first - head);
  for (let i = from + 1; i < x.length; i++) x[i] *= scale;
  return { vector: x, from, tau: (head - first) / head, head };
}

/** x ← Hx. */
function reflect({ vector, from, tau }: Reflector, x: Float64Array): void {
  if (tau === 0) return;
  const tail = x.subarray(from);
  const v = vector.subarray(vector.length - tail.length);
  addScaled(tail, -tau * dot(v, tail), v);
}

/** The same reflector with a copy of only the entries that are read. It serves `reflect`, not `reflectRows`. */
export function trimmed(reflector: Reflector): Reflector {
  return { ...reflector, vector: reflector.vector.slice(reflector.from) };
}

/** Reflects each row of A from `first` on. `work` has one entry per row. */
export function reflectRows(
  { vector, from, tau }: Reflector,
  A: Matrix,
  first: number,
  work: Float64Array,
): void {
  if (tau === 0) return;
  const simd = simdOf(A);
  if (simd) {
    const block = simd.block(A, first, A.rows, from);
    simd.reflectRows(...block, tau, simd.put(0, vector, from, A.columns), simd.address(1));
    return;
  }
  for (let i = first; i < A.rows; i += 4) {
    const end = Math.min(i + 4, A.rows);
    blockTimes(A, i, end, from, vector, work);
    subtractOuter(A, i, end, from, tau, work, vector);
  }
}

/** x ← H₀H₁⋯x. Returns x. */
export function applyReflectors(reflectors: readonly Reflector[], x: Float64Array): Float64Array {
  for (let k = reflectors.length - 1; k >= 0; k--) reflect(reflectors[k], x);
  return x;
}

/** x ← ⋯H₁H₀x. Returns x. */
export function applyReflectorsTransposed(reflectors: readonly Reflector[], x: Float64Array): Float64Array {
  for (const reflector of reflectors) reflect(reflector, x);
  return x;
}
