// A Gaussian posterior x = mean + σ·L·z for white z, and its most probable point within a box: the least ‖z‖ that meets
// the bounds. That is found by the dual active-set method of Goldfarb and Idnani, whose ‖z‖ only grows, so a hopeless
// candidate can be left early.
import {
  add,
  addScaled,
  dot,
  joinPlanes,
  maxAbs,
  norm,
  type Random,
  randomVector,
  scaled,
} from '@wellposed/numerics';
import type { Box } from '@wellposed/solvers';

export interface Gaussian {
  readonly mean: Float64Array;
  /** The length of z. */
  readonly size: number;
  /** L·z. */
  spread(z: Float64Array): Float64Array;
  /** A row of L. */
  row(entry: number): Float64Array;
  /** The standard deviations, over σ, of independent values that are added for the detail that L leaves out. */
  readonly remainder?: Float64Array;
}

/** Bounds may be missed by this share of the largest value before the rest is clipped: in the answer, and in a draw. */
const TOLERANCE = { answer: 1e-4, draw: 1e-3 };
/** A draw may take this many multiplications to come within the bounds. */
const DRAW_WORK = 1e7;
/** So many of the worst local breaches are mended before the whole point is worked out again. */
const BATCH = 16;
/** A bound whose normal has less than this share outside those of the active ones depends on them. */
const DEPENDENT = 1e-9;

/** The active bounds, with the QR factorization of their normals. */
class ActiveSet {
  readonly q: Float64Array[] = [];
  /** The columns of R. */
  readonly r: number[][] = [];
  readonly multipliers: number[] = [];

  /** A normal's coordinates along Q, its weights on the active normals, and what it has outside them. */
  split(normal: Float64Array) {
    const { q, r } = this;
    const outside = normal.slice();
    const along = q.map(() => 0);
    for (let pass = 0; pass < 2; pass++) {
      for (let index = 0; index < q.length; index++) {
        const part = dot(q[index], outside);
        along[index] += part;
        addScaled(outside, -part, q[index]);
      }
      if (dot(outside, outside) > 1e-4) break;
    }
    const weights = along.slice();
    for (let column = q.length - 1; column >= 0; column--) {
      weights[column] /= r[column][column];
      for (let row = 0; row < column; row++) weights[row] -= r[column][row] * weights[column];
    }
    return { along, weights, outside };
  }

  drop(index: number): void {
    const { q, r } = this;
    r.splice(index, 1);
    this.multipliers.splice(index, 1);
    for (let row = index; row < r.length; row++) {
      const length = Math.hypot(r[row][row], r[row][row + 1]);
      const [cosine, sine] = [r[row][row] / length, r[row][row + 1] / length];
      for (let column = row; column < r.length; column++) {
        const upper = r[column][row];
        r[column][row] = cosine * upper + sine * r[column][row + 1];
        r[column][row + 1] = cosine * r[column][row + 1] - sine * upper;
      }
      r[row].pop();
      rotate(q[row], q[row + 1], cosine, sine);
    }
    q.pop();
  }
}

/** A plane rotation of two vectors, in place. */
export function rotate(first: Float64Array, second: Float64Array, cosine: number, sine: number): void {
  for (let entry = 0; entry < first.length; entry++) {
    const upper = first[entry];
    first[entry] = cosine * upper + sine * second[entry];
    second[entry] = cosine * second[entry] - sine * upper;
  }
}

