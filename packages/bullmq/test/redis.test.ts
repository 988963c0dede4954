// Studies on real workers, through a real redis-server.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { redisExecutor } from '@wellposed/bullmq';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { loadStudy } from 'wellposed';
import { refusal } from '../../../test/support.js';
import { parseLines } from '../../cli/test/streams.js';
import { folderWith, wellposed } from '../../cli/test/support.js';
import { installation, launch, start, studyHere, studyProject, until } from '../../cli/test/workers.js';
import { addressOf } from '../src/address.js';
import { getStudy, putStudy } from '../src/store.js';
import { freePort, hasRedis, PASSWORD, startRedis, urlOf } from './redis-server.js';

if (!hasRedis) console.warn('Skipping the tests of studies on Redis: install redis-server to run them.');

const BUILT_IN = { plugins: [], rule: 'gcv', sweep: { 'forward.path': ['a.csv', 'b.csv'] } };

async function ownRedis(port = undefined) {
  const redis = await startRedis(port);
  onTestFinished(redis.stop);
  return redis;
}

function startWorker({ url }, at, env = {}) {
  return start(['worker', '--redis', url, '--plugin', at('faulty.mjs')], { env });
}

describe('without a server', () => {
  it.each(['study', 'worker'])(
    '%s says that Redis cannot be reached, and keeps the password',
    async (command) => {
      const port = await freePort();
      const args = command === 'study' ? [command, studyProject()('study.json')] : [command];
      const { status, stderr } = await wellposed([...args, '--redis', urlOf(port)], { installation });
      expect(stderr).toMatch(`Error: Redis at 127.0.0.1:${port}: cannot connect (connect ECONNREFUSED`);
      expect(stderr).not.toContain(PASSWORD);
      expect(status).toBe(2);
    },
  );

  it.each(['', 'redis://', `:${PASSWORD}@`, `redis://:${PASSWORD}@`])(
    'has no default address for "%s"',
    async (url) => {
      const { code, message } = await refusal(() => redisExecutor(url));
      expect(code).toBe('invalid-redis-url');
      expect(message).not.toContain(PASSWORD);
    },
  );

  it('reads a URL, and names the host in TLS unless it is a number', () => {
    expect(addressOf('rediss://ann:p%40ss@queue.example:6380/2')).toEqual({
      host: 'queue.example',
      port: 6380,
      db: 2,
      username: 'ann',
      password: 'p@ss',
      tls: { servername: 'queue.example' },
    });
    expect(addressOf('rediss://[::1]:7000').tls).toEqual({});
    expect(addressOf('redis://queue.example:7000')).not.toHaveProperty('tls');
  });

  it('says what to install, and prefers the package of the project', async () => {
    const at = studyProject();
    const flags = ['--redis', urlOf(await freePort())];
    const missing = await studyHere(at, flags, { installation: pathToFileURL(at('elsewhere/')) });
    expect([missing.status, missing.stderr]).toEqual([
      2,
      expect.stringContaining('package @wellposed/bullmq'),
    ]);
    const project = folderWith({
      'node_modules/@wellposed/bullmq/package.json': '{ "exports": "./index.mjs" }',
      'node_modules/@wellposed/bullmq/index.mjs':
        'export const serveStudies = (_, host) => host.notify("mine");',
    });
    expect((await start(['worker', ...flags], { cwd: project('') }).ended).stderr).toBe('mine\n');
  });
});

