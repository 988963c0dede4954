import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { convolution, fixed, gaussian, kernel, pipeline, samples, synthetic, tikhonov } from 'wellposed';
import { adjointMismatch, besselJ, erf, linspace, productGrid, spaceOn } from 'wellposed/plugin';
import {
  create,
  expectRelative,
  fittedRate,
  maxDifference,
  refusal,
  relativeError,
  warningCodes,
} from '../../../test/support.js';

const on = (...axes) => ({
  data: spaceOn(
    productGrid(axes.map((values, axis) => ({ name: 'xy'[axis], values: Float64Array.from(values) }))),
  ),
});
const unit = (points) => ({ from: 0, to: 1, points });
const nodesOf = (model) => model.domain.grid.axes[0].values;

/** The fitted order of the largest error, over grids with these numbers of cells. */
async function orderOf(cells, errorFor) {
  const errors = [];
  for (const count of cells) errors.push(await errorFor(count));
  return -fittedRate(cells, errors);
}

describe('kernel under quadrature: auto', () => {
  // Nodes of every grid, midpoints of the coarsest, and points that are neither.
  const s = [0.03125, 0.25, 1 / Math.PI, 0.5, 0.6180339887, 0.78125, 1];
  const abel = (power) => (at) => (2 * at ** (3 - power)) / ((1 - power) * (2 - power) * (3 - power));
  const logarithm = (at) =>
    ((1 - at) * (1 + at + at ** 2) * Math.log(1 - at || 1)) / 3 +
    (at ** 3 * Math.log(at)) / 3 -
    (1 / 9 + at / 6 + at ** 2 / 3);

  // Each is ∫ K(s, t)·t² dt over [0, 1].
  it.each([
    ['t < s ? 1 : 0', (at) => at ** 3 / 3],
    ['t < s ? 1/sqrt(s - t) : 0', abel(0.5)],
    ['t <= s ? (s - t)^-0.9 : 0', abel(0.9)],
    ['t > s ? 2*t/sqrt(t^2 - s^2) : 0', (at) => (2 * Math.sqrt(1 - at ** 2) * (1 + 2 * at ** 2)) / 3],
    ['log(abs(s - t))', logarithm],
    ['s/sqrt(t)', (at) => at / 2.5],
    ['t < 1 ? s/sqrt(1 - t) : 0', (at) => (16 * at) / 15],
  ])('integrates %s to second order', async (formula, exact) => {
    const order = await orderOf([16, 32, 64, 128], async (cells) => {
      const model = await create(kernel({ kernel: formula, grid: unit(cells + 1) }), on(s));
      return maxDifference(model.apply(nodesOf(model).map((t) => t ** 2)), s.map(exact));
    });
    expect(order).toBeGreaterThan(formula.includes('0.9') ? 1.85 : 1.9);
  });

  it('is exact for a linear unknown, wherever a jump or a power lies', async () => {
    const within = (min, max) => fc.double({ min, max, noNaN: true });
    const property = fc.asyncProperty(
      within(0.05, 1),
      within(0, 0.9),
      fc.integer({ min: 3, max: 40 }),
      async (at, power, points) => {
        const model = await create(
          kernel({ kernel: ({ s, t }) => (t < s ? (s - t) ** -power : 0), grid: unit(points) }),
          on([at / 2, at]),
        );
        const exact = at ** (1 - power) / (1 - power) + at ** (2 - power) / ((1 - power) * (2 - power));
        expectRelative(model.apply(nodesOf(model).map((t) => 1 + t))[1], exact, 1e-5);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 60) });
  });

  it('is of second order on a logarithmic grid', async () => {
    const order = await orderOf([16, 32, 64], async (cells) => {
      const grid = { from: 0.01, to: 1, points: cells + 1, spacing: 'log' };
      const model = await create(kernel({ kernel: ({ s, t }) => Number(t < s), grid }), on(s));
      return maxDifference(
        model.apply(nodesOf(model).map((t) => t ** 2)),
        s.map((at) => (at ** 3 - 1e-6) / 3),
      );
    });
    expect(order).toBeGreaterThan(1.9);
  });

  it.each([
    ['hypot(t1 - s, t2 - 0.5) < 0.3', () => Math.PI * 0.3 ** 2 * (0.25 + 0.3 ** 2 / 4)],
    [
      'exp(-200*((t1 - s)^2 + (t2 - 0.5)^2))/hypot(t1 - s, t2 - 0.5)',
      () => (Math.PI ** 1.5 / Math.sqrt(200)) * (0.25 + 1 / 800),
    ],
  ])('integrates %s over a plane', async (formula, exact) => {
    // ∫ K·t₂², about a node and beside one.
    const order = await orderOf([10, 20, 40], async (cells) => {
      const model = await create(
        kernel({ kernel: formula, grid: [unit(cells + 1), unit(cells + 1)] }),
        on([0.4567, 0.5]),
      );
      const unknown = new Float64Array((cells + 1) ** 2).map(
        (_, node) => ((node % (cells + 1)) / cells) ** 2,
      );
      return maxDifference(model.apply(unknown), [exact(), exact()]);
    });
    expect(order).toBeGreaterThan(1.8);
  });

  it.each([
    ['exp(-(s - t)^2/1e-3)', unit(33)],
    ['min(s, t)*(max(s, t) - 1)', unit(33)],
    ['max(0, min(1, (s - t)/0.1 + 0.5))', unit(11)],
    ['s == t ? 0.5 : (1 - cos(s - t))/(s - t)^2', unit(33)],
    ['cos(300*s*t)', unit(17)],
    ['exp(-s/t)', { from: 1e-4, to: 1e3, points: 15, spacing: 'log' }],
    ['1/(0.01 + (s - t1)^2 + t2^2)', [unit(9), unit(9)]],
  ])('keeps the matrix of %s bit for bit', async (formula, grid) => {
    const [auto, plain] = await Promise.all(
      ['auto', 'trapezoid'].map((quadrature) => create(kernel({ kernel: formula, grid, quadrature }), on(s))),
    );
    expect(auto.matrix().values).toEqual(plain.matrix().values);
  });

  it('obeys another rule, and tells of a kernel that has no integral or no value', async () => {
    const step = await create(kernel({ kernel: 't < s', grid: unit(3), quadrature: 'trapezoid' }), on([0.7]));
    expect([...step.matrix().values]).toEqual([0.25, 0.5, 0]);
    const run = (formula) =>
      pipeline({
        data: synthetic({ truth: 't', refinement: 1 }),
        forward: kernel({ kernel: formula, grid: unit(9) }),
        regularizer: tikhonov(),
        rule: fixed({ value: 1 }),
      }).run();
    expect(warningCodes(await run('s == t ? 0 : 1/(s - t)'))).toContain('under-resolved');
    expect(warningCodes(await run('sin(s - t)/(s - t)'))).not.toContain('under-resolved');
    for (const formula of ['1/(s - t)^2', 'sqrt(s - t)'])
      expect((await refusal(() => run(formula))).code).toBe('not-finite');
  });

  it('inverts an Abel transform that is typed as in a textbook', async () => {
    const result = await pipeline({
      data: synthetic({ truth: '(1 - t^2)^2', values: ['16/15*(1 - x^2)^2.5'] }),
      noise: gaussian({ level: 1e-3 }),
      forward: kernel({ kernel: 't > s ? 2*t/sqrt(t^2 - s^2) : 0', grid: unit(51) }),
      regularizer: tikhonov({ derivative: 2 }),
    }).run();
    expect(result.accuracy.relativeError).toBeLessThan(0.01);
  });
});

