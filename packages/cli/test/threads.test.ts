import { existsSync, readFileSync } from 'node:fs';
import { createRandom } from '@wellposed/numerics';
import { describe, expect, it } from 'vitest';
import { loadPlugins, memoryFiles, study, workerThreads } from 'wellposed';
import { refusal } from '../../../test/support.js';
import { STUDY, start, studyHere, studyProject, until } from './workers.js';

describe('worker threads', () => {
  it('give the bits of one thread, with a plugin, although one of them crashes', async () => {
    const at = studyProject();
    const threads = start(['study', at('study.json'), '--json', '--workers', '2'], {
      env: { FAULT: 'crash' },
    });
    const alone = await studyHere(at);
    expect(JSON.parse(alone.stdout).summary.failed).toBe(0);
    expect(await threads.ended).toEqual({ status: 0, stdout: alone.stdout, stderr: '' });
    expect(existsSync(at('faulted'))).toBe(true);
  });

  it('give up on a run that always crashes, and name it', async () => {
    const at = studyProject({
      sweep: { 'forward.path': ['a.csv'] },
      repeats: 1,
      rule: { use: 'faulty', fatal: true },
    });
    const { status, stderr } = await studyHere(at, ['--workers', '2']);
    expect(stderr).toMatch(/run 0 brought its worker down 3 times \(.*7\)/);
    expect(status).toBe(1);
  });

  it('outlive an array that is larger than the heap', async () => {
    const at = studyProject({
      sweep: { 'forward.path': ['a.csv'] },
      repeats: 1,
      rule: { use: 'faulty', fatal: true },
    });
    const env = { FAULT: 'huge', NODE_OPTIONS: '--max-old-space-size=100' };
    const { status, stderr } = await start(['study', at('study.json'), '--workers', '2'], { env }).ended;
    expect(stderr).toMatch(/^Error: run 0 brought its worker down 3 times \(.*out of memory\)[^\n]*\n$/);
    expect(status).toBe(1);
  });

  it('end with a study that is killed, even in a run that never yields', async () => {
    const at = studyProject();
    const hung = start(['study', at('study.json'), '--workers', '2'], { env: { FAULT: 'hang' } });
    await until(() => existsSync(at('faulted')));
    // This waits until every process that shares the study's output has gone.
    expect((await hung.kill()).status).toBe(null);
  });

  it.skipIf(process.platform === 'win32')(
    'stop at Ctrl-C in a run that never yields, and resume',
    async () => {
      const at = studyProject();
      const flags = ['--checkpoint', at('kept.jsonl')];
      const hung = start(['study', at('study.json'), '--workers', '2', ...flags], { env: { FAULT: 'hang' } });
      await until(
        () => existsSync(at('faulted')) && readFileSync(at('kept.jsonl'), 'utf8').includes('"index"'),
      );
      // The hint is printed only once the executor has stopped.
      expect(await hung.kill('SIGINT')).toMatchObject({
        status: 130,
        stderr: expect.stringContaining('resume'),
      });
      expect((await studyHere(at, flags)).stdout).toBe((await studyHere(at)).stdout);
    },
  );

  it.each(['0', '1.5', 'many', '', '1000'])('refuse --workers "%s"', async (count) => {
    const { status, stderr } = await studyHere(studyProject(), ['--workers', count]);
    expect([status, stderr]).toEqual([2, expect.stringContaining('--workers: expected a whole number')]);
  });
});

describe('worker threads in code', () => {
  const definition = { ...STUDY, plugins: [], rule: 'gcv', sweep: { 'forward.path': ['a.csv'] } };
  const files = { bytes: async () => new TextEncoder().encode('3,1,0\n1,2,1\n0,1,0.7\n1,0,0.1\n') };
  const onThreads = (changes, { plugins = [], ...services } = {}) =>
    study(
      { ...definition, ...changes },
      { plugins, services: { executor: workerThreads(1), files, ...services } },
    ).run();

  it('read files through a rebound service', async () => {
    const held = memoryFiles({ 'a.csv': await files.bytes() });
    const alone = await study(definition, { services: { files: held } }).run();
    expect(alone.summary.failed).toBe(0);
    expect((await onThreads({}, { files: held })).runs).toEqual(alone.runs);
  });

  it('refuse a function, a plugin or a generator that exists only in code', async () => {
    const truth = await refusal(() => onThreads({ data: { use: 'synthetic', truth: () => 1 } }));
    expect(truth.message).toMatch(/^data.truth: .*Write it as a formula/);
    const plugins = await loadPlugins([studyProject()('faulty.mjs')]);
    const plugin = await refusal(() => onThreads({ rule: 'faulty' }, { plugins }));
    expect(plugin.message).toMatch(/rule\/faulty. Export it from a module/);
    const random = await refusal(() => onThreads({}, { random: (seed) => createRandom(seed + 1) }));
    expect(random.place).toBe('services.random');
  });
});
