import { createRandom, dot, lu, matrixFrom, qr, randomVector } from '@wellposed/numerics';
import { describe, expect, it } from 'vitest';
import { binModes } from '../../src/evidence/bins.js';
import { weigh } from '../../src/evidence/likelihood.js';
import { priorFamilies } from '../../src/evidence/priors.js';
import { searchPriors } from '../../src/evidence/search.js';
import { binTrend, leading } from '../../src/evidence/trend.js';

function example(size, seed) {
  const random = createRandom(seed);
  const gains = new Float64Array(size).map((_, mode) => (mode + 1) ** -2);
  const coefficients = gains.map(
    (gain, mode) => (gain * random.normal()) / (mode + 1) + 1e-3 * random.normal(),
  );
  return {
    random,
    coefficients,
    bins: binModes({ gains, coefficients, largestGain: 1, outside: 0, samples: size }),
  };
}

describe('the cost of a candidate', () => {
  it.each([0, 2])('with %d trend components is that of the dense Gaussian density', (terms) => {
    const { bins, coefficients, random } = example(60, 1);
    const effects = [0, 1, 2].map(() => randomVector(60, random).map((value) => value / 100));
    const [prior] = priorFamilies(bins).at(-3);
    const variance = (1e-2 / bins.unit) ** 2;
    const trend = terms
      ? { ...leading(binTrend(bins, coefficients, effects), terms), ridge: variance, cost: 0 }
      : undefined;

    const lowRank = (i, j) =>
      effects.slice(0, terms).reduce((sum, effect) => sum + (effect[i] * effect[j]) / bins.unit ** 2, 0);
    const covariance = matrixFrom(
      60,
      60,
      (i, j) => lowRank(i, j) + (i === j ? variance * (1 + Math.exp(9) * prior.ratios[bins.ofMode[i]]) : 0),
    );
    const data = coefficients.map((value) => value / bins.unit);
    const { r } = qr(covariance);
    const logDeterminant = data.reduce((sum, _, i) => sum + Math.log(Math.abs(r.values[61 * i])), 0);
    expect(weigh({ bins, variance, trend }, prior, 9).cost - prior.cost).toBeCloseTo(
      dot(data, lu(covariance).solve(data)) + logDeterminant,
      4,
    );
  });
});

it('searches to the same least cost as a scan of every candidate', () => {
  for (let seed = 1; seed <= 10; seed++) {
    const likelihood = { bins: example(200, seed).bins, variance: undefined };
    const families = priorFamilies(likelihood.bins);
    const costs = families
      .flat()
      .flatMap((prior) =>
        Array.from({ length: 100 }, (_, rung) => weigh(likelihood, prior, rung / 2 - 4).cost),
      );
    expect(searchPriors(likelihood, families).best.cost).toBeCloseTo(Math.min(...costs), 9);
  }
});

it('needs few bins for many modes', () => {
  expect(example(100_000, 1).bins.size).toBeLessThan(350);
});
