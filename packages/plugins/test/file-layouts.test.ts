import { describe, expect, it } from 'vitest';
import { file, memoryFiles } from 'wellposed';
import { refusal } from '../../../test/support.js';
import made from '../../formats/test/fixtures/files.json';
import { bytesOf } from '../../formats/test/support.js';
import { datasetOf } from './support.js';

/** What `file` makes of some content, with the codes of its warnings. */
async function read(content, options = {}) {
  const isText = typeof content === 'string' || content instanceof Uint8Array;
  const data = isText ? content : JSON.stringify(content);
  const { space, values, ...dataset } = await datasetOf(file({ path: 'data', ...options }), { data });
  const warnings = dataset.warnings.map((warning) => warning.split(':')[0]);
  const axes = Object.fromEntries(space.grid.axes.map(({ name, values }) => [name, [...values]]));
  return { shape: space.grid.shape, complex: !!space.complex, axes, values: [...values], warnings };
}

describe('arrays', () => {
  it.each([
    'complex-vector.npy',
    'little-c16.npy',
    'big-fortran-c8.npy',
    'fortran-cube.npy',
    'cube.mat',
    'complex-packed.mat',
  ])('reads %s as numpy holds it', async (name) => {
    const { shape, values, imag } = made[name].expected;
    expect(await read(bytesOf(name))).toMatchObject({
      shape,
      complex: !!imag,
      values: [...values, ...(imag ?? [])],
      warnings: [],
    });
  });

  it.each([
    [[3, 1, 2], [3], [3, 1, 2]],
    [[[3, 1, 2, 7, 4]], [5], [3, 1, 2, 7, 4]],
    [
      [
        [
          [1, 2],
          [3, 4],
        ],
        [
          [5, 6],
          [7, 8],
        ],
      ],
      [2, 2, 2],
      [1, 2, 3, 4, 5, 6, 7, 8],
    ],
  ])('reads the real JSON array %j', async (content, shape, values) => {
    expect(await read(content)).toMatchObject({ shape, values, complex: false, warnings: [] });
  });

  it.each([
    [{ real: [1, 2], imag: [3, 4] }, [2]],
    [
      [
        { re: 1, im: 3 },
        { im: 4, re: 2 },
      ],
      [2],
    ],
    [{ im: [[3, 4]], re: [[1, 2]] }, [2]],
    [[[{ re: 1, im: 3 }], [{ re: 2, im: 4 }]], [2]],
    ['x,re,im\n0,1,3\n1,2,4', [2]],
    ['x,u,imag(u)\n0,1,3\n1,2,4', [2]],
  ])('reads %j as complex', async (content, shape) => {
    expect(await read(content)).toMatchObject({ shape, values: [1, 2, 3, 4], complex: true, warnings: [] });
  });

  it('refuses parts of two shapes, and a fourth axis', async () => {
    expect((await refusal(() => read({ re: [[1, 2]], im: [[3], [4]] }))).message).toMatch(/1 × 2 .* 2 × 1/);
    const twice = (inner) => [inner, inner];
    expect((await refusal(() => read(twice(twice(twice([1, 2])))))).message).toMatch(/at most 3 axes/);
  });
});

describe('a matrix with coordinates in its first row and column', () => {
  const sheet = (corner, across = '0,5,10,15') => `${corner},${across}\n3,9,1,4,2\n2,7,7,0,3\n1,5,8,6,1`;
  const values = [5, 8, 6, 1, 7, 7, 0, 3, 9, 1, 4, 2];

  it.each([
    ['', 'x', 'y'],
    ['NaN', 'x', 'y'],
    ['y\\x', 'y', 'x'],
    ['t', 't', 'x'],
  ])('is found by the corner %j', async (corner, down, across) => {
    const found = await read(sheet(corner));
    expect(found).toMatchObject({ shape: [3, 4], values, warnings: [] });
    expect(Object.entries(found.axes)).toEqual([
      [down, [1, 2, 3]],
      [across, [0, 5, 10, 15]],
    ]);
  });

  it('is found in JSON, and with semicolons and decimal commas', async () => {
    expect((await read(`[[${sheet('null').replaceAll('\n', '],[')}]]`)).values).toEqual(values);
    expect(await read(sheet('').replaceAll(',', ';').replace(';0;5;10;15', ';0,5;1;1,5;2'))).toMatchObject({
      values,
      axes: { y: [0.5, 1, 1.5, 2] },
    });
  });

  it('needs the layout where the corner is a number, or the steps are uneven', async () => {
    expect(await read(sheet(0))).toMatchObject({ shape: [4, 5], warnings: ['layout-guessed'] });
    expect(await read(sheet(0), { layout: 'matrix' })).toMatchObject({ shape: [4, 5], warnings: [] });
    expect(await read(sheet(0), { layout: 'grid' })).toMatchObject({ shape: [3, 4], values, warnings: [] });
    expect((await refusal(() => read(sheet('', '1,10,100,1000')))).message).toMatch(
      /row 1, column 1: .*layout: grid/,
    );
    expect((await read(sheet('', '1,10,100,1000'), { layout: 'grid' })).values).toEqual(values);
  });

  it.each([
    [sheet('', '0,5,5,15'), /row 2, column 4 repeats .* of row 2, column 3/],
    [sheet('').replace('2,7,7', '2,7,oops'), /line 3, column 3/],
    [sheet('x', 'a,b,c,d'), /the first row holds names/],
    ['[1, 2, 3]', /a grid is a real array of two axes/],
  ])('is refused as %j', async (content, message) => {
    expect((await refusal(() => read(content, { layout: 'grid' }))).message).toMatch(message);
  });
});

describe('columns', () => {
  it.each(['x,u,sigma\n0,5,0.1\n1,7,0.2\n2,6,0.1', '1,2,9\n2,5,3\n3,4,4', 'signal,time\n9,1\n4,10\n3,100'])(
    'warns of its guess for %j, unless told',
    async (content) => {
      expect((await read(content)).warnings).toEqual(['layout-guessed']);
      expect((await read(content, { axes: 1, value: 2 })).warnings).toEqual([]);
    },
  );

  it.each([
    ['x,y\n1,1\n10,2\n100,3', 'x'],
    ['t,x\n1,1\n10,2\n100,3', 't'],
    ['position,T\n1,1\n10,2\n100,3', 'position'],
    ['frequency,x\n1,5\n10,-2\n100,3', 'frequency'],
  ])('keeps the value last in %j', async (content, axis) => {
    expect(await read(content)).toMatchObject({ axes: { [axis]: [1, 10, 100] }, warnings: [] });
  });

  it('can be cancelled in the middle of a long file', async () => {
    const checkpoint = () => Promise.reject(new Error('cancelled'));
    const files = memoryFiles({ data: '1.5\n'.repeat(70_000) });
    await expect(files.table('data', { checkpoint })).rejects.toThrow('cancelled');
  });
});
