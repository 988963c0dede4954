import { fileURLToPath } from 'node:url';
import { createRandom, linspace } from '@wellposed/numerics';
import { adjointMismatch, lengthOf } from '@wellposed/operators';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  analyticContinuation,
  convolution,
  discrepancy,
  fixed,
  gaussian,
  mixedDiffusionBackward,
  parabolicSource,
  pipeline,
  quasiReversibility,
  samples,
  synthetic,
  tikhonov,
} from 'wellposed';
import { dataOf } from '../../../test/papers/fourier-support.js';
import {
  create,
  expectRelative,
  maxDifference,
  problemOf,
  refusal,
  relativeError,
  warningCodes,
} from '../../../test/support.js';

const square = [
  [-6, 6],
  [-6, 6],
];
const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
const solve = (data, forward, regularizer = tikhonov()) =>
  pipeline({
    data,
    noise: gaussian({ level: 1e-5, seed: 1 }),
    forward,
    regularizer,
    rule: discrepancy(),
  }).run();
const errorOf = async (...problem) => (await solve(...problem)).accuracy.relativeError;
const known = (truth, final) => synthetic({ truth, values: [final] });

it('passes the dot test with any drift, skew or weights, on odd and even grids', async () => {
  const [size, part] = [fc.integer({ min: 3, max: 12 }), fc.double({ min: -0.4, max: 0.4, noNaN: true })];
  await fc.assert(
    fc.asyncProperty(size, size, part, part, fc.boolean(), async (rows, columns, a, b, periodic) => {
      for (const forward of [
        parabolicSource({ velocity: [a, b], points: [rows, columns], periodic }),
        parabolicSource({ order: 1.2, skew: a, points: rows, periodic }),
        convolution({
          psf: [
            [1, a],
            [b, 0.3],
          ],
          points: [rows, columns],
          periodic,
        }),
        analyticContinuation({ y: a || 1, points: columns, periodic }),
      ]) {
        const model = await create(forward);
        expect(adjointMismatch(model, lengthOf(model.domain))).toBeLessThan(1e-12);
      }
    }),
    { seed: 1, numRuns: 12 },
  );
});

describe('parabolic-source', () => {
  it('carries a known initial value, with drift in the plane', async () => {
    // A constant source with the decay 2, and a Gaussian that spreads and moves by −v·T.
    const final = '(1 - exp(-1))/2 + exp(-1) * exp(-((x + 0.5)^2 + (y - 1)^2)/2)/2';
    const equation = {
      T: 0.5,
      diffusivity: 0.5,
      velocity: [1, -2],
      reaction: 2,
      initialValue: 'exp(-x^2-y^2)',
    };
    expect(
      await errorOf(known(1, final), parabolicSource({ ...equation, domain: square, points: [41, 44] })),
    ).toBeLessThan(1e-3);
  });

  it('is solved in space', async () => {
    const period = [0, 2 * Math.PI];
    const forward = parabolicSource({ domain: [period, period, period], points: [9, 8, 10], periodic: true });
    const data = known('sin(x + y - 2*z)', '(1 - exp(-6))/6 * sin(x + y - 2*z)');
    expect(await errorOf(data, forward, quasiReversibility())).toBeLessThan(1e-3);
  });
});

describe('mixed-diffusion-backward', () => {
  // u = e^{−t}·cos 2x, where ψ(2) = 0.4.
  const equation = { local: 0.05, nonlocal: 0.1, domain: [0, Math.PI], points: 32, periodic: true };
  const data = known('cos(2*x)', 'exp(-1) * cos(2*x)');

  it('sums a source that is curved in time to second order', async () => {
    const exact = linspace(0, Math.PI, 33)
      .slice(0, -1)
      .map((x) => Math.exp(-1) * Math.cos(2 * x));
    const source = '-0.6 * exp(-t) * cos(2*x)';
    const errorAt = async (timeSteps) =>
      maxDifference(
        await dataOf(mixedDiffusionBackward({ ...equation, source, timeSteps }), 'cos(2*x)'),
        exact,
      );
    expectRelative((await errorAt(8)) / (await errorAt(16)), 4, 0.01);
  });

  it('takes a source that was sampled in time', async () => {
    const source = Array.from(
      { length: 101 * 32 },
      (_, index) => -0.6 * Math.exp(-(index >> 5) / 100) * Math.cos((Math.PI * index) / 16),
    );
    expect(await errorOf(data, mixedDiffusionBackward({ ...equation, source }))).toBeLessThan(1e-3);
  });

  it.each(['rational', 'exponential', 'dirichlet'])(
    'is solved by quasi-reversibility with the %s kernel',
    async (kernel) => {
      const forward = mixedDiffusionBackward({ local: 0.25, domain: [-8, 8], points: 1000 });
      const spread = known('exp(-x^2)', 'exp(-x^2/2)/sqrt(2)');
      const definition = {
        data: spread,
        noise: gaussian({ level: 1e-5, seed: 1 }),
        forward,
        regularizer: quasiReversibility({ kernel }),
      };
      expect(
        (await pipeline({ ...definition, rule: fixed({ value: 0.15 }) }).run()).accuracy.relativeError,
      ).toBeLessThan(0.03);
    },
  );
});