describe('convolution under quadrature: auto', () => {
  const wave = 2 * Math.PI;

  // Each is the transform of the formula at 2π, as its real and its imaginary part.
  it.each([
    ['x >= 0 ? 60*exp(-60*x) : 0', [3600 / (3600 + wave ** 2), (-60 * wave) / (3600 + wave ** 2)]],
    ['abs(x) < 0.1234', [(2 * Math.sin(0.1234 * wave)) / wave, 0]],
    [
      'exp(-60*abs(x))/sqrt(abs(x))',
      [2 * Math.sqrt(Math.PI / Math.hypot(60, wave)) * Math.cos(Math.atan2(wave, 60) / 2), 0],
    ],
  ])('integrates %s to second order', async (psf, [real, imag]) => {
    const order = await orderOf([128, 256, 512], async (points) => {
      const model = await create(convolution({ psf, periodic: true, points }));
      const x = nodesOf(model);
      const exact = x.map((at) => real * Math.cos(wave * at) - imag * Math.sin(wave * at));
      return maxDifference(model.apply(x.map((at) => Math.cos(wave * at))), exact);
    });
    expect(order).toBeGreaterThan(1.9);
  });

  it('integrates a disc to second order', async () => {
    const order = await orderOf([8, 16, 32], async (count) => {
      const model = await create(convolution({ psf: 'r < 0.21', periodic: true, points: [count, count] }));
      const unknown = new Float64Array(count ** 2).map((_, node) => Math.cos((wave * node) / count));
      return Math.abs(model.apply(unknown)[0] - 0.21 * besselJ(1, 0.21 * wave));
    });
    expect(order).toBeGreaterThan(1.9);
  });

  it.each(['exp(-x^2/8)', 'exp(-abs(x)/3)', 'abs(x) < 2.5'])(
    'keeps the weights of %s bit for bit',
    async (psf) => {
      const [auto, plain] = await Promise.all(
        ['auto', 'trapezoid'].map((quadrature) =>
          create(convolution({ psf, quadrature }), on(linspace(0, 63, 64))),
        ),
      );
      expect(auto.spectrum().gains).toEqual(plain.spectrum().gains);
    },
  );
});

