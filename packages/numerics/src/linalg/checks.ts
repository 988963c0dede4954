/** Refuses a vector, or a side of a matrix, whose length is not the one needed. */
export function requireLength(what: string, actual: number, expected: number): void {
  if (actual !== expected) throw new RangeError(`${what} must have length ${expected}, but has ${actual}.`);
}

/** Refuses NaN and infinite entries, which would spread through a whole computation. */
export function requireFinite(what: string, values: ArrayLike<number>): void {
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i])) {
      throw new RangeError(
        `${what} must be finite, but ${values.length > 1 ? `entry ${i} ` : ''}is ${values[i]}.`,
      );
    }
  }
}

/** Refuses a solution that has left the range of doubles. */
export function requireNoOverflow(solution: Float64Array): void {
  if (!solution.every(Number.isFinite))
    throw new RangeError('The solution overflows. Rescale the matrix or the data.');
}

/** Refuses anything but a whole number of at least `least`. */
export function requireCount(name: string, value: number, least: number): void {
  if (!Number.isSafeInteger(value) || value < least) {
    throw new RangeError(`${name} must be a whole number of at least ${least}; got ${value}.`);
  }
}

/** Refuses anything but two or more finite points (x, y). */
export function requirePoints(name: string, x: ArrayLike<number>, y: ArrayLike<number>): void {
  if (x.length !== y.length || x.length < 2) {
    throw new RangeError(`${name} needs as many x as y, at least 2; got ${x.length} and ${y.length}.`);
  }
  requireFinite(`${name}'s x values`, x);
  requireFinite(`${name}'s y values`, y);
}
