import { expect, it } from 'vitest';
import { pipeline } from 'wellposed';

it.each(['quasi-optimality', 'l-curve'])(
  '%s takes no rounding error for an optimum, where bounds alone hold the solution',
  async (rule) => {
    const solve = (regularizer) =>
      pipeline({
        data: { use: 'synthetic', truth: 'x*(1-x)*exp(2*x)' },
        noise: { use: 'gaussian', level: 0.01, seed: 1 },
        forward: { use: 'fractional-source', alpha: 0.5, points: 65 },
        regularizer,
        rule,
      }).run();
    const [free, bounded] = [await solve('tikhonov'), await solve({ use: 'tikhonov', min: 0 })];
    expect(bounded.accuracy.relativeError).toBeLessThan(1.1 * free.accuracy.relativeError);
  },
);

it.each([1, 3, 6])(
  'l-curve takes the first corner, and not a later turn at the bounds (seed %i)',
  async (seed) => {
    const solve = (regularizer) =>
      pipeline({
        data: { use: 'synthetic', truth: 'x*(1-x)*exp(2*x)' },
        noise: { use: 'gaussian', level: 0.01, seed },
        forward: { use: 'fractional-source', alpha: 0.5, points: 33 },
        regularizer,
        rule: 'l-curve',
      }).run();
    const [free, bounded] = [await solve('tikhonov'), await solve({ use: 'tikhonov', min: 0 })];
    expect(Math.abs(Math.log(bounded.parameter.value / free.parameter.value))).toBeLessThan(Math.LN2);
  },
);
