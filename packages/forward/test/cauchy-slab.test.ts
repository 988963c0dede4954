import { createRandom, linspace, norm, subtract } from '@wellposed/numerics';
import { adjointMismatch } from '@wellposed/operators';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cauchySlab, fixed, gaussian, pipeline, samples, synthetic } from 'wellposed';
import {
  create,
  expectRelative,
  maxDifference,
  refusal,
  relativeError,
  scaledDifference,
  warningCodes,
} from '../../../test/support.js';
import { cauchySymbols } from '../src/cauchy/symbols.js';

const circle = { domain: [0, 2 * Math.PI], points: 32, periodic: true };
const solve = (data, slab, rest = {}) =>
  pipeline({ data, forward: cauchySlab(slab), regularizer: 'tikhonov', rule: 'discrepancy', ...rest }).run();
const errorOf = async (...given) => (await solve(...given)).accuracy.relativeError;
const cutAt = (value) => ({ regularizer: { use: 'truncation', by: 'frequency' }, rule: fixed({ value }) });
const noise = gaussian({ level: 1e-4, seed: 1 });

test('the symbols satisfy C² − σ²S² = 1 without overflow', () => {
  fc.assert(
    fc.property(
      fc.double({ min: -1e8, max: 1e8, noNaN: true }),
      fc.double({ min: 0, max: 10, noNaN: true }),
      (squared, depth) => {
        const { value, slope, growth } = cauchySymbols(squared, depth);
        expect(value ** 2 - squared * slope ** 2).toBeCloseTo(Math.exp(-2 * growth), 12);
      },
    ),
    { seed: 1 },
  );
});

describe('several depths', () => {
  test.each([
    [
      'growing and decaying modes',
      0,
      ['cos(3*x) + sin(2*x)', '3*cos(3*x) - 2*sin(2*x)'],
      'exp(3*depth)*cos(3*x) + exp(-2*depth)*sin(2*x)',
    ],
    ['oscillating modes', 25, ['cos(3*x)', '3*sin(4*x)'], 'cos(4*depth)*cos(3*x) + sin(3*depth)*sin(4*x)'],
    [
      'a node at the deepest',
      9 + (Math.PI / 2) ** 2,
      ['cos(3*x) + 1'],
      `cos(pi*depth/2)*cos(3*x) + cos(sqrt(9 + pi^2/4)*depth)`,
    ],
    ['a node nearby', 9 + 1.55 ** 2, ['cos(3*x)'], 'cos(1.55*depth)*cos(3*x)'],
  ])('are exact for %s', async (_name, k2, values, truth) => {
    const slab = { ...circle, k2, depth: [0, 0.3, 1] };
    const { solution, accuracy } = await solve(synthetic({ values, truth }), slab, cutAt(4.5));
    expect(Object.keys(solution.axes)).toEqual(['depth', 'x']);
    expect(solution.shape).toEqual([3, 32]);
    expect(accuracy.relativeError).toBeLessThan(1e-12);
  });

  test('keep a mode that has died out at the deepest', async () => {
    const data = synthetic({ values: ['cos(3*x)', '-30*cos(3*x)'], truth: 'exp(-30*depth)*cos(3*x)' });
    const slab = { ...circle, k2: -891, depth: [0, 0.1, 1] };
    expect(await errorOf(data, slab, { rule: fixed({ value: 1 }) })).toBeLessThan(1e-12);
  });

  test('stay accurate on a fine grid, where continuing the corrected data would overflow', async () => {
    const data = synthetic({ values: ['exp(-x^2)', 'x*exp(-x^2)'] });
    expect(await errorOf(data, { k2: 4, depth: [0, 0.2, 0.5], points: 10_001 }, { noise })).toBeLessThan(
      2e-3,
    );
  });

  test('follow from a truth at the deepest', async () => {
    expect(
      await errorOf(synthetic({ truth: '1/(1 + x^2)' }), { depth: [0, 0.2, 0.4] }, { noise }),
    ).toBeLessThan(5e-3);
  });
});

