import { rowOf } from '@wellposed/numerics';
import { describe, expect, test } from 'vitest';
import { correlated, gaussian, pipeline, prepare, reportHtml, resultSchema, simulateData } from 'wellposed';
import { defineForward, denseOperator, linspace, matrixFrom, z } from 'wellposed/plugin';
import { refusal, relativeError, warningCodes } from '../../../test/support.js';

const SIZE = 12;
const matrix = matrixFrom(2 * SIZE, SIZE, (row, column) => Math.exp(-((row / 2 - column) ** 2) / 4));

/** A blur that counts how often it is built, and warns as it is. */
function countedBlur() {
  const count = { built: 0 };
  const plugin = defineForward({
    id: 'counted',
    summary: 'A blur',
    options: z.object({}),
    create(_options, { task }) {
      count.built++;
      task.warn('under-resolved', 'It is coarse.');
      return denseOperator(matrix);
    },
  });
  return { count, stages: { forward: plugin(), regularizer: 'tikhonov', rule: 'gcv' } };
}

const draw = (seed) =>
  simulateData({
    forward: countedBlur().stages.forward,
    truth: `sin(index/${1 + seed / 4})`,
    noise: gaussian({ level: 0.01, seed }),
  });
const traces = await Promise.all(
  Array.from({ length: 10 }, async (_, seed) => (await draw(seed + 1)).values),
);
const alone = await Promise.all(
  traces.map((values) => pipeline({ data: { use: 'samples', values }, ...countedBlur().stages }).run()),
);

test('simulated data are those of a synthetic run', async () => {
  const [forward, truth, noise] = [
    { use: 'fractional-source', alpha: 0.5, T: 1 },
    'x*(1 - x)',
    gaussian({ level: 0.01, seed: 4 }),
  ];
  const data = await simulateData({ forward: { ...forward, points: 65 }, truth, noise });
  const direct = await pipeline({
    data: { use: 'synthetic', truth },
    noise,
    forward: { ...forward, points: 65 },
  }).run();
  expect(data.values).toEqual(direct.diagnostics.data.values);
  expect((await pipeline({ data, forward }).run()).accuracy.relativeError).toBeLessThan(0.1);
});

describe('a prepared problem', () => {
  test('builds its model once, and answers as separate runs do, warnings included', async () => {
    const { count, stages } = countedBlur();
    const prepared = prepare(stages);
    const results = await Promise.all(traces.map((values) => prepared.solve(values)));
    expect(count.built).toBe(1);
    for (const [index, { solution, warnings }] of results.entries()) {
      expect(relativeError(solution.values, alone[index].solution.values)).toBeLessThan(1e-6);
      expect(warnings).toEqual(alone[index].warnings);
    }
    expect(resultSchema.safeParse(JSON.parse(JSON.stringify(results[0]))).success).toBe(true);
  });

  test('outlives a solve that was cancelled or refused', async () => {
    const prepared = prepare(countedBlur().stages);
    const controller = new AbortController();
    const cancelled = prepared.solve(traces[0], { signal: controller.signal });
    controller.abort();
    await expect(cancelled).rejects.toThrow();
    expect((await refusal(() => prepared.solve([1, 2]))).code).toBe('shape-mismatch');
    expect((await prepared.solve({ values: traces[1] })).solution.values).toEqual(alone[1].solution.values);
  });

  const covariance = (rho) =>
    Array.from(traces[0], (_, i) => Array.from(traces[0], (_, j) => 4e-4 * rho ** Math.abs(i - j)));
  test.each([
    ['a gap, under free columns', { values: traces[0].with(9, Number.NaN) }, {}],
    ['another correlation', { covariance: covariance(0.6) }, { covariance: covariance(-0.3) }],
  ])('keeps nothing of earlier data with %s', async (_, earlier, later) => {
    const stages = () => ({
      forward: {
        use: 'matrix',
        values: Array.from(traces[0], (_, row) => [...rowOf(matrix, row)]),
        free: { level: '1' },
      },
    });
    const prepared = prepare(stages());
    await prepared.solve({ values: traces[0], ...earlier });
    const data = { use: 'samples', values: traces[0], ...later };
    const [{ solution }, fresh] = [await prepared.solve(data), await pipeline({ data, ...stages() }).run()];
    expect(relativeError(solution.values, fresh.solution.values)).toBeLessThan(1e-9);
  });

  test('builds its model again for data on another grid', async () => {
    const prepared = prepare({
      forward: { use: 'fractional-source', alpha: 1, T: 1 },
      regularizer: 'tikhonov',
      rule: { use: 'fixed', value: 1e-3 },
    });
    for (const end of [1, 2]) {
      const { solution } = await prepared.solve({
        axes: { x: [0, 1, 2, 3, 4].map((node) => (node * end) / 4) },
        values: [0, 1, 2, 1, 0],
      });
      expect(solution.axes.x[4]).toBe(end);
    }
  });
});

