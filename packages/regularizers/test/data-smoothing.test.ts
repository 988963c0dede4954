import { diagonalModel, periodicData } from '@wellposed/kit';
import { createRandom, dot, fftFrequencies, hartleyTransform, norm } from '@wellposed/numerics';
import { productGrid, spaceOn } from '@wellposed/operators';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  aPriori,
  cauchySlab,
  fixed,
  fractionalSource,
  gaussian,
  meyerWavelet,
  mollifier,
  pipeline,
  synthetic,
  testProblem,
} from 'wellposed';
import { create, maxDifference, problemOf, refusal, warningCodes } from '../../../test/support.js';
import { meyerProjection, translatesAlong } from '../src/meyer-wavelet.js';

const lineGrid = (from, period, count) =>
  productGrid([
    { name: 'x', values: Float64Array.from({ length: count }, (_, j) => from + (j * period) / count) },
  ]);
const slab = {
  data: synthetic({ values: ['exp(-x^2/16)', 'x*exp(-x^2/16)/4'] }),
  noise: gaussian({ level: 1e-3, seed: 1 }),
  forward: cauchySlab({ depth: 2, domain: [-25, 26.3], points: 101 }),
};
const run = (changes) => pipeline({ ...slab, ...changes }).run();

test('on any grid the Meyer projection is orthogonal, of rank K, and nested', () => {
  const real = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(
      real(-9, 9),
      real(1, 20),
      fc.integer({ min: 3, max: 40 }),
      fc.integer({ min: -3, max: 3 }),
      (from, period, count, level) => {
        const grid = lineGrid(from, period, count);
        const random = createRandom(count);
        const [f, g] = [0, 1].map(() => new Float64Array(count).map(() => random.normal()));
        const project = (values, at = level) => meyerProjection(values, grid, at);
        expect(maxDifference(project(project(f)), project(f))).toBeLessThan(1e-12);
        expect(dot(project(f), g)).toBeCloseTo(dot(f, project(g)), 11);
        const trace = f.reduce(
          (sum, _, node) => sum + project(f.map((_, other) => Number(other === node)))[node],
          0,
        );
        expect(trace).toBeCloseTo(translatesAlong(grid.axes[0], level), 10);
        expect(maxDifference(project(project(f), level + 1), project(f))).toBeLessThan(1e-12);
      },
    ),
    { seed: 1, numRuns: 60 },
  );
});

test('the Meyer space does not move with the first sample', () => {
  const f = (x) => Math.exp(Math.sin((2 * Math.PI * x) / 7) + Math.cos((6 * Math.PI * x) / 7));
  const [first, second] = [lineGrid(0, 7, 70), lineGrid(0.3, 7, 70)].map((grid) =>
    meyerProjection(grid.axes[0].values.map(f), grid, 0),
  );
  expect(maxDifference(second.subarray(0, 67), first.subarray(3))).toBeLessThan(1e-12);
});

test('any model that offers periodic data can be projected, with its offset and the signs of its gains', async () => {
  const grid = lineGrid(0, 8, 32);
  const frequencies = fftFrequencies(32, 0.25).map(Math.abs);
  const basis = { analyze: hartleyTransform, synthesize: hartleyTransform };
  const gains = frequencies.map((frequency) => -Math.exp(-(frequency ** 2)));
  const offset = grid.axes[0].values;
  const model = {
    ...diagonalModel({ gains, frequencies, input: basis, output: basis }, spaceOn(grid)),
    offset,
    structures: periodicData.provide({ grid }),
  };
  const truth = offset.map((x) => 1 + Math.sin((Math.PI * x) / 4));
  const path = await create(meyerWavelet()).path(
    problemOf(
      model,
      model.apply(truth).map((value, node) => value + offset[node]),
    ),
  );
  expect(maxDifference((await path.solve(-1)).unknown, truth)).toBeLessThan(1e-12);
  expect((await path.at(-1)).residualNorm).toBeLessThan(1e-13 * norm(truth));
});

test.each(['discrepancy', 'gcv', 'quasi-optimality', 'best', aPriori({ formula: '-0.5' })])(
  'a rule finds a negative level: %#',
  async (rule) => {
    const { parameter, accuracy } = await run({ regularizer: meyerWavelet(), rule });
    expect(parameter.value).toBe(-1);
    expect(accuracy.relativeError).toBeLessThan(0.01);
  },
);

test('equal widths per channel give the solution of one width for both', async () => {
  const solve = async (value) =>
    (await run({ regularizer: mollifier({ kernel: 'gaussian' }), rule: fixed({ value }) })).solution.values;
  expect(maxDifference(await solve([0.8, 0.8]), await solve(0.8))).toBeLessThan(1e-11);
});

test('only the solution chosen is warned of', async () => {
  const regularizer = mollifier({ kernel: 'gaussian' });
  expect(warningCodes(await run({ regularizer, rule: fixed({ value: 0.05 }) }))).toEqual(['noise-amplified']);
  expect(warningCodes(await run({ regularizer, rule: 'best' }))).toEqual([]);
});

test.each([mollifier({ aPriori: 'root' }), meyerWavelet({ thickness: 3 })])(
  'an unused a priori option is flagged: %#',
  async (regularizer) => {
    expect(warningCodes(await run({ regularizer, rule: 'discrepancy' }))).toEqual(['option-unused']);
  },
);

test.each(['poussin', 'gaussian', 'dirichlet', 'exponential'])(
  'the %s kernel damps a sine mode of a source problem by its transform',
  async (kernel) => {
    const t = 0.25 * 2 * Math.PI;
    const kept = {
      poussin: 2 - t,
      gaussian: Math.exp(-(t * t) / 4),
      dirichlet: 0,
      exponential: 1 / (1 + t * t),
    }[kernel];
    const { accuracy } = await pipeline({
      data: synthetic({ truth: 'sin(2*pi*x)' }),
      forward: fractionalSource({ alpha: 0.5 }),
      regularizer: mollifier({ kernel }),
      rule: fixed({ value: 0.25 }),
    }).run();
    expect(accuracy.relativeError).toBeCloseTo(1 - kept, 3);
  },
);

test.each([
  [
    /have frequencies/,
    () => ({ data: synthetic(), forward: testProblem({ name: 'gravity' }), regularizer: mollifier() }),
  ],
  [
    /periodic signals/,
    () => ({
      data: synthetic({ truth: 1 }),
      forward: fractionalSource({ alpha: 0.5 }),
      regularizer: meyerWavelet(),
    }),
  ],
  [/bound above the noise/, () => ({ regularizer: mollifier(), rule: aPriori({ bound: 1e-9 }) })],
  [/must hold down to the depth/, () => ({ regularizer: meyerWavelet({ thickness: 1 }), rule: aPriori() })],
  [
    /no level is safe/,
    () => ({
      forward: cauchySlab({ k2: -100, domain: [-25, 25] }),
      regularizer: meyerWavelet(),
      rule: aPriori(),
    }),
  ],
  [/only the a priori formulas/, () => ({ regularizer: mollifier({ thickness: 3 }) })],
  [/cannot be negative/, () => ({ regularizer: mollifier(), rule: fixed({ value: -1 }) })],
])('refuses with %s', async (message, changes) => {
  expect((await refusal(() => run(changes()))).message).toMatch(message);
});
