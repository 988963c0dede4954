import { createFiles, memoryFiles } from '@wellposed/formats';
import { unzipSync, zipSync, zlibSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import made from './fixtures/files.json';
import { arrayOf, bytesOf, columnsOf, plain, refusal, tableOf } from './support.js';

const files = memoryFiles(Object.fromEntries(Object.keys(made).map((name) => [name, bytesOf(name)])));
const REAL = made['little-f8.npy'].expected;
const market = (kind, body) => `%%MatrixMarket matrix ${kind}\n% note\n${body}`;

test.each(Object.keys(made).filter((name) => made[name].expected))(
  '%s, known by content, holds what numpy holds',
  async (name) => {
    expect(plain(await arrayOf(bytesOf(name)))).toEqual(made[name].expected);
  },
);

test.each([
  ['nan.npy', ', row 2, column 2', /NaN/],
  ['nan-cube.npy', ', element (2, 1, 3)', /Infinity/],
  ['empty.npy', '', /no values/],
  ['objects.npy', '', /astype/],
  ['half-infinite.npy', ', row 2, column 1', /-Infinity/],
  ['long-complex.npy', '', /astype\(complex\)/],
  ['records-nested.npy', '', /nested record/],
  ['records-objects.npy', '', /fields are numbers/],
  ['appended.npy', '', /numpy.savez/],
  ['version-4.mat', '', /-v7/],
  ['sheets.xlsx', '', /Set sheet to one of "Cold", "Warm & wet"\./],
])('%s is refused', async (name, place, reason) => {
  await expect(files.array(name)).rejects.toMatchObject(refusal(name + place, reason));
});

test.each([
  [`${'MATLAB 7.0 MAT-file'.padEnd(124)}\0\x02IM`, /damaged/],
  ['# Created by Octave 9\n1 2', /-v7/],
  ['\xd0\xcf\x11\xe0', /Save it as .xlsx/],
  ['BZh91AY&SY', /Unpack/],
  ['\xff\xd8\xff\xe0', /PNG or TIFF/],
])('the signature %j is refused with the cure', async (start, cure) => {
  await expect(arrayOf(Buffer.from(start, 'latin1'))).rejects.toThrow(cure);
});

test('arrays serve as tables', async () => {
  expect(columnsOf(await files.table('little-f8.npy'))).toEqual([
    [1.5, 4000],
    [-2.25, 0.1],
    [3, -6],
  ]);
  expect(columnsOf(await files.table('complex-vector.npy'))).toEqual([
    [1.5, -2.25, 3],
    [1, -2, 3],
  ]);
  expect([...(await files.table('nan.npy')).column(1)]).toEqual([1, 3]);
  await expect(files.table('fortran-cube.npy')).rejects.toThrow('2 × 3 × 4 is not a table');
  await expect(files.table('little-c16.npy')).rejects.toThrow('A complex array');
});

test('aligned doubles are not copied, and others are still read', async () => {
  const bytes = bytesOf('little-f8.npy');
  const from = (held) => createFiles({ size: async () => held.length, read: async () => held }).array('a');
  expect((await from(bytes)).values.buffer).toBe(bytes.buffer);
  expect(plain(await from(Uint8Array.of(0, ...bytes).subarray(1)))).toEqual(REAL);
});

test('files in memory are found, decoded and never changed', async () => {
  (await files.array('./little-f8.npy')).values.fill(0);
  expect(await files.bytes('little-f8.npy')).toEqual(bytesOf('little-f8.npy'));
  expect(await memoryFiles({ a: Buffer.from('\ufeffµ', 'utf16le') }).text('a')).toBe('µ');
  await expect(files.text('nam.npy')).rejects.toThrow('Did you mean "nan.npy"');
});

test('an option without effect or sense is refused', async () => {
  await expect(files.array('bool.npy', { decimal: ',' })).rejects.toThrow('"decimal" has no effect');
  await expect(tableOf('1 2', { sheet: 'A' })).rejects.toThrow('"sheet" has no effect');
  await expect(tableOf('1 2', { delimiter: '12' })).rejects.toThrow('cannot be a delimiter');
});

test('the numeric fields of records are named columns', async () => {
  for (const table of [await files.table('records.npy'), await files.table('several.npz', { sheet: 'r' })]) {
    expect(table.names).toEqual(['n', "it's [µm]", 'u', 'imag(u)']);
    expect(columnsOf(table).flat()).toEqual([1, 2, 0.5, -4, 1, 3, 2, -4]);
  }
  expect([...(await files.table('records-utf8.npy')).column('λ')]).toEqual([1.5, 2]);
});

describe('.mat and .npz', () => {
  test.each(['vectors.mat', 'vectors.npz'])('the vectors of %s are named columns', async (name) => {
    const table = await files.table(name);
    expect(table.names).toEqual(['x', 'u', 'imag(u)']);
    expect(columnsOf(table)).toEqual([
      [1.5, -2.25, 3],
      [4000, 0.1, -6],
      [40, 0, -60],
    ]);
  });

  test('sheet picks a variable', async () => {
    expect(plain(await files.array('several.mat', { sheet: 'A' }))).toEqual(REAL);
    expect(columnsOf(await files.table('several.mat', { sheet: 'b' }))).toEqual([[1.5, -2.25, 3]]);
    expect(plain(await files.array('several.npz', { sheet: 'a' }))).toEqual(REAL);
    expect(plain(await files.array('struct.mat', { sheet: 's.x' }))).toEqual(REAL);
  });

  test.each(['several.mat', 'several.npz', 'struct.mat', 'sparse.npz'])(
    'the only matrix in %s is found',
    async (name) => {
      expect(plain(await files.array(name))).toEqual(REAL);
    },
  );

  test('a matrix and a vector are no table', async () => {
    await expect(files.table('several.mat')).rejects.toThrow('Set sheet to one of "A", "b"');
  });

  test('of a variable that was appended again, the last counts', async () => {
    const [old, again] = [bytesOf('int16.mat'), bytesOf('double-packed.mat')];
    expect(plain(await arrayOf(Buffer.concat([old, again.subarray(128)])))).toEqual(REAL);
  });

  test('a member that fails its checksum is refused', async () => {
    const bytes = Buffer.from(bytesOf('vectors.npz'));
    bytes[bytes.indexOf(new Uint8Array(Float64Array.of(-2.25).buffer)) + 6] ^= 8;
    await expect(tableOf(bytes)).rejects.toThrow('the checksum of its part x.npy is wrong');
  });

  test('scalars and text beside an array are passed over; a wrong checksum is not', async () => {
    const bytes = bytesOf('long-packed.mat');
    expect(plain(await arrayOf(bytes))).toEqual({ shape: [30, 30], values: Array(900).fill(1) });
    bytes[bytes.length - 1] ^= 1;
    await expect(arrayOf(bytes)).rejects.toMatchObject({ code: 'damaged-file' });
  });

  test('text from save -ascii is a table', async () => {
    expect(columnsOf(await tableOf('  1.0e+00  2.5e+00\n', {}, 'a.mat'))).toEqual([[1], [2.5]]);
  });
});

describe('.xlsx', () => {
  test('titles, margins, units, notes and rich text', async () => {
    const table = await files.table('report.xlsx');
    expect(table.names).toEqual(['x', 'a<b', 'umax']);
    expect(table.locate(1)).toBe('report.xlsx, sheet Sheet1, row 7');
  });

  test('a sheet is chosen by name, and a hidden one only so', async () => {
    expect(plain(await files.array('sheets.xlsx', { sheet: 'cold' }))).toEqual(REAL);
    expect(plain(await files.array('hidden.xlsx'))).toEqual(REAL);
    expect((await files.array('hidden.xlsx', { sheet: 'Old' })).values[0]).toBe(1);
  });

  test.each([
    [2, /date or time/],
    [3, /no stored result/],
    [4, /#DIV\/0!/],
    [5, /empty/],
    [6, /TRUE/],
  ])('column %i holds no number', async (column, reason) => {
    const table = await files.table('faults.xlsx');
    expect(() => table.column(column)).toThrow(`faults.xlsx, sheet S, row 4, column ${column}`);
    expect(() => table.column(column)).toThrow(reason);
  });

  function edited(part, edit) {
    const parts = unzipSync(bytesOf('hidden.xlsx'));
    const before = Buffer.from(parts[part]).toString();
    expect(edit(before)).not.toBe(before);
    return zipSync({ ...parts, [part]: Buffer.from(edit(before)) });
  }

  test.each([
    ['is cut short', (xml) => xml.slice(0, xml.indexOf('<row r="2"'))],
    ['has a broken attribute', (xml) => xml.replace('t="n"', 't=s')],
  ])('a worksheet that %s is refused', async (_, edit) => {
    await expect(arrayOf(edited('xl/worksheets/sheet2.xml', edit))).rejects.toMatchObject({
      code: 'damaged-file',
    });
  });

  test('a part may be named by a path with dots', async () => {
    const bytes = edited('xl/_rels/workbook.xml.rels', (xml) => xml.replaceAll('"/xl/', '"../xl/./'));
    expect(plain(await arrayOf(bytes))).toEqual(REAL);
  });

  test('a character reference may lie beyond 16 bits', async () => {
    const bytes = edited('xl/workbook.xml', (xml) => xml.replace('"New"', '"&#120579;&#x1D703;&#181;"'));
    expect(plain(await arrayOf(bytes, { sheet: '𝜃𝜃µ' }))).toEqual(REAL);
  });
});

test.each([
  ['MATRIX Array REAL General', '\n3 1\n\n1.5D+00\n1.0-100\n 2.+100 \n', [1.5, 1e-100, 2e100]],
  ['matrix coordinate real symmetric', '2 2 4\n2 1 5\n2 1 1\n1 1 2\n1 1 1', [3, 6, 6, 0]],
])('Matrix Market %s with %j is read', async (kind, body, values) => {
  expect(plain(await arrayOf(`%%MatrixMarket ${kind}\n${body}`)).values).toEqual(values);
});

test.each([
  ['coordinate real general', '2 2 -1', ', line 3', /number of entries/],
  ['coordinate real symmetric', '2 2 2\n2 1 5\n1 2 5', ', line 5', /mirror/],
  ['coordinate real general', '2 2 1\n0 1 5', ', line 4', /count from 1/],
  ['coordinate real general', '2 2 1\n1 1 nan', ', line 4, column 3', /"nan"/],
  ['coordinate real general', '2 2 2\n1 1 5', '', /promises 2 entries and holds 1/],
  ['coordinate real skew-symmetric', '2 2 1\n1 1 5', ', line 4', /symmetry/],
  ['array real general', '1 1\n1\n2', ', line 5', /only 1/],
  ['array real symmetric', '2 3', ', line 3', /square/],
  ['array pattern general', '1 1', ', line 1', /banner/],
])('Matrix Market %s with %j is refused', async (kind, body, place, reason) => {
  await expect(arrayOf(market(kind, body))).rejects.toMatchObject(refusal(`a.csv${place}`, reason));
});

describe('a size past its limit is refused before it is allocated', () => {
  const tooLarge = { code: 'too-large' };

  test('a file is not read', async () => {
    const huge = createFiles({ size: async () => 3e9, read: () => expect.unreachable() });
    for (const read of [huge.bytes, huge.text, huge.table, huge.array, huge.sparse])
      await expect(read('a')).rejects.toMatchObject(tooLarge);
  });

  test('a declared shape', async () => {
    const npy = Buffer.from(bytesOf('little-f8.npy'))
      .toString('latin1')
      .replace(`(2, 3), }${' '.repeat(10)}`, '(200000, 300000), }');
    const sparse = Buffer.from(bytesOf('sparse.mat'));
    sparse.writeInt32LE(2e9, 160);
    for (const content of [
      Buffer.from(npy, 'latin1'),
      sparse,
      market('coordinate real general', '99999 99999 0'),
    ]) {
      await expect(arrayOf(content)).rejects.toMatchObject(tooLarge);
    }
  });

  test('a declared unpacked size', async () => {
    const mat = Buffer.from(bytesOf('double.mat'));
    mat.writeUInt32LE(4e9, 132);
    const packed = zlibSync(mat.subarray(128));
    const element = new Uint8Array(Uint32Array.of(15, packed.length).buffer);
    await expect(arrayOf(Buffer.concat([mat.subarray(0, 128), element, packed]))).rejects.toMatchObject(
      tooLarge,
    );

    const zip = Buffer.from(zipSync(unzipSync(bytesOf('report.xlsx')), { level: 0 }));
    // The central directory gives a part's size 22 bytes before its name.
    zip.writeUInt32LE(4e9, zip.lastIndexOf('xl/worksheets/sheet1.xml') - 22);
    await expect(arrayOf(zip)).rejects.toMatchObject(tooLarge);
  });
});
