// What the methods share that smooth the data and then invert exactly, with their a priori formulas in ln(E/δ).
import {
  type APrioriInput,
  exponentialGrowth,
  inputError,
  type Model,
  type Modes,
  type Problem,
  type Solution,
} from '@wellposed/kit';
import { noiseFloor, norm } from '@wellposed/numerics';
import { z } from 'zod';

export type Warnings = NonNullable<Solution['warnings']>;

/** For each mode, the product of one window per axis. In a complex problem the pattern repeats for each part. */
export function tensorWindow(
  wavenumbers: readonly Float64Array[],
  count: number,
  window: (wavenumber: number, axis: number) => number,
): Float64Array {
  const product = new Float64Array(count).fill(1);
  let stride = 1;
  for (let axis = wavenumbers.length - 1; axis >= 0; axis--) {
    const own = wavenumbers[axis].map((wavenumber) => window(Math.abs(wavenumber), axis));
    for (let mode = 0; mode < count; mode++) product[mode] *= own[Math.floor(mode / stride) % own.length];
    stride *= own.length;
  }
  return product;
}

/** The standard deviation of the noise in each coefficient: as given for the whole problem, or else as it looks. */
export function noisePerMode(
  { coefficients, frequencies, samples }: Modes,
  noise?: Problem['noise'],
): number {
  if (noise && noise.norm > 0) return noise.norm / Math.sqrt(samples);
  return frequencies ? noiseFloor(coefficients, frequencies) : 0;
}

/** What the window and the inverse together multiply each mode by. */
export function amplifications({ gains }: Modes, window: Float64Array): Float64Array {
  return window.map((kept, mode) => (kept === 0 || gains[mode] === 0 ? 0 : kept / gains[mode]));
}

/** Warns if the noise expected in a solution, whose norm is `noiseNorm`, is a third of it or more. */
export function amplifiedNoise(noiseNorm: number, solution: Float64Array, cure: string): Warnings {
  if (!(noiseNorm > norm(solution) / 3)) return [];
  const message = `The smoothing lets through modes that the inverse amplifies greatly, so the answer may be largely noise. ${cure}`;
  return [{ code: 'noise-amplified', message }];
}

/** The lowest frequency above zero and the highest, among the modes that the data can see. */
export function frequencyRange({ frequencies, gains }: Modes): [lowest: number, highest: number] {
  let [lowest, highest] = [Number.POSITIVE_INFINITY, 0];
  frequencies?.forEach((frequency, mode) => {
    if (gains[mode] === 0 || frequency === 0) return;
    lowest = Math.min(lowest, frequency);
    highest = Math.max(highest, frequency);
  });
  return highest > 0 ? [lowest, highest] : [1, 1];
}

export const thicknessOption = z
  .number()
  .positive()
  .optional()
  .describe(
    "For the a priori formulas that use it, the depth d down to which the bound E holds. By default 1, or the model's depth if greater.",
  );

/** The depth d of the bound, beside the depth and k² of the model, if it has them. */
export function slabOf(model: Model, thickness: number | undefined) {
  const { depth = 0, k2 = 0 } = exponentialGrowth.of(model) ?? {};
  if (thickness !== undefined && thickness < depth) {
    throw inputError(`the bound must hold down to the depth sought. Give ${depth} or more.`, {
      place: 'regularizer.thickness',
    });
  }
  return { depth, k2, thickness: thickness ?? Math.max(1, depth) };
}

/** ln(E/δ), which the a priori formulas need to be positive. */
export function logSignalToNoise({ bound, noise }: APrioriInput): number {
  if (bound > noise) return Math.log(bound) - Math.log(noise);
  throw inputError(
    `the a priori formula needs a bound above the noise δ = ${noise.toPrecision(3)}. Raise it.`,
    {
      place: 'rule.bound',
    },
  );
}

/** The warning for options of an a priori formula that no rule asked for. */
export function unusedFormula(given: { aPriori?: string; thickness?: number }): Warnings {
  if (given.aPriori === undefined && given.thickness === undefined) return [];
  const message =
    'The options "aPriori" and "thickness" of the regularizer had no effect. Use the rule "a-priori", or leave them out.';
  return [{ code: 'option-unused', message }];
}
