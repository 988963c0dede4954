import { requireCount, requireFinite } from '../linalg/checks.js';

function withEnds(values: Float64Array, from: number, to: number): Float64Array {
  values[values.length - 1] = to;
  values[0] = from;
  return values;
}

/** Evenly spaced values with exact ends. A single point is `from`. */
export function linspace(from: number, to: number, points: number): Float64Array {
  requireCount('The number of points', points, 1);
  requireFinite('The ends of a range', [from, to]);
  const values = new Float64Array(points);
  for (let i = 1; i < points; i++) values[i] = from + (to - from) * (i / (points - 1));
  return withEnds(values, from, to);
}

/** Values in constant ratio. `from` and `to` are the end values themselves, not their exponents. */
export function logspace(from: number, to: number, points: number): Float64Array {
  if (!(from > 0 && to > 0)) {
    throw new RangeError(`A logarithmic range needs positive ends, not exponents; got ${from} and ${to}.`);
  }
  const values = linspace(Math.log10(from), Math.log10(to), points).map((exponent) => 10 ** exponent);
  return withEnds(values, from, to);
}
