// A few lines that import only `wellposed/plugin` get all that the built-in plugins get.

import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { fixed, gaussian, pipeline, reportHtml, samples, synthetic } from 'wellposed';
import {
  allFinite,
  defineBoxEquation,
  defineFourierEquation,
  productGrid,
  sampleFunction,
  z,
} from 'wellposed/plugin';
import { assertConforms } from 'wellposed/testing';
import { abel } from '../../examples/plugins/abel/src/index.js';
import { showalter } from '../../examples/plugins/showalter/src/index.js';
import { GENERAL, idsOf, outcomesOf, problems } from '../combinations.js';
import { draws, medianError, refusal } from '../support.js';
import { fractionalRate } from './fractional-rate.js';
import { slowSensor } from './slow-sensor.js';
import { surfaceDiffusion } from './surface-diffusion.js';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

it.each([
  ['../../examples/plugins/showalter/src/index.ts', 15],
  ['./surface-diffusion.ts', 30],
  ['./slow-sensor.ts', 30],
  ['./fractional-rate.ts', 30],
])('%s takes at most %i lines, and the guide shows it', (path, most) => {
  const source = read(path);
  expect(source.trimEnd().split('\n').length).toBeLessThanOrEqual(most);
  expect(source.match(/from '.*'/g)).toEqual(["from 'wellposed/plugin'"]);
  expect(read('../../docs/plugins.md')).toContain(source);
});

describe.each([
  ['box', surfaceDiffusion({ T: 1e-4, points: 25 }), 'x*(1-x)*exp(x)'],
  ['Fourier', slowSensor({ lag: 0.05, points: 24 }), 'exp(-30*(x - 0.4)^2)'],
  ['causal', fractionalRate({ order: 0.5, points: 25 }), '1 + sin(4*t)'],
  ['matrix', abel({ points: 21 }), '(1 - r^2)^2'],
])('a new %s equation', (_, forward, truth) => {
  const data = synthetic({ truth });

  it('conforms', () => assertConforms(forward));

  it('gets every general method and every rule', async () => {
    const outcomes = await outcomesOf({ data, forward }, GENERAL, ['auto']);
    const solved = outcomes.filter(({ result }) => result?.accuracy.relativeError < 0.3);
    expect(solved.map(({ regularizer }) => regularizer)).toEqual(GENERAL);
    const ran = (await outcomesOf({ data, forward }, ['tikhonov'])).filter(({ result }) => result);
    expect(ran.map(({ rule }) => rule)).toEqual(idsOf('rule'));
  });

  it('gets auto, a band that holds the truth, and the report', async () => {
    const results = await draws(8, (seed) =>
      pipeline({ data, noise: gaussian({ level: 0.01, seed }), forward }),
    );
    expect(medianError(results)).toBeLessThan(0.1);
    const axes = Object.entries(results[0].solution.axes).map(([name, values]) => ({ name, values }));
    const exact = sampleFunction(truth, productGrid(axes), 'truth');
    const held = results.flatMap(({ solution: { lower, upper } }) =>
      [...exact].filter((value, index) => lower[index] <= value && value <= upper[index]),
    );
    expect(held.length / (results.length * exact.length)).toBeGreaterThan(0.8);
    const report = await reportHtml(results[0]);
    expect(report).toContain(forward.plugin.id);
    expect(report).toContain('<svg');
  });
});

it.each([...new Map(problems.map((problem) => [problem.forward.plugin.id, problem]))])(
  'a new filter gets %s with every rule',
  async (_, problem) => {
    const outcomes = await outcomesOf(problem, [showalter()]);
    const finite = outcomes.filter(({ result }) => result && allFinite(result.solution.values));
    expect(finite.map(({ rule }) => rule)).toEqual(idsOf('rule'));
    expect(outcomes.find(({ rule }) => rule === 'auto').result.accuracy.relativeError).toBeLessThan(1);
  },
);

const exactly = (forward, truth, values) =>
  pipeline({
    data: synthetic({ truth, values: [values] }),
    forward,
    regularizer: 'tikhonov',
    rule: fixed({ value: 1e-6 }),
  }).run();

const square = [
  [0, 1],
  [0, 1],
];

it.each([
  [
    surfaceDiffusion({ T: 1e-3, points: 9, domain: square }),
    'sin(pi*x)*sin(2*pi*y)',
    'exp(-0.025*pi^4)*sin(pi*x)*sin(2*pi*y)',
    1e-8,
  ],
  [slowSensor({ lag: 0.5, points: 16, periodic: true }), 'sin(2*pi*x) + pi*cos(2*pi*x)', 'sin(2*pi*x)', 1e-8],
  [
    slowSensor({ lag: 0.5, points: 8, periodic: true, domain: square }),
    'sin(2*pi*(x + 2*y)) + pi*cos(2*pi*(x + 2*y))',
    'sin(2*pi*(x + 2*y))',
    1e-8,
  ],
  [abel({ points: 81 }), '(1 - r^2)^3', '32/35*(1 - y^2)^3.5', 1e-3],
])('inverts data in closed form (%#)', async (forward, truth, values, tolerance) => {
  expect((await exactly(forward, truth, values)).accuracy.relativeError).toBeLessThan(tolerance);
});

it('refuses a gain that is not finite or not real, and an option that the basis has', async () => {
  const head = { id: 'odd', summary: 'An odd equation', options: z.object({}) };
  const data = samples({ values: [0, 1, 2, 1, 0] });
  const reasonFor = async (forward) => (await refusal(() => pipeline({ data, forward }).run())).message;
  expect(await reasonFor(defineBoxEquation({ ...head, gain: () => () => Number.NaN }))).toMatch(
    /"odd" is not finite/,
  );
  expect(await reasonFor(defineFourierEquation({ ...head, gain: () => (xi) => Math.sin(xi) / xi }))).toMatch(
    /frequency 0/,
  );
  const forward = defineFourierEquation({ ...head, gain: () => () => ({ re: 0, im: 1 }) });
  await expect(pipeline({ data, forward }).run()).rejects.toMatchObject({
    kind: 'computation',
    message: expect.stringContaining('conjugate'),
  });
  const clash = await refusal(() => defineBoxEquation({ ...head, options: z.object({ a: z.number() }) }));
  expect(clash.message).toMatch(/plugin "odd".*"a"/);
});
