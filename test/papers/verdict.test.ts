import { expect, test } from 'vitest';
import { judge, ratioOf } from '../../reproduce/paper.js';

test('a ratio is the larger figure over the smaller, and infinite across a change of sign', () => {
  expect([ratioOf(2, 8), ratioOf(-8, -2), ratioOf(1, -1), ratioOf(1, 0)]).toEqual([4, 4, Infinity, Infinity]);
});

test.each([
  [9, 1, 'reproduces'],
  [8, 1, 'partly'],
  [5, 5, 'partly'],
  [4, 5, 'does not reproduce'],
  [0, 0, 'no figures'],
])('%i cells within a factor of 2 and %i beyond: %s', (within, beyond, verdict) => {
  expect(judge([...Array(within).fill(2), ...Array(beyond).fill(2.01)])).toMatchObject({ within, verdict });
});
