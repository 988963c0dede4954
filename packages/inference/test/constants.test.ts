import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectRelative, expectWithin } from '../../../test/support.js';
import { fitConstants } from '../src/constants/fit.js';

const UNIT = { from: 0, to: 1 };

async function fit(priors, logEvidence) {
  let calls = 0;
  const found = await fitConstants(priors, async (values) => {
    calls++;
    return logEvidence(...values);
  });
  return { ...found, calls };
}

const bell = (value, mean, sigma) => -(((value - mean) / sigma) ** 2) / 2;
/** The evidence of n samples whose noise is unknown: a bell at its summit, with flanks that flatten. */
const cusp = (squares, samples = 200) => (-samples / 2) * Math.log1p(squares / samples);

describe('one constant', () => {
  it('has the 95 % interval of a bell of any place and width, from few values', () =>
    fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 150, max: 850 }),
        fc.integer({ min: 15, max: 50 }),
        async (at, tenths) => {
          const [mean, sigma] = [at / 1000, 10 ** (-tenths / 10)];
          const { constants, calls } = await fit([UNIT], (a) => cusp(((a - mean) / sigma) ** 2));
          expectWithin(constants[0].value, mean, 0.3 * sigma);
          expectWithin(constants[0].lower, mean - 1.97 * sigma, 0.15 * sigma);
          expectWithin(constants[0].upper, mean + 1.97 * sigma, 0.15 * sigma);
          expect(constants[0].doubt).toBeUndefined();
          expect(calls).toBeLessThan(42);
        },
      ),
      { seed: 1, numRuns: 60 },
    ));

  it('joins strong evidence to a normal prior, and keeps the prior against weak evidence', async () => {
    const prior = { from: -5, to: 5, normal: { mean: 0, sigma: 1 } };
    const [strong] = (await fit([prior], (a) => bell(a, 1, 0.25))).constants;
    expectWithin(strong.lower, 16 / 17 - 1.96 / Math.sqrt(17), 0.02);
    expectWithin(strong.upper, 16 / 17 + 1.96 / Math.sqrt(17), 0.02);
    const [weak] = (await fit([prior], (a) => a)).constants;
    expect([weak.lower, weak.value, weak.upper].map((end) => Math.round(100 * end) + 0)).toEqual([
      -196, 0, 196,
    ]);
  });

  it('is searched in the logarithm', async () => {
    const prior = { from: 1e-6, to: 1e3, logarithmic: true };
    const [{ upper }] = (await fit([prior], (a) => bell(Math.log(a), Math.log(1e-4), 0.1))).constants;
    expectRelative(upper, 1e-4 * Math.exp(0.196), 0.01);
  });

  it('is doubted where the evidence is flat, rises to an end, or has two summits', async () => {
    const first = async (logEvidence) => (await fit([UNIT], logEvidence)).constants[0];
    expect(await first((a) => a)).toMatchObject({ lower: 0, upper: 1, doubt: { kind: 'undetermined' } });
    const rising = await first((a) => 100 * a);
    expect(rising).toMatchObject({ upper: 1, doubt: { kind: 'at-end', end: 'to' } });
    expectWithin(rising.lower, 1 + Math.log(0.025) / 100, 0.002);
    const twin = await first((a) =>
      Math.max(cusp(((a - 0.21) / 0.002) ** 2), cusp(((a - 0.73) / 0.002) ** 2) - 1),
    );
    expectWithin(twin.value, 0.21, 0.001);
    expectWithin(twin.doubt.at, 0.73, 0.001);
    expect(twin.upper).toBeGreaterThan(0.73);
  });

  it('stays where the model has a meaning', async () => {
    const [{ upper }] = (await fit([UNIT], (a) => (a > 0.5 ? -Infinity : bell(a, 0.48, 0.03)))).constants;
    expect(upper).toBeLessThan(0.5);
    expect(await fitConstants([UNIT, UNIT], async () => -Infinity)).toBeUndefined();
  });
});

describe('several constants', () => {
  it.each([2, 3, 5])('have the marginal intervals of %i correlated ones', async (count) => {
    // Each is the one before, plus an offset and an independent error of 0.002.
    const truth = [0.3, 0.62, 0.45, 0.8, 0.2];
    const { constants, extremes, calls } = await fit(new Array(count).fill(UNIT), (...values) => {
      const errors = values.map((value, index) => value - truth[index]);
      return cusp(
        errors.reduce((sum, error, index) => sum + ((error - (errors[index - 1] ?? 0)) / 0.002) ** 2, 0),
        1000,
      );
    });
    for (const [index, { lower, upper, doubt }] of constants.entries()) {
      const reach = 1.96 * 0.002 * Math.sqrt(index + 1);
      expectWithin(lower, truth[index] - reach, 0.12 * reach);
      expectWithin(upper, truth[index] + reach, 0.12 * reach);
      expect(doubt).toBeUndefined();
      // The extremes are independent causes, whose squares add up to the whole.
      expectRelative(
        Math.hypot(...extremes.map(([low, high]) => (high[index] - low[index]) / 2)),
        reach,
        0.15,
      );
    }
    expect(calls).toBeLessThan(35 * count ** 2);
  });

  it('follows a bent ridge, on which only a product is determined', async () => {
    const range = { from: 1, to: 4 };
    const { constants } = await fit([range, range], (a, b) => cusp(((a * b - 4) / 0.01) ** 2));
    expect(constants.map(({ doubt }) => doubt?.kind)).toEqual(['undetermined', 'undetermined']);
    expectWithin(constants[0].value * constants[1].value, 4, 0.03);
  });

  it('tells the one that is determined from the one that is not', async () => {
    const { constants } = await fit([UNIT, UNIT], (_, b) => bell(b, 0.7, 0.01));
    expect(constants.map(({ doubt }) => doubt?.kind)).toEqual(['undetermined', undefined]);
    expectWithin(constants[1].upper, 0.7196, 0.001);
  });
});
