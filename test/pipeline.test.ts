import { createRandom } from '@wellposed/numerics';
import { lastValueFrom, toArray } from 'rxjs';
import { describe, expect, it } from 'vitest';
import {
  auto,
  clamp,
  discrepancy,
  fixed,
  fractionalSource,
  gaussian,
  landweber,
  matrix,
  memoryFiles,
  parsePipeline,
  pipeline,
  samples,
  synthetic,
  tikhonov,
} from 'wellposed';
import { defineFilter, defineRule, parameterBetween, z } from 'wellposed/plugin';
import { refusal } from './support.js';

const stages = {
  data: synthetic({ truth: 'sin(2*pi*x)' }),
  noise: gaussian({ level: 0.01, seed: 1 }),
  forward: fractionalSource({ alpha: 0.5, points: 65 }),
  regularizer: landweber(),
  rule: discrepancy({ tau: 1.1 }),
  refine: [clamp({ min: -1 })],
};
const endless = { ...stages, regularizer: landweber({ maxIterations: 1e9 }), rule: fixed({ value: 1e9 }) };
const eventsOf = (definition) => lastValueFrom(pipeline(definition).events().pipe(toArray()));

describe('a run', () => {
  it('gives the documented result, which JSON holds whole', async () => {
    const result = JSON.parse(JSON.stringify(await pipeline(stages).run()));
    expect(result).toMatchObject({
      version: 1,
      status: 'ok',
      solution: { shape: [65] },
      parameter: { name: 'iterations', rule: 'discrepancy' },
      noise: { estimated: false },
      warnings: [],
      pipeline: { forward: { use: 'fractional-source', T: 1 } },
    });
    expect(result.solution.axes.x).toHaveLength(65);
    expect(result.solution.values).toHaveLength(65);
    expect(result.accuracy.relativeError).toBeLessThan(0.03);
    expect(result.details.rule.curve.target).toBeCloseTo(1.1 * result.noise.sigma * Math.sqrt(65), 14);
  });

  it('reports each stage in order, and ends with the result', async () => {
    const events = await eventsOf(stages);
    const marks = events
      .filter(({ type }) => type.startsWith('stage'))
      .map(({ type, stage }) => `${stage} ${type}`);
    expect(marks).toEqual(
      Object.keys(stages).flatMap((stage) => [`${stage} stage-start`, `${stage} stage-end`]),
    );
    expect(events.at(-1).type).toBe('result');
  });

  it('reports iterations, thinned out, and warnings', async () => {
    const events = await eventsOf({
      ...stages,
      regularizer: landweber({ maxIterations: 1000 }),
      rule: discrepancy({ tau: 0.01 }),
    });
    expect(events.filter(({ type }) => type === 'iteration')).toHaveLength(101 + 90);
    expect(events.find(({ type }) => type === 'warning')).toMatchObject({
      stage: 'rule',
      code: 'no-solution',
    });
  });

  it('stops when its signal is aborted, after reporting progress', async () => {
    const controller = new AbortController();
    const failure = await new Promise((resolve) => {
      pipeline(endless)
        .events({ signal: controller.signal })
        .subscribe({
          next: ({ type }) => type === 'progress' && controller.abort(),
          error: resolve,
        });
    });
    expect(failure.name).toBe('AbortError');
    await expect(pipeline(stages).run({ signal: AbortSignal.abort() })).rejects.toMatchObject({
      name: 'AbortError',
    });
  });

  it('does nothing until subscribed to, and stops when unsubscribed from', async () => {
    const log = [];
    let finished = (_) => {};
    const stopped = new Promise((resolve) => {
      finished = resolve;
    });
    const spin = defineRule({
      id: 'spin',
      summary: 'Never ends',
      options: z.object({}),
      create: () => ({
        async choose({ path }) {
          log.push('started');
          try {
            for (;;) await path.at(1);
          } finally {
            finished('stopped');
          }
        },
      }),
    });
    const events = pipeline({ ...stages, rule: spin() }).events();
    await new Promise((resolve) => setTimeout(resolve, 20));
    expect(log).toEqual([]);
    const subscription = events.subscribe(
      ({ stage }) => stage === 'rule' && setTimeout(() => subscription.unsubscribe(), 5),
    );
    expect(await stopped).toBe('stopped');
  });

  it('names a plugin that throws', async () => {
    const broken = defineRule({
      id: 'broken',
      summary: 'Throws',
      options: z.object({}),
      create: () => ({ choose: () => null.x }),
    });
    await expect(pipeline({ ...stages, rule: broken() }).run()).rejects.toMatchObject({
      kind: 'computation',
      message: expect.stringContaining('the plugin "broken" failed'),
    });
  });
});

