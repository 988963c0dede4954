import { besselJ, createRandom, leastSquares, matrixFrom } from '@wellposed/numerics';
import { adjointMismatch } from '@wellposed/operators';
import { describe, expect, it } from 'vitest';
import {
  auto,
  file,
  fixed,
  kernel,
  matrix,
  memoryFiles,
  pipeline,
  samples,
  synthetic,
  tikhonov,
} from 'wellposed';
import {
  create,
  expectWithin,
  maxDifference,
  problemOf,
  refusal,
  scaledDifference,
  warningCodes,
} from '../../../test/support.js';

const random = createRandom(5);
const s = Array.from({ length: 24 }, (_, row) => row / 23);
const rows = s.map((at) => Array.from({ length: 10 }, (_, column) => Math.exp(-30 * (at - column / 9) ** 2)));
const values = rows.map((row) => row[3] + 2 * row[6] + 0.01 * random.normal());
const sigma = s.map((at) => 0.01 * (1 + 3 * at));
const free = { level: 1, slope: 's' };
const forward = matrix({ values: rows, free });

describe('free columns', () => {
  it('give the weighted least squares solution with no penalty on them', async () => {
    const typical = Math.hypot(...sigma) / Math.sqrt(24);
    const stacked = matrixFrom(34, 12, (row, column) =>
      row < 24 ? ([...rows[row], 1, s[row]][column] * typical) / sigma[row] : 0.3 * (row - 24 === column),
    );
    const expected = leastSquares(
      stacked,
      new Float64Array(34).map((_, row) => (row < 24 ? (values[row] * typical) / sigma[row] : 0)),
    );
    for (const regularizer of [tikhonov(), tikhonov({ min: -100 })]) {
      const data = samples({ axes: { s }, values, sigma });
      const { solution, details } = await pipeline({
        data,
        forward,
        regularizer,
        rule: fixed({ value: 0.3 }),
      }).run();
      expect(
        maxDifference([...solution.values, ...Object.values(details.forward.free)], expected),
      ).toBeLessThan(1e-10);
    }
  });

  it.each([
    auto(),
    auto({ min: 0 }),
    tikhonov({ min: 0 }),
    tikhonov({ derivative: 1 }),
    'landweber',
    'truncation',
    'cgls',
    'hybrid-lsqr',
  ])('take up a baseline, and leave the answer as it was: method %#', async (regularizer) => {
    const solve = (data) =>
      pipeline({ data: samples({ axes: { s }, values: data, sigma }), forward, regularizer }).run();
    const [plain, raised] = [
      await solve(values),
      await solve(values.map((value, row) => value - 7 + 3 * s[row])),
    ];
    expect(scaledDifference(raised.solution.values, plain.solution.values)).toBeLessThan(1e-5);
    expectWithin(raised.details.forward.free.level - plain.details.forward.free.level, -7, 1e-4);
    expectWithin(raised.details.forward.free.slope - plain.details.forward.free.slope, 3, 1e-4);
  });

  it('pass the dot test, and count among the degrees of freedom', async () => {
    const problem = problemOf(await create(forward), values, [Float64Array.from(sigma)]);
    expect(adjointMismatch(await problem.system(), 10)).toBeLessThan(1e-13);
    for (const method of [tikhonov(), tikhonov({ min: -100 }), tikhonov({ derivative: 1 })]) {
      const path = await (await create(method)).path(problem);
      expectWithin((await path.at(1e-9)).degreesOfFreedom, 12, 1e-6);
    }
  });

  it('follow the samples when those are sorted, and may be imaginary', async () => {
    const { solution, details } = await pipeline({
      data: samples({ axes: { s: [30, 10, 20] }, values: [2 + 5, 4, 6], imag: [90, 30, 60] }),
      forward: matrix({
        values: [[1], [2], [3]],
        complex: false,
        free: { spike: [1, 0, 0], L: { imag: 's' } },
      }),
      regularizer: 'tikhonov',
      rule: fixed({ value: 0 }),
    }).run();
    expect(
      maxDifference([...solution.values, ...Object.values(details.forward.free)], [2, 5, 3]),
    ).toBeLessThan(1e-12);
  });

  it.each([
    [{ a: 1, b: 2 }, /"b" is zero, or a mixture/],
    [{ a: [1, 2] }, /2 values for 24/],
    [{ a: { imag: 1 } }, /data are real/],
  ])('refuse %j', async (given, message) => {
    const run = () =>
      pipeline({ data: samples({ values }), forward: matrix({ values: rows, free: given }) }).run();
    expect((await refusal(run)).message).toMatch(message);
  });
});

