// Writers of the formats whose readers are our own, from their specifications, for round trips.
import { deflateSync } from 'node:zlib';
import { zipSync } from 'fflate';

const SETTERS = {
  i1: 'Int8',
  u1: 'Uint8',
  i2: 'Int16',
  u2: 'Uint16',
  i4: 'Int32',
  u4: 'Uint32',
  f4: 'Float32',
  f8: 'Float64',
};

export function pack(values, type, littleEndian = false) {
  const bytes = Buffer.alloc(values.length * type[1]);
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  for (const [at, value] of values.entries()) view[`set${SETTERS[type]}`](at * type[1], value, littleEndian);
  return bytes;
}

const padded = (bytes, size, fill = 0) =>
  Buffer.concat([bytes, Buffer.alloc((size - (bytes.length % size)) % size, fill)]);

function fitsUnit(cards, data = Buffer.alloc(0)) {
  const lines = [...Object.entries(cards).map(([key, value]) => `${key.padEnd(8)}= ${value} / note`), 'END'];
  return Buffer.concat([
    padded(Buffer.from(lines.map((line) => line.padEnd(80)).join('')), 2880, 32),
    padded(data, 2880),
  ]);
}

export function fitsImage(rows, type, BZERO) {
  const BITPIX = (type[0] === 'f' ? -8 : 8) * type[1];
  const cards = { SIMPLE: 'T', BITPIX, NAXIS: 2, NAXIS1: rows[0].length, NAXIS2: rows.length, BZERO };
  return fitsUnit(
    cards,
    pack(
      rows.flat().map((value) => value - BZERO),
      type,
    ),
  );
}

export function fitsTable(rows, types) {
  const letters = { i2: 'I', i4: 'J', f4: 'E', f8: 'D' };
  const lines = rows.map((row) => Buffer.concat(row.map((value, at) => pack([value], types[at]))));
  const cards = {
    ...{
      XTENSION: "'BINTABLE'",
      BITPIX: 8,
      NAXIS: 2,
      NAXIS1: lines[0].length,
      NAXIS2: rows.length,
      TFIELDS: rows[0].length,
    },
    ...Object.fromEntries(rows[0].map((_, at) => [`TFORM${at + 1}`, `'1${letters[types[at]]}'`])),
  };
  return Buffer.concat([
    fitsUnit({ SIMPLE: 'T', BITPIX: 8, NAXIS: 0 }),
    fitsUnit(cards, Buffer.concat(lines)),
  ]);
}

/** Short enough for codes of nine bits. */
function lzw(bytes) {
  const table = new Map();
  const codes = [256];
  let code = bytes[0];
  for (const byte of bytes.subarray(1)) {
    const key = `${code} ${byte}`;
    if (table.has(key)) code = table.get(key);
    else {
      codes.push(code);
      table.set(key, 258 + table.size);
      code = byte;
      if (table.size < 200) continue;
      codes.push(256);
      table.clear();
    }
  }
  const bits = [...codes, code, 257].map((one) => one.toString(2).padStart(9, '0')).join('');
  return Buffer.from(bits.match(/.{1,8}/g).map((byte) => Number.parseInt(byte.padEnd(8, '0'), 2)));
}

const packBits = (bytes) =>
  Buffer.from(
    bytes
      .toString('latin1')
      .match(/(.)\1{0,127}/gs)
      .flatMap((run) => [1 - run.length, run.charCodeAt(0)]),
  );