it('keeps quasi-reversibility safe backward in time, or warns', async () => {
  const forward = mixedDiffusionBackward({ local: 0.25, domain: [-8, 8], points: 400 });
  const data = known('exp(-x^2)', 'exp(-x^2/2)/sqrt(2)');
  const safe = await solve(data, forward, quasiReversibility());
  expect(safe.accuracy.relativeError).toBeLessThan(0.01);
  expect(safe.warnings).toEqual([]);
  const smooth = await solve(data, forward, quasiReversibility({ kernel: 'rational' }));
  expect(warningCodes(smooth)).toContain('noise-amplified');
});

describe('analytic-continuation', () => {
  it.each([0.4, -0.4])('continues complex data to y = %s', async (y) => {
    // g = exp(2iz − z²).
    const size = `exp(${y * y - 2 * y} - x^2)`;
    const truth = { truth: `${size} * cos(${2 - 2 * y}*x)`, truthImag: `${size} * sin(${2 - 2 * y}*x)` };
    const exact = { values: ['exp(-x^2) * cos(2*x)'], imag: ['exp(-x^2) * sin(2*x)'] };
    const forward = analyticContinuation({ y, points: 257 });
    expect(await errorOf(synthetic({ ...truth, ...exact }), forward)).toBeLessThan(2e-3);
    const made = await solve(synthetic(truth), forward);
    expect(made.accuracy.relativeError).toBeLessThan(2e-3);
    expect(made.warnings).toEqual([]);
  });

  it('warns of a truth that is not analytic', async () => {
    const result = await solve(synthetic({ truth: 'abs(x) < 2' }), analyticContinuation({ y: 0.5 }));
    expect(warningCodes(result)).toContain('not-a-solution');
  });
});

describe('convolution', () => {
  it('agrees with the direct sum for lopsided weights', async () => {
    const random = createRandom(1);
    const psf = [0, 1, 2].map(() => [0, 1].map(() => random.uniform()));
    const image = new Float64Array(30).map(() => random.normal());
    const direct = image.map((_, node) => {
      const [row, column] = [Math.floor(node / 6), node % 6];
      const terms = psf.flatMap((line, i) =>
        line.map((weight, j) => weight * image[((row - i + 7) % 5) * 6 + ((column - j + 6) % 6)]),
      );
      return terms.reduce((a, b) => a + b);
    });
    const forward = convolution({ psf, center: [2, 0], points: [5, 6], periodic: true });
    expect(maxDifference(await dataOf(forward, image), direct)).toBeLessThan(1e-13);
  });

  it.each([
    ['exp(-(x - 0.5)^2/0.2)', 'exp(-(x - 0.5)^2/1.2)/sqrt(1.2)', 'exp(-x^2)', { domain: [-6, 6] }],
    ['exp(-r^2/0.2)', 'exp(-(x^2 + y^2)/1.2)/1.2', 'exp(-x^2-y^2)', { domain: square, points: [49, 52] }],
  ])('undoes the blur %s', async (psf, blurred, truth, window) => {
    expect(
      await errorOf(known(truth, blurred), convolution({ psf, normalize: true, ...window })),
    ).toBeLessThan(1e-3);
  });

  it('integrates a formula, in the units of the axis', async () => {
    const [total] = await dataOf(convolution({ psf: 'exp(-x^2)', domain: [-9, 9] }), 1);
    expectRelative(total, Math.sqrt(Math.PI), 1e-12);
  });

  it('reads weights, or lags and values, from a file', async () => {
    const window = { domain: [0, 8], points: 16, periodic: true };
    const impulse = new Float64Array(16).with(4, 1);
    const expected = new Float64Array(16).with(3, 0.1).with(4, 0.6).with(5, 0.3);
    for (const name of ['psf-weights.csv', 'psf-lags.csv'])
      expect(
        maxDifference(await dataOf(convolution({ path: fixture(name), ...window }), impulse), expected),
      ).toBeLessThan(1e-14);
  });

  it('takes samples without coordinates as pixels', async () => {
    const truth = linspace(0, 99, 100).map((pixel) => Math.sin(pixel / 5));
    const data = samples({ values: truth.map((value) => value * Math.exp(-0.04)), truth });
    const { solution, accuracy } = await solve(data, convolution({ psf: 'exp(-x^2/4)', normalize: true }));
    expect(solution.axes.x[99]).toBe(99);
    expect(accuracy.relativeError).toBeLessThan(1e-3);
  });

  it('warns of a function narrower than a step', async () => {
    const result = await solve(synthetic({ truth: 'sin(9*x)' }), convolution({ psf: 'exp(-x^2/1e-5)' }));
    expect(warningCodes(result)).toContain('under-resolved');
  });

  it('works on a grid whose matrix would be refused', async () => {
    const forward = convolution({ psf: 'exp(-x^2/0.001)', points: 12_900 });
    expect(await errorOf(synthetic({ truth: 'x + sin(9*x)' }), forward)).toBeLessThan(1e-3);
    await refusal(async () =>
      (await problemOf(await create(forward), new Float64Array(12_900)).system()).matrix(),
    );
  });
});

