import { createRandom, linspace, norm, scaled } from '@wellposed/numerics';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  convolution,
  discrepancy,
  gaussian,
  gcv,
  kernel,
  mixedDiffusionBackward,
  parabolicSource,
  pipeline,
  samples,
  synthetic,
  tikhonov,
} from 'wellposed';
import {
  expectRelative,
  maxDifference,
  refusal,
  relativeError,
  scaledDifference,
  warningCodes,
} from '../../../test/support.js';
import { windowOf } from '../src/fourier/window.js';

const noiseOn = (size, seed) => {
  const random = createRandom(seed);
  return new Float64Array(size).map(() => random.normal());
};
const shapes = fc.oneof(
  fc.tuple(fc.integer({ min: 3, max: 3000 })),
  fc.tuple(fc.integer({ min: 3, max: 300 }), fc.integer({ min: 3, max: 8 })),
);

describe('the extension', () => {
  it('keeps the samples, and scales with them', () => {
    fc.assert(
      fc.property(shapes, fc.integer({ min: -200, max: 200 }), (points, power) => {
        const window = windowOf({ points, periodic: false }, undefined);
        const values = noiseOn(window.grid.size, power + 200).map(
          (noise, node) => Math.sin(node / 9) + 0.01 * noise,
        );
        const extended = window.extend(values);
        expect(maxDifference(window.crop(extended), values)).toBeLessThan(1e-12);
        expect(
          scaledDifference(window.extend(scaled(values, 10 ** power)), scaled(extended, 10 ** power)),
        ).toBeLessThan(1e-7);
      }),
      { seed: 1, numRuns: 8 },
    );
  });

  it.each([0, 7])('continues the constant %s as it is', (value) => {
    const window = windowOf({ points: 500, periodic: false }, undefined);
    const extended = window.extend(new Float64Array(500).fill(value));
    expect(
      maxDifference(
        extended,
        extended.map(() => value),
      ),
    ).toBeLessThan(1e-12);
  });

  it.each([[[101]], [[5000]], [[64, 48]]])('adds next to nothing to white noise on %j points', (points) => {
    const window = windowOf({ points, periodic: false }, undefined);
    const noise = noiseOn(window.grid.size, 1);
    expectRelative(norm(window.extend(noise)), norm(noise), 0.01);
  });

  it('has a basis whose spread is the sum over its modes', () => {
    const { basis } = windowOf({ points: [4, 5], periodic: true }, undefined);
    const variances = noiseOn(20, 1).map(Math.abs);
    const modes = Array.from(variances, (_, mode) => basis.synthesize(new Float64Array(20).with(mode, 1)));
    const sums = variances.map((_, node) =>
      variances.reduce((sum, variance, mode) => sum + variance * modes[mode][node] ** 2, 0),
    );
    expect(maxDifference(basis.spread(variances), sums)).toBeLessThan(1e-13);
  });
});

// The heat equation to the time 0.15, in closed form: exp(−a·x²) becomes exp(−a·x²/w)/√w, with w = 1 + 0.6·a.
describe.each([
  ['a trend', '1 + x/5 + exp(-x^2)', '1 + x/5 + exp(-x^2/1.6)/sqrt(1.6)', [101, 3000]],
  ['a wave', 'cos(x)', 'exp(-0.15)*cos(x)', [101, 257]],
  ['a bump that the window cuts', 'exp(-(x-9)^2/2)', 'exp(-(x-9)^2/2.6)/sqrt(1.3)', [101, 1000]],
  ['data that decay to noise', 'exp(-x^2)', 'exp(-x^2/1.6)/sqrt(1.6)', [101]],
  ['a slanted wave on a slope', 'cos(x + 0.6*y) + x/5', 'exp(-0.204)*cos(x + 0.6*y) + x/5', [[65, 70]]],
])('backward heat from %s', (_, truth, final, grids) => {
  it.each(grids.map((points) => [points]))('is solved up to the ends of %j points', async (points) => {
    const domain = [points].flat().map(() => [-10, 10]);
    for (const rule of [discrepancy(), gcv({ variant: 'robust' })]) {
      const result = await pipeline({
        data: synthetic({ values: [final], truth }),
        noise: gaussian({ level: 1e-4, seed: 1 }),
        forward: mixedDiffusionBackward({ local: 0.15, domain, points }),
        regularizer: tikhonov(),
        rule,
      }).run();
      expect(result.accuracy.relativeError).toBeLessThan(0.01);
      expect(result.warnings).toEqual([]);
    }
  });
});

