// CPU time of the factorizations in @wellposed/numerics beside ml-matrix's, on the same matrices.
// Run: npx tsx bench/factorizations.ts [--large]
import {
  finish,
  lu,
  type Matrix,
  matrixFrom,
  multiply,
  multiplyVector,
  qr,
  rowOf,
  stackRows,
  svd,
  tridiagonalEigen,
} from '@wellposed/numerics';
import { boundedLeastSquaresSteps } from '@wellposed/solvers';
import * as library from 'ml-matrix';

/** The least CPU time, in ms, of as many runs as fit in a second, up to five. */
function milliseconds(work: () => unknown): number {
  let least = Infinity;
  for (let runs = 0, spent = 0; runs < 5 && spent < 1000; runs++) {
    const before = process.cpuUsage();
    work();
    const { user, system } = process.cpuUsage(before);
    least = Math.min(least, (user + system) / 1000);
    spent += (user + system) / 1000;
  }
  return least;
}

function report(task: string, ours: () => unknown, theirs?: () => unknown): void {
  const times = [ours, theirs].map((work) => (work ? milliseconds(work).toFixed(1) : '').padStart(12));
  console.log(task.padEnd(48) + times.join(''));
}

const irregular = (rows: number, columns: number) =>
  matrixFrom(rows, columns, (i, j) => (1e4 * Math.sin(1 + i * columns + j)) % 1);
const converted = (A: Matrix) => library.Matrix.from1DArray(A.rows, A.columns, A.values);

function dense(n: number, compare: boolean): void {
  const A = irregular(n, n);
  const B = converted(A);
  const rival = (work: () => unknown) => (compare ? work : undefined);
  report(
    `SVD, n = ${n}`,
    () => svd(A),
    rival(() => new library.SVD(B)),
  );
  const factors = svd(A);
  report('  then Uᵀb and Vc', () => factors.expandRight(factors.projectLeft(rowOf(A, 0))));
  report(
    `LU, n = ${n}`,
    () => lu(A),
    rival(() => new library.LU(B)),
  );
  report(
    `Product, n = ${n}`,
    () => multiply(A, A),
    rival(() => B.mmul(B)),
  );
}

function tridiagonal(n: number, compare: boolean): void {
  const diagonal = new Float64Array(n).fill(2);
  const band = new Float64Array(n - 1).fill(-1);
  const full = () => converted(matrixFrom(n, n, (i, j) => [2, -1][Math.abs(i - j)] ?? 0));
  report(
    `Tridiagonal eigenpairs, n = ${n}`,
    () => tridiagonalEigen(diagonal, band),
    compare ? () => new library.EVD(full()) : undefined,
  );
}

/** Non-negative Tikhonov solutions of a Laplace transform, each started from the one before. */
function boundedPath(n: number, count: number): void {
  const logSpaced = (k: number) => 10 ** (-3 + (4 * k) / (n - 1));
  const kernel = matrixFrom(n, n, (i, j) => Math.exp(-logSpaced(i) / logSpaced(j)));
  const truth = new Float64Array(n).map((_, j) => Math.exp(-(((j / n - 0.4) / 0.08) ** 2)));
  const noise = irregular(1, n).values;
  const data = new Float64Array(2 * n);
  data.set(multiplyVector(kernel, truth).map((value, i) => value + 1e-3 * noise[i]));
  const largest = svd(kernel).values[0];
  report(`${count} warm bounded solves, ${2 * n}×${n}`, () => {
    let start: Float64Array | undefined;
    for (let k = 0; k < count; k++) {
      const lambda = largest * 1e-12 ** (k / (count - 1));
      const stack = stackRows(
        kernel,
        matrixFrom(n, n, (i, j) => (i === j ? lambda : 0)),
      );
      start = finish(boundedLeastSquaresSteps(stack, data, { lower: 0, start })).solution;
    }
  });
}

console.log(`${'CPU ms'.padEnd(48)}${'numerics'.padStart(12)}${'ml-matrix'.padStart(12)}`);
dense(500, true);
const tall = irregular(10_000, 121);
const tallCopy = converted(tall);
report(
  'QR, 10000×121',
  () => qr(tall),
  () => new library.QR(tallCopy),
);
tridiagonal(500, true);
tridiagonal(2000, false);
boundedPath(121, 100);
if (process.argv.includes('--large')) {
  dense(2000, false);
  boundedPath(1000, 10);
  const A = irregular(2000, 1000);
  report('Cold non-negative solve, 2000×1000', () =>
    finish(boundedLeastSquaresSteps(A, irregular(2001, 1).values.subarray(1), { lower: 0 })),
  );
}
