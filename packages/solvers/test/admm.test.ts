import { add, createRandom, dot, maxAbs, multiplyEach, randomVector, subtract } from '@wellposed/numerics';
import { describe, expect, it } from 'vitest';
import {
  convolution,
  fixed,
  l1,
  matrix,
  pipeline,
  richardsonLucy,
  samples,
  tikhonov,
  totalVariation,
} from 'wellposed';
import { blurred, counts, noisy, PSF, scene } from '../../../test/pictures.js';
import { maxDifference, refusal, relativeError } from '../../../test/support.js';

const list = (length, entry) => Array.from({ length }, (_, index) => entry(index));
const identity = (size) => list(size, (row) => list(size, (column) => Number(row === column)));
const solve = (data, forward, regularizer, value) =>
  pipeline({ data: samples(data), forward, regularizer, rule: fixed({ value }) }).run();

describe('l1', () => {
  const soft = (value) => Math.sign(value) * Math.max(0, Math.abs(value) - 0.5);

  it.each([[[24]], [[4, 6]]])(
    'is soft thresholding within the bounds for the identity on %j',
    async (shape) => {
      const values = randomVector(24, createRandom(1));
      const options = { max: 0.7, ...(shape.length > 1 && { tolerance: 1e-10 }) };
      const { solution } = await solve({ values }, matrix({ values: identity(24), shape }), l1(options), 0.5);
      expect(
        maxDifference(
          solution.values,
          values.map((value) => Math.min(0.7, soft(value))),
        ),
      ).toBeLessThan(1e-8);
    },
  );

  it('finds a few spikes from fewer samples than unknowns, by the default rule', async () => {
    const random = createRandom(2);
    const rows = list(40, () => [...randomVector(100, random)]);
    const truth = list(100, (node) => (node % 23 === 3 ? (-1) ** node : 0));
    const values = rows.map(
      (row) => dot(Float64Array.from(row), Float64Array.from(truth)) + 0.01 * random.normal(),
    );
    const stages = {
      data: samples({ values, sigma: 0.01 }),
      forward: matrix({ values: rows }),
      regularizer: l1(),
    };
    expect(relativeError((await pipeline(stages).run()).solution.values, truth)).toBeLessThan(0.02);
  });
});

describe('the linear steps and passes', () => {
  // The matrix is solved in its SVD or by conjugate gradients with plain passes, and the convolution by transforms.
  it.each([
    [[6, 8], true],
    [[22, 24], false],
    [[8, 8, 8], true],
  ])('agree on a lopsided periodic blur with holes on %j', async (shape, isotropic) => {
    const size = shape.reduce((a, b) => a * b);
    const last = shape.at(-1);
    const shift = (node) => node - (node % last) + ((node + last - 1) % last);
    const rows = list(size, (row) =>
      list(size, (column) => 0.7 * Number(column === row) + 0.3 * Number(column === shift(row))),
    );
    const values = randomVector(size, createRandom(3)).map((value, node) =>
      node % 7 === 2 ? Number.NaN : value,
    );
    const method = totalVariation({ min: -0.2, isotropic, tolerance: 5e-4 });
    const model = { psf: [0, 0.7, 0.3], periodic: true };
    const psf = shape.length === 2 ? [model.psf] : undefined;
    const forward = psf
      ? convolution({ ...model, psf })
      : convolution({
          periodic: true,
          psf: '(abs(x) + abs(y) < 0.5)*(0.7*(abs(z) < 0.5) + 0.3*(abs(z - 1) < 0.5))',
          quadrature: 'sum',
        });
    const fast = await solve({ values, shape, sigma: 1 }, forward, method, 0.1);
    const plain = await solve({ values, sigma: 1 }, matrix({ values: rows, shape }), method, 0.1);
    expect([fast.status, plain.status]).toEqual(['ok', 'ok']);
    // A value that only holes see is not unique, so the minimum is compared and not the minimizer.
    const objective = ({ residualNorm, details }) =>
      residualNorm ** 2 / 2 + 0.1 * details.regularizer.variation;
    expect(objective(fast) / objective(plain)).toBeCloseTo(1, 3);
  });

  it('settle the border of a crop, which no sample sees, in a few hundred steps', async () => {
    const values = noisy(blurred(scene('edges', 48)), 0.005);
    const data = { values, shape: [48, 48], sigma: 0.005 };
    const { status, details } = await solve(
      data,
      convolution({ psf: PSF }),
      totalVariation({ min: 0 }),
      1e-4,
    );
    expect(status).toBe('ok');
    expect(details.regularizer.iterations).toBeLessThan(400);
  });

  it('fit data with ten digits to those digits, which steps in single precision could not', async () => {
    const { values: truth } = scene('edges', 32);
    const forward = convolution({ psf: [[0.1, 0.8, 0.1]], periodic: true });
    const at = (node, lag) => truth[node - (node % 32) + ((node + lag + 32) % 32)];
    const values = truth.map((value, node) =>
      node === 40 ? Number.NaN : 0.8 * value + 0.1 * (at(node, 1) + at(node, -1)),
    );
    const data = { values, shape: [32, 32], sigma: 1e-10 };
    const { status, residualNorm } = await solve(data, forward, totalVariation(), 1e-11);
    expect(status).toBe('ok');
    expect(residualNorm).toBeLessThan(32e-10);
  });

  it('shrink each component by itself when the variation is not isotropic', async () => {
    const forward = matrix({ values: identity(4), shape: [2, 2] });
    const { solution } = await solve(
      { values: [1, 0, 0, 0] },
      forward,
      totalVariation({ isotropic: false, tolerance: 1e-9 }),
      0.1,
    );
    expect(maxDifference(solution.values, [0.8, 0.2 / 3, 0.2 / 3, 0.2 / 3])).toBeLessThan(1e-7);
  });
});

