import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { fileCheckpoint, loadStudy } from 'wellposed';
import { refusal } from '../../../test/support.js';
import { folderWith, wellposed } from './support.js';

const STUDY = `data: { use: synthetic, truth: [1, 2] }
noise: gaussian
forward: { use: matrix, path: matrix.csv }
rule: discrepancy
sweep:
  regularizer: [tikhonov, landweber]
  noise.level:
    - 0.01
    - 0.001
repeats: 3
`;

const folder = (text = STUDY) =>
  folderWith({ 'study.yaml': text, 'matrix.csv': '2.0,1.0\n1.0,1.0\n0.0,1.0\n' });
const study = (at, ...flags) => wellposed(['study', at('study.yaml'), ...flags]);
const kept = (at, ...flags) => study(at, '--json', '--checkpoint', at('kept'), ...flags);
const read = (path) => readFileSync(path, 'utf8');

test('it prints the tables and writes every format, and leaves the folder free for another study', async () => {
  const at = folder();
  const { status, stdout } = await study(at, '--out', at('out'));
  expect(status).toBe(0);
  expect(stdout).toMatch(/landweber +0.001 .*Convergence rates.*Ranking.*12 runs/s);
  expect(readdirSync(at('out')).sort().join(' ')).toBe(
    '.wellposed-files cells.csv convergence.pdf convergence.png convergence.svg report.html result.json runs.csv summary.md summary.tex',
  );
  expect(JSON.parse(read(at('out/result.json')))).toEqual(await (await loadStudy(at('study.yaml'))).run());
  const again = await study(
    at,
    '--out',
    at('out'),
    '--events',
    '--set',
    'repeats=1',
    '--set',
    'sweep.noise.level=[0.1]',
  );
  const types = again.stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).type);
  expect(types).toEqual(['study-start', 'run', 'run', 'result']);
  expect(existsSync(at('out/convergence.svg'))).toBe(false);
});

test('the exit status is 1 only when every run failed', async () => {
  const at = folder();
  expect(await study(at, '--set', 'sweep.forward.path=[absent.csv, matrix.csv]')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/12 failed .*no such file/),
  });
  expect((await study(at, '--set', 'forward.path=absent.csv')).status).toBe(1);
});

test('wrong input names its line and its cure', async () => {
  const at = folder(STUDY.replace('- 0.001', '- -1'));
  const refused = (message) => ({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  expect(await study(at)).toEqual(refused(/line 9: sweep\.noise\.level\[1\]/));
  expect(await study(at, '--set', 'noise.level=0.1')).toEqual(refused(/--set 'sweep\.noise\.level=/));
  expect(await wellposed(['run', at('study.yaml')])).toEqual(refused(/wellposed study/));
});

test('a checkpoint that is torn anywhere resumes to the same result and the same file', async () => {
  const at = folder();
  const { stdout } = await kept(at);
  const whole = read(at('kept'));
  const header = whole.indexOf('\n');
  for (const end of [0, 9, header, header + 1, header + 20, 1500, whole.length - 1, whole.length]) {
    writeFileSync(at('kept'), whole.slice(0, end));
    expect((await kept(at)).stdout).toBe(stdout);
    expect(read(at('kept'))).toBe(whole);
  }
});

test('what is not a checkpoint of this study is refused, and left whole', async () => {
  const at = folder();
  await kept(at);
  const whole = read(at('kept'));
  const refuses = async (content, message, ...flags) => {
    writeFileSync(at('kept'), content);
    expect(await kept(at, ...flags)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
    expect(read(at('kept'))).toBe(content);
  };
  await refuses(`${whole}{"ind`, /different study.*delete/, '--set', 'noise.seed=2');
  await refuses('my notes', /not a checkpoint/);
  await refuses(whole.replace('"version":1', '"version":2'), /version 2/);
  await refuses(whole.replace('"index":1,', '"index":,'), /line 3: this line is damaged/);
  writeFileSync(at('matrix.csv'), '2.0,1.0\n1.0,1.0\n0.0,2.0\n');
  await refuses(whole, /matrix\.csv has changed/);
  expect(readdirSync(at('.')).sort()).toEqual(['kept', 'matrix.csv', 'study.yaml']);
});

test('two studies cannot share a checkpoint', async () => {
  const at = folder();
  const first = fileCheckpoint(at('kept'));
  await first.open({ text: '', files: {}, modules: [], directory: '.' });
  const second = await loadStudy(at('study.yaml'));
  const run = () => second.run({ checkpoint: fileCheckpoint(at('kept')) });
  expect((await refusal(run)).code).toBe('checkpoint-busy');
  await first.close();
  expect((await run()).runs).toHaveLength(12);
});

test('a killed process loses and duplicates no run', async ({ onTestFinished }) => {
  const at = folder(STUDY.replace('repeats: 3', 'repeats: 250'));
  const bin = fileURLToPath(new URL('../../../dist/bin.js', import.meta.url));
  const path = at('out/checkpoint.jsonl');
  const lines = () => (existsSync(path) ? read(path).split('\n').slice(1, -1) : []);
  const child = spawn(process.execPath, [bin, 'study', at('study.yaml'), '--out', at('out')], {
    stdio: 'ignore',
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const ended = once(child, 'exit');
  while (lines().length < 20 && child.exitCode === null) await delay(5);
  child.kill('SIGSTOP');
  expect((await study(at, '--out', at('out'))).stderr).toContain(`process ${child.pid}`);
  child.kill('SIGKILL');
  await ended;

  const before = lines();
  expect(before.length).toBeLessThan(1000);
  const resumed = await study(at, '--checkpoint', path, '--json');
  expect(resumed.stderr).toContain(`has ${before.length} of 1000 runs`);
  expect(lines().slice(0, before.length)).toEqual(before);
  expect(lines().map((line) => JSON.parse(line).index)).toEqual([...Array(1000).keys()]);
  expect(JSON.parse(resumed.stdout).summary.failed).toBe(0);
  expect(resumed.stdout).toBe((await study(at, '--json')).stdout);
});

test('a value that every case would replace is refused', async () => {
  const cases =
    'method: [{ name: A, regularizer: tikhonov, rule: gcv }, { name: B, regularizer: landweber }]';
  const at = folder(STUDY.replace(/regularizer: .*/, cases));
  expect((await study(at, '--set', 'regularizer=cgls')).stderr).toContain('Change its cases');
  expect((await study(at, '--set', 'rule=best')).status).toBe(0);
});
