import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { fileCheckpoint, formatStudy, pipeline, study, studyResultSchema } from 'wellposed';
import { refusal } from '../../../test/support.js';
import { folderWith } from '../../cli/test/support.js';
import { framesOf, textsOf } from './support.js';

const STAGES = {
  data: { use: 'synthetic', truth: 'sin(pi*t)' },
  noise: { use: 'gaussian', level: 0.01 },
  forward: { use: 'kernel', kernel: 'exp(-20*(s-t)^2)', grid: { from: 0, to: 1, points: 16 } },
  regularizer: 'tikhonov',
  rule: 'discrepancy',
};
const STUDY = {
  ...STAGES,
  sweep: { regularizer: ['tikhonov', 'truncation'], 'noise.level': [0.1, 0.01, 0.001] },
  repeats: 2,
};
const all = await study({ ...STUDY, solutions: true }).run();

test('a kept solution is that of the run alone, and keeping changes no figure', async () => {
  const { seed, solution } = all.runs[3];
  const alone = await pipeline({ ...STAGES, noise: { ...STAGES.noise, seed } }).run();
  expect(solution).toEqual(JSON.parse(JSON.stringify(alone)).solution);
  expect((await study(STUDY).run()).summary).toEqual(all.summary);
  expect(studyResultSchema.parse(all)).toEqual(all);
  const { data } = Papa.parse((await formatStudy(all, 'solutions-csv')).trim(), {
    header: true,
    dynamicTyping: true,
  });
  expect(data.slice(48, 64)).toEqual(
    solution.values.map((value, at) => ({
      regularizer: 'tikhonov',
      'noise.level': 0.01,
      repeat: 1,
      t: solution.axes.t[at],
      value,
    })),
  );
});

test('the methods share a panel with the truth, unless another key is to', async () => {
  const [methods, levels] = [
    await formatStudy(all, 'solutions-svg'),
    await formatStudy(all, 'solutions-svg', { overlay: 'noise.level' }),
  ];
  expect([methods, levels].map((svg) => framesOf(svg).length)).toEqual([3, 2]);
  expect(textsOf(methods).slice(0, 3)).toEqual(['tikhonov', 'truncation', 'truth']);
  expect(textsOf(levels)[0]).toBe('noise level = 0.1');
});

test('different truths get a panel each, and one truth on two grids shares one', async () => {
  const panels = async (sweep) =>
    framesOf(await formatStudy(await study({ ...STAGES, sweep, solutions: 'first' }).run(), 'solutions-svg'))
      .length;
  expect(await panels({ 'data.truth': ['t', '1 - t'] })).toBe(2);
  expect(await panels({ 'forward.grid.points': [16, 24] })).toBe(1);
});

test('maps stand side by side', async () => {
  const result = await study({
    ...STAGES,
    data: { use: 'synthetic', truth: 'sin(2*pi*x) + cos(2*pi*y)' },
    forward: {
      use: 'convolution',
      psf: [[1, 2, 1]],
      periodic: true,
      domain: [
        [0, 1],
        [0, 1],
      ],
      points: 8,
    },
    sweep: { 'noise.level': [0.1, 0.01] },
    solutions: 'first',
  }).run();
  expect(textsOf(await formatStudy(result, 'solutions-svg'))).toEqual(
    expect.arrayContaining(['Truth', 'noise level = 0.1', '(c)']),
  );
});

test('a checkpoint holds the solutions, and outlasts a change of the report', async () => {
  const path = folderWith({})('runs.jsonl');
  const first = await study({ ...STUDY, solutions: 'first' }).run({ checkpoint: fileCheckpoint(path) });
  expect(first.runs.filter(({ solution }) => solution)).toEqual(
    all.runs.filter(({ repeat }) => repeat === 0),
  );
  const events = [];
  const again = study({ ...STUDY, solutions: 'first', report: { labels: { y: 'Source' } } });
  for await (const event of again.events({ checkpoint: fileCheckpoint(path) })) events.push(event);
  expect(events.map(({ resumed, result }) => resumed ?? result.runs)).toEqual([12, first.runs]);
  expect(textsOf(await formatStudy(events[1].result, 'solutions-svg'))).toContain('Source');
  expect((await refusal(() => study(STUDY).run({ checkpoint: fileCheckpoint(path) }))).code).toBe(
    'different-study',
  );
});

test.each([
  [{ report: { limits: { y: [0, 1] } } }, 'report.plots.convergence'],
  [{ solutions: true, report: { overlay: 'noise.levl' } }, 'Did you mean "noise.level"'],
  [{ solutions: 'some' }, 'first'],
  [{ solutions: true, repeats: 160_000 }, 'past the limit'],
])('refuses %j', async (keys, words) => {
  expect((await refusal(() => study({ ...STUDY, ...keys }).run())).message).toContain(words);
});
