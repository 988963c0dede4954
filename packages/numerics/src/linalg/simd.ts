// WebAssembly reads only its own memory, so a large matrix is given a memory to itself, which is collected with it.
// The inner loops look at where their matrix lives, and take the SIMD kernel or the plain one accordingly.
import { instancesOf } from '../wasm.js';
import { type Matrix, requireShape, transposeInto, zeroMatrix } from './matrix.js';
import { SIMD_BINARY } from './simd-binary.js';

type Block = [address: number, stride: number, rows: number, length: number];

/** The exports of assembly/kernels.ts. Vectors are given by their addresses. */
interface Kernels {
  times(...args: [...Block, x: number, y: number]): void;
  addTransposedTimes(...args: [...Block, y: number, x: number]): void;
  reflectRows(...args: [...Block, tau: number, v: number, work: number]): void;
  updateAndProject(...args: [...Block, p: number, q: number, u: number, z: number, next: number]): void;
}

/** The kernels for one memory, and the slots in it through which vectors pass. */
interface Simd extends Kernels {
  /** The most numbers that a slot holds. */
  readonly width: number;
  /** The rows first ≤ i < end of a matrix, from column `from` on. */
  block(A: Matrix, first: number, end: number, from: number): Block;
  /** Copies the entries from ≤ i < end into a slot, and returns its address. */
  put(slot: number, vector: Float64Array, from: number, end: number): number;
  /** Copies a slot back into those entries. */
  take(slot: number, vector: Float64Array, from: number, end: number): void;
  address(slot: number): number;
}

/** A smaller or thinner matrix gains less than a memory of its own and the copying of vectors cost. */
const LEAST = { entries: 2 ** 16, side: 32 };
const SLOTS = 5;

const residents = /* @__PURE__ */ new WeakMap<ArrayBufferLike, Simd>();
const instantiate = /* @__PURE__ */ instancesOf<Kernels>(SIMD_BINARY);

/** A memory for so many numbers, and for vectors of some width. */
function residence(size: number, width: number): Float64Array | undefined {
  const [kernels, buffer] = instantiate(8 * (size + SLOTS * width)) ?? [];
  if (!kernels || !buffer) return undefined;
  const heap = new Float64Array(buffer);
  const start = (slot: number) => size + slot * width;
  residents.set(buffer, {
    ...kernels,
    width,
    block: (A, first, end, from) => [
      A.values.byteOffset + 8 * (first * A.columns + from),
      8 * A.columns,
      end - first,
      A.columns - from,
    ],
    address: (slot) => 8 * start(slot),
    put(slot, vector, from, end) {
      heap.set(vector.subarray(from, end), start(slot));
      return 8 * start(slot);
    },
    take: (slot, vector, from, end) => vector.set(heap.subarray(start(slot), start(slot) + end - from), from),
  });
  return heap.subarray(0, size);
}

function residentZeros(rows: number, columns: number): Matrix | undefined {
  if (rows * columns < LEAST.entries || Math.min(rows, columns) < LEAST.side) return undefined;
  const values = residence(rows * columns, Math.max(rows, columns));
  return values && { rows, columns, values };
}

/** Room for the bytes of a file, in which a matrix of doubles is within reach of the SIMD kernels as it lies. */
export function acceleratedBytes(length: number): Uint8Array | undefined {
  const size = Math.ceil(length / 8);
  const values = residence(size, Math.ceil(size / LEAST.side));
  return values && new Uint8Array(values.buffer, 0, length);
}

/** The SIMD kernels that can reach a matrix, if any. */
export function simdOf({ rows, columns, values }: Matrix): Simd | undefined {
  // Asking a small array for its buffer would move it off the heap.
  if (values.length < LEAST.entries) return undefined;
  const simd = residents.get(values.buffer);
  return simd && Math.max(rows, columns) <= simd.width ? simd : undefined;
}

/** The same matrix where products with it are fastest: a copy within reach of the SIMD kernels, or else itself. */
export function accelerated(A: Matrix): Matrix {
  requireShape(A);
  const copy = simdOf(A) ? undefined : residentZeros(A.rows, A.columns);
  copy?.values.set(A.values);
  return copy ?? A;
}

/** A as a new matrix, within reach of the SIMD kernels if it is large. */
export function acceleratedCopy(A: Matrix): Matrix {
  requireShape(A);
  const copy = residentZeros(A.rows, A.columns) ?? zeroMatrix(A.rows, A.columns);
  copy.values.set(A.values);
  return copy;
}

/** Aᵀ as a new matrix, within reach of the SIMD kernels if it is large. */
export function acceleratedTranspose(A: Matrix): Matrix {
  requireShape(A);
  return transposeInto(A, residentZeros(A.columns, A.rows) ?? zeroMatrix(A.columns, A.rows));
}
