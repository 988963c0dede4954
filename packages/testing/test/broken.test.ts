import { describe, expect, it } from 'vitest';
import { pipeline } from 'wellposed';
import {
  countingGrid,
  defineData,
  defineFilter,
  defineForward,
  defineFourierEquation,
  defineNoise,
  defineRefiner,
  defineRegularizer,
  defineRule,
  filterPath,
  matrixFrom,
  parameterBetween,
  pathOption,
  spaceOn,
  z,
} from 'wellposed/plugin';
import { assertConforms, checkPlugin } from 'wellposed/testing';
import { refusal } from '../../../test/support.js';

const head = { id: 'tried', summary: 'A plugin under test', options: z.object({}) };
const space = spaceOn(countingGrid([4]));
const gains = Float64Array.of(1, 0.5, 0.2, 0.1);
const times = (x) => x.map((value, index) => gains[index] * value);
const unit = { analyze: (x) => x.slice(), synthesize: (x) => x.slice() };
const stretched = { analyze: (x) => x.map((v) => 2 * v), synthesize: (x) => x.map((v) => v / 2) };

const model = (parts, own = {}) =>
  defineForward({ ...head, ...own, create: () => ({ domain: space, range: space, apply: times, ...parts }) });
const withOption = (own) => model({}, { options: z.object({ own: own.describe('Its own.') }) });
const cubic = (slope) =>
  model({
    nonlinear: true,
    apply: (x) => x.map((value) => value + value ** 3),
    linearize: (x) => ({ apply: (v) => v.map((value, index) => value * slope(x[index])) }),
  });
const range = ({ largestGain, smallestGain }) => parameterBetween('mu', largestGain, smallestGain, 1e3);
const filter = (factor, parameter = range) => defineFilter({ ...head, parameter, factor: () => factor });
const tikhonov = (gain, mu) => gain ** 2 / (gain ** 2 + mu ** 2);

/** A plugin of each stage that does some work, which gives a number, and then answers with that number in it. */
const WORKING = {
  data: (work) =>
    defineData({
      ...head,
      create: async (_, { task }) => ({ space, values: gains.with(0, await work(task)) }),
    }),
  noise: (work) =>
    defineNoise({
      ...head,
      create: async (_, { data, task }) => ({ ...data, values: data.values.with(0, await work(task)) }),
    }),
  forward: (work) =>
    defineForward({
      ...head,
      async create(_, { task }) {
        const factor = await work(task);
        return { domain: space, range: space, apply: (x) => x.map((value) => factor * value) };
      },
    }),
  regularizer: (work) =>
    defineRegularizer({
      ...head,
      create: (_, { task }) => ({
        async path(problem) {
          const [modes, shift] = [await problem.modes(), await work(task)];
          return filterPath(modes, {
            parameter: range(modes),
            factor: (gain, mu) => tikhonov(gain, shift * mu),
          });
        },
      }),
    }),
  rule: (work) =>
    defineRule({
      ...head,
      create: (_, { task }) => ({
        choose: async () => ({ parameter: await work(task), reason: 'It is so.' }),
      }),
    }),
  refine: (work) =>
    defineRefiner({
      ...head,
      create: (_, { task }) => ({
        refine: async ({ answer }) => ({ answer: answer.with(0, await work(task)), stop: 'done' }),
      }),
    }),
};

async function faultsOf(plugin, options) {
  const { passed, checks } = await checkPlugin(plugin, options);
  const failed = checks.filter(({ status }) => status === 'failed');
  expect(passed).toBe(failed.length === 0);
  return Object.fromEntries(failed.map(({ name, message }) => [name, message]));
}

const only = (name, text) => ({ [name]: expect.stringContaining(text) });

describe.each(Object.entries(WORKING))('a %s plugin', (_, working) => {
  it('passes when it is sound', async () => {
    expect(await faultsOf(working(async (task) => (await task.checkpoint()) ?? 1))).toEqual({});
  });

  it('fails when it keeps state between runs', async () => {
    let calls = 0;
    expect(await faultsOf(working(() => 1 + ++calls / 100))).toEqual(only('determinism', 'two runs'));
  });

  it('fails when it swallows a cancellation', async () => {
    const deaf = async (task) => {
      await (async () => task.checkpoint())().catch(() => {});
      return 1;
    };
    expect(await faultsOf(working(deaf))).toEqual(only('cancellation', 'although it was cancelled'));
  });

  it('fails when it gives NaN, or throws', async () => {
    expect(await faultsOf(working(() => Number.NaN))).toEqual(only('output', ''));
    expect(await faultsOf(working(() => Promise.reject(new Error('boom'))))).toEqual(only('output', 'boom'));
  });
});

it('fails long work whose checkpoints are not awaited', async () => {
  const busy = (task) => {
    for (const end = performance.now() + 10; performance.now() < end; ) task.checkpoint();
    return 1;
  };
  expect(await faultsOf(WORKING.rule(busy), { patience: 8 })).toEqual(only('cancellation', 'no chance'));
});

const refinedBy = (scale) =>
  model({
    refined: (factor) => ({
      domain: space,
      range: space,
      apply: (x) => times(x).map((v) => scale(factor) * v),
    }),
  });
