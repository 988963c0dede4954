// A FITS table has NAXIS2 rows of NAXIS1 bytes. TFORMn gives the form of column n: `1E` in binary, `F10.3` in text.
import { type FileColumn, inputError } from '@wellposed/kit';
import { ascii, readNumbers } from '../binary.js';
import type { Block } from '../block.js';
import { joinColumns } from '../columns.js';
import { damaged } from '../errors.js';
import { checkedCount } from '../limits.js';
import { PLAIN_POINT, parseNumber } from '../text/number.js';
import { type Hdu, numberOn } from './hdu.js';

/** The bytes of one element, by its letter. */
const SIZES: Readonly<Record<string, number>> = {
  L: 1,
  X: 1 / 8,
  B: 1,
  I: 2,
  J: 4,
  K: 8,
  A: 1,
  E: 4,
  D: 8,
  C: 8,
  M: 16,
  P: 8,
  Q: 16,
};
const TYPES: Partial<Record<string, string>> = {
  B: 'u1',
  I: 'i2',
  J: 'i4',
  K: 'i8',
  E: 'f4',
  D: 'f8',
  C: 'f4',
  M: 'f8',
};

/** The numeric columns. A table of a single row may hold a whole vector in each. */
export function readTable(hdu: Hdu, place: string): Block {
  const { cards, data, shape } = hdu;
  const [rows, stride] = shape;
  const number = (key: string, otherwise: number) => numberOn(hdu, key, otherwise, place);
  const fields = number('TFIELDS', 0);
  checkedCount([rows, Math.min(fields, stride)], place);
  const columns: FileColumn[] = [];
  let offset = 0;
  for (let n = 1; n <= fields; n++) {
    const [, repeat, letter, width, decimals] =
      /^(\d*)([A-Z])(\d*)(?:\.(\d+))?/.exec(String(cards.get(`TFORM${n}`))) ?? [];
    const isText = cards.get('XTENSION') === 'TABLE';
    const [start, count] = [isText ? number(`TBCOL${n}`, 0) - 1 : offset, Number(repeat || 1)];
    offset = start + (isText ? Number(width) : Math.ceil(count * SIZES[letter]));
    if (!(start >= 0 && offset <= stride) || (!isText && n === fields && offset !== stride))
      throw damaged(place, `its column ${n} does not fit the rows`);
    const type = isText ? letter !== 'A' && 'text' : TYPES[letter];
    if (!type || count === 0 || (count > 1 && rows > 1)) continue;
    const binary = (shift: number) =>
      readNumbers(
        data.subarray(start + shift, (rows - 1) * stride + offset),
        type,
        false,
        count > 1 ? SIZES[letter] : stride,
      );
    function written(row: number): number {
      const text = ascii(data.subarray(row * stride + start, row * stride + offset)).trim();
      if (text === '' || text === cards.get(`TNULL${n}`) || /^nan$/i.test(text)) return Number.NaN;
      const value = parseNumber(text, PLAIN_POINT) / (text.includes('.') ? 1 : 10 ** Number(decimals ?? 0));
      return Number.isNaN(value) ? Infinity : value;
    }
    const stored = isText ? new Float64Array(rows).map((_, row) => written(row)) : binary(0);
    const [scale, zero, blank] = [number(`TSCAL${n}`, 1), number(`TZERO${n}`, 0), cards.get(`TNULL${n}`)];
    columns.push({
      name: String(cards.get(`TTYPE${n}`) ?? n),
      values: stored.map((value) => (value === blank ? Number.NaN : value * scale + zero)),
      imag: 'CM'.includes(letter) ? binary(SIZES[letter] / 2).map((value) => value * scale) : undefined,
      unit: cards.get(`TUNIT${n}`)?.toString(),
    });
  }
  if (columns.length === 0)
    throw inputError('The table has no column of single numbers. Save one row per sample.', { place });
  const longest = Math.max(...columns.map(({ values }) => values.length));
  return joinColumns(
    columns.filter(({ values }) => values.length === longest),
    place,
  );
}