describe('measured data', () => {
  // The potential of two line charges at the depth 2, on an axis of another name and origin.
  const position = linspace(80, 120, 257);
  const field = (depth) =>
    position.map((s) => Math.log(Math.hypot(s - 99, 2 - depth) / Math.hypot(s - 101, 2 - depth)));
  const slope = position.map((s) => 2 / ((s - 101) ** 2 + 4) - 2 / ((s - 99) ** 2 + 4));
  const noisy = (sigmas, scale = 1) => {
    const random = createRandom(3);
    return [field(0), slope].map((exact, channel) =>
      exact.map((value) => scale * (value + sigmas[channel] * random.normal())),
    );
  };
  const run = (given) =>
    solve(samples({ axes: { position }, ...given }), { depth: 0.5 }, { regularizer: 'landweber' });

  test.each([[[1e-4, 1e-4]], [[1e-5, 1e-3]], [[1e-3, 1e-5]]])(
    'with the noise %j are continued, whether or not it is known',
    async (sigma) => {
      for (const known of [sigma, undefined]) {
        const result = await run({ values: noisy(sigma), sigma: known });
        expect(relativeError(result.solution.values, field(0.5))).toBeLessThan(0.01);
        expectRelative(result.noise.sigma, Math.hypot(...sigma) / Math.SQRT2, 0.35);
      }
    },
  );

  test('scale the answer and nothing else', async () => {
    const at = async (scale) =>
      (await run({ values: noisy([1e-4, 1e-3], scale), sigma: [1e-4 * scale, 1e-3 * scale] })).solution
        .values;
    expect(
      scaledDifference(
        (await at(1e30)).map((value) => value / 1e30),
        await at(1),
      ),
    ).toBeLessThan(1e-6);
  });

  test('may have three axes', async () => {
    const slab = {
      k2: -1,
      depth: [0.1, 0.2],
      domain: [circle.domain, circle.domain, circle.domain],
      points: [8, 9, 10],
      periodic: true,
    };
    const data = synthetic({ values: ['cos(x + y - z)'], truth: 'cosh(2*depth) * cos(x + y - z)' });
    const { solution, accuracy } = await solve(data, slab, { noise });
    expect(solution.shape).toEqual([2, 8, 9, 10]);
    expect(accuracy.relativeError).toBeLessThan(1e-3);
  });
});

test.each([[[1, 1]], [[1, 30]], [[1, 0]], [[0, 1]]])(
  'noise in the ratio %j has the stated norm in the datum',
  (sigma) => {
    const model = create(
      cauchySlab({ k2: 400, depth: 1, domain: [0, 200], points: 4096, periodic: true }),
    ).balanced(sigma);
    const random = createRandom(1);
    const drawn = new Float64Array(8192).map((_, index) => sigma[index >> 12] * random.normal());
    expectRelative(norm(model.measurement.reduce(drawn)), model.measurement.noiseNorm(sigma), 0.04);
  },
);

test('the model passes the dot test, and its data are those of its truth', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: -50, max: 50 }),
      fc.integer({ min: 12, max: 41 }),
      fc.boolean(),
      (k2, points, withDerivative) => {
        const model = create(cauchySlab({ ...circle, k2, points, withDerivative, depth: 0.4 }));
        expect(adjointMismatch(model, points, points)).toBeLessThan(1e-12);
        const { data, truth } = model.simulate({ real: '1 + sin(x) + cos(4*x)' }, 2);
        const datum = model.measurement.reduce(data);
        expect(norm(subtract(datum, model.apply(truth)))).toBeLessThan(1e-11 * norm(datum));
      },
    ),
    { seed: 1, numRuns: 30 },
  );
});

test.each(['tikhonov', 'landweber', 'truncation'])(
  '%s copes with tiny gains and with zeros of the symbol',
  async (regularizer) => {
    // For k² = 25 the Wiener filter, which knows the truth, leaves 2e-3.
    for (const [k2, error] of [
      [-1e4, 3e-3],
      [25, 6e-3],
      [1e4, 3e-3],
    ]) {
      expect(
        await errorOf(synthetic({ values: ['exp(-x^2)'] }), { k2 }, { noise, regularizer }),
      ).toBeLessThan(error);
    }
  },
);

test('a truth may be an array', async () => {
  const truth = linspace(-10, 10, 129).map((x) => Math.exp(-x * x));
  expect(
    maxDifference((await solve(synthetic({ truth }), { depth: 0.3 }, { noise })).solution.values, truth),
  ).toBeLessThan(2e-3);
});

test.each([
  ['exp(-2*abs(x))', 0],
  ['cos(x)', 1e4],
])('%s determines no field, and gets a warning in place of an error figure', async (value, k2) => {
  const result = await solve(synthetic({ values: [value] }), { k2, depth: 0.5 }, { noise });
  expect(warningCodes(result)).toContain('truth-unknown');
  expect(result.accuracy).toBeUndefined();
});

test.each([
  [/3 channels/, synthetic({ values: [1, 2, 3] }), {}],
  [/no second channel/, synthetic({ values: [1] }), { withDerivative: true }],
  [/rising order/, synthetic({ truth: 1 }), { depth: [1, 0.5] }],
  [/e\^1000/, synthetic({ truth: 1 }), { k2: -1e6 }],
  [/cannot vary with "depth"/, synthetic({ truth: 'depth' }), { depth: [0.5, 1] }],
  [/has a node/, synthetic({ truth: 1 }), { ...circle, k2: (Math.PI / 2) ** 2, withDerivative: false }],
  [/evenly spaced/, samples({ axes: { x: [0, 1, 2, 3.5, 5] }, values: [1, 2, 3, 4, 5] }), {}],
  [/axis named "depth"/, samples({ axes: { depth: [0, 1, 2] }, values: [1, 2, 3] }), { depth: [1] }],
])('refuses with %s', async (message, data, slab) => {
  expect((await refusal(() => solve(data, slab))).message).toMatch(message);
});
