import { readFileSync } from 'node:fs';
import { createRandom, randomVector } from '@wellposed/numerics';
import { countingGrid, spaceOn } from '@wellposed/operators';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  best,
  cauchyBox,
  convolution,
  fixed,
  fractionalSource,
  gaussian,
  kernel,
  matrix,
  pipeline,
  samples,
  synthetic,
  tikhonov,
  totalVariation,
} from 'wellposed';
import {
  create,
  draws,
  expectRelative,
  maxDifference,
  medianError,
  problemOf,
  refusal,
  relativeError,
  scaledDifference,
  warningCodes,
} from '../../../test/support.js';

const references = JSON.parse(
  readFileSync(new URL('fixtures/total-variation.json', import.meta.url), 'utf8'),
);
const list = (length, entry) => Array.from({ length }, (_, index) => entry(index));
const identity = (size) => list(size, (row) => list(size, (column) => Number(row === column)));
const times = (rows, x) => rows.map((row) => row.reduce((sum, entry, column) => sum + entry * x[column], 0));
const box = (name) => `max(0, sign(0.21 - abs(${name} - 0.45)))`;
const untold = (seed) => gaussian({ level: 0.01, seed, reveal: 'nothing' });

function blur({ shape, width }) {
  const points = shape.reduce(
    (heads, count) => heads.flatMap((head) => list(count, (index) => [...head, index])),
    [[]],
  );
  return points.map((a) =>
    points.map((b) => Math.exp(-a.reduce((sum, at, axis) => sum + (at - b[axis]) ** 2, 0) / width)),
  );
}

function solve(values, data, lambda, options = {}, shape = undefined) {
  const rule = lambda === undefined ? 'auto' : fixed({ value: lambda });
  return pipeline({
    data: samples({ values: data }),
    forward: matrix({ values, shape }),
    regularizer: totalVariation(options),
    rule,
  }).run();
}

async function pathFor(model, data, options = {}) {
  return (await create(totalVariation(options))).path(problemOf(model, data));
}

describe('total variation in closed form', () => {
  const step = list(10, (index) => Number(index >= 4));
  const shrunk = (lambda) => step.map((high) => (high ? 1 - lambda / 6 : lambda / 4));

  it('moves each side of a step by λ over its length, until they meet', async () => {
    const result = await solve(identity(10), step, 0.6);
    expect(maxDifference(result.solution.values, shrunk(0.6))).toBeLessThan(1e-13);
    expect(result.details.regularizer.pieces).toBe(2);
    expect(
      maxDifference((await solve(identity(10), step, 2.41)).solution.values, Array(10).fill(0.6)),
    ).toBeLessThan(1e-13);
  });

  it('does the same to every row of an image, with the modes or by conjugate gradients', async () => {
    const model = await create(matrix({ values: identity(30), shape: [3, 10] }));
    const wide = spaceOn(countingGrid([41, 10]));
    const copy = (values) => values.slice();
    for (const own of [model, { domain: wide, range: wide, apply: copy, adjoint: copy }]) {
      const [rows] = own.domain.grid.shape;
      const path = await pathFor(own, list(rows, () => step).flat(), { tolerance: 1e-9 });
      const { unknown } = await path.solve(0.6);
      expect(maxDifference(unknown, list(rows, () => shrunk(0.6)).flat())).toBeLessThan(1e-7);
    }
  });

  it('shrinks a complex jump along its own direction', async () => {
    const plain = await create(matrix({ values: identity(10) }));
    const space = { ...plain.domain, complex: true };
    const copy = (values) => values.slice();
    const turned = (values) => [0.6, 0.8].flatMap((part) => values.map((value) => part * value));
    const path = await pathFor({ domain: space, range: space, apply: copy, adjoint: copy }, turned(step), {
      tolerance: 1e-9,
    });
    expect(maxDifference((await path.solve(0.6)).unknown, turned(shrunk(0.6)))).toBeLessThan(1e-7);
  });

  it('gives one λ the same meaning on every mesh', async () => {
    const variations = [];
    for (const points of [51, 201]) {
      const result = await pipeline({
        data: synthetic({ truth: box('t') }),
        forward: kernel({ kernel: 'exp(-50*(s-t)^2)', grid: { from: 0, to: 1, points } }),
        regularizer: totalVariation(),
        rule: fixed({ value: 1e-3 }),
      }).run();
      variations.push(result.details.regularizer.variation / points);
    }
    expect(variations[0]).toBeLessThan(1.8);
    expectRelative(variations[0], variations[1], 0.05);
  });
});

