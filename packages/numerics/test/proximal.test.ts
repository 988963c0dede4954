import {
  createRandom,
  maxAbs,
  multiplySparse,
  multiplySparseTransposed,
  randomVector,
  sparseMatrix,
  sparseProducts,
  subtract,
  workspace,
} from '@wellposed/numerics';
import { expect, it } from 'vitest';

it.each([
  ['fitGaussian', 6, [0.3, 1.7]],
  ['fitCounts', 7, [0.3, 1.7]],
  ['confine', 7, [0.4, 0.3, 1.7]],
])('%s gives the same in WebAssembly as in JavaScript', (name, count, numbers) => {
  const [plain, fast] = [0, 2 ** 14].map((room) => {
    const [space, random] = [workspace(room), createRandom(1)];
    const entry = (value, index) =>
      index < 4 ? value : Math.max(0, value) + (name === 'confine' && index === 4 ? 4 : 0);
    const vectors = Array.from({ length: count }, (_, index) =>
      space.vector(randomVector(101, random).map((value) => entry(value, index))),
    );
    expect(!!space.shrinkGradient).toBe(room > 0);
    space[name](...vectors, ...numbers);
    return Float64Array.from(vectors.flatMap((vector) => [...vector]));
  });
  expect(maxAbs(subtract(plain, fast))).toBeLessThan(1e-13);
});

it('multiplies by a large sparse matrix as by a small one', () => {
  const random = createRandom(1);
  const places = (size) =>
    Array.from({ length: 2 ** 14 + 1 }, () => Math.floor(size * random.uniform() ** 3));
  const A = sparseMatrix(1501, 777, {
    rows: places(1501),
    columns: places(777),
    values: randomVector(2 ** 14 + 1, random),
  });
  const [{ matrix, apply, adjoint }, x, y] = [
    sparseProducts(A),
    randomVector(777, random),
    randomVector(1501, random),
  ];
  expect(matrix).not.toBe(A);
  expect(maxAbs(subtract(apply(x), multiplySparse(A, x)))).toBeLessThan(1e-11);
  expect(maxAbs(subtract(adjoint(y), multiplySparseTransposed(A, y)))).toBeLessThan(1e-11);
});
