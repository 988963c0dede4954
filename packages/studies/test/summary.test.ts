import { createRandom } from '@wellposed/numerics';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectRelative } from '../../../test/support.js';
import { fitPowerLaw, studentQuantile } from '../src/power-law.js';
import { summarize } from '../src/summary.js';

const LEVELS = [1e-1, 1e-2, 1e-3, 1e-4];

/** The summary of runs with these errors, a list per cell. `null` is a failure. */
function summaryOf(sweep, errors) {
  const cells = Object.entries(sweep).reduce(
    (all, [place, values]) =>
      all.flatMap((settings) => values.map((value) => ({ ...settings, [place]: value }))),
    [{}],
  );
  const runOf = (settings, error) => ({
    settings,
    status: error === null ? 'failed' : 'ok',
    warnings: error > 7 ? ['boundary'] : [],
    ...(error !== null && {
      accuracy: { relativeError: error },
      parameter: { name: 'mu', value: [error, 10 * error] },
      noise: { sigma: 1 },
      residualNorm: 2,
    }),
  });
  return summarize(
    sweep,
    cells.flatMap((settings, cell) => errors[cell].map((error) => runOf(settings, error))),
  );
}

test("Student's quantiles agree with scipy", () => {
  const expected = [
    [1, 12.706204736],
    [1.5, 6.016663104],
    [2, 4.30265273],
    [7.3, 2.345066737],
    [1000, 1.962339081],
  ];
  for (const [freedom, value] of expected) expectRelative(studentQuantile(freedom, 0.05), value, 1e-4);
});

test.for([1, 3, 5, 20, 100])(
  'the 95 % interval covers the rate, with %i draws of skewed and uneven errors',
  (repeats) => {
    const random = createRandom(repeats);
    const logError = (level) =>
      repeats === 1 ? 0.2 * random.normal() : 0.05 * (2 + level) * Math.expm1(random.normal() / 2);
    const fits = Array.from({ length: 600 }, () =>
      fitPowerLaw(
        LEVELS,
        LEVELS.map((x, level) => Array.from({ length: repeats }, () => x ** 0.6 * Math.exp(logError(level)))),
      ),
    );
    const share = (holds) => fits.filter(holds).length / fits.length;
    // Three standard errors below 95 %.
    expect(share(({ interval }) => interval[0] <= 0.6 && 0.6 <= interval[1])).toBeGreaterThan(0.923);
    // A quarter of it would cover 38 %, if it were no wider than it need be.
    expect(share(({ rate, interval }) => Math.abs(rate - 0.6) < (interval[1] - rate) / 4)).toBeLessThan(0.62);
    expect(share(({ straight }) => straight)).toBeGreaterThan(0.95);
  },
);

test('an exact power law is recovered', () => {
  fc.assert(
    fc.property(
      fc.double({ min: -3, max: 3, noNaN: true }),
      fc.integer({ min: 1, max: 4 }),
      (rate, repeats) => {
        const fit = fitPowerLaw(
          LEVELS,
          LEVELS.map((x) => Array(repeats).fill(3 * x ** rate)),
        );
        for (const value of [fit.rate, ...fit.interval]) expect(value).toBeCloseTo(rate, 9);
        expect(fit.constant).toBeCloseTo(3, 9);
      },
    ),
    { seed: 1, numRuns: 30 },
  );
});

test('errors that level off are not called straight, and two single runs give no interval', () => {
  const levelling = LEVELS.map((x) => [0.9, 0.95, 1, 1.05, 1.1].map((factor) => factor * (x + 0.003)));
  expect(fitPowerLaw(LEVELS, levelling).straight).toBe(false);
  expect(fitPowerLaw([1, 4], [[1], [2]])).toEqual({ rate: 0.5, constant: 1, straight: true });
});

test('a cell has the quartiles of the runs that did not fail, channel by channel', () => {
  expect(summaryOf({}, [[8, null, 1, 4, 2]]).cells[0]).toMatchObject({
    runs: 5,
    failed: 1,
    warned: 1,
    error: { q1: 1.75, median: 3, q3: 5 },
    parameter: { name: 'mu', q1: [1.75, 17.5], median: [3, 30], q3: [5, 50] },
  });
});

test('a rate leaves out a zero level and a failed cell, and is fitted to points too', () => {
  const { rates } = summaryOf({ 'noise.level': [0, 1, 4, 16] }, [[0.1], [1], [2], [null]]);
  expect(rates).toMatchObject([{ against: 'noise.level', rate: 0.5, cells: [1, 2] }]);
  expect(summaryOf({ 'forward.points': [10, 20] }, [[4], [1]]).rates[0].rate).toBeCloseTo(-2, 12);
  expect(summaryOf({ 'forward.T': [10, 20] }, [[4], [1]]).rates).toEqual([]);
});

test('the ranking shares ties, and a method gains nothing by failing', () => {
  const sweep = { regularizer: ['fragile', 'second', 'first'], 'forward.T': [1, 2] };
  const same = (error) => [error, error, error];
  const { ranking } = summaryOf(sweep, [[0.1, null, null], same(3), same(1), same(2), same(1), same(0.5)]);
  expect(ranking).toEqual([
    { settings: { regularizer: 'first' }, meanRank: 1.25, wins: 2, problems: 2, errorRatio: 1 },
    { settings: { regularizer: 'second' }, meanRank: 1.75, wins: 1, problems: 2, errorRatio: 2 },
    { settings: { regularizer: 'fragile' }, meanRank: 3, wins: 0, problems: 2 },
  ]);
});
