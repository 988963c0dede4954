import { linspace, mittagLeffler } from '@wellposed/numerics';
import { adjointMismatch } from '@wellposed/operators';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  discrepancy,
  fixed,
  fractionalSource,
  gaussian,
  pipeline,
  samples,
  synthetic,
  tikhonov,
} from 'wellposed';
import { dataOf, spectrumOf } from '../../../test/papers/fractional-source-support.js';
import {
  create,
  expectWithin,
  fittedRate,
  quietTask,
  refusal,
  scaledDifference,
  warningCodes,
} from '../../../test/support.js';

/** The response to q = t^k/k!, switched on `time` before the end. */
function toPower(alpha, k, time) {
  const relaxation = mittagLeffler(alpha, alpha + k + 1);
  return (lambda) => time ** (alpha + k) * relaxation(-lambda * time ** alpha);
}

/** The largest error of the gains, in units of 1/(1 + λ). The eigenvalues run from 1 upwards. */
async function gainError(options, terms, points = 40) {
  const { gains, frequencies } = await spectrumOf({ ...options, points, a: 0.1 });
  return gains.reduce((worst, gain, mode) => {
    const lambda = frequencies[mode] ** 2;
    const expected = terms.reduce((sum, [weight, response]) => sum + weight * response(lambda), 0);
    return Math.max(worst, Math.abs(gain - expected) * (1 + lambda));
  }, 0);
}

describe('the time factor q', () => {
  describe.each([0.05, 0.6, 1, 1.001, 1.5, 1.99])('at α = %d', (alpha) => {
    const step = (time) => toPower(alpha, 0, time);
    const ramp = (time) => toPower(alpha, 1, time);
    it.each([
      ['an exponential', 'exp(t)', Array.from({ length: 24 }, (_, k) => [1, toPower(alpha, k, 2)])],
      [
        'a jump',
        't < 0.7 ? 1 : 3',
        [
          [1, step(2)],
          [2, step(1.3)],
        ],
      ],
      [
        'a short pulse',
        '1.9 < t < 1.902',
        [
          [1, step(0.1)],
          [-1, step(0.098)],
        ],
      ],
      [
        'a kink and a change of sign',
        ({ t }) => Math.abs(t - 1.3) - 1,
        [
          [0.3, step(2)],
          [-1, ramp(2)],
          [2, ramp(0.7)],
        ],
      ],
      ['a root', 'sqrt(t)', [[Math.sqrt(Math.PI) / 2, toPower(alpha, 0.5, 2)]]],
      [
        'a list',
        [0, 1, 1],
        [
          [1, ramp(2)],
          [-1, ramp(1)],
        ],
      ],
      ['a jump at the very end', 't < 2', [[1, step(2)]]],
      ['a negative number', -2, [[-2, step(2)]]],
    ])('follows %s', async (_, q, terms) => {
      expect(await gainError({ alpha, T: 2, q }, terms)).toBeLessThan(1e-9);
    });
  });

  it.each([0.3, 1.4, 1.98])(
    'is as accurate when interpolated between many modes, at α = %d',
    async (alpha) => {
      const terms = [
        [1, toPower(alpha, 0, 1)],
        [2, toPower(alpha, 2, 1)],
      ];
      expect(await gainError({ alpha, q: '1 + t^2' }, terms, 4097)).toBeLessThan(1e-9);
    },
  );

  it('gives the closed form of an oscillating source of heat', async () => {
    await fc.assert(
      fc.asyncProperty(fc.double({ min: 0.1, max: 60, noNaN: true }), async (w) => {
        const exact = (lambda) =>
          (lambda * Math.sin(w) - w * Math.cos(w) + w * Math.exp(-lambda)) / (lambda ** 2 + w ** 2);
        expect(await gainError({ alpha: 1, q: ({ t }) => Math.sin(w * t) }, [[1, exact]])).toBeLessThan(1e-9);
      }),
      { seed: 1, numRuns: 5 },
    );
  });

  it('warns when the gain changes sign, and still solves', async () => {
    const run = (q) =>
      pipeline({
        data: synthetic({ truth: 'sin(pi*x) + sin(3*pi*x)', refinement: 1 }),
        forward: fractionalSource({ alpha: 1, q, points: 17 }),
        regularizer: tikhonov(),
        rule: fixed({ value: 1e-9 }),
      }).run();
    const result = await run('t - 0.95');
    expect(warningCodes(result)).toEqual(['blind-mode']);
    expect(result.accuracy.relativeError).toBeLessThan(1e-6);
    expect(warningCodes(await run('t < 0.5'))).toEqual([]);
  });
});

describe('initial data', () => {
  it('decays as heat does', async () => {
    const data = await dataOf({ alpha: 1, T: 0.1, domain: [0, 2], points: 21, initialValue: 'sin(pi*x)' }, 0);
    const expected = linspace(0, 2, 21).map((x) => Math.exp(-0.1 * Math.PI ** 2) * Math.sin(Math.PI * x));
    expect(scaledDifference(data, expected)).toBeLessThan(1e-13);
  });

  it.each([0.5, 1])('is reached by the L1 scheme at first order, for α = %d', async (alpha) => {
    const options = { alpha, T: 0.2, q: 'cos(t)', initialValue: 'x*(1-x)', points: 9 };
    const exact = await dataOf(options, 'x');
    const steps = [100, 200, 400];
    const stepped = await Promise.all(steps.map((timeSteps) => dataOf({ ...options, timeSteps }, 'x')));
    expectWithin(
      fittedRate(
        steps,
        stepped.map((data) => scaledDifference(data, exact)),
      ),
      -1,
      0.05,
    );
  });
});