export function tiff(rows, { type, little, compression, differenced, piece: [height, width], tiled }) {
  const encode = { 1: (bytes) => bytes, 5: lzw, 8: deflateSync, 32773: packBits }[compression];
  const across = tiled ? width : rows[0].length;
  const pieces = [];
  for (let top = 0; top < rows.length; top += height) {
    for (let left = 0; left < rows[0].length; left += across) {
      const at = (row, column) => (column < 0 ? 0 : (rows[top + row]?.[left + column] ?? 0));
      const length = across * (tiled ? height : Math.min(height, rows.length - top));
      const values = Array.from({ length }, (_, index) => {
        const [row, column] = [Math.floor(index / across), index % across];
        return at(row, column) - (differenced ? at(row, column - 1) : 0);
      });
      pieces.push(encode(pack(values, type, little)));
    }
  }
  let end = 8;
  const place = (bytes) => {
    end += bytes.length;
    return end - bytes.length;
  };
  const [starts, sizes] = [pieces.map(place), pieces.map(({ length }) => length)];
  const fields = Object.entries({
    ...{
      256: [rows[0].length],
      257: [rows.length],
      258: [8 * type[1]],
      259: [compression],
      317: [differenced ? 2 : 1],
    },
    ...(tiled
      ? { 322: [width], 323: [height], 324: starts, 325: sizes }
      : { 273: starts, 278: [height], 279: sizes }),
    339: [' uif'.indexOf(type[0])],
  });
  const [short, long] = ['u2', 'u4'].map(
    (code) =>
      (...values) =>
        pack(values, code, little),
  );
  const directory = fields.flatMap(([tag, values]) => {
    if (values.length > 1) pieces.push(long(...values));
    return [short(tag, 4), long(values.length, values.length > 1 ? place(pieces.at(-1)) : values[0])];
  });
  return Buffer.concat([
    Buffer.from(little ? 'II' : 'MM'),
    short(42),
    long(end),
    ...pieces,
    short(fields.length),
    ...directory,
    long(0),
  ]);
}

/** Each column is a variable on one dimension, which may be that of the records. */
export function netcdf(rows, types, growing) {
  const words = (...values) => pack(values, 'u4');
  const name = (text) => Buffer.concat([words(text.length), padded(Buffer.from(text), 4)]);
  const columns = rows[0].map((_, at) => at);
  const slab = (values, at) => padded(pack(values, types[at]), growing && columns.length === 1 ? 1 : 4);
  const first = columns.map((at) =>
    slab(
      (growing ? rows.slice(0, 1) : rows).map((row) => row[at]),
      at,
    ),
  );
  const start = 44 + 36 * columns.length;
  const variables = columns.flatMap((at) => [
    name(`c${at}`),
    words(1, 0, 0, 0, { i1: 1, i2: 3, i4: 4, f4: 5, f8: 6 }[types[at]], padded(first[at], 4).length),
    words(start + Buffer.concat(first.slice(0, at)).length),
  ]);
  const data = growing ? rows.flatMap((row) => row.map((value, at) => slab([value], at))) : first;
  const top = [
    words(growing ? rows.length : 0, 10, 1),
    name('n'),
    words(growing ? 0 : rows.length, 0, 0, 11, columns.length),
  ];
  return Buffer.concat([Buffer.from('CDF\x01'), ...top, ...variables, ...data]);
}

function npy(descr, shape, data) {
  const header = `{'descr': '${descr}', 'fortran_order': False, 'shape': (${shape.map((length) => `${length},`).join('')}), }\n`;
  return Buffer.concat([
    Buffer.from('\x93NUMPY\x01\0', 'latin1'),
    pack([header.length], 'u2', true),
    Buffer.from(header),
    data,
  ]);
}

export const npyOf = (values, type, shape = [values.length]) => npy(`>${type}`, shape, pack(values, type));

const transposed = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));

export function sparseNpz(rows, format, level) {
  const lines = (format === 'csc' ? transposed(rows) : rows).map((line) =>
    [...line.entries()].filter(([, value]) => value),
  );
  const [indices, data] = [0, 1].map((part) => lines.flat().map((entry) => entry[part]));
  const arrays =
    format === 'coo'
      ? { row: lines.flatMap((line, row) => line.map(() => row)), col: indices }
      : { indices, indptr: [0, ...lines.map((_, at) => lines.slice(0, at + 1).flat().length)] };
  const members = Object.entries({ ...arrays, shape: [rows.length, rows[0].length] }).map(([key, values]) => [
    `${key}.npy`,
    npyOf(values, 'i4'),
  ]);
  return zipSync(
    {
      ...Object.fromEntries(members),
      'data.npy': npyOf(data, 'f8'),
      'format.npy': npy('|S3', [], Buffer.from(format)),
    },
    { level },
  );
}

