import { requirePoints } from '../linalg/checks.js';
import { swap } from '../linalg/vector.js';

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

/** Moves the value of some rank to its sorted place, with none greater before it and none less after it (Hoare's selection). */
function select(values: Float64Array, rank: number): number {
  // Pivots that keep falling near an end would take quadratic time.
  for (let low = 0, high = values.length - 1, turns = 0; low < high; turns++) {
    if (turns === 64) return values.sort()[rank];
    const pivot = values[rank];
    let left = low;
    let right = high;
    while (left <= right) {
      while (values[left] < pivot) left++;
      while (pivot < values[right]) right--;
      if (left <= right) swap(values, left++, right--);
    }
    if (right < rank) low = left;
    if (rank < left) high = right;
  }
  return values[rank];
}

/** The sorted values, interpolated linearly at position fraction·(n − 1), as numpy does by default. */
export function quantile(values: ArrayLike<number>, fraction: number): number {
  if (values.length === 0) throw new RangeError('A quantile needs at least one value.');
  if (!(fraction >= 0 && fraction <= 1)) {
    throw new RangeError(`A quantile's fraction must lie in [0, 1]; got ${fraction}.`);
  }
  const own = new Float64Array(values);
  for (let i = 0; i < own.length; i++)
    if (Number.isNaN(own[i])) throw new RangeError('A quantile cannot rank NaN; remove such values.');
  const position = fraction * (own.length - 1);
  const below = select(own, Math.floor(position));
  let above = position % 1 > 0 ? Infinity : below;
  for (let i = Math.floor(position) + 1; i < own.length; i++) if (own[i] < above) above = own[i];
  return below === above || below === -Infinity ? below : below + (position % 1) * (above - below);
}

/** The least and the greatest of some numbers, of which there must be one. */
export function rangeOf(values: Float64Array): [least: number, greatest: number] {
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}
