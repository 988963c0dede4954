import { createStudy, studyRunner } from '@wellposed/studies';
import { expect, test } from 'vitest';
import { pipeline, study, studyEventSchema, studyResultSchema, tikhonov } from 'wellposed';
import { defineNoise, z } from 'wellposed/plugin';
import { expectWithin, refusal, registry } from './support.js';

const base = {
  data: { use: 'synthetic', truth: 'sin(pi*t)' },
  noise: { use: 'gaussian', level: 0.01, seed: 3 },
  forward: { use: 'kernel', kernel: 'exp(-20*(s-t)^2)', grid: { from: 0, to: 1, points: 16 } },
  regularizer: 'tikhonov',
  rule: 'discrepancy',
};
const comparison = {
  ...base,
  sweep: { regularizer: ['tikhonov', 'truncation'], 'noise.level': [0.1, 0.01] },
  repeats: 3,
};
const withExecutor = (execute, definition = comparison) =>
  study(definition, { services: { executor: { execute } } });

test('runs come in a fixed order, and every method meets the same noise', async () => {
  const { runs } = await study({ ...comparison, noise: { ...base.noise, reveal: 'realized' } }).run();
  expect(
    runs.map(({ index, settings, repeat }) => [index, ...Object.values(settings), repeat]).slice(2, 7),
  ).toEqual([
    [2, 'tikhonov', 0.1, 2],
    [3, 'tikhonov', 0.01, 0],
    [4, 'tikhonov', 0.01, 1],
    [5, 'tikhonov', 0.01, 2],
    [6, 'truncation', 0.1, 0],
  ]);
  for (const drawn of [runs.map(({ seed }) => seed), runs.map(({ noise }) => noise.sigma)]) {
    expect(drawn.slice(6)).toEqual(drawn.slice(0, 6));
    expect(new Set(drawn).size).toBe(6);
  }
});

test("a row's seed reproduces it as a pipeline, and the result's study reproduces the result", async () => {
  const result = await study({
    ...comparison,
    sweep: { ...comparison.sweep, regularizer: [tikhonov(), 'auto'] },
    rule: 'auto',
    repeats: 2,
  }).run();
  for (const { settings, seed, parameter, accuracy, residualNorm } of result.runs) {
    const noise = { use: 'gaussian', level: settings['noise.level'], seed };
    const alone = await pipeline({ ...base, noise, regularizer: settings.regularizer, rule: 'auto' }).run();
    expect(alone).toMatchObject({ parameter, accuracy, residualNorm });
  }
  expect(await study(result.study).run()).toEqual(result);
});

test('each operator is factored once, wherever it stands in the sweep', async () => {
  const store = registry.service('cache');
  let factored = 0;
  const remember = (owner, key, compute) =>
    store.remember(owner, key, () => {
      if (key.endsWith('svd')) factored++;
      return compute();
    });
  const sweep = { ...comparison.sweep, 'data.truth': ['t', 't^2'], 'forward.grid.points': [12, 16, 20] };
  const { summary } = await study({ ...comparison, sweep }, { services: { cache: { remember } } }).run();
  expect([summary.failed, factored]).toEqual([0, 3]);
});

test('a failed run is a row with its reason, and the others go on', async () => {
  const fragile = defineNoise({
    id: 'fragile',
    summary: 'Fails',
    options: z.object({}),
    create() {
      throw new Error('out of dice');
    },
  });
  const { runs, summary } = await study({ ...base, sweep: { noise: [fragile(), base.noise] } }).run();
  expect(runs).toMatchObject([
    {
      status: 'failed',
      error: { code: 'plugin-failed', message: expect.stringMatching(/fragile.*out of dice/) },
    },
    { status: 'ok' },
  ]);
  expect(summary.failed).toBe(1);
});

