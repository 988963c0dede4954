// The loops that run over whole grids take four entries a turn, because V8 checks each array anew in every turn. The
// odd entries come first, for the reason given in `dot`.
import { requireFinite, requireLength } from './checks.js';

/** Σ aᵢbᵢ. */
export function dot(a: Float64Array, b: Float64Array): number {
  requireLength('The second vector', b.length, a.length);
  const last = a.length % 2 === 0 ? 0 : a[a.length - 1] * b[a.length - 1];
  let even = 0;
  let odd = 0;
  let total = last;
  // Nothing is computed after the loop. V8 compiles a long first call midway, and would then leave that code at every return.
  for (let i = 0; i + 1 < a.length; i += 2) {
    even += a[i] * b[i];
    odd += a[i + 1] * b[i + 1];
    total = even + odd + last;
  }
  return total;
}

/** Σ aᵢ. */
export function sumOf(a: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i];
  return sum;
}

/** The Euclidean norm, also where the squares of the entries overflow or underflow. */
export function norm(a: Float64Array): number {
  const squares = dot(a, a);
  if (squares > 1e-280 && squares < Infinity) return Math.sqrt(squares);
  const largest = maxAbs(a);
  if (largest === 0 || !Number.isFinite(largest)) return largest;
  const unit = binaryUnit(largest);
  const moderate = scaled(a, 1 / unit);
  return unit * Math.sqrt(dot(moderate, moderate));
}

/** target ← target + scale·source, in place. */
export function addScaled(target: Float64Array, scale: number, source: Float64Array): void {
  requireLength('The second vector', source.length, target.length);
  let i = 0;
  for (; i < target.length % 4; i++) target[i] += scale * source[i];
  for (; i < target.length; i += 4) {
    target[i] += scale * source[i];
    target[i + 1] += scale * source[i + 1];
    target[i + 2] += scale * source[i + 2];
    target[i + 3] += scale * source[i + 3];
  }
}

/** a + b. */
export function add(a: Float64Array, b: Float64Array): Float64Array {
  const sum = a.slice();
  addScaled(sum, 1, b);
  return sum;
}

/** a − b, in a new vector or in `target`, which may be a or b. */
export function subtract(
  a: Float64Array,
  b: Float64Array,
  target: Float64Array = new Float64Array(a.length),
): Float64Array {
  requireLength('The second vector', b.length, a.length);
  requireLength('The target', target.length, a.length);
  let i = 0;
  for (; i < a.length % 4; i++) target[i] = a[i] - b[i];
  for (; i < a.length; i += 4) {
    target[i] = a[i] - b[i];
    target[i + 1] = a[i + 1] - b[i + 1];
    target[i + 2] = a[i + 2] - b[i + 2];
    target[i + 3] = a[i + 3] - b[i + 3];
  }
  return target;
}

/** √Σ weights·(a − b)², with no vector made unless the squares leave the range of floating point. */
export function distance(a: Float64Array, b: Float64Array, weights?: Float64Array): number {
  requireLength('The second vector', b.length, a.length);
  let squares = 0;
  if (weights) for (let i = 0; i < a.length; i++) squares += weights[i] * (a[i] - b[i]) * (a[i] - b[i]);
  else for (let i = 0; i < a.length; i++) squares += (a[i] - b[i]) * (a[i] - b[i]);
  if (squares > 1e-280 && squares < Infinity) return Math.sqrt(squares);
  return norm(weights ? multiplyEach(rootOfEach(weights), subtract(a, b)) : subtract(a, b));
}

/** factor·a. */
export function scaled(a: Float64Array, factor: number): Float64Array {
  const result = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) result[i] = factor * a[i];
  return result;
}

/** The square root of each entry. */
export function rootOfEach(a: Float64Array): Float64Array {
  const roots = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) roots[i] = Math.sqrt(a[i]);
  return roots;
}

