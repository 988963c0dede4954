// The k orthonormal directions of the data that may hold a signal: a problem's own leading modes, or where those belong to
// padded samples, cosines on the samples alone. Data are in units of their norm, and gains in those of the largest.
import {
  dot,
  finish,
  matrixByRows,
  multiplyEach,
  multiplyTransposed,
  multiplyVector,
  norm,
  scaled,
  subtract,
  unitVector,
} from '@wellposed/numerics';
import { type Basis, lengthOf, once } from '@wellposed/operators';
import { misfitCost } from '../evidence/likelihood.js';
import { degreesOf, type Inference } from '../inference.js';
import type { InverseProblem } from '../problem.js';

/** A mode is kept if a spike as large as the whole answer would give it this share of the noise. */
export const FAINTEST = 0.03;
/** Modes that the pilot makes nothing of are kept up to this many in all, or this many more. */
const UNSEEN = { upTo: 159, more: 32 };
/** The modes that are left out may hold this many degrees of freedom, as a share of all. */
const LEFT_OUT = 0.02;
/** Their number is rounded up to a multiple of this, so that other data can use the same factorizations. */
export const ROUND = 16;
/** About what the priors on the modes pay for the choice among themselves. */
const CHOICE = 8;

/** The direction of a mode with less than this share of the largest gain is lost in rounding. */
const ROUNDED = 1e-7;

/** The directions as vectors of a problem's weighted samples. */
export interface SampleFrame extends Pick<Basis, 'analyze' | 'synthesize'> {
  readonly problem: InverseProblem;
  /** The size of the data, in which all else is measured. */
  readonly unit: number;
  /** A vector whose part outside the directions is the noise there. */
  rest(): Float64Array;
}

export interface Frame {
  readonly count: number;
  /** The response of a direction to each entry of the unknown, and the data along it. */
  direction(index: number): { readonly response: Float64Array; readonly datum: number };
  /** The squared norm of the noise outside the directions. It is known once each has been asked for. */
  rest(): number;
  readonly samples: number;
  /** Left out where the data are not the samples, or their noise is correlated. */
  readonly onSamples?: SampleFrame;
  /** The noise variance, where it was given. */
  readonly variance: number | undefined;
  /** What the priors on the modes made of the samples: their noise variance, and −2 ln of their evidence. */
  readonly pilot: { readonly variance: number; readonly cost: number };
}

/** The number of leading modes that could hold a signal. Padding multiplies it by `paddingRatio`. */
export function modesNeeded({ whole, posterior, mean }: Inference, paddingRatio = 1): number {
  const { gains, largestGain } = whole;
  const { bins, filter, sigma } = posterior;
  const least = (FAINTEST * sigma * Math.sqrt(gains.length)) / Math.max(norm(mean), bins.unit / largestGain);
  let [seen, strong] = [0, 0];
  for (let mode = 0; mode < gains.length; mode++) {
    if (bins.ofMode[mode] < 0) continue;
    if (filter[bins.ofMode[mode]] > FAINTEST) seen++;
    if (gains[mode] > least) strong++;
  }
  return (
    1 +
    Math.max(seen, Math.min(strong, Math.max(paddingRatio * UNSEEN.upTo, seen + paddingRatio * UNSEEN.more)))
  );
}

/** Those modes by falling gain, unless at most `most` of them leave out a part of the signal. */
function leading(pilot: Inference, most: number, paddingRatio = 1): number[] | undefined {
  const { gains } = pilot.whole;
  const { bins, filter } = pilot.posterior;
  const kept = [...gains.keys()]
    .filter((mode) => bins.ofMode[mode] >= 0)
    .sort((a, b) => gains[b] - gains[a])
    .slice(0, Math.min(most, ROUND * Math.ceil(modesNeeded(pilot, paddingRatio) / ROUND)));
  const held = kept.reduce((sum, mode) => sum + filter[bins.ofMode[mode]], 0);
  return held < (1 - LEFT_OUT) * degreesOf(pilot) - 1 ? undefined : kept;
}

