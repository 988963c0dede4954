import { describe, expect, it } from 'vitest';
import { alternating, cauchyDisc, fixed, pipeline, samples } from 'wellposed';
import { besselRadial, differenceRadial } from '../../packages/forward/src/cauchy/disc/radial.js';
import { discExample, exactSweeps, noisySweeps } from '../../reproduce/disc-example.js';
import { loadPipeline } from '../../src/node.js';
import {
  create,
  draws,
  expectRelative,
  expectWithin,
  maxDifference,
  medianError,
  problemOf,
  relativeError,
} from '../support.js';
import reference from './fixtures/helmholtz-cauchy-robin-dirichlet.json' with { type: 'json' };

describe('alternating Robin-Dirichlet iterations on a disc', () => {
  it.each(reference.symbols)('has the discrete and the exact multiplier at k² = $k2', (expected) => {
    const disc = { k2: expected.k2, radius: 0.2, nodes: 300, rings: 80 };
    const [discrete, exact] = [differenceRadial(disc).symbol, besselRadial(disc).symbol];
    for (const [index, order] of expected.m.entries()) {
      expectRelative(discrete[order], expected.finite_difference_M80_N300[index], 1e-7);
      expectRelative(exact[order], expected.continuous[index], 1e-12);
    }
  });

  it('makes a derivative within 1e-4 of the analytic one', async () => {
    const { data, forward } = discExample(15);
    const { space, values } = await create(data, { model: () => create(forward) });
    const analytic = space.grid.axes[0].values.map((theta) => {
      const [x, phase] = [0.2 * Math.cos(theta) + 1, Math.sqrt(14) * (0.2 * Math.sin(theta) + 2)];
      return (
        Math.cos(theta) * Math.cos(x) * Math.cos(phase) -
        Math.sqrt(14) * Math.sin(theta) * Math.sin(x) * Math.sin(phase)
      );
    });
    expect(analytic.length).toBe(150);
    expect(relativeError(values.subarray(150), analytic)).toBeLessThan(1e-4);
  });

  it.each(reference.runs)('converges or diverges as the reference: $options at k² = $k2', async (run) => {
    const count = run.errors[1000] && run.k2 === 50 ? 1000 : 100;
    const { status, accuracy, details, warnings } = await exactSweeps(run.k2, run.options, count).run();
    expect(maxDifference(details.regularizer.rates, run.rates)).toBeLessThan(1e-4);
    if (run.errors[100] < 1e3) {
      expect(status).toBe('ok');
      expectRelative(accuracy.relativeError, run.errors[count], 1e-5);
      return;
    }
    expect(status).toBe('diverged');
    expect(warnings[0].message).toContain('robin-both');
    expect(accuracy.relativeError).toBeLessThan(1.001 * run.errors[0]);
  });

  it('finds the slow divergence that sets in at k² = 14.27, before any sweep shows it', async () => {
    const statusAt = async (k2) => (await exactSweeps(k2, { variant: 'classic' }, 1).run()).status;
    expect([await statusAt(14.26), await statusAt(14.28)]).toEqual(['ok', 'diverged']);
  });

  it.each(reference.small.runs)(
    'repeats the iterates of sparse solves: $options',
    async ({ options, iterates, residuals }) => {
      const { f, g } = reference.small;
      const forward = cauchyDisc({
        k2: 15,
        radius: 0.2,
        scheme: 'differences',
        rings: 16,
        arc: [0, Math.PI],
      });
      const data = samples({ values: [f, g] });
      for (const [count, expected] of Object.entries(iterates)) {
        const rule = fixed({ value: Number(count) });
        const { solution } = await pipeline({ data, forward, regularizer: alternating(options), rule }).run();
        expect(maxDifference(solution.values, expected)).toBeLessThan(1e-6);
      }
      const model = await create(forward, { data: (await create(data)).space });
      const path = await create(alternating(options)).path(problemOf(model, [...f, ...g]));
      for (const [count, expected] of residuals.entries())
        expectRelative((await path.at(count)).residualNorm, expected, 1e-6);
    },
  );

  it('starts from the spline within 2.2 %', async () => {
    const errorAt = async (options, count) =>
      (await exactSweeps(15, { ...options, start: 'spline' }, count).run()).accuracy.relativeError;
    expectWithin(await errorAt({}, 0), 0.022, 5e-4);
    expectWithin(await errorAt({ variant: 'robin-hidden', hiddenRobin: 6.5 }, 1000), 0.0082, 5e-5);
    expectWithin(await errorAt({ variant: 'strip', hiddenRobin: 15 }, 1000), 0.011, 5e-4);
  });

  it('stops at 1.1 times the noise in f, with a median error from 0.04 to 0.10', async () => {
    const results = await draws(20, noisySweeps);
    expectWithin(medianError(results), 0.07, 0.03);
    for (const { details } of results) {
      expectRelative(details.regularizer.misfitUnit, 1, 1e-12);
      expectRelative(details.rule.target, 1.1 * details.noise.realizedSigma[0] * Math.sqrt(150), 1e-12);
    }
  });

  it('solves the example, also by the default method and the default sweeps', async () => {
    const example = await loadPipeline('examples/papers/helmholtz-cauchy-robin-dirichlet.yaml');
    for (const [run, bound] of [
      [example, 0.07],
      [example.with({ regularizer: 'alternating' }), 0.07],
      [example.with({ regularizer: 'auto', rule: 'auto' }), 0.03],
    ]) {
      const { warnings, accuracy } = await run.run();
      expect(warnings).toEqual([]);
      expect(accuracy.relativeError).toBeLessThan(bound);
    }
  });
});
