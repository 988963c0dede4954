import { defineForward } from '@wellposed/kit';
import { countingGrid, spaceOn } from '@wellposed/operators';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  defectCorrection,
  discrepancy,
  fixed,
  gaussian,
  initialGuess,
  matrix,
  pipeline,
  samples,
  synthetic,
  testProblem,
  tikhonov,
} from 'wellposed';
import { z } from 'zod';
import { expectRelative, maxDifference, refusal } from '../../../test/support.js';

/** A model of one number, swept from 0 towards the datum 2. */
function scalar(f, approximateInverse, options) {
  const space = spaceOn(countingGrid([1]));
  const create = () => ({
    nonlinear: true,
    domain: space,
    range: space,
    apply: (x) => x.map(f),
    approximateInverse,
  });
  return pipeline({
    data: samples({ values: [2] }),
    forward: defineForward({ id: 'scalar', summary: 'One number', options: z.object({}), create })(),
    regularizer: initialGuess({ start: 0 }),
    refine: [defectCorrection({ discrepancy: false, ...options })],
  });
}
const same = (residual) => residual;

it('is iterated Tikhonov on a model with no inverse of its own', async () => {
  const property = fc.asyncProperty(
    fc.integer({ min: 1, max: 9 }),
    fc.boolean(),
    async (maxIterations, given) => {
      const { solution, details } = await pipeline({
        data: samples({ values: [1, 1] }),
        forward: matrix({
          values: [
            [2, 0],
            [0, 0.1],
          ],
        }),
        regularizer: initialGuess({ start: 0 }),
        refine: [defectCorrection({ maxIterations, tolerance: 0, lambda: given ? 0.5 : undefined })],
      }).run();
      const lambda = given ? 0.5 : 0.2;
      const expected = [2, 0.1].map((gain) => (1 - (1 + (gain / lambda) ** 2) ** -maxIterations) / gain);
      expect(maxDifference(solution.values, expected)).toBeLessThan(1e-12);
      expect(details.refine[0]).toMatchObject({ inverse: 'tikhonov', iterations: maxIterations });
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 12 });
});

it('takes the bias out of a smooth solution, and leaves alone one that meets the discrepancy', async () => {
  const noisy = pipeline({
    data: synthetic(),
    noise: gaussian({ level: 0.01, seed: 1 }),
    forward: testProblem({ name: 'gravity', points: 40 }),
    regularizer: tikhonov(),
    rule: fixed({ value: 5 }),
  });
  const refine = [defectCorrection()];
  const [smooth, refined] = [await noisy.run(), await noisy.with({ refine }).run()];
  expect(refined.details.refine[0].stop).toBe('discrepancy');
  expect(refined.accuracy.relativeError).toBeLessThan(smooth.accuracy.relativeError / 4);
  const met = await noisy.with({ rule: discrepancy(), refine }).run();
  expect(met.details.refine[0]).toMatchObject({ stop: 'discrepancy', iterations: 0 });
});

it('linearizes a nonlinear model that has no inverse', async () => {
  expectRelative((await scalar(Math.exp, undefined).run()).solution.values[0], Math.LN2, 1e-6);
});

it.each([
  ['growing increments', (x) => 5 * x],
  ['a value that is not finite', (x) => (x > 1 ? Number.NaN : 5 * x)],
])('ends on %s as diverged, unless it may lower the relaxation', async (_, f) => {
  const plain = await scalar(f, same, { relaxation: 1 }).run();
  expect([plain.status, plain.solution.values[0]]).toEqual(['diverged', 0]);
  const automatic = await scalar(f, same).run();
  expect([automatic.status, automatic.details.refine[0].relaxation]).toEqual(['ok', 0.25]);
  expectRelative(automatic.solution.values[0], 0.4, 1e-6);
});

it('emits each sweep, and makes no more once it is cancelled', async () => {
  const controller = new AbortController();
  let sweeps = 0;
  const counted = (residual) => {
    sweeps++;
    return residual;
  };
  const run = scalar((x) => x / 100, counted)
    .events({ signal: controller.signal })
    .forEach(({ iteration }) => {
      if (iteration === 4) controller.abort();
    });
  await expect(run).rejects.toMatchObject({ name: 'AbortError' });
  await new Promise((resume) => setTimeout(resume));
  expect(sweeps).toBe(4);
});

it('refuses a τ that it would not use, and a guess that nobody made', async () => {
  expect((await refusal(() => scalar(Math.exp, same, { tau: 2 }))).message).toContain('discrepancy: true');
  const unguessed = () => scalar(Math.exp, same).with({ regularizer: initialGuess() }).run();
  expect((await refusal(unguessed)).message).toContain('no guess of its own');
});