test('rows depend neither on the order of execution nor on outcomes that come twice', async () => {
  const sweep = {
    regularizer: ['mollifier', 'tikhonov', 'cgls'],
    rule: ['discrepancy', 'gcv'],
    'forward.grid.points': [12, 16],
  };
  const definition = { ...base, sweep, repeats: 2 };
  const inOrder = await study(definition).run();
  expect(inOrder.summary.failed).toBeGreaterThan(0);
  const scrambled = withExecutor(async function* (job, indices, signal) {
    for (const index of indices.toReversed()) {
      const run = index % 3 ? job.run : studyRunner(JSON.parse(JSON.stringify(job.file())), { registry }).run;
      const outcome = JSON.parse(JSON.stringify(await run(index, signal)));
      yield [outcome, outcome];
      yield [outcome];
    }
  }, definition);
  const events = [];
  for await (const event of scrambled.events()) events.push(event);
  expect(JSON.stringify(events.at(-1).result)).toBe(JSON.stringify(inOrder));
  expect(events.map(({ type }) => type)).toEqual(['study-start', ...Array(24).fill('run'), 'result']);
  for (const event of events) expect(studyEventSchema.parse(event)).toEqual(event);
});

test('an executor that loses runs is an error', async () => {
  const lossy = withExecutor(async function* (job, _indices, signal) {
    yield [await job.run(0, signal)];
  });
  await expect(lossy.run()).rejects.toThrow('11 runs not done');
});

test('aborting, or leaving the loop, stops the runs and closes the checkpoint', async () => {
  const endless = study({ ...base, repeats: 100_000 });
  const controller = new AbortController();
  let [kept, onClose] = [0, () => {}];
  const append = async () => void (++kept === 5 && controller.abort(new Error('enough')));
  const checkpoint = { open: async () => [], append, close: async () => onClose() };
  await expect(endless.run({ signal: controller.signal, checkpoint })).rejects.toThrow('enough');
  expect(kept).toBe(5);
  const closed = new Promise((resolve) => (onClose = resolve));
  for await (const event of endless.events({ checkpoint })) if (event.type === 'run') break;
  await closed;
  expect(kept).toBeLessThan(50);
});

test('the fitted rates are those of theory', async () => {
  // With gains 1/k, a truth k^−(2ν+½) and noise in 200 modes, the best error goes as σ^(2ν/(2ν+3/2)) for ν up to the qualification.
  const size = 200;
  const modes = Array.from({ length: size }, (_, index) => index + 1);
  const { summary } = await study({
    data: { use: 'synthetic', truth: modes.map((k) => k ** -2) },
    noise: { use: 'gaussian' },
    forward: { use: 'matrix', values: modes.map((k) => modes.map((j) => (j === k ? 1 / k : 0))) },
    regularizer: 'truncation',
    rule: 'best',
    sweep: { 'noise.sigma': Float64Array.of(1e-3, 1e-4, 1e-5, 1e-6) },
    repeats: 12,
  }).run();
  expectWithin(summary.rates[0].rate, 1.5 / 3, 0.03);
});

test('measured data give parameters and residuals, and no rate or ranking', async () => {
  const { diagnostics } = await pipeline(base).run();
  const data = { use: 'samples', axes: diagnostics.data.axes, values: diagnostics.data.values };
  const result = await study({
    data,
    forward: base.forward,
    regularizer: 'tikhonov',
    sweep: { rule: ['gcv', 'l-curve'] },
  }).run();
  expect(studyResultSchema.parse(result).summary).toMatchObject({ failed: 0, rates: [], ranking: [] });
  for (const cell of result.summary.cells) {
    expect(cell.error).toBeUndefined();
    expect(cell.parameter.median * cell.residualNorm.median).toBeGreaterThan(0);
  }
});

test.for([
  [{ sweep: { 'noise.level': [0.1, -1] } }, /^sweep\.noise\.level\[1\]: /],
  [{ sweep: { 'noise.levl': [0.1] } }, /^sweep\.noise\.levl\[0\]: .*level/],
  [{ sweep: { rule: ['gcv', { use: 'discrepancy', tau: 'x' }] } }, /^sweep\.rule\[1\]: rule\.tau: /],
  [{ sweep: { 'nose.level': [1] } }, /^sweep\.nose\.level: .*noise/],
  [{ sweep: { noise: { level: [1] } } }, /as one key/],
  [{ sweep: { 'noise.level': [] } }, /one or more/],
  [{ noise: null, repeats: 2 }, /^repeats: .*the same/],
  [{ repeats: 1e9 }, /Split the study/],
])('%j is refused', async ([changes, message]) => {
  expect((await refusal(() => createStudy({ ...base, ...changes }, { registry }))).message).toMatch(message);
});
