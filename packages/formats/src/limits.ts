import { inputError } from '@wellposed/kit';

/** The most that is read. Each is checked before the memory it guards is taken. */
const LIMITS = {
  file: { most: 2_000_000_000, unit: 'bytes' },
  /** Text that is held whole: JSON, a pipeline, the strings of a workbook. */
  text: { most: 250_000_000, unit: 'bytes' },
  /** One compressed variable, the arrays of a .npz file, or one worksheet. */
  unpacked: { most: 2_000_000_000, unit: 'bytes' },
  line: { most: 50_000_000, unit: 'characters' },
  /** Above, between or below tables. They are held whole, to find the header among them. */
  notes: { most: 100_000, unit: 'lines in a row that are no data' },
  values: { most: 100_000_000, unit: 'values' },
  variables: { most: 10_000, unit: 'variables' },
  parts: { most: 10_000, unit: 'parts' },
  axes: { most: 32, unit: 'axes' },
};

/** Refuses a size past its limit. `subject` opens the sentence: `The array has`. */
export function checkLimit(limit: keyof typeof LIMITS, size: number, subject: string, place: string): void {
  const { most, unit } = LIMITS[limit];
  if (size <= most) return;
  const [found, allowed] = [size, most].map((count) => count.toLocaleString('en-US'));
  const cure = limit === 'text' ? 'Save it as CSV or .npy.' : 'Save a smaller part of the data.';
  throw inputError(`${subject} ${found} ${unit}; the limit is ${allowed}. ${cure}`, {
    place,
    code: 'too-large',
  });
}

/** The number of values in an array of this shape, which must be within the limits and not empty. */
export function checkedCount(shape: readonly number[], place: string): number {
  checkLimit('axes', shape.length, 'The array has', place);
  if (!shape.every((length) => Number.isInteger(length) && length > 0)) {
    throw inputError(`The array holds no values: its shape is ${shape.join(' × ')}.`, { place });
  }
  const count = shape.reduce((product, length) => product * length, 1);
  checkLimit('values', count, 'The array has', place);
  return count;
}
