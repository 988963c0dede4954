import { describe, expect, it } from 'vitest';
import { aPriori, discrepancy, fixed, fractionalSource, landweber, pipeline, samples } from 'wellposed';
import { create, expectRelative, expectWithin, refusal, scaledDifference } from '../support.js';
import reference from './fixtures/fractional-wave-source.json';
import { dataOf, interiorSamples, rateOf, runExample, spectrumOf } from './fractional-source-support.js';

const atRest = { alpha: 1.7, power: 0.8, domain: [0, 1] };
const options = { ...atRest, initialValue: '(x*(1-x))^4.3', initialVelocity: '(x*(1-x))^5.3' };
const fractional = (order, more = {}) => landweber({ variant: 'fractional', order, relaxation: 6, ...more });
// The paper measures the residual in the modes that it keeps.
const rule = discrepancy({ tau: 1.1, unreachable: 'ignore' });
const solve = (regularizer, chooser, model = options) =>
  pipeline({
    data: interiorSamples(reference),
    forward: fractionalSource(model),
    regularizer,
    rule: chooser,
  }).run();

describe('the source of a time-space fractional wave, by fractional Landweber iteration', () => {
  it('has the reference factors for the source and the initial data', async () => {
    const { gains } = await spectrumOf(atRest);
    expectRelative(gains[0], 0.24423664750892413, 1e-9);
    expectRelative(gains[5], 0.009254304731537813, 1e-9);
    for (const { alpha, beta, T, n, ...factors } of reference.symbols) {
      const base = { alpha, T, power: beta / 2 };
      const spectrum = await spectrumOf(base);
      const everyMode = spectrum.input.synthesize(spectrum.gains.map(() => 1));
      const leftOf = async (name) =>
        spectrum.output.analyze((await create(fractionalSource({ ...base, [name]: everyMode }))).offset);
      const ours = {
        sigma: spectrum.gains,
        initialValueFactor: await leftOf('initialValue'),
        initialVelocityFactor: await leftOf('initialVelocity'),
      };
      for (const [name, values] of Object.entries(ours)) {
        for (const [index, expected] of factors[name].entries())
          expectWithin(values[n[index] - 1], expected, Math.max(1e-9 * Math.abs(expected), 1e-14));
      }
    }
  });

  it('gives what the initial data leave', async () => {
    const data = await dataOf({ ...options, points: 41 }, 0);
    expect(scaledDifference(data.subarray(1, -1), reference.initialDataPart)).toBeLessThan(1e-9);
  });

  it.each(reference.runs)('solves with the order $gamma', async (run) => {
    const method = fractional(run.gamma, { modes: 15 });
    const { solution } = await solve(method, fixed({ value: 1000 }));
    expect(scaledDifference(solution.values, run.solutionAt1000Steps)).toBeLessThan(1e-8);
    const { parameter, accuracy } = await solve(method, rule);
    expectWithin(parameter.value, run.discrepancySteps, 1);
    expectWithin(accuracy.relativeError, run.relativeErrorAtDiscrepancy, 0.00005);
  });

  it('is less accurate when the initial data are left out', async () => {
    const { accuracy } = await solve(fractional(0.6, { modes: 15 }), rule, atRest);
    expectWithin(accuracy.relativeError, 0.0114, 0.00005);
  });

  it("stops a priori, with twice the paper's smoothness", async () => {
    const { p, gamma, E, steps, relativeError } = reference.aPriori;
    const prior = aPriori({ bound: E, smoothness: 2 * p, delta: reference.delta });
    const { parameter, accuracy } = await solve(fractional(gamma, { modes: 15 }), prior);
    expectWithin(parameter.value, steps, 1);
    expectRelative(accuracy.relativeError, relativeError, 1e-6);
  });

  it('solves on the square', async () => {
    const bump = ({ x, y }) => (x * (1 - x) * y * (1 - y)) ** 2.3;
    const source = ({ x, y }) => Math.sin(3 * Math.PI * x) * Math.sin(3 * Math.PI * y) + bump({ x, y });
    const square = { alpha: 1.3, power: 0.6, points: [41, 41], initialValue: bump, initialVelocity: bump };
    const values = await dataOf(square, source);
    const middle = reference.dataAlongYHalf.map((_, node) => values[41 * (node + 1) + 20]);
    expect(scaledDifference(middle, reference.dataAlongYHalf)).toBeLessThan(1e-9);
    const truth = values.map((_, node) => source({ x: Math.floor(node / 41) / 40, y: (node % 41) / 40 }));
    const { parameter, accuracy } = await pipeline({
      data: samples({ values, truth, shape: [41, 41], sigma: (0.01 * Math.hypot(...values)) / 41 }),
      forward: fractionalSource(square),
      regularizer: fractional(0.6, { modes: [10, 10] }),
      rule,
    }).run();
    expectWithin(parameter.value, 325, 1);
    expectWithin(accuracy.relativeError, 0.01097, 0.0001);
  });

  it('refuses a step that diverges, and an order below one half', async () => {
    const model = { ...atRest, alpha: 1.1 };
    expectWithin(Math.max(...(await spectrumOf(model)).gains), 0.1641883693, 1e-10);
    const tooLong = await refusal(() => solve(fractional(0.6, { relaxation: 80 }), rule, model));
    expect(tooLong.message).toMatch(/relaxation.*74\.19/);
    expect((await refusal(() => solve(fractional(0.4), rule, model))).message).toMatch(/order.*0\.5/);
    const { accuracy } = await solve(fractional(0.6, { relaxation: 70, modes: 15 }), rule, model);
    expect(accuracy.relativeError).toBeLessThan(1);
  });

  it.each([1.5, 2, 3])('converges at the rate p/(p + 1) for p = %d', async (p) => {
    expectWithin(
      await rateOf({ alpha: 1.5, power: 0.8 }, 20_479, 1.6 * p + 0.5, fractional(0.6)),
      p / (p + 1),
      0.03,
    );
  });

  it('solves the example', async () => {
    const { status, accuracy } = await runExample('fractional-wave-source');
    expect(status).toBe('ok');
    expect(accuracy.relativeError).toBeLessThan(0.02);
  });
});
