import { memoryFiles } from '@wellposed/formats';
import { describe, expect, it } from 'vitest';
import {
  chain,
  convolution,
  fixed,
  fractionalSource,
  gaussian,
  kernel,
  matrix,
  operator,
  parabolicSource,
  parsePipeline,
  pipeline,
  samples,
  stack,
  study,
  synthetic,
  tikhonov,
} from 'wellposed';
import {
  adjointMismatch,
  countingGrid,
  defineForward,
  linspace,
  productGrid,
  spaceOn,
  z,
} from 'wellposed/plugin';
import { create, maxDifference, refusal, relativeError, warningCodes } from '../../../test/support.js';

const line = (x) => spaceOn(productGrid([{ name: 'x', values: x }]));
const diagonal = (...gains) =>
  gains.map((gain, row) => gains.map((_, column) => (row === column ? gain : 0)));
const exactly = { regularizer: tikhonov(), rule: fixed({ value: 1e-14 }) };
/** A Gaussian of unit area, whose variance adds up under convolution. */
const bell = (x, variance) => Math.exp(-(x ** 2) / (2 * variance)) / Math.sqrt(2 * Math.PI * variance);
const blur = (variance) => convolution({ psf: ({ x }) => bell(x, variance) });
/** Two bells, one of which lies across the end of [0, 1]. */
const scene = (x, variance) => bell(x - 0.4, 0.004 + variance) + bell(x - 1.02, 0.006 + variance);

describe('chain', () => {
  it('applies its models in turn, with their offsets and free columns', async () => {
    const result = await pipeline({
      // x = (1, 2, 1, 2) is seen twice over; the inner column has the amplitude 3 and the outer one −2.
      data: samples({ values: [1 + 1 + 3, 2 * (2 + 1), 3 * (1 + 1) - 2, 4 * (2 + 1)] }),
      forward: chain({
        models: [
          operator({ apply: ([a, b]) => [a, b, a, b], shape: 2, offset: [1, 1, 1, 1] }),
          matrix({ values: diagonal(1, 1, 1, 1), free: { spike: [0, 1, 0, 0] } }),
          matrix({ values: diagonal(1, 2, 3, 4) }),
        ],
        free: { spike: [3, 0, -2, 0].map((value) => value / 5) },
      }),
      ...exactly,
    }).run();
    expect(maxDifference(result.solution.values, [1, 2])).toBeLessThan(1e-6);
    expect(result.details.forward.free.spike).toBeCloseTo(5, 6);
    expect(result.details.forward.free.spike_2).toBeCloseTo(0, 6);
    expect(result.details.forward.models[1].free.spike).toBeCloseTo(0, 6);
  });

  it('carries what lies beyond the record from one padded model to the next', async () => {
    const x = linspace(0, 1, 81);
    const model = await create(chain({ models: [blur(0.0005), blur(0.001)] }), { data: line(x) });
    const padded = model.domain.grid.axes[0].values;
    const data = model.apply(padded.map((at) => scene(at, 0)));
    expect(
      relativeError(
        data,
        x.map((at) => scene(at, 0.0015)),
      ),
    ).toBeLessThan(1e-9);
    expect(adjointMismatch(model, padded.length)).toBeLessThan(1e-12);
    expect(model.answer.space.grid.size).toBe(81);
  });

  it('makes synthetic data on the grid that any of its models states', async () => {
    const grid = { from: 0, to: 2, points: 41 };
    const first = kernel({ kernel: 'exp(-50*(s - t)^2)', grid });
    for (const [options, points] of [
      [{}, 41],
      [{ domain: [-1, 3], points: 65 }, 65],
    ]) {
      const result = await pipeline({
        data: synthetic({ truth: 'exp(-20*(t - 1)^2)' }),
        noise: gaussian({ level: 1e-3 }),
        forward: chain({ models: [first, convolution({ psf: [0.25, 0.5, 0.25], ...options })] }),
        regularizer: tikhonov(),
      }).run();
      expect(result.diagnostics.data.shape).toEqual([points]);
      expect(result.accuracy.relativeError).toBeLessThan(0.05);
    }
  });

  it('warns where the fit rests on values beyond the record', async () => {
    const x = linspace(0, 1, 41);
    const run = (values) =>
      pipeline({
        data: samples({ values, axes: { x } }),
        forward: chain({
          models: [
            kernel({ kernel: 's^t', grid: { from: 0, to: 1, points: 2 }, quadrature: 'sum' }),
            blur(0.001),
          ],
        }),
        ...exactly,
      }).run();
    expect(warningCodes(await run(x))).toContain('long-range');
    expect(warningCodes(await run(x.map((_, node) => 1 + 1e-3 * (-1) ** node)))).not.toContain('long-range');
  });

  it('feeds a model whose unknown is a set of coefficients', async () => {
    const space = spaceOn(countingGrid([2]));
    const summed = defineForward({
      id: 'summed',
      summary: 'Doubles values that it holds as a sum and a difference',
      options: z.object({ factor: z.string().transform(Number) }),
      create: ({ factor }) => ({
        domain: space,
        range: space,
        apply: ([a, b]) => Float64Array.of(factor * (a + b), factor * (a - b)),
        offset: Float64Array.of(factor, 0),
        answer: { space, from: ([a, b]) => Float64Array.of(a + b + 1, a - b) },
      }),
    });
    const result = await pipeline({
      data: samples({ values: [6, 16] }),
      forward: chain({ models: [matrix({ values: diagonal(3, 4) }), summed({ factor: '2' })] }),
      ...exactly,
    }).run();
    expect(maxDifference(result.solution.values, [1, 2])).toBeLessThan(1e-6);
  });

  it.each([undefined, (x) => diagonal(...x.map(Math.exp))])(
    'solves through a nonlinear model',
    async (jacobian) => {
      const result = await pipeline({
        data: samples({ values: [Math.exp(0.5), Math.exp(-0.4)] }),
        forward: chain({
          models: [
            matrix({ values: diagonal(1, 2) }),
            operator({ apply: (x) => x.map(Math.exp), nonlinear: true, jacobian }),
          ],
        }),
        regularizer: 'gauss-newton',
        rule: fixed({ value: 1e-12 }),
      }).run();
      expect(maxDifference(result.solution.values, [0.5, -0.2])).toBeLessThan(1e-5);
    },
  );

  it('refuses spaces that do not meet, naming both', async () => {
    const forward = chain({
      models: [matrix({ values: diagonal(1, 2, 3) }), matrix({ values: diagonal(1, 2) })],
    });
    for (const data of [samples({ values: [1, 2] }), synthetic({ truth: 1 })]) {
      const { message, code } = await refusal(() => pipeline({ data, forward }).run());
      expect(code).toBe('shape-mismatch');
      expect(message).toMatch(/model 1 of the chain gives 3 real samples, and model 2 takes 2 real samples/);
    }
  });
});

