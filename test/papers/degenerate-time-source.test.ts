import { sampleFunction } from '@wellposed/kit';
import { predict } from '@wellposed/kit/engine';
import { addScaled, dot, finish, scaled } from '@wellposed/numerics';
import { describe, expect, it } from 'vitest';
import {
  defectCorrection,
  degenerateTimeSource,
  fixed,
  initialGuess,
  loadPipeline,
  pipeline,
  samples,
  tikhonov,
} from 'wellposed';
import { layoutOf } from '../../packages/forward/src/nonlinear/time-source/options.js';
import { schemeOf } from '../../packages/forward/src/nonlinear/time-source/scheme.js';
import { exactSeries, timeSources } from '../../reproduce/nonlinear-examples.js';
import {
  create,
  expectRelative,
  expectWithin,
  fittedRate,
  problemOf,
  quietTask,
  relativeError,
  warningCodes,
} from '../support.js';
import reference from './fixtures/degenerate-time-source.json';

const { sine, semilinear, square } = timeSources;
const task = quietTask();

/** An example's model, built once, with its exact source and data. */
async function posed(example, changes = {}) {
  const model = await create(degenerateTimeSource({ ...example.options, ...changes }));
  const [truth, data] = [example.truth, example.measured].map((formula) =>
    sampleFunction(formula, model.range.grid, ''),
  );
  const problem = problemOf(model, data);
  const refine = (unknown, options) =>
    create(defectCorrection({ relaxation: 1, discrepancy: false, ...options })).refine(
      { unknown, answer: unknown },
      problem,
    );
  const sweeps = async (unknown, maxIterations) =>
    (await refine(unknown, { maxIterations, tolerance: 0 })).unknown;
  return { model, truth, data, refine, sweeps, start: await model.start(data, task) };
}

/** The source that meets the data exactly, found step by step. */
function implicitMarch(example, data) {
  const options = degenerateTimeSource.options.parse(example.options);
  const { initial, weights, profile, loads, reaction, advance } = finish(
    schemeOf(options, layoutOf(options, undefined)),
  );
  const unit = advance([scaled(initial, 0)], profile);
  const states = [initial];
  return data.map((value, index) => {
    const load = loads[index].slice();
    if (reaction) addScaled(load, 1, reaction.load(states[index], (index + 1) / 100));
    const free = advance(states, load);
    const source = (value - dot(weights, free)) / dot(weights, unit);
    addScaled(free, source, unit);
    states.push(free);
    return source;
  });
}

const [first, second] = [await posed(sine), await posed(semilinear)];

describe.each([
  ['the linear example', first, sine, reference.example1, 2.5e-4, 0.21259],
  ['the semilinear example', second, semilinear, reference.example2, 1.5e-3, 0.29658],
])('%s', (_, { model, truth, data, start, sweeps }, example, expected, accuracy, contraction) => {
  it('has the reference forward map', async () => {
    const predicted = await predict(model, truth, task);
    expect(!!model.nonlinear).toBe(example === semilinear);
    expect(relativeError(predicted, expected.forward)).toBeLessThan(1e-5);
    expect(relativeError(predicted, data)).toBeLessThan(accuracy);
    expectWithin((await model.findings(truth, data, task)).contraction, contraction, 1e-4);
  });

  it('has the reference iterates', async () => {
    expect(relativeError(start, expected.start)).toBeLessThan(1e-4);
    expect(relativeError(await sweeps(start, 1), expected.first)).toBeLessThan(1e-4);
    expect(relativeError(await sweeps(start, 5), expected.fifth)).toBeLessThan(1e-4);
  });

  it('reaches the implicit march from either start', async () => {
    const limit = implicitMarch(example, data);
    expect(relativeError(limit, expected.limit)).toBeLessThan(1e-4);
    for (const from of [start, scaled(start, 0)])
      expect(relativeError(await sweeps(from, 70), limit)).toBeLessThan(1e-10);
  });
});

