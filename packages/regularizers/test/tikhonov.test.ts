import { createRandom, randomVector } from '@wellposed/numerics';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  fixed,
  fractionalSource,
  gaussian,
  kernel,
  matrix,
  pipeline,
  samples,
  synthetic,
  tikhonov,
} from 'wellposed';
import {
  derivativeOperator,
  leastSquares,
  matrixFrom,
  multiplyTransposed,
  multiplyVector,
  subtract,
} from 'wellposed/plugin';
import { create, maxDifference, problemOf, refusal, relativeError } from '../../../test/support.js';

const table = (rows, columns, entry) =>
  Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => entry(i, j)));
const dense = (rows) => matrixFrom(rows.length, rows[0].length, (i, j) => rows[i][j]);
const blur = (rows, columns) => table(rows, columns, (i, j) => Math.exp(-40 * (i / rows - j / columns) ** 2));
const solve = async (A, b, options, lambda, more = {}) => {
  const forward = matrix({ values: A, ...more });
  return (
    await pipeline({
      data: samples({ values: b }),
      forward,
      regularizer: tikhonov(options),
      rule: fixed({ value: lambda }),
    }).run()
  ).solution.values;
};
const stack = (A, L, lambda) => dense([...A, ...L.map((row) => row.map((value) => lambda * value))]);
const stacked = (A, b, L, lambda) =>
  leastSquares(stack(A, L, lambda), Float64Array.of(...b, ...L.map(() => 0)));
const band = (rows, columns, taps, shift = 0) => table(rows, columns, (i, j) => taps[j - i + shift] ?? 0);

describe.each([
  [15, 8],
  [8, 8],
  [5, 8],
])('a %d × %d matrix', (rows, columns) => {
  const A = blur(rows, columns);
  const b = randomVector(rows, createRandom(rows));

  it.each([
    [{}, band(8, 8, [1])],
    [{ derivative: 1 }, band(7, 8, [-1, 1])],
    [{ derivative: 2 }, band(6, 8, [1, -2, 1])],
    [{ derivative: 3 }, band(5, 8, [-1, 3, -3, 1])],
    [{ derivative: 1, ends: 'zero' }, band(9, 8, [-1, 1], 1)],
    [{ derivative: 2, ends: 'zero' }, band(10, 8, [1, -2, 1], 2)],
    [{ weights: 'x*(x > 1)' }, table(8, 8, (i, j) => (i === j && i > 1 ? i : 0))],
    [
      { penalty: [...band(3, 8, [1, 2]), ...band(3, 8, [2, 4]), ...band(2, 8, [0, 0, 0, 0, 0, 1])] },
      undefined,
    ],
  ])('with %j agrees with stacked least squares', async (options, L = options.penalty) => {
    for (const lambda of [1e-3, 1, 30])
      expect(relativeError(await solve(A, b, options, lambda), stacked(A, b, L, lambda))).toBeLessThan(1e-8);
  });

  it('pulls towards a prior', async () => {
    const prior = Float64Array.from({ length: 8 }, (_, node) => node ** 2);
    const step = stacked(A, subtract(b, multiplyVector(dense(A), prior)), band(7, 8, [-1, 1]), 0.5);
    expect(
      maxDifference(subtract(await solve(A, b, { prior, derivative: 1 }, 0.5), prior), step),
    ).toBeLessThan(1e-10);
  });
});

it('penalizes both directions of an image', async () => {
  const [A, b] = [blur(7, 12), randomVector(7, createRandom(1))];
  const L = [...band(8, 12, [-1, 0, 0, 0, 1]), ...band(11, 12, [-1, 1]).filter((_, row) => row % 4 !== 3)];
  expect(
    relativeError(await solve(A, b, { derivative: 1 }, 0.2, { shape: [3, 4] }), stacked(A, b, L, 0.2)),
  ).toBeLessThan(1e-10);
});

it('gives a λ for a derivative that does not depend on the grid', async () => {
  const middle = async (points) => {
    const forward = kernel({ kernel: 'exp(-9*(s - t)^2)', grid: { from: 0, to: 1, points } });
    const { solution } = await pipeline({
      data: synthetic({ truth: 'sin(7*t)' }),
      forward,
      regularizer: tikhonov({ derivative: 1 }),
      rule: fixed({ value: 0.02 }),
    }).run();
    return solution.values[(points - 1) / 4];
  };
  expect((await middle(41)) / (await middle(161))).toBeCloseTo(1, 1);
});

