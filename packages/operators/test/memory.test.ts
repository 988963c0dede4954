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

test('this process has some memory left', () => {
  expect(freeMemory()).toBeGreaterThan(2 ** 26);
  expect(freeMemory()).toBeLessThan(2 ** 50);
});
