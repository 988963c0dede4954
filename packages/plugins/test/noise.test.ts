import { describe, expect, it } from 'vitest';
import { correlated, gaussian, multiplicative, outliers, poisson, samples, uniform } from 'wellposed';
import { linspace, maxAbs, norm, subtract } from 'wellposed/plugin';
import { create, expectRelative, refusal, relativeError } from '../../../test/support.js';

const values = linspace(1, 3, 20_000);
const real = create(samples({ values }));
const complex = create(samples({ values, imag: values }));
const disturb = (step, data = real) => create(step, { data });
const noiseOf = (step, data = real) => subtract(disturb(step, data).values, data.values);
const mean = (list) => list.reduce((sum, value) => sum + value) / list.length;

describe.each(Object.entries({ gaussian, uniform, multiplicative, poisson }))('%s noise', (_, noise) => {
  it('has the level asked for and no bias, and reports its sigma', () => {
    const noisy = disturb(noise({ level: 0.05 }));
    expectRelative(relativeError(noisy.values, values), 0.05, 0.02);
    expectRelative(noisy.sigma[0], (0.05 * norm(values)) / Math.sqrt(values.length), 1e-12);
    expect(Math.abs(mean(subtract(noisy.values, values)))).toBeLessThan(
      (4 * noisy.sigma[0]) / Math.sqrt(values.length),
    );
  });

  it('repeats with a seed, and changes with another', () => {
    const [first, again, other] = [1, 1, 2].map((seed) => noiseOf(noise({ level: 0.05, seed })));
    expect(relativeError(first, again)).toBe(0);
    expect(relativeError(first, other)).toBeGreaterThan(1);
  });
});

it('takes sigma of a complex sample as the size of its modulus', () => {
  for (const step of [
    gaussian({ level: 0.1 }),
    multiplicative({ level: 0.1 }),
    multiplicative({ level: 0.1, complex: true }),
  ]) {
    expectRelative(relativeError(disturb(step, complex).values, complex.values), 0.1, 0.02);
  }
});

it('gives the variants that papers use', () => {
  const oneSided = noiseOf(uniform({ sigma: 1 / Math.sqrt(3), bias: Math.sqrt(3) }));
  expect(oneSided.every((value) => value > -1e-12 && value < 1 + 1e-12)).toBe(true);
  expectRelative(mean(oneSided), 0.5, 0.02);
  expectRelative(
    maxAbs(noiseOf(multiplicative({ amplitude: 0.1 })).map((value, node) => value / values[node])),
    0.1,
    1e-3,
  );
  expect(disturb(gaussian({ level: 0.1, relativeTo: 'max' })).sigma[0]).toBeCloseTo(0.3, 14);
  expect(disturb(poisson()).values.every(Number.isInteger)).toBe(true);
});

it('tells later stages only what it is asked to', () => {
  const realized = disturb(gaussian({ sigma: 1, reveal: 'realized' }));
  expectRelative(
    realized.sigma[0],
    norm(subtract(realized.values, values)) / Math.sqrt(values.length),
    1e-12,
  );
  expect(disturb(gaussian({ sigma: 1, reveal: 'nothing' })).sigma).toBeUndefined();
});

it('disturbs only the channels named', () => {
  const noisy = disturb(
    gaussian({ sigma: 1, channels: [2] }),
    create(
      samples({
        values: [
          [1, 2],
          [3, 4],
        ],
      }),
    ),
  );
  expect([...noisy.values.subarray(0, 2), ...noisy.sigma]).toEqual([1, 2, 0, 1]);
});

it('refuses counts below zero', async () => {
  expect((await refusal(() => disturb(poisson(), create(samples({ values: [1, -1] }))))).message).toMatch(
    /never negative/,
  );
});

it('correlates neighbours along each axis, at the size asked for', () => {
  const data = create(samples({ values, shape: [100, 200] }));
  const noise = noiseOf(correlated({ sigma: 2, correlation: 0.6 }), data);
  const covarianceAt = (lag) => mean(noise.subarray(lag).map((value, at) => value * noise[at]));
  for (const [lag, steps] of [
    [0, 0],
    [1, 1],
    [2, 2],
    [200, 1],
    [201, 2],
  ])
    expect(Math.abs(covarianceAt(lag) / 4 - 0.6 ** steps)).toBeLessThan(0.08);
});

it('spoils the share of samples that it lists, and reports the sigma of the rest', () => {
  const { values: noisy, sigma, details } = disturb(outliers({ sigma: 0.01, share: 0.01, size: 20 }));
  const far = [...values.keys()].filter((at) => Math.abs(noisy[at] - values[at]) > 0.1);
  expect([far.length, far, sigma]).toEqual([200, details.spoilt, [0.01]]);
});

describe('noise on measured data', () => {
  it('takes its level from the samples that are there, and leaves the gaps', () => {
    const holed = create(samples({ values: values.map((_, at) => (at % 2 ? Number.NaN : 2)) }));
    const noisy = disturb(gaussian({ level: 0.05 }), holed);
    expectRelative(noisy.sigma[0], 0.1, 1e-12);
    expectRelative(noisy.details.realizedSigma[0], 0.1, 0.03);
    expect(maxAbs(noisy.values.filter((_, at) => at % 2))).toBe(0);
  });

  it('is refused where it would change a covariance', async () => {
    const data = create(
      samples({
        values: [1, 2],
        covariance: [
          [2, 1],
          [1, 2],
        ],
      }),
    );
    expect((await refusal(() => disturb(gaussian({ level: 0.05 }), data))).code).toBe('incompatible');
  });
});
