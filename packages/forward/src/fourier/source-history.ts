// Ŝ = ∫₀^T e^{−ψ(T−t)}·ŝ(t) dt. The integrand is stiff, so each step of length Δt, with z = ψΔt, is taken as
//   Ŝ ← e^{−z}·Ŝ + Δt·((φ₁ − φ₂)(z)·ŝ_j + φ₂(z)·ŝ_{j+1}),
// which is exact for a source that is linear in time between the levels.
import { type FunctionOption, inputError, isTabulated } from '@wellposed/kit';
import { phi1, phi2, type Steps } from '@wellposed/numerics';
import type { SourceError } from '../common/measured-source.js';
import type { FourierGrid } from './fourier-grid.js';
import { wholeSpaceFor } from './whole-space.js';
import type { Window } from './window.js';

export const DEFAULT_TIME_STEPS = 64;
const PLACE = 'forward.source';

/** A known source in the time from 0 to T. */
export interface History {
  readonly source: FunctionOption;
  readonly T: number;
  readonly timeSteps?: number;
}

/** The number of steps, and the source at each of their ends. */
function levelsOf({ source, timeSteps }: History, size: number): [number, (level: number) => FunctionOption] {
  if (!isTabulated(source)) {
    const steady = typeof source === 'number' || (typeof source === 'string' && !/\bt\b/.test(source));
    return [steady ? 1 : (timeSteps ?? DEFAULT_TIME_STEPS), () => source];
  }
  if (source.length % size !== 0) {
    throw inputError(
      `the list has ${source.length} values, and the grid has ${size} points. Give one value per point, for each of ` +
        'some evenly spaced times from 0 to T.',
      { place: PLACE, code: 'shape-mismatch' },
    );
  }
  const values = Float64Array.from(source);
  if (values.length === size) return [1, () => values];
  return [values.length / size - 1, (level) => values.subarray(level * size, (level + 1) * size)];
}

/** What a source adds to the window's samples by the time T, when each mode decays at the rate ψ. */
export function* accumulate(
  history: History,
  window: Window,
  ratesOn: (grid: FourierGrid) => Float64Array,
): Steps<Float64Array> {
  const [steps, sourceAt] = levelsOf(history, window.grid.size);
  const whole = wholeSpaceFor(window, [history.source]);
  const step = history.T / steps;
  const exponents = ratesOn(whole).map((rate) => rate * step);
  const decay = exponents.map((z) => Math.exp(-z));
  const late = exponents.map((z) => step * phi2(z));
  const early = exponents.map((z, mode) => step * phi1(z) - late[mode]);
  const coefficientsAt = (level: number) =>
    whole.basis.analyze(whole.sample(sourceAt(level), PLACE, { t: level * step }));
  const total = new Float64Array(exponents.length);
  for (let level = 1, before = coefficientsAt(0); level <= steps; level++) {
    const after = coefficientsAt(level);
    for (let mode = 0; mode < total.length; mode++) {
      total[mode] = decay[mode] * total[mode] + early[mode] * before[mode] + late[mode] * after[mode];
    }
    before = after;
    yield level / steps;
  }
  return whole.restrictModes(total);
}

/**
 * The norm of all noise in the data, from that of their own, when the source has an error too. An error that is
 * independent from level to level of a list partly averages out; that of a formula is the same at all times.
 */
export function withSourceError(
  history: History,
  { sigma, independent }: SourceError,
  window: Window,
  rates: Float64Array,
): (measured: number) => number {
  const { source, T } = history;
  if (!independent) return (measured) => measured + T * sigma * window.noiseNorm;
  const steps = isTabulated(source) ? source.length / window.grid.size - 1 : 0;
  const variances = rates.map((rate) => {
    if (steps === 0) return (T * phi1(rate * T)) ** 2;
    const z = (rate * T) / steps;
    const [late, early] = [phi2(z), phi1(z) - phi2(z)];
    // The last level, the first, and the geometric series of those between.
    const between = ((steps - 1) * phi1(2 * z * (steps - 1))) / phi1(2 * z);
    const ends = late ** 2 + (early * Math.exp(-z * (steps - 1))) ** 2;
    return (T / steps) ** 2 * (ends + between * (early + late * Math.exp(-z)) ** 2);
  });
  const gain = Math.sqrt(variances.reduce((sum, variance) => sum + variance) / rates.length);
  return (measured) => Math.hypot(measured, gain * sigma * window.noiseNorm);
}
