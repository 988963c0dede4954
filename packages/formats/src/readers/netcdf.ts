// Classic NetCDF. netcdfjs reads the header. The values are read here, because it returns their padding with them, takes
// bytes for unsigned, and steps wrongly through a lone record variable.
import type { FormatFile } from '@wellposed/kit';
import { type Attribute, NetCDFReader } from 'netcdfjs';
import { readNumbers, viewOf } from '../binary.js';
import { type Block, noted } from '../block.js';
import { damaged, guarded } from '../errors.js';
import { checkedCount, checkLimit } from '../limits.js';
import { type Attributes, settingsOf, unpacked } from '../workspace/attributes.js';
import { readVariables } from '../workspace/choose.js';
import type { Variable } from '../workspace/variable.js';

const TYPES: Partial<Record<string, string>> = {
  byte: 'i1',
  char: 'u1',
  short: 'i2',
  int: 'i4',
  float: 'f4',
  double: 'f8',
};
/** The count of records in a file that was written as a stream. */
const STREAMING = 0xffffffff;

function attributesOf(list: readonly Attribute[]): Attributes {
  // Else a damaged `scale_factor` would be passed over.
  if (list.some(({ name }) => /(?![\x80-\x9f])\p{Cc}|\xff|^$/u.test(name)))
    throw new RangeError('not a name');
  const numbers = ({ type, value }: Attribute) =>
    [value].flat().map((number) => (type === 'byte' ? (Number(number) << 24) >> 24 : Number(number)));
  return Object.fromEntries(
    list.map((one) => [one.name, typeof one.value === 'string' ? one.value : numbers(one)]),
  );
}

function variablesOf({ header }: NetCDFReader, { bytes, path }: FormatFile): Variable[] {
  const { dimensions = [], variables = [] } = header;
  checkLimit('variables', variables.length, 'The file has', path);
  const laid = variables.map((variable) => {
    const type = TYPES[variable.type];
    if (!type) throw damaged(path, `the variable ${variable.name} has an unknown type`);
    const sides = variable.dimensions.slice(Number(variable.record)).map((id) => dimensions[id].size);
    const slab = sides.reduce((size, length) => size * length, Number(type[1]));
    if (slab < STREAMING && variable.size !== slab && variable.size !== 4 * Math.ceil(slab / 4))
      throw damaged(path, `the size of the variable ${variable.name} does not fit its shape`);
    return {
      ...variable,
      isText: variable.type === 'char',
      type,
      sides,
      slab,
      attributes: attributesOf(variable.attributes as Attribute[]),
    };
  });
  const growing = laid.filter(({ record }) => record);
  // Each record holds a slab of every growing variable, padded to four bytes unless it is alone.
  const step = growing.reduce(
    (sum, { slab }) => sum + (growing.length > 1 ? 4 * Math.ceil(slab / 4) : slab),
    0,
  );
  const stated = viewOf(bytes).getUint32(4);
  const records =
    stated === STREAMING ? Math.floor((bytes.length - (growing[0]?.offset ?? 0)) / step) : stated;
  const bounds = laid.map(({ attributes }) => attributes.bounds);

  return laid.flatMap(({ name, isText, type, sides, slab, record, offset, attributes, dimensions: ids }) => {
    const place = `${path}, variable ${name}`;
    const [shape, slabs] = record ? [[records, ...sides], records] : [sides, 1];
    if (slabs > 0 && offset + (slabs - 1) * step + slab > bytes.length)
      throw damaged(place, 'its values run past the end');
    if (isText || bounds.includes(name)) return [];
    function read(): Block {
      const values = new Float64Array(checkedCount(shape, place));
      for (let at = 0; at < slabs; at++) {
        const from = offset + at * step;
        values.set(readNumbers(bytes.subarray(from, from + slab), type, false), (at * values.length) / slabs);
      }
      return unpacked({ shape, values, locate: (row) => `${place}, row ${row + 1}` }, attributes, type, true);
    }
    return [{ name, shape, dimensions: ids.map((id) => dimensions[id].name), read }];
  });
}

/** Reads a NetCDF file of the classic or the 64-bit-offset kind. NetCDF-4 is HDF5. */
export async function readNetcdf(file: FormatFile): Promise<Block> {
  const { variables, settings } = guarded(file.path, 'its header cannot be read', () => {
    const reader = new NetCDFReader(file.bytes);
    return {
      variables: variablesOf(reader, file),
      settings: settingsOf(attributesOf(reader.globalAttributes)),
    };
  });
  return noted(await readVariables(variables, file), { settings });
}
