import { fileURLToPath } from 'node:url';
import { linspace } from '@wellposed/numerics';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  alternating,
  cauchyDisc,
  discrepancy,
  file,
  fixed,
  gaussian,
  samples,
  synthetic,
  testProblem,
  tikhonov,
} from 'wellposed';
import { pipeline } from '../../../src/node.js';
import {
  create,
  expectRelative,
  fittedRate,
  maxDifference,
  refusal,
  relativeError,
  scaledDifference,
  warningCodes,
} from '../../../test/support.js';
import { besselRadial, differenceRadial } from '../src/cauchy/disc/radial.js';
import reference from './fixtures/disc.json' with { type: 'json' };

const small = { points: 60, rings: 8 };

/** The harmonic field e^x·cos y on a circle, with its outward derivative. */
function harmonic(theta, radius = 1) {
  const wave = (shift) =>
    theta.map((t) => Math.exp(radius * Math.cos(t)) * Math.cos(radius * Math.sin(t) + shift * t));
  return [wave(0), wave(1)];
}

describe('the radial solutions', () => {
  const blockOf = ({ outer, inner }, order) =>
    [outer, inner].flatMap((row) => [row.byOuter[order], row.byInner[order]]);

  it.each(reference.radial)('match Bessel functions at k² = $k2, order $order', (expected) => {
    const { k2, order } = expected;
    const disc = { k2, radius: 1.5, nodes: 24, rings: 10 };
    const radial = besselRadial(disc);
    expectRelative(radial.symbol[order], expected.symbol, 1e-12);
    expectRelative(radial.profile(0.4)[order], expected.profile, 1e-12);
    expect(scaledDifference(blockOf(radial.annulus(0.4), order), expected.annulus)).toBeLessThan(1e-4);
  });

  it('converge at second order by differences', () => {
    const { k2, order, symbol, annulus } = reference.radial[1];
    const radials = [1, 2, 4].map((n) => differenceRadial({ k2, radius: 1.5, nodes: 40 * n, rings: 80 * n }));
    const rateOf = (error) => fittedRate([1, 2, 4], radials.map(error));
    expect(rateOf((radial) => Math.abs(radial.symbol[order] - symbol))).toBeCloseTo(-2, 1);
    expect(rateOf((radial) => maxDifference(blockOf(radial.annulus(0.4), order), annulus))).toBeCloseTo(
      -2,
      1,
    );
  });
});

