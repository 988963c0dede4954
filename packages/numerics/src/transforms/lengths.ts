// Lengths and shapes: their checks, their factors, and the frequencies ω_k = 2πk/(n·h) they resolve.

import { sizeOf } from '../linalg/assemble.js';
import { requireCount } from '../linalg/checks.js';

/** Refuses a shape that does not describe `size` values on 1 to 3 axes, each of length ≥ `least`. */
export function checkShape(shape: readonly number[], size: number, least = 1): void {
  if (shape.length < 1 || shape.length > 3) {
    throw new RangeError(`A shape must have 1 to 3 axes, but [${shape}] has ${shape.length}.`);
  }
  for (const length of shape) requireCount('The length of each axis', length, least);
  if (sizeOf(shape) !== size) {
    throw new RangeError(
      `The shape [${shape}] needs ${sizeOf(shape)} values, but the array has ${size}. Pass the array's own shape.`,
    );
  }
}

/** Refuses a number that is not one of a shape's axes. */
export function checkAxis(shape: readonly number[], axis: number): void {
  if (Number.isInteger(axis) && axis >= 0 && axis < shape.length) return;
  throw new RangeError(`The shape [${shape}] has no axis ${axis}. Choose one from 0 to ${shape.length - 1}.`);
}

/** Visits each line along the last axis with the line of the opposite frequencies, which may be itself, once for the two. */
export function eachOppositePair(
  shape: readonly number[],
  visit: (line: number, opposite: number) => void,
): void {
  const [, rows = 1, layers = 1] = shape.toReversed();
  for (let line = 0, lines = rows * layers; line < lines; line++) {
    const row = line % rows;
    const opposite = ((lines - line + row) % lines) + ((rows - row) % rows);
    if (line <= opposite) visit(line, opposite);
  }
}

/** Whether a length has no prime factor but 2, 3 and 5. */
export const isFastLength = (n: number) => nextFastLength(n) === n;

/** The two factors of n that are nearest to its square root, the smaller first. */
export function nearestFactors(n: number): [number, number] {
  let smaller = Math.floor(Math.sqrt(n));
  while (n % smaller > 0) smaller--;
  return [smaller | 0, (n / smaller) | 0];
}

/** The smallest length ≥ n with no prime factor but 2, 3 and 5. Transforms are fastest at such lengths. */
export function nextFastLength(n: number): number {
  requireCount('The length', n, 1);
  let best = Number.POSITIVE_INFINITY;
  for (let fives = 1; fives < best; fives *= 5) {
    for (let odd = fives; odd < best; odd *= 3) {
      let length = odd;
      while (length < n) length *= 2;
      best = Math.min(best, length);
    }
  }
  return best;
}

/** The angular frequency of each FFT index: zero, the positive ones, then the negative ones (Nyquist first). */
export function fftFrequencies(points: number, spacing: number): Float64Array {
  requireCount('The number of points', points, 1);
  if (!(spacing > 0 && Number.isFinite(spacing))) {
    throw new RangeError(`The spacing must be positive and finite, but is ${spacing}.`);
  }
  const step = (2 * Math.PI) / (points * spacing);
  const frequencies = new Float64Array(points);
  for (let k = 0; k < points; k++) frequencies[k] = step * (2 * k < points ? k : k - points);
  return frequencies;
}
