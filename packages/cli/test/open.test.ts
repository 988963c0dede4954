import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { expect, it, onTestFinished, vi } from 'vitest';
import { EXAMPLES } from '../../workbench/src/page/examples.js';
import { open } from './streams.js';
import { folderWith } from './support.js';
import { openWorkbench, workbench } from './workbench.js';

const jsonIn = (page, id) =>
  JSON.parse(new RegExp(`<script id="${id}" type="application/json">(.*?)</script>`).exec(page)[1]);
const openingIn = (page) => jsonIn(page, 'opening');
const filesIn = (page) =>
  Object.fromEntries(openingIn(page).files.map(([name, base64]) => [name, atob(base64)]));

it('serves the page alone, to this machine alone, with the files that a pipeline names', async () => {
  const at = folderWith({
    'p.yaml': `data: [{ use: file, path: in/d.csv, value: secret }]
forward: { use: stack, models: [{ use: matrix, path: a.csv }, { use: matrix, path: absent.csv }] }`,
    'in/d.csv': '1\n2',
    'a.csv': '1,0\n0,1',
    secret: 'named, but not as a path',
  });
  const { url, stop } = await openWorkbench(at('p.yaml'), '--no-browser');
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(filesIn(await text(await open(url, '/')))).toEqual({ 'in/d.csv': '1\n2', 'a.csv': '1,0\n0,1' });
  const statusOf = async (path, options) => (await open(url, path, options)).resume().statusCode;
  for (const path of ['/secret', '/a.csv', '/../p.yaml', '/events'])
    expect(await statusOf(path), path).toBe(404);
  expect(await statusOf('/', { headers: { Host: 'elsewhere.example' } })).toBe(403);
  expect(await statusOf('/', { method: 'POST' })).toBe(405);

  const taken = await workbench(['--port', new URL(url).port, '--no-browser']);
  expect(taken).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--port: port \d+ cannot be used/),
  });
  expect((await stop()).status).toBe(0);
});

it.skipIf(process.platform === 'win32')('hands the address to the browser that BROWSER names', async () => {
  const at = folderWith({ browser: '#!/bin/sh\necho "$1" > "$0.part" && mv "$0.part" "$0.log"\n' });
  chmodSync(at('browser'), 0o755);
  vi.stubEnv('BROWSER', at('browser'));
  onTestFinished(() => void vi.unstubAllEnvs());
  const { url } = await openWorkbench();
  await expect.poll(() => existsSync(at('browser.log')), { timeout: 30_000 }).toBe(true);
  expect(readFileSync(at('browser.log'), 'utf8').trim()).toBe(url);
});

it('writes the page with a file of data in it, over its own page and no other', async () => {
  const name = "<!--<script>$'.json";
  const at = folderWith({ [name]: '{"forward": [1, 2]}', 'site/index.html': 'mine' });
  expect((await workbench(['--out', at('out')])).status).toBe(0);
  expect((await workbench([at(name), '--out', at('out')])).stdout).toContain(`It holds a copy of ${name}.`);
  const page = readFileSync(at('out/index.html'), 'utf8');
  expect(page.includes(name)).toBe(false);
  expect(openingIn(page).draft).toEqual({ data: { use: 'file', path: name } });

  expect((await workbench(['--out', at('site')])).stderr).toContain('which is not a workbench');
  expect(readFileSync(at('site/index.html'), 'utf8')).toBe('mine');
});

it('carries every example that it offers, with its files, and the licences of what it bundles', async () => {
  const at = folderWith({});
  await workbench(['--out', at('.')]);
  const page = readFileSync(at('index.html'), 'utf8');
  const carried = jsonIn(page, 'examples');
  expect(EXAMPLES.filter(({ name }) => !carried[name])).toEqual([]);
  expect(carried.lifetimes.files.map(([name]) => name)).toEqual(['photons.csv', 'response.csv']);
  expect(/^preact \d/m.test(page)).toBe(true);
});

it.each([
  ['absent.csv', 'there is no such file'],
  ['broken.yaml', 'line 1: this is not valid YAML'],
  ['study.yaml', 'this is a study'],
])('refuses %s before it serves', async (name, reason) => {
  const at = folderWith({ 'broken.yaml': 'data: { use: file', 'study.yaml': 'data: synthetic\nrepeats: 2' });
  expect(await workbench([at(name), '--no-browser'])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(reason),
  });
});
