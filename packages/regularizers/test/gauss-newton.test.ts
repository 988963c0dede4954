import { inputError } from '@wellposed/core';
import { defineForward } from '@wellposed/kit';
import { linspace, matrixFrom, multiplyVector, norm, subtract } from '@wellposed/numerics';
import { countingGrid, matrixMap, spaceOn } from '@wellposed/operators';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  fixed,
  gaussian,
  gaussNewton,
  nonlinearDiffusivity,
  pipeline,
  samples,
  synthetic,
  testProblem,
  tikhonov,
} from 'wellposed';
import { z } from 'zod';
import { expectRelative, maxDifference, refusal, relativeError } from '../../../test/support.js';

/** A nonlinear model of so many unknowns and data. */
function mapOf(columns, rows, apply, linearize = undefined) {
  const [domain, range] = [columns, rows].map((size) => spaceOn(countingGrid([size])));
  const create = () => ({ nonlinear: true, domain, range, apply, linearize });
  return defineForward({ id: 'map', summary: 'A map', options: z.object({}), create })();
}

const entrywise = (size, f) => mapOf(size, size, (x) => x.map(f));
const solve = (forward, values, method = {}, value = 0) =>
  pipeline({
    data: samples({ values }),
    forward,
    regularizer: gaussNewton(method),
    rule: fixed({ value }),
  }).run();

const blur = matrixFrom(30, 16, (i, j) => Math.exp(-((i / 2 - j) ** 2) / 4));
const blurredExponential = (x) => multiplyVector(blur, x.map(Math.exp));
const slope = (x) => matrixMap(matrixFrom(30, 16, (i, j) => blur.values[16 * i + j] * Math.exp(x[j])));
const bump = {
  data: synthetic({ truth: '2*sin(pi*x/15)^2' }),
  noise: gaussian({ level: 0.01, seed: 1 }),
  forward: mapOf(16, 30, blurredExponential, slope),
  regularizer: gaussNewton({ derivative: 1 }),
  rule: 'discrepancy',
};

describe.each(['gauss-newton', 'bfgs'])('%s', (optimizer) => {
  it('finds where the gradient of the cost vanishes', async () => {
    const [datum, share] = [
      fc.double({ min: 0.1, max: 20, noNaN: true }),
      fc.double({ min: 0, max: 2, noNaN: true }),
    ];
    const property = fc.asyncProperty(datum, share, share, async (b, lambda, prior) => {
      const { status, solution } = await solve(entrywise(1, Math.exp), [b], { optimizer, prior }, lambda);
      const [x] = solution.values;
      expect(status).toBe('ok');
      const gradient = Math.exp(x) * (Math.exp(x) - b) + lambda ** 2 * (x - prior);
      expect(Math.abs(gradient) / (Math.exp(2 * x) + lambda ** 2)).toBeLessThan(1e-5);
    });
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });

  it("follows Rosenbrock's valley by differences", async () => {
    const valley = mapOf(2, 2, ([x, y]) => Float64Array.of(10 * (y - x * x), x));
    const { status, solution } = await solve(valley, [0, 1], { optimizer, start: [-1.2, 1] });
    expect(status).toBe('ok');
    expect(maxDifference(solution.values, [1, 1])).toBeLessThan(1e-5);
  });

  it('shortens steps that the model refuses, or answers with NaN', async () => {
    const guarded = (x) => {
      if (x <= 0) throw inputError('x must be positive.', { code: 'inadmissible' });
      return Math.log(x);
    };
    for (const f of [guarded, Math.log]) {
      const { solution } = await solve(entrywise(1, f), [-5], { optimizer, start: 1 });
      expectRelative(solution.values[0], Math.exp(-5), 1e-5);
    }
  });

  it('ends as diverged, with its best iterate, where there is no minimum to reach', async () => {
    const walled = entrywise(1, (x) => (x < 1 ? Number.NaN : x));
    const stalled = await solve(walled, [0], { optimizer, start: 3.3 });
    expect(stalled.status).toBe('diverged');
    expectRelative(stalled.solution.values[0], 1, 1e-3);
    const fled = await solve(entrywise(1, Math.exp), [-1], { optimizer });
    expect(fled.status).toBe('diverged');
    expectRelative(fled.residualNorm, 1, 1e-3);
  });

  it('is free of the scale of the data and of the unknown', async () => {
    const run = (k, unit) =>
      pipeline({
        ...bump,
        data: synthetic({ truth: `${unit}*2*sin(pi*x/15)^2` }),
        forward: mapOf(16, 30, (x) => blurredExponential(x.map((v) => v / unit)).map((v) => k * v)),
        regularizer: gaussNewton({ optimizer, derivative: 1, start: unit }),
      }).run();
    const [plain, scaled] = [await run(1, 1), await run(1e-30, 1e12)];
    expect([plain.status, scaled.status]).toEqual(['ok', 'ok']);
    expectRelative(scaled.parameter.value, 1e-42 * plain.parameter.value, 1e-3);
    expectRelative(scaled.accuracy.relativeError, plain.accuracy.relativeError, 1e-3);
  });

  it("gives Tikhonov's solution of a linear problem", async () => {
    const linear = pipeline({
      data: synthetic(),
      forward: testProblem({ name: 'gravity', points: 12 }),
      rule: fixed({ value: 0.1 }),
    });
    const shared = { derivative: 1, prior: 'x' };
    const expected = await linear.with({ regularizer: tikhonov(shared) }).run();
    const { solution } = await linear.with({ regularizer: gaussNewton({ ...shared, optimizer }) }).run();
    expect(relativeError(solution.values, expected.solution.values)).toBeLessThan(1e-5);
  });
});

