// The figures of docs/default.md, constants.md and noise.md. Arguments pick among `PARTS`; `--write` updates the pages.

import { quantile } from '@wellposed/numerics';
import { markdownTable, writeBlock } from '../../scripts/markdown.js';
import { COST_CASES, costOf } from './cost.js';
import { orderCoverage, quantityCoverage } from './intervals.js';
import { noiseSurvey } from './noise.js';
import { againstPaper, LINEAR_EXAMPLES } from './papers.js';
import { CHOICES, type Outcome, runSurvey, summarize } from './survey.js';
import { SURVEYS, type Survey } from './survey-cases.js';

const figure = (value: number) =>
  value >= 1e4 || value < 1e-3 ? value.toExponential(1) : String(Number(value.toPrecision(3)));
const percent = (share: number) => `${Number((100 * share).toPrecision(3))} %`;

async function survey(cases: Survey, seeds: readonly number[], draws: number): Promise<string> {
  const outcomes: Outcome[] = [];
  for (const seed of seeds) for await (const outcome of runSurvey(cases, seed, draws)) outcomes.push(outcome);
  const rows = Object.keys(CHOICES).map((name) => {
    const { overTen, ...quantiles } = summarize(outcomes.map(({ ratios }) => ratios[name]));
    return [name, ...Object.values(quantiles).map(figure), percent(overTen)];
  });
  const coverages = Float64Array.from(outcomes, ({ coverage }) => coverage);
  const warned = outcomes.filter(({ warnings }) => warnings.length > 0).length;
  return (
    `${markdownTable(['Choice', 'Median', '90th percentile', '99th', 'Worst', 'Over 10'], rows)}\n\n` +
    `In these ${outcomes.length} cases the default's band held the truth at ${percent(coverages.reduce((a, b) => a + b) / outcomes.length)} ` +
    `of the points on average,\nand at under ${percent(quantile(coverages, 0.05))} in the worst twentieth. It gave a warning in ${percent(warned / outcomes.length)} of them.`
  );
}

async function papers(): Promise<string> {
  const rows = [];
  for (const name of LINEAR_EXAMPLES) rows.push({ name, ...(await againstPaper(name, 9)) });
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

const INTERVALS = { quantities: quantityCoverage, orders: orderCoverage };

const PARTS: Record<string, () => Promise<string>> = {
  survey: () => survey(SURVEYS.main, [1, 2, 3, 4, 5], 25),
  other: () => survey(SURVEYS.other, [1], 25),
  noise: () => noiseSurvey(1),
  papers,
  cost,
  ...INTERVALS,
};

const picked = process.argv.slice(2).filter((argument) => argument in PARTS);
for (const part of picked.length > 0 ? picked : Object.keys(PARTS)) {
  const text = await PARTS[part]();
  console.log(`## ${part}\n\n${text}\n`);
  if (process.argv.includes('--write'))
    writeBlock(
      `docs/${part in INTERVALS ? 'constants' : part === 'noise' ? part : 'default'}.md`,
      part,
      text,
    );
}