describe('a pipeline', () => {
  it('turns into a file and back, with the same bits', async () => {
    const original = pipeline(stages);
    const result = await original.run();
    for (const text of [await original.toYaml(), JSON.stringify(original), JSON.stringify(result.pipeline)]) {
      expect(JSON.stringify(await (await parsePipeline(text)).run())).toBe(JSON.stringify(result));
    }
  });

  it('says which function keeps it from being a file', async () => {
    const coded = pipeline({ ...stages, data: synthetic({ truth: ({ x }) => x }) });
    expect((await refusal(() => coded.toJSON())).place).toBe('data.truth');
    expect((await refusal(async () => pipeline((await coded.run()).pipeline))).message).toMatch(
      /data\.truth: this was a function/,
    );
  });

  it('is changed neither by `with` nor by later changes to its arrays', async () => {
    const values = Float64Array.of(2, 4);
    const first = pipeline({
      data: samples({ values }),
      forward: matrix({
        values: [
          [2, 0],
          [0, 2],
        ],
      }),
      regularizer: tikhonov(),
      rule: fixed({ value: 0 }),
    });
    values.fill(9);
    const second = first.with({ rule: fixed({ value: 2 }) });
    expect([...(await second.run()).solution.values]).toEqual([0.5, 1]);
    expect([...(await first.run()).solution.values]).toEqual([1, 2]);
    expect(Object.isFrozen(first)).toBe(true);
  });

  it('takes `auto` in both places, as it does by default', () => {
    const { data, forward } = stages;
    expect(pipeline({ data, forward, regularizer: auto(), rule: auto() }).toJSON()).toEqual(
      pipeline({ data, forward }).toJSON(),
    );
  });

  it('finds added plugins by id, and uses rebound services', async () => {
    const lavrentiev = defineFilter({
      id: 'lavrentiev',
      summary: 'g/(g + μ)',
      options: z.object({}),
      parameter: ({ largestGain, smallestGain }) => parameterBetween('mu', largestGain, smallestGain, 1e6),
      factor: () => (gain, mu) => gain / (gain + mu),
    });
    const text =
      'data: { use: file, path: b.csv }\nforward: { use: matrix, values: [[3]] }\nregularizer: lavrentiev\nrule: { use: fixed, value: 1 }';
    const loaded = await parsePipeline(text, {
      plugins: [lavrentiev],
      services: { files: { table: () => memoryFiles({ b: 'b\n8' }).table('b') } },
    });
    expect([...(await loaded.run()).solution.values]).toEqual([2]);
    const reseeded = await pipeline(stages, { services: { random: () => createRandom(2) } }).run();
    expect(reseeded.solution).toEqual(
      (await pipeline({ ...stages, noise: gaussian({ level: 0.01, seed: 2 }) }).run()).solution,
    );
  });
});

describe('bad input', () => {
  it.each([
    [{ regularizer: 'tikonov' }, /^regularizer: .*Did you mean "tikhonov"/],
    [{ regularizer: 'gcv' }, /belongs under "rule"/],
    [{ rule: tikhonov() }, /belongs under "regularizer"/],
    [{ regulariser: 'tikhonov' }, /^regulariser: .*Did you mean "regularizer"/],
    [{ forward: undefined }, /^forward: this stage is required/],
    [{ forward: { alpha: 1 } }, /^forward: no plugin is named/],
    [{ forward: { use: 'fractional-source', alpah: 0.5 } }, /^forward\.alpah: .*Did you mean "alpha"/],
    [{ forward: { use: 'fractional-source' } }, /^forward\.alpha: this option is required/],
    [{ forward: fractionalSource({ alpha: 2 }) }, /^forward\.alpha: 2 is out of range. It must be below 2/],
    [
      { forward: fractionalSource({ alpha: '0.5' }) },
      /^forward\.alpha: expected a finite number, but found "0.5"/,
    ],
    [{ forward: fractionalSource({ alpha: 1, points: 2 }) }, /^forward\.points: 2 is out of range/],
    [{ forward: fractionalSource({ alpha: 1, points: [1e5, 1e5] }) }, /^forward\.points: .*past the limit/],
    [
      { forward: { use: 'kernel', kernel: 1, grid: { from: 0, to: 1, pionts: 5 } } },
      /^forward\.grid\.pionts: .*Did you mean "points"/,
    ],
    [
      { regularizer: landweber({ variant: 'fractionl' }) },
      /^regularizer\.variant: .*Did you mean "fractional"/,
    ],
    [{ regularizer: landweber({ order: 0.6 }) }, /^regularizer\.order: this needs "variant/],
    [{ refine: [clamp({ min: 0 }), clamp({ min: 1, max: 0 })] }, /^refine\[1\]\.max/],
    [{ data: samples({ values: [1, Infinity, 3] }) }, /^data\.values\[1\]: Infinity is not a finite number/],
    [
      { data: samples({ axes: { x: [1, 2, 3] }, values: [1, 2] }) },
      /^data\.values: there are 2 values, and the axes have 3/,
    ],
    [
      { data: samples({ values: [1, 2, 3] }), forward: matrix({ values: [[1], [2]] }) },
      /2 × 1, and the data have 3 samples/,
    ],
    [
      {
        data: samples({
          values: [
            [1, 2, 3],
            [1, 2, 3],
          ],
        }),
        forward: fractionalSource({ alpha: 1 }),
      },
      /2 channels/,
    ],
    [
      { data: samples({ values: [1, 2, 3] }), forward: fractionalSource({ alpha: 1 }), rule: 'best' },
      /needs the true solution/,
    ],
    [{ regularizer: landweber({ min: 0 }), rule: 'gcv' }, /degrees of freedom.*would work: .*discrepancy/],
    [
      { forward: matrix({ values: [[1]] }), regularizer: tikhonov({ hilbertScale: 1 }) },
      /frequencies.*would work: .*landweber/,
    ],
    [{ version: 2 }, /^version: this Wellposed reads version 1/],
  ])('%j', async (changes, message) => {
    expect((await refusal(() => pipeline({ ...stages, ...changes }).run())).message).toMatch(message);
  });

  it('gives the line of a fault in a file', async () => {
    const text = 'data: synthetic\nforward:\n  use: fractional-source\n  alpha: 7\n';
    expect((await refusal(() => parsePipeline(text))).message).toMatch(/line 4: forward\.alpha/);
    expect((await refusal(() => parsePipeline('data: {\nforward: ]'))).message).toMatch(
      /line 2: this is not valid YAML/,
    );
  });
});
