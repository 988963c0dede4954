import { gzipSync } from 'node:zlib';
import { memoryFiles } from '@wellposed/formats';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import instruments from './fixtures/instruments.json';
import { instrument } from './instrument.js';
import { arrayOf, bytesOf, contentsOf, plain, samplesOf, tableOf } from './support.js';

test.each(Object.keys(instruments).filter((name) => instruments[name].array ?? instruments[name].columns))(
  '%s holds what its writer was given',
  async (name) => {
    const { array, columns } = instruments[name];
    expect(await contentsOf(name)).toEqual({ array, columns });
  },
);

test.each([
  ['colour.png', /Set sheet to one of "red", "green", "blue"/],
  ['extensions.fits', /Set sheet to one of "SCI", "DQ"/],
  ['runs.h5', /Set sheet to one of "cold", "warm"/],
  ['square.npz', /Any of a, b may belong to a side of u.*"axes"/],
  ['lzf.h5', /"lzf" is not read/],
])('%s is refused with the cure', async (name, reason) => {
  await expect(tableOf(instrument(name))).rejects.toThrow(reason);
});

test('LZW is read past the widening of its codes and the clearing of its table', async () => {
  const { values } = await arrayOf(instrument('long-lzw.tif'));
  expect(values).toEqual(new Float64Array(6000).map((_, at) => (at ** 3 % 1009) % 256));
});

test('units and settings come with the numbers', async () => {
  expect(await arrayOf(instrument('scaled.fits'), { keepMissing: true })).toMatchObject({
    unit: 'Jy',
    notes: { settings: { OBJECT: "M 31's core", EXPTIME: 30.5 } },
  });
  expect(await tableOf(instrument('runs.h5'), { sheet: 'warm' })).toMatchObject({
    units: [undefined, 'mm'],
    notes: { settings: { gain: 40, sample: 'Berea', rate: 2.5 } },
  });
  for (const name of ['field-NETCDF3_CLASSIC.nc', 'field-NETCDF4.nc']) {
    expect(await tableOf(instrument(name))).toMatchObject({
      units: ['m', undefined, 'K'],
      roles: ['axis', 'axis', undefined],
      notes: { settings: { title: 'Plate' } },
    });
  }
});

test('a missing sample is refused in an array that may have none', async () => {
  await expect(arrayOf(instrument('transparent.png'))).rejects.toThrow(
    /row 1, column \d: The pixel is transparent/,
  );
});

test('a real sparse matrix may stay sparse, at any size', async () => {
  const sparseOf = (content, options?) => memoryFiles({ a: content }).sparse('a', options);
  const market = '%%MatrixMarket matrix coordinate real symmetric\n90000 90000 2\n2 1 5\n90000 90000 7';
  const { rows, starts, indices, values } = await sparseOf(market);
  expect([rows, starts[2], [...indices], [...values]]).toEqual([90_000, 2, [1, 0, 89_999], [5, 5, 7]]);
  const stored = await sparseOf(instrument('sparse-73.mat'), { sheet: 'S' });
  expect([...stored.values]).toEqual(instruments['sparse-73.mat'].array.values.filter(Boolean));
  expect([...(await sparseOf(bytesOf('sparse.mat'))).values]).toEqual([1, -2, 3, 40, -60]);
  expect((await sparseOf(bytesOf('sparse.npz'))).values).toHaveLength(6);
  for (const other of [instrument('csr.npz'), bytesOf('double.mat'), '1 2'])
    expect(await sparseOf(other)).toBeUndefined();
});

describe('gzip', () => {
  test('holds any format, in one member or several', async () => {
    expect(await contentsOf('f4.fits', gzipSync(instrument('f4.fits')))).toEqual(await contentsOf('f4.fits'));
    const members = Buffer.concat(['x,u\n1,2\n', '3,4\n'].map((text) => gzipSync(text)));
    expect(samplesOf(await tableOf(members))).toEqual({ x: [1, 3], u: [2, 4] });
  });

  test('is refused if it fails its checksum', async () => {
    const bytes = gzipSync('x,u\n1,2\n', { level: 0 });
    bytes[bytes.indexOf('2', 10)]++;
    await expect(tableOf(bytes)).rejects.toMatchObject({ code: 'damaged-file' });
  });
});

describe('a workbook', () => {
  test('is refused where its formulas were never calculated, and only there', async () => {
    const table = await tableOf(instrument('formulas.xlsx'));
    expect([...table.column('given')]).toEqual([0, 1, 2]);
    expect(() => table.samples('left')).toThrow(/row 2, column 3 \(left\): .*recalculate it and save it/);
  });

  const rewritten = (name, edit) =>
    zipSync(
      Object.fromEntries(
        Object.entries(unzipSync(instrument(name))).map(([part, xml]) => [
          edit(part),
          Buffer.from(edit(Buffer.from(xml).toString())),
        ]),
      ),
    );

  test('may call its main part anything', async () => {
    const bytes = rewritten('stamps.xlsx', (text) => text.replaceAll('workbook.xml', 'main.xml'));
    expect((await contentsOf('stamps.xlsx', bytes)).columns).toEqual(instruments['stamps.xlsx'].columns);
  });

  test('keeps its zeros once a spreadsheet has saved it', async () => {
    const bytes = rewritten('formulas.xlsx', (text) => text.replace('fullCalcOnLoad="1"', ''));
    expect(plain(await arrayOf(bytes)).values).toEqual([1, 0, 0, 2, 1, 0, 3, 2, 0]);
  });

  test('has a missing sample for an error cell in any language', async () => {
    const bytes = rewritten('formulas.xlsx', (text) =>
      text.replace('<c r="A3"><v>2</v>', '<c r="A3" t="e"><v>#SAKNAS</v>'),
    );
    expect([...(await tableOf(bytes)).samples('x')]).toEqual([1, Number.NaN, 3]);
  });
});
