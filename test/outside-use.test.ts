// Pipelines written with the fixed options alone.
import { describe, expect, it } from 'vitest';
import {
  auto,
  cauchySlab,
  cgls,
  discrepancy,
  fractionalSource,
  gaussian,
  gcv,
  landweber,
  mixedDiffusionBackward,
  pipeline,
  samples,
  synthetic,
  testProblem,
  tikhonov,
} from 'wellposed';
import { relativeError, warningCodes } from './support.js';

describe('bounds on a padded model', () => {
  const slab = cauchySlab({ k2: 0, depth: 0.3, domain: [-3, 3], points: 41 });
  const diffusion = mixedDiffusionBackward({ local: 0.5, nonlocal: 0.3, T: 0.3, domain: [-8, 8] });
  it.each([
    ['auto', diffusion, { regularizer: auto({ min: 0 }) }],
    ['auto', slab, { regularizer: auto({ min: 0 }) }],
    ['tikhonov', slab, { regularizer: tikhonov({ min: 0 }), rule: discrepancy() }],
    ['landweber', slab, { regularizer: landweber({ min: 0 }), rule: discrepancy() }],
  ])('leave the padding free under %s', async (_, forward, method) => {
    const result = await pipeline({
      data: synthetic({ truth: 'exp(-x^2)' }),
      noise: gaussian({ level: 0.001, seed: 1 }),
      forward,
      ...method,
    }).run();
    const { values } = result.solution;
    expect(result.status).toBe('ok');
    expect(warningCodes(result)).not.toContain('bounds-conflict');
    expect(Math.min(...values)).toBeGreaterThanOrEqual(0);
    expect(result.residualNorm).toBeLessThan(2 * result.noise.sigma * Math.sqrt(values.length));
  });
});

describe('a sigma per sample', () => {
  // The heat equation takes the source sin(πx) to (1 − e^{−π²})/π² times itself at T = 1.
  async function solve(points, method = {}) {
    const x = Array.from({ length: points }, (_, node) => node / (points - 1));
    const truth = x.map((at) => Math.sin(Math.PI * at));
    const values = truth.map((value) => (value * -Math.expm1(-(Math.PI ** 2))) / Math.PI ** 2);
    const result = await pipeline({
      data: samples({ axes: { x }, values, sigma: x.map((at) => 1e-5 * (1 + at)) }),
      forward: fractionalSource({ alpha: 1, T: 1 }),
      ...method,
    }).run();
    expect(relativeError(result.solution.values, truth)).toBeLessThan(0.01);
    return warningCodes(result);
  }

  it('is honoured at any size, by a filter and by an iteration', async () => {
    for (const points of [65, 4097]) expect(await solve(points)).not.toContain('sigma-averaged');
    expect(await solve(4097, { regularizer: cgls(), rule: discrepancy() })).not.toContain('sigma-averaged');
  });
});

it('warns where plain GCV fails by far, and not where it does well', async () => {
  const runs = [];
  for (let seed = 1; seed <= 60; seed++) {
    const result = await pipeline({
      data: synthetic(),
      noise: gaussian({ level: 0.01, seed }),
      forward: testProblem({ name: 'shaw', points: 32 }),
      regularizer: tikhonov(),
      rule: gcv(),
    }).run();
    runs.push({ error: result.accuracy.relativeError, codes: warningCodes(result) });
  }
  const failed = runs.filter(({ error }) => error > 20);
  expect(failed.length).toBeGreaterThan(0);
  for (const { codes } of failed) expect(codes).not.toEqual([]);
  for (const { codes } of runs.filter(({ error }) => error < 1)) expect(codes).not.toContain('flat-gcv');
});

describe('a refusal names the cure', () => {
  const [x, u] = [Array.from({ length: 9 }, (_, node) => node), [0, 3, 1, 4, 7, 5, 9, 2, 6]];
  it.each([
    ['a measured column taken for a coordinate', samples({ axes: { x, u }, values: u }), /"x", "u".*"value"/],
    ['complex data for a real equation', samples({ axes: { x }, values: u, imag: u }), /two runs/],
    ['a truth in y on a line', synthetic({ truth: 'x*y' }), /second axis.*"domain"/],
  ])('for %s', async (_, data, cure) => {
    await expect(pipeline({ data, forward: cauchySlab({ depth: 1 }) }).run()).rejects.toThrow(cure);
  });
});
