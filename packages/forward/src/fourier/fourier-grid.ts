// An even grid taken as periodic, with the wavenumbers ξ = 2πk/(N·h) of its modes.
import type { Axis, Basis, Grid } from '@wellposed/kit';
import { fftFrequencies, hartleyTransform, multiplyEach, overAxes, scaled } from '@wellposed/numerics';

/** A periodic grid and its modes, which run in FFT order, last axis fastest. */
export interface FourierGrid {
  /** The periodic grid. */
  readonly padded: Grid;
  readonly steps: readonly number[];
  /** The signed wavenumbers along each axis. */
  readonly wavenumbers: readonly Float64Array[];
  /** The length of each mode's wave vector. */
  readonly frequencies: Float64Array;
  /** The real orthonormal Fourier basis cos(ξ·x) + sin(ξ·x), in which a real, even multiplier is diagonal. */
  readonly basis: Basis;
}

/** An axis of `length` nodes. */
export function evenAxis(name: string, first: number, step: number, length: number): Axis {
  const values = new Float64Array(length);
  for (let node = 0; node < length; node++) values[node] = first + node * step;
  return { name, values };
}

/** At every node of a grid, the sum of one term per axis. */
export const sumOverAxes = (terms: readonly Float64Array[]) => overAxes(terms, (a, b) => a + b);

/** For each mode, the number of the mode whose wave vector is `factor` times its own. */
function multiplesOf(shape: readonly number[], factor: number): Int32Array {
  return shape.reduce((outer, length) => {
    const modes = new Int32Array(outer.length * length);
    for (let row = 0, mode = 0; row < outer.length; row++) {
      for (let index = 0; index < length; index++)
        modes[mode++] = outer[row] * length + ((factor * index + 2 * length) % length);
    }
    return modes;
  }, Int32Array.of(0));
}

/** For each mode, the number of the mode with the opposite wave vector. */
export function oppositeModes({ padded }: FourierGrid): Int32Array {
  return multiplesOf(padded.shape, -1);
}

/** Σ variance × mode², from (cos θ + sin θ)² = 1 + sin 2θ. */
function spreadOf(variances: Float64Array, shape: readonly number[]): Float64Array {
  const sines = new Float64Array(variances.length);
  const [doubled, opposite] = [multiplesOf(shape, 2), multiplesOf(shape, -2)];
  for (let mode = 0; mode < sines.length; mode++) {
    sines[doubled[mode]] += variances[mode];
    sines[opposite[mode]] -= variances[mode];
    sines[0] += 2 * variances[mode];
  }
  return scaled(hartleyTransform(sines, shape), 0.5 / Math.sqrt(sines.length));
}

/** The length of every wave vector. */
function lengthsOf(wavenumbers: readonly Float64Array[]): Float64Array {
  const last = wavenumbers[wavenumbers.length - 1];
  const outer = sumOverAxes([
    Float64Array.of(0),
    ...wavenumbers.slice(0, -1).map((axis) => multiplyEach(axis, axis)),
  ]);
  const lengths = new Float64Array(outer.length * last.length);
  for (let row = 0, start = 0; row < outer.length; row++, start += last.length) {
    for (let index = 0; 2 * index <= last.length; index++) {
      const length = Math.sqrt(outer[row] + last[index] * last[index]);
      lengths[start + index] = length;
      if (index > 0) lengths[start + last.length - index] = length;
    }
  }
  return lengths;
}

/** The modes of an even grid. */
export function fourierGrid(padded: Grid, steps: readonly number[]): FourierGrid {
  const wavenumbers = padded.shape.map((length, axis) => fftFrequencies(length, steps[axis]));
  const frequencies = lengthsOf(wavenumbers);
  const transform = (values: Float64Array) => hartleyTransform(values, padded.shape);
  const spread = (variances: Float64Array) => spreadOf(variances, padded.shape);
  return {
    padded,
    steps,
    wavenumbers,
    frequencies,
    basis: {
      analyze: transform,
      synthesize: transform,
      spread,
    },
  };
}

/** A function of a grid that computes each grid's value once. */
export function perGrid<Value>(compute: (grid: FourierGrid) => Value): (grid: FourierGrid) => Value {
  const known = new WeakMap<Grid, Value>();
  return (grid) => {
    const value = known.get(grid.padded) ?? compute(grid);
    known.set(grid.padded, value);
    return value;
  };
}
