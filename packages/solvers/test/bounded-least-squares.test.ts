import {
  finish,
  leastSquares,
  matrixFrom,
  maxAbs,
  multiplyEach,
  multiplyTransposed,
  multiplyVector,
  norm,
  scaled,
  stackRows,
  subtract,
} from '@wellposed/numerics';
import { boundedLeastSquaresSteps } from '@wellposed/solvers';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  awkwardMatrices,
  distance,
  forAll,
  matrix,
  noise,
  noiseMatrix,
  vector,
  vectorFrom,
} from '../../numerics/test/linalg/support.js';
import reference from './fixtures/bounded.json';

const boundedLeastSquares = (...given) => finish(boundedLeastSquaresSteps(...given));
const nonNegativeLeastSquares = (A, b) => boundedLeastSquares(A, b, { lower: 0 });

/** The Karush-Kuhn-Tucker conditions: x is feasible, and no feasible direction descends. */
function expectOptimal(A, b, lower, upper, { solution: x, free, converged }) {
  expect(converged).toBe(true);
  expect(x.every((value, j) => value >= lower[j] && value <= upper[j])).toBe(true);
  expect(free).toEqual(Uint8Array.from(x, (value, j) => Number(value !== lower[j] && value !== upper[j])));
  const descent = multiplyTransposed(A, subtract(b, multiplyVector(A, x)));
  const feasible = descent.map((slope, j) => (x[j] === (slope > 0 ? upper[j] : lower[j]) ? 0 : slope));
  const size = norm(A.values);
  expect(maxAbs(feasible)).toBeLessThanOrEqual(1e-13 * size * (norm(b) + size * norm(x)));
}

test('the optimality conditions hold for any matrix, bounds and start', () => {
  const ranges = [
    [0, Infinity],
    [-Infinity, 0.1],
    [-0.2, 0.3],
    [0.5, 2],
    [1, 1],
    [-Infinity, Infinity],
  ];
  const bounds = fc.array(fc.constantFrom(...ranges), { minLength: 1, maxLength: 4 });
  forAll(
    fc.tuple(awkwardMatrices, bounds, fc.boolean()),
    ([{ A, scale, seed }, cycle, warm]) => {
      const b = scaled(noise(A.rows, seed + 1), scale);
      const [lower, upper] = [0, 1].map((side) =>
        vectorFrom(A.columns, (j) => cycle[j % cycle.length][side]),
      );
      const start = warm ? noise(A.columns, seed + 2) : undefined;
      expectOptimal(A, b, lower, upper, boundedLeastSquares(A, b, { lower, upper, start }));
    },
    600,
  );
});

test.each([
  ['nonNegative', 0, Infinity],
  ['boxed', 0.001, 0.8],
])('a regularized Laplace inversion reaches the residual scipy reaches (%s)', (name, lower, upper) => {
  const n = 121;
  const times = vectorFrom(n, (k) => 10 ** (-3 + (4 * k) / (n - 1)));
  const kernel = matrixFrom(n, n, (i, j) => Math.exp(-times[i] / times[j]));
  const exact = multiplyVector(
    kernel,
    vectorFrom(n, (k) => Math.exp(-(((k / n - 0.4) / 0.08) ** 2))),
  );
  const b = vectorFrom(2 * n, (k) => (k < n ? exact[k] + 1e-3 * Math.sin(k * k) : 0));
  for (const path of [reference, reference.toReversed()]) {
    let previous = new Float64Array(n).fill(0.5);
    for (const { lambda, [name]: residual } of path) {
      const A = stackRows(
        kernel,
        matrixFrom(n, n, (i, j) => (i === j ? lambda : 0)),
      );
      for (const start of path === reference ? [undefined, previous] : [previous]) {
        const found = boundedLeastSquares(A, b, { lower, upper, start });
        expectOptimal(A, b, new Float64Array(n).fill(lower), new Float64Array(n).fill(upper), found);
        expect(distance(multiplyVector(A, found.solution), b) / residual).toBeCloseTo(1, 10);
        previous = found.solution;
      }
    }
  }
});

test('the answer does not depend on the units of the data or of any unknown', () => {
  const [A, b] = [noiseMatrix(30, 12, 1), noise(30, 2)];
  const units = vectorFrom(12, (j) => 10 ** (25 * j - 150));
  const rescaled = matrixFrom(30, 12, (i, j) => A.values[i * 12 + j] * units[j]);
  const { solution } = nonNegativeLeastSquares(rescaled, scaled(b, 1e-100));
  expect(
    distance(scaled(multiplyEach(solution, units), 1e100), nonNegativeLeastSquares(A, b).solution),
  ).toBeLessThan(1e-14);
});

test('a system whose normal equations are singular in floating point is solved', () => {
  const A = matrix([1, 1], [1e-10, 0], [0, 1e-10]);
  const { solution } = nonNegativeLeastSquares(A, multiplyVector(A, vector(1, 2)));
  expect(distance(solution, vector(1, 2))).toBeLessThan(1e-5);
});

test('without bounds it is least squares', () => {
  const [A, b] = [noiseMatrix(15, 8, 1), noise(15, 2)];
  expect(distance(boundedLeastSquares(A, b).solution, leastSquares(A, b))).toBeLessThan(1e-14);
});

test.each([
  [{ lower: 1, upper: 0 }, /a value between/],
  [{ lower: Infinity }, /a value between/],
  [{ upper: NaN }, /a value between/],
  [{ start: vector(0, NaN) }, /start must be finite/],
])('%o is refused', (options, message) => {
  expect(() => boundedLeastSquares(matrix([1, 2]), vector(1), options)).toThrow(message);
});
