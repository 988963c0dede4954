import { deriveSeed, multiplyVector, norm, quantile, subtract } from '@wellposed/numerics';
import { gaussian, type PipelineDefinition, pipeline, type Result, samples } from 'wellposed';
import { defineForward, matrixMap, productGrid, spaceOn, z } from 'wellposed/plugin';
import { midpoints, type Survey } from './survey-cases.js';

export const LEVELS = [1e-1, 1e-2, 1e-3, 1e-4];

type Choice = Pick<PipelineDefinition, 'regularizer' | 'rule'> & {
  readonly against: string;
  readonly toldNoise?: boolean;
};

/** Each is measured against the best parameter of the method named. Only the discrepancy rule is told the noise. */
export const CHOICES = {
  'The default': { against: 'tikhonov' },
  'Tikhonov, rule auto': { regularizer: 'tikhonov', against: 'tikhonov' },
  'Landweber, rule auto': { regularizer: 'landweber', against: 'landweber' },
  'Tikhonov, GCV': { regularizer: 'tikhonov', rule: 'gcv', against: 'tikhonov' },
  'Tikhonov, L-curve': { regularizer: 'tikhonov', rule: 'l-curve', against: 'tikhonov' },
  'Tikhonov, discrepancy, τ = 1.01': {
    regularizer: 'tikhonov',
    rule: { use: 'discrepancy', tau: 1.01 },
    against: 'tikhonov',
    toldNoise: true,
  },
} satisfies Record<string, Choice>;

export interface Outcome {
  readonly name: string;
  /** For each choice, its error over the best. */
  readonly ratios: Readonly<Record<string, number>>;
  /** The share of the points at which the default's band holds the truth. */
  readonly coverage: number;
  /** The root mean square of the band's half-width, over that of the error. */
  readonly width: number;
  readonly warnings: readonly string[];
}

const errorOf = (result: Result) => result.accuracy?.relativeError ?? Number.NaN;

/** Each operator of a survey, as a forward step. */
export function* surveyedModels({ operators }: Survey) {
  const space = spaceOn(productGrid([{ name: 't', values: midpoints }]));
  for (const [operator, matrix] of Object.entries(operators)) {
    // One model for all the runs, so that it is factored once.
    const model = { domain: space, range: space, ...matrixMap(matrix()) };
    const forward = defineForward({
      id: 'surveyed',
      summary: operator,
      options: z.object({}),
      create: () => model,
    })();
    yield [operator, forward] as const;
  }
}

/** Runs the choices on every operator, truth and noise level, `draws` times each. */
export async function* runSurvey(
  survey: Survey,
  seed: number,
  draws: number,
  choices: Record<string, Choice> = CHOICES,
): AsyncGenerator<Outcome> {
  let count = 0;
  for (const [operator, forward] of surveyedModels(survey)) {
    const { truths, refinement = 1, levels = LEVELS } = survey;
    const fine = survey.operators[operator](refinement * midpoints.length);
    for (const [shape, truthAt] of Object.entries(truths)) {
      const parts = new Float64Array(fine.columns).map((_, cell) => truthAt((cell + 0.5) / fine.columns));
      const truth = midpoints.map(
        (_, cell) =>
          parts.subarray(cell * refinement, (cell + 1) * refinement).reduce((a, b) => a + b) / refinement,
      );
      const values = multiplyVector(fine, parts);
      for (const level of levels.flatMap((each) => new Array<number>(draws).fill(each))) {
        const noiseSeed = deriveSeed(seed, count++);
        const solve = ({ regularizer, rule, toldNoise }: Omit<Choice, 'against'>): Promise<Result> => {
          const noise = gaussian({ level, seed: noiseSeed, reveal: toldNoise ? 'nominal' : 'nothing' });
          return pipeline<PipelineDefinition>({
            data: samples({ axes: { t: midpoints }, values, truth }),
            noise,
            forward,
            regularizer,
            rule,
          }).run();
        };
        const least: Record<string, number> = {};
        const ratios: Record<string, number> = {};
        let banded: Result | undefined;
        for (const [name, choice] of Object.entries(choices)) {
          least[choice.against] ??= errorOf(await solve({ regularizer: choice.against, rule: 'best' }));
          const result = await solve(choice);
          ratios[name] = errorOf(result) / least[choice.against];
          if (result.solution.lower) banded = result;
        }
        const { lower = truth, upper = truth, values: answer = truth } = banded?.solution ?? {};
        const coverage =
          truth.filter((value, node) => value >= lower[node] && value <= upper[node]).length / truth.length;
        yield {
          name: `${operator}, ${shape}, ${level}`,
          ratios,
          coverage,
          width: norm(subtract(upper, lower)) / 2 / norm(subtract(answer, truth)),
          warnings: banded?.warnings.map(({ code }) => code) ?? [],
        };
      }
    }
  }
}

/** The median, the 90th and 99th percentiles, the worst, and the share over 10. */
export function summarize(ratios: readonly number[]) {
  const [median, p90, p99, worst] = [0.5, 0.9, 0.99, 1].map((fraction) =>
    quantile(Float64Array.from(ratios), fraction),
  );
  return { median, p90, p99, worst, overTen: ratios.filter((ratio) => ratio > 10).length / ratios.length };
}
