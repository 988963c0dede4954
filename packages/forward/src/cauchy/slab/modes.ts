// û(d) = C·φ̂ + S·ψ̂ as a diagonal problem. If φ and ψ carry noise in the ratio a : b, the gain g = 1/√(a²C² + b²S²)
// makes the noise in the datum g·û(d) white.
import { type ExponentialGrowth, inputError } from '@wellposed/kit';
import type { FourierGrid } from '../../fourier/fourier-grid.js';
import { cornerModes, cornerTables } from '../../fourier/symmetry.js';
import { cauchySymbols } from '../symbols.js';

/** The equation, and the depths at which the field is wanted. */
export interface Slab extends ExponentialGrowth {
  readonly depths: readonly number[];
  readonly channels: number;
}

/** The noise of the value and of the derivative, in units of the root mean square over the noisy channels. */
export type NoiseShares = readonly [value: number, slope: number];

/** The coefficients of the value, and of the derivative if it was measured. */
export type CauchyData = readonly Float64Array[];

/** Near a zero of its symbols an oscillating mode weighs at most this many times more than a typical one. */
const LARGEST_WEIGHT = 16;
/** Beyond e^300 the square of a gain underflows. */
const LARGEST_GROWTH = 300;

export interface SlabModes {
  readonly gains: Float64Array;
  /** The root mean square of the noise in the datum, as a share of white noise. It is 1 unless gains were capped. */
  readonly noiseShare: number;
  /** g·(C·φ̂ + S·ψ̂), in a new array or in `target`, which may be φ̂. */
  datum(data: CauchyData, target?: Float64Array): Float64Array;
  /** The field at a lesser depth, from the Cauchy data nearest to those measured that give the deepest field. */
  shallower(depth: number, deepest: Float64Array, data: CauchyData): Float64Array;
}

/** Refuses a slab in which even the constant grows beyond the range of floating point. */
export function checkGrowth({ k2, depth }: ExponentialGrowth): void {
  const { growth } = cauchySymbols(-k2, depth);
  if (growth <= LARGEST_GROWTH) return;
  throw inputError(
    `every mode grows by e^${Math.round(growth)} or more on the way to this depth, and the limit is ` +
      `e^${LARGEST_GROWTH}. Check the units of "k2", or give a smaller depth.`,
    { place: 'forward.depth' },
  );
}

/** g, g·C and g·S at the corner modes. */
function weightsOf(
  { frequencies, padded }: FourierGrid,
  { k2, depth }: ExponentialGrowth,
  a: number,
  b: number,
): Float64Array[] {
  const typicalSlope = k2 > 0 ? Math.min(depth, 1 / Math.sqrt(k2)) : depth;
  const least = Math.hypot(a, b * typicalSlope) / LARGEST_WEIGHT;
  const corner = cornerModes(padded.shape);
  const gains = new Float64Array(corner.length);
  const fromValue = new Float64Array(corner.length);
  const fromSlope = new Float64Array(corner.length);
  for (let index = 0; index < corner.length; index++) {
    const { value, slope, growth } = cauchySymbols(frequencies[corner[index]] ** 2 - k2, depth);
    const size = Math.sqrt((a * value) ** 2 + (b * slope) ** 2);
    const weight = 1 / (growth > 0 ? size : Math.max(size, least));
    gains[index] = weight * Math.exp(-growth);
    fromValue[index] = weight * value;
    fromSlope[index] = weight * slope;
  }
  return [gains, fromValue, fromSlope];
}

export function slabModes(
  grid: FourierGrid,
  { k2, depth }: ExponentialGrowth,
  [a, b]: NoiseShares,
): SlabModes {
  const { frequencies } = grid;
  const tables = cornerTables(grid.padded.shape);
  const [cornerGains, ...weights] = weightsOf(grid, { k2, depth }, a, b);
  const gains = tables.unfold(cornerGains);
  const [valueSquares, slopeSquares] = weights.map(tables.sumOfSquares);
  return {
    gains,
    noiseShare: Math.sqrt((a * a * valueSquares + b * b * slopeSquares) / gains.length),
    datum: (data, target = new Float64Array(gains.length)) => tables.combine(weights, data, target),
    // Continuing the corrected data would subtract two huge terms. C(x)·S(d) − S(x)·C(d) = S(d − x) does so exactly.
    shallower(x, deepest, [values, slopes]) {
      const [fromValue, fromSlope] = weights.map(tables.unfold);
      return deepest.map((deep, mode) => {
        const sigmaSquared = frequencies[mode] ** 2 - k2;
        const [here, rest] = [cauchySymbols(sigmaSquared, x), cauchySymbols(sigmaSquared, depth - x)];
        const [phi, psi] = [values[mode], slopes ? slopes[mode] : 0];
        const [p, q] = [a * a * fromValue[mode], b * b * fromSlope[mode]];
        const weight =
          sigmaSquared > 0 ? fromValue[mode] / cauchySymbols(sigmaSquared, depth).value : gains[mode];
        const fitted = (p * here.value + q * here.slope) * deep * Math.exp(-rest.growth);
        const decaying = rest.slope * (q * phi - p * psi) * Math.exp(-here.growth);
        // Where the gain was capped, the deepest field says less of the data, and this share of them stays as measured.
        const kept = sigmaSquared > 0 ? 0 : 1 - p * fromValue[mode] - q * fromSlope[mode];
        return weight * (fitted + decaying) + kept * (here.value * phi + here.slope * psi);
      });
    },
  };
}

/** The gain of one channel alone, 1/C or 1/S. A zero of the symbol gives a gain that is large but finite. */
export function channelGains(
  frequencies: Float64Array,
  { k2, depth }: ExponentialGrowth,
  channel: number,
): Float64Array {
  return frequencies.map((frequency) => {
    const { value, slope, growth } = cauchySymbols(frequency ** 2 - k2, depth);
    return Math.exp(-growth) / ((channel === 0 ? value : slope) || Number.EPSILON);
  });
}
