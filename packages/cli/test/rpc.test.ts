// `serve --stdio` in a real process. The client here is written from docs/serve.md, and shares no code with the server.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { createRandom } from '@wellposed/numerics';
import { afterAll, expect, it, onTestFinished, vi } from 'vitest';
import { pipeline, resultSchema } from 'wellposed';
import { maxDifference, TINY } from '../../../test/support.js';
import { folderWith } from './support.js';

const built = (name) => new URL(`../../../dist/${name}`, import.meta.url);
const until = (condition) => vi.waitUntil(condition, { timeout: 60_000, interval: 2 });

function encode(message) {
  const arrays = [];
  let offset = 0;
  const text = JSON.stringify({ jsonrpc: '2.0', ...message }, (_, value) => {
    if (!ArrayBuffer.isView(value)) return value;
    const type = value instanceof Int32Array ? 'int32' : 'float64';
    const $array = { type, shape: value.shape ?? [value.length], offset };
    arrays.push(Buffer.from(value.buffer), Buffer.alloc(value.byteLength % 8));
    offset += value.byteLength + (value.byteLength % 8);
    return { $array };
  });
  const json = Buffer.from(text);
  return Buffer.concat([json, Buffer.alloc(offset ? 8 - (json.length % 8) : 0), ...arrays]);
}

function decode(body) {
  const end = body.includes(0) ? body.indexOf(0) : body.length;
  const start = end + 8 - (end % 8);
  return JSON.parse(body.subarray(0, end), (_, value) => {
    if (!value?.$array) return value;
    const { offset, shape } = value.$array;
    return Float64Array.from({ length: shape[0] }, (_, at) => body.readDoubleLE(start + offset + 8 * at));
  });
}

function connect() {
  const child = spawn(process.execPath, [fileURLToPath(built('bin.js')), 'serve', '--stdio']);
  const client = { child, heard: [], functions: {}, stderr: '', id: 0 };
  client.write = (body) =>
    child.stdin.write(Buffer.concat([Buffer.from(`Content-Length: ${body.length}\r\n\r\n`), body]));
  client.send = (message) => client.write(encode(message));
  client.replyTo = (id) => until(() => client.heard.find((message) => message.id === id && !message.method));
  client.ask = (method, params) => {
    client.send({ id: ++client.id, method, params });
    return client.replyTo(client.id);
  };
  client.cancel = () => client.send({ method: '$/cancelRequest', params: { id: client.id } });
  let buffer = Buffer.alloc(0);
  child.stderr.on('data', (chunk) => {
    client.stderr += chunk;
  });
  child.stdout.on('data', (chunk) => {
    for (buffer = Buffer.concat([buffer, chunk]); ; ) {
      const [header, length] = /^Content-Length: (\d+)\r\n\r\n/.exec(buffer.subarray(0, 40)) ?? [];
      if (!header || buffer.length < header.length + Number(length)) return;
      const message = decode(buffer.subarray(header.length, header.length + Number(length)));
      buffer = buffer.subarray(header.length + Number(length));
      client.heard.push(message);
      const reply =
        message.method === 'call' && client.functions[message.params.name](...message.params.arguments);
      if (reply) client.send({ id: message.id, ...reply });
    }
  });
  return client;
}

const client = connect();
afterAll(() => void client.child.kill('SIGKILL'));
const EXACT = { regularizer: 'tikhonov', rule: { use: 'fixed', value: 1e-9 } };

/** A pipeline whose rule runs some code. */
const ownRule = (code) => ({
  pipeline: { ...TINY, plugins: ['./own.mjs'], regularizer: 'tikhonov', rule: 'own' },
  folder: folderWith({
    'own.mjs': `import { writeSync } from 'node:fs';
      import { defineRule, z } from '${built('plugin.js')}';
      export default defineRule({ id: 'own', summary: 'Of a test', options: z.object({}), create: () => ({
        async choose() { ${code}; return { parameter: 1, reason: 'None.' }; } }) });`,
  })('.'),
});
const STUCK = "writeSync(2, 'stuck'); for (;;);";

