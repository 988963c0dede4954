import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import * as fast from '../../src/index.js';
import { blockFor } from '../../src/transforms/simd.js';

/** A second copy of the transforms, which found no WebAssembly. */
let plain = fast;
beforeAll(async () => {
  expect(blockFor(1024)).toBeDefined();
  vi.stubGlobal('WebAssembly', undefined);
  plain = await import('../../src/transforms/index.js?copy=plain');
  expect((await import('../../src/transforms/simd.js?copy=plain')).blockFor(1024)).toBeUndefined();
});
afterAll(() => vi.unstubAllGlobals());

const noise = (shape) =>
  fast.randomVector(
    shape.reduce((a, b) => a * b),
    fast.createRandom(shape[0]),
  );
const expectClose = (a, b) => expect(fast.norm(fast.subtract(a, b))).toBeLessThan(1e-14 * fast.norm(b));

// Every radix, lines in one sweep and in two, a prime, part-filled blocks, odd counts of lines, and mixed axes.
const SHAPES = [[2 * 3 ** 7 * 40], [256], [750], [3375], [16384], [2 * 3 ** 9], [25000], [10007], [7 * 4096]];
SHAPES.push([64, 64], [45, 75], [33, 50], [50, 33], [14, 40], [9, 15, 20], [8192, 9], [1, 512], [512, 1]);
// Every last pass, on tables of two and three axes.
SHAPES.push([2, 16], [3, 24], [5, 20], [6, 36], [8, 96], [12, 32], [4, 18], [10, 6, 64], [3, 1, 48]);

it.each(SHAPES.map((shape) => [shape]))('gives the Hartley transform of fft.js on %j', (shape) => {
  const values = noise(shape);
  expectClose(fast.hartleyTransform(values, shape), plain.hartleyTransform(values, shape));
  expect(values).toEqual(noise(shape));
});

it.each([[[65535]], [[599, 9]]])('gives its sine transform on %j', (shape) => {
  expectClose(fast.sineTransform(noise(shape), shape), plain.sineTransform(noise(shape), shape));
});

it('transforms along the axes asked for, and no others', () => {
  const shape = [12, 20, 7];
  const byLine = (values, axis) =>
    plain.alongAxis(values, shape, axis, shape[axis], (line, output) =>
      output.set(plain.hartleyTransform(line)),
    );
  for (const axes of [[], [1], [0, 2]])
    expectClose(fast.hartleyAlong(noise(shape), shape, axes), axes.reduce(byLine, noise(shape)));
  expect(() => fast.hartleyAlong(noise(shape), shape, [3])).toThrow(/no axis 3/);
});
