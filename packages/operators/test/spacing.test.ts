import { isEven } from '@wellposed/numerics';
import { expect, it } from 'vitest';
import { evenStep, linspace } from 'wellposed/plugin';
import { refusal } from '../../../test/support.js';

const axis = (values) => ({ name: 'x', values: Float64Array.from(values) });

it.each([
  ['three decimals', (value) => value.toFixed(3)],
  ['four digits', (value) => value.toPrecision(4)],
  ['single precision', Math.fround],
])('counts coordinates printed with %s as even', (_, print) => {
  for (const points of [4, 101, 257])
    expect(isEven(Float64Array.from([...linspace(0, 1, points)].map(print)))).toBe(true);
});

it('does not mistake a missing row or real jitter for rounding', () => {
  const whole = [...linspace(0, 1, 101)].map((value) => value.toFixed(2));
  for (const missing of [1, 50, 99])
    expect(isEven(Float64Array.from(whole.filter((_, row) => row !== missing)))).toBe(false);
  expect(isEven(Float64Array.from([0, 1, 2, 4, 5]))).toBe(false);
  expect(
    isEven(Float64Array.from(linspace(0, 1, 101).map((value, row) => value + 1e-4 * Math.sin(row)))),
  ).toBe(false);
});

it('names the uneven step', async () => {
  expect((await refusal(() => evenStep(axis([0, 1, 2, 4, 5, 6])))).message).toMatch(
    /"x" is uneven: it steps from 2 to 4/,
  );
});
