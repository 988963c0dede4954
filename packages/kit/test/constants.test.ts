import { createRandom, linspace } from '@wellposed/numerics';
import { describe, expect, it } from 'vitest';
import { pipeline, plotSvg, resultSchema } from 'wellposed';
import { defineForward, defineMeasurement, pathOption, stepOption, z } from 'wellposed/plugin';
import { expectRelative, expectWithin, refusal, warningCodes } from '../../../test/support.js';

const holds = ({ lower, upper }, truth) => lower <= truth && truth <= upper;
const meanWidth = ({ lower, upper }) =>
  upper.reduce((sum, end, at) => sum + end - lower[at], 0) / upper.length;

/** A blur on a floor that decays. The samples outnumber the unknowns, so the data determine the rate. */
const blur = (more = {}) => ({
  constants: { rate: { from: 0, to: 4, value: 1.3 } },
  data: { use: 'synthetic', truth: 'sin(pi*t)^2', refinement: 1 },
  noise: { use: 'gaussian', level: 0.002, seed: 1 },
  forward: {
    use: 'kernel',
    kernel: 'exp(-rate*s)*(1 + cos(9*s*(1 + t)))',
    grid: { from: 0, to: 1, points: 10 },
    dataGrid: { from: 0, to: 2, points: 50 },
  },
  ...more,
});

describe('a constant in a range', () => {
  it('is found with the unknown, is recorded as it was written, and gives the same bits again', async () => {
    const result = await pipeline(blur()).run();
    const { rate } = result.constants;
    expectWithin(rate.value, 1.3, rate.upper - rate.lower);
    expect(rate.upper - rate.lower).toBeLessThan(0.05);
    expect(warningCodes(result)).toEqual([]);
    resultSchema.parse(JSON.parse(JSON.stringify(result)));
    expect(result.pipeline.forward.kernel).toContain('rate');
    expect(await plotSvg(result, 'evidence')).toContain('log evidence');
    // The truth is not told to the fit, and no method changes the constants.
    const other = await pipeline({ ...result.pipeline, regularizer: 'tikhonov' }).run();
    expect(other.constants).toEqual(result.constants);
  });

  it('is not misled by an outlier, nor by noise that grows with the signal', async () => {
    const { data } = (await pipeline(blur({ constants: { rate: 1.3 }, regularizer: 'tikhonov' })).run())
      .diagnostics;
    const { dataGrid: _, ...forward } = blur().forward;
    const run = (values, more) =>
      pipeline({
        constants: blur().constants,
        data: { use: 'samples', values, axes: data.axes, ...more },
        forward,
      }).run();
    const spiked = await run(data.values.map((value, row) => value + (row === 30 ? 0.1 : 0)));
    expect(warningCodes(spiked)).toEqual(['outliers']);
    expectWithin(spiked.constants.rate.upper, 1.3, 0.03);
    expectWithin(spiked.constants.rate.lower, 1.3, 0.03);
    const random = createRandom(1);
    const counted = await run(
      data.values.map((value) => random.poisson(2e3 * value)),
      { likelihood: 'poisson' },
    );
    const { lower, upper } = counted.constants.rate;
    expectWithin(counted.constants.rate.value, 1.3, upper - lower);
  });

  it('reaches a function in code', async () => {
    const kernel = ({ s, t, rate }) => Math.exp(-rate * s) * (1 + Math.cos(9 * s * (1 + t)));
    const { constants } = await pipeline(
      blur({ forward: { ...blur().forward, kernel }, regularizer: 'tikhonov' }),
    ).run();
    expectWithin(constants.rate.value, 1.3, 0.03);
  });

  it('is doubted at the end of its range, with a twin, or far from what it was said to be', async () => {
    const { diagnostics } = await pipeline(blur({ constants: { rate: 1.3 }, regularizer: 'tikhonov' })).run();
    const { dataGrid: _, ...forward } = blur().forward;
    const codes = async (rate, kernel = forward.kernel) =>
      warningCodes(
        await pipeline({
          constants: { rate },
          data: { use: 'samples', values: diagnostics.data.values, axes: diagnostics.data.axes },
          forward: { ...forward, kernel },
          regularizer: 'tikhonov',
        }).run(),
      );
    expect(await codes({ from: 0, to: 1.1 })).toContain('constant-at-end');
    expect(await codes({ from: -2, to: 3 }, forward.kernel.replace('rate', 'abs(rate)'))).toContain(
      'constant-ambiguous',
    );
    expect(await codes({ value: 1, sigma: 0.07 })).toContain('constant-disagrees');
  });

  it('is undetermined where it is the fractional order of a single profile', async () => {
    const result = await pipeline({
      constants: { order: { from: 0.1, to: 0.95, value: 0.6 } },
      data: { use: 'synthetic', truth: 'sin(pi*x)^3' },
      noise: { use: 'gaussian', level: 0.001, seed: 1 },
      forward: { use: 'fractional-source', alpha: 'order', points: 33 },
    }).run();
    expect(warningCodes(result)).toEqual(['constant-undetermined']);
    expect(result.constants.order).toMatchObject({ lower: 0.1, upper: 0.95 });
  });

  it('can be cancelled while it is fitted', async () => {
    const stop = new AbortController();
    let builds = 0;
    const kernel = ({ s, t, rate }) => {
      if (s === 0 && t === 0 && ++builds === 5) stop.abort(new Error('stopped'));
      return Math.exp(-rate * s * t);
    };
    await expect(pipeline(blur({ forward: { ...blur().forward, kernel } })).run(stop)).rejects.toThrow(
      'stopped',
    );
    expect(builds).toBe(5);
  });
});

