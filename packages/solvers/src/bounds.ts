// `min` and `max` as a box about the unknown.
import type { Limits } from '@wellposed/numerics';
import type { LinearSystem } from '@wellposed/operators';

/** The least and the greatest value of each entry. */
export interface Box {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** Whether any bound is given. */
export function isBounded({ min, max }: Limits): boolean {
  return min !== undefined || max !== undefined;
}

/** The bounds on a model's unknown. They do not hold in its padding. */
export function unknownBox(system: LinearSystem, { min = -Infinity, max = Infinity }: Limits): Box {
  const [lower, upper] = [min, max].map((limit) => new Float64Array(system.columns).fill(limit));
  const padding = system.padding?.();
  for (let index = 0; padding && index < padding.length; index++) {
    if (!padding[index]) continue;
    lower[index] = -Infinity;
    upper[index] = Infinity;
  }
  return { lower, upper };
}

/** A box in the coordinates of a system. */
export interface SystemBox extends Box {
  /** The unknown of a vector in the box, with no rounding error past the bounds. */
  toUnknown(y: Float64Array): Float64Array;
}

/** The bounds in the coordinates of a system. */
export function systemBox(system: LinearSystem, limits: Limits): SystemBox {
  const box = unknownBox(system, limits);
  return {
    lower: system.fromUnknown(box.lower),
    upper: system.fromUnknown(box.upper),
    toUnknown: (y) => project(system.toUnknown(y).slice(), box),
  };
}

/** Moves a vector into a box, in place. */
export function project(values: Float64Array, { lower, upper }: Box): Float64Array {
  for (let index = 0; index < values.length; index++) {
    values[index] = Math.min(upper[index], Math.max(lower[index], values[index]));
  }
  return values;
}

export function isWithin(values: Float64Array, { lower, upper }: Box): boolean {
  return values.every((value, index) => value >= lower[index] && value <= upper[index]);
}