describe('outside: zero', () => {
  it.each([
    [{ psf: [1, 2, 3], center: 0 }, [1, 4, 10, 16]],
    [{ psf: [1, 2, 3] }, [4, 10, 16, 17]],
    [{ psf: Array.from({ length: 40 }, (_, lag) => lag + 1), center: 0 }, [1, 4, 10, 20]],
    [
      {
        psf: [
          [1, 1],
          [2, 1],
          [3, 0],
          [50, 0],
        ],
        center: 1,
      },
      [1, 3, 5, 7],
    ],
    [{ psf: 'x > -0.5 && x < 1.5', quadrature: 'sum' }, [1, 3, 5, 7]],
  ])('is the sum over the record alone, with %j', async (options, expected) => {
    const model = await create(convolution({ ...options, outside: 'zero' }), on([0, 1, 2, 3]));
    expect(maxDifference(model.apply(Float64Array.of(1, 2, 3, 4)), expected)).toBeLessThan(1e-12);
    expect(adjointMismatch(model, 4)).toBeLessThan(1e-12);
  });

  it('holds in two dimensions', async () => {
    const psf = [
      [1, 2, 0],
      [3, 4, 0],
    ];
    const model = await create(
      convolution({ psf, center: [0, 0], outside: 'zero' }),
      on([0, 1, 2], [0, 1, 2]),
    );
    const corners = Float64Array.of(1, 0, 0, 0, 0, 0, 0, 0, 5);
    expect(maxDifference(model.apply(corners), [1, 2, 0, 3, 4, 0, 0, 0, 5])).toBeLessThan(1e-12);
  });

  it('makes synthetic data from a truth that ends half a step beyond the samples', async () => {
    const model = await create(
      convolution({ psf: 'exp(-100*x^2)', normalize: true, outside: 'zero', points: 21 }),
    );
    const exact = nodesOf(model).map((x) => (erf(10 * (x + 0.025)) - erf(10 * (x - 1.025))) / 2);
    const errors = [1, 2].map((refinement) =>
      relativeError(model.simulate({ real: 1 }, refinement).data, exact),
    );
    expect(errors[1]).toBeLessThan(errors[0] / 8);
  });

  it('is refused for periodic data', async () => {
    const forward = convolution({ psf: [1], outside: 'zero', periodic: true });
    expect((await refusal(() => pipeline({ data: samples({ values: [1, 2, 3] }), forward }))).place).toBe(
      'forward.outside',
    );
  });
});
