import {
  type ColumnRole,
  type FileColumn,
  type FileNotes,
  inputError,
  type NumericArray,
  type ReadOptions,
} from '@wellposed/kit';
import { allFinite, firstNonFinite, type SparseMatrix, sparseMatrix } from '@wellposed/numerics';
import { densified, type Stored } from './sparse.js';

/** An array or a table, row after row. NaN marks a missing sample, and an infinity a cell that cannot be read. */
export interface Block extends Stored {
  readonly name?: string;
  readonly axes?: readonly FileColumn[];
  /** Of each column. */
  readonly names?: readonly string[];
  readonly units?: readonly (string | undefined)[];
  readonly roles?: readonly (ColumnRole | undefined)[];
  readonly unordered?: boolean;
  /** The columns, from 0, that are complex, where others may not be. */
  readonly complex?: readonly number[];
  /** The first cell as it was written. */
  readonly corner?: string;
  /** The columns, from 0, that hold a word. */
  readonly wordy?: ReadonlySet<number>;
  /** Why the first cell of a column with this mark, NaN or an infinity, has it. */
  fault?(column: number, mark: number): string | undefined;
}

/** The block with further notes. Its own settings outrank those that are added. */
export function noted<Noted extends { notes?: FileNotes }>(block: Noted, notes: FileNotes): Noted {
  const settings = { ...notes.settings, ...block.notes?.settings };
  return { ...block, notes: { ...block.notes, ...notes, settings } };
}

/** Where a row, counted from 0, stands in the file. */
export const locate = (block: Block, path: string, row: number) =>
  block.locate?.(row) ?? `${path}, row ${row + 1}`;

/** The error for a value that is not finite, at its place in the file. */
export function badValue(block: Block, path: string, index: number, value: number): Error {
  const { shape, names, entries } = block;
  const width = shape[1] ?? 1;
  const [row, column] = entries
    ? [entries.rows[index], entries.columns[index]]
    : [Math.floor(index / width), index % width];
  let place = `${locate(block, path, row)}, column ${column + 1}`;
  if (names) place += ` (${names[column]})`;
  if (shape.length > 2) {
    let rest = index;
    const position = shape.toReversed().map((length) => {
      const along = rest % length;
      rest = (rest - along) / length;
      return along + 1;
    });
    place = `${path}, element (${position.reverse().join(', ')})`;
  }
  const reason = block.fault?.(column, value) ?? `${value} is not a finite number. Correct or remove it.`;
  return inputError(reason, { place, code: 'bad-value' });
}

/** The rows at the top and the columns that only label the others, as does a row `,0,1,2` with the column under its corner. */
function labelsOf({ shape: [rows, width], values, roles = [], corner, names }: Block) {
  const isNumbered = (start: number) => values.subarray(1, width).every((value, at) => value === start + at);
  if (corner === '' && !names && rows > 1 && width > 3 && (isNumbered(0) || isNumbered(1)))
    return { top: 1, columns: [0] };
  const columns = [...roles.keys()].filter((column) => roles[column] === 'label');
  return { top: 0, columns: columns.length < width ? columns : [] };
}

/** The block as an array without its labels, once every value is known to be finite, or missing if that may be. */
export function asArray(
  whole: Block,
  path: string,
  { skipCorner, keepMissing }: ReadOptions = {},
): NumericArray {
  const block = densified(whole, path);
  const { shape, field, unit, notes } = block;
  const { top, columns } = skipCorner ? { top: 0, columns: [] as number[] } : labelsOf(block);
  const [width, isLabelled] = [shape[1] ?? 1, columns.length > 0];
  const checked = (part: Float64Array) => {
    if (skipCorner) part[0] = 0;
    if (!isLabelled && allFinite(part)) return part;
    let kept = 0;
    for (let i = top * width; i < part.length; i++) {
      if (isLabelled && columns.includes(i % width)) continue;
      const value = part[i];
      if (!Number.isFinite(value) && !(keepMissing && Number.isNaN(value)))
        throw badValue(block, path, i, value);
      if (isLabelled) part[kept++] = value;
    }
    return isLabelled ? part.subarray(0, kept) : part;
  };
  return {
    shape: isLabelled ? [shape[0] - top, width - columns.length] : shape,
    values: checked(block.values),
    ...(block.imag && { imag: checked(block.imag) }),
    ...{ field, unit, notes },
    locate: (row) => locate(block, path, row + top),
  };
}

/** The block as a sparse matrix, if it is stored as one and is real. */
export function asSparse(block: Block, path: string): SparseMatrix | undefined {
  const { shape, values, imag, entries } = block;
  if (!entries || imag) return undefined;
  const bad = firstNonFinite(values);
  if (bad >= 0) throw badValue(block, path, bad, values[bad]);
  return sparseMatrix(shape[0], shape[1], { ...entries, values });
}

const keyOf = (column: number, mark: number) => 2 * column + Number(Number.isNaN(mark));

/** For each column, why its first missing cell (NaN) and its first unreadable one (an infinity) have no number. */
export class Faults {
  readonly #reasons = new Map<number, string>();
  readonly get = (column: number, mark: number) => this.#reasons.get(keyOf(column, mark));
  readonly has = (column: number, mark: number) => this.#reasons.has(keyOf(column, mark));

  set(column: number, mark: number, reason: string): void {
    if (!this.has(column, mark)) this.#reasons.set(keyOf(column, mark), reason);
  }
}
