import { describe, expect, it } from 'vitest';
import {
  aPriori,
  discrepancy,
  fixed,
  fractionalSource,
  multiplicative,
  pipeline,
  quasiBoundary,
  synthetic,
  tikhonov,
} from 'wellposed';
import { draws, expectRelative, expectWithin, medianError, scaledDifference } from '../support.js';
import reference from './fixtures/fractional-source-generalized-tikhonov.json';
import {
  dataOf,
  gainAt,
  interiorSamples,
  rateOf,
  runExample,
  variable,
} from './fractional-source-support.js';

const decaying = { alpha: 0.6, q: 'exp(-t)' };
const options = { ...decaying, ...variable };
const source = '(x*(1-x))^0.6 * sin(5*pi*x)';

/** The two methods of order p. The paper's μ is their parameter to the given power. */
const methods = {
  GEN: { of: (p) => tikhonov({ hilbertScale: p }), power: 2 },
  REV: { of: (p) => quasiBoundary({ variant: 'revised', power: p + 1 }), power: 1 },
};
const solve = (regularizer, rule) =>
  pipeline({ data: interiorSamples(reference), forward: fractionalSource(options), regularizer, rule }).run();

describe('the source of a time-fractional diffusion, by generalized Tikhonov methods', () => {
  it('has the reference gains', async () => {
    expectRelative(await gainAt(decaying, Math.PI ** 2), 0.03817079179215, 1e-10);
    expectRelative(await gainAt(decaying, 1e4), 3.678921183952e-5, 1e-10);
    for (const { alpha, T, eigenvalue, Q } of reference.singularValues) {
      for (const [index, value] of eigenvalue.entries())
        expectRelative(await gainAt({ ...decaying, alpha, T }, value), Q[index], 1e-8);
    }
    expectRelative(await gainAt({ alpha: 0.5, q: '1 + 0*t' }, 2), 0.3723021618447471, 1e-10);
  });

  it.each([
    ['dataExactInTime', undefined, 1e-6],
    ['dataL1', 100, 1e-9],
  ])('makes %s', async (name, timeSteps, tolerance) => {
    const data = await dataOf({ ...options, points: 51, timeSteps }, source);
    expect(scaledDifference(data.subarray(1, -1), reference[name])).toBeLessThan(tolerance);
  });

  describe.each(reference.runs)('$method of order $p', (run) => {
    const { of, power } = methods[run.method];

    it('gives the solution at a fixed μ', async () => {
      const { solution } = await solve(of(run.p), fixed({ value: run.fixedMu ** (1 / power) }));
      expect(scaledDifference(solution.values, run.solutionAtFixedMu)).toBeLessThan(1e-5);
    });

    it('finds μ by the discrepancy, and a priori', async () => {
      const { parameter, accuracy } = await solve(of(run.p), discrepancy({ tau: 1.1 }));
      expectRelative(parameter.value ** power, run.discrepancyMu, 1e-3);
      expectWithin(accuracy.relativeError, run.relativeErrorAtDiscrepancyMu, 0.0002);
      const prior = await solve(
        of(run.p),
        aPriori({ bound: run.E, smoothness: run.p, delta: reference.delta }),
      );
      expectRelative(prior.parameter.value ** power, run.aPrioriMu, 1e-9);
    });

    it('says so when the discrepancy equation has no root', async () => {
      const { status, warnings } = await solve(of(run.p), discrepancy({ tau: 200 }));
      expect(status).toBe('no-solution');
      expect(warnings[0].message).toContain('no root');
    });
  });

  it.each([
    ['GEN', 1, 0.0326],
    ['GEN', 2, 0.0416],
    ['REV', 1, 0.0288],
    ['REV', 2, 0.0326],
  ])('has errors that rise with the noise, for %s of order %d', async (method, p, expected) => {
    const errorAt = async (amplitude, count = 5) =>
      medianError(
        await draws(count, (seed) =>
          pipeline({
            data: synthetic({ values: [[0, ...reference.dataL1, 0]], truth: source }),
            noise: multiplicative({ amplitude, seed }),
            forward: fractionalSource({ ...options, points: 51 }),
            regularizer: methods[method].of(p),
            // The paper's δ is the amplitude times ‖g‖, which is √3 times the norm of the noise.
            rule: discrepancy({ tau: 1.1 * Math.sqrt(3) }),
          }),
        ),
      );
    const [low, middle, high] = [await errorAt(0.0005), await errorAt(0.008, 20), await errorAt(0.064)];
    expectRelative(middle, expected, 0.25);
    expect(low).toBeLessThan(middle);
    expect(middle).toBeLessThan(high);
  });

  it.each(['GEN', 'REV'].flatMap((method) => [1, 2, 4].map((p) => [method, p])))(
    'converges at the rate p/(p + 2) for %s with p = %d',
    async (method, p) => {
      expectWithin(await rateOf(decaying, 4095, p + 0.5, methods[method].of(p)), p / (p + 2), 0.03);
    },
  );

  it('solves the example', async () => {
    const { status, accuracy } = await runExample('fractional-source-generalized-tikhonov');
    expect(status).toBe('ok');
    expect(accuracy.relativeError).toBeLessThan(0.04);
  });
});
