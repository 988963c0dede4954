import {
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { toPlain } from '@wellposed/core';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { deliver } from '../src/output/deliver.js';
import { openFolder } from '../src/output/folder.js';
import { jsonChunks } from '../src/output/json.js';
import { folderWith, wellposed } from './support.js';

const DATA = 'x,u\n0,2\n1,8\n';
const read = (path) => readFileSync(path, 'utf8');

describe.each([
  ['run', '', 'solution.csv', 'picard.svg'],
  ['study', 'sweep: { data.path: [data.csv, data.csv] }', 'runs.csv', 'convergence.svg'],
])('%s --out', (command, sweep, table, plot) => {
  const pipeline = `data: { use: file, path: data.csv, sigma: 0.1 }
forward: { use: matrix, values: [[2, 0], [0, 4]] }
regularizer: cgls
rule: { use: fixed, value: 2 }
report: { size: { dpi: 50 } }
${sweep.replace(', data.csv', ', ./data.csv')}`;
  const project = (files) => folderWith({ 'p.yaml': pipeline, 'data.csv': DATA, ...files });
  const solve = (at, ...flags) => wellposed([command, at('p.yaml'), '--out', at('out'), ...flags]);
  const refused = (why) => ({ status: 2, stderr: expect.stringMatching(why) });

  it.each([
    ['symbolic', symlinkSync],
    ['hard', linkSync],
  ])('does not replace an earlier output that it reads through a %s link', async (_, link) => {
    const at = project();
    await solve(at);
    const before = read(at(`out/${table}`));
    rmSync(at('data.csv'));
    link(at(`out/${table}`), at('data.csv'));
    expect(await solve(at)).toMatchObject(refused(/which this run reads/));
    expect(read(at(`out/${table}`))).toBe(before);
  });

  it('does not replace the pipeline file', async () => {
    const at = project({ 'out/result.json': pipeline });
    const done = await wellposed([command, at('out/result.json'), '--out', at('out')]);
    expect(done).toMatchObject(refused(/result\.json, which this run reads/));
  });

  it.each([[table], [`${table}/notes`]])("refuses the user's %s before it solves", async (name) => {
    const at = project({ [`out/${name}`]: 'mine' });
    const done = await solve(at, '--events');
    expect(done).toMatchObject(refused(table));
    expect([JSON.parse(done.stdout).code, read(at(`out/${name}`))]).toEqual(['output-taken', 'mine']);
  });

  it("leaves the user's plot, and its own table once that is edited", async () => {
    const at = project({ [`out/${plot}`]: 'mine' });
    for (const done of [await solve(at), await solve(at)])
      expect(done).toMatchObject({ status: 0, stderr: expect.stringMatching(`${plot} is not of this run`) });
    writeFileSync(at(`out/${table}`), 'edited');
    expect(await solve(at)).toMatchObject(refused(table));
    expect([plot, table].map((name) => read(at(`out/${name}`)))).toEqual(['mine', 'edited']);
  });

  it('writes again to a folder of release 0.1.0, and deletes nothing there', async () => {
    const at = project({ [`out/${plot}`]: 'old' });
    await solve(at);
    rmSync(at('out/.wellposed-files'));
    expect([(await solve(at)).status, (await solve(at)).status, read(at(`out/${plot}`))]).toEqual([
      0,
      0,
      'old',
    ]);
  });

  it('shows no folder outside the result, in messages either', async () => {
    const at = project();
    const absent = `sweep.data.path=${JSON.stringify([at('data.csv'), at('absent/data.csv')])}`;
    expect((await solve(at, ...(sweep ? ['--set', absent] : []))).status).toBe(0);
    const showing = readdirSync(at('out')).filter((name) => read(at(`out/${name}`)).includes(at('.')));
    expect(showing).toEqual(['result.json']);
    expect(read(at('out/report.html'))).toContain('data.csv');
  });
});

describe('a write that fails after the work', () => {
  const terminal = { stdout: { write: () => true }, signal: new AbortController().signal };
  const full = { names: ['a'], make: () => Promise.reject(new Error('no room')) };
  const failure = (folder) =>
    deliver({ answer: 42 }, () => '', { folder, flags: {}, terminal }).catch((e) => e);

  it('leaves the result, and no file of the run before', async () => {
    const at = folderWith({});
    const first = await openFolder(
      at('.'),
      [{ names: ['a'], make: () => ({ a: 'old' }) }],
      new Set(),
      terminal,
    );
    await first.save({ answer: 1 }, () => {});
    const error = await failure(await openFolder(at('.'), [full], new Set(), terminal));
    expect(error).toMatchObject({
      code: 'output-failed',
      message: expect.stringContaining(at('result.json')),
    });
    expect([read(at('result.json')), existsSync(at('a'))]).toEqual(['{"answer":42}\n', false]);
  });

  it('keeps the result elsewhere if its name was taken meanwhile', async () => {
    const at = folderWith({});
    const folder = await openFolder(at('.'), [], new Set(), terminal);
    mkdirSync(at('result.json'));
    const [, kept] = /The result is in (.+)\.$/.exec((await failure(folder)).message);
    onTestFinished(() => rmSync(dirname(kept), { recursive: true }));
    expect(read(kept)).toBe('{"answer":42}\n');
  });
});

it('streams the text that JSON.stringify gives, in short chunks', () => {
  const long = Float64Array.from({ length: 50_000 }, (_, index) => Math.sin(index));
  const value = fc.anything({ withTypedArray: true, withDate: true });
  const agrees = (one) => [...jsonChunks({ one })].join('') === `${JSON.stringify(toPlain({ one }))}\n`;
  fc.assert(fc.property(value, agrees), { seed: 1, examples: [[[{ long }, undefined]]] });
  expect(Math.max(...[...jsonChunks({ rows: [{ long }] })].map(({ length }) => length))).toBeLessThan(
    200_000,
  );
});