describe('an inner integral', () => {
  const grid = { from: 0, to: 8, points: 12 };
  const inner = { from: 0, to: Math.PI };

  it("gives Bessel's integral", async () => {
    const model = await create(kernel({ kernel: 'cos(s*t*sin(u))/pi', inner, grid, quadrature: 'sum' }));
    const nodes = model.domain.grid.axes[0].values;
    const expected = matrixFrom(12, 12, (row, column) => besselJ(0, nodes[row] * nodes[column]));
    expect(maxDifference(model.matrix().values, expected.values)).toBeLessThan(1e-9);
  });

  it('warns where it does not settle, and is refused where it is not used', async () => {
    const run = (formula) =>
      pipeline({ data: synthetic({ truth: 1 }), forward: kernel({ kernel: formula, inner, grid }) }).run();
    expect(warningCodes(await run('u < (s + t)/6'))).toContain('under-resolved');
    expect((await refusal(() => run('s*t'))).message).toMatch(/does not depend on u/);
  });
});

describe('prediction', () => {
  const field = (x) => 4 + 2 * Math.exp(-x) + Math.exp(-2 * x);
  const text = `x,y\n${[0, 1, 2, 3, 4, 5, 6].map((x) => `${x},${field(x) + (x === 5 ? 0.3 : 0)}`).join('\n')}`;
  const withFiles = (definition) =>
    pipeline(
      { regularizer: 'tikhonov', rule: fixed({ value: 0 }), ...definition },
      { services: { files: { table: () => memoryFiles({ 'a.csv': text }).table('a.csv') } } },
    );
  const decay = {
    kernel: 'exp(-s*t)',
    grid: { from: 1, to: 2, points: 2 },
    quadrature: 'sum',
    free: { level: 1 },
  };
  const found = async (options) =>
    (
      await withFiles({
        data: file({ path: 'a.csv', where: 'x < 5' }),
        forward: kernel({ ...decay, ...options }),
      }).run()
    ).details.forward;

  it('reaches a grid, free columns included', async () => {
    const { prediction } = await found({ predict: { grid: [{ from: -1, to: 1, points: 5 }] } });
    expect(maxDifference(prediction.values, [-1, -0.5, 0, 0.5, 1].map(field))).toBeLessThan(1e-10);
  });

  it('is scored on the rows left out', async () => {
    const { prediction, predictionError } = await found({ predict: { path: 'a.csv', where: 'x >= 5' } });
    expect([...prediction.axes.x]).toEqual([5, 6]);
    expectWithin(predictionError, 0.3 / Math.SQRT2, 1e-10);
  });

  it.each([
    [{ predict: { grid: [1], where: 'x > 1' } }, /goes with/],
    [{ predict: {} }, /either "grid" or "path"/],
    [{ predict: { grid: [1, 2] } }, /each coordinate of the data: x/],
    [{ predict: { grid: [{ from: 7, to: 9, points: 5 }] }, free: { level: [1, 2, 3, 4, 5] } }, /formula/],
    [{ predict: { grid: [1] }, free: { level: [1, 1, 1, 1, 1] } }, /formula/],
  ])('refuses %j', async (options, message) => {
    expect((await refusal(() => found(options))).message).toMatch(message);
  });
});

describe('formulas in the columns of a file', () => {
  const files = memoryFiles({ 'a.csv': 'bin,count,count (raw)\n1,4,7\n2,9,8\n' });
  const read = (options) => create(file({ path: 'a.csv', ...options }), { files });

  it('give the value and sigma, and yield to a column of that name', async () => {
    const data = await read({ axes: 'bin', value: 'count/bin', sigma: 'sqrt(count)' });
    expect([...data.values, ...data.sigma[0]]).toEqual([4, 4.5, 2, 3]);
    expect([...(await read({ axes: 'bin', value: 'count (raw)' })).values]).toEqual([7, 8]);
  });

  it('need the axes named for a computed value', async () => {
    expect((await refusal(() => read({ value: '2*count' }))).message).toMatch(/name the coordinate columns/);
  });
});
