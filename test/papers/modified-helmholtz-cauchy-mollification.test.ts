import { expect, test } from 'vitest';
import { aPriori, discrepancy, fixed, mollifier, pipeline } from 'wellposed';
import { KERNELS } from '../../packages/regularizers/src/mollifier.js';
import { singleWave, typicalError } from '../../reproduce/slab-cases.js';
import { expectRelative, expectWithin, fittedRate, maxDifference, warningCodes } from '../support.js';
import { expectSlabExample, expectSymbols, nodes, solveStored } from './cauchy-slab-support.js';
import reference from './fixtures/modified-helmholtz-cauchy-mollification.json';

const { case_1d: line } = reference;
const kernels = ['gaussian', 'dirichlet', 'poussin'];
const data = {
  axes: { y: nodes(-10, 20, 128) },
  values: [line.f_noisy, line.g_noisy],
  sigma: line.delta / Math.sqrt(20),
};
const solve = (kernel, rule) => solveStored(data, { k2: -4, depth: 0.5 }, mollifier({ kernel }), rule);
const aPosteriori = (tau, measure) =>
  discrepancy({ variant: 'shifted-logarithmic', tau, scale: 10, measure });

function aPrioriError(example, epsilon, kernel, count) {
  const { problem, bound } = singleWave(example, epsilon);
  return typicalError(problem, { regularizer: mollifier({ kernel }), rule: aPriori({ bound }) }, count);
}

test('the symbols, the kernels and the a priori width match the reference', async () => {
  for (const row of reference.symbols) expectSymbols(row.xi ** 2 + row.k ** 2, row.x, row, 1e-10);
  for (const kernel of kernels) {
    for (const [index, expected] of reference.kernels[kernel].entries()) {
      expectWithin(KERNELS[kernel].transform(reference.kernels.mu_xi[index]), expected, 1e-10 * expected);
    }
    for (const { E, delta, mu } of reference.a_priori) {
      expectRelative((await solve(kernel, aPriori({ bound: E, delta }))).parameter.value, mu, 1e-10);
    }
  }
});

test('without noise, only the Gaussian kernel leaves an error in example 1', async () => {
  const error = (kernel) =>
    typicalError(
      singleWave(1, 0).problem,
      { regularizer: mollifier({ kernel }), rule: fixed({ value: 0.5 }) },
      1,
    );
  expectWithin(await error('gaussian'), 1 - Math.exp(-1 / 32), 1e-8);
  expect(await error('dirichlet')).toBeLessThan(1e-12);
  expect(await error('poussin')).toBeLessThan(1e-12);
});

test.each(kernels)('the %s kernel reproduces the stored solution and widths', async (kernel) => {
  const { solution } = await solve(kernel, fixed({ value: 0.3 }));
  expect(maxDifference(solution.values, line.solution_mu_0p3[kernel])).toBeLessThan(1e-9);
  const { parameter, details } = await solve(kernel, aPosteriori(line.tau1, 20));
  for (const [channel, mu] of parameter.value.entries()) {
    expectRelative(mu, line.discrepancy_mu_f_and_g[kernel][channel], 1e-6);
    const { parameters, values, target } = details.rule.channels[channel].curve;
    expectRelative(target * Math.sqrt(20 / 128), line.target, 1e-12);
    expect(values[parameters.indexOf(mu)]).toBeLessThanOrEqual(target);
  }
});

test('example 1 has its a priori errors', async () => {
  expectWithin(await aPrioriError(1, 1e-3, 'gaussian', 3), 0.0407, 0.002);
  expectWithin(await aPrioriError(1, 1e-3, 'dirichlet', 3), 0.002, 0.0002);
});

test('the Gaussian error falls like 1/ln(E/δ)', async () => {
  const epsilons = [1e-4, 1e-7, 1e-10];
  const logarithms = epsilons.map((epsilon) =>
    Math.log(singleWave(1, epsilon).bound / (Math.sqrt(5) * epsilon)),
  );
  const errors = await Promise.all(epsilons.map((epsilon) => aPrioriError(1, epsilon, 'gaussian', 1)));
  expectWithin(fittedRate(logarithms, errors), -1, 0.05);
});

test('in example 2 the a priori cut-off removes the solution, and the a posteriori one skips the zero channel', async () => {
  expectWithin(await aPrioriError(2, 0.01, 'dirichlet', 3), 1, 0.01);
  const method = { regularizer: mollifier({ kernel: 'dirichlet' }), rule: aPosteriori(1, 16 * Math.PI ** 2) };
  const { problem } = singleWave(2, 0.01);
  expectWithin(await typicalError(problem, method, 3), 0.0141, 0.001);
  expect((await pipeline({ ...problem(1), ...method }).run()).warnings).toEqual([]);
});

test('an a priori width above 1 is allowed, with a warning', async () => {
  expect(warningCodes(await solve('gaussian', aPriori({ bound: 1, delta: 0.2 })))).toContain(
    'outside-theory',
  );
});

test('the example file', () => expectSlabExample('modified-helmholtz-cauchy-mollification', 0.043), 30_000);
