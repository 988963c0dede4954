import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Ajv } from 'ajv';
import { beforeAll, describe, expect, it } from 'vitest';
import { eventSchema, study } from 'wellposed';
import { parse } from 'yaml';
import { parseLines, tinyProject } from './streams.js';
import { folderWith, wellposed } from './support.js';

const example = (name) => fileURLToPath(new URL(`../../../examples/${name}`, import.meta.url));

/** What an independent validator finds wrong with a value, under the schema that the command prints. */
async function faultsUnder(...args) {
  const { stdout, stderr } = await wellposed(['schema', ...args]);
  expect(stderr).toBe('');
  // Optimizing the validator's code takes far longer than all its uses here.
  const ajv = new Ajv({ strictTypes: false, strictTuples: false, code: { optimize: false } });
  const validate = ajv.compile(JSON.parse(stdout));
  return (value) => (validate(value) ? [] : validate.errors);
}

describe('the schema of pipeline files', () => {
  const base = { data: 'synthetic', forward: { use: 'fractional-source', alpha: 0.5 } };
  let faults = (_) => [];
  beforeAll(async () => {
    faults = await faultsUnder();
  });

  it('checks steps within steps', () => {
    const within = (model) => ({
      data: ['synthetic', { use: 'file', path: 'a.csv' }],
      forward: { use: 'stack', models: [{ use: 'chain', models: [model] }] },
    });
    expect(faults(within(base.forward))).toEqual([]);
    expect(faults(within({ ...base.forward, alpah: 1 }))).not.toEqual([]);
    expect(faults(within('fractional-source'))).not.toEqual([]);
    expect(
      faults({ ...within('fractional-source'), sweep: { 'forward.models[0].models[0].alpha': [0.5] } }),
    ).toEqual([]);
  });

  it('takes a constant for a number, in a file that has constants', () => {
    const forward = { use: 'stack', models: [{ ...base.forward, alpha: 'order' }] };
    const asked = {
      constants: { order: { from: 0.1, to: 0.9 } },
      quantities: { all: 'total(1)' },
      peaks: true,
    };
    expect(faults({ ...base, ...asked, forward, sweep: { 'constants.order.to': [0.8] } })).toEqual([]);
    expect(faults({ ...base, forward })).not.toEqual([]);
    expect(faults({ ...base, constants: { order: { form: 0.1 } } })).not.toEqual([]);
  });

  it('accepts every example', async () => {
    const names = readdirSync(example(''), { recursive: true }).filter(
      (name) => /\.yaml$/.test(name) && !name.includes('node_modules'),
    );
    expect(names.length).toBeGreaterThan(15);
    for (const name of names) {
      const content = parse(readFileSync(example(name), 'utf8'));
      // The example plugins are not built in a clone, so their sources are loaded.
      const plugins = content.plugins && [example(join(dirname(name), 'src/index.ts'))];
      const listing = plugins && folderWith({ 'p.json': JSON.stringify({ plugins }) })('p.json');
      expect((listing ? await faultsUnder('--file', listing) : faults)(content), name).toEqual([]);
    }
  });

  it.each([
    { regularizer: 'tikhonov', rule: null, refine: { use: 'clamp', min: 0 } },
    {
      forward: {
        ...base.forward,
        a: '1 + x',
        c: [1, 2],
        domain: [
          [0, 1],
          [0, 2],
        ],
      },
      refine: [],
    },
    { sweep: { 'noise.level': [0.1, 0.01], regularizer: ['tikhonov'] }, repeats: 20 },
  ])('accepts %j', (changes) => expect(faults({ ...base, ...changes })).toEqual([]));

  it.each([
    { forward: undefined },
    { forward: 'fractional-source' },
    { forward: { ...base.forward, alpha: 2 } },
    { forward: { ...base.forward, alhpa: 1 } },
    { regularizer: 'gcv' },
    { rule: { tau: 1.1 } },
    { refine: [{ use: 'clamp', min: true }] },
    { regulariser: 'tikhonov' },
    { version: 2 },
  ])('refuses %j, as the command does', async (changes) => {
    const content = JSON.stringify({ ...base, ...changes });
    expect(faults(JSON.parse(content))).not.toEqual([]);
    expect((await wellposed(['run', folderWith({ 'p.json': content })('p.json')])).status).toBe(2);
  });

  it.each([
    [true, { forward: 'fractional-source', sweep: { 'forward.alpha': [0.5] } }],
    [
      true,
      {
        forward: undefined,
        sweep: { forward: [base.forward], noise: [null, { use: 'gaussian', level: 0.1 }] },
      },
    ],
    [true, { forward: { alpha: 0.5 }, sweep: { 'forward.use': ['fractional-source'] } }],
    [
      true,
      {
        forward: { use: 'kernel', kernel: 's*t', grid: { from: 0, points: 8 } },
        sweep: { 'forward.grid.to': [1] },
      },
    ],
    [false, { forward: 'fractional-source', sweep: { rule: ['gcv'] } }],
    [false, { forward: undefined, sweep: { rule: ['gcv'] } }],
    [false, { forward: { ...base.forward, alhpa: 1 }, sweep: { 'forward.T': [1] } }],
    [false, { sweep: { rule: ['gvc'] } }],
    [false, { sweep: { 'rules.tau': [1] } }],
  ])('agrees with a study that it is %s of %j', (isValid, changes) => {
    const content = JSON.parse(JSON.stringify({ ...base, ...changes }));
    expect(faults(content).length === 0).toBe(isValid);
    if (isValid) study(content);
    else expect(() => study(content)).toThrow();
  });

  it('may be named in the file', async () => {
    const { stdout } = await wellposed([
      'run',
      tinyProject({ $schema: './schema.json' })('p.json'),
      '--json',
    ]);
    expect(faults({ $schema: './schema.json', ...JSON.parse(stdout).pipeline })).toEqual([]);
  });

  it('has the plugins of an unfinished file, as list and describe do', async () => {
    const path = folderWith({
      'p.yaml': 'plugins: [./own.mjs]\nrule: ow',
      'own.mjs': `import { defineRule, z } from '${new URL('../../../dist/plugin.js', import.meta.url)}';
        const tree = z.object({ size: z.number(), get branches() { return z.array(tree).optional(); } });
        export default defineRule({ id: 'own', summary: 'A rule', options: z.object({ tree }), create() {} });`,
    })('p.yaml');
    const using = (size) => ({ ...base, rule: { use: 'own', tree: { size: 1, branches: [{ size }] } } });
    const withOwn = await faultsUnder('--file', path);
    expect(withOwn(using(2))).toEqual([]);
    expect(withOwn(using('big'))).not.toEqual([]);
    expect(withOwn({ ...base, rule: { use: 'own', tree: { size: 1, sise: 2 } } })).not.toEqual([]);
    expect(faults(using(2))).not.toEqual([]);
    expect((await wellposed(['list', 'rule', '--file', path])).stdout).toMatch(/own +A rule/);
    expect((await wellposed(['describe', 'own', '--file', path])).stdout).toMatch(/tree .*required/);
  });

  it.each([
    ['plugins: [./absent.js]', [], /p\.yaml, line 1: plugins\[0\]: .*absent\.js/],
    ['plugins: ./own.js', [], /line 1: plugins: expected a list/],
    ['data: file', ['--of', 'event'], /does not depend on a file/],
  ])('is refused for %j %j', async (content, flags, message) => {
    const outcome = await wellposed([
      'schema',
      '--file',
      folderWith({ 'p.yaml': content })('p.yaml'),
      ...flags,
    ]);
    expect(outcome).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  });
});

