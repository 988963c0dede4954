import { createRandom, randomVector } from '@wellposed/numerics';
import fc from 'fast-check';
import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import {
  adjointMismatch,
  adjointOperator,
  chain,
  countingGrid,
  denseOperator,
  derivativeOperator,
  diagonalModel,
  hartleyTransform,
  kronecker,
  lengthOf,
  linspace,
  pointGrid,
  productGrid,
  restriction,
  scaling,
  spaceOn,
  sparseMatrix,
  sparseOperator,
  stack,
  sum,
} from 'wellposed/plugin';
import { maxDifference, quietTask, refusal } from '../../../test/support.js';

const counted = (length) => spaceOn(countingGrid([length]));
const ours = (matrix) => ({
  rows: matrix.rows,
  columns: matrix.columns,
  values: Float64Array.from(matrix.to1DArray()),
});
const filled = (rows, columns, entry) =>
  new Matrix(Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => entry(i, j))));
const hartley = {
  analyze: (values) => hartleyTransform(values),
  synthesize: (values) => hartleyTransform(values),
};
const cas = (n) =>
  filled(
    n,
    n,
    (i, j) => (Math.cos((2 * Math.PI * i * j) / n) + Math.sin((2 * Math.PI * i * j) / n)) / Math.sqrt(n),
  );

/** Each kind of operator, of a given size, with the matrix that ml-matrix builds for it. `inner` makes the parts. */
const KINDS = {
  dense(rows, columns, random) {
    const matrix = filled(rows, columns, () => random.normal());
    return [denseOperator(ours(matrix)), matrix];
  },
  sparse(rows, columns, random) {
    const pick = (size) => Array.from({ length: rows + columns }, () => Math.floor(size * random.uniform()));
    const entries = {
      rows: pick(rows),
      columns: pick(columns),
      values: randomVector(rows + columns, random),
    };
    const matrix = Matrix.zeros(rows, columns);
    for (const [k, value] of entries.values.entries())
      matrix.set(
        entries.rows[k],
        entries.columns[k],
        matrix.get(entries.rows[k], entries.columns[k]) + value,
      );
    return [sparseOperator(sparseMatrix(rows, columns, entries)), matrix];
  },
  restriction(rows, columns, random) {
    const kept = Array.from({ length: rows }, () => Math.floor(columns * random.uniform()));
    return [restriction(counted(columns), kept), filled(rows, columns, (i, j) => Number(kept[i] === j))];
  },
  scaling(rows, columns, random, inner) {
    const [[part, matrix], factors] = [inner(rows, columns), randomVector(rows, random)];
    return [chain(part, scaling(counted(rows), factors)), Matrix.diag([...factors]).mmul(matrix)];
  },
  diagonal(rows, columns, random, inner) {
    const [[part, matrix], gains] = [inner(rows, columns), randomVector(columns, random)];
    const diagonal = diagonalModel({ gains, input: hartley, output: hartley }, counted(columns));
    return [
      chain(diagonal, part),
      matrix
        .mmul(cas(columns))
        .mmul(Matrix.diag([...gains]))
        .mmul(cas(columns)),
    ];
  },
  adjoint(rows, columns, _random, inner) {
    const [part, matrix] = inner(columns, rows);
    return [adjointOperator(part), matrix.transpose()];
  },
  chain(rows, columns, random, inner) {
    const middle = 1 + Math.floor(6 * random.uniform());
    const [[first, a], [second, b]] = [inner(middle, columns), inner(rows, middle)];
    return [chain(first, second), b.mmul(a)];
  },
  sum(rows, columns, _random, inner) {
    const [[first, a], [second, b]] = [inner(rows, columns), inner(rows, columns)];
    return [sum(first, second), Matrix.add(a, b)];
  },
  stack(rows, columns, random, inner) {
    if (rows < 2) return inner(rows, columns);
    const upper = 1 + Math.floor((rows - 1) * random.uniform());
    const [[first, a], [second, b]] = [inner(upper, columns), inner(rows - upper, columns)];
    return [stack(first, second), new Matrix([...a.to2DArray(), ...b.to2DArray()])];
  },
  kronecker(rows, columns, _random, inner) {
    const [p, q] = [rows, columns].map((size) => [2, 3, 1].find((factor) => size % factor === 0));
    const [[first, a], [second, b]] = [inner(p, q), inner(rows / p, columns / q)];
    const plain = (part) => ({
      ...part,
      domain: counted(lengthOf(part.domain)),
      range: counted(lengthOf(part.range)),
    });
    return [kronecker(plain(first), plain(second)), a.kroneckerProduct(b)];
  },
};

