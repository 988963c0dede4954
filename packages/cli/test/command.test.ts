import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { folderWith, wellposed } from './support.js';

const PIPELINE = `data: { use: file, path: data.csv }
forward: { use: matrix, values: [[2, 0], [0, 4]] }
regularizer: tikhonov
rule: { use: fixed, value: 0 }
`;
const project = (files = {}) => folderWith({ 'p.yaml': PIPELINE, 'data.csv': 'x,u\n0,2\n1,8\n', ...files });
const lines = (text) => text.trim().split('\n');

describe('run', () => {
  it('prints a summary, and writes the result and the solution', async () => {
    const at = project();
    const { status, stdout, stderr } = await wellposed(['run', at('p.yaml'), '--out', at('out')]);
    expect([status, stderr]).toEqual([0, '']);
    expect(stdout).toContain(at('out/solution.csv'));
    expect(readFileSync(at('out/solution.csv'), 'utf8')).toBe('index,value\n0,1\n1,2\n');
    expect(JSON.parse(readFileSync(at('out/result.json'), 'utf8')).solution.values).toEqual([1, 2]);
    expect(readdirSync(at('out')).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  });

  it('prints one document whose pipeline gives it again from another folder', async () => {
    const { stdout } = await wellposed(['run', project()('p.yaml'), '--json']);
    const again = folderWith({ 'again.json': JSON.stringify(JSON.parse(stdout).pipeline) })('again.json');
    expect((await wellposed(['run', again, '--json'])).stdout).toBe(stdout);
  });

  it('prints one event per line, ending in the result or the error', async () => {
    const at = project();
    const events = lines((await wellposed(['run', at('p.yaml'), '--events'])).stdout).map((line) =>
      JSON.parse(line),
    );
    expect(events[0]).toMatchObject({ type: 'run-start', version: 1 });
    expect(events[1]).toEqual({ type: 'stage-start', stage: 'data', plugin: 'file' });
    expect(events.at(-1)).toMatchObject({ type: 'result', result: { solution: { values: [1, 2] } } });
    const failed = await wellposed(['run', at('p.yaml'), '--events', '--set', 'rule=gvc']);
    expect(JSON.parse(lines(failed.stdout).at(-1))).toMatchObject({
      type: 'error',
      code: 'unknown-plugin',
      place: 'rule',
    });
  });

  it('replaces values with --set', async () => {
    const settings = [
      'rule.value=2',
      'regularizer.weights=x > 0 ? 2 : 1',
      'refine=[{ use: clamp, min: 0 }]',
      'refine[0].max=0.75',
      'refine.0.min=null',
    ];
    const { stdout } = await wellposed([
      'run',
      project()('p.yaml'),
      '--json',
      ...settings.flatMap((setting) => ['--set', setting]),
    ]);
    const { solution, pipeline } = JSON.parse(stdout);
    expect(solution.values.map((value) => Number(value.toFixed(12)))).toEqual([0.5, 0.75]);
    expect(pipeline.refine).toEqual([{ use: 'clamp', max: 0.75 }]);
  });

  it.each([
    [
      { 'p.yaml': PIPELINE.replace('tikhonov', 'tikonov') },
      [],
      /p\.yaml, line 3: regularizer: .*Did you mean "tikhonov"/,
    ],
    [
      { 'p.yaml': PIPELINE.replace('value: 0', 'valeu: 0') },
      [],
      /line 4: rule\.valeu: .*Did you mean "value"/,
    ],
    [{ 'p.yaml': '' }, [], /p\.yaml: a pipeline is a set of named stages/],
    [{}, ['--set', 'rule.value=-1'], /^Error: rule\.value: -1 is out of range/],
    [
      { 'data.csv': 'x,u\n0,2\n1,8\n2,3\n' },
      [],
      /line 2: forward\.values: the matrix is 2 × 2, and the data have 3 samples/,
    ],
    [{ 'data.csv': 'x,u\n0,2\n1,oops\n2,3\n' }, [], /data\.csv, line 3/],
    [{}, ['--set', 'data.path=absent.csv'], /absent\.csv: there is no such file/],
    [{}, ['--set', '__proto__.polluted=1'], /--set/],
    [{}, ['--set', 'rule.constructor.prototype.polluted=1'], /--set/],
    [{}, ['--set', 'nothing'], /sets nothing/],
    [{}, ['--jsno'], /Did you mean --json/],
    [{}, ['--json', '--events'], /cannot be used with/],
  ])('exits with 2 on %j %j', async (files, flags, message) => {
    const { status, stderr } = await wellposed(['run', project(files)('p.yaml'), ...flags]);
    expect(stderr).toMatch(message);
    expect(status).toBe(2);
    expect({}.polluted).toBeUndefined();
  });

  it('exits with 0 when a rule has no solution, and says so', async () => {
    const { status, stdout } = await wellposed([
      'run',
      project()('p.yaml'),
      '--set',
      'rule=discrepancy',
      '--set',
      'data.sigma=100',
    ]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/Status +no-solution[\s\S]*Warning/);
  });

  it('exits with 1 when the computation fails, and leaves earlier output whole', async () => {
    const at = project({ 'huge.csv': 'x,u\n0,1e300\n1,1e300\n' });
    await wellposed(['run', at('p.yaml'), '--out', at('out')]);
    const overflow = ['--set', 'data.path=huge.csv', '--set', 'forward.values=[[1e-20, 0], [0, 1e-20]]'];
    expect((await wellposed(['run', at('p.yaml'), '--out', at('out'), ...overflow])).status).toBe(1);
    expect(readFileSync(at('out/solution.csv'), 'utf8')).toBe('index,value\n0,1\n1,2\n');
  });

  it('draws a bar on a terminal during long work, and exits with 130 when interrupted', async () => {
    const controller = new AbortController();
    const endless = [
      '--set',
      'regularizer={ use: landweber, maxIterations: 1000000000 }',
      '--set',
      'rule.value=1000000000',
    ];
    const terminal = { isTTY: true, signal: controller.signal, onError: () => controller.abort() };
    const { status, stdout, stderr } = await wellposed(['run', project()('p.yaml'), ...endless], terminal);
    expect([status, stdout]).toEqual([130, '']);
    expect(stderr).toMatch(/░+ +\d+ % {2}rule: iterating/);
  });
});

it('lists the plugins by stage', async () => {
  expect((await wellposed(['list'])).stdout).toMatch(/^data\n {2}file .*\nforward\n.*fractional-source/s);
  expect(JSON.parse((await wellposed(['list', 'noise', '--json'])).stdout).map(({ id }) => id)).toEqual([
    'correlated',
    'gaussian',
    'multiplicative',
    'outliers',
    'poisson',
    'uniform',
  ]);
});

it("describes a plugin's options, or suggests an id", async () => {
  expect((await wellposed(['describe', 'fractional-source'])).stdout).toMatch(
    /alpha \(number > 0, < 2, required\)/,
  );
  expect(await wellposed(['describe', 'landwebber'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean "landweber"'),
  });
});
