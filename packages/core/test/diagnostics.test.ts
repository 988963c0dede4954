import { thin } from '@wellposed/operators';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { convolution, fixed, gaussian, matrix, pipeline, samples, synthetic, tikhonov } from 'wellposed';
import { expectRelative, maxDifference } from '../../../test/support.js';

const counting = (length) => Float64Array.from({ length }, (_, index) => index);
const sum = (values) => values.reduce((total, value) => total + value, 0);

describe('thin', () => {
  it('gives the mean of each block, for any shape and number of channels', () => {
    const shapes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(shapes, fc.integer({ min: 1, max: 30 }), (shape, most) => {
        const size = shape.reduce((a, b) => a * b);
        const values = counting(2 * size).map(Math.sin);
        const axes = Object.fromEntries(shape.map((length, axis) => ['xyz'[axis], counting(length)]));
        const thinned = thin({ axes, shape: [2, ...shape], channels: ['a', 'b'], values }, most);
        const blocks = new Map();
        values.forEach((value, index) => {
          let rest = index;
          const key = shape.reduceRight(
            (text, length, axis) => {
              const node = rest % length;
              rest = Math.floor(rest / length);
              return `${Math.floor(node / (thinned.block?.[axis] ?? 1))} ${text}`;
            },
            String(index >= size),
          );
          blocks.set(key, [...(blocks.get(key) ?? []), value]);
        });
        const means = [...blocks.values()].map((block) => sum(block) / block.length);
        expect(maxDifference(thinned.values, means)).toBeLessThan(1e-14);
        expect(means.length).toBeLessThanOrEqual(2 * most);
      }),
      { seed: 1 },
    );
  });

  it('keeps single spikes in the envelope of a line, and true samples of scattered points', () => {
    const x = counting(100_001);
    const values = x.map((index) => (index === 777 ? 5 : index === 100_000 ? -3 : 0));
    const { lower, upper } = thin({ axes: { x }, shape: [x.length], values });
    expect([Math.min(...lower), Math.max(...upper)]).toEqual([-3, 5]);
    const cloud = thin({ axes: { x, y: x.map(Math.cos) }, shape: [x.length], values: x, scattered: true });
    expect(cloud.axes.y).toEqual(cloud.values.map(Math.cos));
  });
});

describe('diagnostics', () => {
  const blurred = (points, rest = {}) =>
    pipeline({
      data: synthetic({ truth: '1 + x + sin(9*x)', refinement: 1 }),
      noise: gaussian({ sigma: 0.01, seed: 1 }),
      forward: convolution({
        psf: 'exp(-60*abs(x))',
        normalize: true,
        domain: [0, 1],
        points,
        periodic: true,
      }),
      ...rest,
    }).run();

  it('match the closed form for a diagonal matrix', async () => {
    const { diagnostics } = await pipeline({
      data: samples({ values: [3, -8], sigma: 0.1, truth: [2, -4] }),
      forward: matrix({
        values: [
          [1, 0],
          [0, 2],
        ],
      }),
      regularizer: tikhonov(),
      rule: fixed({ value: 1 }),
    }).run();
    const [picard] = diagnostics.picard;
    const pairs = [
      [diagnostics.truth.values, [2, -4]],
      [diagnostics.fit.values, [1.5, -6.4]],
      [diagnostics.residual.values, [1.5, -1.6]],
      [picard.gains, [2, 1]],
      [picard.coefficients, [8, 3]],
      [picard.kept, [0.8, 0.5]],
      [picard.solution, [3.2, 1.5]],
      [[picard.noise], [0.1]],
    ];
    for (const [found, expected] of pairs) expect(maxDifference(found, expected)).toBeLessThan(1e-12);
  });

  it("give the default method's own coefficients, whose norm is the solution's", async () => {
    const { solution, diagnostics } = await blurred(128);
    expectRelative(Math.hypot(...diagnostics.picard[0].solution), Math.hypot(...solution.values), 1e-9);
  });

  it('group many modes without losing any of their energy', async () => {
    const { solution, diagnostics } = await blurred(8192, {
      regularizer: tikhonov(),
      rule: fixed({ value: 0.1 }),
    });
    const [picard] = diagnostics.picard;
    let [before, energy] = [0, 0];
    picard.ranks.forEach((rank, group) => {
      const count = 2 * (rank - before) - 1;
      before += count;
      energy += count * picard.solution[group] ** 2;
    });
    expect([before, picard.ranks.length < 400]).toEqual([8192, true]);
    expect(picard.gains).toEqual(picard.gains.toSorted((a, b) => b - a));
    expectRelative(energy, sum(solution.values.map((value) => value * value)), 1e-9);
  });

  it('leave out the padding', async () => {
    const [x, y] = [counting(12), counting(9)];
    const values = counting(108).map(Math.sin);
    const { diagnostics } = await pipeline({
      data: samples({ axes: { x, y }, values, sigma: 0.1 }),
      forward: convolution({ psf: 'exp(-r^2)' }),
      regularizer: 'tikhonov',
    }).run();
    expect([diagnostics.data.shape, diagnostics.reduced]).toEqual([[12, 9], false]);
    expect(maxDifference(diagnostics.data.values, values)).toBeLessThan(1e-12);
  });
});