describe('each', () => {
  test('solves every trace by itself with one model, along a leading axis', async () => {
    const { count, stages } = countedBlur();
    const result = await pipeline({ data: { use: 'samples', values: traces, each: true }, ...stages }).run();
    expect(count.built).toBe(1);
    expect(result.solution.shape).toEqual([10, SIZE]);
    expect(
      relativeError(
        result.solution.values,
        alone.flatMap(({ solution }) => [...solution.values]),
      ),
    ).toBeLessThan(1e-6);
    expect(
      relativeError(
        result.parameter.value,
        alone.map(({ parameter }) => parameter.value),
      ),
    ).toBeLessThan(1e-5);
    expect(result.warnings.filter(({ code }) => code === 'under-resolved')).toEqual([
      { code: 'under-resolved', message: 'In "value1", "value2", "value3" and 7 more: It is coarse.' },
    ]);
    expect(resultSchema.safeParse(JSON.parse(JSON.stringify(result))).success).toBe(true);
    expect(await reportHtml(result)).toContain('10 of 10 solved');
  });

  test('keeps the others when a trace is bad, and says which', async () => {
    const values = [traces[0].map(() => Number.NaN), traces[1], traces[2]];
    const result = await pipeline({
      data: { use: 'samples', values, each: true },
      ...countedBlur().stages,
    }).run();
    expect(result.traces.map(({ status }) => status)).toEqual(['failed', 'ok', 'ok']);
    expect(result.status).toBe('no-solution');
    expect(warningCodes(result)).toContain('trace-failed');
    expect(relativeError(result.solution.values.slice(2 * SIZE), alone[2].solution.values)).toBeLessThan(
      1e-6,
    );
  });

  test('is refused where the fault is in the pipeline', async () => {
    const stages = {
      data: { use: 'samples', values: traces, each: true },
      forward: { use: 'matrix', values: [[1]] },
    };
    expect((await refusal(() => pipeline(stages).run())).code).toBe('shape-mismatch');
  });
});

describe('sets on different grids', () => {
  const kernel = (formula) => ({ use: 'kernel', kernel: formula, grid: { from: 0, to: 1, points: 10 } });
  const stages = (...models) => ({
    forward: { use: 'stack', models },
    regularizer: 'tikhonov',
    rule: { use: 'fixed', value: 1e-9 },
  });
  const identity = {
    use: 'matrix',
    values: Array.from({ length: 10 }, (_, row) => new Float64Array(10).with(row, 1)),
  };
  const total = { use: 'matrix', values: [Array(10).fill(1)] };

  test('get a new model when one of their grids changes', async () => {
    const both = stages(kernel('exp(-(s - t)^2)'), kernel('exp(-s*t)'));
    const set = (to, count) => ({
      use: 'samples',
      axes: { s: linspace(0, to, count) },
      values: linspace(1, 2, count),
      sigma: 0.01,
    });
    const prepared = prepare(both);
    await prepared.solve([set(1, 6), set(2, 9)]);
    const data = [set(0.5, 6), set(5, 9)];
    expect((await prepared.solve(data)).solution.values).toEqual(
      (await pipeline({ ...both, data }).run()).solution.values,
    );
  });

  test('are made from one truth, also by a matrix that only counts its columns', async () => {
    const data = { use: 'synthetic', truth: 'sin(pi*t)', refinement: 1 };
    const { accuracy } = await pipeline({ data, ...stages(kernel('exp(-s*t)'), identity) }).run();
    expect(accuracy.relativeError).toBeLessThan(1e-6);
  });

  test('are not simulated as one', async () => {
    const { forward } = stages(kernel('exp(-s*t)'), total);
    expect((await refusal(() => simulateData({ forward, truth: 1 }))).message).toMatch(/each by itself/);
  });
});

test('simulated data keep the covariance that their noise tells', async () => {
  const { stages } = countedBlur();
  const [truth, noise] = [
    '1 + sin(index/3)',
    correlated({ level: 0.01, correlation: 0.9, covariance: true }),
  ];
  const data = await simulateData({ forward: stages.forward, truth, noise });
  const whole = await pipeline({ ...stages, data: { use: 'synthetic', truth }, noise }).run();
  expect(
    relativeError((await pipeline({ ...stages, data }).run()).solution.values, whole.solution.values),
  ).toBeLessThan(1e-6);
});
