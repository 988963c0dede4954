// What the methods share that smooth the data and then invert exactly.
import type { Modes, Problem, Solution } from '@wellposed/kit';
import { noiseFloor, norm } from '@wellposed/numerics';

export type Warnings = NonNullable<Solution['warnings']>;

/** For each mode, the product of one window per axis. In a complex problem the pattern repeats for each part. */
export function tensorWindow(
  wavenumbers: readonly Float64Array[],
  count: number,
  window: (wavenumber: number, axis: number) => number,
): Float64Array {
  const product = new Float64Array(count).fill(1);
  let stride = 1;
  for (let axis = wavenumbers.length - 1; axis >= 0; axis--) {
    const own = wavenumbers[axis].map((wavenumber) => window(Math.abs(wavenumber), axis));
    for (let mode = 0; mode < count; mode++) product[mode] *= own[Math.floor(mode / stride) % own.length];
    stride *= own.length;
  }
  return product;
}

/** The standard deviation of the noise in each coefficient: as given for the whole problem, or else as it looks. */
export function noisePerMode(
  { coefficients, frequencies, samples }: Modes,
  noise?: Problem['noise'],
): number {
  if (noise && noise.norm > 0) return noise.norm / Math.sqrt(samples);
  return frequencies ? noiseFloor(coefficients, frequencies) : 0;
}

/** What the window and the inverse together multiply each mode by. */
export function amplifications({ gains }: Modes, window: Float64Array): Float64Array {
  return window.map((kept, mode) => (kept === 0 || gains[mode] === 0 ? 0 : kept / gains[mode]));
}

/** Warns if the noise expected in a solution, whose norm is `noiseNorm`, is a third of it or more. */
export function amplifiedNoise(noiseNorm: number, solution: Float64Array, cure: string): Warnings {
  if (!(noiseNorm > norm(solution) / 3)) return [];
  const message = `The smoothing lets through modes that the inverse amplifies greatly, so the answer may be largely noise. ${cure}`;
  return [{ code: 'noise-amplified', message }];
}