describe('cauchy-disc', () => {
  const path = fileURLToPath(new URL('fixtures/disc-source.csv', import.meta.url));
  const forward = cauchyDisc({ k2: -1, radius: 1.5, angles: 'degrees', rings: 4 });

  // The references are the errors of the same methods on the same file in fixtures/disc.py, by a series, each stopped
  // at 1.1 times the noise. The default rule stops elsewhere, which matters little to a slow iteration.
  it.each([
    ['auto', [2e-5, 1e-4], 1.5 * reference.discrepancyError],
    ['auto', undefined, 1.5 * reference.discrepancyError],
    ['tikhonov', [2e-5, 1e-4], 1.5 * reference.discrepancyError],
    ['alternating', [2e-5, 1e-4], 1.1 * reference.alternating.error],
  ])(
    'recovers a screened point source from a file by %s, with sigma %s',
    async (regularizer, sigma, bound) => {
      const data = file({ path, value: ['u', 'flux'], sigma });
      const { solution, details, warnings } = await pipeline({ data, forward, regularizer }).run();
      expect(warnings).toEqual([]);
      expect(solution.axes.bearing[0]).toBeCloseTo(116 + 144 / 53, 9);
      expect(relativeError(solution.values, reference.hidden)).toBeLessThan(bound);
      expect(details.forward.interior.shape).toEqual([5, 133]);
      // By the maximum principle, the centre inherits at most the hidden arc's share of the error there.
      const inherited = (52 / 133) * maxDifference(solution.values, reference.hidden);
      expect(Math.abs(details.forward.interior.values[0] - reference.centre)).toBeLessThan(inherited);
    },
  );

  it('has the errors of an independent series solution', async () => {
    const table = await create(file({ path, value: ['u', 'flux'] }));
    const data = samples({
      axes: { bearing: table.space.grid.axes[0].values },
      values: [table.values.slice(0, 81), table.values.slice(81)],
      sigma: [2e-5, 1e-4],
      truth: reference.hidden,
    });
    const errorBy = async (rule) =>
      (await pipeline({ data, forward, regularizer: 'tikhonov', rule }).run()).accuracy.relativeError;
    expectRelative(await errorBy('best'), reference.leastError, 0.03);
    expectRelative(await errorBy(discrepancy({ tau: 1.1 })), reference.discrepancyError, 0.01);
  });

  it.each([
    ['auto', undefined],
    ['tikhonov', [2e-5, 1e-4]],
    ['alternating', [2e-5, 1e-4]],
    [alternating({ variant: 'strip', start: 'spline' }), [2e-5, 1e-4]],
  ])('takes shuffled and rounded columns y and x as it takes angles (%#)', async (regularizer, sigma) => {
    const { space, values } = await create(file({ path, value: ['u', 'flux'] }));
    const rows = Array.from({ length: 81 }, (_, row) => (31 * row) % 81);
    const column = (all, start = 0) => rows.map((row) => all[start + row]);
    // Half a turn puts the cut of atan2 inside the arc.
    const bearing = column(space.grid.axes[0].values).map((angle) => angle + 180);
    const along = (wave) => bearing.map((angle) => Number((1.5 * wave((angle * Math.PI) / 180)).toFixed(6)));
    const solve = (axes) =>
      pipeline({
        data: samples({ axes, values: [column(values), column(values, 81)], sigma }),
        forward,
        regularizer,
      }).run();
    const [placed, turned] = [
      await solve({ y: along(Math.sin), x: along(Math.cos) }),
      await solve({ bearing }),
    ];
    expect(maxDifference(placed.solution.axes.theta, turned.solution.axes.bearing)).toBeLessThan(1e-4);
    expect(scaledDifference(placed.solution.values, turned.solution.values)).toBeLessThan(1e-3);
  });

  it('continues exact data on any arc, whether or not the step divides the circle', async () => {
    const arcs = fc.tuple(
      fc.double({ min: -7, max: 7, noNaN: true }),
      fc.double({ min: 3.5, max: 5.5, noNaN: true }),
      fc.integer({ min: 35, max: 50 }),
    );
    const property = fc.asyncProperty(arcs, async ([from, span, count]) => {
      const theta = linspace(from, from + span, count);
      const { solution, details } = await pipeline({
        data: samples({ axes: { theta }, values: harmonic(theta) }),
        forward: cauchyDisc({ rings: 3 }),
        regularizer: tikhonov(),
        rule: fixed({ value: 1e-9 }),
      }).run();
      const [values, slopes] = harmonic(solution.axes.theta);
      expect(maxDifference(solution.values, values)).toBeLessThan(2e-3);
      expect(maxDifference(details.forward.normalDerivative.values, slopes)).toBeLessThan(2e-2);
    });
    await fc.assert(property, { seed: 1, numRuns: 20 });
  });

  it.each(['tikhonov', 'alternating'])('gives the same answer in other units by %s', async (regularizer) => {
    const solve = (length, size) =>
      pipeline({
        data: synthetic({ truth: `${size} * cos((x + y)/${length})` }),
        noise: gaussian({ level: 0.01, seed: 1 }),
        forward: cauchyDisc({ ...small, k2: 2 / length ** 2, radius: length }),
        regularizer,
        rule: discrepancy(),
      }).run();
    const [plain, other] = [await solve(1, 1), await solve(1e-4, 1e20)];
    expect(
      scaledDifference(
        other.solution.values.map((value) => value / 1e20),
        plain.solution.values,
      ),
    ).toBeLessThan(1e-7);
  });

  it('takes data in closed form, in x and y, and a truth as an array', async () => {
    const solve = (data) =>
      pipeline({
        data,
        forward: cauchyDisc(small),
        regularizer: tikhonov(),
        rule: fixed({ value: 1e-7 }),
      }).run();
    const closed = await solve(synthetic({ values: ['x*y + x', '2*x*y + cos(theta)'], truth: 'x*y + x' }));
    expect(closed.accuracy.relativeError).toBeLessThan(1e-3);
    const tabulated = await solve(synthetic({ truth: closed.solution.values }));
    expect(tabulated.accuracy.relativeError).toBeLessThan(0.02);
  });

  it('keeps bounds where the unknown is the trace itself', async () => {
    const { solution } = await pipeline({
      data: synthetic({ truth: 'max(0, -x)' }),
      noise: gaussian({ level: 0.02, seed: 1 }),
      forward: cauchyDisc({ ...small, smoothness: 0 }),
      regularizer: tikhonov({ derivative: 1, min: 0 }),
      rule: discrepancy(),
    }).run();
    expect(Math.min(...solution.values)).toBe(0);
    expect(Math.max(...solution.values)).toBeGreaterThan(0.8);
  });

  it('warns of too few rings', async () => {
    const coarse = cauchyDisc({ points: 40, rings: 4, k2: -16, scheme: 'differences' });
    const result = await pipeline({ data: synthetic({ truth: 'x' }), forward: coarse }).run();
    expect(warningCodes(result)).toContain('under-resolved');
  });

  const measured = (theta, count = 2) =>
    samples({ axes: { theta }, values: harmonic(theta).slice(0, count) });
  const placed = (theta) =>
    samples({ axes: { x: theta.map(Math.cos), y: theta.map(Math.sin) }, values: harmonic(theta) });
  const truth = synthetic({ truth: 'x' });
  it.each([
    [truth, { k2: 14.68 }, /too near 14.682, a Dirichlet eigenvalue.*order 1/],
    [truth, { k2: 1e4, points: 60 }, /sample more finely/],
    [truth, { arc: [0, 7] }, /each arc needs/],
    [synthetic({ truth: [1, 2] }), {}, /150 of the hidden arc/],
    [measured(linspace(0, 3, 20), 1), {}, /two channels/],
    [measured(linspace(0, 180, 20)), {}, /angles: degrees/],
    [measured(linspace(0, 0.01, 20)), {}, /past the limit/],
    [measured([0, 0.1, 0.2, 0.3, 0.45, 0.6]), {}, /uneven/],
    [placed(linspace(0, 3, 20)), { radius: 2 }, /lies 1 from the origin, and the "radius" is 2/],
    [placed([0, 0.1, 0.2, 0.3, 0.5, 0.6]), {}, /uneven along the circle/],
    [placed([0, 0.1, 0.2, 0.2, 0.3, 0.4]), {}, /uneven along the circle/],
    [placed(linspace(0, 2 * Math.PI, 21).slice(1)), {}, /no arc is hidden. Leave some out/],
    [measured(linspace(0, 3, 20)), { points: 40 }, /forward.points/],
    [samples({ values: harmonic(linspace(0, 3, 20)) }), {}, /no angles/],
  ])('refuses bad input %#', async (data, options, message) => {
    expect((await refusal(() => pipeline({ data, forward: cauchyDisc(options) }).run())).message).toMatch(
      message,
    );
  });
});

