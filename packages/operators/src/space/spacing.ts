import { inputError } from '../errors.js';
import type { Axis } from './grid.js';

/** Rounding may move a node by this share of a step at most; a missing node moves one by a half or more. */
const LARGEST_SHIFT = 0.2;
const SINGLE_PRECISION = 2e-7;

/** How far coordinates may have moved when they were printed, judged by the digits that they show. */
export function roundingOf(values: Float64Array): number {
  let digits = 1;
  let largest = 0;
  const stride = Math.ceil(values.length / 500);
  for (let index = 0; index < values.length; index += stride) {
    const mantissa = Math.abs(values[index]).toExponential().split('e')[0];
    digits = Math.max(digits, mantissa.replace('.', '').length);
  }
  for (const value of [values[0], values[values.length - 1]]) largest = Math.max(largest, Math.abs(value));
  const lastDigit = 10 ** (Math.floor(Math.log10(largest)) - digits + 1);
  const step = Math.abs(values[values.length - 1] - values[0]) / Math.max(1, values.length - 1);
  return Math.min(LARGEST_SHIFT * step, Math.max(lastDigit, SINGLE_PRECISION * largest));
}

/** Whether an axis is evenly spaced, up to the rounding of its printed digits. */
export function isEven({ values }: Axis): boolean {
  const step = (values[values.length - 1] - values[0]) / (values.length - 1);
  const rounding = roundingOf(values);
  for (let index = 0; index < values.length; index++)
    if (Math.abs(values[index] - values[0] - index * step) > rounding) return false;
  return true;
}

/** The step of an axis. Uneven samples are refused, with the widest departure named. */
export function evenStep(axis: Axis): number {
  const { name, values } = axis;
  const step = (values[values.length - 1] - values[0]) / (values.length - 1);
  if (isEven(axis)) return step;
  const departure = (index: number) => Math.abs(values[index] - values[index - 1] - step);
  let worst = 1;
  for (let index = 2; index < values.length; index++) if (departure(index) > departure(worst)) worst = index;
  const shown = (value: number) => Number(value.toPrecision(6));
  throw inputError(
    `this model needs evenly spaced samples, and "${name}" is uneven: it steps from ${shown(values[worst - 1])} ` +
      `to ${shown(values[worst])}, where the mean step is ${shown(step)}. Fill in any missing sample or resample ` +
      'the data evenly; the models "kernel" and "matrix" take any spacing.',
    { place: 'data', code: 'irregular-grid' },
  );
}
