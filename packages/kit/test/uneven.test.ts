import { createRandom } from '@wellposed/numerics';
import { describe, expect, test } from 'vitest';
import { gaussian, pipeline, simulateData } from 'wellposed';
import { defineRule, linspace, norm, z } from 'wellposed/plugin';
import { expectRelative, relativeError, warningCodes } from '../../../test/support.js';

/** The same data with one sample in 25 made `factor` times noisier, and with those samples missing. */
function spoiled(data, sigma, factor = 1e4) {
  const random = createRandom(5);
  const isBad = (index) => index % 25 === 7;
  const each = (map) => (Array.isArray(data.values) ? data.values.map(map) : map(data.values));
  return {
    weighted: {
      ...data,
      values: each((values) =>
        values.map((value, index) => value + (isBad(index) ? factor * sigma * random.normal() : 0)),
      ),
      sigma: [each((values) => values.map((_, index) => (isBad(index) ? factor * sigma : sigma)))].flat(),
    },
    gapped: {
      ...data,
      values: each((values) => values.map((value, index) => (isBad(index) ? Number.NaN : value))),
    },
  };
}

const source = (points) => ({
  truth: 'sin(pi*x) + 0.5*sin(3*pi*x)',
  forward: { use: 'fractional-source', alpha: 1, T: 10 },
  points,
});
const blur = (points) => ({
  truth: '1 + x + exp(-(x - 0.5)^2/0.01)',
  forward: { use: 'convolution', psf: 'exp(-x^2/0.002)', normalize: true },
  points,
});

describe.each([
  ['a factored source', source(201), 'tikhonov'],
  ['a padded blur', blur(151), { use: 'tikhonov', derivative: 2 }],
  ['a blur, under a method that needs its frequencies', blur(401), 'mollifier'],
  [
    'a large blur, under a method that needs its frequencies',
    blur(5001),
    { use: 'tikhonov', hilbertScale: 2 },
  ],
  [
    'two Cauchy channels that the model merges',
    { truth: 'exp(-x^2)', forward: { use: 'cauchy-slab', depth: 0.5, domain: [-6, 6] }, points: 301 },
    'tikhonov',
  ],
])('%s', (_name, { truth, forward, points }, regularizer) => {
  test('loses little to samples that are far noisier and say so, or are missing', async () => {
    const { domain: _domain, ...measured } = forward;
    const data = await simulateData({
      forward: { ...forward, points },
      truth,
      noise: gaussian({ level: 1e-3, seed: 2 }),
    });
    const sigma = Math.max(...data.sigma);
    const error = async (given) =>
      (await pipeline({ data: given, forward: measured, regularizer }).run()).accuracy.relativeError;
    const clean = await error(data);
    for (const given of Object.values(spoiled(data, sigma)))
      expect(await error(given)).toBeLessThan(2 * clean + 1e-3);
  });
});

test('weights give the same answer on both sides of the size that is factored', async () => {
  const answers = [];
  for (const points of [1250, 1270]) {
    const x = linspace(0, 1, points);
    const sigma = x.map((at) => 1 + 9 * at);
    const values = x.map((at) => Math.sin(Math.PI * at) / Math.PI ** 2);
    const stages = {
      forward: { use: 'fractional-source', alpha: 1, T: 10 },
      regularizer: 'tikhonov',
      rule: { use: 'fixed', value: 0.1 },
    };
    const { solution } = await pipeline({
      data: { use: 'samples', axes: { x }, values, sigma: [sigma] },
      ...stages,
    }).run();
    answers.push(norm(solution.values) / Math.sqrt(points));
  }
  expectRelative(answers[0], answers[1], 1e-3);
});

test('a long gap that is bridged without the model is told', async () => {
  const forward = { use: 'cauchy-slab', depth: 0.5 };
  const data = await simulateData({
    forward: { ...forward, domain: [-6, 6] },
    truth: 'exp(-x^2)',
    noise: gaussian({ level: 1e-3 }),
  });
  const values = data.values.map((channel) => channel.slice().fill(Number.NaN, 50, 70));
  expect(
    warningCodes(await pipeline({ data: { ...data, values }, forward, regularizer: 'tikhonov' }).run()),
  ).toContain('sigma-averaged');
});

test('a missing sample gives the answer of the problem without its row', async () => {
  const rows = [
    [1, 0],
    [1, 1],
    [1, 2],
    [1, 3],
  ];
  const solve = (values, matrix) =>
    pipeline({
      data: { use: 'samples', values },
      forward: { use: 'matrix', values: matrix },
      regularizer: 'tikhonov',
      rule: 'gcv',
    }).run();
  const [gapped, short] = [
    await solve([1.1, Number.NaN, 2.8, 4.1], rows),
    await solve([1.1, 2.8, 4.1], rows.toSpliced(1, 1)),
  ];
  expect(relativeError(gapped.solution.values, short.solution.values)).toBeLessThan(1e-6);
  expectRelative(gapped.noise.sigma, short.noise.sigma, 1e-6);
  expect(gapped.diagnostics.residual.values[1]).toBe(0);
  expect(gapped.diagnostics.data.values[1]).toBeNaN();
  expectRelative(
    gapped.diagnostics.fit.values[1],
    gapped.solution.values[0] + gapped.solution.values[1],
    1e-12,
  );
});

describe('samples that a model refuses as they lie', () => {
  const x = linspace(0, 1, 101);
  const values = x.map((at) => Math.sin(Math.PI * at) / Math.PI ** 2);
  const stages = {
    forward: { use: 'fractional-source', alpha: 1, T: 10 },
    regularizer: 'tikhonov',
    rule: { use: 'fixed', value: 1e-5 },
  };
  const truth = x.map((at) => Math.sin(Math.PI * at));

  test('are put on the grid that their gaps leave, and the answer covers those', async () => {
    const kept = (all) => all.filter((_, index) => index !== 30 && index !== 61);
    const result = await pipeline({
      data: { use: 'samples', axes: { x: kept(x) }, values: kept(values) },
      ...stages,
    }).run();
    expect(result.warnings.find(({ code }) => code === 'missing-samples').message).toMatch(
      /2 of its 101 points, the first at x = 0.3/,
    );
    expect(relativeError(result.solution.values, truth)).toBeLessThan(0.05);
  });

  test('lose a coordinate that never changes', async () => {
    const result = await pipeline({
      data: { use: 'samples', axes: { x, y: x.map(() => 2) }, values },
      ...stages,
    }).run();
    expect(Object.keys(result.solution.axes)).toEqual(['x']);
    expect(warningCodes(result)).toEqual([]);
    expect(relativeError(result.solution.values, truth)).toBeLessThan(1e-3);
  });
});

test('a rule can see the residual vector', async () => {
  const norms = [];
  const looking = defineRule({
    id: 'looking',
    summary: 'Looks at a residual',
    options: z.object({}),
    create: () => ({
      async choose({ path, residual }) {
        norms.push(norm(await residual(0.01)), (await path.at(0.01)).residualNorm);
        return { parameter: 0.01, reason: 'It was given.' };
      },
    }),
  });
  await pipeline({
    data: 'synthetic',
    noise: gaussian({ level: 0.01 }),
    forward: { use: 'test-problem', name: 'shaw' },
    regularizer: 'tikhonov',
    rule: looking(),
  }).run();
  expectRelative(norms[0], norms[1], 1e-10);
});
