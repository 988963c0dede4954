// Roots of unity w^k = exp(−2πik/n), as the product w^(1024a)·w^b of entries from two short tables.
// A million-point transform thus sets up with 2,000 sines and cosines, and errors do not accumulate in k.
import type { Allocate } from './plans.js';

/** The tables `fine[b] = w^b` and `coarse[a] = w^(1024a)`, as (re, im) pairs. */
export interface Roots {
  readonly fine: Float64Array;
  readonly coarse: Float64Array;
}

/** Tabulates w^(k·step) for k < count. */
export function rootTable(n: number, count: number, step: number, allocate: Allocate): Float64Array {
  const table = allocate(2 * count);
  for (let k = 0; k < count; k++) {
    const power = k * step;
    const angle = (-2 * Math.PI * (2 * power > n ? power - n : power)) / n;
    table[2 * k] = Math.cos(angle);
    table[2 * k + 1] = Math.sin(angle);
  }
  return table;
}

/** The n-th roots of unity, for powers below `count`. */
export function rootsOfUnity(n: number, count: number, allocate: Allocate): Roots {
  return {
    fine: rootTable(n, Math.min(count, 1024), 1, allocate),
    coarse: rootTable(n, Math.ceil(count / 1024), 1024, allocate),
  };
}

/** Re w^k. */
export function rootRe({ fine, coarse }: Roots, k: number): number {
  const b = (k & 1023) << 1;
  if (k < 1024) return fine[b];
  const a = (k >> 10) << 1;
  return coarse[a] * fine[b] - coarse[a + 1] * fine[b + 1];
}

/** Im w^k. */
export function rootIm({ fine, coarse }: Roots, k: number): number {
  const b = (k & 1023) << 1;
  if (k < 1024) return fine[b + 1];
  const a = (k >> 10) << 1;
  return coarse[a] * fine[b + 1] + coarse[a + 1] * fine[b];
}
