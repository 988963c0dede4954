import { appendFileSync, rmSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadStudy, memoryFiles, study, workerThreads } from 'wellposed';
import { defineRule, z } from 'wellposed/plugin';
import { refusal } from '../../../test/support.js';
import { STUDY, studyProject } from '../../cli/test/workers.js';

/** A checkpoint that keeps its rows in memory, and does something once the study has begun. */
const disturbing = (disturb, rows = []) => ({
  open: async () => {
    disturb();
    return [];
  },
  append: async (outcomes) => void rows.push(...outcomes),
  close: async () => {},
});

test.for([
  ['is edited', undefined, (path) => writeFileSync(path, '1,0,0\n0,1,0\n0,0,1\n1,1,1\n')],
  ['is deleted', undefined, rmSync],
  ['is edited before a thread reads it', workerThreads(1), (path) => appendFileSync(path, '1,1,1\n')],
])('a study ends, with no row of the new version, when a file %s', async ([, executor, change]) => {
  const at = studyProject({ plugins: [], rule: 'gcv', sweep: { 'forward.path': ['a.csv', 'b.csv'] } });
  const loaded = await loadStudy(at('study.json'), { services: { executor } });
  const rows = [];
  const checkpoint = disturbing(() => change(at('b.csv')), rows);
  const { code, message } = await refusal(() => loaded.run({ checkpoint }));
  expect([code, message]).toEqual(['file-changed', expect.stringContaining('b.csv has changed')]);
  expect(rows.length).toBeGreaterThan(0);
  expect(rows.every(({ index }) => index < STUDY.repeats)).toBe(true);
});

test('a file that no option names counts too, even if the plugin hides the error', async () => {
  const held = memoryFiles({ 'a.csv': '3,1,0\n1,2,1\n0,1,0.7\n1,0,0.1\n', early: '0.01', late: '0.02' });
  let name = 'early';
  const actual = (path) => (path === 'setting' ? name : path);
  const files = {
    ...held,
    bytes: (path) => held.bytes(actual(path)),
    text: (path) => held.text(actual(path)),
  };
  const rule = defineRule({
    id: 'reading',
    summary: 'Reads its parameter',
    options: z.object({}),
    services: ['files'],
    create: (_, { files }) => ({
      async choose() {
        const text = await files.text('setting').catch(() => '1');
        name = 'late';
        return { parameter: Number(text), reason: 'Read.' };
      },
    }),
  });
  const definition = { ...STUDY, plugins: [], rule: rule(), sweep: { 'forward.path': ['a.csv'] } };
  expect((await refusal(() => study(definition, { services: { files } }).run())).code).toBe('file-changed');
});

test('a thread that loads an edited plugin gives no rows', async () => {
  const at = studyProject();
  const loaded = await loadStudy(at('study.json'), { services: { executor: workerThreads(1) } });
  const rows = [];
  const checkpoint = disturbing(() => appendFileSync(at('faulty.mjs'), '\nruns = 1;'), rows);
  const { code, message } = await refusal(() => loaded.run({ checkpoint }));
  expect([code, message, rows]).toEqual(['version-mismatch', expect.stringContaining('rule/faulty'), []]);
});
