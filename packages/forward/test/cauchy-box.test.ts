import { createRandom, linspace, norm, randomVector } from '@wellposed/numerics';
import { adjointMismatch, lengthOf } from '@wellposed/operators';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  cauchyBox,
  discrepancy,
  fixed,
  gaussian,
  landweber,
  pipeline,
  quasiBoundary,
  samples,
  synthetic,
  tikhonov,
  truncation,
} from 'wellposed';
import {
  create,
  expectRelative,
  maxDifference,
  refusal,
  relativeError,
  scaledDifference,
  warningCodes,
} from '../../../test/support.js';

const { sin, cos, exp, PI } = Math;
const upTo = (value) => ({ regularizer: truncation({ by: 'frequency' }), rule: fixed({ value }) });
const solve = (options, data, method = upTo(12)) =>
  pipeline({ data, forward: cauchyBox(options), ...method }).run();

/** A harmonic function with every sine mode of [1, 3] in it: Σ qⁿ·sin(nθ), with q = e^(π(z − 1.5)/2). */
function harmonic(x, z) {
  const [q, angle] = [exp((PI * (z - 1.5)) / 2), (PI * (x - 1)) / 2];
  const below = 1 - 2 * q * cos(angle) + q * q;
  return { u: (q * sin(angle)) / below, slope: ((PI / 2) * q * (1 - q * q) * sin(angle)) / below ** 2 };
}

function measuredAt(x, sigma) {
  const random = createRandom(1);
  const values = ['u', 'slope'].map((part, channel) =>
    x.map((at) => harmonic(at, 0)[part] + sigma[channel] * random.normal()),
  );
  return { axes: { position: x }, values };
}

