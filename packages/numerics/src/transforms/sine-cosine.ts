// Orthonormal sine and cosine transforms (DST-I, DCT-I) on a grid of N intervals:
//   S_k = √(2/N) Σ_j x_j sin(πjk/N),   0 < j, k < N;
//   C_k = √(2/N) c_k Σ_j c_j x_j cos(πjk/N),   0 ≤ j, k ≤ N,   c = 1/√2 at both ends and 1 inside.
// For even N, folding x about its middle gives the odd k as a midpoint cosine sum, and the even k as the same
// transform on N/2 intervals. That costs one real FFT of length N in all, and rounding errors grow as log N.
import { alongEveryAxis } from './axes.js';
import { hartleyKernel } from './hartley-kernel.js';
import { checkShape } from './lengths.js';
import { type Allocate, cached, type LineMap } from './plans.js';
import { type Roots, rootIm, rootRe, rootsOfUnity } from './roots.js';

/** Folding does not pay on this many intervals or fewer. */
const SHORT = 32;

/** Leaves x_j − x_(N−j) in place, and puts x_(N/2−j) + x_(N/2+j) in u. Node j is `line[j − 1]`. */
function foldSine(line: Float64Array, half: number, u: Float64Array): void {
  u[0] = line[half - 1];
  for (let j = 1; j < half; j++) {
    const left = line[j - 1];
    const right = line[2 * half - j - 1];
    line[j - 1] = left - right;
    u[half - j] = left + right;
  }
}

/** Leaves x_j + x_(N−j) in place, and puts x_j − x_(N−j) in u. */
function foldCosine(line: Float64Array, half: number, u: Float64Array): void {
  for (let j = 0; j < half; j++) {
    const left = line[j];
    const right = line[2 * half - j];
    line[j] = left + right;
    u[j] = left - right;
  }
}

/** Writes y_k times `evenScale` or `oddScale`, by the parity of k, to `output[start + k·step]`. */
type MidpointCosine = (
  u: Float64Array,
  scratch: Float64Array,
  output: Float64Array,
  start: number,
  step: number,
  evenScale: number,
  oddScale: number,
) => void;

/**
 * The cosine sum at midpoints (DCT-III), y_k = Σ_j u_j cos(πj(2k + 1)/2n) for j, k < n. In the order y_0, y_2, …, y_3, y_1
 * it is the Hartley transform of u, once each pair (u_j, u_(n−j)) is rotated through πj/2n. It overwrites `u` and `scratch`.
 */
function midpointCosine(n: number, allocate: Allocate): MidpointCosine {
  const transform = hartleyKernel(n, allocate);
  const roots = rootsOfUnity(4 * n, (n >> 1) + 1, allocate);
  return (u, scratch, output, start, step, evenScale, oddScale) => {
    rotatePairs(u, n, roots);
    const sums = transform(u, scratch);
    for (let low = 0, high = n - 1, at = start; low <= high; low++, high--, at += 2 * step) {
      output[at] = evenScale * sums[low];
      if (low < high) output[at + step] = oddScale * sums[high];
    }
  };
}

function rotatePairs(u: Float64Array, n: number, roots: Roots): void {
  for (let j = 1; 2 * j <= n; j++) {
    const cos = 0.5 * rootRe(roots, j);
    const sin = -0.5 * rootIm(roots, j);
    const even = u[j] * cos + u[n - j] * sin;
    const odd = u[n - j] * cos - u[j] * sin;
    u[j] = even + odd;
    u[n - j] = even - odd;
  }
}

function weighEnds(line: Float64Array): void {
  line[0] *= Math.SQRT1_2;
  line[line.length - 1] *= Math.SQRT1_2;
}

/** The transform of one line: `parity` is −1 for sines and 1 for cosines. */
function planLine(intervals: number, parity: 1 | -1, allocate: Allocate): LineMap {
  const fold = parity < 0 ? foldSine : foldCosine;
  const firstNode = parity < 0 ? 1 : 0;
  const scale = Math.sqrt(2 / intervals);
  const levels: MidpointCosine[] = [];
  let rest = intervals;
  while (rest % 2 === 0 && rest > SHORT) {
    rest >>= 1;
    levels.push(midpointCosine(rest, allocate));
  }
  const transform = hartleyKernel(2 * rest, allocate);
  const u = allocate(Math.max(intervals >> 1, 2 * rest));
  const scratch = allocate(u.length);
  const line = allocate(intervals + parity);
  return (values, output) => {
    line.set(values);
    if (parity > 0) weighEnds(line);
    let step = 1;
    for (let level = 0; level < levels.length; level++, step *= 2) {
      fold(line, intervals >> (level + 1), u);
      levels[level](u, scratch, output, step - firstNode, 2 * step, scale, parity * scale);
    }
    // What cannot be folded is the Hartley transform of its odd or even periodic extension.
    u[0] = parity < 0 ? 0 : 2 * line[0];
    u[rest] = parity < 0 ? 0 : 2 * line[rest];
    for (let j = 1; j < rest; j++) {
      u[j] = line[j - firstNode];
      u[2 * rest - j] = parity * u[j];
    }
    const sums = transform(u, scratch);
    for (let k = firstNode; k <= rest - firstNode; k++) output[k * step - firstNode] = 0.5 * scale * sums[k];
    if (parity > 0) weighEnds(output);
  };
}

const planSine = cached('sine', (n, allocate) => planLine(n + 1, -1, allocate));
const planCosine = cached('cosine', (n, allocate) => planLine(n - 1, 1, allocate));

/**
 * The orthonormal DST-I on every axis, of values at a grid's interior nodes. It is its own inverse, and writes to a
 * new array or to `target`, which may be `values`. Fastest when each length plus one is a multiple of a large power of two.
 */
export function sineTransform(
  values: Float64Array,
  shape: readonly number[] = [values.length],
  target: Float64Array = new Float64Array(values.length),
): Float64Array {
  checkShape(shape, values.length);
  checkShape(shape, target.length);
  return alongEveryAxis(values, shape, planSine, target);
}

/**
 * The orthonormal DCT-I on every axis, of values at all of a grid's nodes (at least 2 an axis). It is its own
 * inverse, and leaves `values` untouched. Fastest when each length less one is a multiple of a large power of two.
 */
export function cosineTransform(
  values: Float64Array,
  shape: readonly number[] = [values.length],
): Float64Array {
  checkShape(shape, values.length, 2);
  return alongEveryAxis(values, shape, planCosine, new Float64Array(values.length));
}
