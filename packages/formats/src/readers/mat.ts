// A variable's elements: flags, shape, name, then (sparse only) row indices and column starts, then the real
// and imaginary parts, first axis fastest and in any type that holds them exactly. After its name a struct has
// the length of a field's name, those names, and a nameless variable for each field. A cell array has only such variables.

import { type FormatFile, inputError } from '@wellposed/kit';
import { ascii, readNumbers, toRowMajor, viewOf } from '../binary.js';
import type { Block } from '../block.js';
import { damaged } from '../errors.js';
import { checkedCount, checkLimit } from '../limits.js';
import { type Element, elements, unpack } from '../mat/elements.js';
import { expandStarts, sparseBlock } from '../sparse.js';
import { readVariables } from '../workspace/choose.js';
import type { Variable } from '../workspace/variable.js';

const TYPES: Partial<Record<number, string>> = {
  ...{ 1: 'i1', 2: 'u1', 3: 'i2', 4: 'u2', 5: 'i4', 6: 'u4' },
  ...{ 7: 'f4', 9: 'f8', 12: 'i8', 13: 'u8' },
};
const CLASS = { cell: 1, struct: 2, sparse: 5, lastNumeric: 15, opaque: 17 };
const COMPLEX_FLAG = 0x800;
const LOGICAL_FLAG = 0x200;

/** Reads the name and shape of a variable, leaving its values for later. */
async function openVariable(
  element: Element,
  littleEndian: boolean,
  path: string,
  within?: Pick<Variable, 'name' | 'group'>,
): Promise<Variable> {
  function numbers(part: Element | undefined): Float64Array {
    const type = part && TYPES[part.type];
    const count = part && type ? part.data.length / Number(type.slice(1)) : Number.NaN;
    if (!part || !type || !Number.isInteger(count)) throw damaged(path, 'a variable lacks its numbers');
    checkLimit('values', count, 'The variable has', path);
    return readNumbers(part.data, type, littleEndian);
  }
  const { opening, whole } = await unpack(element, littleEndian, path);
  const [first, second, third] = elements(opening, littleEndian, path);
  if (!third || first.data.length < 4) throw damaged(path, 'a variable lacks its name');
  const flags = viewOf(first.data).getUint32(0, littleEndian);
  const kind = flags & 0xff;
  // An object, such as a table, has no shape before its name.
  const name = within?.name ?? ascii((kind === CLASS.opaque ? second : third).data.subarray(0, 256));
  const numeric = kind >= CLASS.sparse && kind <= CLASS.lastNumeric;
  const shape = numeric ? Array.from(numbers(second).subarray(0, 64)) : undefined;
  const place = `${path}, variable ${name}`;

  /** The elements of a struct array or a cell array are numbered from 1, as `runs.2.x`. */
  async function members(): Promise<Variable[]> {
    const parts: Element[] = [];
    for (const part of elements(await whole(), littleEndian, place))
      checkLimit('variables', parts.push(part), 'The variable holds at least', place);
    const isStruct = kind === CLASS.struct;
    const [length] = isStruct ? numbers(parts[3]) : [0];
    const count = length > 0 ? Math.floor((parts[4]?.data.length ?? 0) / length) : 0;
    const contents = parts.slice(isStruct ? 5 : 3);
    if (isStruct && contents.length !== count * numbers(second).reduce((a, b) => a * b, 1))
      throw damaged(place, 'a struct lacks some of its fields');
    const found: Variable[] = [];
    for (const [at, part] of contents.entries()) {
      const group = isStruct && contents.length > count ? `${name}.${Math.floor(at / count) + 1}` : name;
      const from = (at % count) * length;
      const field = isStruct ? ascii(parts[4].data.subarray(from, from + length)).split('\0')[0] : at + 1;
      // An empty field has no elements at all.
      if (part.data.length > 0)
        found.push(await openVariable(part, littleEndian, path, { name: `${group}.${field}`, group }));
    }
    return found;
  }

  async function read(): Promise<Block> {
    if (!shape) {
      const cure =
        'Save plain arrays, or a struct of them. For a table T, save table2struct(T, "ToScalar", true).';
      throw inputError(`This is text or an object, not an array of numbers. ${cure}`, { place });
    }
    const count = kind === CLASS.sparse ? 0 : checkedCount(shape, place);
    const [, , , a, b, c, d] = elements(await whole(), littleEndian, place);
    const locate = (row: number) => `${place}, row ${row + 1}`;
    if (kind === CLASS.sparse) {
      const rows = numbers(a);
      // MATLAB labels the bytes of a logical sparse matrix as doubles.
      const bytewise = flags & LOGICAL_FLAG && c && c.data.length <= rows.length;
      const values = bytewise ? readNumbers(c.data, 'b1', littleEndian) : numbers(c);
      const columns = expandStarts(numbers(b), shape[1], rows.length, place);
      const imag = flags & COMPLEX_FLAG ? numbers(d) : undefined;
      return { ...sparseBlock(shape, [rows, columns], { values, imag }, place), locate };
    }
    const part = (stored: Element | undefined) => {
      const values = numbers(stored);
      if (values.length !== count)
        throw damaged(place, `it promises ${count} values and holds ${values.length}`);
      return toRowMajor(values, shape);
    };
    return { shape, values: part(a), imag: flags & COMPLEX_FLAG ? part(b) : undefined, locate };
  }
  const isHolder = kind === CLASS.struct || kind === CLASS.cell;
  return { name, group: within?.group, shape, read, members: isHolder ? members : undefined };
}

const HEADER_BYTES = 128;

/** Reads a MATLAB file of version 5, 6 or 7. */
export async function readMat(file: FormatFile): Promise<Block> {
  const { bytes, path } = file;
  const littleEndian = bytes[HEADER_BYTES - 2] === 'I'.charCodeAt(0);
  // Of a variable that was appended again, the last counts.
  const variables = new Map<string, Variable>();
  for (const element of elements(bytes.subarray(HEADER_BYTES), littleEndian, path)) {
    const variable = await openVariable(element, littleEndian, path);
    // The nameless variable is MATLAB's own store for objects.
    if (variable.name !== '') variables.set(variable.name, variable);
    checkLimit('variables', variables.size, 'The file has at least', path);
  }
  if (variables.size === 0) throw inputError('The file holds no variables.', { place: path });
  return readVariables([...variables.values()], file);
}
