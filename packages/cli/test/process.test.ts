// The built command in a real process, with real pipes and signals.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { ENDLESS, open, parseLines, tinyProject } from './streams.js';

const built = (name) => new URL(`../../../dist/${name}`, import.meta.url);
const until = (condition) => vi.waitUntil(condition, { timeout: 60_000 });

function start(...args) {
  const child = spawn(process.execPath, [fileURLToPath(built('bin.js')), 'run', ...args]);
  onTestFinished(() => void child.kill('SIGKILL'));
  let errors = '';
  child.stderr.on('data', (chunk) => {
    errors += chunk;
  });
  const status = Promise.all([once(child, 'exit'), once(child.stderr, 'end')]).then(([[code]]) => code);
  return { child, status, stderr: () => errors };
}

/** A project whose rule first runs some code, which may use `task` and `writeFileSync`. */
const ruleProject = (code) =>
  tinyProject(
    { plugins: ['./own.mjs'], rule: 'own' },
    {
      'own.mjs': `import { writeFileSync } from 'node:fs';
        import { defineRule, z } from '${built('plugin.js')}';
        export default defineRule({ id: 'own', summary: 'Of a test', options: z.object({}), create: (_, { task }) => ({
          async choose() {
            ${code}
            return { parameter: 0, reason: 'None.' };
          },
        }) });`,
    },
  );

/** A project whose rule reports 200,000 steps, 15 MB of events, and then leaves the file `flooded`. */
const floodProject = (after = '') =>
  ruleProject(`for (let count = 1; count <= 200000; count++) {
      task.iteration(1, count);
      if (count % 20000 === 0) task.warn('doubt', 'Doubt ' + count);
      if (count % 100 === 0) await new Promise(setImmediate);
    }
    writeFileSync(new URL('flooded', import.meta.url), '');
    ${after}`);

describe.skipIf(process.platform === 'win32')('a real process', () => {
  it('reads a pipeline from standard input, with paths from the working directory', () => {
    const cwd = tinyProject({}, { 'b.csv': 'x,b\n0,4\n1,4\n' })('.');
    const run = (input) =>
      spawnSync(process.execPath, [fileURLToPath(built('bin.js')), 'run', '-', '--json'], {
        cwd,
        input,
        encoding: 'utf8',
      });
    const stages =
      'data: { use: file, path: b.csv }\nforward: { use: matrix, values: [[2, 0], [0, 4]] }\nregularizer: tikhonov\n';
    expect(JSON.parse(run(`${stages}rule: { use: fixed, value: 1.0e-9 }`).stdout).solution.values).toEqual([
      2, 1,
    ]);
    expect(run(`${stages}rule: gvc`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/standard input, line 4/),
    });
  });

  it('ends quietly when its reader leaves, as head does', async () => {
    const { child, status, stderr } = start(tinyProject(ENDLESS)('p.json'), '--events');
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect([await status, stderr()]).toEqual([0, '']);
  });

  it('still writes --out when its reader leaves', async () => {
    const at = floodProject();
    const { child, status, stderr } = start(at('p.json'), '--events', '--out', at('out'));
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect([await status, stderr()]).toEqual([0, '']);
    expect(readdirSync(at('out'))).toContain('solution.csv');
  });

  it('solves while nobody reads, and then gives every event that lasts', async () => {
    const at = floodProject();
    const { child, status } = start(at('p.json'), '--events');
    await until(() => existsSync(at('flooded')));
    const types = parseLines(await text(child.stdout)).map(({ type }) => type);
    expect(types.length).toBeLessThan(20_000);
    expect(
      ['stage-start', 'stage-end', 'warning'].map((kind) => types.filter((type) => type === kind).length),
    ).toEqual([4, 4, 10]);
    expect([types.at(-1), await status]).toEqual(['result', 0]);
  });

  it('exits with 130 on Ctrl-C, ends its events with the error, and writes nothing', async () => {
    const at = tinyProject(ENDLESS);
    const { child, status } = start(at('p.json'), '--events', '--out', at('out'));
    await once(child.stdout, 'readable');
    child.kill('SIGINT');
    expect(parseLines(await text(child.stdout)).at(-1)).toMatchObject({ type: 'error', code: 'interrupted' });
    expect([await status, readdirSync(at('out'))]).toEqual([130, []]);
  });

  it('exits with 130 on Ctrl-C although its reader is stuck and a plugin ignores the signal', async () => {
    const at = floodProject('await new Promise(() => setInterval(() => {}, 1000));');
    const { child, status } = start(at('p.json'), '--events');
    await until(() => existsSync(at('flooded')));
    child.kill('SIGINT');
    expect(await status).toBe(130);
  });

  it('ends a computation that never pauses, with the last event', async () => {
    const at = ruleProject(`writeFileSync(new URL('busy', import.meta.url), ''); for (;;);`);
    const { child, status, stderr } = start(at('p.json'), '--events', '--out', at('out'));
    const output = text(child.stdout);
    await until(() => existsSync(at('busy')));
    child.kill('SIGINT');
    expect(parseLines(await output).at(-1)).toMatchObject({ type: 'error', code: 'interrupted' });
    expect([await status, readdirSync(at('out'))]).toEqual([130, []]);
    expect(stderr()).toMatch(/^Error: [^\n]*\n$/);
  });

  it.each([
    ['run p.json --json', true],
    ['run p.json --events', true],
    ['schema', false],
  ])('fails when the disk takes only a part of what "%s" prints', (command, isSolved) => {
    const at = tinyProject();
    const script = `ulimit -f 4; head -c 1900 /dev/zero > printed; "$0" "$1" ${command} >> printed`;
    const options = { cwd: at('.'), env: { ...process.env, TMPDIR: at('.') }, encoding: 'utf8' };
    const args = ['-c', script, process.execPath, fileURLToPath(built('bin.js'))];
    const { status, stderr } = spawnSync('sh', args, options);
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/^Error: standard output: it was cut short/m),
    ]);
    const [, kept] = /The result is in (\S+)\./.exec(stderr) ?? [];
    expect(kept && JSON.parse(readFileSync(kept, 'utf8')).solution.values).toEqual(
      isSolved ? [1, 2] : undefined,
    );
  });

  it('serves after the run until Ctrl-C, and then exits with the status of the run', async () => {
    const { child, status, stderr } = start(tinyProject()('p.json'), '--json', '--serve');
    const output = text(child.stdout);
    const [, url] = await until(() => /Still serving (\S+)/.exec(stderr()));
    expect(await text(await open(url, '/events'))).toContain('"type":"result"');
    child.kill('SIGINT');
    expect([await status, JSON.parse(await output).solution.values]).toEqual([0, [1, 2]]);
  });
});
