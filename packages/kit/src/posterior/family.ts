import type { Curve, ModalSolution } from '@wellposed/core';
import type { Inference } from '@wellposed/inference';
import { findRoot } from '@wellposed/numerics';
import { filteredCoefficients } from '@wellposed/solvers';
import { filterPath } from '../paths/filter-path.js';

/** The odds of keeping a mode are scaled by at most e to this power, either way. */
const REACH = 30;

/** A curve with the coefficients of each of its solutions. */
export interface Family extends Omit<Curve, 'preferred'> {
  readonly preferred: number;
  coefficients(degreesOfFreedom: number): Float64Array;
  /** The solution in the modes of the whole data, its trend included. */
  modal(degreesOfFreedom: number): ModalSolution;
}

/**
 * The posterior mean as one member of a family, so that any rule can choose another: the odds filter/(1 − filter) of
 * every mode are scaled by one factor, and the parameter is the sum of the filter.
 */
export function familyOf({ modes, whole, posterior, sparse, mean }: Inference): Family {
  const { bins, filter, complement } = posterior;
  const scaled = (logScale: number) => {
    const scale = Math.exp(logScale);
    return filter.map((kept, bin) => (scale * kept) / (scale * kept + complement[bin]));
  };
  const sumOf = (factors: Float64Array) =>
    factors.reduce((sum, kept, bin) => sum + kept * bins.counts[bin], modes.unpenalized);
  const [smoothest, preferred, roughest] = [-REACH, 0, REACH].map((logScale) => sumOf(scaled(logScale)));

  let last = { degrees: preferred, factors: filter };
  const factorsAt = (degrees: number) => {
    if (degrees === last.degrees) return last.factors;
    const target = Math.min(roughest, Math.max(smoothest, degrees));
    const factors =
      degrees === preferred
        ? filter
        : scaled(findRoot((logScale) => sumOf(scaled(logScale)) - target, -REACH, REACH));
    last = { degrees, factors };
    return factors;
  };
  const parameter = {
    name: 'degrees-of-freedom',
    smoothest: Math.max(smoothest, Math.min(preferred, 1e-3)),
    roughest,
  };
  const {
    solve: _solve,
    spectral,
    ...curve
  } = filterPath(
    { ...modes, stableGain: undefined },
    {
      parameter,
      factor: (_gain, degrees, _frequency, mode) =>
        bins.ofMode[mode] < 0 ? 0 : factorsAt(degrees)[bins.ofMode[mode]],
    },
  );
  const coefficients = (degrees: number) =>
    degrees === preferred ? mean : filteredCoefficients(modes, spectral.factors(degrees));
  return {
    ...curve,
    preferred,
    coefficients,
    modal(degrees) {
      const factors = spectral.factors(degrees);
      if (degrees === preferred)
        sparse?.modes.forEach((mode, index) => {
          factors[mode] = sparse.filter[index];
        });
      if (modes === whole) return { modes, factors };
      const trend = (mode: number) =>
        (whole.coefficients[mode] - modes.coefficients[mode]) / modes.gains[mode];
      return {
        modes: whole,
        factors,
        coefficients: coefficients(degrees).map((own, mode) => own + trend(mode)),
      };
    },
  };
}
