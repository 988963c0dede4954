import { createRandom, linspace, noiseDifferences, noiseFromDifferences } from '@wellposed/numerics';
import { expect, it } from 'vitest';

it.each([1, 2, 3, 4])(
  'differences of order %i keep the size of white noise, and pass over a polynomial',
  (order) => {
    const random = createRandom(order);
    const values = linspace(0, 1, 20_000).map((x) => 1e3 * x ** (order - 1) + 0.5 * random.normal());
    expect(noiseFromDifferences(values, order)).toBeCloseTo(0.5, 1.5);
    const impulse = noiseDifferences(Float64Array.of(0, 0, 0, 0, 1, 0, 0, 0, 0), order);
    expect(Math.hypot(...impulse)).toBeCloseTo(1, 14);
  },
);
