// HDF5, and the two formats that are laid out in it: NetCDF-4, and MATLAB 7.3, which stores each array transposed.
import { type FormatFile, inputError } from '@wellposed/kit';
import { Dataset, File, Group, type Metadata, ready } from 'h5wasm';
import { ascii, isReadable, readNumbers, toRowMajor } from '../binary.js';
import { type Block, noted } from '../block.js';
import { joinColumns } from '../columns.js';
import { guarded } from '../errors.js';
import { checkHeaps } from '../hdf5/heaps.js';
import { checkedCount, checkLimit } from '../limits.js';
import { expandStarts, sparseBlock } from '../sparse.js';
import { type Attributes, settingsOf, unpacked } from '../workspace/attributes.js';
import { readVariables } from '../workspace/choose.js';
import type { Variable } from '../workspace/variable.js';

type Library = Awaited<typeof ready>;

const CLASS = { integer: 0, float: 1, string: 3, compound: 6, enumeration: 8 };
/** The filters that are built in: deflate, shuffle, Fletcher's checksum, szip, n-bit and scale-offset. */
const LAST_FILTER = 6;
const MOST_DEPTH = 32;
const MOST_ATTRIBUTE_BYTES = 1 << 16;
const BROKEN = 'its HDF5 structure cannot be read';

/** The code of a type of numbers, such as `f8`. */
function typeOf({ type, size, signed }: Metadata): string | undefined {
  const isWhole = type === CLASS.integer || type === CLASS.enumeration;
  const code = `${type === CLASS.float ? 'f' : isWhole ? (signed ? 'i' : 'u') : ''}${size}`;
  return isReadable(code) ? code : undefined;
}

function attributesOf(holder: Group | Dataset): Attributes {
  const entries = Object.entries(holder.attrs).map(([name, attribute]) => {
    const { type, size, total_size } = attribute.metadata;
    const isPlain = type === CLASS.string || (type <= CLASS.float && size >= 4 * type);
    if (!isPlain || size * total_size > MOST_ATTRIBUTE_BYTES) return [name, undefined];
    const values = [attribute.json_value ?? []].flat();
    return [name, type === CLASS.string ? values.join(' ') : values.map(Number)];
  });
  return Object.fromEntries(entries);
}

/** The bytes of a data set, which the library makes little-endian but in records. The library's own `value` would make an object of each record. */
function bytesOf(library: Library, set: Dataset, place: string): Uint8Array {
  const { size, shape } = set.metadata;
  const length = size * checkedCount(shape ?? [0], place);
  checkLimit('unpacked', length, 'The data set unpacks to', place);
  const foreign = set.filters.find(({ id }) => id > LAST_FILTER);
  if (foreign)
    throw inputError(
      `The compression "${foreign.name || foreign.id}" is not read. Save the data with gzip.`,
      { place },
    );
  const pointer = library._malloc(length);
  if (!pointer)
    throw inputError('The data set does not fit in memory. Save a part of it.', { place, code: 'too-large' });
  try {
    library.get_dataset_data(set.file_id, set.path, null, null, null, BigInt(pointer));
    return library.HEAPU8.slice(pointer, pointer + length);
  } finally {
    library._free(pointer);
  }
}

/** The numeric members of a record, and whether they are the two parts of a complex number. */
function membersOf({ compound_type }: Metadata) {
  const members = compound_type?.members.filter(typeOf) ?? [];
  return { members, isComplex: /^r(?:e|eal)?,i(?:m|mag)?$/i.test(String(members.map(({ name }) => name))) };
}

function numbersOf(library: Library, set: Dataset, place: string): Block {
  const { metadata } = set;
  const { members, isComplex } = membersOf(metadata);
  if (!typeOf(metadata) && members.length === 0)
    throw inputError('This is text or an object, not an array of numbers. Save a plain array.', { place });
  const bytes = bytesOf(library, set, place);
  const read = (type: Metadata, offset = 0) =>
    readNumbers(
      bytes.subarray(offset),
      typeOf(type) ?? '',
      type === metadata || type.littleEndian,
      metadata.size,
    );
  const columns = members.map((member) => ({ name: member.name, values: read(member, member.offset) }));
  const shape = metadata.shape ?? [];
  if (isComplex) return { shape, values: columns[0].values, imag: columns[1].values };
  return columns.length > 0 ? joinColumns(columns, place) : { shape, values: read(metadata) };
}

