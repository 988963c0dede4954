// Coordinates that were printed with few digits.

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

/** Whether coordinates are evenly spaced, up to the rounding of their printed digits. */
export function isEven(values: Float64Array): boolean {
  const step = (values[values.length - 1] - values[0]) / (values.length - 1);
  const rounding = roundingOf(values);
  for (let index = 0; index < values.length; index++)
    if (Math.abs(values[index] - values[0] - index * step) > rounding) return false;
  return true;
}
