import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import {
  fileCheckpoint,
  formatStudy,
  loadPipeline,
  loadStudy,
  reportHtml,
  resultSchema,
  studyResultSchema,
} from 'wellposed';
import { folderWith } from '../../packages/cli/test/support.js';
import { asJson, fieldsOf, roughly } from './support.js';

const fixture = (name) => fileURLToPath(new URL(`release-0.2.0/${name}`, import.meta.url));
const stored = (name) => JSON.parse(readFileSync(fixture(name), 'utf8'));
const solved = async (name) => asJson(await (await loadPipeline(fixture(name))).run());

it.each(['result.json', 'traces-result.json'])('opens %s with no field lost, and draws it', async (name) => {
  expect(asJson(resultSchema.parse(stored(name)))).toEqual(stored(name));
  const report = await reportHtml(stored(name));
  expect(report).toContain('<svg');
  expect(report).not.toMatch(/\b(NaN|undefined)\b/);
});

it("gives the default's figures again, within their stored intervals", async () => {
  // The default may improve, so its numbers and its own findings are not held.
  const { details, diagnostics, ...before } = stored('result.json');
  const result = await solved('pipeline.yaml');
  expect(fieldsOf(result)).toEqual(expect.arrayContaining(fieldsOf(before)));
  for (const kind of ['constants', 'quantities'])
    for (const [name, { lower, upper }] of Object.entries(before[kind])) {
      expect(result[kind][name].value, name).toBeGreaterThan(lower);
      expect(result[kind][name].value, name).toBeLessThan(upper);
    }
  expect(await reportHtml(stored('result.json'))).toMatch(/Two lines.*Strength/s);
});

it('runs the traces to the stored result', async () => {
  const { solution, traces } = stored('traces-result.json');
  const figures = traces.map(({ name, status, quantities }) => ({ name, status, quantities }));
  expect(await solved('traces.yaml')).toMatchObject(roughly({ solution, traces: figures }));
});

it('opens the study with its solutions, and resumes its checkpoint to the same runs', async () => {
  const before = stored('study-result.json');
  expect(studyResultSchema.parse(before)).toEqual(before);
  expect(await formatStudy(before, 'html')).toContain('Two orders');
  const at = folderWith({ 'checkpoint.jsonl': readFileSync(fixture('checkpoint.jsonl')) });
  const events = [];
  for await (const event of (await loadStudy(fixture('study.yaml'))).events({
    checkpoint: fileCheckpoint(at('checkpoint.jsonl')),
  }))
    events.push(event);
  expect(events[0]).toMatchObject({ total: 4, resumed: 2 });
  expect(asJson(events.at(-1).result.runs)).toMatchObject(roughly(before.runs));
});
