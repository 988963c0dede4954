import { describe, expect, it } from 'vitest';
import {
  aPriori,
  caputoFabrizioSource,
  discrepancy,
  fixed,
  gaussian,
  landweber,
  pipeline,
  quasiBoundary,
  synthetic,
} from 'wellposed';
import { decays } from '../../packages/forward/src/expansions/caputo-fabrizio-source.js';
import { draws, expectRelative, expectWithin, medianError, scaledDifference } from '../support.js';
import { convergenceOf, expectExample, expectModes, spectrumOf, storedData } from './eigen-expansions.js';
import reference from './fixtures/caputo-fabrizio-source.json' with { type: 'json' };

const model = (options) => caputoFabrizioSource({ power: 0.5, q: 'exp(-t)', points: 101, ...options });

describe('the source of a Caputo–Fabrizio diffusion', () => {
  it.each(reference.responses)('has the reference responses for α = $alpha, q = $q', async (set) => {
    const { modes, gains, decay, ...options } = set;
    expectModes((await spectrumOf(model(options))).gains, modes, gains, 1e-10);
    // The decay falls to 1e-86, far below the rounding of a transform, so it is read before any.
    const { eigenvalues, frequencies } = await spectrumOf(model(options));
    expectModes(
      decays(set.alpha, set.T, eigenvalues ?? frequencies.map((root) => root ** 2)),
      modes,
      decay,
      1e-10,
    );
  });

  it.each([0.2, 0.9])('tends to the steady state for α = %d', async (alpha) => {
    const { gains, eigenvalues } = await spectrumOf(model({ alpha, q: 1, T: 200 }));
    expectWithin(eigenvalues[0] * gains[0], 1, 1e-8);
  });

  describe.each(reference.cases)('on stored data for α = $alpha', (stored) => {
    // The reference norms run over the interior nodes, with the step 0.01.
    const data = storedData([0, ...stored.noisy.slice(1, -1), 0], 1, 10 * stored.delta);
    const solve = (regularizer, rule) =>
      pipeline({ data, forward: model({ alpha: stored.alpha }), regularizer, rule }).run();

    it('gives the stored solutions', async () => {
      const relaxed = await solve(quasiBoundary(), fixed({ value: 1e-5 }));
      expect(scaledDifference(relaxed.solution.values, stored.quasiBoundary)).toBeLessThan(1e-8);
      const iterated = await solve(landweber(), fixed({ value: 200 }));
      expect(scaledDifference(iterated.solution.values, stored.landweber)).toBeLessThan(1e-8);
    });

    it('finds the stored parameters by the discrepancy', async () => {
      const rule = discrepancy({ tau: 1.01 });
      expectRelative((await solve(quasiBoundary(), rule)).parameter.value, stored.mu, 1e-4);
      expect((await solve(landweber(), rule)).parameter.value).toBe(stored.steps);
    });
  });

  it.each([
    ['quasi-boundary', 0.051, 0.15],
    ['landweber', 0.014, 0.2],
  ])('has the median error of %s', async (regularizer, error, tolerance) => {
    const results = await draws(20, (seed) =>
      pipeline({
        data: synthetic({ truth: 'sin(7*pi*x)*exp(-x)' }),
        noise: gaussian({ sigma: 1e-4, seed, reveal: 'realized' }),
        forward: model({ alpha: 0.2 }),
        regularizer,
        rule: discrepancy({ tau: 1.01 }),
      }),
    );
    expectRelative(medianError(results), error, tolerance);
  });

  it('saturates with the quasi-boundary method, and not with Landweber', async () => {
    const forward = model({ alpha: 0.5, points: 20_001 });
    const rateOf = await convergenceOf(forward, (n) => n ** -3.5, [1e-4, 1e-5, 1e-6, 1e-7]);
    const rule = discrepancy({ tau: 1.5 });
    const prescribed = (delta) => ({ regularizer: quasiBoundary(), rule: aPriori({ delta, smoothness: 6 }) });
    expectWithin(await rateOf(() => ({ regularizer: quasiBoundary(), rule })), 1 / 2, 0.05);
    expectWithin(await rateOf(prescribed), 2 / 3, 0.05);
    expectWithin(await rateOf(() => ({ regularizer: landweber(), rule })), 3 / 4, 0.05);
  });

  it('solves its example', () => expectExample('caputo-fabrizio-source', 0.045));
});
