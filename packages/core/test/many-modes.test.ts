import { createRandom, norm, randomVector, subtract } from '@wellposed/numerics';
import { latestExpansion, sampleModes } from '@wellposed/solvers';
import { expect, test } from 'vitest';
import { fixed, fractionalSource, gaussian, pipeline, prepare, synthetic } from 'wellposed';

test('a sample of the modes keeps the prominent ones, and gives sums over the rest to 2 %', () => {
  const count = 2 ** 19;
  const gains = new Float64Array(count).map((_, mode) => 1 / (1 + mode));
  const coefficients = randomVector(count, createRandom(5));
  coefficients[400_001] = 1e3;
  const { indices, weights } = sampleModes({ gains, coefficients });
  expect(indices.length).toBeLessThan(count / 10);
  for (const mode of [0, 1, 2000, 400_001]) expect(weights[indices.indexOf(mode)]).toBe(1);
  for (const term of [() => 1, (mode) => gains[mode], (mode) => Math.abs(coefficients[mode]) / gains[mode]]) {
    const sampled = weights.reduce((sum, weight, at) => sum + weight * term(indices[at]), 0);
    const whole = gains.reduce((sum, _, mode) => sum + term(mode), 0);
    expect(Math.abs(sampled / whole - 1)).toBeLessThan(0.02);
  }
});

test('the fit of the latest solution is not reused once that or its coefficients were written to', () => {
  const basis = { synthesize: (values) => values.slice().reverse() };
  const ones = () => new Float64Array(2 ** 15).fill(1);
  const expansion = latestExpansion({ gains: ones().fill(3), input: basis, output: basis });
  const data = ones().fill(5);
  const fitOf = (unknown) =>
    expansion.fitOf(unknown, data, { gains: ones().fill(3), coefficients: data, outside: 0 });
  const fit = fitOf(expansion.unknown(ones()));
  expect(fit.residual()).toEqual(ones().fill(2));
  expect(fit.residualNorm).toBeCloseTo(2 * Math.sqrt(2 ** 15), 9);
  expect(fitOf(ones())).toBeUndefined();
  for (const entry of [0, 1, 2 ** 15 - 1]) {
    const coefficients = ones();
    const unknown = expansion.unknown(coefficients);
    coefficients[entry] = 0;
    expect(fitOf(unknown)).toBeUndefined();
    const other = expansion.unknown(ones());
    other[entry] = -1;
    expect(fitOf(other)).toBeUndefined();
  }
  for (const to of [1, 2, 2 ** 15 - 2]) {
    const moved = expansion.unknown(ones());
    moved[0] -= 1;
    moved[to] += 1;
    expect(fitOf(moved)).toBeUndefined();
  }
});

test('a large run has the residual of the model applied afresh, and a pipeline that can be read', async () => {
  const stages = {
    data: synthetic({ truth: 'sin(3*x)', refinement: 1 }),
    noise: gaussian({ level: 0.01 }),
    forward: fractionalSource({ alpha: 0.5, points: 2 ** 17 + 1, initialValue: 'x*(1 - x)' }),
    regularizer: 'tikhonov',
    rule: fixed({ value: 1e-3 }),
  };
  const quick = await pipeline(stages).run();
  // A refiner hands on a new array, to which the model is applied.
  const afresh = await pipeline({ ...stages, refine: [{ use: 'clamp', max: 1e9 }] }).run();
  // What is read late does not depend on what became of the solution.
  quick.solution.values.fill(0);
  Object.freeze(afresh);
  expect(afresh.diagnostics).toBe(afresh.diagnostics);
  expect(quick.residualNorm / afresh.residualNorm).toBeCloseTo(1, 11);
  const [fit, reference] = [quick, afresh].map(({ diagnostics }) => diagnostics.fit.values);
  expect(norm(subtract(fit, reference)) / norm(reference)).toBeLessThan(1e-12);
  const [{ ranks, coefficients, noise }] = quick.diagnostics.picard;
  expect(ranks.at(-1)).toBeGreaterThan(0.9 * 2 ** 17);
  for (const size of coefficients.slice(-5)) expect(Math.abs(size / noise - 1)).toBeLessThan(0.2);
  expect(structuredClone(quick).pipeline.forward.alpha).toBe(0.5);
});

test('a long axis, which is copied when first read, belongs to its result alone', async () => {
  const points = 2 ** 17 + 1;
  const solver = prepare({
    forward: fractionalSource({ alpha: 0.5, domain: [0, 2] }),
    regularizer: 'tikhonov',
    rule: fixed({ value: 1e-3 }),
  });
  const values = new Float64Array(points).map((_, node) => node * (points - 1 - node));
  const { solution } = await solver.solve(values);
  expect([0, 2 ** 16, points - 1].map((node) => solution.axes.x[node])).toEqual([0, 1, 2]);
  solution.axes.x.fill(7);
  expect(structuredClone(solution).axes.x[1]).toBe(7);
  expect((await solver.solve(values)).solution.axes.x[2 ** 16]).toBe(1);
});
