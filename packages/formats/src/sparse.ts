import type { NumericArray } from '@wellposed/kit';
import { damaged } from './errors.js';
import { checkedCount } from './limits.js';

/** An array that may be stored as a sparse matrix. */
export interface Stored extends NumericArray {
  /** The row and column of each value. All else is 0, and repeated entries add up. */
  readonly entries?: { readonly rows: Int32Array; readonly columns: Int32Array };
}

type Numbers = ArrayLike<number>;

/** For compressed rows or columns: the row or column of each entry, from where each begins. */
export function expandStarts(starts: Numbers, lines: number, most: number, place: string): Int32Array {
  const count = starts[lines];
  const disordered = () => damaged(place, 'its sparse rows or columns are out of order');
  if (starts.length !== lines + 1 || starts[0] !== 0 || !(count >= 0 && count <= most)) throw disordered();
  const indices = new Int32Array(count);
  for (let line = 0; line < lines; line++) {
    if (!(starts[line] <= starts[line + 1])) throw disordered();
    indices.fill(line, starts[line], starts[line + 1]);
  }
  return indices;
}

/** A sparse matrix from the row and column of each entry. Storage past the shorter list of indices is spare. */
export function sparseBlock(
  shape: readonly number[],
  indices: readonly [rows: Numbers, columns: Numbers],
  { values, imag }: Pick<NumericArray, 'values' | 'imag'>,
  place: string,
): Stored {
  if (shape.length !== 2) throw damaged(place, 'a sparse matrix lacks two axes');
  for (const length of shape) checkedCount([length], place);
  const count = Math.min(indices[0].length, indices[1].length);
  if (values.length < count || (imag && imag.length < count))
    throw damaged(place, 'a sparse matrix lacks some of its entries');
  const [rows, columns] = indices.map((stored, axis) => {
    const [checked, length] = [new Int32Array(count), shape[axis]];
    for (let entry = 0; entry < count; entry++) {
      checked[entry] = stored[entry];
      if (checked[entry] !== stored[entry] || checked[entry] < 0 || checked[entry] >= length)
        throw damaged(place, 'a sparse entry is outside the matrix');
    }
    return checked;
  });
  return {
    shape,
    values: values.subarray(0, count),
    imag: imag?.subarray(0, count),
    entries: { rows, columns },
  };
}

/** The same block with its zeros written out. */
export function densified<Held extends Stored>(block: Held, place: string): Held {
  const { shape, values, imag, entries } = block;
  if (!entries) return block;
  const count = checkedCount(shape, place);
  const dense = (stored: Float64Array) => {
    const all = new Float64Array(count);
    for (let at = 0; at < stored.length; at++)
      all[entries.rows[at] * shape[1] + entries.columns[at]] += stored[at];
    return all;
  };
  return { ...block, values: dense(values), imag: imag && dense(imag), entries: undefined };
}
