// scipy.sparse.save_npz stores `format`, `shape`, `data`, and the indices that each format has.
import { inputError } from '@wellposed/kit';
import { ascii } from '../binary.js';
import type { Block } from '../block.js';
import { damaged, quoted } from '../errors.js';
import { expandStarts, sparseBlock } from '../sparse.js';
import { readArray } from './array.js';
import type { Header } from './header.js';

/** Reads a matrix in the format csr, csc, coo, bsr or dia. */
export function readSparse(arrays: ReadonlyMap<string, Header>, path: string): Block {
  function part(name: string): Block {
    const header = arrays.get(name);
    if (!header) throw damaged(path, `its sparse matrix lacks the array ${name}`);
    if (header.shape.includes(0)) return { shape: header.shape, values: new Float64Array() };
    return readArray(header, `${path}, variable ${name}`);
  }
  const numbers = (name: string) => part(name).values;
  const format = ascii(arrays.get('format')?.data.subarray(0, 64) ?? new Uint8Array()).replaceAll('\0', '');
  const [shape, data] = [[...numbers('shape').subarray(0, 3)], part('data')];
  const count = data.values.length;

  if (format === 'coo') {
    const both = arrays.has('coords') ? numbers('coords') : undefined;
    const [rows, columns] = both
      ? [both.subarray(0, count), both.subarray(count)]
      : [numbers('row'), numbers('col')];
    return sparseBlock(shape, [rows, columns], data, path);
  }
  if (format === 'dia') {
    // Entry j of a diagonal lies in column j, if that is inside the matrix.
    const [offsets, length] = [numbers('offsets'), data.shape[1]];
    const rowOf = (at: number) => (at % length) - offsets[Math.floor(at / length)];
    const inside = new Float64Array(count)
      .map((_, at) => at)
      .filter((at) => rowOf(at) >= 0 && rowOf(at) < shape[0] && at % length < shape[1]);
    const [values, imag] = [data.values, data.imag].map((stored) => stored && inside.map((at) => stored[at]));
    return sparseBlock(
      shape,
      [inside.map(rowOf), inside.map((at) => at % length)],
      { values: values ?? inside, imag },
      path,
    );
  }
  if (!['csr', 'csc', 'bsr'].includes(format))
    throw inputError(`The sparse format ${quoted(format)} is not read. Save A.tocsr().`, { place: path });
  // A compressed row is a row of blocks of one entry.
  const [, height = 1, width = 1] = data.shape;
  const [size, minor] = [height * width, numbers('indices')];
  const major = expandStarts(
    numbers('indptr'),
    shape[format === 'csc' ? 1 : 0] / height,
    Math.min(minor.length, count / size),
    path,
  );
  const entries = new Float64Array(major.length * size);
  const along = entries.map(
    (_, at) => major[Math.floor(at / size)] * height + Math.floor((at % size) / width),
  );
  const across = entries.map((_, at) => minor[Math.floor(at / size)] * width + (at % width));
  return sparseBlock(shape, format === 'csc' ? [across, along] : [along, across], data, path);
}
