import { createRandom, linspace, logspace, matrixFrom, multiplyVector, norm } from '@wellposed/numerics';
import { expect, it } from 'vitest';
import { auto, convolution, kernel, pipeline, samples } from 'wellposed';
import { defineForward, definePrior, matrixMap, productGrid, spaceOn, z } from 'wellposed/plugin';
import { warningCodes } from '../../../test/support.js';

const { abs, exp, log, max, sin, sqrt } = Math;
const t = linspace(0, 1, 64);
const blur = matrixFrom(64, 64, (i, j) => exp(-((i - j) ** 2) / 8));

function noisy(values, level) {
  const [random, sigma] = [createRandom(1), (level * norm(values)) / sqrt(values.length)];
  return values.map((value) => value + sigma * random.normal());
}

function posed(matrix, formula, level = 1e-3) {
  const space = spaceOn(productGrid([{ name: 't', values: t }]));
  const model = { domain: space, range: space, ...matrixMap(matrix) };
  const forward = defineForward({
    id: 'given',
    summary: 'A matrix',
    options: z.object({}),
    create: () => model,
  })();
  const truth = t.map(formula);
  return {
    forward,
    data: samples({ axes: { t }, values: noisy(multiplyVector(matrix, truth), level), truth }),
  };
}

const box = (at) => Number(at > 0.3 && at < 0.6);

it.each([
  ['jump', box, [18.5 / 63, 37.5 / 63]],
  ['kink', (at) => abs(at - 0.41) + at, [0.41]],
  ['spike', (_, node) => (node === 20) - (node === 41) / 2, [20 / 63, 41 / 63]],
])('finds each %s, names it and places it', async (kind, formula, places) => {
  const { accuracy, details } = await pipeline(posed(blur, formula)).run();
  expect(accuracy.relativeError).toBeLessThan(0.01);
  expect(details.rule.reason).toContain(`${places.length} ${kind}`);
  expect(details.regularizer.features).toHaveLength(places.length);
  details.regularizer.features.forEach(({ position }, index) => {
    expect(position.lower).toBeLessThanOrEqual(places[index]);
    expect(position.upper).toBeGreaterThanOrEqual(places[index]);
    expect(position.upper - position.lower).toBeLessThan(0.05);
  });
});

it('finds no feature in a smooth unknown, nor one that is not assumed', async () => {
  expect(
    (await pipeline(posed(blur, (at) => 1 + sin(5 * at))).run()).details.regularizer.features,
  ).toBeUndefined();
  const { details } = await pipeline({
    ...posed(blur, box),
    regularizer: auto({ assume: ['smooth'] }),
  }).run();
  expect(details.regularizer.features).toBeUndefined();
});

it('gives the same bits whether or not the priors were factored before', async () => {
  const stages = posed(blur, box, 1e-2);
  expect((await pipeline(stages).run()).solution).toEqual((await pipeline(stages).run()).solution);
});

it('does not shrink an Abel profile to zero on the axis, where the data are weak', async () => {
  const chord = (row, edge) => 2 * sqrt(max(0, (max(0, edge) / 63) ** 2 - t[row] ** 2));
  const abel = matrixFrom(64, 64, (i, j) => chord(i, j + 0.5) - chord(i, j - 0.5));
  const { solution } = await pipeline(posed(abel, (r) => (0.5 + 4 * r * r) * (1 - r * r) ** 2, 1e-2)).run();
  expect(solution.values[0]).toBeCloseTo(0.5, 0.7);
  expect(solution.lower[0]).toBeLessThan(0.5);
  expect(solution.upper[0]).toBeGreaterThan(0.5);
});

it('gains from a bound and from a correct sigma on a decay', async () => {
  const [s, times] = [logspace(0.01, 30, 50), logspace(0.01, 100, 41)];
  const truth = times.map(
    (time) => 1 / (1 + (log(time / 0.1) / 0.7) ** 4) + 0.02 * exp(-(log(time / 8) ** 2)),
  );
  const exact = s.map((at) => truth.reduce((sum, value, node) => sum + value * exp(-at / times[node]), 0));
  const random = createRandom(1);
  const values = exact.map((value) => value * (1 + 0.01 * random.normal()));
  const grid = { from: 0.01, to: 100, points: 41, spacing: 'log' };
  const errorOf = async (more, regularizer) => {
    const data = samples({ axes: { s }, values, truth, ...more });
    const forward = kernel({ kernel: 'exp(-s/t)', grid, quadrature: 'sum' });
    return (await pipeline({ data, forward, regularizer }).run()).accuracy.relativeError;
  };
  const sigma = exact.map((value) => 0.01 * value);
  const best = await errorOf({ sigma }, auto({ min: 0 }));
  expect(best).toBeLessThan(0.25);
  expect(best).toBeLessThan(await errorOf({}, auto()));
});

it('does not spoil the fit to precise samples by clipping to a bound', async () => {
  const [s, times] = [logspace(0.01, 300, 60), logspace(0.01, 100, 41)];
  const truth = times.map((time) => exp(-((log(time / 0.01) / 2) ** 2)) + 0.003 * exp(-(log(time / 3) ** 2)));
  const exact = s.map((at) => truth.reduce((sum, value, node) => sum + value * exp(-at / times[node]), 0));
  const random = createRandom(1);
  const values = exact.map((value) => value * (1 + 0.01 * random.normal()));
  const { diagnostics } = await pipeline({
    data: samples({ axes: { s }, values, sigma: exact.map((value) => 0.01 * value) }),
    forward: kernel({
      kernel: 'exp(-s/t)',
      grid: { from: 0.01, to: 100, points: 41, spacing: 'log' },
      quadrature: 'sum',
    }),
    regularizer: auto({ min: 0 }),
  }).run();
  expect(max(...diagnostics.fit.values.map((fit, at) => abs(fit / exact[at] - 1)))).toBeLessThan(0.03);
});

