// Numbers that are no measurements: the marks of lost samples, and totals.
import type { Task } from '@wellposed/kit';

const MOST_PLACES = 5;

/** The first few places of some rows, without the file's name again: `data.csv, line 4; line 9 and 3 more`. */
export function placesOf(rows: Int32Array, locate: (row: number) => string): string {
  const [first, ...others] = Array.from(rows.subarray(0, MOST_PLACES), (row) => locate(row));
  const file = /^.*, (?=(?:line|row|point) \d)/.exec(first)?.[0] ?? '';
  const places = [first, ...others.map((place) => place.slice(file.length))].join('; ');
  return rows.length > MOST_PLACES ? `${places} and ${rows.length - MOST_PLACES} more` : places;
}

/** The values with NaN for each mark. A file of 32-bit floats holds its mark rounded. */
export function withoutMarks(values: Float64Array, marks: readonly number[]): Float64Array {
  if (marks.length === 0) return values;
  const all = [...marks, ...marks.map(Math.fround)];
  return values.map((value) => (all.includes(value) ? Number.NaN : value));
}

/** Whether a number is one that programs write for a lost reading: a row of nines, the end of a type's range, or huge. */
function looksLikeMark(value: number): boolean {
  const size = Math.abs(value);
  if (!(size >= 99)) return false;
  if (size >= 1e20 || [-32_767, -32_768, -2_147_483_647, -2_147_483_648].includes(value)) return true;
  const whole = Math.floor(size) + 1;
  return (
    whole === 10 ** Math.round(Math.log10(whole)) &&
    /^9+(?:\.(?:9+|25))?$/.test(String(Number(size.toPrecision(whole > 1e6 ? 15 : 7))))
  );
}

/**
 * The values with NaN for marks that nobody declared. Such a number counts only if it lies far outside the range of all the
 * others. A positive row of nines may be a real peak, so it is kept, and only named.
 */
export function withoutSentinels(
  values: Float64Array,
  locate: (row: number) => string,
  task: Task,
): Float64Array {
  const suspects = new Set<number>();
  let [least, most, others] = [Infinity, -Infinity, 0];
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (looksLikeMark(value)) suspects.add(value);
    else if (!Number.isNaN(value)) {
      least = Math.min(least, value);
      most = Math.max(most, value);
      others++;
    }
    // Data that are huge in their own right have many such values.
    if (suspects.size > 8) return values;
  }
  if (others < 5) return values;
  const isFar = (value: number) =>
    Math.abs(value) >= 1e20
      ? Math.abs(value) > 1e10 * Math.max(-least, most)
      : Math.max(least - value, value - most) > (least >= 0 && value < 0 ? 0.1 : 3) * (most - least);
  const marks: number[] = [];
  for (const suspect of [...suspects].filter(isFar)) {
    const rows = new Int32Array(values.length).map((_, row) => row).filter((row) => values[row] === suspect);
    const found = `The value ${suspect} lies far from all the others, and looks like the mark of a lost sample: ${placesOf(rows, locate)}.`;
    if (suspect > 0 && suspect < 1e20) {
      task.warn(
        'suspect-value',
        `${found} It was kept. Set "missing: ${suspect}" to leave it out, or "missing: []" to confirm it.`,
      );
    } else {
      task.warn(
        'suspect-value',
        `${found} It was left out. Set "missing: ${suspect}" to confirm this, or "missing: []" to keep it.`,
      );
      marks.push(suspect);
    }
  }
  return withoutMarks(values, marks);
}

/** Whether the last entry is the sum of the others, to the rounding of a printed total. A doubling series is not. */
function endsInSum(column: Float64Array): boolean {
  const [above, last] = [column.subarray(0, -1), column[column.length - 1]];
  let sum = 0;
  for (let row = 0; row < above.length; row++) sum += above[row] || 0;
  const isNear = (value: number, other: number) => Math.abs(value - other) < 5e-4 * Math.abs(other);
  const before = above[above.length - 1];
  return (
    isNear(last, sum) &&
    above.filter(Boolean).length > 3 &&
    !(Math.abs(2 * before - sum) < 0.01 * Math.abs(sum))
  );
}

/** Whether the last row holds totals: of the values, and of the coordinates too or else of none. */
export function isTotal(axes: readonly Float64Array[], values: readonly Float64Array[]): boolean {
  if (!values.every(endsInSum)) return false;
  if (axes.length > 0) return axes.every((axis) => Number.isNaN(axis[axis.length - 1]) || endsInSum(axis));
  return values.every(
    (column) =>
      !column.subarray(0, -1).some((value) => 1.5 * Math.abs(value) > Math.abs(column[column.length - 1])),
  );
}
