import { memoryFiles } from '@wellposed/formats';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LINES_AT_ONCE, tripletLines } from '../src/readers/triplet-lines.js';
import { refusal } from './support.js';

const market = (lines, end = '\n', count = lines.length) =>
  ['%%MatrixMarket matrix coordinate real general', '% note', `3 4 ${count}`, ...lines].join(end);
const quickly = (lines, end?) =>
  tripletLines({ bytes: new TextEncoder().encode(market(lines, end)) }, 3, [3, 4], lines.length);
const read = (text, options?) => memoryFiles({ 'a.mtx': text }).sparse('a.mtx', options);

test('the quick reader rounds every spelling of a number as the language does', async () => {
  const value = fc.oneof(
    fc.double({ noNaN: true, min: -1e300, max: 1e300 }),
    fc.integer().map((whole) => whole / 977),
  );
  const word = fc
    .tuple(value, fc.integer({ min: 0, max: 20 }), fc.nat(3))
    .map(
      ([x, digits, way]) =>
        [
          x.toExponential(digits).toUpperCase(),
          x.toFixed(digits),
          `+${Math.abs(x)}`,
          x.toPrecision(digits + 1),
        ][way],
    );
  const entry = fc.tuple(fc.nat(2), fc.nat(3), word, fc.constantFrom(' ', '   '));
  const property = fc.asyncProperty(
    fc.array(entry, { minLength: 1 }),
    fc.constantFrom('\n', '\r\n'),
    async (entries, end) => {
      const lines = entries.map(([row, column, text, gap]) => [row + 1, column + 1, text].join(gap));
      const { rows, columns, values } = await quickly(lines, end);
      expect([...values.keys()].map((at) => [rows[at], columns[at], values[at]])).toEqual(
        entries.map(([row, column, text]) => [row, column, Number(text)]),
      );
    },
  );
  await fc.assert(property, { seed: 1 });
});

test.each([
  ['2\t3\t0.5', 0.5],
  ['2 3 .5', 0.5],
  ['2 3 5.0D-1', 0.5],
  ['% late\n2 3 7', 7],
])('%j is left to the full reader', async (line, value) => {
  expect(await quickly(['1 1 1', line])).toBeUndefined();
  const { starts, indices, values } = await read(market(['1 1 1', line]));
  expect([starts, indices, values].map((part) => [...part])).toEqual([
    [0, 1, 2, 2],
    [0, 2],
    [1, value],
  ]);
});

test.each([
  ['4 1 1', 'a.mtx, line 5', /outside/],
  ['1 0 1', 'a.mtx, line 5', /outside/],
  ['1 1 1e999', 'a.mtx, line 5, column 3', /finite/],
  ['1 1 1e', 'a.mtx, line 5, column 3', /finite/],
  ['1 1 1 1', 'a.mtx, line 5', /3 numbers/],
  ['1 1 1\n1 1 1', 'a.mtx, line 6', /only 2/],
])('%j is refused at its line', async (line, place, reason) => {
  await expect(read(market(['1 1 1', line]))).rejects.toMatchObject(refusal(place, reason));
});

test('a long file can be cancelled midway', async () => {
  let calls = 0;
  const checkpoint = () => (++calls > 1 ? Promise.reject(new Error('cancelled')) : undefined);
  await expect(read(market(new Array(2 * LINES_AT_ONCE).fill('1 1 1')), { checkpoint })).rejects.toThrow(
    /cancelled/,
  );
});