it('a gain that is known roughly widens the band and a total by its share', async () => {
  const forward = { ...blur().forward, kernel: 'gain*exp(-30*(s - 2*t)^2)' };
  const run = (gain) =>
    pipeline(blur({ constants: { gain }, forward, quantities: { all: 'total(1)' } })).run();
  const [known, rough] = [await run(1), await run({ value: 1, sigma: 0.05 })];
  expect(known.constants).toEqual({ gain: { value: 1 } });
  expectRelative(rough.quantities.all.lower, 0.5 / 1.098, 0.005);
  expectRelative(rough.quantities.all.upper, 0.5 / 0.902, 0.005);
  // The answer is inversely proportional to the gain, and that share is added in quadrature.
  const { values, lower, upper } = known.solution;
  const widths = values.map((value, at) => Math.hypot(upper[at] - lower[at], value / 0.902 - value / 1.098));
  expectRelative(meanWidth(rough.solution), widths.reduce((a, b) => a + b) / widths.length, 0.05);
});

describe('options', () => {
  const seen = [];
  const probe = defineForward({
    id: 'probe',
    summary: 'Notes its options',
    options: z.object({
      size: z.number().positive().default(1),
      ends: z.tuple([z.number(), z.number()]).optional(),
      shape: z
        .union([z.object({ radius: z.number(), sides: z.int().default(3) }), z.literal('k')])
        .optional(),
      formula: z.string().optional(),
      path: pathOption.optional(),
      inner: stepOption('forward').optional(),
    }),
    create(options, { part, data }) {
      seen.push(options);
      return part(options.inner ?? { use: 'matrix', values: [[options.size]] }, data);
    },
  });
  const make = (forward, constants = { k: -2 }) =>
    pipeline({
      constants,
      data: { use: 'samples', values: [8] },
      forward: probe(forward),
      regularizer: 'tikhonov',
    });

  it('of any plugin get numbers, at any depth, and keep their choices and paths', async () => {
    const inner = probe({ size: 'k^2', shape: 'k', path: 'k.csv' });
    const made = make({ ends: [0, '-k*pi'], shape: { radius: 'k' }, formula: 'k^2*x + k(1) + 1e3', inner });
    await made.run();
    expect(seen.at(-2)).toMatchObject({
      ends: [0, 2 * Math.PI],
      shape: { radius: -2 },
      formula: '(-2)^2*x + k(1) + 1e3',
    });
    expect(seen.at(-1)).toMatchObject({ size: 4, shape: 'k', path: expect.stringMatching(/k\.csv$/) });
    expect(made.toJSON().forward).toMatchObject({
      size: 1,
      shape: { radius: 'k', sides: 3 },
      inner: { size: 'k^2' },
    });
  });

  it.each([
    [{ size: 'k' }, { k: -2 }, 'forward.size', /out of range/],
    [{ size: 'k' }, { k: { from: -1, to: 3 } }, 'constants.k', /at k = -1, forward.size.*Narrow/],
    [{ shape: { radius: 1, sides: 'k' } }, { k: { from: 3, to: 5 } }, 'constants.k', /count cannot/],
    [{ size: 'widht' }, { width: 1 }, 'forward.size', /"widht" is unknown.*width/],
    [{}, { k: 1 }, 'constants.k', /used nowhere/],
    [{ size: 't' }, { t: 1 }, 'constants.t', /already has a meaning/],
    [{ size: 'k' }, { k: { from: 1 } }, 'constants.k', /"from" and "to"/],
    [{ size: 'k' }, { k: { value: 1, sigm: 1 } }, 'constants.k.sigm', /sigma/],
    [
      {},
      Object.fromEntries([...'abcdfg'].map((name) => [name, { from: 1, to: 2 }])),
      'constants',
      /at most 5/,
    ],
  ])('are refused as the pipeline is made: %j with %j', async (forward, constants, place, message) => {
    expect(await refusal(() => make(forward, constants))).toMatchObject({
      place,
      message: expect.stringMatching(message),
    });
  });

  it('may have a range that ends where the option may not', () => {
    expect(make({ size: 'k' }, { k: { from: 0, to: 1 } }).toJSON().constants).toEqual({
      k: { from: 0, to: 1 },
    });
  });

  it('need a value for synthetic data', async () => {
    const error = await refusal(() => pipeline(blur({ constants: { rate: { from: 0, to: 4 } } })).run());
    expect(error.place).toBe('constants.rate');
  });
});