describe('total variation as a minimum', () => {
  it.each(references)('agrees with scipy on $shape within $limits', async (reference) => {
    const { shape, data, lambda, limits, solution } = reference;
    const options = shape.length > 1 ? { ...limits, tolerance: 1e-7, maxIterations: 20000 } : limits;
    const result = await solve(blur(reference), data, lambda, options, shape);
    expect(result.status).toBe('ok');
    expect(maxDifference(result.solution.values, solution)).toBeLessThan(1e-4);
    const usual = await solve(blur(reference), data, lambda, limits, shape);
    expect(relativeError(usual.solution.values, solution)).toBeLessThan(0.01);
  });

  // The running sum s of Aᵀ(Ax − b) must end at 0, stay within λ, and be λ·sign(jump) at each jump.
  function expectOptimal(rows, data, lambda, x, tolerance) {
    const residual = times(rows, x).map((value, row) => value - data[row]);
    let sum = 0;
    x.forEach((value, column) => {
      sum += rows.reduce((total, row, index) => total + row[column] * residual[index], 0) / lambda;
      const sign = Math.sign((x[column + 1] ?? value) - value);
      const isFlat = sign === 0 && column + 1 < x.length;
      expect(isFlat ? Math.abs(sum) - 1 : Math.abs(sum - sign)).toBeLessThan(tolerance);
    });
  }

  it('meets the optimality conditions for tall and wide matrices', async () => {
    const size = fc.integer({ min: 2, max: 14 });
    const property = fc.asyncProperty(
      size,
      size,
      fc.nat(),
      fc.integer({ min: -5, max: 1 }),
      async (m, n, seed, power) => {
        const random = createRandom(seed);
        const [data, rows] = [[...randomVector(m, random)], list(m, () => [...randomVector(n, random)])];
        const result = await solve(rows, data, 10 ** power);
        expect(result.status).toBe('ok');
        expectOptimal(rows, data, 10 ** power, result.solution.values, 1e-6);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it('meets them for a numerically singular blur and a tiny λ', async () => {
    const rows = blur({ shape: [80], width: 200 });
    const noise = randomVector(80, createRandom(1));
    const data = times(
      rows,
      list(80, (index) => Number(index > 20 && index < 50)),
    ).map((value, row) => value + 1e-6 * noise[row]);
    expectOptimal(rows, data, 1e-7, (await solve(rows, data, 1e-7)).solution.values, 1e-3);
  });

  it('has degrees of freedom near the divergence of the fit on an image', async () => {
    const model = await create(convolution({ psf: [[1]], points: [24, 24], periodic: true }));
    const data = randomVector(576, createRandom(1));
    const fit = async (values) => (await pathFor(model, values, { tolerance: 1e-4 })).solve(0.02);
    const { unknown, degreesOfFreedom } = await fit(data);
    // For white noise of unit size, Stein's lemma makes the divergence the mean of ⟨fit, data⟩.
    expectRelative(
      degreesOfFreedom,
      unknown.reduce((sum, value, index) => sum + value * data[index], 0),
      0.2,
    );
  });

  it.each([references[0], references[2]])(
    'only scales with the data and the operator on $shape',
    async (reference) => {
      const run = (operator, factor) =>
        solve(
          blur(reference).map((row) => row.map((entry) => operator * entry)),
          reference.data.map((value) => factor * value),
          undefined,
          {},
          reference.shape,
        );
      const plain = await run(1, 1);
      for (const [operator, factor] of [
        [1e12, 1],
        [1e-12, 1],
        [1, 1e12],
        [1, 1e-12],
      ]) {
        const { values } = (await run(operator, factor)).solution;
        expect(
          scaledDifference(
            values.map((value) => (value * operator) / factor),
            plain.solution.values,
          ),
        ).toBeLessThan(1e-6);
      }
    },
  );
});

describe('total variation on a padded model', () => {
  async function solveWithPadding(data, padding, lambda, shape, options) {
    const problem = problemOf(await create(matrix({ values: identity(data.length), shape })), data);
    const linear = await problem.linear();
    const padded = { ...linear, system: { ...linear.system, padding: () => Uint8Array.from(padding) } };
    const method = await create(totalVariation({ min: 0, max: 1, ...options }));
    return (await (await method.path({ ...problem, linear: async () => padded })).solve(lambda)).unknown;
  }

  it.each([
    [0.2, [-1.9, -1.9, 0, 0, 1, 2.8]],
    [3, [-0.5, -0.5, 0, 0, 1, 1]],
  ])('leaves the padding free of the bounds at λ = %d', async (lambda, expected) => {
    const solved = await solveWithPadding([-2, -2, -1, -1, 2, 3], [1, 1, 0, 0, 0, 1], lambda);
    expect(maxDifference(solved, expected)).toBeLessThan(1e-12);
  });

  it('gives the same answer on a line, exactly, and on two equal rows, by iteration', async () => {
    const property = fc.asyncProperty(fc.nat(), fc.constantFrom(0.05, 0.5, 3), async (seed, lambda) => {
      const data = [...randomVector(10, createRandom(seed))].map((value) => 2 * value);
      const padding = list(10, (node) => Number(node < 3 || node > 7));
      const line = await solveWithPadding(data, padding, lambda);
      const effort = { tolerance: 1e-8, maxIterations: 20000 };
      const rows = await solveWithPadding(
        [...data, ...data],
        [...padding, ...padding],
        lambda,
        [2, 10],
        effort,
      );
      expect(maxDifference(rows, [...line, ...line])).toBeLessThan(1e-5);
    });
    await fc.assert(property, { seed: 1, numRuns: 12 });
  });

  it('changes nothing by a bound that only the padding passes', async () => {
    const run = (limits) =>
      pipeline({
        data: synthetic({ truth: '0.1 + x' }),
        forward: convolution({ psf: 'exp(-r^2/0.002)', normalize: true, points: 33 }),
        regularizer: totalVariation(limits),
        rule: fixed({ value: 1e-7 }),
      }).run();
    const [free, bounded] = [await run({}), await run({ min: 0.05 })];
    expect(maxDifference(bounded.solution.values, free.solution.values)).toBeLessThan(1e-8);
    expectRelative(bounded.residualNorm, free.residualNorm, 1e-6);
  });
});

describe('total variation with the default rule and no noise level', () => {
  it.each([
    [
      'a line',
      5,
      convolution({ psf: 'exp(-r^2/0.002)', normalize: true, periodic: true, points: 96 }),
      box('x'),
    ],
    [
      'an image',
      2,
      convolution({ psf: 'exp(-r^2/0.005)', normalize: true, periodic: true, points: [32, 32] }),
      `${box('x')}*${box('y')}`,
    ],
  ])('beats the best Tikhonov parameter on a box in %s', async (_, count, forward, truth) => {
    const errorOf = async (regularizer, rule) =>
      medianError(
        await draws(count, (seed) =>
          pipeline({ data: synthetic({ truth }), noise: untold(seed), forward, regularizer, rule }),
        ),
      );
    expect(await errorOf(totalVariation(), 'auto')).toBeLessThan(0.8 * (await errorOf(tikhonov(), best())));
  });

  it('removes most of the noise from many small steps beside a large one', async () => {
    const truth = list(200, (index) => 30 * Number(index >= 100) + (Math.floor(index / 20) % 2));
    const noise = randomVector(200, createRandom(1));
    const result = await solve(
      identity(200),
      truth.map((value, index) => value + 0.1 * noise[index]),
    );
    const errors = result.solution.values.map((value, index) => value - truth[index]);
    expect(Math.hypot(...errors) / Math.sqrt(200)).toBeLessThan(0.07);
  });
});

describe('total variation in trouble', () => {
  it.each([references[0], references[2]])('says when it has not converged on $shape', async (reference) => {
    const result = await solve(
      blur(reference),
      reference.data,
      reference.lambda * 1e-3,
      { maxIterations: 1 },
      reference.shape,
    );
    expect(result.status).toBe('not-converged');
  });

  it.each([[[4]], [[2, 2]]])('gives zero for zero data or a zero operator on %j', async (shape) => {
    for (const [rows, data] of [
      [identity(4), [0, 0, 0, 0]],
      [list(4, () => [0, 0, 0, 0]), [1, 2, 3, 4]],
    ]) {
      expect(
        maxDifference((await solve(rows, data, undefined, {}, shape)).solution.values, [0, 0, 0, 0]),
      ).toBe(0);
    }
  });

  it('warns when the data cannot see the mean', async () => {
    const result = await solve(
      [
        [-1, 1, 0],
        [0, -1, 1],
      ],
      [0, 3.5],
      0.5,
    );
    expect(warningCodes(result)).toContain('level-undetermined');
    expect(maxDifference(result.solution.values, [-1, -1, 2])).toBeLessThan(1e-4);
  });

  it('keeps the level sane, and warns, under a wavelet that sums to nearly zero', async () => {
    const psf = list(39, (tap) => (Math.PI * (tap - 19)) / 12).map(
      (lag) => (1 - 2 * lag ** 2) * Math.exp(-(lag ** 2)),
    );
    const result = await pipeline({
      data: synthetic({ truth: box('x') }),
      noise: untold(1),
      forward: convolution({ psf, points: 101 }),
      regularizer: totalVariation(),
    }).run();
    expect(warningCodes(result)).toContain('level-undetermined');
    expect(Math.max(...result.solution.values.map(Math.abs))).toBeLessThan(2);
  });

  it('refuses coefficients and λ = 0, and flags a tolerance that does nothing', async () => {
    const forward = cauchyBox({ depth: 0.2, points: 9 });
    const refused = await refusal(() =>
      pipeline({ data: synthetic({ truth: 'x' }), forward, regularizer: totalVariation() }).run(),
    );
    expect(refused.message).toMatch(/coefficients/);
    expect((await refusal(() => solve(identity(2), [0, 1], 0))).message).toMatch(/above 0/);
    expect(warningCodes(await solve(identity(2), [0, 1], 0.1, { tolerance: 1e-6 }))).toContain(
      'option-unused',
    );
  });

  it('can be cancelled while it iterates', async () => {
    const controller = new AbortController();
    const run = pipeline({
      data: synthetic({ truth: `${box('x')}*${box('y')}` }),
      noise: untold(1),
      forward: fractionalSource({ alpha: 0.5, points: [17, 17] }),
      regularizer: totalVariation(),
    });
    const events = run.events({ signal: controller.signal });
    const seen = [];
    const watch = async () => {
      for await (const { type } of events) {
        seen.push(type);
        if (type === 'iteration') controller.abort();
      }
    };
    await expect(watch()).rejects.toThrow(/abort|cancel/i);
    expect(seen).toContain('iteration');
    expect(seen).not.toContain('result');
  });
});
