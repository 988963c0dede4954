// .npz: a zip archive with a .npy file for each named array.
import type { FormatFile } from '@wellposed/kit';
import type { Block } from '../block.js';
import { checkLimit } from '../limits.js';
import { holdsNumbers, readArray } from '../npy/array.js';
import { readHeader } from '../npy/header.js';
import { readSparse } from '../npy/sparse.js';
import { readVariables } from '../workspace/choose.js';
import type { Variable } from '../workspace/variable.js';
import { listZip } from '../zip.js';

/** Reads the arrays of `numpy.savez` and `numpy.savez_compressed`, or the matrix of `scipy.sparse.save_npz`. */
export function readNpz(file: FormatFile): Block | Promise<Block> {
  const { bytes, path, sheet } = file;
  const members = listZip(bytes, path)
    .filter(({ name }) => name.endsWith('.npy'))
    .map((part) => ({ name: part.name.slice(0, -'.npy'.length), part }));
  const named = members.filter(({ name }) => name === sheet);
  const wanted = named.length > 0 ? named : members;
  const size = wanted.reduce((sum, { part }) => sum + part.size, 0);
  checkLimit('unpacked', size, 'The arrays unpack to', path);
  const headers = new Map(
    wanted.map(({ name, part }) => [name, readHeader(part.unpack(), `${path}, variable ${name}`)]),
  );
  if (sheet === undefined && ['format', 'shape', 'data'].every((key) => headers.has(key)))
    return readSparse(headers, path);
  const variables = Array.from(headers, ([name, header]): Variable => {
    const place = `${path}, variable ${name}`;
    return {
      name,
      shape: holdsNumbers(header) ? header.shape : undefined,
      hasColumns: typeof header.type !== 'string',
      read: () => ({ ...readArray(header, place), locate: (row) => `${place}, row ${row + 1}` }),
    };
  });
  return readVariables(variables, file);
}