describe('the spatial operator', () => {
  // After a long time heat is steady, so u = Π sin(πx_i) comes from f = −div(a∇u) − c·u, here with a = 1 + x·y, c = −x.
  const steady = { alpha: 1, T: 50, a: '1 + x*y', c: '-x' };
  const { sin, cos, PI } = Math;
  const sourceIn =
    (dimensions) =>
    ({ x, y, z = 0.5 }) =>
      sin(PI * z) *
      ((dimensions * PI ** 2 * (1 + x * y) + x) * sin(PI * x) * sin(PI * y) -
        PI * (y * cos(PI * x) * sin(PI * y) + x * sin(PI * x) * cos(PI * y)));

  it.each([[[9, 7]], [[5, 7, 5]]])('converges at second order from %j points', async (points) => {
    const middle = (points.reduce((a, b) => a * b) - 1) / 2;
    const factors = [1, 2, 4];
    const data = await Promise.all(
      factors.map((factor) => dataOf({ ...steady, points }, sourceIn(points.length), factor)),
    );
    expectWithin(
      fittedRate(
        factors,
        data.map((values) => Math.abs(values[middle] - 1)),
      ),
      -2,
      0.05,
    );
  });

  it('gives the same data from eigenmodes and from the series', async () => {
    const options = {
      ...steady,
      alpha: 1.6,
      T: 1,
      power: 0.7,
      q: '1 + t',
      initialVelocity: 'x*y',
      points: [7, 9],
    };
    const modal = await create(fractionalSource({ ...options, points: [13, 17] }));
    const series = await (await create(fractionalSource(options))).refined(2, quietTask());
    expect(series.spectrum).toBeUndefined();
    const source = linspace(1, 3, 13 * 17).map((value) => sin(7 * value));
    expect(scaledDifference(series.apply(source), modal.apply(source))).toBeLessThan(1e-8);
    expect(scaledDifference(series.offset, modal.offset)).toBeLessThan(1e-8);
  });

  it('passes a dot test beyond the size of its eigenmodes', async () => {
    const model = await create(fractionalSource({ ...steady, points: [45, 45] }));
    expect(model.spectrum).toBeUndefined();
    expect(adjointMismatch(model, 45 * 45)).toBeLessThan(1e-10);
  });

  it('takes a formula or an array that is constant as constant', async () => {
    const plain = await spectrumOf({ alpha: 0.5, a: 2, c: -1, points: [9, 9] });
    const written = await spectrumOf({
      alpha: 0.5,
      a: '2*(sin(x)^2 + cos(x)^2)',
      c: Array(81).fill(-1),
      points: [9, 9],
    });
    expect(scaledDifference(written.gains, plain.gains)).toBeLessThan(1e-14);
  });

  it('solves measured data in a cuboid, with named axes and no boundary nodes', async () => {
    const inner = (to, intervals) => linspace(0, to, intervals + 1).subarray(1, -1);
    const axes = { east: inner(2, 6), north: inner(1, 5), up: inner(3, 7) };
    const shapes = [...axes.east].flatMap((x) =>
      [...axes.north].flatMap((y) =>
        [...axes.up].map((z) => sin((PI * x) / 2) * sin(PI * y) * sin((2 * PI * z) / 3)),
      ),
    );
    const lambda = PI ** 2 * (1 / 4 + 1 + 4 / 9);
    const { accuracy } = await pipeline({
      data: samples({
        axes,
        values: shapes.map((value) => (-value * Math.expm1(-0.1 * lambda)) / lambda),
        truth: shapes,
      }),
      forward: fractionalSource({
        alpha: 1,
        T: 0.1,
        domain: [
          [0, 2],
          [0, 1],
          [0, 3],
        ],
      }),
      regularizer: tikhonov(),
      rule: fixed({ value: 1e-9 }),
    }).run();
    expect(accuracy.relativeError).toBeLessThan(1e-10);
  });

  it('recovers a source under variable coefficients in 2-D', async () => {
    const { accuracy } = await pipeline({
      data: synthetic({ truth: 'sin(pi*x)*sin(2*pi*y)' }),
      noise: gaussian({ level: 0.01 }),
      forward: fractionalSource({ ...steady, alpha: 0.7, T: 1, points: [15, 15] }),
      regularizer: tikhonov(),
      rule: discrepancy(),
    }).run();
    expect(accuracy.relativeError).toBeLessThan(0.06);
  });
});

it.each([
  [{ q: 0 }, /forward\.q.*no trace/],
  [{ q: [1] }, /forward\.q.*t = 0 and t = T/],
  [{ q: '1/t' }, /forward\.q.*Infinity at t = 0/],
  [{ q: 'x*t' }, /forward\.q.*"x" is unknown/],
  [{ q: 'sin(1e7*t)' }, /forward\.q.*too fast/],
  [{ initialVelocity: 'x' }, /initialVelocity.*above 1/],
  [{ initialValue: [1, 2] }, /initialValue.*2 values/],
  [{ a: 'x - 0.5' }, /forward\.a.*above 0/],
  [{ a: '1 + x', scheme: 'spectral' }, /forward\.scheme.*constant/],
  [{ c: '100*x', points: [7, 7] }, /forward\.c.*eigenvalue/],
  [{ a: '1 + x', points: 20_001 }, /too fine.*4200.*fewer points/],
])('refuses %j', async (options, message) => {
  const run = () =>
    pipeline({ data: synthetic({ truth: 1 }), forward: fractionalSource({ alpha: 0.5, ...options }) }).run();
  expect((await refusal(run)).message).toMatch(message);
});
