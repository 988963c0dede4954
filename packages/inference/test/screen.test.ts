import { createRandom, randomVector } from '@wellposed/numerics';
import { expect, test } from 'vitest';
import { deviationsFromFit, standsOut } from '../src/noise/screen.js';

test('the largest of many Gaussian deviations does not stand out, and a true outlier does', () => {
  const size = 2 ** 18;
  const residual = randomVector(size, createRandom(1));
  const standsOutWith = (value) =>
    standsOut(deviationsFromFit(residual, residual.with(1000, value)), size, 0);
  // The largest of 2¹⁸ normal deviates passes 5.5 about one time in a hundred.
  expect(standsOutWith(5.5)).toBe(false);
  expect(standsOutWith(12)).toBe(true);
});
