import { type Matrix, maxAbs, norm, type Svd, subtract, svdSteps } from '@wellposed/numerics';
import type { Modes, Spectrum, Task } from '@wellposed/operators';
import { ROUNDING } from '@wellposed/operators';

/** Below this share of the largest, a gain known in closed form counts as zero, so that 1/gain² stays finite. */
const NEGLIGIBLE = 1e-100;
/** Above this share of the largest, a singular value stands clear of rounding error. */
export const CLEAR_OF_ROUNDING = 4 * ROUNDING;

export interface ModeSource extends Partial<Pick<Modes, 'multiplicity' | 'unpenalized' | 'partial'>> {
  readonly spectrum: Omit<Spectrum, 'input'>;
  readonly data: Float64Array;
  readonly unknown: (coefficients: Float64Array) => Float64Array;
  /** The norm in which the output basis is orthonormal. */
  readonly measure?: (values: Float64Array) => number;
  /** The gains were computed, so the smallest are rounding error. */
  readonly computed?: boolean;
}

function normOutside({ spectrum, data, measure = norm }: ModeSource, coefficients: Float64Array): number {
  if (coefficients.length >= data.length) return 0;
  if (spectrum.output.outside) return spectrum.output.outside(data);
  const whole = measure(data);
  const share = whole > 0 ? 1 - (norm(coefficients) / whole) ** 2 : 0;
  // Subtracting the squares costs no transform, but loses the digits of a small remainder.
  if (share > 1e-7) return whole * Math.sqrt(share);
  return measure(subtract(data, spectrum.output.synthesize(coefficients)));
}

function smallestOf(values: Float64Array): number {
  let smallest = Number.POSITIVE_INFINITY;
  for (let index = 0; index < values.length; index++) if (values[index] < smallest) smallest = values[index];
  return smallest;
}

/** Gains that are above `least` or else zero, and coefficients that carry their signs. Arrays that are so already are shared. */
function rectified(signed: Float64Array, analyzed: Float64Array, least: number) {
  let smallest = smallestOf(signed);
  if (smallest > least && signed.length === analyzed.length)
    return { gains: signed, coefficients: analyzed, smallest };
  const coefficients = new Float64Array(analyzed.length);
  const gains = new Float64Array(analyzed.length);
  smallest = Number.POSITIVE_INFINITY;
  for (let mode = 0; mode < gains.length; mode++) {
    const gain = signed[mode];
    coefficients[mode] = gain < 0 ? -analyzed[mode] : analyzed[mode];
    if (!(Math.abs(gain) > least)) continue;
    gains[mode] = Math.abs(gain);
    if (gains[mode] < smallest) smallest = gains[mode];
  }
  return { gains, coefficients, smallest };
}

/** Expands data in a spectrum, moving the gains' signs into the coefficients. */
export function modesOf(source: ModeSource): Modes {
  const { spectrum, data, unknown, multiplicity = 1, unpenalized = 0, partial } = source;
  const { frequencies, eigenvalues, wavenumbers, stableGain = Number.POSITIVE_INFINITY } = spectrum;
  const analyzed = spectrum.output.analyze(data);
  const outside = normOutside(source, analyzed);
  const largestGain = Math.min(maxAbs(spectrum.gains), stableGain);
  const least = largestGain * (source.computed ? ROUNDING : NEGLIGIBLE);
  const { gains, coefficients, smallest } = rectified(spectrum.gains, analyzed, least);
  return {
    gains,
    largestGain,
    smallestGain: Math.max(Math.min(smallest, largestGain), CLEAR_OF_ROUNDING * largestGain),
    frequencies,
    eigenvalues,
    wavenumbers,
    unweightedGains: spectrum.unweightedGains,
    stableGain: spectrum.stableGain,
    coefficients,
    outside,
    samples: data.length,
    multiplicity,
    unpenalized,
    partial,
    unknown,
  };
}

type Extras = Pick<ModeSource, 'multiplicity' | 'unpenalized' | 'partial'>;

/** The modes of a factored matrix. `unknown` maps a vector that the matrix acts on to the model's unknown. */
export function svdModes(
  svd: Svd,
  data: Float64Array,
  unknown: (y: Float64Array) => Float64Array,
  extras?: Extras,
): Modes {
  return modesOf({
    ...extras,
    spectrum: {
      // Each direction that was projected out of the data lowers the rank by one.
      gains: svd.values.map((value, mode) => (mode < data.length - (extras?.unpenalized ?? 0) ? value : 0)),
      output: { analyze: (values) => svd.projectLeft(values), synthesize: (c) => svd.expandLeft(c) },
    },
    data,
    unknown: (coefficients) => unknown(svd.expandRight(coefficients)),
    computed: true,
  });
}

/** The modes of `matrix · y ≈ data`, for a method that brings a problem to a standard form of its own. */
export async function matrixModes(
  matrix: Matrix,
  data: Float64Array,
  unknown: (y: Float64Array) => Float64Array,
  task: Task,
  extras?: Extras,
): Promise<Modes> {
  return svdModes(await task.run('factoring the matrix', svdSteps(matrix)), data, unknown, extras);
}

/** The coefficients of a filtered solution: factor × the data's coefficient / gain, and zero where nothing is kept. */
export function filteredCoefficients({ coefficients, gains }: Modes, factors: Float64Array): Float64Array {
  const solved = new Float64Array(factors.length);
  for (let mode = 0; mode < solved.length; mode++) {
    if (factors[mode] !== 0) solved[mode] = (factors[mode] * coefficients[mode]) / gains[mode];
  }
  return solved;
}