/** The variables under a group. Links to other files are not followed. */
function listVariables(library: Library, root: Group, { bytes, path }: FormatFile): Variable[] {
  const isMatlab = ascii(bytes.subarray(0, 6)) === 'MATLAB';
  let isNetcdf = '_NCProperties' in root.attrs;
  const variables: Variable[] = [];
  const bounds = new Set<unknown>();
  const nameOf = (inner: string) => inner.slice(1).replaceAll('/', isMatlab ? '.' : '/');
  let visited = 0;

  function add(
    entity: Group | Dataset,
    traits: Omit<Variable, 'name' | 'read'>,
    read: (place: string) => Block,
  ): void {
    const name = nameOf(entity.path);
    const place = `${path}, variable ${name}`;
    variables.push({
      ...traits,
      name,
      group: nameOf(entity.path.replace(/\/[^/]*$/, '')),
      read: () => ({
        ...guarded(place, BROKEN, () => read(place)),
        locate: (row) => `${place}, row ${row + 1}`,
      }),
    });
  }

  function addSet(set: Dataset, attributes: Attributes): void {
    isNetcdf ||= '_Netcdf4Dimid' in attributes;
    if (String(attributes.NAME).startsWith('This is a netCDF dimension but not')) return;
    bounds.add(attributes.bounds);
    const { metadata } = set;
    const { members, isComplex } = membersOf(metadata);
    const stored = metadata.shape ?? [0];
    const isNumeric =
      (typeOf(metadata) || members.length > 0) &&
      !attributes.MATLAB_empty &&
      !attributes.MATLAB_object_decode;
    if (!isNumeric || attributes.MATLAB_class === 'char') {
      add(set, {}, (place) => {
        throw inputError('This is text, a cell or an object, not an array of numbers. Save a plain array.', {
          place,
        });
      });
      return;
    }
    const shape = isMatlab ? stored.toReversed() : stored;
    const attached =
      'DIMENSION_LIST' in attributes
        ? stored.map((_, side) => nameOf(set.get_attached_scales(side)[0] ?? ''))
        : undefined;
    const dimensions =
      attributes.CLASS === 'DIMENSION_SCALE' && shape.length === 1 ? [nameOf(set.path)] : attached;
    add(set, { shape, dimensions, hasColumns: members.length > 0 && !isComplex }, (place) => {
      const block = numbersOf(library, set, place);
      if (!isMatlab)
        return block.names ? block : unpacked(block, attributes, typeOf(metadata) ?? '', isNetcdf);
      return {
        shape,
        values: toRowMajor(block.values, shape),
        imag: block.imag && toRowMajor(block.imag, shape),
      };
    });
  }

  /** MATLAB's sparse matrix is a group: the values, the row of each, and where each column starts. */
  function addSparse(group: Group, rows: number): void {
    const part = (name: string, place: string) => {
      const set = group.get(name);
      return set instanceof Dataset
        ? numbersOf(library, set, place)
        : { shape: [0], values: new Float64Array() };
    };
    const starts = group.get('jc');
    const shape = [rows, starts instanceof Dataset ? starts.metadata.total_size - 1 : 0];
    add(group, { shape }, (place) => {
      const entries = part('data', place);
      const columns = expandStarts(part('jc', place).values, shape[1], entries.values.length, place);
      return sparseBlock(shape, [part('ir', place).values, columns], entries, place);
    });
  }

  function visit(group: Group, depth: number): void {
    for (const key of depth < MOST_DEPTH ? group.keys() : []) {
      checkLimit('variables', ++visited, 'The file has at least', path);
      const entity = isMatlab && key.startsWith('#') ? null : group.get(key);
      if (!(entity instanceof Dataset || entity instanceof Group)) continue;
      const attributes = attributesOf(entity);
      if (entity instanceof Dataset) addSet(entity, attributes);
      else if (attributes.MATLAB_sparse) addSparse(entity, Number(attributes.MATLAB_sparse[0]));
      else visit(entity, depth + 1);
    }
  }
  visit(root, 0);
  return variables.filter(({ name }) => !bounds.has(name.replace(/.*\//, '')));
}

let opened = 0;

/** Reads a data set, or the table that those of a group make. */
export async function readHdf5(file: FormatFile): Promise<Block> {
  const { path, bytes } = file;
  checkHeaps(bytes, path);
  const library = await ready;
  // Otherwise the library prints its errors, and goes on.
  library.activate_throwing_error_handler();
  const name = `/wellposed-${opened++}.h5`;
  library.FS.writeFile(name, bytes);
  let root: File | undefined;
  try {
    const top = guarded(path, BROKEN, () => new File(name, 'r'));
    root = top;
    const block = await readVariables(
      guarded(path, BROKEN, () => listVariables(library, top, file)),
      file,
    );
    const group = guarded(path, BROKEN, () =>
      block.notes?.sheet?.includes('.') ? null : top.get(block.notes?.sheet || '/'),
    );
    const holders = group instanceof Group || group instanceof Dataset ? [top, group.parent, group] : [top];
    const settings = guarded(path, BROKEN, () => settingsOf(Object.assign({}, ...holders.map(attributesOf))));
    return noted(block, { settings });
  } finally {
    library.FS.unlink(name);
    guarded(path, BROKEN, () => root?.close());
  }
}
