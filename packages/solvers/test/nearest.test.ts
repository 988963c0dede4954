import {
  finish,
  matrixFrom,
  multiply,
  multiplyTransposed,
  multiplyVector,
  norm,
  rowOf,
  scaled,
  stackRows,
  subtract,
  svd,
  transpose,
  unitVector,
} from '@wellposed/numerics';
import { countedSpace } from '@wellposed/operators';
import { boundedLeastSquaresSteps, DualNewton, nearestInModes, nearestWithin } from '@wellposed/solvers';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { noise, noiseMatrix } from '../../numerics/test/linalg/support.js';

const task = { run: async (_, steps) => finish(steps), checkpoint() {}, progress() {}, iteration() {} };
const boxOf = (size) => ({
  lower: new Float64Array(size).fill(-0.2),
  upper: new Float64Array(size).fill(0.9),
});
const identity = (size, scale) => matrixFrom(size, size, (i, j) => scale * Number(i === j));
const byQr = (A, b, box) => finish(boundedLeastSquaresSteps(A, b, box)).solution;
const gap = (x, y) => norm(subtract(x, y)) / norm(y);
const forSeeds = (property) =>
  fc.assert(fc.property(fc.nat(1e6), fc.integer({ min: 2, max: 24 }), property), { seed: 1, numRuns: 40 });

it('finds the point of a box that is nearest under a covariance', () => {
  forSeeds((seed, size) => {
    const [A, start, box] = [noiseMatrix(size + 3, size, seed), noise(size, seed + 1), boxOf(size)];
    const { values, expandRight } = svd(A);
    const root = matrixFrom(size, size, (mode, at) => expandRight(unitVector(size, mode))[at] / values[mode]);
    const covariance = multiply(transpose(root), root);
    const found = nearestWithin((entry) => rowOf(covariance, entry), start, box, { tolerance: 1e-7 });
    const exact = byQr(A, multiplyVector(A, start), box);
    expect(gap(found.point, exact)).toBeLessThan(1e-6);
    expect(found.distance).toBeCloseTo(norm(multiplyVector(A, subtract(exact, start))) ** 2, 5);
  });
});

it('finds no point where a singular covariance cannot reach the box', () => {
  const found = nearestWithin(() => Float64Array.of(1, 1), Float64Array.of(-1, 2), boxOf(2), {
    tolerance: 1e-4,
  });
  expect(found.distance).toBe(Infinity);
});

it("solves Tikhonov's problem about a centre through its dual, also where the Gram matrix loses its digits", () => {
  forSeeds((seed, rows) => {
    const plain = noiseMatrix(rows, 40, seed);
    const B = matrixFrom(rows, 40, (i, j) => plain.values[i * 40 + j] * 0.5 ** i);
    const [b, centre, box] = [scaled(noise(rows, seed + 1), 9), noise(40, seed + 2), boxOf(40)];
    const newton = new DualNewton(transpose(B), box);
    for (const lambda of [0.1, 1e-6]) {
      const { solution, converged } = finish(newton.solve(b, lambda, { centre }));
      const right = Float64Array.of(...b, ...scaled(centre, lambda));
      expect(converged).toBe(true);
      expect(gap(solution, byQr(stackRows(B, identity(40, lambda)), right, box))).toBeLessThan(1e-3);
    }
  });
});

it.each([290, 310])('finds the same nearest point on each side of the limit on modes: %d', async (count) => {
  const size = 320;
  const cosines = matrixFrom(
    count,
    size,
    (mode, at) => Math.sqrt((mode ? 2 : 1) / size) * Math.cos((Math.PI * mode * (at + 0.5)) / size),
  );
  const gains = new Float64Array(count).map((_, mode) => 1 / (1 + mode / 4));
  const modes = {
    domain: countedSpace(size),
    gains,
    analyze: (y) => multiplyVector(cosines, y),
    synthesize: (coefficients) => multiplyTransposed(cosines, coefficients),
  };
  const [centre, box, lambda] = [new Float64Array(size).map((_, at) => Math.sin(at / 15)), boxOf(size), 0.05];
  const { nearest, isExact } = nearestInModes(modes, box, task);
  const B = matrixFrom(count, size, (mode, at) => gains[mode] * cosines.values[mode * size + at]);
  const A = stackRows(B, identity(size, lambda));
  expect(isExact(lambda)).toBe(count < 300);
  expect(
    gap((await nearest(centre, lambda, 1e-6)).solution, byQr(A, multiplyVector(A, centre), box)),
  ).toBeLessThan(2e-3);
});
