import { filterPath } from '@wellposed/kit';
import { createRandom, randomVector } from '@wellposed/numerics';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const COUNT = 2 ** 15;
const parameter = { name: 'lambda', smoothest: 1, roughest: 1e-9 };
const FILTERS = [
  (gain, lambda) => 1 / (1 + (lambda / gain) ** 2),
  (gain, lambda) => -Math.expm1(-((gain / lambda) ** 2)),
];

/** Gains over some decades, every hundredth of them zero. */
function modesOf({ seed = 0, decades = 6, scale = 1, stable = false }) {
  const random = createRandom(seed);
  const gains = new Float64Array(COUNT).map((_, mode) =>
    mode % 100 === 99 ? 0 : scale * 10 ** (mode && -decades * random.uniform()),
  );
  const stableGain = stable ? 0.7 * scale : undefined;
  const coefficients = randomVector(COUNT, random).map((value, mode) => value * (gains[mode] + 1e-4 * scale));
  const largestGain = stableGain ?? scale;
  return { gains, coefficients, largestGain, stableGain, outside: 0, samples: COUNT, unpenalized: 2 };
}

test('pooled modes give the sums over all the modes', () => {
  const cases = fc.record({
    seed: fc.nat(),
    decades: fc.integer({ min: 1, max: 40 }),
    scale: fc.constantFrom(1e-120, 1, 3e90),
    stable: fc.boolean(),
    factor: fc.constantFrom(...FILTERS),
    place: fc.integer({ min: -10, max: 80 }),
  });
  const agrees = fc.property(cases, ({ factor, place, ...given }) => {
    const modes = modesOf(given);
    const lambda = given.scale * 10 ** ((-place / 100) * given.decades);
    const [exact, pooled] = [undefined, factor].map((ofGain) => {
      const path = filterPath(modes, { parameter, factor, ofGain });
      return { ...path.at(lambda), distance: path.distance(lambda, 2 * lambda) };
    });
    for (const name of Object.keys(exact)) expect(pooled[name] / exact[name], name).toBeCloseTo(1, 9);
  });
  fc.assert(agrees, { seed: 1, numRuns: 25 });
});

test('a question costs far fewer terms than there are modes', () => {
  let calls = 0;
  const factor = (gain, lambda) => {
    calls++;
    return FILTERS[0](gain, lambda);
  };
  filterPath(modesOf({}), { parameter, factor, ofGain: factor }).at(0.01);
  expect(calls).toBeLessThan(COUNT / 8);
});

test('gains too far apart to pool are summed one by one', () => {
  const [modes, [factor]] = [modesOf({ decades: 200 }), FILTERS];
  expect(filterPath(modes, { parameter, factor, ofGain: factor }).at(0.01)).toEqual(
    filterPath(modes, { parameter, factor }).at(0.01),
  );
});
