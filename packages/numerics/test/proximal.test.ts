import {
  add,
  createRandom,
  fft,
  matrixFrom,
  maxAbs,
  mismatch,
  multiplySparse,
  multiplySparseTransposed,
  multiplyTransposed,
  multiplyVector,
  randomVector,
  scaled,
  sizeOf,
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
    for (const step of [1, 2, 3]) space[name](...vectors, ...numbers, step === 1, step === 3);
    return Float64Array.from(vectors.flatMap((vector) => [...vector]));
  });
  expect(maxAbs(subtract(plain, fast))).toBeLessThan(1e-13);
});

it.each([[[30]], [[9, 15]], [[12, 10]], [[9, 16]], [[4, 5, 6]]])(
  'takes the circulant step of its formula on %j',
  (shape) => {
    const [size, random] = [sizeOf(shape), createRandom(2)];
    const places = (node) =>
      shape.map((length, axis) => Math.floor(node / sizeOf(shape.slice(axis + 1))) % length);
    const lag = (to, from) =>
      places(to).reduce(
        (node, at, axis) => node * shape[axis] + ((at - places(from)[axis] + shape[axis]) % shape[axis]),
        0,
      );
    // A gain far from 1 would drown one of the two real transforms in the other.
    const gain = 1e-12;
    const [weights, force, pull] = [gain, gain, 1].map((unit) => scaled(randomVector(size, random), unit));
    const B = matrixFrom(size, size, (row, column) => weights[lag(row, column)]);
    const [real, imag] = [weights.slice(), new Float64Array(size)];
    fft(real, imag, shape);
    const couplings = { kappa: 0.7, rho: gain ** 2, beta: 2 * gain ** 2 };
    const { vector, circulantStep, roughStep } = workspace(2 ** 14, {
      shape,
      real,
      imag,
      stiffness: real.map(() => 3),
    });
    expect(!!roughStep).toBe(shape.at(-1) % 2 === 0);
    for (const [step, accuracy] of [[circulantStep, 1e-13], ...(roughStep ? [[roughStep, 2e-6]] : [])]) {
      // Single precision could not hold numbers of this size as they are.
      const unit = 1e60;
      const vectors = {
        y: vector(size),
        fit: vector(size),
        force: vector(scaled(force, unit)),
        pull: vector(scaled(pull, unit)),
      };
      step(vectors, couplings, unit);
      const [y, fit] = [vectors.y, vectors.fit].map((values) => scaled(values, 1 / unit));
      expect(mismatch(fit, multiplyVector(B, y))).toBeLessThan(accuracy);
      const reached = add(scaled(multiplyTransposed(B, fit), 0.7), scaled(y, 5 * gain ** 2));
      expect(mismatch(reached, add(force, multiplyTransposed(B, pull)))).toBeLessThan(accuracy);
    }
  },
);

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
