import { inputError } from '@wellposed/kit';
import type { Block } from '../block.js';
import { Faults } from '../block.js';
import { quoted } from '../errors.js';
import { checkedCount, checkLimit } from '../limits.js';
import { isMissing, isWord } from '../sheet/words.js';
import { PLAIN_POINT, parseNumber } from '../text/number.js';
import { isList, isScalar, membersOf } from './parse.js';

function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  if (value === undefined || value === null) return Number.NaN;
  if (typeof value !== 'string') return Infinity;
  const number = parseNumber(value, PLAIN_POINT);
  return Number.isNaN(number) && !isMissing(value) ? Infinity : number;
}

/** A block whose value at each flat index is `cell(index)`. */
export function fill(
  shape: number[],
  cell: (index: number) => unknown,
  place: string,
  names?: string[],
): Block {
  const values = new Float64Array(checkedCount(shape, place));
  const faults = new Faults();
  const wordy = new Set<number>();
  for (let index = 0; index < values.length; index++) {
    const value = cell(index);
    values[index] = toNumber(value);
    const column = index % (shape[1] ?? 1);
    if (Number.isFinite(values[index]) || shape.length > 2) continue;
    if (typeof value === 'boolean' || (typeof value === 'string' && isWord(value))) wordy.add(column);
    if (faults.has(column, values[index])) continue;
    const shown = isScalar(value) ? quoted(String(value)) : 'A nested value';
    const cause =
      value === undefined || value === null ? 'The value is missing' : `${shown} is not a finite number`;
    faults.set(column, values[index], `${cause}. Correct it, or remove the row.`);
  }
  return {
    shape,
    values,
    names,
    wordy,
    corner: values.length > 0 ? String(cell(0) ?? '') : '',
    fault: faults.get,
    locate: (row) => `${place}, row ${row + 1}`,
  };
}

/** The real and the imaginary part, where an object has only these. */
export function partsOf(value: unknown): unknown[] | undefined {
  const members = membersOf(value);
  const parts = [/^re(al)?$/i, /^im(ag(inary)?)?$/i].map((part) =>
    members.find(({ name }) => part.test(name)),
  );
  return members.length === 2 && parts.every(Boolean) ? parts.map((part) => part?.value) : undefined;
}

/** A real and an imaginary block as one. */
export function complexOf([real, imaginary]: Block[], place: string): Block {
  if (String(real.shape) === String(imaginary.shape))
    return {
      ...real,
      imag: imaginary.values,
      fault: (column, mark) => real.fault?.(column, mark) ?? imaginary.fault?.(column, mark),
    };
  const [one, other] = [real, imaginary].map(({ shape }) => shape.join(' × '));
  throw inputError(`The real part is ${one} and the imaginary part ${other}. Give them one shape.`, {
    place,
  });
}

/** Nested lists of equal lengths as a block. */
export function fromNested(list: unknown[], place: string, names?: string[]): Block {
  const shape: number[] = names ? [list.length, names.length] : [];
  for (let inner: unknown = list; !names && isList(inner); inner = inner[0]) {
    checkLimit('axes', shape.push(inner.length), 'The array has at least', place);
  }
  checkedCount(shape, place);
  let level = list;
  for (const [axis, length] of shape.slice(1).entries()) {
    const odd = level.findIndex((inner) => !isList(inner) || inner.length !== length);
    if (odd >= 0) {
      const row = Math.floor((odd * shape[0]) / level.length) + 1;
      const reason = `Expected a list of ${length} values at depth ${axis + 2}. Give every row the same length.`;
      throw inputError(reason, { place: `${place}, row ${row}` });
    }
    level = level.flat();
  }
  if (!partsOf(level[0])) return fill(shape, (index) => level[index], place, names);
  return complexOf(
    [0, 1].map((part) => fill(shape, (index) => partsOf(level[index])?.[part], place)),
    place,
  );
}