const heldBy = ({ lower, upper }, truth) =>
  truth.filter((value, node) => lower[node] <= value && value <= upper[node]).length / truth.length;

it("holds the quadrature's own error in the band, where the noise is smaller still", async () => {
  const s = linspace(0, 1, 161);
  const { solution } = await pipeline({
    data: samples({
      axes: { s },
      values: noisy(
        s.map((at) => sin(9 * at) / 9),
        1e-3,
      ),
    }),
    forward: kernel({ kernel: 't < s ? 1 : 0', grid: { from: 0, to: 1, points: 41 } }),
  }).run();
  expect(heldBy(solution, linspace(0, 9, 41).map(Math.cos))).toBeGreaterThan(0.8);
});

it('lets the prior follow a body that fills a small part of a plane', async () => {
  const grid = [
    { from: -20, to: 20, points: 17 },
    { from: 1, to: 15, points: 8 },
  ];
  const { accuracy, details } = await pipeline({
    data: { use: 'synthetic', truth: 'exp(-(t1 + 4)^2/18 - (t2 - 5)^2/4)', refinement: 1 },
    noise: { use: 'gaussian', level: 0.01, reveal: 'nothing' },
    forward: kernel({
      kernel: 't2/((s - t1)^2 + t2^2)',
      grid,
      dataGrid: { from: -30, to: 30, points: 60 },
      quadrature: 'sum',
    }),
  }).run();
  expect(details.rule.reason).toContain('varies most where it is large');
  expect(accuracy.relativeError).toBeLessThan(0.5);
});

it.each([
  ['too many padded samples to factor', 900, 12, box],
  ['too many points to keep', 2400, 40, box],
  [
    'over 256 degrees of freedom',
    380,
    1.2,
    (at) => Number(at > 0.3 && at < 0.302) - Number(at > 0.6 && at < 0.603),
  ],
])('finds features with %s', async (_, size, width, formula) => {
  const x = linspace(0, size - 1, size);
  const truth = x.map((at) => formula(at / (size - 1)));
  const weights = linspace(-200, 200, 401).map(
    (lag) => exp(-((lag / width) ** 2) / 2) / (width * sqrt(2 * Math.PI)),
  );
  const exact = x.map((at) =>
    weights.reduce((sum, weight, lag) => sum + weight * (truth[Math.round(at) + lag - 200] ?? 0), 0),
  );
  const { accuracy, details, solution, noise, warnings } = await pipeline({
    data: samples({ axes: { x }, values: noisy(exact, 0.01), truth }),
    forward: convolution({ psf: `exp(-(x/${width})^2/2)`, normalize: true }),
  }).run();
  expect(details.regularizer.features).toHaveLength(2);
  // A smooth answer errs by over 0.1 in each.
  expect(accuracy.relativeError).toBeLessThan(0.06);
  expect(heldBy(solution, truth)).toBeGreaterThan(0.9);
  expect(abs(log(noise.sigma / ((0.01 * norm(exact)) / sqrt(size))))).toBeLessThan(0.1);
  expect(warnings).toEqual([]);
});

it('widens the band over a hole in more samples than can be factored', async () => {
  const x = linspace(0, 1, 2048);
  const truth = x.map((at) => sin(900 * at) + sin(500 * at * at) + sin(90 * at));
  const values = noisy(truth, 0.02).map((value, node) => (node >= 1000 && node < 1030 ? Number.NaN : value));
  const forward = convolution({ psf: 'exp(-(x*4096)^2)', normalize: true });
  const result = await pipeline({ data: samples({ axes: { x }, values }), forward }).run();
  const width = (node) => result.solution.upper[node] - result.solution.lower[node];
  expect(warningCodes(result)).toContain('missing-samples');
  expect(width(1015)).toBeGreaterThan(5 * width(500));
  expect(abs(result.solution.values[500] - truth[500])).toBeLessThan(0.1);
});

it('weighs a prior that a plugin adds, and refuses one that is no covariance', async () => {
  const stages = posed(blur, (at) => sin(14 * Math.PI * at) + sin(42 * Math.PI * at) / 3, 1e-2);
  const prior = (covariance) =>
    definePrior({
      id: 'weekly',
      summary: 'periodic',
      covariances: ({ coordinates: { t } }) => [(i, j) => covariance(t[i] - t[j])],
    });
  const solve = (covariance) => pipeline(stages, { plugins: [prior(covariance)] }).run();
  const { details } = await solve((lag) => exp(-2 * sin(7 * Math.PI * lag) ** 2));
  expect(details.rule.reason).toContain('an answer that is periodic');
  await expect(solve((lag) => 1 + abs(lag))).rejects.toThrow(/prior "weekly" is no covariance/);
});

it('names a prior that fails on other axes, and leaves out one that offers nothing', async () => {
  const stages = posed(blur, (at) => sin(Math.PI * at), 1e-2);
  const solve = (covariances) =>
    pipeline(stages, { plugins: [definePrior({ id: 'layered', summary: 'layered', covariances })] }).run();
  await expect(solve(({ coordinates: { z } }) => [(i, j) => exp(-abs(z[i] - z[j]))])).rejects.toThrow(
    /the prior "layered" failed on an unknown along t: /,
  );
  const [without, beside] = [await pipeline(stages).run(), await solve(() => [])];
  expect(beside.accuracy.relativeError).toBeCloseTo(without.accuracy.relativeError, 4);
});
