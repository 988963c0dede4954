import { createRandom, linspace, matrixFrom, multiplyVector, scaled } from '@wellposed/numerics';
import { expect, it } from 'vitest';
import { evidenceOf } from '../src/index.js';
import { problemOf, task } from './support.js';

const nodes = linspace(0, 1, 60);
const blur = (width) => matrixFrom(60, 60, (i, j) => Math.exp(-(((i - j) / width) ** 2) / 2));
const random = createRandom(1);
const sigmas = nodes.map((node) => 0.002 * 30 ** node);
const truth = nodes.map(() => random.normal());
const data = multiplyVector(blur(2), truth).map((value, node) => value + sigmas[node] * random.normal());
const weights = sigmas.map((sigma) => 0.01 / sigma);
const logEvidence = async (...given) => (await evidenceOf(problemOf(...given), task)).logEvidence;

it('is a density in the units of the samples, whatever the scale of the weights', async () => {
  const plain = await logEvidence(blur(2), data, { weights });
  expect(await logEvidence(blur(2), data, { weights: scaled(weights, 7) })).toBeCloseTo(plain, 3);
  expect(await logEvidence(blur(2), scaled(data, 10), { weights })).toBeCloseTo(plain - 60 * Math.log(10), 3);
  const [one, two] = await Promise.all(
    [1, 2].map((size) => logEvidence(blur(2), data, { weights, free: { level: nodes.map(() => size) } })),
  );
  expect(one - two).toBeCloseTo(Math.LN2, 3);
});

it('favours the true weights, and finds their noise', async () => {
  const fit = await evidenceOf(problemOf(blur(2), data, { weights }), task);
  expect(fit.logEvidence).toBeGreaterThan(await logEvidence(blur(2), data));
  expect(fit.sigma / 0.01).toBeCloseTo(1, 0);
});

it('is smooth in the operator, and largest near the true one', async () => {
  const at = (width) => logEvidence(blur(width), data, { weights });
  const [narrow, right, wide] = await Promise.all([1, 2, 4].map(at));
  expect(right).toBeGreaterThan(Math.max(narrow, wide) + 3);
  const close = await Promise.all([0, 1, 2, 3, 4, 5].map((step) => at(2 + step / 1000)));
  for (let step = 2; step < 6; step++)
    expect(Math.abs(close[step] - 2 * close[step - 1] + close[step - 2])).toBeLessThan(0.002);
});
