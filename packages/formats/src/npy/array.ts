// The values of a .npy file. A descriptor such as `<c16` gives the byte order, the kind and the size.
import { type FileColumn, inputError } from '@wellposed/kit';
import { ascii, isReadable, readNumbers, toRowMajor } from '../binary.js';
import type { Block } from '../block.js';
import { joinColumns } from '../columns.js';
import { damaged, quoted } from '../errors.js';
import { checkedCount } from '../limits.js';
import type { Field, Header } from './header.js';

function layoutOf(descriptor: string) {
  const [, order, kind, count] = /^([<>|=]?)([a-zA-Z])(\d+)(?:\[\w+\])?$/.exec(descriptor) ?? [];
  const size = Number(count) * (kind === 'U' ? 4 : 1);
  const complex = kind === 'c';
  return { size, complex, part: complex ? `f${size / 2}` : `${kind}${size}`, littleEndian: order !== '>' };
}

const isNumeric = (descriptor: string) => isReadable(layoutOf(descriptor).part);

/** Whether the array holds numbers, or records with a field of them. */
export const holdsNumbers = ({ type }: Header) =>
  typeof type === 'string' ? isNumeric(type) : type.some(({ descriptor }) => isNumeric(descriptor));

function numbersOf(data: Uint8Array, descriptor: string, stride: number) {
  const { size, complex, part, littleEndian } = layoutOf(descriptor);
  const from = (offset: number) => readNumbers(data.subarray(offset), part, littleEndian, stride);
  return { values: from(0), imag: complex ? from(size / 2) : undefined };
}

function checkLength({ shape, data }: Header, itemSize: number, place: string): void {
  const expected = checkedCount(shape, place) * itemSize;
  if (data.length === expected) return;
  if (ascii(data.subarray(expected, expected + 6)) === '\x93NUMPY') {
    throw inputError('The file holds several arrays in a row. Save them with numpy.savez.', { place });
  }
  throw damaged(place, `its header promises ${expected} bytes of values and ${data.length} follow`);
}

/** The numeric fields as named columns. Text and dates are left out. */
function readRecords(header: Header, fields: readonly Field[], place: string): Block {
  const stride = fields.reduce((sum, { descriptor }) => sum + layoutOf(descriptor).size, 0);
  const longDouble = fields.some(({ descriptor }) => /^.[fc]/.test(descriptor) && !isNumeric(descriptor));
  // Objects have no size, as they are pickled.
  if (Number.isNaN(stride) || longDouble || header.shape.length !== 1 || !holdsNumbers(header)) {
    const cure =
      'Save one axis of records whose fields are numbers of up to 64 bits, or use numpy.savez with a vector each.';
    throw inputError(`These records cannot be read. ${cure}`, { place });
  }
  checkLength(header, stride, place);
  checkedCount([header.shape[0], fields.length], place);
  const columns: FileColumn[] = [];
  let offset = 0;
  for (const { name, descriptor } of fields) {
    if (isNumeric(descriptor))
      columns.push({ name, ...numbersOf(header.data.subarray(offset), descriptor, stride) });
    offset += layoutOf(descriptor).size;
  }
  return joinColumns(columns, place);
}

/** Reads real, whole, boolean or complex numbers, or records of them. */
export function readArray(header: Header, place: string): Block {
  const { type, columnMajor, shape, data } = header;
  if (typeof type !== 'string') return readRecords(header, type, place);
  if (!isNumeric(type)) {
    const cure = `Save a plain array, as with a.astype(${layoutOf(type).complex ? 'complex' : 'float'}).`;
    throw inputError(`Values of type ${quoted(type)} cannot be read. ${cure}`, { place });
  }
  const { size } = layoutOf(type);
  checkLength(header, size, place);
  const { values, imag } = numbersOf(data, type, size);
  const ordered = (part: Float64Array) => (columnMajor ? toRowMajor(part, shape) : part);
  return { shape, values: ordered(values), imag: imag && ordered(imag) };
}
