import { luSteps, qrSteps, svdSteps, tridiagonalEigenSteps } from '@wellposed/numerics';
import { expect, test } from 'vitest';
import { noise, noiseMatrix } from './support.js';

test.each([
  ['QR', qrSteps, [noiseMatrix(20, 30, 1), { pivot: true }]],
  ['LU', luSteps, [noiseMatrix(20, 20, 1)]],
  ['tall SVD', svdSteps, [noiseMatrix(90, 20, 1)]],
  ['wide SVD', svdSteps, [noiseMatrix(20, 30, 1)]],
  ['tridiagonal eigenpairs', tridiagonalEigenSteps, [noise(20, 1), noise(19, 2)]],
])('%s: progress rises from 0 to 1 and the inputs are left alone', (_, steps, inputs) => {
  const before = structuredClone(inputs);
  const fractions = [0, ...steps(...inputs), 1];
  expect(fractions.length).toBeGreaterThan(6);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.every(Number.isFinite)).toBe(true);
  expect(inputs).toEqual(before);
});
