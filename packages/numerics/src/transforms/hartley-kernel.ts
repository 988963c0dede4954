// H_k = Σ_j x_j cas(2πjk/n) = Re F_k − Im F_k for one real line of any length, where cas = cos + sin.
import { complexKernel } from './complex-kernel.js';
import type { Allocate, Kernel } from './plans.js';
import { type Roots, rootIm, rootRe, rootsOfUnity } from './roots.js';

/** The unscaled Hartley transform of n real numbers. */
export function hartleyKernel(n: number, allocate: Allocate): Kernel {
  return n % 2 === 0 ? evenHartley(n, allocate) : oddHartley(n, allocate);
}

/** An odd length pays for a whole complex transform. */
function oddHartley(n: number, allocate: Allocate): Kernel {
  const transform = complexKernel(n, allocate);
  const [first, second] = [allocate(2 * n), allocate(2 * n)];
  return (data) => {
    for (let j = 0; j < n; j++) {
      first[2 * j] = data[j];
      first[2 * j + 1] = 0;
    }
    const spectrum = transform(first, second);
    for (let k = 0; k < n; k++) data[k] = spectrum[2 * k] - spectrum[2 * k + 1];
    return data;
  };
}

/** Read as (re, im) pairs, a line of even length is a complex one of half the length. */
function evenHartley(n: number, allocate: Allocate): Kernel {
  const half = n >> 1;
  const transform = complexKernel(half, allocate);
  const roots = rootsOfUnity(n, (half >> 1) + 1, allocate);
  return (data, scratch) => {
    const packed = transform(data, scratch);
    const result = packed === data ? scratch : data;
    untangle(packed, result, half, roots);
    return result;
  };
}

/**
 * The even and odd samples have the spectra E_k = (Z_k + conj Z_(h−k))/2 and O_k = (Z_k − conj Z_(h−k))/2i,
 * with h = n/2. Then F_k = E_k + w^k O_k and F_(h+k) = E_k − w^k O_k, and F_(n−k) = conj F_k.
 */
function untangle(z: Float64Array, result: Float64Array, half: number, roots: Roots): void {
  for (let k = 1; 2 * k <= half; k++) {
    const mirror = half - k;
    const evenR = z[2 * k] + z[2 * mirror];
    const evenI = z[2 * k + 1] - z[2 * mirror + 1];
    const oddR = z[2 * k + 1] + z[2 * mirror + 1];
    const oddI = z[2 * mirror] - z[2 * k];
    const wr = rootRe(roots, k);
    const wi = rootIm(roots, k);
    const turnedR = oddR * wr - oddI * wi;
    const turnedI = oddR * wi + oddI * wr;
    result[k] = 0.5 * (evenR - evenI + (turnedR - turnedI));
    result[half + k] = 0.5 * (evenR - evenI - (turnedR - turnedI));
    result[mirror] = 0.5 * (evenR + evenI - (turnedR + turnedI));
    result[half + mirror] = 0.5 * (evenR + evenI + (turnedR + turnedI));
  }
  result[0] = z[0] + z[1];
  result[half] = z[0] - z[1];
}
