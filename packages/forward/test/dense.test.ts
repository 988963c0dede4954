import { describe, expect, it } from 'vitest';
import { fixed, kernel, matrix, memoryFiles, pipeline, samples, synthetic } from 'wellposed';
import { create, fittedRate, maxDifference, refusal } from '../../../test/support.js';

const exactly = (data, forward) =>
  pipeline({ data, forward, regularizer: 'tikhonov', rule: fixed({ value: 0 }) }).run();

function npy(values, shape) {
  const header = `{'descr': '<f8', 'fortran_order': False, 'shape': (${shape.join(', ')}), }`.padEnd(117);
  const start = Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header}\n`, 'latin1');
  return Buffer.concat([start, Buffer.from(Float64Array.from(values).buffer)]);
}

describe('matrix', () => {
  it.each([
    ['A.csv', '1,2,3\n4,5,6\n'],
    ['A.npy', npy([1, 2, 3, 4, 5, 6], [2, 3])],
  ])('reads %s', async (path, content) => {
    const model = await create(matrix({ path }), { files: memoryFiles({ [path]: content }) });
    expect([...model.apply(Float64Array.of(1, 10, 100))]).toEqual([321, 654]);
  });

  it('takes anything that lists its rows, such as an ml-matrix', async () => {
    const model = await create(matrix({ values: { to2DArray: () => [[1, 2]] } }));
    expect([...model.apply(Float64Array.of(1, 10))]).toEqual([21]);
  });

  it('solves for a complex unknown, or a real one, from complex data', async () => {
    const data = samples({ values: [1], imag: [7] });
    const { solution: complex } = await exactly(data, matrix({ values: [[1]], imag: [[2]] }));
    const { solution: real } = await exactly(data, matrix({ values: [[1]], imag: [[2]], complex: false }));
    expect(maxDifference([...complex.values, ...complex.imag, ...real.values], [3, 1, 3])).toBeLessThan(
      1e-14,
    );
    expect(real.imag).toBeUndefined();
  });

  it('names a short row', async () => {
    expect((await refusal(() => create(matrix({ values: [[1, 2], [3]] })))).place).toBe('forward.values[1]');
  });
});

describe('kernel', () => {
  it.each([
    ['midpoint', 'linear'],
    ['midpoint', 'log'],
    ['trapezoid', 'linear'],
    ['trapezoid', 'log'],
  ])('integrates to second order by the %s rule on a %s grid', async (quadrature, spacing) => {
    const { space } = create(samples({ axes: { s: [2] }, values: [0] }));
    const sizes = [40, 80, 160];
    const errors = await Promise.all(
      sizes.map(async (points) => {
        const model = await create(
          kernel({ kernel: 't^s', grid: { from: 1, to: 4, points, spacing }, quadrature }),
          { data: space },
        );
        return Math.abs(model.apply(model.domain.grid.axes[0].values)[0] - (4 ** 4 - 1) / 4);
      }),
    );
    expect(fittedRate(sizes, errors)).toBeCloseTo(-2, 1);
  });

  it('recovers amplitudes from uneven and repeated samples', async () => {
    const s = [3, 0, 0.1, 0.1, 1];
    const data = samples({
      axes: { time: s },
      values: s.map((time) => 2 * Math.exp(-time) + 5 * Math.exp(-time / 10)),
    });
    const forward = kernel({
      kernel: ({ s, t }) => Math.exp(-s / t),
      grid: { from: 1, to: 10, points: 2, spacing: 'log' },
      quadrature: 'sum',
    });
    const { solution } = await exactly(data, forward);
    expect(maxDifference([...solution.axes.t, ...solution.values], [1, 10, 2, 5])).toBeLessThan(1e-12);
  });

  it('takes several coordinates', async () => {
    const axis = { from: 0, to: 1, points: 3 };
    const forward = kernel({
      kernel: '1/hypot(s1 - t1, s2 - t2, 0.2)',
      grid: [axis, axis],
      quadrature: 'sum',
    });
    const result = await exactly(synthetic({ truth: '1 + t1 - 3*t2' }), forward);
    expect(result.solution.shape).toEqual([3, 3]);
    expect(result.accuracy.relativeError).toBeLessThan(1e-13);
  });

  it('says where a kernel is singular', async () => {
    const error = await refusal(() =>
      create(kernel({ kernel: '1/(s - t)', grid: { from: 0, to: 1, points: 3 } })),
    );
    expect(error.message).toMatch(/^forward\.kernel: the function is Infinity at s = 0, t = 0/);
  });
});

it('takes a sparse matrix by its entries, real or complex, and names one that lies outside it', async () => {
  const entries = { shape: [2, 2], rows: [0, 1, 1, 0], columns: [0, 1, 1, 1], values: [2, 1, 3, 1] };
  const solve = async (sparse, data) =>
    (
      await pipeline({
        data: { use: 'samples', ...data },
        forward: { use: 'matrix', sparse },
        regularizer: 'tikhonov',
        rule: { use: 'fixed', value: 1e-9 },
      }).run()
    ).solution;
  expect(maxDifference((await solve(entries, { values: [4, 8] })).values, [1, 2])).toBeLessThan(1e-12);
  // [[2 + i, 1], [0, 4]] takes (1, 2) to (4 + i, 8).
  const { values, imag } = await solve({ ...entries, imag: [1, 0, 0, 0] }, { values: [4, 8], imag: [1, 0] });
  expect(maxDifference([...values, ...imag], [1, 2, 0, 0])).toBeLessThan(1e-12);
  // Only a matrix that stays sparse can be this large.
  const diagonal = Float64Array.from({ length: 20_000 }, (_, at) => at);
  const all = (value) => diagonal.map(() => value);
  const sparse = { shape: [20_000, 20_000], rows: diagonal, columns: diagonal, values: all(3), imag: all(4) };
  // (3 + 4i)(2 − i) = 10 + 5i, and the real number that comes nearest is 2.
  for (const complex of [true, false]) {
    const { solution } = await pipeline({
      data: { use: 'samples', values: all(10), imag: all(5), sigma: 0.01 },
      forward: { use: 'matrix', sparse, complex },
      regularizer: 'cgls',
      rule: { use: 'fixed', value: 1 },
    }).run();
    expect([solution.values[7], solution.imag?.[7]]).toEqual([
      expect.closeTo(2, 9),
      complex ? expect.closeTo(-1, 9) : undefined,
    ]);
  }
  const { message } = await refusal(() => solve({ ...entries, rows: [1, 2, 2, 1] }, { values: [4, 8] }));
  expect(message).toMatch(/forward.sparse.rows\[1\].*Count from 0/);
});
