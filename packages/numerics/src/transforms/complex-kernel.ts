// F_k = Σ_j x_j exp(−2πijk/n) for one complex line of any length.
// WebAssembly takes the lengths with no prime factor but 2, 3 and 5, and where it is absent fft.js takes the powers of two.
// Any other length is split into two factors if it is long, and else becomes a convolution of one of those lengths.
import Fft from 'fft.js';
import { nearestFactors, nextFastLength } from './lengths.js';
import type { Allocate, Kernel } from './plans.js';
import { rootIm, rootRe, rootsOfUnity } from './roots.js';
import { blockFor } from './simd.js';
import { simdFourier } from './simd-kernels.js';

/** Lines up to this length are not worth copying to WebAssembly, or splitting a long one into. */
const SHORT = 64;
/** fft.js tabulates every root on the JavaScript heap, so it is given no longer line than this. */
const LONG = 2 ** 16;

/** The forward FFT of n complex numbers. */
export function complexKernel(n: number, allocate: Allocate): Kernel {
  if (n === 1) return (data) => data;
  const isPowerOfTwo = (n & (n - 1)) === 0;
  const accelerated = isPowerOfTwo && n <= SHORT ? undefined : simdFourier(n, allocate);
  if (accelerated) return accelerated;
  if (n > LONG && nearestFactors(n)[0] > SHORT) return cooleyTukey(n, allocate);
  if (!isPowerOfTwo) return bluestein(n, allocate);
  const plan = new Fft(n);
  return (data, scratch) => {
    plan.transform(scratch, data);
    return scratch;
  };
}

/** A long line as a table: the FFT of each column, a twist by w^(row·column), and the FFT of each row. */
function cooleyTukey(n: number, allocate: Allocate): Kernel {
  const [rows, columns] = nearestFactors(n);
  const [down, across] = [complexKernel(rows, allocate), complexKernel(columns, allocate)];
  const roots = rootsOfUnity(n, n, allocate);
  const [line, spare] = [allocate(2 * columns), allocate(2 * columns)];
  /** Transforms the `count` interleaved lines of x, and hands on each entry k of each line i. */
  function eachLine(
    x: Float64Array,
    count: number,
    transform: Kernel,
    put: (i: number, k: number, re: number, im: number) => void,
  ) {
    for (let i = 0, length = n / count; i < count; i++) {
      for (let j = 0; j < 2 * length; j++) line[j] = x[2 * (i + (j >> 1) * count) + (j & 1)];
      const spectrum = transform(line, spare);
      for (let k = 0; k < length; k++) put(i, k, spectrum[2 * k], spectrum[2 * k + 1]);
    }
  }
  return (data, scratch) => {
    eachLine(data, columns, down, (i, k, re, im) => {
      scratch[2 * (i * rows + k)] = re * rootRe(roots, i * k) - im * rootIm(roots, i * k);
      scratch[2 * (i * rows + k) + 1] = re * rootIm(roots, i * k) + im * rootRe(roots, i * k);
    });
    eachLine(scratch, rows, across, (i, k, re, im) => {
      data[2 * (k * rows + i)] = re;
      data[2 * (k * rows + i) + 1] = im;
    });
    return data;
  };
}

/** With the chirp c_j = exp(−πij²/n), F_k = c_k Σ_j (x_j c_j) conj(c_(k−j)): a convolution, padded to a fast length. */
function bluestein(n: number, allocate: Allocate): Kernel {
  const size = blockFor(2) ? nextFastLength(2 * n - 1) : 2 ** (32 - Math.clz32(2 * n - 2));
  const transform = complexKernel(size, allocate);
  const roots = rootsOfUnity(2 * n, 2 * n, allocate);
  const chirp = allocate(2 * n);
  const first = allocate(2 * size);
  const second = allocate(2 * size);
  for (let j = 0, square = 0; j < n; square = (square + 2 * j + 1) % (2 * n), j++) {
    const mirror = (size - j) % size;
    chirp[2 * j] = rootRe(roots, square);
    chirp[2 * j + 1] = rootIm(roots, square);
    first[2 * j] = first[2 * mirror] = chirp[2 * j] / size;
    first[2 * j + 1] = first[2 * mirror + 1] = -chirp[2 * j + 1] / size;
  }
  const response = allocate(2 * size);
  response.set(transform(first, second));
  // The inverse transform is the forward one between two conjugations.
  return (data) => {
    multiply(data, 1, chirp, first, 1);
    multiply(transform(first.fill(0, 2 * n), second), 1, response, first, -1);
    multiply(transform(first, second), -1, chirp, data, 1);
    return data;
  };
}

/** y = x·factor, over the length of `factor`. A sign of −1 conjugates x beforehand, or y afterwards. */
function multiply(
  x: Float64Array,
  xSign: number,
  factor: Float64Array,
  y: Float64Array,
  ySign: number,
): void {
  for (let i = 0; i < factor.length; i += 2) {
    const re = x[i];
    const im = xSign * x[i + 1];
    y[i] = re * factor[i] - im * factor[i + 1];
    y[i + 1] = ySign * (re * factor[i + 1] + im * factor[i]);
  }
}
