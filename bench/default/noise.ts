// What `likelihood: auto` costs on clean Gaussian data, and what it gains on other noise.
import { deriveSeed, quantile } from '@wellposed/numerics';
import {
  gaussian,
  multiplicative,
  outliers,
  type PipelineDefinition,
  pipeline,
  poisson,
  type Result,
  synthetic,
} from 'wellposed';
import { markdownTable } from '../../scripts/markdown.js';
import { LEVELS, surveyedModels } from './survey.js';
import { midpoints, SURVEYS, type Survey } from './survey-cases.js';

type Noise = (level: number, seed: number) => PipelineDefinition['noise'];

const reveal = 'nothing';
const NOISES: Record<string, Noise> = {
  Gaussian: (level, seed) => gaussian({ level, seed, reveal }),
  '2 % off by 30σ': (level, seed) => outliers({ level, seed, reveal }),
  Relative: (level, seed) => multiplicative({ level, seed, reveal, distribution: 'gaussian' }),
  'Scaled counts': (level, seed) => poisson({ level, seed, reveal }),
};

const errorOf = (result: Result) => result.accuracy?.relativeError ?? Number.NaN;
const warns = ({ warnings }: Result) => warnings.some(({ code }) => code === 'outliers');

/** Each case of a survey under the default, under the default held to least squares, and under Tikhonov's method. */
async function* trials(survey: Survey, noiseOf: Noise, draws: number) {
  let count = 0;
  for (const [operator, forward] of surveyedModels(survey))
    for (const [shape, truthAt] of Object.entries(survey.truths))
      for (const level of LEVELS.flatMap((each) => new Array<number>(draws).fill(each))) {
        const [truth, noise] = [midpoints.map(truthAt), noiseOf(level, deriveSeed(16, count++))];
        const solve = (likelihood: 'auto' | 'gaussian', regularizer = 'auto') =>
          pipeline<PipelineDefinition>({
            data: synthetic({ truth, likelihood }),
            noise,
            forward,
            regularizer,
          }).run();
        // Data that change sign cannot be counts.
        const auto = await solve('auto').catch((error) =>
          error.place === 'noise' ? undefined : Promise.reject(error),
        );
        if (auto)
          yield {
            name: `${operator}, ${shape}, ${level}`,
            auto,
            plain: auto.noise.likelihood === 'gaussian' ? auto : await solve('gaussian'),
            classical: await solve('auto', 'tikhonov'),
          };
      }
}

/** A table with a row for each survey and kind of noise. */
export async function noiseSurvey(draws: number): Promise<string> {
  const rows: string[][] = [];
  for (const [noise, noiseOf] of Object.entries(NOISES)) {
    const all = [];
    for (const survey of Object.values(SURVEYS))
      for await (const trial of trials(survey, noiseOf, draws)) all.push(trial);
    const share = (some: unknown[]) => `${((100 * some.length) / all.length).toFixed(1)} %`;
    const ratios = all.map(({ auto, plain }) => errorOf(auto) / errorOf(plain));
    rows.push([
      noise,
      String(all.length),
      ...[0.1, 0.5, 0.9, 1].map((fraction) => quantile(ratios, fraction).toFixed(2)),
      share(all.filter(({ auto }) => ['relative', 'poisson'].includes(auto.noise.likelihood ?? ''))),
      share(all.filter(({ auto }) => warns(auto))),
      share(all.filter(({ classical }) => warns(classical))),
    ]);
  }
  return markdownTable(
    [
      'Noise',
      'Cases',
      '10th percentile',
      'Median',
      '90th',
      'Worst',
      'Taken to grow',
      '`outliers`',
      'With Tikhonov',
    ],
    rows,
  );
}