describe('bounds', () => {
  /** The gradient vanishes at free entries, and points out of the box at the others. */
  function expectOptimal(gradient, x, { min, max }, tolerance) {
    x.forEach((value, node) => {
      expect(value >= min && value <= max).toBe(true);
      const violation =
        value === min ? -gradient[node] : value === max ? gradient[node] : Math.abs(gradient[node]);
      expect(violation).toBeLessThan(tolerance);
    });
  }

  it('meet the optimality conditions', async () => {
    const cases = fc.record({
      seed: fc.nat(),
      rows: fc.integer({ min: 2, max: 14 }),
      derivative: fc.integer({ min: 0, max: 1 }),
    });
    await fc.assert(
      fc.asyncProperty(cases, async ({ seed, rows, derivative }) => {
        const [A, b, limits] = [
          blur(rows, 8),
          randomVector(rows, createRandom(seed)),
          { min: -0.1, max: 0.4 },
        ];
        const L = derivative ? band(7, 8, [-1, 1]) : band(8, 8, [1]);
        const x = await solve(A, b, { ...limits, derivative }, 0.05);
        const residual = subtract(
          multiplyVector(stack(A, L, 0.05), x),
          Float64Array.of(...b, ...L.map(() => 0)),
        );
        expectOptimal(multiplyTransposed(stack(A, L, 0.05), residual), x, limits, 1e-10);
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  it('are enforced with no matrix on a large grid', async () => {
    const forward = fractionalSource({ alpha: 0.5, points: 1025 });
    const model = await create(forward);
    const b = model.apply(model.domain.grid.axes[0].values.map((x) => Math.sin(7 * x)));
    const limits = { min: 0, max: 0.8 };
    const { solution } = await pipeline({
      data: samples({ values: b }),
      forward,
      regularizer: tikhonov(limits),
      rule: fixed({ value: 2e-3 }),
    }).run();
    const gradient = model
      .adjoint(subtract(model.apply(solution.values), b))
      .map((value, node) => value + 4e-6 * solution.values[node]);
    expectOptimal(gradient, solution.values, limits, 1e-8);
  });

  it('take part in the choice of λ, alike on each side of the sizes that pick the solver', async () => {
    const truth = (t) => Math.exp(-2 * Math.log(t) ** 2);
    const s = Array.from({ length: 60 }, (_, i) => 0.01 * 1e4 ** (i / 59));
    const noise = randomVector(60, createRandom(1));
    const errors = [];
    for (const points of [100, 101, 701]) {
      const t = Array.from({ length: points }, (_, j) => 0.02 + (8 * j) / (points - 1));
      const A = s.map((at) => t.map((time) => (8 * Math.exp(-at / time)) / (points - 1)));
      const values = multiplyVector(dense(A), Float64Array.from(t, truth)).map(
        (value, i) => value + 1e-5 * noise[i],
      );
      const stages = { data: samples({ values }), forward: matrix({ values: A }), rule: 'gcv' };
      const { status, solution } = await pipeline({ ...stages, regularizer: tikhonov({ min: 0 }) }).run();
      expect(status).toBe('ok');
      errors.push(relativeError(solution.values, t.map(truth)));
    }
    expect(Math.max(...errors)).toBeLessThan(Math.min(0.03, 1.2 * Math.min(...errors)));
  });

  it('leave the degrees of freedom alone while they are not touched', async () => {
    const problem = problemOf(
      await create(matrix({ values: blur(12, 8) })),
      randomVector(12, createRandom(1)),
    );
    const [plain, bounded] = await Promise.all(
      [{}, { min: -1e6 }].map(async (options) => (await create(tikhonov(options)).path(problem)).at(0.3)),
    );
    for (const [name, value] of Object.entries(plain)) expect(bounded[name]).toBeCloseTo(value, 9);
  });

  it('are refused on a complex unknown', async () => {
    expect((await refusal(() => solve([[1]], [1], { min: 0 }, 1, { imag: [[1]] }))).message).toMatch(
      /complex unknown/,
    );
  });
});

it('takes a derivative of more unknowns than a matrix can hold', async () => {
  const forward = fractionalSource({ alpha: 0.5, points: [81, 81] });
  const model = await create(forward);
  const b = model.apply(randomVector(81 * 81, createRandom(1)));
  const stages = {
    data: samples({ values: b, shape: [81, 81], sigma: 1e-6 }),
    forward,
    rule: fixed({ value: 1e-4 }),
  };
  const { status, solution } = await pipeline({ ...stages, regularizer: tikhonov({ derivative: 1 }) }).run();
  const L = derivativeOperator(model.domain, 1, 'free');
  const pull = L.adjoint(L.apply(solution.values)).map((value) => 1e-8 * value);
  expect(status).toBe('ok');
  expect(relativeError(model.adjoint(subtract(b, model.apply(solution.values))), pull)).toBeLessThan(1e-6);
});

it('weights each mode by its frequency in a Hilbert scale', async () => {
  const forward = fractionalSource({ alpha: 1, T: 50, points: 33 });
  const { solution } = await pipeline({
    data: synthetic({ truth: 'sin(2*pi*x)' }),
    noise: gaussian({ level: 0 }),
    forward,
    regularizer: tikhonov({ hilbertScale: 1 }),
    rule: fixed({ value: (2 * Math.PI) ** -3 }),
  }).run();
  expect(solution.values[8]).toBeCloseTo(0.5, 10);
});