describe('the path', () => {
  it.each(['discrepancy', 'gcv', 'l-curve', 'quasi-optimality', 'best', 'auto'])(
    'serves the rule %s',
    async (rule) => {
      const { status, accuracy } = await pipeline({ ...bump, rule }).run();
      expect(status).toBe('ok');
      expect(accuracy.relativeError).toBeLessThan(0.15);
    },
  );

  it('meets the discrepancy with few solves, by differences as by the exact Jacobian', async () => {
    const exact = await pipeline(bump).run();
    const differenced = await pipeline({ ...bump, forward: mapOf(16, 30, blurredExponential) }).run();
    expectRelative(exact.residualNorm, exact.details.rule.target, 1e-5);
    expect(exact.details.rule.curve.parameters.length).toBeLessThan(20);
    expect(relativeError(differenced.solution.values, exact.solution.values)).toBeLessThan(1e-5);
  });

  it('says so when the noise is set too low to be met', async () => {
    const noisy = blurredExponential(linspace(0, 1, 16)).map(
      (value, row) => value + 0.3 * Math.sin(row * row),
    );
    const result = await pipeline({
      ...bump,
      noise: undefined,
      data: samples({ values: noisy, sigma: 1e-6 }),
    }).run();
    expect(result.warnings.map(({ code }) => code)).toContain('no-solution');
    expect(result.residualNorm).toBeLessThan(norm(subtract(noisy, blurredExponential(linspace(0, 1, 16)))));
  });

  it('keeps within bounds', async () => {
    const { solution } = await solve(entrywise(3, Math.exp), [0.1, 2, 50], { min: 0, max: 1 });
    expect(maxDifference(solution.values, [0, Math.LN2, 1])).toBeLessThan(1e-7);
  });

  it('reports its cap', async () => {
    expect((await solve(entrywise(1, Math.exp), [1e4], { maxIterations: 1 })).status).toBe('not-converged');
  });

  it('emits iterations, and applies the model no more once it is cancelled', async () => {
    const controller = new AbortController();
    let late = 0;
    const apply = (x) => {
      late += Number(controller.signal.aborted);
      return blurredExponential(x);
    };
    const steps = [];
    const run = pipeline({ ...bump, forward: mapOf(16, 30, apply, slope) })
      .events({ signal: controller.signal })
      .forEach(({ type, iteration }) => {
        if (type === 'iteration' && steps.push(iteration) === 3) controller.abort();
      });
    await expect(run).rejects.toMatchObject({ name: 'AbortError' });
    await new Promise((resume) => setTimeout(resume));
    expect([steps, late]).toEqual([[1, 2, 3], 0]);
  });

  it('can be cancelled within one long solve of an equation, at its first report of progress', async () => {
    const controller = new AbortController();
    const events = [];
    const run = pipeline({
      data: synthetic({ values: ['t*s', 't*s'] }),
      forward: nonlinearDiffusivity({ alpha: 0.5, topFlux: 1, cells: 100 }),
      regularizer: gaussNewton({ start: [1, 1, 1] }),
    })
      .events({ signal: controller.signal })
      .forEach((event) => {
        events.push(event);
        if (event.activity === 'stepping in time') controller.abort();
      });
    await expect(run).rejects.toMatchObject({ name: 'AbortError' });
    expect(events.at(-1)).toMatchObject({ type: 'progress', stage: 'regularizer' });
    expect(events.at(-1).fraction).toBeLessThan(1);
  });
});

const coefficients = nonlinearDiffusivity({ alpha: 0.5, topFlux: 1, cells: 3, timeSteps: 3 });
it.each([
  [entrywise(1, (x) => x ** 0), {}, 'derivative is zero'],
  [entrywise(1, Math.log), { start: -1 }, 'not finite'],
  [coefficients, { start: [0, 0, -1] }, 'must be positive'],
  [coefficients, { start: 1 }, 'a list of 3 numbers'],
  [coefficients, { derivative: 1 }, 'a set of coefficients'],
  [coefficients, { gradientTolerance: 1 }, 'optimizer: bfgs'],
  [coefficients, { optimizer: 'bfgs', min: 0 }, 'takes no bounds'],
  [testProblem({ name: 'gravity', points: 8 }), { start: 1 }, 'would do nothing'],
])('refuses bad input (%#)', async (forward, method, message) => {
  const run = () =>
    pipeline({ data: synthetic({ truth: 1 }), forward, regularizer: gaussNewton(method) }).run();
  expect((await refusal(run)).message).toContain(message);
});
