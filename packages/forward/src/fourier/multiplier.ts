// A Fourier multiplier m(ξ) = a + ib with m(−ξ) = a − ib keeps real signals real. In the basis cos + sin it takes the
// coefficients c(ξ) to a·c(ξ) − b·c(−ξ), so its gain is |m|, and its phase turns each pair of modes.
import type { Basis, Spectrum } from '@wellposed/kit';
import { maxAbs } from '@wellposed/numerics';
import { type FourierGrid, oppositeModes } from './fourier-grid.js';

/** One complex number per mode. */
export interface Multiplier {
  readonly real: Float64Array;
  /** Absent where the multiplier is real and even. */
  readonly imag?: Float64Array;
}

/** The coefficients of a signal after the multiplier, or with `sign` −1 after its conjugate. */
function turn(
  coefficients: Float64Array,
  { real, imag }: Required<Multiplier>,
  opposite: Int32Array,
  sign: number,
) {
  const turned = new Float64Array(coefficients.length);
  for (let mode = 0; mode < turned.length; mode++) {
    turned[mode] = real[mode] * coefficients[mode] - sign * imag[mode] * coefficients[opposite[mode]];
  }
  return turned;
}

/** The coefficients of a signal on a periodic grid after a multiplier. */
export function multipliedModes(
  grid: FourierGrid,
  { real, imag }: Multiplier,
  values: Float64Array,
): Float64Array {
  const coefficients = grid.basis.analyze(values);
  if (imag) return turn(coefficients, { real, imag }, oppositeModes(grid), 1);
  for (let mode = 0; mode < real.length; mode++) coefficients[mode] *= real[mode];
  return coefficients;
}

/** |m|, or for a real multiplier m itself. */
export function gainsOf({ real, imag }: Multiplier): Float64Array {
  return imag ? real.map((part, mode) => Math.hypot(part, imag[mode])) : real;
}

/** The singular value expansion of a multiplier. */
export function multiplierSpectrum(grid: FourierGrid, { real, imag }: Multiplier): Spectrum {
  const { basis, frequencies, wavenumbers } = grid;
  if (!imag) return { gains: real, input: basis, output: basis, frequencies, wavenumbers };
  const gains = gainsOf({ real, imag });
  const phase = {
    real: gains.map((gain, mode) => (gain > 0 ? real[mode] / gain : 1)),
    imag: gains.map((gain, mode) => (gain > 0 ? imag[mode] / gain : 0)),
  };
  const opposite = oppositeModes(grid);
  const output: Basis = {
    analyze: (values) => turn(basis.analyze(values), phase, opposite, -1),
    synthesize: (coefficients) => basis.synthesize(turn(coefficients, phase, opposite, 1)),
  };
  return { gains, input: basis, output, frequencies, wavenumbers };
}

/** The multiplier of a circular convolution, whose weights start at the lag 0. What is only rounding error is zero. */
export function multiplierOfWeights(grid: FourierGrid, weights: Float64Array): Multiplier {
  const coefficients = grid.basis.analyze(weights);
  const opposite = oppositeModes(grid);
  const rounding = 16 * Number.EPSILON * maxAbs(coefficients);
  const scale = Math.sqrt(weights.length);
  const [real, imag] = [1, -1].map((sign) => {
    const parts = new Float64Array(coefficients.length);
    for (let mode = 0; mode < parts.length; mode++) {
      const part = (coefficients[opposite[mode]] + sign * coefficients[mode]) / 2;
      if (Math.abs(part) > rounding) parts[mode] = part * scale;
    }
    return parts;
  });
  return maxAbs(imag) > 0 ? { real, imag } : { real };
}
