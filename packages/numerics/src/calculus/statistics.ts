import { requirePoints } from '../linalg/checks.js';

function mean(values: ArrayLike<number>): number {
  let offset = 0;
  for (let i = 1; i < values.length; i++) offset += values[i] - values[0];
  return values[0] + offset / values.length;
}

/**
 * The least-squares line y = slope·x + intercept. `slopeError` is the slope's standard error,
 * √(Σ residual² / ((n − 2) Σ (x − x̄)²)); two points leave no residual, and it is 0.
 */
export function fitLine(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
): { slope: number; intercept: number; slopeError: number } {
  requirePoints('A line fit', x, y);
  const meanX = mean(x);
  const meanY = mean(y);
  let spread = 0;
  let covariation = 0;
  for (let i = 0; i < x.length; i++) {
    spread += (x[i] - meanX) ** 2;
    covariation += (x[i] - meanX) * (y[i] - meanY);
  }
  if (spread === 0) throw new RangeError('A line fit needs at least two different x values.');
  const slope = covariation / spread;
  let misfit = 0;
  for (let i = 0; i < x.length; i++) misfit += (y[i] - meanY - slope * (x[i] - meanX)) ** 2;
  const slopeError = x.length > 2 ? Math.sqrt(misfit / ((x.length - 2) * spread)) : 0;
  return { slope, intercept: meanY - slope * meanX, slopeError };
}

/** The sorted values, interpolated linearly at position fraction·(n − 1), as numpy does by default. */
export function quantile(values: ArrayLike<number>, fraction: number): number {
  if (values.length === 0) throw new RangeError('A quantile needs at least one value.');
  if (!(fraction >= 0 && fraction <= 1)) {
    throw new RangeError(`A quantile's fraction must lie in [0, 1]; got ${fraction}.`);
  }
  const sorted = Float64Array.from(values).sort();
  if (Number.isNaN(sorted.at(-1))) throw new RangeError('A quantile cannot rank NaN; remove such values.');
  const position = fraction * (sorted.length - 1);
  const below = sorted[Math.floor(position)];
  const above = sorted[Math.ceil(position)];
  return below === above || below === -Infinity ? below : below + (position % 1) * (above - below);
}
