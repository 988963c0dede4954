import { createRandom, linspace, logspace, subtract } from '@wellposed/numerics';
import { expect, it } from 'vitest';
import { auto, fixed, kernel, pipeline, samples, tikhonov } from 'wellposed';
import { relativeError } from '../../../test/support.js';

const { exp, hypot, log, log10, max } = Math;

/** A map of a truth through one factor along each axis, by the default within bounds and by a rival. */
async function solved({ factor, formula, grid, s, t, truth: truthAt, level, rival }) {
  const over = (axis, of) => Float64Array.from([...axis].flatMap((a) => [...axis].map((b) => of(a, b))));
  const [truth, random, { length }] = [over(t, truthAt), createRandom(1), t];
  const exact = over(s, (a, b) =>
    truth.reduce(
      (sum, x, at) => sum + x * factor(a, t[Math.floor(at / length)]) * factor(b, t[at % length]),
      0,
    ),
  );
  const values = exact.map((value) => value + level * max(...exact) * random.normal());
  const forward = kernel({ kernel: formula, grid: [grid, grid], quadrature: 'sum' });
  const [bounded, other] = await Promise.all(
    [auto({ min: 0 }), rival].map((regularizer) =>
      pipeline({ data: samples({ axes: { s1: s, s2: s }, values }), forward, regularizer }).run(),
    ),
  );
  const { lower, upper } = bounded.solution;
  const large = [...truth.keys()].filter((at) => truth[at] > 0.1);
  const meanWidth = (isIn) => {
    const widths = subtract(upper, lower).filter((_, at) => isIn(truth[at]));
    return widths.reduce((a, b) => a + b) / widths.length;
  };
  expect([bounded.status, ...bounded.warnings]).toEqual(['ok']);
  expect(Math.min(...lower)).toBe(0);
  return {
    reason: bounded.details.rule.reason,
    errors: [bounded, other].map(({ solution }) => relativeError(solution.values, truth)),
    holds: large.filter((at) => lower[at] <= truth[at] && truth[at] <= upper[at]).length / large.length,
    narrowing: meanWidth((x) => x < 1e-6) / meanWidth((x) => x > 0.1),
  };
}

it('beats bounded Tikhonov on a map of two relaxation times, with a band that knows the bound', async () => {
  const peak = (a, b, x, y) => exp(-(log10(a / x) ** 2 + log10(b / y) ** 2) / 0.12);
  const { reason, errors, holds, narrowing } = await solved({
    factor: (s, t) => exp(-s / t),
    formula: 'exp(-s1/t1)*exp(-s2/t2)',
    grid: { from: 1e-3, to: 10, points: 24, spacing: 'log' },
    s: logspace(1e-3, 10, 20),
    t: logspace(1e-3, 10, 24),
    truth: (a, b) => peak(a, b, 0.5, 0.2) + 0.7 * peak(a, b, 0.05, 0.01),
    level: 1e-4,
    rival: tikhonov({ min: 0 }),
  });
  expect(reason).toContain('at its bound over wide regions');
  expect(errors[0]).toBeLessThan(errors[1] / 2);
  expect(holds).toBeGreaterThan(0.9);
  expect(narrowing).toBeLessThan(0.1);
});

it('gains from a bound that the truth touches, under the priors on the modes', async () => {
  const t = linspace(0, 1, 28);
  const { reason, errors, holds, narrowing } = await solved({
    factor: (s, at) => exp(-((s - at) ** 2) / 0.05),
    formula: 'exp(-(s1 - t1)^2/0.05)*exp(-(s2 - t2)^2/0.05)',
    grid: { from: 0, to: 1, points: 28 },
    s: t,
    t,
    truth: (x, y) => max(0, 1 - hypot(x - 0.5, y - 0.45) / 0.3),
    level: 1e-2,
    rival: auto(),
  });
  expect(reason).not.toContain('at its bound');
  expect(errors[0]).toBeLessThan(errors[1]);
  expect(holds).toBeGreaterThan(0.7);
  expect(narrowing).toBeLessThan(0.6);
});

/** The error and the reason on a decay of unknown noise, on a grid of some points. */
async function onDecay(points, stages) {
  const [s, fine, random] = [logspace(0.01, 100, 120), linspace(0.02, 8, 2000), createRandom(1)];
  const truth = (t) => exp(-2 * log(t) ** 2);
  const values = s.map(
    (at) =>
      fine.reduce((sum, t) => sum + exp(-at / t) * truth(t), 0) * (fine[1] - fine[0]) +
      1e-5 * random.normal(),
  );
  const { solution, details } = await pipeline({
    data: samples({ axes: { s }, values }),
    forward: kernel({ kernel: 'exp(-s/t)', grid: { from: 0.02, to: 8, points } }),
    ...stages,
  }).run();
  return { error: relativeError(solution.values, solution.axes.t.map(truth)), reason: details.rule.reason };
}

it('weighs the smooth priors within bounds where no noise is stated', async () => {
  const { reason } = await onDecay(120, { regularizer: auto({ min: 0 }) });
  expect(reason).toContain('smooth, and varies most where it is large');
});

it("gives Tikhonov's method within bounds the same error on any grid, at the same strength", async () => {
  const errors = [];
  for (const points of [100, 101, 400]) {
    const rule = fixed({ value: 3e-3 / Math.sqrt(points - 1) });
    errors.push((await onDecay(points, { regularizer: tikhonov({ min: 0 }), rule })).error);
  }
  expect(max(...errors)).toBeLessThan(1.05 * Math.min(...errors));
});