it('speaks plain JSON until it is asked for binary arrays', async () => {
  const { result } = await client.ask('run', { pipeline: { ...TINY, ...EXACT } });
  expect(resultSchema.parse(result).solution.values).toEqual([1, 2]);
  expect((await client.ask('initialize', { arrays: 'binary' })).result.protocol).toBe(1);
  const text = JSON.stringify({ ...TINY, ...EXACT });
  expect((await client.ask('run', { pipeline: text })).result.solution.values).toEqual(Float64Array.of(1, 2));
});

it('gives the bits of a run in code, with its events, and draws the result that it is sent back', async () => {
  const random = createRandom(3);
  const size = 80;
  const rows = Array.from({ length: size }, (_, i) =>
    Array.from({ length: size }, (_, j) => Math.exp(-((i - j) ** 2) / 9)),
  );
  const values = Float64Array.from(rows, (row) => row[30] + row[50] + 0.01 * random.normal());
  const stages = (matrix) => ({
    data: { use: 'samples', values },
    forward: { use: 'matrix', values: matrix },
    regularizer: 'tikhonov',
  });
  const flat = Object.assign(Float64Array.from(rows.flat()), { shape: [size, size] });
  const { id, result } = await client.ask('run', { pipeline: stages(flat), events: true });
  expect(result.solution.values).toEqual((await pipeline(stages(rows)).run()).solution.values);
  expect(result.pipeline.forward.values).toBe('(6400 values left out)');
  const events = client.heard.filter(({ method, params }) => method === 'event' && params.id === id);
  expect(events.map(({ params }) => params.event.type)).toEqual(
    expect.arrayContaining(['run-start', 'stage-end']),
  );
  expect((await client.ask('report', { result })).result).toMatch(
    /^<!doctype html>.*Long lists are left out/is,
  );
  expect((await client.ask('report', { result, plot: 'fit' })).result).toContain('<svg');
  expect((await client.ask('report', { result: {} })).error.data.kind).toBe('input');
});

it('solves a prepared sparse problem until it is released', async () => {
  const sparse = {
    shape: [2, 2],
    rows: Int32Array.of(0, 1, 1),
    columns: Int32Array.of(0, 1, 1),
    values: Float64Array.of(2, 1, 3),
  };
  const { result } = await client.ask('prepare', {
    pipeline: { forward: { use: 'matrix', sparse }, ...EXACT },
  });
  const solve = async (data) => (await client.ask('solve', { ...result, data })).result.solution.values;
  expect(maxDifference(await solve(Float64Array.of(2, 8)), [1, 2])).toBeLessThan(1e-12);
  expect(maxDifference(await solve({ values: [4, 4], sigma: 0.1 }), [2, 1])).toBeLessThan(1e-12);
  expect((await client.ask('solve', { ...result, data: [6, 4] })).result.pipeline).toMatchObject({
    data: { values: [6, 4] },
    forward: { sparse: { values: [2, 1, 3] } },
  });
  await client.ask('release', result);
  expect((await client.ask('solve', { ...result, data: [1, 1] })).error.message).toMatch(/released/);
});

it("calls the client's functions, and ends the run at their error or at a cancellation", async () => {
  const forward = { use: 'operator', apply: { $function: 'scale' }, adjoint: { $function: 'scale' } };
  const run = () => client.ask('run', { pipeline: { data: TINY.data, forward, ...EXACT } });
  client.functions.scale = () => ({ error: { code: 1, message: 'no licence' } });
  expect((await run()).error).toMatchObject({
    code: -32000,
    data: { code: 'call-failed', message: expect.stringMatching(/no licence/) },
  });
  client.functions.scale = () => void client.cancel();
  expect((await run()).error).toMatchObject({ code: -32800, data: { kind: 'interrupted' } });
  client.functions.scale = (x) => ({ result: x.map((value, at) => 2 * (at + 1) * value) });
  expect(maxDifference((await run()).result.solution.values, [1, 2])).toBeLessThan(1e-12);
});