describe('a measurement', () => {
  /** Echoes that arrive late by an unknown share of the record, from an instrument whose header states its gain. */
  const echo = defineMeasurement({
    id: 'echo',
    summary: 'A toy',
    options: z.object({ speed: z.number().default(1) }),
    create({ speed }, { dataset }) {
      const end = dataset?.space.grid.axes[0].values.at(-1) ?? 1;
      return {
        data: dataset && { ...dataset, values: dataset.values.map((value) => -value) },
        constants: { delay: { from: -0.1 * end, to: 0.1 * end } },
        quantities: { total: 'total(1)' },
        units: { delay: 's' },
        peaks: true,
        min: 0,
        model: ({ delay }, { data, part }) =>
          part(
            {
              use: 'kernel',
              kernel: ({ s, t }) => Math.cos(speed * t * (s - delay)),
              grid: { from: 4, to: 12, points: 9 },
              quadrature: 'sum',
              free: { floor: 1 },
            },
            data,
          ),
      };
    },
  });
  const s = linspace(0, 3, 60);
  const values = s.map((at, row) => -(0.5 + 2 * Math.cos(8 * (at - 0.07)) + 0.01 * Math.sin(row ** 2)));
  const run = (more = {}) =>
    pipeline({ data: { use: 'samples', values, axes: { s } }, forward: echo(), ...more }).run();

  it('brings its data, constants, quantities, peaks and bounds', async () => {
    const { constants, quantities, peaks, solution, pipeline: record } = await run();
    expectWithin(constants.delay.value, 0.07, 0.003);
    expect(constants.delay.unit).toBe('s');
    expectWithin(constants.floor.value, 0.5, 0.01);
    expectWithin(quantities.total.value, 2, 0.05);
    expect(holds(peaks[0].position, 8)).toBe(true);
    expect(Math.min(...solution.values)).toBeGreaterThanOrEqual(0);
    expect(record.forward).toEqual({ use: 'echo', speed: 1, bounded: true });
  });

  it('gives way to the pipeline in each', async () => {
    const result = await run({
      constants: { delay: 0.07, floor: 0.5, half: 0.5 },
      forward: echo({ speed: '2*half', bounded: false }),
      quantities: { total: '2*total(1)' },
      peaks: false,
      regularizer: 'tikhonov',
    });
    expect(result.constants).toEqual({
      delay: { value: 0.07, unit: 's' },
      floor: { value: 0.5 },
      half: { value: 0.5 },
    });
    expectWithin(result.quantities.total.value, 4, 0.05);
    expect(result.peaks).toBeUndefined();
    expect(Math.min(...result.solution.values)).toBeLessThan(0);
    const floored = await run({ constants: { delay: 0.07 }, regularizer: { use: 'tikhonov', min: 0.01 } });
    expect(Math.min(...floored.solution.values)).toBe(0.01);
    expect((await refusal(() => run({ constants: { dely: 0 } }))).code).toBe('unused-constant');
  });
});