it('reports the residual and trace of quasi-reversibility truly', async () => {
  const model = await create(parabolicSource({ velocity: 2, points: 12, periodic: true }));
  const pathFor = (values) => create(quasiReversibility()).path(problemOf(model, values));
  const fits = [];
  for (let node = 0; node < 12; node++) {
    const path = await pathFor(new Float64Array(12).with(node, 1));
    fits.push(model.apply((await path.solve(1)).unknown));
  }
  const impulse = new Float64Array(12).with(0, 1);
  const { residualNorm, degreesOfFreedom } = await (await pathFor(impulse)).at(1);
  expectRelative(residualNorm, relativeError(fits[0], impulse), 1e-12);
  expectRelative(
    degreesOfFreedom,
    fits.reduce((trace, fit, node) => trace + fit[node], 0),
    1e-12,
  );
});

it.each([
  [() => parabolicSource({ skew: 0.1 }), /at most "order"/],
  [() => parabolicSource({ order: 1, skew: 0.1, points: [9, 9] }), /1-D only/],
  [() => parabolicSource({ velocity: 1, points: [9, 9] }), /one entry per axis/],
  [() => parabolicSource(), /below the operator's order/, quasiReversibility({ power: 1 })],
  [() => convolution({ psf: [1] }), /equation in time/, quasiReversibility()],
  [() => mixedDiffusionBackward(), /nothing diffuses/],
  [() => mixedDiffusionBackward({ local: 1, power: 0.5 }), /needs "nonlocal"/],
  [() => mixedDiffusionBackward({ local: 1, timeSteps: 9 }), /needs a "source"/],
  [() => mixedDiffusionBackward({ local: 1, source: [1, 2] }), /one value per point/],
  [() => analyticContinuation({ y: 0 }), /the answer is the data/],
  [() => analyticContinuation({ y: 1, points: [9, 9] }), /along one line/],
  [() => convolution(), /either "psf" or "path"/],
  [() => convolution({ psf: 0 }), /zero at every lag/],
  [() => convolution({ psf: [1, -1], normalize: true }), /add up to zero/],
  [() => convolution({ psf: [1, 2], center: 2 }), /no entry/],
  [() => convolution({ psf: 'exp(-x^2)', center: 2 }), /lags are given/],
  [() => convolution({ psf: [1, 2], points: [9, 9] }), /problem is 2-D/],
  [() => convolution({ psf: [[1, 2], [1]], points: [9, 9] }), /differ in length/],
])('refuses bad options, case %#', async (forward, reason, regularizer = tikhonov()) => {
  const error = await refusal(() => solve(synthetic({ truth: 'exp(-x^2)' }), forward(), regularizer));
  expect(error.message).toMatch(reason);
});