describe('the window', () => {
  const x = linspace(0, 2 * Math.PI, 65);
  const run = (data, forward) =>
    pipeline({ data, forward, regularizer: tikhonov(), rule: discrepancy() }).run();
  const wave = (nodes, phase = 0) =>
    samples({ axes: { position: nodes }, values: nodes.map((at) => Math.sin(at + phase)), sigma: 1e-6 });

  it('takes the domain of periodic data as one period', async () => {
    const forward = parabolicSource({ domain: [0, 2], points: 4, periodic: true });
    const { solution } = await pipeline({ data: synthetic({ truth: 1 }), forward }).run();
    expect([...solution.axes.x]).toEqual([0, 0.5, 1, 1.5]);
  });

  it.each([0, 1, Math.PI / 2])('warns of a repeated end at the phase %s, and only then', async (phase) => {
    const forward = parabolicSource({ periodic: true });
    expect(warningCodes(await run(wave(x, phase), forward))).toContain('repeated-end');
    const open = await run(wave(x.slice(0, -1), phase), forward);
    expect(open.warnings).toEqual([]);
    const source = x.slice(0, -1).map((at) => Math.sin(at + phase) / (1 - Math.exp(-1)));
    expect(maxDifference(open.solution.values, source)).toBeLessThan(1e-5);
  });

  it('widens the padding for a wide kernel, and warns if it may not', async () => {
    const solve = (padding) =>
      pipeline({
        data: synthetic({ values: ['exp(-3) * cos(x)'], truth: 'cos(x)' }),
        noise: gaussian({ level: 1e-3, seed: 1 }),
        forward: mixedDiffusionBackward({ local: 3, domain: [-10, 10], points: 101, padding }),
        regularizer: tikhonov(),
        rule: discrepancy(),
      }).run();
    expect((await solve(undefined)).accuracy.relativeError).toBeLessThan(0.05);
    expect(warningCodes(await solve(0.5))).toContain('short-padding');
  });

  it('warns of a kernel with a long tail', async () => {
    expect(warningCodes(await run(wave(x), parabolicSource({ order: 0.5 })))).toContain('long-range');
  });

  const blurred = (psf) =>
    pipeline({
      data: synthetic({ truth: 'sin(5*x) + x' }),
      noise: gaussian({ level: 1e-4, seed: 1 }),
      forward: convolution({ psf, normalize: true }),
    }).run();

  it.each(['exp(-x^2/0.045)', 'exp(-x^2/0.18)', 'exp(-x^2/2)', 'abs(x) < 0.2'])(
    'says not to trust the answer for the wide kernel %s',
    async (psf) => {
      const { warnings } = await blurred(psf);
      expect(warnings.map(({ message }) => message)).toContainEqual(expect.stringMatching(/^Do not trust/));
    },
  );

  it.each(['exp(-x^2/0.02)', 'abs(x) < 0.05'])('trusts and solves the narrower kernel %s', async (psf) => {
    const result = await blurred(psf);
    expect(warningCodes(result)).not.toContain('long-range');
    expect(result.accuracy.relativeError).toBeLessThan(0.02);
  });

  it('names a cure that works: "kernel" on a wider grid, with a smooth answer', async () => {
    // A Gaussian blur of width 0.2 keeps x, and scales sin 5x by exp(−(5·0.2)²/2).
    const s = linspace(0, 1, 129);
    const values = noiseOn(129, 1).map(
      (noise, at) => Math.exp(-0.5) * Math.sin(5 * s[at]) + s[at] + 1e-4 * noise,
    );
    const { solution } = await pipeline({
      data: samples({ axes: { s }, values, sigma: 1e-4 }),
      forward: kernel({
        kernel: 'exp(-(s - t)^2/0.08)/sqrt(0.08*pi)',
        grid: { from: -1, to: 2, points: 97 },
      }),
      regularizer: tikhonov({ derivative: 2 }),
    }).run();
    const truth = solution.axes.t.map((t) => Math.sin(5 * t) + t);
    expect(relativeError(solution.values.slice(32, 65), truth.slice(32, 65))).toBeLessThan(0.05);
  });

  it('gives the discrepancy rule its margin by the samples measured', async () => {
    const { details } = await run(wave(x), parabolicSource({ reaction: 9 }));
    const { noiseNorm } = windowOf({ points: 65, periodic: false }, undefined);
    expectRelative(details.rule.target, (1 + 3 / Math.sqrt(130)) * 1e-6 * noiseNorm, 1e-12);
  });

  it.each([
    [wave(x.map((at, node) => (node === 9 ? (at + x[10]) / 2 : at))), {}, /"position" is uneven/],
    [samples({ values: [x, x] }), {}, /takes one/],
    [samples({ values: x, imag: x }), {}, /complex/],
    [wave(x), { periodic: true, padding: 1 }, /not padded/],
    [wave(x), { points: 20 }, /bring their own grid/],
    [synthetic({ truth: 'exp(x^2/9)' }), {}, /beyond the domain/],
  ])('refuses what it cannot take, case %#', async (data, options, reason) => {
    const error = await refusal(() => pipeline({ data, forward: parabolicSource(options) }).run());
    expect(error.message).toMatch(reason);
  });
});