describe('stack', () => {
  it('joins padded models and a kernel, each with its own noise', async () => {
    const x = linspace(0, 1, 61);
    const model = await create(
      stack({
        models: [
          kernel({ kernel: ({ s, t }) => bell(s - t, 0.001), grid: { from: 0, to: 1, points: 61 } }),
          blur(0.0005),
          blur(0.003),
        ],
      }),
      { data: { ...line(x), channels: ['a', 'b', 'c'] } },
    );
    const padded = model.domain.grid.axes[0].values;
    const data = model.apply(padded.map((at) => scene(at, 0)));
    const expected = [0.001, 0.0005, 0.003].map((variance) => x.map((at) => scene(at, variance)));
    expect(relativeError(data.subarray(0, 40), expected[0].subarray(0, 40))).toBeLessThan(1e-6);
    expect(relativeError(data.subarray(61), [...expected[1], ...expected[2]])).toBeLessThan(1e-8);
    expect(model.range.channels).toEqual(['a', 'b', 'c']);
    expect(model.range.parts).toHaveLength(3);
    expect(adjointMismatch(model, padded.length)).toBeLessThan(1e-12);
  });

  it('weighs a list of data on different grids by their sigmas, and shows each on its own grid', async () => {
    const result = await pipeline({
      data: [
        samples({ values: [1, 1, Number.NaN], axes: { t: [0.5, 1.5, 2] }, sigma: 1 }),
        samples({ values: [4, 4], imag: [0, 0], sigma: 2 * Math.SQRT2 }),
      ],
      forward: stack({
        models: [matrix({ values: [[1], [1], [1]] }), matrix({ values: [[1], [1]], complex: false })],
      }),
      ...exactly,
    }).run();
    expect(result.solution.values[0]).toBeCloseTo((2 * 1 + (2 * 4) / 4) / (2 + 2 / 4), 6);
    const [first, second] = result.diagnostics.sets;
    expect([...first.data.axes.t]).toEqual([0.5, 1.5, 2]);
    expect([...first.data.values]).toEqual([1, 1, Number.NaN]);
    expect(maxDifference(second.residual.values, [2.4, 2.4])).toBeLessThan(1e-6);
    expect(second.fit.imag).toHaveLength(2);
  });

  it.each([
    [
      [fractionalSource({ alpha: 0.5, T: 0.01, points: 33 }), fractionalSource({ alpha: 0.5, points: 33 })],
      'x*(1 - x)',
    ],
    [
      [parabolicSource({ T: 0.5, initialValue: 'exp(-x^2)', points: 65 }), parabolicSource({ points: 65 })],
      'exp(-x^2/4)',
    ],
    [[0, 1].map((k2) => ({ use: 'cauchy-slab', depth: 0.2, k2, domain: [-8, 8], points: 65 })), 'exp(-x^2)'],
  ])('recovers a truth from synthetic data', async (models, truth) => {
    const result = await pipeline({
      data: synthetic({ truth }),
      noise: gaussian({ level: 1e-3 }),
      forward: stack({ models }),
      regularizer: tikhonov(),
    }).run();
    expect(result.accuracy.relativeError).toBeLessThan(0.1);
  });

  it('refuses unknowns that differ, a wrong count of models, and a sigma for some sets only', async () => {
    const [two, three] = [[[1, 2]], [[1, 2, 3]]].map((values) => matrix({ values }));
    const one = (sigma = undefined) => samples({ values: [1], sigma });
    const messageOf = async (data, models) =>
      (await refusal(() => pipeline({ data, forward: stack({ models }) }).run())).message;
    expect(await messageOf([one(), one()], [two, three])).toMatch(
      /takes 2 real samples, and model 2 takes 3/,
    );
    expect(await messageOf(one(), [two, two])).toMatch(/there are 2 models/);
    expect(await messageOf([one(1), one()], [two, two])).toMatch(/set 2 has no "sigma"/);
    const forward = kernel({ kernel: 's*t', grid: { from: 0, to: 1, points: 3 } });
    const unstacked = pipeline({ data: [one(), samples({ values: [1, 2] })], forward });
    expect((await refusal(() => unstacked.run())).message).toMatch(/2 sets on different grids/);
  });
});