describe.skipIf(!hasRedis)('studies on Redis', () => {
  it('lets other commands, such as the renewal of a lock, pass while a large study is read', async () => {
    const { client } = await ownRedis();
    const bytes = Buffer.alloc(8 << 20, 'study');
    await putStudy(client, 'large', { file: {}, plugins: [], files: { bytes } });
    let [study, passed] = [undefined, 0];
    const reading = getStudy(client, 'large').then((read) => (study = read));
    for (; !study; passed++) await client.ping();
    expect(passed).toBeGreaterThan(4);
    expect(bytes.equals((await reading).files.bytes)).toBe(true);
  });

  it('gives the bits of one thread on two workers, and when one is killed in a run', async () => {
    const [redis, at] = [await ownRedis(), studyProject()];
    const alone = await studyHere(at);
    const study = start(['study', at('study.json'), '--json', '--redis', redis.url]);
    await study.says('no workers yet');
    // The workers get the bytes that the study read.
    for (const name of ['a.csv', 'b.csv']) rmSync(at(name));
    const doomed = startWorker(redis, at, { FAULT: 'hang' });
    await until(() => existsSync(at('faulted')));
    const survivor = startWorker(redis, at);
    await survivor.says('Working on');
    await doomed.kill();
    const { status, stdout, stderr } = await study.ended;
    expect([status, stdout]).toEqual([0, alone.stdout]);
    expect(stderr).not.toContain(PASSWORD);
    await until(async () => (await redis.leftovers()).length === 0);
    expect((await survivor.kill('SIGINT')).status).toBe(0);
  });

  it('resumes a killed study with each run once, and clears up after it and after an interruption', async () => {
    const [redis, at] = [await ownRedis(), studyProject()];
    const flags = ['--redis', redis.url, '--checkpoint', at('kept.jsonl')];
    const worker = startWorker(redis, at, { FAULT: 'hang' });
    const killed = start(['study', at('study.json'), ...flags]);
    const kept = () => parseLines(readFileSync(at('kept.jsonl'), 'utf8')).filter((line) => 'index' in line);
    await until(() => existsSync(at('faulted')) && kept().length > 0);
    await killed.kill();

    // Its lease is cut short, in place of waiting for it. The worker must then leave the run that hangs.
    const [lease] = await redis.client.keys('wellposed:study:*');
    expect(await redis.client.pttl(lease)).toBeGreaterThan(0);
    await redis.client.pexpire(lease, 500);
    const resumed = await studyHere(at, flags);
    expect(resumed.stderr).toContain('Resuming');
    expect(resumed.stdout).toBe((await studyHere(at)).stdout);
    expect(
      kept()
        .map(({ index }) => index)
        .sort((a, b) => a - b),
    ).toEqual([...Array(120).keys()]);

    rmSync(at('faulted'));
    const interruption = new AbortController();
    const interrupted = studyHere(at, flags.slice(0, 2), { signal: interruption.signal });
    await until(() => existsSync(at('faulted')));
    interruption.abort();
    expect((await interrupted).status).toBe(130);
    await until(async () => (await redis.leftovers()).length === 0);
    expect((await worker.kill('SIGINT')).stderr).not.toContain('Trouble');
  });
});

