import type { APrioriInput, Parameter, Path } from '@wellposed/core';
import { norm } from '@wellposed/numerics';
import type { ModeSample, Modes } from '@wellposed/operators';
import { type FilterSums, modeSums, pooledSums, sampleModes } from '@wellposed/solvers';
import { edgeWarnings } from './partial-spectrum.js';

/** A spectral filter: the solution's coefficient is factor × the data's coefficient / gain. */
export interface Filter {
  readonly parameter: Parameter;
  /** The filter factor: the share that is kept of a mode whose singular value is `gain`. It is never asked about a mode of zero gain. */
  factor(gain: number, parameter: number, frequency: number, mode: number): number;
  /**
   * The same share, where it is a smooth function of the gain alone. Very many modes are then pooled by gain, and a
   * question no longer costs a pass over them. It may be asked about gains up to 4 % beyond those of the modes.
   */
  ofGain?(gain: number, parameter: number): number;
  aPriori?(priors: APrioriInput): number;
}

/** Fewer modes than this are not worth pooling. */
const LEAST_POOLED = 2 ** 15;

/** The path of a filter. Every question costs at most one pass over the modes, and no transform. */
export function filterPath(modes: Modes, filter: Filter): Path<never> & Required<Pick<Path, 'spectral'>> {
  const { gains, frequencies, coefficients, unpenalized, stableGain = Number.POSITIVE_INFINITY } = modes;
  const { factor, ofGain } = filter;
  const count = gains.length;
  const factorAt = (mode: number, parameter: number) => {
    const gain = gains[mode];
    if (gain === 0) return 0;
    return gain >= stableGain ? 1 : factor(gain, parameter, frequencies ? frequencies[mode] : 0, mode);
  };
  const factors = (parameter: number, indices?: Int32Array) => {
    const kept = new Float64Array(indices?.length ?? count);
    for (let at = 0; at < kept.length; at++) kept[at] = factorAt(indices ? indices[at] : at, parameter);
    return kept;
  };
  let drawn: ModeSample | undefined;
  const sample = () => {
    drawn ??= sampleModes(modes);
    return drawn;
  };

  const dataUnit = Math.hypot(norm(coefficients), modes.outside) || 1;
  const gainUnit = modes.largestGain || 1;
  const perData = 1 / dataUnit;
  let unseen = (modes.outside * perData) ** 2;
  for (let mode = gains.indexOf(0); mode >= 0 && mode < count; mode++)
    if (gains[mode] === 0) unseen += (coefficients[mode] * perData) ** 2;
  let known: FilterSums | undefined;
  const sums = () => {
    known ??=
      (ofGain && count >= LEAST_POOLED ? pooledSums(modes, dataUnit, ofGain) : undefined) ??
      modeSums(modes, dataUnit, factorAt);
    return known;
  };

  return {
    parameter: filter.parameter,
    samples: modes.samples,
    residualFloor: dataUnit * Math.sqrt(unseen),
    spectral: { modes, factors, sample },
    aPriori: filter.aPriori,
    at(parameter) {
      const { residual, solution, trace, traceSquared } = sums().at(parameter);
      return {
        parameter,
        residualNorm: dataUnit * Math.sqrt(unseen + residual),
        solutionNorm: (dataUnit / gainUnit) * Math.sqrt(solution),
        degreesOfFreedom: unpenalized + trace,
        influenceSquared: unpenalized + traceSquared,
      };
    },
    distance: (from, to) => (dataUnit / gainUnit) * Math.sqrt(sums().change(from, to)),
    solve(parameter) {
      const solved = new Float64Array(count);
      for (let mode = 0; mode < count; mode++) {
        const kept = factorAt(mode, parameter);
        if (kept !== 0) solved[mode] = kept * (coefficients[mode] / gains[mode]);
      }
      return { unknown: modes.unknown(solved), warnings: edgeWarnings(modes, solved) };
    },
  };
}

/**
 * The range of a real parameter whose cut passes through the spectrum between two values, smooth end first. The range
 * goes on by the factor `margin` at each end, to where the filter has stopped changing. So `margin` is above 1 for a
 * parameter that smooths as it grows, like Tikhonov's λ, and below 1 for one that sharpens, like a count of steps.
 */
export function parameterBetween(name: string, smooth: number, rough: number, margin: number): Parameter {
  const bounded = (value: number) => Math.min(1e300, Math.max(1e-300, value));
  if (!(smooth > 0 || rough > 0)) return parameterBetween(name, 1, 1, margin);
  return {
    name,
    smoothest: bounded(smooth * margin),
    roughest: bounded(rough / margin),
    active: [bounded(smooth), bounded(rough)],
  };
}
