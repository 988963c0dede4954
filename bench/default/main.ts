// The figures of docs/default.md and of `PAGES`. Arguments pick among `PARTS`; `--write` updates the pages.

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { quantile } from '@wellposed/numerics';
import { markdownTable, writeBlock } from '../../scripts/markdown.js';
import { COST_CASES, costOf } from './cost.js';
import { FEATURE_SURVEYS } from './feature-cases.js';
import { orderCoverage, quantityCoverage } from './intervals.js';
import { noiseSurvey } from './noise.js';
import { againstPaper, LINEAR_EXAMPLES } from './papers.js';
import { CHOICES, type Outcome, runSurvey, summarize } from './survey.js';
import { SURVEYS, type Survey } from './survey-cases.js';

const figure = (value: number) =>
  value >= 1e4 || value < 1e-3 ? value.toExponential(1) : String(Number(value.toPrecision(3)));
const percent = (share: number) => `${Number((100 * share).toPrecision(3))} %`;

const { 'The default': DEFAULT, ...RULES } = CHOICES;

async function outcomesOf(
  cases: Survey,
  seeds: readonly number[],
  draws: number,
  choices: Parameters<typeof runSurvey>[3],
) {
  const outcomes: Outcome[] = [];
  for (const seed of seeds)
    for await (const outcome of runSurvey(cases, seed, draws, choices)) outcomes.push(outcome);
  return outcomes;
}

async function rules(cases: Survey, seeds: readonly number[], draws: number): Promise<string> {
  const outcomes = await outcomesOf(cases, seeds, draws, RULES);
  const rows = Object.keys(RULES).map((name) => {
    const { overTen, ...quantiles } = summarize(outcomes.map(({ ratios }) => ratios[name]));
    return [name, ...Object.values(quantiles).map(figure), percent(overTen)];
  });
  return markdownTable(['Choice', 'Median', '90th percentile', '99th', 'Worst', 'Over 10'], rows);
}

/** The default on one draw of each case of a set. */
async function survey(cases: Survey): Promise<string> {
  const outcomes = await outcomesOf(cases, [2], 1, { DEFAULT });
  const rowOf = (name: string, own: readonly Outcome[]) => {
    const { median, p90, worst } = summarize(own.map(({ ratios }) => ratios.DEFAULT));
    const coverages = Float64Array.from(own, ({ coverage }) => coverage);
    const width = quantile(
      Float64Array.from(own, (each) => each.width),
      0.5,
    );
    const holds = [coverages.reduce((a, b) => a + b) / own.length, quantile(coverages, 0.1)].map(percent);
    return [name, String(own.length), ...[median, p90, worst].map(figure), ...holds, figure(width)];
  };
  const kinds = cases.refinement ? ['smooth', 'jumps', 'kinks', 'spikes'] : [];
  return markdownTable(
    ['Truths', 'Cases', 'Median', '90th percentile', 'Worst', 'Band holds', 'In 9 of 10', 'Width'],
    [
      ...kinds.map((kind) =>
        rowOf(
          kind,
          outcomes.filter(({ name }) => name.includes(`, ${kind},`)),
        ),
      ),
      rowOf('all', outcomes),
    ],
  );
}

/** The shared cases that the default answers for, where they are at hand. */
async function cases(): Promise<string> {
  const folder = process.env.WELLPOSED_CASES ?? '../shared/cases';
  if (!existsSync(`${folder}/score.py`))
    return 'Skipped: the variable WELLPOSED_CASES names no folder of cases.';
  const folders = ['priors', 'operators', 'pictures/blocks', 'pictures/spikes-signed'].map(
    (name) => `${folder}/${name}`,
  );
  return spawnSync('python3', [`${folder}/score.py`, ...folders], { encoding: 'utf8' }).stdout;
}

async function papers(): Promise<string> {
  const rows = [];
  for (const name of LINEAR_EXAMPLES) rows.push({ name, ...(await againstPaper(name, 1)) });
  const median = quantile(
    Float64Array.from(rows, ({ ratio }) => ratio),
    0.5,
  );
  const cells = rows
    .sort((a, b) => a.ratio - b.ratio)
    .map(({ name, paper, auto, ratio }) => [name, ...[paper, auto, ratio].map(figure)]);
  return markdownTable(
    ['Example', "The paper's error", "The default's", 'Ratio'],
    [...cells, ['**Median**', '', '', `**${figure(median)}**`]],
  );
}

async function cost(): Promise<string> {
  const rows = [];
  for (const [name, each] of Object.entries(COST_CASES)) {
    const [auto, tikhonov] = await costOf(each);
    rows.push([name, ...[auto, tikhonov, auto / tikhonov].map(figure)]);
  }
  return markdownTable(['Problem', 'The default, ms', 'Tikhonov with GCV, ms', 'Ratio'], rows);
}

/** The parts whose tables stand on another page than the default's. */
const PAGES: Record<string, string> = {
  rules: 'rules',
  'rules-other': 'rules',
  noise: 'noise',
  cost: 'speed',
  quantities: 'constants',
  orders: 'constants',
};

const PARTS: Record<string, () => Promise<string>> = {
  survey: () => survey(SURVEYS.main),
  other: () => survey(SURVEYS.other),
  features: () => survey(FEATURE_SURVEYS.judged),
  rules: () => rules(SURVEYS.main, [1, 2, 3, 4, 5], 25),
  'rules-other': () => rules(SURVEYS.other, [1], 25),
  cases,
  noise: () => noiseSurvey(1),
  papers,
  cost,
  quantities: quantityCoverage,
  orders: orderCoverage,
};

const picked = process.argv.slice(2).filter((argument) => argument in PARTS);
for (const part of picked.length > 0 ? picked : Object.keys(PARTS)) {
  const text = await PARTS[part]();
  console.log(`## ${part}\n\n${text}\n`);
  if (process.argv.includes('--write') && part !== 'cases')
    writeBlock(`docs/${PAGES[part] ?? 'default'}.md`, part, text);
}