/** Moves z by the least that gains `gap` along a unit normal and keeps the active bounds. False if nothing can. */
function enforce(active: ActiveSet, z: Float64Array, normal: Float64Array, gap: number): boolean {
  const { q, r, multipliers } = active;
  for (let multiplier = 0, left = gap; ; ) {
    const { along, weights, outside } = active.split(normal);
    const length = norm(outside);
    let [step, blocking] = [length > DEPENDENT ? left / length ** 2 : Infinity, -1];
    weights.forEach((weight, index) => {
      if (weight > 0 && multipliers[index] < step * weight)
        [step, blocking] = [multipliers[index] / weight, index];
    });
    if (step === Infinity) return false;
    addScaled(z, step, outside);
    for (let index = 0; index < weights.length; index++) multipliers[index] -= step * weights[index];
    multiplier += step;
    left -= step * length ** 2;
    if (blocking >= 0) active.drop(blocking);
    else {
      q.push(scaled(outside, 1 / length));
      r.push([...along, length]);
      multipliers.push(multiplier);
      return true;
    }
  }
}

interface Effort {
  readonly tolerance?: number;
  readonly steps?: number;
  /** The search is given up past this ‖z‖². */
  readonly limit?: number;
}

/** The point of a box nearest to `start` in the metric of a Gaussian, and the squared distance, which is infinite if none was found. */
export function nearestWithin(
  gaussian: Gaussian,
  start: Float64Array,
  { lower, upper }: Box,
  { tolerance = TOLERANCE.answer, steps = 10 * gaussian.size + 20, limit = Infinity }: Effort = {},
): { point: Float64Array; distance: number; steps: number } {
  const [active, z] = [new ActiveSet(), new Float64Array(gaussian.size)];
  const least = 1e-6 * maxAbs(start);
  const gaps = new Float64Array(start.length);
  let [point, step] = [start, 0];
  while (step < steps) {
    const slack = tolerance * Math.max(least, maxAbs(point));
    for (let entry = 0; entry < gaps.length; entry++)
      gaps[entry] = Math.max(lower[entry] - point[entry], point[entry] - upper[entry]);
    const worst: number[] = [];
    for (let entry = 0; entry < gaps.length; entry++)
      if (gaps[entry] > slack && !(gaps[entry - 1] > gaps[entry]) && !(gaps[entry + 1] > gaps[entry]))
        worst.push(entry);
    if (worst.length === 0) return { point, distance: dot(z, z), steps: step };
    for (const entry of worst.sort((a, b) => gaps[b] - gaps[a]).slice(0, BATCH)) {
      const row = gaussian.row(entry);
      const value = start[entry] + dot(row, z);
      const gap = Math.max(lower[entry] - value, value - upper[entry]);
      if (gap < gaps[entry] / 2) continue;
      const length = norm(row);
      const normal = scaled(row, (value < lower[entry] ? 1 : -1) / length);
      step++;
      if (!(length > 0) || !enforce(active, z, normal, gap / length) || dot(z, z) > limit)
        return { point, distance: Infinity, steps: step };
    }
    step++;
    point = add(start, gaussian.spread(z));
  }
  return { point, distance: Infinity, steps: step };
}

/** A draw for noise of a standard deviation. Within bounds it is the most probable point for perturbed data and prior. */
export function drawFrom(
  gaussian: Gaussian,
  sigma: number,
  box: Box | undefined,
  random: Random,
): Float64Array {
  const { mean, size, remainder } = gaussian;
  const draw = mean.slice();
  addScaled(draw, sigma, gaussian.spread(randomVector(size, random)));
  if (box) {
    const steps = Math.min(4 * size, Math.ceil(DRAW_WORK / (size * mean.length)));
    return nearestWithin(gaussian, draw, box, { tolerance: TOLERANCE.draw, steps }).point;
  }
  if (remainder)
    for (let entry = 0; entry < draw.length; entry++)
      draw[entry] += sigma * remainder[entry] * random.normal();
  return draw;
}

/** A Gaussian with the deviations of another added to its own. */
export function widened(own: Gaussian, other: Gaussian): Gaussian {
  return {
    ...own,
    size: own.size + other.size,
    spread: (z) => add(own.spread(z.subarray(0, own.size)), other.spread(z.subarray(own.size))),
    row: (entry) => joinPlanes([own.row(entry), other.row(entry)]),
  };
}
