import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { createEventLog } from '@wellposed/core';
import { expect, it, onTestFinished, vi } from 'vitest';
import { serveEvents } from '../src/stream/server.js';
import { ENDLESS, open, parseLines, serve, tinyProject } from './streams.js';
import { wellposed } from './support.js';

const eventsIn = (body) =>
  [...body.matchAll(/^id: \d+\ndata: (.*)\n\n/gm)].map(([, data]) => JSON.parse(data));

it('replays the events of --events to a late client, or those after Last-Event-ID', async () => {
  const { url, finished, stop } = await serve(tinyProject()('p.json'), '--events');
  await finished();
  const response = await open(url, '/events');
  expect(response.headers['content-type']).toMatch(/^text\/event-stream/);
  const replayed = eventsIn(await text(response));
  const resumed = eventsIn(await text(await open(url, '/events', { headers: { 'Last-Event-ID': '3' } })));
  const { status, stdout } = await stop();
  expect(replayed).toEqual(parseLines(stdout));
  expect(replayed.at(-1).result.solution.values).toEqual([1, 2]);
  expect(resumed).toEqual(replayed.slice(3));
  expect(status).toBe(0);
  await expect(open(url, '/')).rejects.toMatchObject({ code: 'ECONNREFUSED' });
});

it('answers on loopback, to its own names, with its own pages only', async () => {
  const at = tinyProject();
  const { url, finished } = await serve(at('p.json'));
  await finished();
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const statusOf = async (path, options = {}) => (await open(url, path, options)).resume().statusCode;
  for (const path of ['/', '/?again', '/report']) expect(await statusOf(path), path).toBe(200);
  for (const path of [
    '/p.json',
    at('p.json'),
    '/../package.json',
    '/%2e%2e/package.json',
    '/constructor',
    '//',
  ])
    expect(await statusOf(path), path).toBe(404);
  expect(await statusOf('/', { headers: { Host: 'localhost:9000' } })).toBe(200);
  for (const Host of ['example.test', 'localhost.example.test', '127.0.0.1.example.test:80'])
    for (const path of ['/', '/events']) expect(await statusOf(path, { headers: { Host } }), Host).toBe(403);
  expect(await statusOf('/', { method: 'POST' })).toBe(405);
});

it('tells a live client of an interruption, after another has vanished', async () => {
  const { url, stop } = await serve(tinyProject(ENDLESS)('p.json'));
  (await open(url, '/events')).destroy();
  const body = text(await open(url, '/events'));
  expect((await open(url, '/report')).resume().statusCode).toBe(404);
  expect((await stop()).status).toBe(130);
  expect(eventsIn(await body).at(-1)).toMatchObject({ type: 'error', kind: 'interrupted' });
});

it('serves a failure, and exits with its status', async () => {
  const { url, finished, stop } = await serve(
    tinyProject({ data: { use: 'file', path: 'absent.csv' } })('p.json'),
  );
  await finished();
  expect(eventsIn(await text(await open(url, '/events'))).at(-1)).toMatchObject({
    type: 'error',
    kind: 'input',
    code: 'unreadable-file',
  });
  expect((await stop()).status).toBe(2);
});

it('refuses a port that is taken or is no port', async () => {
  const path = tinyProject()('p.json');
  const { port } = new URL((await serve(path)).url);
  for (const [flag, message] of [
    [port, /cannot be used.*Choose another/],
    ['70000', /is not a port/],
    ['web', /is not a port/],
  ])
    expect(await wellposed(['run', path, '--serve', flag])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
});

it('does not queue events for a client that has stopped reading', async () => {
  const log = createEventLog();
  const server = await serveEvents(log, 0, {});
  onTestFinished(server.close);
  const stuck = await open(server.url, '/events');
  // 200 MB in all, far more than the sockets hold.
  const activity = 'x'.repeat(10_000);
  for (let count = 1; count <= 20_000; count++) {
    log.add({ type: 'progress', activity });
    if (count % 1000 === 0) log.add({ type: 'warning' });
    if (count % 10 === 0) await new Promise(setImmediate);
  }
  log.close();
  const types = eventsIn(await text(stuck)).map(({ type }) => type);
  expect(types.filter((type) => type === 'warning')).toHaveLength(20);
  expect(types.length).toBeLessThan(5000);
});

it('stops a client that has every event from reconnecting, and starts again one from another run', async () => {
  const log = createEventLog();
  const server = await serveEvents(log, 0, {});
  onTestFinished(server.close);
  const after = (id) => open(server.url, '/events', { headers: { 'Last-Event-ID': id } });
  log.add({ type: 'run-start' });
  const [current, stale] = [await after('1'), await after('57')];
  log.add({ type: 'result' });
  log.close();
  expect(eventsIn(await text(current))).toHaveLength(1);
  expect(eventsIn(await text(stale))).toHaveLength(2);
  expect((await after('2')).resume().statusCode).toBe(204);
});

it('keeps a silent stream alive with comments', async () => {
  const server = await serveEvents(createEventLog(), 0, {});
  onTestFinished(server.close);
  const timers = vi.spyOn(globalThis, 'setInterval');
  onTestFinished(() => timers.mockRestore());
  const response = await open(server.url, '/events');
  const [beat] = timers.mock.calls.find(([, interval]) => interval === 15_000);
  beat();
  expect(String(await once(response, 'data'))).toBe(':\n\n');
  response.destroy();
});

it('lets the pages of the allowed origins read it, and no others', async () => {
  const path = tinyProject()('p.json');
  const allowed = 'http://localhost:8888';
  const { url, finished } = await serve(path, '--allow-origin', `${allowed}/`);
  await finished();
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  const answerTo = async (Origin, method) => {
    const { statusCode, headers } = (await open(url, '/events', { method, headers: { Origin } })).resume();
    return [statusCode, headers['access-control-allow-origin']];
  };
  expect(await answerTo(allowed, 'GET')).toEqual([200, allowed]);
  expect(await answerTo(allowed, 'OPTIONS')).toEqual([204, allowed]);
  expect(await answerTo('http://localhost:8889', 'GET')).toEqual([200, undefined]);
  expect(await answerTo('http://localhost:8889', 'OPTIONS')).toEqual([405, undefined]);
  for (const wrong of ['*', 'null', 'localhost:8888', `${allowed}/lab`])
    expect((await wellposed(['run', path, '--serve', '--allow-origin', wrong])).stderr, wrong).toMatch(
      /not one origin/,
    );
  expect((await wellposed(['run', path, '--allow-origin', allowed])).stderr).toMatch(/without --serve/);
});
