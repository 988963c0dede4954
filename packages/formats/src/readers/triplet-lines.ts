// Millions of plain lines `row column value`, read straight from their bytes. Anything else is left to the full reader.

import type { FormatFile } from '@wellposed/kit';

/** The reading may be cancelled after each so many lines. */
export const LINES_AT_ONCE = 2 ** 15;
const [NEWLINE, SPACE, PLUS, MINUS, POINT, ZERO] = [10, 32, 43, 45, 46, 48];
/** Whole numbers below the first, and powers of ten up to the second, are exact, so their quotient is rounded rightly. */
const [EXACT_DIGITS, EXACT_POWER] = [2 ** 53, 22];
const POWERS = Array.from({ length: EXACT_POWER + 1 }, (_, power) => Number(`1e${power}`));

/** The entries after so many lines, with indices counted from 0, if there are just `count` and all lie in the matrix. */
export async function tripletLines(
  { bytes, checkpoint }: FormatFile,
  skipped: number,
  [rows, columns]: readonly number[],
  count: number,
) {
  if (6 * count > bytes.length) return undefined;
  let at = 0;
  for (let line = 0; line < skipped; line++) at = bytes.indexOf(NEWLINE, at) + 1;
  const digits = (before: number) => {
    let value = before;
    for (let digit = bytes[at] - ZERO; digit >= 0 && digit <= 9; digit = bytes[++at] - ZERO)
      value = 10 * value + digit;
    return value;
  };
  const index = () => {
    while (bytes[at] === SPACE) at++;
    const value = digits(0);
    return bytes[at] === SPACE ? value - 1 : -1;
  };
  const sign = () => (bytes[at] === MINUS || bytes[at] === PLUS ? (bytes[at++] === MINUS ? -1 : 1) : 1);
  const decoder = new TextDecoder();
  const number = () => {
    while (bytes[at] === SPACE) at++;
    const start = at;
    const factor = sign();
    const first = at;
    let whole = digits(0);
    let power = 0;
    if (at === first) return Number.NaN;
    if (bytes[at] === POINT) {
      const point = ++at;
      whole = digits(whole);
      power = point - at;
    }
    if ((bytes[at] | 32) === 101) {
      at++;
      const [direction, from] = [sign(), at];
      power += direction * digits(0);
      if (at === from) return Number.NaN;
    }
    if (whole >= EXACT_DIGITS || Math.abs(power) > EXACT_POWER)
      return Number(decoder.decode(bytes.subarray(start, at)));
    return factor * (power < 0 ? whole / POWERS[-power] : whole * POWERS[power]);
  };
  const found = {
    rows: new Int32Array(count),
    columns: new Int32Array(count),
    values: new Float64Array(count),
  };
  const read = (from: number, to: number) => {
    for (let entry = from; entry < to; entry++) {
      const row = index();
      const column = index();
      const value = number();
      while (bytes[at] === SPACE || bytes[at] === 13) at++;
      const ends = at === bytes.length || bytes[at++] === NEWLINE;
      if (!(ends && row >= 0 && row < rows && column >= 0 && column < columns && Number.isFinite(value)))
        return false;
      found.rows[entry] = row;
      found.columns[entry] = column;
      found.values[entry] = value;
    }
    return true;
  };
  for (let from = 0; from < count; from += LINES_AT_ONCE) {
    await checkpoint?.();
    if (!read(from, Math.min(count, from + LINES_AT_ONCE))) return undefined;
  }
  return bytes.subarray(at).every((byte) => byte <= SPACE) ? found : undefined;
}