describe("the paper's algorithm", () => {
  const forward = degenerateTimeSource(sine.options);
  const noisy = samples({
    values: reference.noisy.data,
    sigma: reference.noisy.noiseNorm / 10,
    truth: first.truth,
  });

  it('lowers the error as the reference does, and stops after 30 sweeps', async () => {
    expectRelative(relativeError(first.start, first.truth), 0.348, 0.02);
    expectRelative(relativeError(await first.sweeps(first.start, 5), first.truth), 0.0678, 0.02);
    const refine = [defectCorrection({ relaxation: 1 })];
    const result = await pipeline({
      data: exactSeries(sine),
      forward,
      regularizer: initialGuess(),
      refine,
    }).run();
    expect([result.status, result.details.refine[0].stop]).toEqual(['ok', 'converged']);
    expectWithin(result.details.refine[0].iterations, 30, 1);
    expectRelative(result.accuracy.relativeError, 0.00185, 0.02);
    expect(warningCodes(result)).toEqual(['noise-unknown']);
  });

  it('converges at first order in time where the nonlinearity lags', async () => {
    const errors = [];
    for (const points of [25, 50]) {
      const { start, truth, refine } = await posed(semilinear, { cells: 400, points });
      errors.push(
        relativeError((await refine(start, { relaxation: 'auto', tolerance: 1e-4 })).unknown, truth),
      );
    }
    expectRelative(errors[0], 0.035, 0.03);
    expectWithin(fittedRate([25, 50], errors), -1, 0.1);
  });

  it('stops on noisy data at the discrepancy', async () => {
    const refine = [defectCorrection({ relaxation: 1, tau: 1.01 })];
    const { details, accuracy } = await pipeline({
      data: noisy,
      forward,
      regularizer: initialGuess(),
      refine,
    }).run();
    expect(details.refine[0]).toMatchObject({ stop: 'discrepancy', iterations: 5 });
    expectWithin(accuracy.relativeError, 0.211, 0.003);
  });

  it('leaves a regularized solution alone, unless told to ignore the noise', async () => {
    // μ weighs squared differences against residuals over c, and λ weighs derivatives against plain residuals.
    const rule = fixed({ value: Math.sqrt(0.3) * 3.33721634475e-5 * 0.01 });
    const smooth = pipeline({ data: noisy, forward, regularizer: tikhonov({ derivative: 1 }), rule });
    const kept = await smooth.with({ refine: [defectCorrection({ relaxation: 1, tau: 1.01 })] }).run();
    expect(kept.details.refine[0]).toMatchObject({ stop: 'discrepancy', iterations: 0 });
    expectWithin(kept.accuracy.relativeError, 0.0346, 0.001);
    const once = defectCorrection({ relaxation: 1, discrepancy: false, maxIterations: 1 });
    const spoiled = await smooth.with({ refine: [once] }).run();
    expect(spoiled.status).toBe('not-converged');
    expectWithin(spoiled.accuracy.relativeError, 0.177, 0.003);
  });

  it('diverges on the square, unless damped', async () => {
    const { start, truth, refine } = await posed(square);
    // The first march blows up here, so the model starts from zero.
    expect(start.every((value) => value === 0)).toBe(true);
    const { trouble, details, unknown } = await refine(start, {});
    expect(trouble.status).toBe('diverged');
    expectWithin(details.increments.at(-1) / details.increments.at(-2), 2.5, 0.25);
    expect(unknown.every(Number.isFinite)).toBe(true);
    const damped = await refine(start, { relaxation: 'auto', maxIterations: 10, tolerance: 0 });
    expectRelative(damped.details.relaxation, 1 / 3.50078, 1e-4);
    expectWithin(relativeError(damped.unknown, truth), 0.062, 0.002);
  });

  it('solves the example, also by default', async () => {
    const example = await loadPipeline('examples/papers/degenerate-time-source.yaml');
    for (const run of [example, example.with({ regularizer: 'auto' })]) {
      const { status, accuracy } = await run.run();
      expect(status).toBe('ok');
      expect(accuracy.relativeError).toBeLessThan(0.02);
    }
  });
});