describe('counts', () => {
  const values = Float64Array.from(list(40, (node) => (node * 7) % 11));
  const data = { values, likelihood: 'poisson' };
  const forward = matrix({ values: identity(40) });

  it('have their exact misfit under l1, which scales them all by one factor', async () => {
    const { solution } = await solve(data, forward, l1({ min: 0, tolerance: 1e-8 }), 1);
    const factor = solution.values[1] / values[1];
    expect(factor).toBeLessThan(0.95);
    expect(
      maxDifference(
        solution.values,
        values.map((count) => factor * count),
      ),
    ).toBeLessThan(1e-5);
  });

  it('have it under tikhonov, where σ²(b − x) = λ²x²', async () => {
    const { solution, noise } = await solve(data, forward, tikhonov(), 0.5);
    const x = solution.values;
    expect(
      maxAbs(
        subtract(
          values,
          add(
            x,
            multiplyEach(x, x).map((square) => (0.25 * square) / noise.sigma ** 2),
          ),
        ),
      ),
    ).toBeLessThan(1e-4);
  });
});

describe('richardson-lucy', () => {
  it('takes the steps of its formula', async () => {
    const rows = [
      [2, 1],
      [1, 3],
      [1, 1],
    ];
    const values = [4, 9, 2];
    let x = [15 / 9, 15 / 9];
    for (let step = 0; step < 3; step++) {
      const ratios = rows.map(([a, b], row) => values[row] / (a * x[0] + b * x[1]));
      x = x.map(
        (value, column) =>
          (value * rows.reduce((sum, row, at) => sum + row[column] * ratios[at], 0)) / [4, 5][column],
      );
    }
    const { solution } = await solve({ values }, matrix({ values: rows }), richardsonLucy(), 3);
    expect(maxDifference(solution.values, x)).toBeLessThan(1e-12);
  });

  it('sharpens a crop of a star field, and stops by itself', async () => {
    const truth = scene('stars', 32);
    const values = counts(blurred(truth));
    const { solution, status } = await pipeline({
      data: samples({ values, shape: [32, 32] }),
      forward: convolution({ psf: PSF }),
      regularizer: richardsonLucy({ maxIterations: 100 }),
    }).run();
    expect(status).toBe('ok');
    expect(relativeError(solution.values, truth.values)).toBeLessThan(
      0.5 * relativeError(values, truth.values),
    );
  });

  it('refuses an operator with negative entries', async () => {
    const run = () =>
      solve(
        { values: [1, 2] },
        matrix({
          values: [
            [1, -2],
            [0, 1],
          ],
        }),
        richardsonLucy(),
        1,
      );
    expect((await refusal(run)).message).toMatch(/positive unknown to positive data/);
  });

  it('refuses a covariance', async () => {
    const rows = [
      [2, 1],
      [1, 2],
    ];
    const run = () =>
      solve({ values: [3, 4], covariance: rows }, matrix({ values: rows }), richardsonLucy(), 1);
    expect((await refusal(run)).place).toBe('data.covariance');
  });
});