/** The entrywise product aᵢbᵢ. */
export function multiplyEach(a: Float64Array, b: Float64Array): Float64Array {
  requireLength('The second vector', b.length, a.length);
  const product = new Float64Array(a.length);
  let i = 0;
  for (; i < a.length % 4; i++) product[i] = a[i] * b[i];
  for (; i < a.length; i += 4) {
    product[i] = a[i] * b[i];
    product[i + 1] = a[i + 1] * b[i + 1];
    product[i + 2] = a[i + 2] * b[i + 2];
    product[i + 3] = a[i + 3] * b[i + 3];
  }
  return product;
}

/** max |aᵢ|: 0 for an empty vector, NaN if an entry is NaN. */
export function maxAbs(a: Float64Array): number {
  let largest = 0;
  let i = 0;
  for (; i < a.length % 4; i++) largest = Math.max(largest, Math.abs(a[i]));
  for (; i < a.length; i += 4) {
    const isWithin =
      Math.abs(a[i]) <= largest &&
      Math.abs(a[i + 1]) <= largest &&
      Math.abs(a[i + 2]) <= largest &&
      Math.abs(a[i + 3]) <= largest;
    if (!isWithin) for (let j = i; j < i + 4; j++) largest = Math.max(largest, Math.abs(a[j]));
  }
  return largest;
}

/** Whether two vectors have the same entries, or are both left out. */
export function areEqual<Vector extends Float64Array | Int32Array>(a?: Vector, b?: Vector): boolean {
  return a === b || (!!a && a.length === b?.length && a.every((value, entry) => value === b[entry]));
}

/** Whether no entry is NaN or infinite. */
export function allFinite(a: Float64Array): boolean {
  return Number.isFinite(dot(a, a)) || Number.isFinite(maxAbs(a));
}

/** The index of the first entry that is NaN or infinite, or −1. Only a vector that has one is searched. */
export function firstNonFinite(a: Float64Array): number {
  return allFinite(a) ? -1 : a.findIndex((value) => !Number.isFinite(value));
}

/** A power of two near `size` (1 for 0). Dividing by it brings numbers near 1 and rounds nothing. */
export function binaryUnit(size: number): number {
  return size === 0 ? 1 : 2 ** Math.max(-1022, Math.min(1022, Math.round(Math.log2(size))));
}

/** A copy of `a`, extended with zeros to the given length. */
export function padded(a: Float64Array, length: number): Float64Array {
  const result = new Float64Array(length);
  result.set(a);
  return result;
}

/** The vector y with yᵢ = a[order[i]]. */
export function gather(a: Float64Array, order: Int32Array): Float64Array {
  const result = new Float64Array(order.length);
  for (let i = 0; i < order.length; i++) result[i] = a[order[i]];
  return result;
}

/** The vector y with y[order[i]] = aᵢ, and zero where `a` runs out: the inverse of `gather`. */
export function scatter(a: Float64Array, order: Int32Array): Float64Array {
  const result = new Float64Array(order.length);
  for (let i = 0; i < a.length; i++) result[order[i]] = a[i];
  return result;
}

/** The permutation 0, 1, …, length − 1. */
export function naturalOrder(length: number): Int32Array {
  return new Int32Array(length).map((_, i) => i);
}

/** Exchanges two entries in place. */
export function swap(a: Float64Array | Int32Array, i: number, j: number): void {
  const kept = a[i];
  a[i] = a[j];
  a[j] = kept;
}

/** Divides finite values in place by a power of two that brings the largest near 1, and returns that power. */
export function rescale(what: string, values: Float64Array): number {
  const largest = maxAbs(values);
  if (!Number.isFinite(largest)) requireFinite(what, values);
  const unit = binaryUnit(largest);
  const inverse = 1 / unit;
  for (let i = 0; i < values.length; i++) values[i] *= inverse;
  return unit;
}

/** The root mean square over the channels that have noise. One that is known exactly does not dilute it. */
export function typicalSigma(sigmas: readonly number[]): number {
  return Math.hypot(...sigmas) / Math.sqrt(sigmas.filter((sigma) => sigma > 0).length || 1);
}
