import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { file, fixed, fractionalSource, memoryFiles, pipeline, samples, synthetic } from 'wellposed';
import { create, maxDifference, refusal, relativeError } from '../../../test/support.js';

const read = (text, options = {}) =>
  create(file({ path: 'data.csv', ...options }), { files: memoryFiles({ 'data.csv': text }) });
const solve = (text, forward) => {
  const files = { table: (_, options) => memoryFiles({ 'data.csv': text }).table('data.csv', options) };
  return pipeline(
    { data: file({ path: 'data.csv' }), forward, regularizer: 'tikhonov', rule: fixed({ value: 0 }) },
    { services: { files } },
  ).run();
};
const rows = [0, 1, 2].flatMap((x) => [0, 5, 10].map((y) => `${x},${y},${100 * x + y}`));

describe('file', () => {
  it('reads a grid in long form in any row order', async () => {
    await fc.assert(
      fc.asyncProperty(fc.shuffledSubarray(rows, { minLength: 9 }), async (shuffled) => {
        const { space, values } = await read(['x,y,u', ...shuffled].join('\n'));
        expect(space.grid.shape).toEqual([3, 3]);
        expect([...values]).toEqual([0, 5, 10, 100, 105, 110, 200, 205, 210]);
      }),
      { seed: 1, numRuns: 20 },
    );
  });

  it('reads channels, imaginary parts and sigma by name, and keeps them with their rows', async () => {
    const text = 'note,t,a,ai,b,bi,s\nlate,2,1,2,3,4,0.5\nearly,1,5,6,7,8,0.25';
    const { values, sigma } = await read(text, {
      axes: 'T',
      value: ['a', 'b'],
      imag: ['ai', 'bi'],
      sigma: ['s', 2],
    });
    expect([...values]).toEqual([5, 1, 6, 2, 7, 3, 8, 4]);
    expect(sigma).toEqual([Float64Array.of(0.25, 0.5), 2]);
  });

  it('does not take a named sigma column for the value', async () => {
    expect([...(await read('x,u,s\n0,7,1\n1,8,1', { sigma: 's' })).values]).toEqual([7, 8]);
  });

  it('keeps the rows that meet a condition', async () => {
    expect([...(await read(['x,y,u', ...rows].join('\n'), { where: 'x == 1 && y > 0' })).values]).toEqual([
      105, 110,
    ]);
  });

  it('reads a plain block as a grid', async () => {
    expect((await read('1 2 3 4 5\n6 7 8 9 10')).space.grid.shape).toEqual([2, 5]);
    expect((await read('1 2\n3 4\n5 6', { layout: 'matrix' })).space.grid.shape).toEqual([3, 2]);
  });

  it.each([-170, -40, 100])('finds a phase of %d degrees', async (degrees) => {
    const turn = (degrees * Math.PI) / 180;
    const text = `t,re,im\n${[3, 2, 1].map((size, t) => `${t},${size * Math.cos(turn)},${-size * Math.sin(turn)}`).join('\n')}`;
    const { values, details } = await read(text, { imag: 'im', phase: 'auto' });
    expect(details.phase).toBeCloseTo(degrees, 10);
    expect(maxDifference(values, [3, 2, 1])).toBeLessThan(1e-14);
  });

  it.each([
    ['a duplicate', [...rows, rows[2]], /line 11 repeats the point x = 0, y = 10 of data\.csv, line 4/],
    ['a word', rows.with(3, '1,0,oops'), /data\.csv, line 5/],
  ])('says where %s is', async (_, lines, message) => {
    expect(
      (await refusal(() => solve(['x,y,u', ...lines].join('\n'), fractionalSource({ alpha: 1 })))).message,
    ).toMatch(message);
  });

  it('says where a hole is, and goes on without it', async () => {
    const { warnings } = await solve(
      ['x,y,u', ...rows.toSpliced(4, 1)].join('\n'),
      fractionalSource({ alpha: 1 }),
    );
    expect(warnings).toContainEqual(
      expect.objectContaining({ code: 'missing-samples', message: expect.stringContaining('x = 1, y = 5') }),
    );
  });

  it('pairs the rows of a matrix with the samples as given, unless they are numbered', async () => {
    const forward = {
      use: 'matrix',
      values: [
        [1, 0],
        [0, 2],
      ],
    };
    expect([...(await solve('f,b\n50,3\n20,8', forward)).solution.values]).toEqual([3, 4]);
    expect([...(await solve('i,b\n2,8\n1,3', forward)).solution.values]).toEqual([3, 4]);
  });
});

describe('samples', () => {
  it('sorts a descending axis with its values', () => {
    const { space, values } = create(
      samples({ axes: { x: [1, 0], y: [0, 1, 2] }, values: [1, 2, 3, 4, 5, 6] }),
    );
    expect([...space.grid.axes[0].values, ...values]).toEqual([0, 1, 4, 5, 6, 1, 2, 3]);
  });

  it('tells a sigma per channel from one per sample', () => {
    expect(
      create(
        samples({
          values: [
            [1, 2, 3],
            [4, 5, 6],
          ],
          sigma: [1, 2],
        }),
      ).sigma,
    ).toEqual([1, 2]);
    expect(create(samples({ values: [1, 2, 3], sigma: [1, 2, 3] })).sigma).toEqual([
      Float64Array.of(1, 2, 3),
    ]);
  });

  it('refuses a sigma of zero', async () => {
    expect((await refusal(() => create(samples({ values: [1, 2], sigma: [1, 0] })))).place).toMatch(
      /^data\.sigma/,
    );
  });
});

describe('synthetic', () => {
  const dataOf = (points, options) =>
    create(synthetic({ truth: 'x*(1 - x)', ...options }), {
      model: () => create(fractionalSource({ alpha: 0.5, a: '1 + x', points })),
    });

  it('makes its data on a finer grid by default', async () => {
    const [made, same, fine] = await Promise.all([
      dataOf(11),
      dataOf(11, { refinement: 1 }),
      dataOf(21, { refinement: 1 }),
    ]);
    expect(
      maxDifference(
        made.values,
        fine.values.filter((_, node) => node % 2 === 0),
      ),
    ).toBeLessThan(1e-15);
    expect(relativeError(made.values, same.values)).toBeGreaterThan(1e-3);
  });

  it('takes exact data in closed form', async () => {
    expect([...(await dataOf(3, { values: ['4*x'] })).values]).toEqual([0, 2, 4]);
  });
});
