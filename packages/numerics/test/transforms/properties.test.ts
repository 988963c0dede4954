import fc from 'fast-check';
import FftJs from 'fft.js';
import { describe, expect, it } from 'vitest';
import {
  cosineTransform,
  fft,
  hartleyTransform,
  inverseFft,
  sineTransform,
} from '../../src/transforms/index.js';
import { noise, norm, relativeError, sineEntry, size } from './direct.js';

const axes = (count, max) => fc.array(fc.integer({ min: 2, max }), { minLength: count, maxLength: count });
const shapes = fc.oneof(axes(1, 5000), axes(2, 80), axes(3, 18));
const forAnyShape = (check) =>
  fc.assert(fc.property(shapes, fc.integer({ min: 1, max: 1000 }), check), { seed: 1, numRuns: 60 });

function expectHartleyToMatchFourier(shape, seed) {
  const re = noise(size(shape), seed);
  const im = new Float64Array(re.length);
  const hartley = hartleyTransform(re, shape);
  fft(re, im, shape);
  const expected = re.map((value, k) => (value - im[k]) / Math.sqrt(re.length));
  expect(relativeError(hartley, expected), `${shape}`).toBeLessThan(1e-14);
}

describe('on any shape', () => {
  it.each([
    ['hartleyTransform', hartleyTransform],
    ['sineTransform', sineTransform],
    ['cosineTransform', cosineTransform],
  ])('%s keeps the norm and is its own inverse', (_, transform) => {
    forAnyShape((shape, seed) => {
      const values = noise(size(shape), seed);
      const modes = transform(values, shape);
      expect(norm(modes) / norm(values)).toBeCloseTo(1, 13);
      expect(relativeError(transform(modes, shape), values)).toBeLessThan(1e-14);
    });
  });

  it('fft obeys Parseval, and inverseFft undoes it', () => {
    forAnyShape((shape, seed) => {
      const n = size(shape);
      const [re, im] = [noise(n, seed), noise(n, seed + 1)];
      const before = Math.hypot(norm(re), norm(im));
      fft(re, im, shape);
      expect(Math.hypot(norm(re), norm(im)) / (Math.sqrt(n) * before)).toBeCloseTo(1, 13);
      inverseFft(re, im, shape);
      expect(relativeError(re, noise(n, seed))).toBeLessThan(1e-14);
      expect(relativeError(im, noise(n, seed + 1))).toBeLessThan(1e-14);
    });
  });

  it('hartleyTransform is (Re F − Im F)/√n', () => forAnyShape(expectHartleyToMatchFourier));
});

describe('long lines', () => {
  it.each([2 ** 11, 2 ** 14, 2 ** 17])('fft of %i points agrees with fft.js', (n) => {
    const pairs = noise(2 * n);
    const part = (array, offset) => array.filter((_, i) => i % 2 === offset);
    const [re, im] = [part(pairs, 0), part(pairs, 1)];
    const expected = new Float64Array(2 * n);
    new FftJs(n).transform(expected, pairs);
    fft(re, im);
    expect(relativeError(re, part(expected, 0))).toBeLessThan(1e-14);
    expect(relativeError(im, part(expected, 1))).toBeLessThan(1e-14);
  });

  it.each([3 ** 9, 7 * 11 * 13 * 61, 30_000, 65_537, 100_003, 67 * 71, 257 * 263])(
    '%i points of a plane wave fill one bin',
    (n) => {
      const bin = Math.floor(0.37 * n);
      const wave = (part) => new Float64Array(n).map((_, j) => part((2 * Math.PI * ((j * bin) % n)) / n));
      const [re, im] = [wave(Math.cos), wave(Math.sin)];
      fft(re, im);
      re[bin] -= n;
      expect(Math.hypot(norm(re), norm(im)) / n).toBeLessThan(1e-14);
      expectHartleyToMatchFourier([n], 1);
    },
  );

  it.each([2 ** 20 - 1, 2 ** 21 - 1])('sineTransform separates the modes of %i points to 1e-14', (n) => {
    const modes = [0, 1, 4095, 333_332, n - 1];
    const values = new Float64Array(n).map((_, j) => modes.reduce((sum, k) => sum + sineEntry(j, k, n), 0));
    const expected = new Float64Array(n);
    for (const k of modes) expected[k] = 1;
    expect(relativeError(sineTransform(values), expected)).toBeLessThan(1e-14);
  });
});