const measuring = (spaceFor) =>
  defineForward({
    ...head,
    create(_, { data }) {
      const own = data ? spaceFor(data) : space;
      return { domain: own, range: own, apply: times };
    },
  });

const doubled = z.object({
  T: z
    .number()
    .describe('A time.')
    .transform((T) => 2 * T),
});

it.each([
  ['schema', 'no description of "T"', model({}, { options: z.object({ T: z.number().default(1) }) })],
  ['schema', 'one line', model({}, { summary: '' })],
  ['schema', 'a second time', model({}, { options: doubled })({ T: 1 })],
  ['schema', '.prefault()', withOption(z.object({ size: z.number().default(1) }).default({}))],
  ['schema', 'neither resolved', withOption(pathOption.or(z.number()).optional())],
  ['schema', 'neither resolved', withOption(pathOption.default('a.csv'))],
  ['output', 'has 3 numbers', model({ apply: (x) => x.slice(1) })],
  ['output', 'overwrites', model({ apply: (x) => x.reverse() })],
  ['output', 'must return a model', model({ range: undefined })],
  ['linearity', '"offset"', model({ apply: (x) => times(x).map((value) => value + 1e-4) })],
  ['dot-test', 'transpose', model({ apply: (x) => times(x).reverse(), adjoint: (x) => times(x).reverse() })],
  ['dot-test', 'matrix differs', model({ matrix: () => matrixFrom(4, 4, (i, j) => Number(i === j)) })],
  [
    'spectrum',
    'differs from "apply"',
    model({ spectrum: () => ({ gains: times(gains), input: unit, output: unit }) }),
  ],
  ['spectrum', 'orthonormal', model({ spectrum: () => ({ gains, input: stretched, output: stretched }) })],
  ['jacobian', 'differences', cubic((x) => 1 + 2.9 * x ** 2)],
  ['filter-limits', 'not 1', filter((gain, mu) => 0.8 * tikhonov(gain, mu))],
  ['filter-limits', 'not 0', filter((gain, mu) => 0.2 + 0.8 * tikhonov(gain, mu))],
  ['filter-limits', 'do not divide', filter((gain, mu) => gain / (gain ** 2 + mu ** 2))],
  [
    'filter-limits',
    'smooth end first',
    filter(tikhonov, () => ({ name: 'mu', smoothest: 1e-9, roughest: 1e3 })),
  ],
  ['dot-test', 'Yours is 30 times', model({ adjoint: (x) => times(x).map((value) => 30 * value) })],
  ['output', 'NaN at index 2', model({ apply: (x) => x.with(2, Number.NaN) })],
  ['refinement', 'by 0.50', refinedBy((factor) => factor)],
  ['measured', 'given 4 measured points, it takes 3', measuring(() => spaceOn(countingGrid([3])))],
  ['measured', 'Cannot read', measuring((data) => spaceOn(countingGrid([data.grid.axes[1].values.length])))],
  ['pipeline', 'details.forward.sums.1 is NaN', model({ findings: () => ({ sums: [1, Number.NaN] }) })],
  ['pipeline', 'late', model({ findings: () => Promise.reject(new Error('late')) })],
])('fails the check %s with "%s"', async (name, text, plugin) => {
  expect(await faultsOf(plugin)).toEqual(only(name, text));
});

it('passes the same plugins once they are mended', async () => {
  await assertConforms(model({ adjoint: times, spectrum: () => ({ gains, input: unit, output: unit }) }));
  await assertConforms(cubic((x) => 1 + 3 * x ** 2));
  await assertConforms(filter(tikhonov));
  await assertConforms(refinedBy(() => 1.01));
  await assertConforms(measuring((data) => data));
});

it('fails a Fourier gain that makes real data complex', async () => {
  const plugin = defineFourierEquation({ ...head, gain: () => (frequency) => ({ re: 1, im: frequency }) });
  expect(await faultsOf(plugin)).toEqual(only('output', 'conjugate'));
});

it.each([
  { use: 'synthetic', truth: 1 },
  { use: 'samples', values: [1, 2, 3, 4] },
])('blames the model for its NaN in a run on $use data', async (data) => {
  const forward = model({ apply: (x) => x.with(2, Number.NaN) })();
  await expect(pipeline({ data, forward }).run()).rejects.toMatchObject({
    place: 'forward',
    code: 'not-finite',
  });
});

it('throws from assertConforms with the plugin and the check', async () => {
  await expect(assertConforms(cubic(() => 1))).rejects.toThrow(/plugin "tried".*\n {2}jacobian: /);
});

it('refuses what cannot be checked', async () => {
  expect((await refusal(() => checkPlugin({}))).message).toContain('not a plugin');
  expect((await refusal(() => checkPlugin(model({}, { options: doubled })))).place).toBe('forward.T');
  expect((await refusal(() => checkPlugin(model({}), { stages: { forward: 'matrix' } }))).place).toBe(
    'stages.forward',
  );
});

it('takes a list of paths, which is resolved', async () => {
  const { checks } = await checkPlugin(withOption(z.array(pathOption).optional()));
  expect(checks[0]).toMatchObject({ name: 'schema', status: 'passed' });
});
