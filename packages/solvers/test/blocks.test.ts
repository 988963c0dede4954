import { createRandom, extendBasis, finish, matrixFrom, randomVector } from '@wellposed/numerics';
import { blockOperator, countedSpace, denseOperator, matrixOf } from '@wellposed/operators';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { scaledDifference } from '../../../test/support.js';
import { linearProblem, weightingOf } from '../src/index.js';
import { splitIsometry } from '../src/spectral/factor.js';

const task = { run: (_, steps) => finish(steps) };
const resources = { task, cache: { remember: (_owner, _key, compute) => compute() } };

it('factors an operator in blocks as it does its matrix, under weights, gaps and a free column', () =>
  fc.assert(
    fc.asyncProperty(fc.nat(), fc.double({ min: 0, max: 0.6, noNaN: true }), async (seed, gaps) => {
      const [random, domain, range] = [createRandom(seed), countedSpace(5), countedSpace(60)];
      const level = new Float64Array(60).fill(1);
      const blocks = Array.from({ length: 6 }, (_, block) => ({
        entries: new Int32Array(10).map((_, at) => 6 * at + block),
        basis: extendBasis([], [level.slice(0, 10), randomVector(10, random), randomVector(10, random)]),
        coefficients: matrixFrom(3, 5, () => random.normal()),
      }));
      const tall = blockOperator(domain, range, blocks);
      const weights = level.map((_, at) =>
        at % 6 === 0 || random.uniform() < gaps ? 0 : 0.2 + random.uniform(),
      );
      const rest = {
        data: randomVector(60, random),
        weights,
        weighting: weightingOf(range, weights, { level }),
      };
      expect(splitIsometry(tall, rest.weighting, weights)).toBeDefined();
      const [short, whole] = await Promise.all(
        [tall, denseOperator(await matrixOf(tall, task))].map(async (operator) => {
          const { coefficients, gains, unknown, outside } = await linearProblem(
            { ...rest, operator },
            resources,
          ).modes();
          return Float64Array.of(...unknown(coefficients.map((value, mode) => value / gains[mode])), outside);
        }),
      );
      expect(scaledDifference(short, whole)).toBeLessThan(1e-9);
    }),
    { seed: 1, numRuns: 20 },
  ));
