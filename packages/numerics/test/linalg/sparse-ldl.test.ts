import {
  createRandom,
  dissectionOrder,
  eliminationOf,
  finish,
  lu,
  matrixFrom,
  mismatch,
  randomVector,
  simplexGeometry,
  sparseLdlSteps,
  sparseMatrix,
} from '@wellposed/numerics';
import fc from 'fast-check';
import { expect, it } from 'vitest';

it('solves as a dense factorization does, on any pattern and any part of the unknowns', () =>
  fc.assert(
    fc.property(
      fc.integer({ min: 2, max: 40 }),
      fc.integer({ min: 1, max: 9 }),
      fc.nat(),
      (size, count, seed) => {
        const random = createRandom(seed);
        const dense = matrixFrom(size, size, (i, j) =>
          i === j ? (i % 3 ? 20 : -20) : i < j && random.uniform() < 0.15 ? random.normal() : 0,
        );
        const at = (i, j) => dense.values[Math.min(i, j) * size + Math.max(i, j)];
        const places = [...dense.values.keys()]
          .map((entry) => [Math.floor(entry / size), entry % size])
          .filter(([i, j]) => at(i, j));
        const A = sparseMatrix(size, size, {
          rows: places.map(([i]) => i),
          columns: places.map(([, j]) => j),
          values: places.map(([i, j]) => at(i, j)),
        });
        const rest = Int32Array.from({ length: size - 1 }, (_, index) => index + 1);
        const order = dissectionOrder(A, [randomVector(size, random)], rest);
        const { solve, pivots } = finish(sparseLdlSteps(A, eliminationOf(A, order)));
        const reference = lu(matrixFrom(size - 1, size - 1, (i, j) => at(i + 1, j + 1)));
        const sides = Array.from({ length: count }, () => randomVector(size, random));
        for (const [index, solution] of solve(sides).entries())
          expect(
            mismatch(solution, Float64Array.of(0, ...reference.solve(sides[index].slice(1)))),
          ).toBeLessThan(1e-13);
        expect(pivots.filter((pivot) => pivot < 0).length).toBe(Math.floor((size - 1) / 3));
      },
    ),
    { seed: 1, numRuns: 40 },
  ));

it('has no factorization of a singular matrix', () => {
  const A = sparseMatrix(2, 2, { rows: [0, 0, 1, 1], columns: [0, 1, 0, 1], values: [1, 1, 1, 1] });
  expect(finish(sparseLdlSteps(A, eliminationOf(A, Int32Array.of(0, 1))))).toBeUndefined();
});

it('gives the area and the slopes of a triangle in space', () => {
  const coordinates = [Float64Array.of(1, 0, 0), Float64Array.of(0, 1, 0), Float64Array.of(0, 0, 1)];
  const { measures, gradients } = simplexGeometry(coordinates, { corners: 3, nodes: Int32Array.of(0, 1, 2) });
  expect(measures[0]).toBeCloseTo(Math.sqrt(3) / 2, 14);
  expect(
    mismatch(
      gradients,
      Float64Array.of(2, -1, -1, -1, 2, -1, -1, -1, 2).map((value) => value / 3),
    ),
  ).toBeLessThan(1e-15);
});