describe('alternating', () => {
  const wave = (k2, regularizer, stages = {}) =>
    pipeline({
      data: synthetic({ truth: `cos(sqrt(${k2}) * x)` }),
      noise: gaussian({ level: 0.01, seed: 1 }),
      forward: cauchyDisc({ ...small, k2 }),
      regularizer,
      rule: discrepancy(),
      ...stages,
    }).run();

  it.each([0, 0.6, 1.6, 4, 8])('chooses constants that converge at k² = %d', async (k2) => {
    for (const variant of ['robin-both', 'strip']) {
      if (variant === 'strip' && k2 > 2) continue;
      const { status, details } = await wave(k2, alternating({ variant }), { rule: fixed({ value: 300 }) });
      expect([status, details.regularizer.rates[0]]).toEqual(['ok', 0]);
      expect(details.regularizer.rates[1]).toBeLessThanOrEqual(1.5);
    }
  });

  it.each([[[1]], [[2]]])('stops in time with noise in channel %s alone', async (channels) => {
    const { status, accuracy } = await wave(0.3, alternating(), {
      noise: gaussian({ level: 0.01, seed: 1, channels }),
    });
    expect(status).toBe('ok');
    expect(accuracy.relativeError).toBeLessThan(0.05);
  });

  it.each(['auto', 'discrepancy', 'best', 'l-curve'])(
    'reports divergence under the rule %s',
    async (rule) => {
      const { status, solution } = await wave(0.8, alternating({ variant: 'classic' }), { rule });
      expect(status).toBe('diverged');
      expect(Math.max(...solution.values.map(Math.abs))).toBeLessThan(10);
    },
  );

  it('refuses a constant with no effect, a variant that cannot converge and a model with no boundary', async () => {
    const message = async (...given) => (await refusal(() => wave(...given))).message;
    expect(await message(1, alternating({ variant: 'classic', hiddenRobin: 1 }))).toMatch(/no use for this/);
    expect(await message(1.7, alternating({ variant: 'robin-hidden' }))).toMatch(/no value of "hiddenRobin"/);
    expect(await message(1, alternating(), { forward: testProblem({ name: 'shaw' }) })).toMatch(
      /mixed problems/,
    );
  });
});