it('describes the events and results of real runs, field for field', async () => {
  const [eventFaults, resultFaults] = [
    await faultsUnder('--of', 'event'),
    await faultsUnder('--of', 'result'),
  ];
  const runs = [
    [example('quick-start/pipeline.yaml')],
    [example('papers/fractional-source-landweber.yaml')],
    [example('papers/helmholtz-cauchy-fourier-bessel.yaml')],
    [example('papers/modified-helmholtz-cauchy-mollification.yaml')],
    [
      tinyProject({
        regularizer: { use: 'landweber', maxIterations: 3 },
        rule: 'discrepancy',
        refine: [{ use: 'clamp', min: 0 }],
      })('p.json'),
      '--set',
      'data.sigma=0.001',
    ],
    [tinyProject({ rule: 'gvc' })('p.json')],
    ['--no-such-flag'],
  ];
  const types = new Set();
  const endings = [];
  for (const args of runs) {
    for (const event of parseLines((await wellposed(['run', '--events', ...args])).stdout)) {
      types.add(event.type);
      if (event.type === 'result' || event.type === 'error') endings.push(event.code ?? 'result');
      expect(eventFaults(event)).toEqual([]);
      // Parsing drops any field that the schema does not list.
      expect(eventSchema.parse(event)).toEqual(event);
      if (event.result) expect(resultFaults(event.result)).toEqual([]);
    }
  }
  expect(endings).toEqual([...Array(5).fill('result'), 'unknown-plugin', 'usage']);
  // Whether there is progress to report depends on the machine.
  expect([...types.add('progress')].sort()).toEqual(
    eventSchema.options.map(({ shape }) => shape.type.value).sort(),
  );
  expect(eventFaults({ type: 'progress', stage: 'rule', activity: 'scanning', fraction: 0.5 })).toEqual([]);
  expect(eventFaults({ type: 'progress', stage: 'rule', activity: 'scanning', fraction: 2 })).not.toEqual([]);
  expect(resultFaults({ version: 1, status: 'ok' })).not.toEqual([]);
});