/** A matrix as the field `A` of a struct `s`, `depth` structs deep. */
export function mat(rows, type, depth, compressed) {
  const element = (kind, data) => Buffer.concat([pack([kind, data.length], 'u4'), padded(data, 8)]);
  const variable = (kind, shape, name, ...parts) =>
    element(
      14,
      Buffer.concat([
        element(6, pack([kind, 0], 'u4')),
        element(5, pack(shape, 'i4')),
        element(1, Buffer.from(name)),
        ...parts,
      ]),
    );
  const code = { i1: 1, u1: 2, i2: 3, u2: 4, i4: 5, u4: 6, f4: 7, f8: 9 }[type];
  let held = variable(
    6,
    [rows.length, rows[0].length],
    depth ? '' : 's',
    element(code, pack(transposed(rows).flat(), type)),
  );
  for (let left = depth; left > 0; left--)
    held = variable(
      2,
      [1, 1],
      left > 1 ? '' : 's',
      element(5, pack([2], 'i4')),
      element(1, Buffer.from('A\0')),
      held,
    );
  const packed = deflateSync(held);
  const top = Buffer.from(`${'MATLAB 5.0 MAT-file'.padEnd(124)}\x01\0MI`);
  return Buffer.concat([top, ...(compressed ? [pack([15, packed.length], 'u4'), packed] : [held])]);
}

/** Whole ordinates at x = 100, 98, …, in the plain, packed, squeezed or difference form. */
export function jcamp(ordinates, form, perLine, repeats) {
  const lettered = (up, down) => (value) =>
    String(Math.abs(value)).replace(/^\d/, (digit) => (value < 0 ? down : up)[digit]);
  const [squeezed, difference] = [lettered('@ABCDEFGHI', ' abcdefghi'), lettered('%JKLMNOPQR', ' jklmnopqr')];
  const single =
    { plain: (value) => ` ${value}`, packed: (value) => (value < 0 ? `${value}` : `+${value}`) }[form] ??
    squeezed;
  const lines = [];
  for (let from = 0; from < ordinates.length; from += perLine) {
    const values = ordinates.slice(from, from + perLine + Number(form === 'difference'));
    const items = values.map((value, at) =>
      form === 'difference' && at > 0 ? difference(value - values[at - 1]) : single(value),
    );
    const runs = items.flatMap((item, at) => {
      if (!repeats || single !== squeezed) return item;
      const length = [...items.slice(at), ''].findIndex((other) => other !== item);
      return item === items[at - 1] ? [] : item + (length > 1 ? lettered(' STUVWXYZs')(length) : '');
    });
    lines.push(`${200 - 4 * from}${runs.join('')}`);
  }
  const records = {
    TITLE: 'film',
    'JCAMP-DX': 4.24,
    XFACTOR: 0.5,
    YFACTOR: 0.25,
    FIRSTX: 100,
    LASTX: 102 - 2 * ordinates.length,
  };
  const top = Object.entries({ ...records, NPOINTS: ordinates.length, XYDATA: '(X++(Y..Y))' }).map(
    ([label, value]) => `##${label}=${value}`,
  );
  return [...top, ...lines, '##END='].join('\n');
}

export function las(rows, wrapped) {
  const curves = rows[0].map((_, at) => ` C${at} .M  : CURVE`);
  const data = rows.map((row) => row.map((value) => value ?? '-999.2500').join(wrapped ? '\n' : '  '));
  const top = [
    '~VERSION',
    'VERS. 2.0 : LAS',
    `WRAP. ${wrapped ? 'YES' : 'NO'} :`,
    '~WELL',
    'NULL. -999.25 : NULL',
    '~CURVE',
  ];
  return [...top, ...curves, '~ASCII', ...data].join('\n');
}

/** A one-port at 1, 2, … MHz, from pairs of a real and an imaginary part. */
export function touchstone(pairs, format) {
  const lines = pairs.map(([real, imag], at) => {
    const [magnitude, angle] = [Math.hypot(real, imag), (Math.atan2(imag, real) * 180) / Math.PI];
    return [
      at + 1,
      ...{ RI: [real, imag], MA: [magnitude, angle], DB: [20 * Math.log10(magnitude), angle] }[format],
    ].join(' ');
  });
  return ['! rod', `# MHz S ${format} R 50`, ...lines].join('\n');
}

/** Vectors by name, as `numpy.savez` stores them. */
export const npzOf = (vectors) =>
  zipSync(
    Object.fromEntries(Object.entries(vectors).map(([name, values]) => [`${name}.npy`, npyOf(values, 'f8')])),
  );