describe.skipIf(!hasRedis)('a worker with no plugins', () => {
  let redis: Awaited<ReturnType<typeof startRedis>>;
  let worker: ReturnType<typeof launch>;
  beforeAll(async () => {
    redis = await startRedis();
    worker = launch(['worker', '--redis', redis.url]);
    await worker.says('Serving');
  });
  afterAll(() => Promise.all([worker?.kill(), redis?.stop()]));

  it('refuses a study that needs one, and never loads a module that a study names', async () => {
    const needy = await studyHere(studyProject(), ['--redis', redis.url]);
    expect([needy.status, needy.stderr]).toEqual([
      2,
      expect.stringMatching(/lacks rule\/faulty.*--plugin MODULE/),
    ]);

    const at = studyProject({ ...BUILT_IN, plugins: ['./faulty.mjs'] });
    const alone = await studyHere(at);
    // This process has the module already. A worker that loaded it would fail.
    writeFileSync(at('faulty.mjs'), 'throw new Error("loaded");');
    expect(await studyHere(at, ['--redis', redis.url])).toMatchObject({ status: 0, stdout: alone.stdout });
  });

  it('refuses a study of another version', async () => {
    const { execute } = redisExecutor(redis.url, { notify() {} });
    const executor = { execute: (job, ...rest) => execute({ ...job, version: '0.0.1' }, ...rest) };
    const study = await loadStudy(studyProject(BUILT_IN)('study.json'), { services: { executor } });
    expect((await refusal(() => study.run())).message).toMatch(/^worker \d+ on .*the study has 0\.0\.1/);
  });

  it('is not reached with a wrong password, which may come from the environment', async () => {
    const at = studyProject(BUILT_IN);
    const { status, stderr } = await studyHere(at, ['--redis', urlOf(redis.port, 'open-barley')]);
    expect([status, stderr]).toEqual([2, expect.stringContaining('Give the right password')]);
    expect(stderr).not.toContain('barley');
    vi.stubEnv('WELLPOSED_REDIS_PASSWORD', PASSWORD);
    onTestFinished(() => void vi.unstubAllEnvs());
    expect((await studyHere(at, ['--redis', urlOf(redis.port, '')])).status).toBe(0);
  });

  it('serves a study across an outage, after which the server is empty', async () => {
    const file = studyProject({ ...BUILT_IN, repeats: 100 })('study.json');
    const said = [];
    const executor = redisExecutor(redis.url, { notify: (line) => said.push(line) });
    const events = (await loadStudy(file, { services: { executor } })).events();
    let [outage, result] = [undefined, undefined];
    for await (const event of events) {
      if (event.type === 'result') result = event.result;
      if (event.type !== 'run') continue;
      outage ??= redis.stop().then(async () => {
        await until(() => said.some((line) => line.includes('does not answer')));
        redis = await startRedis(redis.port);
      });
    }
    await outage;
    expect(said.join('\n')).toMatch(/does not answer.*Sending it again/s);
    expect(result).toEqual(await (await loadStudy(file)).run());
  });

  it('serves a study that stood still for longer than an outage may last, and than its lease', async () => {
    const executor = redisExecutor(redis.url, { notify() {}, maxOutage: 1.5 });
    const study = await loadStudy(studyProject(BUILT_IN)('study.json'), { services: { executor } });
    let done = 0;
    for await (const event of study.events()) {
      if (event.type !== 'run' || ++done > 1) continue;
      const [lease] = await redis.client.keys('wellposed:study:*');
      await redis.client.pexpire(lease, 100);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2600);
    }
    expect(done).toBe(20);
  });

  it('waits quietly while the server is full, which a study names, and then goes on', async () => {
    const at = studyProject(BUILT_IN);
    await redis.client.config('SET', 'maxmemory', '1');
    const { status, stderr } = await studyHere(at, ['--redis', redis.url]);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/\(OOM .*raise its maxmemory/)]);
    await worker.says('OOM');
    await redis.client.config('SET', 'maxmemory', '0');
    expect((await studyHere(at, ['--redis', redis.url])).status).toBe(0);
  });
});

describe.skipIf(!hasRedis)('faults of Redis and of workers', () => {
  it('end a study once the server has been away for too long', async () => {
    const redis = await startRedis();
    let stopped: Promise<void> | undefined;
    const executor = redisExecutor(redis.url, {
      notify() {
        stopped ??= redis.stop();
      },
      maxOutage: 0.5,
    });
    const study = await loadStudy(studyProject(BUILT_IN)('study.json'), { services: { executor } });
    await expect(study.run()).rejects.toMatchObject({
      code: 'redis-lost',
      message: expect.stringContaining('no answer for 0.5 s'),
    });
    await stopped;
  });

  it('need no INFO, and a worker that is refused a command does not spin', async () => {
    const [{ client, port }, at] = [await ownRedis(), studyProject()];
    const allow = (...rules) => client.call('ACL', 'SETUSER', 'ann', ...rules);
    await allow('on', '>secret', '~wellposed:*', '+@all', '-@dangerous', '-@scripting');
    const url = `redis://ann:secret@127.0.0.1:${port}`;
    const worker = startWorker({ url }, at);
    await worker.says('NOPERM');
    await allow('+@scripting');
    expect((await studyHere(at, ['--redis', url])).stdout).toBe((await studyHere(at)).stdout);
    const [, refused] = /errorstat_NOPERM:count=(\d+)/.exec(await client.info('errorstats'));
    expect(Number(refused)).toBeLessThan(12);
    expect((await worker.kill('SIGINT')).status).toBe(0);
  });

  it('refuse the rows of a worker whose copy of a plugin differs', async () => {
    const [redis, ours, theirs] = [
      await ownRedis(),
      studyProject({ sweep: { 'forward.path': ['a.csv'] }, rule: 'faulty' }),
      studyProject(),
    ];
    writeFileSync(theirs('faulty.mjs'), readFileSync(ours('faulty.mjs'), 'utf8').replace('0.01', '0.02'));
    startWorker(redis, theirs);
    const { status, stderr } = await studyHere(ours, ['--redis', redis.url, '--checkpoint', ours('kept')]);
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/worker \d+ on .*code of the plugin rule\/faulty/),
    ]);
    expect(readFileSync(ours('kept'), 'utf8')).not.toContain('"index"');
  });
});
