// Matrix Market: a banner, comments, a size line, then the entries, column by column or as `row column value`.
// A symmetric, skew-symmetric or Hermitian matrix stores one triangle. Repeated entries add up, as in scipy.

import { type FormatFile, inputError } from '@wellposed/kit';
import type { Block } from '../block.js';
import { damaged, quoted } from '../errors.js';
import { checkedCount, checkLimit } from '../limits.js';
import { sparseBlock } from '../sparse.js';
import { lines } from '../text/decode.js';
import { PLAIN_POINT, parseNumber } from '../text/number.js';
import { LINES_AT_ONCE, tripletLines } from './triplet-lines.js';

const BANNER =
  /^%%?matrixmarket\s+matrix\s+(array|coordinate)\s+(real|double|integer|unsigned-integer|complex|pattern)\s+(general|symmetric|skew-symmetric|hermitian)$/;

/** The factors on the real and imaginary parts of an entry that give its mirror image. */
const MIRROR: Partial<Record<string, readonly number[]>> = {
  symmetric: [1, 1],
  'skew-symmetric': [-1, -1],
  hermitian: [1, -1],
};

const isIndex = (index: number, end: number) => Number.isInteger(index) && index >= 0 && index < end;

function* filledLines({ bytes, path }: FormatFile) {
  let line = 0;
  let first = true;
  for (const raw of lines(bytes, path)) {
    const text = raw.trim();
    line++;
    if (text === '' || (!first && text.startsWith('%'))) continue;
    first = false;
    yield { text, line, place: `${path}, line ${line}` };
  }
}

function numbersOf({ text, place }: { text: string; place: string }, count: number): number[] {
  const words = text.split(/\s+/);
  if (words.length !== count) {
    throw inputError(`Expected ${count} numbers on this line, and found ${words.length}.`, { place });
  }
  return words.map((word, column) => {
    let value = parseNumber(word, PLAIN_POINT);
    // Fortran drops the letter before an exponent of three digits. In a table that could be a range.
    if (Number.isNaN(value)) value = parseNumber(word.replace(/(?<=\.\d?)(?=[+-]\d{3}$)/, 'e'), PLAIN_POINT);
    if (Number.isFinite(value)) return value;
    throw inputError(`${quoted(word)} is not a finite number. Correct it.`, {
      place: `${place}, column ${column + 1}`,
      code: 'bad-value',
    });
  });
}

/** Reads a Matrix Market file as the entries that it lists, with their mirror images. */
export async function readMatrixMarket(file: FormatFile): Promise<Block> {
  const { path } = file;
  const source = filledLines(file);
  const [, layout, field, symmetry] = BANNER.exec(source.next().value?.text.toLowerCase() ?? '') ?? [];
  const sparse = layout === 'coordinate';
  if (!layout || (field === 'pattern' && !sparse)) {
    const reason = 'Expected a banner such as "%%MatrixMarket matrix coordinate real general".';
    throw inputError(reason, { place: `${path}, line 1` });
  }
  const size = source.next().value;
  if (!size) throw damaged(path, 'it has no size line');
  const [rows, columns, listed] = numbersOf(size, sparse ? 3 : 2);
  for (const shape of sparse ? [[rows], [columns]] : [[rows, columns]]) checkedCount(shape, size.place);
  const count = rows * columns;
  if (sparse && !isIndex(listed, Infinity)) {
    throw inputError(`${listed} is not a number of entries. Correct it.`, { place: size.place });
  }
  const mirror = MIRROR[symmetry];
  if (mirror && rows !== columns) {
    throw inputError(`A ${symmetry} matrix must be square, not ${rows} × ${columns}.`, { place: size.place });
  }
  const plain =
    sparse && field === 'real' && !mirror && (await tripletLines(file, size.line, [rows, columns], listed));
  if (plain) {
    checkLimit('values', listed, 'The matrix has at least', path);
    return sparseBlock([rows, columns], [plain.rows, plain.columns], { values: plain.values }, path);
  }
  const below = symmetry === 'skew-symmetric' ? 1 : 0;
  const expected = listed ?? (mirror ? (count + rows) / 2 - below * rows : count);
  const parts = Array.from({ length: field === 'complex' ? 2 : 1 }, (): number[] => []);
  const indices: [number[], number[]] = [[], []];
  const seen = new Set<number>();
  const dense = parts.map(() => new Float64Array(sparse ? 0 : count));
  function put(row: number, column: number, entry: readonly number[]): void {
    for (const [part, value] of entry.entries()) {
      if (sparse) parts[part].push(value);
      else dense[part][row * columns + column] += value;
    }
    if (!sparse) return;
    indices[0].push(row);
    checkLimit('values', indices[1].push(column), 'The matrix has at least', path);
  }

  let [entries, row, column] = [0, below, 0];
  for (const line of source) {
    if (entries % LINES_AT_ONCE === 0) await file.checkpoint?.();
    const refuse = (reason: string) => inputError(reason, { place: line.place });
    if (++entries > expected) throw refuse(`The size line promises only ${expected} entries. Correct it.`);
    const entry = numbersOf(line, (sparse ? 2 : 0) + (field === 'pattern' ? 0 : parts.length));
    if (sparse) [row, column] = entry.splice(0, 2).map((index) => index - 1);
    const name = `Entry (${row + 1}, ${column + 1})`;
    if (!isIndex(row, rows) || !isIndex(column, columns)) {
      throw refuse(`${name} is outside the ${rows} × ${columns} matrix. Indices count from 1.`);
    }
    if (field === 'pattern') entry.push(1);
    put(row, column, entry);
    if (mirror && row === column && entry.some((value, part) => value !== 0 && mirror[part] < 0))
      throw refuse(`${name} breaks the symmetry "${symmetry}".`);
    if (mirror && row !== column) {
      if (seen.has(column * columns + row))
        throw refuse(`${name} is also given as its mirror image. Keep one, or declare the matrix "general".`);
      if (sparse) seen.add(row * columns + column);
      put(
        column,
        row,
        entry.map((value, part) => mirror[part] * value),
      );
    }
    if (!sparse && ++row === rows) {
      column++;
      row = mirror ? column + below : 0;
    }
  }
  if (entries < expected) throw damaged(path, `it promises ${expected} entries and holds ${entries}`);
  if (!sparse) return { shape: [rows, columns], values: dense[0], imag: dense[1] };
  const [values, imag] = parts.map((part) => Float64Array.from(part));
  return sparseBlock([rows, columns], indices, { values, imag }, path);
}