it('sets values by their places, and takes an array for any list', async () => {
  const set = {
    'data.values': Float64Array.of(4, 4),
    rule: { use: 'fixed', value: Float64Array.of(1e-9) },
    refine: null,
  };
  const text = JSON.stringify({ ...TINY, regularizer: 'tikhonov', refine: [{ use: 'clamp', max: 0 }] });
  const { result } = await client.ask('run', { pipeline: text, set });
  expect(maxDifference(result.solution.values, [2, 1])).toBeLessThan(1e-12);
});

it('answers all the requests of a file, and refuses one that is cut short', () => {
  const forward = { use: 'operator', apply: { $function: 'f' } };
  const text = [
    { method: '$/cancelRequest', params: { id: 9 } },
    { id: 1, method: 'run', params: { pipeline: { ...TINY, forward } } },
    { id: 2, method: 'run', params: { pipeline: { ...TINY, ...EXACT } } },
  ]
    .map(encode)
    .map((body) => `Content-Length: ${body.length}\r\n\r\n${body}`)
    .join('');
  const at = folderWith({ whole: text, short: text.slice(0, -1) });
  const [whole, short] = ['whole', 'short'].map((name) => {
    const file = openSync(at(name));
    onTestFinished(() => closeSync(file));
    const words = [fileURLToPath(built('bin.js')), 'serve', '--stdio'];
    return spawnSync(process.execPath, words, { stdio: [file], encoding: 'utf8', timeout: 60_000 });
  });
  const [, first, second] = whole.stdout.split(/Content-Length: \d+\s+/);
  expect(JSON.parse(first).error.data.code).toBe('call-failed');
  expect(JSON.parse(second).result.solution.values).toEqual([1, 2]);
  expect([whole.status, short.status]).toEqual([0, 2]);
  expect(short.stderr).toMatch(/message 3 .* cut short/);
});

it('answers every wrong request, and goes on', async () => {
  const at = folderWith({
    'p.yaml': 'data: synthetic\nforward: { use: fractional-source, alpha: 0.5, T: 1 }\n',
  });
  const { error } = await client.ask('run', { path: at('p.yaml'), set: ['forward.T=-1'] });
  expect(error).toMatchObject({ code: -32602, data: { kind: 'input', place: 'forward.T' } });
  expect((await client.ask('run', {})).error.message).toMatch(/either/);
  expect((await client.ask('run', { pipline: {} })).error.message).toMatch(/pipline.*takes, by name/);
  expect((await client.ask('guess')).error.code).toBe(-32601);
  const beyond = { $array: { type: 'float64', shape: [9], offset: 0 } };
  expect((await client.ask('solve', { data: beyond })).error.message).toMatch(/ends at byte 72/);
  client.write(Buffer.from('{'));
  expect((await client.replyTo(null)).error.code).toBe(-32700);
});

it('outlives a plugin that prints, crashes or never pauses, and keeps what was prepared', async () => {
  const { result } = await client.ask('prepare', { pipeline: { forward: TINY.forward, ...EXACT } });
  expect((await client.ask('run', ownRule("console.log('chatter')"))).result.status).toBeDefined();
  await until(() => client.stderr.includes('chatter'));
  expect((await client.ask('run', ownRule('process.exit(3)'))).error.message).toMatch(/status 3/);
  const stuck = client.ask('run', ownRule(STUCK));
  await until(() => client.stderr.includes('stuck'));
  client.cancel();
  expect((await stuck).error.code).toBe(-32800);
  expect((await client.ask('solve', { ...result, data: [2, 8] })).result.solution.values).toEqual(
    Float64Array.of(1, 2),
  );
});

it('ends with its input, in the middle of a solve', async () => {
  client.stderr = '';
  client.send({ id: 'last', method: 'run', params: ownRule(STUCK) });
  await until(() => client.stderr.includes('stuck'));
  client.child.stdin.end();
  expect(await once(client.child, 'exit')).toEqual([0, null]);
});

it('says how messages are framed when one is not', async () => {
  const other = connect();
  onTestFinished(() => void other.child.kill('SIGKILL'));
  other.child.stdin.write('{"jsonrpc": "2.0"}\r\n\r\n');
  expect(await once(other.child, 'close')).toEqual([2, null]);
  expect(other.stderr).toMatch(/Content-Length: N/);
});
