import { describe, expect, it } from 'vitest';
import { aPriori, discrepancy, fixed, fractionalSource, landweber, pipeline, samples } from 'wellposed';
import { expectRelative, expectWithin, scaledDifference } from '../support.js';
import reference from './fixtures/fractional-source-landweber.json';
import {
  dataOf,
  gainAt,
  interiorSamples,
  rateOf,
  runExample,
  spectrumOf,
  variable,
} from './fractional-source-support.js';

const exactInTime = { alpha: 0.5, ...variable };
const stepped = { ...exactInTime, timeSteps: 100 };
const source = '(x*(1-x))^0.5 * sin(2*pi*x)';
const solve = (regularizer, rule) =>
  pipeline({ data: interiorSamples(reference), forward: fractionalSource(stepped), regularizer, rule }).run();

describe('the source of a time-fractional diffusion, by Landweber iteration', () => {
  it('has the reference gains', async () => {
    expectRelative(await gainAt({ alpha: 0.5 }, 2), 0.3723021618447471, 1e-10);
    expectRelative(await gainAt({ alpha: 0.5 }, 1e4), 9.999435810419273e-5, 1e-10);
    for (const { alpha, T, eigenvalue, sigma } of reference.singularValues) {
      for (const [index, value] of eigenvalue.entries())
        expectRelative(await gainAt({ alpha, T }, value), sigma[index], 1e-10);
    }
  });

  it('has the eigenvalues and gains of the difference scheme', async () => {
    const [exact, l1] = await Promise.all(
      [exactInTime, stepped].map((each) => spectrumOf({ ...each, points: 51 })),
    );
    expectWithin(exact.frequencies[0] ** 2, 14.6151429, 1e-7);
    expectWithin(exact.frequencies[1] ** 2, 52.6688091, 1e-7);
    expectWithin(l1.gains[0], 0.06578036, 1e-8);
    expectWithin(exact.gains[0], 0.06578702, 1e-8);
    for (const [mode, eigenvalue] of reference.eigenvaluesM50.entries()) {
      expectRelative(exact.frequencies[mode] ** 2, eigenvalue, 1e-10);
      expectRelative(exact.gains[mode], reference.sigmaMittagLefflerAlpha05[mode], 1e-10);
      expectRelative(l1.gains[mode], reference.sigmaL1Alpha05[mode], 1e-10);
    }
  });

  it.each([
    ['dataL1', stepped, 1],
    ['dataL1M100N200', stepped, 2],
    ['dataMittagLeffler', exactInTime, 1],
  ])('makes %s', async (name, options, refinement) => {
    const data = (await dataOf({ ...options, points: 51 }, source, refinement)).subarray(1, -1);
    expect(scaledDifference(data, reference[name])).toBeLessThan(1e-9);
    expect(scaledDifference(data, reference.dataConverged)).toBeLessThan(0.003);
  });

  it.each([
    ['the filter', {}],
    ['iterating', { maxIterations: 1000 }],
  ])('gives the solution after 1000 steps by %s', async (_, options) => {
    const { solution } = await solve(landweber({ relaxation: 1, ...options }), fixed({ value: 1000 }));
    expect(scaledDifference(solution.values, reference.solutionL1Relaxation1Steps1000)).toBeLessThan(1e-9);
  });

  it.each([
    [1, 93094, 2],
    [150, 620, 1],
  ])('stops by the discrepancy with the relaxation %d', async (relaxation, steps, slack) => {
    const { parameter, accuracy } = await solve(landweber({ relaxation }), discrepancy({ tau: 1.1 }));
    expectWithin(parameter.value, steps, slack);
    expectWithin(accuracy.relativeError, 0.0358, 0.0002);
  });

  it('stops where the a priori rule says', async () => {
    const { E, p, steps, relativeError } = reference.aPrioriL1;
    const rule = aPriori({ bound: E, smoothness: p, delta: reference.delta });
    const { parameter, accuracy } = await solve(landweber({ relaxation: 1 }), rule);
    expectWithin(parameter.value, steps, 1);
    expectRelative(accuracy.relativeError, relativeError, 1e-6);
  });

  it.each([
    [0.01, 242],
    [0.001, 411],
  ])('stops on the square at the noise level %d', async (level, steps) => {
    const side = [0, Math.PI];
    const options = { alpha: 0.5, domain: [side, side], points: 41, timeSteps: 60, scheme: 'differences' };
    const values = await dataOf(options, 'sin(x)*sin(y) + sin(2*x)*sin(2*y)');
    const { parameter } = await pipeline({
      data: samples({ values, shape: [41, 41], sigma: (level * Math.hypot(...values)) / 41 }),
      forward: fractionalSource(options),
      regularizer: landweber({ relaxation: 1 }),
      rule: discrepancy({ tau: 1.1 }),
    }).run();
    expectWithin(parameter.value, steps, 1);
  });

  it.each([1, 2, 4])('converges at the rate p/(p + 2) for p = %d', async (p) => {
    expectWithin(
      await rateOf({ alpha: 0.5 }, 4095, p + 0.5, landweber({ relaxation: 50 })),
      p / (p + 2),
      0.03,
    );
  });

  it('solves the example', async () => {
    const { status, accuracy } = await runExample('fractional-source-landweber');
    expect(status).toBe('ok');
    expect(accuracy.relativeError).toBeLessThan(0.05);
  });
});