function composition(kind, rows, columns, depth, random) {
  const names = Object.keys(KINDS).slice(0, depth > 0 ? undefined : 3);
  const inner = (r, c) =>
    composition(names[Math.floor(names.length * random.uniform())], r, c, depth - 1, random);
  return KINDS[kind](rows, columns, random, inner);
}

const size = fc.integer({ min: 1, max: 12 });

describe.each(Object.keys(KINDS))('a random composition under %s', (kind) => {
  test('passes the dot test, and agrees with its dense matrix', () =>
    fc.assert(
      fc.asyncProperty(size, size, fc.nat(), async (rows, columns, seed) => {
        const random = createRandom(seed);
        const [operator, matrix] = composition(kind, rows, columns, 2, random);
        const x = randomVector(columns, random);
        const tolerance = 1e-11 * (1 + matrix.norm());
        expect(
          maxDifference(operator.apply(x), matrix.mmul(Matrix.columnVector([...x])).to1DArray()),
        ).toBeLessThan(tolerance);
        expect(adjointMismatch(operator, columns)).toBeLessThan(1e-10);
        const own = await operator.matrix?.(quietTask());
        if (own) expect(maxDifference(own.values, matrix.to1DArray())).toBeLessThan(tolerance);
        const spectrum = await operator.spectrum?.(quietTask());
        if (spectrum)
          expect(
            maxDifference(
              diagonalModel(spectrum, operator.domain, operator.range).apply(x),
              operator.apply(x),
            ),
          ).toBeLessThan(tolerance);
      }),
      { seed: 1, numRuns: 25 },
    ));
});

test('the singular values of a Kronecker product are those of its matrix', async () => {
  const random = createRandom(3);
  const [[first, a], [second, b]] = [KINDS.dense(5, 3, random), KINDS.dense(4, 4, random)];
  const { gains } = await kronecker(first, second).spectrum(quietTask());
  const expected = new SingularValueDecomposition(a.kroneckerProduct(b)).diagonal;
  expect(maxDifference(gains.toSorted().reverse(), expected)).toBeLessThan(1e-12);
});

test('products and sums of operators with the same modes stay diagonal', async () => {
  const [first, second] = [
    [1, 2, 3],
    [4, 5, 6],
  ].map((gains) =>
    diagonalModel({ gains: Float64Array.from(gains), input: hartley, output: hartley }, counted(3)),
  );
  expect([...(await chain(first, second).spectrum()).gains]).toEqual([4, 10, 18]);
  expect([...(await sum(first, second).spectrum()).gains]).toEqual([5, 7, 9]);
});

test('a derivative passes the dot test, and is exact for a plane', () => {
  const space = spaceOn(
    productGrid([
      { name: 'x', values: linspace(0, 1, 5) },
      { name: 'y', values: linspace(0, 3, 4) },
    ]),
  );
  const slopes = derivativeOperator(space, 1, 'free');
  expect(adjointMismatch(slopes, 20)).toBeLessThan(1e-14);
  const plane = new Float64Array(20).map((_, node) => 2 * (Math.floor(node / 4) / 4) - (node % 4));
  expect(maxDifference(slopes.apply(plane), [...Array(16).fill(2), ...Array(15).fill(-1)])).toBeLessThan(
    1e-13,
  );
});

test('a derivative needs an order and neighbours', async () => {
  const axes = [{ name: 'x', values: linspace(0, 1, 5) }];
  await refusal(() => derivativeOperator(spaceOn(productGrid(axes)), 0));
  await refusal(() => derivativeOperator(spaceOn(pointGrid([...axes, ...axes])), 1));
});

test('spaces that do not meet are refused, and both are named', async () => {
  const on = (to) =>
    scaling(spaceOn(productGrid([{ name: 'x', values: linspace(0, to, 3) }])), Float64Array.of(1, 1, 1));
  expect((await refusal(() => chain(on(1), on(2)))).message).toMatch(
    /gives 3 real samples from x = 0 to x = 1.*takes 3 real samples from x = 0 to x = 2/,
  );
  expect((await refusal(() => stack(on(1), scaling(counted(2), Float64Array.of(1, 1))))).code).toBe(
    'shape-mismatch',
  );
  expect((await refusal(() => restriction(counted(2), [2]))).message).toMatch(/no entry 2/);
});