/** At most `most` of a problem's own modes. */
export function modalFrame(problem: InverseProblem, pilot: Inference, most: number): Frame | undefined {
  const { system, reduced, weighting } = problem;
  const { basis, gains, coefficients, largestGain, outside, tail } = pilot.whole;
  const { bins, sigma, cost, givenVariance } = pilot.posterior;
  const kept = leading(pilot, Math.min(most, tail?.from ?? most));
  if (!kept || !basis) return undefined;
  const whitening = (mode: number) => 1 / Math.sqrt(bins.colour?.[bins.ofMode[mode]] ?? 1);
  const datumOf = (mode: number) => (whitening(mode) * coefficients[mode]) / bins.unit;
  const weights = system.fromUnknown(system.fromUnknown(new Float64Array(system.columns).fill(1)));
  const isKept = new Set(kept);
  const inverses = Float64Array.from(kept, (mode) =>
    gains[mode] > ROUNDED * largestGain ? 1 / gains[mode] : 0,
  );
  const onSamples: SampleFrame = {
    problem,
    unit: bins.unit,
    rest: () => scaled(system.data, 1 / bins.unit),
    analyze(values) {
      const all = basis.analyze(system.toUnknown(system.adjoint(values)));
      return inverses.map((inverse, index) => inverse * all[kept[index]]);
    },
    synthesize(along) {
      const all = new Float64Array(gains.length);
      for (const [index, mode] of kept.entries()) all[mode] = inverses[index] * along[index];
      return system.apply(system.fromUnknown(basis.synthesize(all)));
    },
  };
  return {
    count: kept.length,
    onSamples: reduced || bins.colour || weighting.correlation ? undefined : onSamples,
    direction(index) {
      const mode = kept[index];
      const along = unitVector(gains.length, mode);
      along[mode] = (whitening(mode) * gains[mode]) / largestGain;
      return { response: multiplyEach(basis.synthesize(along), weights), datum: datumOf(mode) };
    },
    rest: () =>
      coefficients.reduce(
        (sum, _, mode) => (isKept.has(mode) ? sum : sum + datumOf(mode) ** 2),
        (outside / bins.unit) ** 2,
      ),
    samples: bins.samples,
    variance: givenVariance,
    pilot: { variance: (sigma / bins.unit) ** 2, cost },
  };
}

/**
 * At most `most` cosines on a line of samples, up to the highest frequency that matters to a pilot on their padding. They
 * are no modes, so what they leave out is judged by the pilot's residual. Its evidence on the samples is Whittle's: their
 * share of the determinant.
 */
export function cosineFrame(
  problem: InverseProblem,
  pilot: Inference,
  paddingRatio: number,
  most: number,
): Frame | undefined {
  const { system, operator, noise, weighting } = problem;
  const { range } = operator;
  const { frequencies, largestGain } = pilot.whole;
  const { bins, filter, complement, sigma, coloured } = pilot.posterior;
  const { size, axes } = range.grid;
  const samples = system.data.length;
  if (!frequencies || coloured || axes.length > 1 || system.unpenalized || samples !== lengthOf(range))
    return undefined;
  const kept = leading(pilot, Math.floor(most * paddingRatio), paddingRatio);
  if (!kept) return undefined;
  const highest = kept.reduce((found, mode) => Math.max(found, frequencies[mode]), 0);
  const share = frequencies.filter((frequency) => frequency <= highest).length / frequencies.length;
  const [planes, waves] = [samples / size, Math.min(size, Math.ceil(share * size))];
  if (planes * waves > most + ROUND) return undefined;

  const residual = subtract(system.data, system.apply(system.fromUnknown(pilot.modes.unknown(pilot.mean))));
  const misfit = (norm(residual) / bins.unit) ** 2;
  const variance = noise?.norm ? (noise.norm / bins.unit) ** 2 / samples : undefined;
  let [energy, logDeterminant, rest] = [misfit, 0, misfit];
  for (let bin = 0; bin < bins.size; bin++) {
    energy += filter[bin] * complement[bin] * bins.energies[bin];
    logDeterminant -= (bins.counts[bin] * Math.log(complement[bin])) / paddingRatio;
  }
  const cosineOf = (index: number) => {
    const [cosine, wave] = [new Float64Array(samples), index % waves];
    const [start, height] = [Math.floor(index / waves) * size, Math.sqrt((wave ? 2 : 1) / size)];
    for (let node = 0; node < size; node++)
      cosine[start + node] = height * Math.cos((Math.PI * wave * (node + 0.5)) / size);
    return cosine;
  };
  const cosines = once(() => finish(matrixByRows(planes * waves, samples, cosineOf)));
  const onSamples: SampleFrame = {
    problem,
    unit: bins.unit,
    rest: () => scaled(residual, 1 / bins.unit),
    analyze: (values) => multiplyVector(cosines(), values),
    synthesize: (along) => multiplyTransposed(cosines(), along),
  };
  return {
    count: planes * waves,
    onSamples: weighting.correlation ? undefined : onSamples,
    direction(index) {
      const cosine = cosineOf(index);
      rest -= (dot(cosine, residual) / bins.unit) ** 2;
      return {
        response: scaled(system.fromUnknown(system.adjoint(cosine)), 1 / largestGain),
        datum: dot(cosine, system.data) / bins.unit,
      };
    },
    rest: () => Math.max(0, rest),
    ...{ samples, variance },
    pilot: {
      variance: paddingRatio * (sigma / bins.unit) ** 2,
      cost: misfitCost(energy, samples, variance) + logDeterminant + CHOICE,
    },
  };
}