describe('cauchy-box', () => {
  it.each([tikhonov(), landweber(), truncation(), quasiBoundary()])(
    'continues measured data by $plugin.id',
    async (regularizer) => {
      const [x, sigma] = [linspace(1, 3, 100), [1e-5, 1e-4]];
      const { solution, warnings } = await solve(
        { depth: 0.6 },
        samples({ ...measuredAt(x, sigma), sigma }),
        { regularizer, rule: discrepancy() },
      );
      expect(warnings).toEqual([]);
      expect(Object.keys(solution.axes)).toEqual(['position']);
      expect(
        relativeError(
          solution.values,
          x.map((at) => harmonic(at, 0.6).u),
        ),
      ).toBeLessThan(0.015);
    },
  );

  it('needs no sigma, though one channel is far noisier', async () => {
    const x = linspace(1, 3, 257);
    const { solution } = await solve({ depth: 0.6 }, samples(measuredAt(x, [1e-7, 1e-3])), {});
    expect(
      relativeError(
        solution.values,
        x.map((at) => harmonic(at, 0.6).u),
      ),
    ).toBeLessThan(0.03);
  });

  it.each(['dirichlet', 'neumann'])(
    'keeps the noise white, and knows its norm, with %s sides',
    async (sides) => {
      const sigma = [0.1, 3];
      const model = (await create(cauchyBox({ sides, points: 2049, domain: [0, 300] }))).balanced(sigma);
      const noise = randomVector(2 * 2049, createRandom(1));
      const size = norm(noise) / Math.sqrt(noise.length);
      const reduced = model.measurement.reduce(
        noise.map((value, index) => (value / size) * sigma[Number(index >= 2049)]),
      );
      const expected = model.measurement.noiseNorm(sigma) / Math.sqrt(reduced.length);
      for (const start of [30, 1400])
        expectRelative(norm(reduced.subarray(start, start + 600)) / Math.sqrt(600), expected, 0.1);
    },
  );

  // Its modes oscillate, barely grow and grow fast, and the source is not constant in depth.
  const field = 'cos(2*z) + (1 + z^3)*cos(pi*x) + exp(-z)*cos(pi*x)*cos(pi*y/2) + sin(z)*cos(2*pi*x)';
  const source =
    '(k - 4)*cos(2*z) + (6*z + (k - pi^2)*(1 + z^3))*cos(pi*x) + (k + 1 - 1.25*pi^2)*exp(-z)*cos(pi*x)*cos(pi*y/2) + (k - 1 - 4*pi^2)*sin(z)*cos(2*pi*x)';

  it('gives the field at several depths, for any k² and grid', () =>
    fc.assert(
      fc.asyncProperty(
        fc.oneof(
          fc.constantFrom(0, PI ** 2, PI ** 2 - 1e-9, PI ** 2 - 0.01),
          fc.double({ min: -20, max: 50, noNaN: true }),
        ),
        fc.integer({ min: 5, max: 14 }),
        async (k2, points) => {
          const { solution, accuracy, warnings } = await solve(
            {
              k2,
              source: source.replaceAll('k', `(${k2})`),
              sides: 'neumann',
              depth: [0, 0.2, 0.7],
              domain: [
                [0, 1],
                [0, 2],
              ],
              points: [points, 6],
            },
            synthetic({ truth: field }),
          );
          expect(solution.shape).toEqual([3, points, 6]);
          expect(warnings).toEqual([]);
          expect(accuracy.relativeError).toBeLessThan(1e-9);
        },
      ),
      { seed: 1, numRuns: 10 },
    ));

  it('has a true adjoint and an orthonormal basis', () =>
    fc.assert(
      fc.asyncProperty(
        fc.constantFrom('dirichlet', 'neumann'),
        fc.array(fc.integer({ min: 3, max: 12 }), { minLength: 1, maxLength: 2 }),
        async (sides, points) => {
          const model = await create(cauchyBox({ sides, points, k2: 15, depth: 0.1 }));
          expect(adjointMismatch(model, lengthOf(model.domain))).toBeLessThan(1e-13);
          const { input, gains } = model.spectrum();
          const coefficients = randomVector(gains.length, createRandom(1));
          expect(maxDifference(input.analyze(input.synthesize(coefficients)), coefficients)).toBeLessThan(
            1e-13,
          );
        },
      ),
      { seed: 1, numRuns: 20 },
    ));

  it.each([
    ['dirichlet', sin, 1e-12],
    ['neumann', cos, 1e-5],
  ])('takes u alone, on interior nodes, with %s sides', async (sides, wave, tolerance) => {
    const x = linspace(0, PI, 102).slice(1, -1);
    const { solution } = await solve(
      { sides, domain: [0, PI], k2: 3 },
      samples({ axes: { x }, values: x.map((at) => wave(2 * at)) }),
      upTo(3),
    );
    expect(
      maxDifference(
        solution.values,
        x.map((at) => Math.cosh(1) * wave(2 * at)),
      ),
    ).toBeLessThan(tolerance);
  });

  it('makes data from the field at the greatest depth, given as a formula or by values', async () => {
    const x = linspace(0, 1, 33);
    const options = { k2: 12, points: 33, depth: [0.1, 0.4], source: '(1 + z)*sin(2*pi*x) + sin(pi*x)' };
    for (const truth of ['sin(pi*x) + sin(3*pi*x)', x.map((at) => sin(PI * at) + sin(3 * PI * at))]) {
      for (const withDerivative of [true, false])
        expect(
          (await solve({ ...options, withDerivative }, synthetic({ truth }))).accuracy.relativeError,
        ).toBeLessThan(1e-10);
    }
  });

  it('scales with the data', async () => {
    const { axes, values } = measuredAt(linspace(1, 3, 41), [1e-4, 1e-4]);
    const run = async (scale) => {
      const data = samples({
        axes,
        values: values.map((channel) => channel.map((value) => scale * value)),
        sigma: [1e-4 * scale, 2e-4 * scale],
      });
      const { solution } = await solve({ depth: 0.5 }, data, {
        regularizer: tikhonov(),
        rule: discrepancy(),
      });
      return solution.values.map((value) => value / scale);
    };
    for (const scale of [1e-30, 1e30])
      expect(scaledDifference(await run(scale), await run(1))).toBeLessThan(1e-6);
  });

  it.each([
    [12_901, 1],
    [33, 1e-6],
  ])('stays finite on %d points at the depth %d', async (points, depth) => {
    const { accuracy } = await pipeline({
      data: synthetic({ truth: 'sin(pi*x)*exp(pi*z)' }),
      noise: gaussian({ level: 1e-4 }),
      forward: cauchyBox({ points, depth }),
      regularizer: tikhonov(),
      rule: discrepancy(),
    }).run();
    expect(accuracy.relativeError).toBeLessThan(0.01);
  });

  it('warns of data that do not vanish on fixed sides, and of a truth that is no solution', async () => {
    expect(warningCodes(await solve({}, synthetic({ truth: 'cos(pi*x)*cosh(pi*z)' })))).toEqual([
      'sides-mismatch',
    ]);
    expect(warningCodes(await solve({}, synthetic({ truth: 'sin(pi*x)*cosh(3*z)' })))).toEqual([
      'not-a-solution',
    ]);
  });

  const mode = synthetic({ truth: 'sin(pi*x)*exp(pi*z)' });
  const row = [0, 1, 2, 1, 0];
  it.each([
    [{ quadrature: 'filon', points: 100 }, mode, /odd number of nodes/],
    [{ quadrature: 'filon', points: 65, highestMode: 64 }, mode, /up to 63/],
    [{ points: [5, 5, 5] }, mode, /one or two axes/],
    [{ sourceNodes: 8 }, mode, /goes with "source"/],
    [{ withDerivative: false }, mode, /that of the truth is not/],
    [{ source: 'y' }, mode, /forward.source/],
    [{ k2: 1.25 * PI ** 2 }, synthetic({ truth: 'sin(pi*x)' }), /node at this depth/],
    [{}, synthetic({ truth: 'x', truthImag: 1 }), /is real/],
    [{}, samples({ values: [row, row, row] }), /value1, value2, value3/],
    [{ withDerivative: true }, samples({ values: row }), /takes u and ∂u\/∂z/],
    [{}, samples({ values: row, imag: row }), /complex/],
    [{}, samples({ axes: { x: [0, 1, 2, 3, 7.5] }, values: row }), /uneven/],
  ])('refuses %j', async (options, data, reason) => {
    expect((await refusal(() => solve(options, data))).message).toMatch(reason);
  });
});
