// What a rule asks of a filter f, for the gains g and the data's coefficients c: Σ(1 − f)²c², Σ(f·c/g)², Σf and Σf².
// They are taken in units of the data and of the largest gain, so that no scale overflows them.

import { gainNodes } from '@wellposed/numerics';
import type { Modes } from '@wellposed/operators';

/** Sums over the modes of nonzero gain. */
export interface FilterSums {
  at(parameter: number): { residual: number; solution: number; trace: number; traceSquared: number };
  /** Σ(Δf·c/g)² between two values of the parameter. */
  change(from: number, to: number): number;
}

/** Takes one pass over the modes for each question. */
export function modeSums(
  { gains, coefficients, largestGain }: Modes,
  dataUnit: number,
  factorAt: (mode: number, parameter: number) => number,
): FilterSums {
  const perData = 1 / dataUnit;
  return {
    at(parameter) {
      let residual = 0;
      let solution = 0;
      let trace = 0;
      let traceSquared = 0;
      for (let mode = 0; mode < gains.length; mode++) {
        if (gains[mode] === 0) continue;
        const kept = factorAt(mode, parameter);
        const datum = coefficients[mode] * perData;
        const left = (1 - kept) * datum;
        const solved = (kept * datum * largestGain) / gains[mode];
        residual += left * left;
        solution += solved * solved;
        trace += kept;
        traceSquared += kept * kept;
      }
      return { residual, solution, trace, traceSquared };
    },
    change(from, to) {
      let sum = 0;
      for (let mode = 0; mode < gains.length; mode++) {
        const change = factorAt(mode, to) - factorAt(mode, from);
        if (change !== 0) sum += ((change * coefficients[mode] * perData * largestGain) / gains[mode]) ** 2;
      }
      return sum;
    },
  };
}

/** For a smooth function of the gain alone: two passes in all, and then a few thousand terms for each question. */
export function pooledSums(
  modes: Modes,
  dataUnit: number,
  ofGain: (gain: number, parameter: number) => number,
): FilterSums | undefined {
  const nodes = gainNodes(modes, dataUnit);
  if (!nodes) return undefined;
  const { gains, counts, energies } = nodes;
  const { largestGain, stableGain } = modes;
  const inverses = gains.map((gain) => largestGain / gain);
  const stable = { count: 0, solution: 0 };
  for (let mode = 0; stableGain !== undefined && mode < modes.gains.length; mode++) {
    if (modes.gains[mode] < stableGain) continue;
    stable.count++;
    stable.solution += ((modes.coefficients[mode] / dataUnit) * (largestGain / modes.gains[mode])) ** 2;
  }
  return {
    at(parameter) {
      let residual = 0;
      let solution = stable.solution;
      let trace = stable.count;
      let traceSquared = stable.count;
      for (let node = 0; node < gains.length; node++) {
        const kept = ofGain(gains[node], parameter);
        const amplified = kept * inverses[node];
        residual += energies[node] * (1 - kept) * (1 - kept);
        solution += energies[node] * amplified * amplified;
        trace += counts[node] * kept;
        traceSquared += counts[node] * kept * kept;
      }
      return { residual: Math.max(0, residual), solution, trace, traceSquared };
    },
    change(from, to) {
      let sum = 0;
      for (let node = 0; node < gains.length; node++) {
        const change = (ofGain(gains[node], to) - ofGain(gains[node], from)) * inverses[node];
        sum += energies[node] * change * change;
      }
      return Math.max(0, sum);
    },
  };
}
