import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, describe, expect, it } from 'vitest';
import {
  fileCheckpoint,
  formatStudy,
  loadPipeline,
  loadStudy,
  pipeline,
  reportHtml,
  resultSchema,
  study,
  studyResultSchema,
} from 'wellposed';
import { parseLines } from '../../packages/cli/test/streams.js';
import { root } from '../../scripts/workspace.mjs';
import { asJson, fieldsOf, roughly } from './support.js';

const fixture = (name) => join(root, 'test/release/version-1', name);
const stored = JSON.parse(readFileSync(fixture('result.json'), 'utf8'));
const [, ...kept] = parseLines(readFileSync(fixture('checkpoint.jsonl'), 'utf8'));

const scratch = mkdtempSync(join(tmpdir(), 'wellposed-version-1-'));
afterAll(() => rmSync(scratch, { recursive: true }));

function expectStoredResult(result) {
  // The wording of messages and the sampling of curves may change, and fields may be added.
  const { warnings, details, diagnostics, ...answer } = stored;
  expect(asJson(result)).toMatchObject(roughly(answer));
  expect(result.warnings.map(({ code }) => code)).toEqual(warnings.map(({ code }) => code));
  expect(fieldsOf(asJson(result))).toEqual(expect.arrayContaining(fieldsOf(stored)));
}

it('runs the pipeline to the stored result', async () => {
  expectStoredResult(await (await loadPipeline(fixture('pipeline.yaml'))).run());
});

it('solves the pipeline that names only a file and an equation', async () => {
  const { status, solution } = await (await loadPipeline(fixture('measured.yaml'))).run();
  expect(status).toBe('ok');
  // The default may improve, so only what the true source shows is held: a peak of 1 at x = 0.3.
  expect(solution.values[solution.axes.x.indexOf(0.3)]).toBeCloseTo(1, 0);
  expect(solution.upper).toHaveLength(41);
});

it("opens a study's result, tabulates it, and gives it again from its file and from its record", async () => {
  const result = JSON.parse(readFileSync(fixture('study-result.json'), 'utf8'));
  expect(studyResultSchema.parse(result)).toEqual(result);
  expect(await formatStudy(result, 'latex')).toContain('Truncation');
  for (const again of [await loadStudy(fixture('cases.yaml')), study(result.study)])
    expect(asJson((await again.run()).runs)).toMatchObject(roughly(result.runs));
});

describe('the stored result', () => {
  it('passes the schema with no field lost', () => {
    expect(resultSchema.parse(stored)).toEqual(stored);
  });

  it('draws its report, with every plot', async () => {
    const plotsIn = async (result) => (await reportHtml(result)).split('<svg').length - 1;
    expect(await reportHtml(stored)).not.toMatch(/\b(NaN|undefined)\b/);
    expect(await plotsIn(stored)).toBeGreaterThanOrEqual(4);
    expect(await plotsIn(stored)).toBe(await plotsIn(await pipeline(stored.pipeline).run()));
  });

  it('holds a pipeline that gives it again', async () => {
    expectStoredResult(await pipeline(stored.pipeline).run());
  });
});

describe('the checkpoint', () => {
  function copy(name) {
    copyFileSync(fixture('checkpoint.jsonl'), join(scratch, name));
    return join(scratch, name);
  }

  async function expectResumed(events) {
    const { runs } = events.at(-1).result;
    expect(events[0]).toMatchObject({ type: 'study-start', total: 12, resumed: 6 });
    const done = events.filter(({ type }) => type === 'run').map(({ run }) => run);
    expect([...kept, ...done].map(({ index }) => index).sort((a, b) => a - b)).toEqual([...Array(12).keys()]);
    for (const outcome of kept) expect(runs[outcome.index]).toMatchObject(outcome);
    const afresh = await (await loadStudy(fixture('study.yaml'))).run();
    expect(asJson(afresh.runs)).toMatchObject(roughly(asJson(runs)));
  }

  it('resumes with only the missing runs', async () => {
    const sweep = await loadStudy(fixture('study.yaml'));
    const events = [];
    for await (const event of sweep.events({ checkpoint: fileCheckpoint(copy('same.jsonl')) }))
      events.push(event);
    await expectResumed(events);
  });

  it('resumes under another version of the package', async () => {
    const other = {
      name: 'another-version',
      setup: ({ onLoad }) =>
        onLoad({ filter: /(core[\\/]src[\\/]version\.ts|package\.json)$/ }, () => ({
          contents: "export const VERSION = '9.9.9', version = VERSION;",
        })),
    };
    const outfile = join(scratch, 'bin.mjs');
    symlinkSync(join(root, 'node_modules'), join(scratch, 'node_modules'));
    const options = { bundle: true, format: 'esm', platform: 'node', packages: 'external' };
    // Split, so that the libraries which load on demand stay unloaded.
    const output = { splitting: true, outdir: scratch, outExtension: { '.js': '.mjs' } };
    await build({ ...options, ...output, entryPoints: [join(root, 'src/bin.ts')], plugins: [other] });
    const wellposed = (...args) =>
      execFileSync(process.execPath, [outfile, ...args], { encoding: 'utf8', stdio: 'pipe' });
    expect(wellposed('--version')).toBe('9.9.9\n');
    await expectResumed(
      parseLines(wellposed('study', fixture('study.yaml'), '--checkpoint', copy('other.jsonl'), '--events')),
    );
  });
});
