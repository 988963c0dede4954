import { expect, it } from 'vitest';
import { nonlinearDiffusivity } from 'wellposed';
import { checkPlugin } from 'wellposed/testing';
import { problems } from '../../../test/combinations.js';
import { registry } from '../../../test/support.js';

const problemWith = (id) => problems.find(({ forward }) => forward.plugin.id === id);
const driven = { alpha: 0.5, topFlux: '5*t', rightFlux: '2*t*y', cells: 4, timeSteps: 8 };
const nonlinear = { forward: nonlinearDiffusivity(driven), data: { use: 'synthetic', truth: '1 + u/4' } };

const OPTIONS = {
  'data file': { path: new URL('../../../examples/quick-start/final-profile.csv', import.meta.url).pathname },
  'data joined': { sets: [{ use: 'samples', values: [0, 1, 3, 2, 0] }] },
  'data samples': { values: [0, 1, 3, 2, 0] },
  'data synthetic': { truth: 'sin(x)' },
  'noise correlated': { level: 0.01, correlation: 0.5 },
  'noise gaussian': { level: 0.01 },
  'noise multiplicative': { level: 0.01 },
  'noise outliers': { level: 0.01 },
  'noise poisson': { level: 0.01 },
  'noise uniform': { level: 0.01 },
  'regularizer initial-guess': { start: 0 },
  'rule fixed': { value: 0.1 },
  'refine clamp': { min: 0.8 },
};

/** The problems for the plugins that need more of a model than the default one has. */
const STAGES = {
  'regularizer alternating': problemWith('cauchy-disc'),
  'regularizer gauss-newton': nonlinear,
  'refine neumann-recompute': problemWith('cauchy-surface'),
};

async function expectConformance(step, stages) {
  const { checks } = await checkPlugin(step, { stages });
  expect(checks.filter(({ status }) => status === 'failed')).toEqual([]);
  return checks.filter(({ status }) => status === 'passed').map(({ name }) => name);
}

it.each(problems.map((problem) => [problem.forward.plugin.id, problem]))(
  'forward %s conforms',
  async (_, { forward, data }) => {
    const passed = await expectConformance(forward, { data, regularizer: 'truncation', rule: 'gcv' });
    expect(passed).toEqual(expect.arrayContaining(['linearity', 'pipeline']));
  },
);

it('forward nonlinear-diffusivity conforms', async () => {
  expect(await expectConformance(nonlinear.forward, { data: nonlinear.data })).toContain('jacobian');
});

const others = registry.plugins().filter(({ stage }) => stage !== 'forward');

it.each(others.map((plugin) => [`${plugin.stage} ${plugin.id}`, plugin]))(
  '%s conforms',
  async (key, plugin) => {
    expect(await expectConformance(plugin(OPTIONS[key]), STAGES[key])).toContain('cancellation');
  },
);
