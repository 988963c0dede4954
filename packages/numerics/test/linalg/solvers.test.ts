import {
  leastSquares,
  lu,
  matrixFrom,
  multiply,
  multiplyTransposed,
  multiplyVector,
  norm,
  qr,
  rowOf,
  solveTridiagonal,
  solveUpper,
  solveUpperTransposed,
  transpose,
  zeroMatrix,
} from '@wellposed/numerics';
import fc from 'fast-check';
import { pseudoInverse } from 'ml-matrix';
import { expect, test } from 'vitest';
import {
  awkwardMatrices,
  distance,
  forAll,
  matrix,
  noise,
  noiseMatrix,
  toLibrary,
  vector,
  vectorFrom,
} from './support.js';

const systems = fc.record({ n: fc.integer({ min: 1, max: 25 }), seed: fc.nat() });

function expectSolves(A, x, b) {
  expect(distance(multiplyVector(A, x), b)).toBeLessThanOrEqual(2e-15 * norm(A.values) * norm(x));
}

test.each([false, true])('QR rebuilds the matrix with an orthogonal Q (pivot: %s)', (pivot) => {
  forAll(awkwardMatrices, ({ A, seed }) => {
    const { r, order, applyQ, applyQTransposed } = qr(A, { pivot });
    for (let j = 0; j < A.columns; j++) {
      const column = vectorFrom(A.rows, (i) => (i < r.rows ? rowOf(r, i)[j] : 0));
      expect(norm(column.subarray(j + 1))).toBe(0);
      expect(distance(applyQ(column), rowOf(transpose(A), order[j]))).toBeLessThanOrEqual(
        5e-15 * norm(A.values),
      );
      if (pivot && j > 0 && j < r.rows) {
        expect(Math.abs(column[j])).toBeLessThanOrEqual(1.000001 * Math.abs(rowOf(r, j - 1)[j - 1]));
      }
    }
    const b = noise(A.rows, seed);
    expect(norm(applyQTransposed(b)) / norm(b)).toBeCloseTo(1, 14);
    expect(distance(applyQ(applyQTransposed(b)), b)).toBeLessThan(5e-15 * norm(b));
  });
});

test.each([
  [20, 8, 8],
  [20, 8, 3],
  [6, 15, 6],
  [6, 15, 1],
])('least squares on %i×%i of rank %i is the pseudo-inverse solution', (m, n, rank) => {
  const [left, right, b] = [noiseMatrix(m, rank, 1), noiseMatrix(rank, n, 2), noiseMatrix(m, 1, 3)];
  const A = multiply(left, right);
  const expected = pseudoInverse(toLibrary(right))
    .mmul(pseudoInverse(toLibrary(left)))
    .mmul(toLibrary(b));
  expect(qr(A, { pivot: true }).rank).toBe(rank);
  expect(distance(leastSquares(A, b.values), vector(...expected.to1DArray()))).toBeLessThan(1e-12);
});

test('least squares leaves a residual orthogonal to the columns', () => {
  forAll(awkwardMatrices, ({ A, seed }) => {
    const b = noise(A.rows, seed);
    const x = leastSquares(A, b);
    const size = norm(A.values);
    const gap = distance(multiplyTransposed(A, multiplyVector(A, x)), multiplyTransposed(A, b));
    expect(gap).toBeLessThanOrEqual(2e-14 * size * (size * norm(x) + norm(b)));
  });
  expect(leastSquares(zeroMatrix(2, 3), vector(1, 2))).toEqual(vector(0, 0, 0));
});

test('LU and triangular solves are backward stable', () => {
  forAll(systems, ({ n, seed }) => {
    const [A, b] = [noiseMatrix(n, n, seed), noise(n, seed + 1)];
    const factors = lu(A);
    const { r } = qr(A);
    expect(factors.singular).toBe(false);
    expectSolves(A, factors.solve(b), b);
    expectSolves(transpose(A), factors.solveTransposed(b), b);
    expectSolves(r, solveUpper(r, b), b);
    expectSolves(transpose(r), solveUpperTransposed(r, b), b);
  });
});

test.each([15, 16, 17, 32, 75])(
  'LU is stable across panels at order %i, and finds a dependent row in any',
  (n) => {
    const [A, b] = [noiseMatrix(n, n, n), noise(n, 1)];
    expectSolves(A, lu(A).solve(b), b);
    expectSolves(transpose(A), lu(A).solveTransposed(b), b);
    A.values.copyWithin(0, n * (n - 1));
    expect(lu(A).singular).toBe(true);
  },
);

test('LU tells a singular matrix from one with rows in different units', () => {
  expect(lu(matrix([1, 2, 3], [4, 5, 6], [7, 8, 9])).singular).toBe(true);
  expect(() => lu(matrix([1, 2], [2, 4])).solve(vector(1, 1))).toThrow(/singular/);
  const uneven = lu(matrix([1, 1e100], [1e-100, 1e-100]));
  expect(uneven.singular).toBe(false);
  expect(distance(uneven.solve(vector(1e100, 2e-100)), vector(1, 1))).toBeLessThan(1e-15);
});

test('tridiagonal solves need no dominant diagonal', () => {
  forAll(systems, ({ n, seed }) => {
    const [lower, diagonal, upper, b] = [n - 1, n, n - 1, n].map((length, k) => noise(length, seed + k));
    if (n % 2 === 0) diagonal.fill(0);
    const A = matrixFrom(n, n, (i, j) => [lower[j], diagonal[i], upper[i]][j - i + 1] ?? 0);
    expectSolves(A, solveTridiagonal(lower, diagonal, upper, b), b);
  });
});

test('bad systems are refused with the cause', () => {
  const two = vector(1, 1);
  expect(() => solveTridiagonal(vector(1), two, vector(1), two)).toThrow(/singular/);
  expect(() => solveTridiagonal(two, two, two, two)).toThrow(/lower diagonal must have length 1/);
  expect(() => solveUpper(matrix([1, 1], [0, 0]), two)).toThrow(/singular/);
  expect(() => lu(zeroMatrix(2, 3))).toThrow(/square/);
  expect(() => qr(matrix([1, NaN]))).toThrow(/entry 1 is NaN/);
  expect(() => leastSquares(zeroMatrix(3, 2), two)).toThrow(RangeError);
});

test('a least-squares solution that overflows is refused', () => {
  expect(() => leastSquares(matrix([1e-300]), vector(1e300))).toThrow(/overflows/);
});
