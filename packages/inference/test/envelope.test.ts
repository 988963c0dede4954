import { createRandom, dot, finish, mismatch, randomVector } from '@wellposed/numerics';
import { expect, test } from 'vitest';
import { blurSteps } from '../src/fields/envelope.js';

test.each([1, 2, 3])('the blur of an envelope is the Gaussian mean over all points, on %d axes', (count) => {
  const random = createRandom(count);
  const values = randomVector(300, random);
  const axes = Array.from({ length: count }, () => values.map(() => 0.4 * random.uniform()));
  const means = values.map((_, point) => {
    const weights = values.map((__, other) =>
      axes.reduce((weight, axis) => weight * Math.exp(-(((axis[point] - axis[other]) / 0.03) ** 2) / 2), 1),
    );
    return dot(weights, values) / weights.reduce((a, b) => a + b);
  });
  expect(mismatch(finish(blurSteps(axes, values)), means)).toBeLessThan(1e-4);
});