describe('steps within steps', () => {
  const text = `
data: [{ use: file, path: a.csv }, { use: file, path: b.csv }]
forward:
  use: stack
  models:
    - { use: matrix, values: [[1], [1]] }
    - { use: chain, models: [{ use: matrix, values: [[2]] }, { use: matrix, values: [[1], [2], [3]] }] }
regularizer: tikhonov
rule: { use: fixed, value: 1e-14 }
`;
  const extension = { services: { files: memoryFiles({ 'a.csv': 'b\n3\n3\n', 'b.csv': 'b\n6\n12\n18\n' }) } };

  it('are recorded with their defaults, and run again', async () => {
    const result = await (await parsePipeline(text, extension)).run();
    expect(result.solution.values[0]).toBeCloseTo(3, 8);
    expect(result.pipeline.forward.models[1].models[0]).toEqual({ use: 'matrix', values: [[2]] });
    const again = await pipeline(JSON.parse(JSON.stringify(result.pipeline)), extension).run();
    expect(again.solution.values).toEqual(result.solution.values);
  });

  it.each([
    ['[[2]] }', '[[2]], shap: 1 }', 'forward.models[1].models[0].shap'],
    ['[[2]] }', '[[2]], shape: 2 }', 'forward.models[1].models[0].shape'],
    ['b.csv', 'b.csv, sigm: 1', 'data[1].sigm'],
  ])('are named in errors', async (right, wrong, place) => {
    const error = await refusal(async () =>
      (await parsePipeline(text.replace(right, wrong), extension)).run(),
    );
    expect(error.place).toContain(place);
  });

  it('can be swept, in code too', async () => {
    const { runs } = await study({
      data: [samples({ values: [4] }), samples({ values: [4] })],
      forward: stack({ models: [matrix({ values: [[1]] }), 'matrix'] }),
      ...exactly,
      sweep: {
        'forward.models[0].values': [[[1]], [[3]]],
        'forward.models[1].values': [[[1]]],
        'data[0].values': [[4], [2]],
      },
    }).run();
    // The residual of the least-squares fit of (a, 1)·x to (b, 4).
    const expected = [1, 3].flatMap((a) => [4, 2].map((b) => Math.abs(4 * a - b) / Math.hypot(a, 1)));
    expect(
      maxDifference(
        runs.map((run) => run.residualNorm),
        expected,
      ),
    ).toBeLessThan(1e-6);
  });
});
