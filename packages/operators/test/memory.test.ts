import { freeMemory } from '@wellposed/cli';
import { measureMemoryBy } from '@wellposed/operators';
import { afterEach, expect, test } from 'vitest';
import { pipeline } from 'wellposed';
import { refusal } from '../../../test/support.js';

afterEach(() => measureMemoryBy(freeMemory));

test.each([
  [
    { use: 'fractional-source', alpha: 0.5, T: 1, points: 2 ** 24 + 1 },
    /16777217 points needs about 2 GB of memory, and 0.5 GB is left/,
  ],
  [
    { use: 'kernel', kernel: 'min(s, t)', grid: { from: 0, to: 1, points: 9000 } },
    /9000 × 9000 matrix.* needs about 1.3 GB/,
  ],
])('a run that cannot fit is refused with its estimate', async (forward, message) => {
  measureMemoryBy(() => 5e8);
  const error = await refusal(() => pipeline({ data: { use: 'synthetic', truth: '1' }, forward }).run());
  expect(error.code).toBe('too-large');
  expect(error.message).toMatch(message);
});

test.each([
  ['auto', /65536 unknowns needs about 0.0\d+ GB.*assume/],
  ['total-variation', /65536 unknowns needs about 0.0\d+ GB/],
])('%s on a picture is refused before its first step', async (regularizer, message) => {
  measureMemoryBy(() => 5e7);
  const stages = {
    data: {
      use: 'samples',
      values: new Float64Array(256 * 256).map((_, node) => Math.sin(node / 9)),
      shape: [256, 256],
      likelihood: 'gaussian',
    },
    forward: { use: 'convolution', psf: [[0.5, 0.5]], padding: 1.5 },
  };
  const error = await refusal(() => pipeline({ ...stages, regularizer }).run());
  expect(error.code).toBe('too-large');
  expect(error.message).toMatch(message);
});

test('this process has some memory left', () => {
  expect(freeMemory()).toBeGreaterThan(2 ** 26);
  expect(freeMemory()).toBeLessThan(2 ** 50);
});
