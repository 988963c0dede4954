// The mathematics of a run, from the forward stage on. Core calls each step within its stage.

import {
  type Answered,
  answerSpace,
  type Dataset,
  type Engine,
  type Estimate,
  type Model,
  type Path,
  type RefinerFindings,
  type Run,
  type Trouble,
} from '@wellposed/core';
import { allFinite } from '@wellposed/numerics';
import { bandedSamplesOf, computationError } from '@wellposed/operators';
import { adapt, fitDataset } from '../released/fit-data.js';
import type { PosedProblem } from '../released/problem.js';
import { attributed } from '../released/watch.js';
import { answerOf, relativeError, withErrors } from './accuracy.js';
import { warnOfAmplifiedNoise } from './amplification.js';
import { type Chosen, chooseOnPath } from './choose.js';
import { planForward } from './constants/plan.js';
import { trueModel } from './constants/setting.js';
import { prepareDiagnostics } from './diagnostics.js';
import { poseEach } from './each.js';
import type { Found } from './figures/figures.js';
import { fitLikelihood, type Weighed } from './likelihood.js';
import { withModelError } from './model-error.js';
import { estimatedNoiseNorm, noiseLevel } from './noise-level.js';
import { pathOnFewestModes } from './partial-factorization.js';
import { modelOnGrid } from './regrid.js';
import { weightedProblem } from './uneven.js';
import { type PlainPose, withFigures } from './with-figures.js';

/** The leading modes of a large matrix cost about this much less than all of them, but serve one run alone. */
const MANY = 10;

/** The model for a dataset, and the dataset in that model's own spaces. */
async function modelFor(run: Run, given: Dataset, made: Model | undefined) {
  const { plan } = run;
  const { model, reshape } = made
    ? { model: made, reshape: (dataset: Dataset) => dataset }
    : await run.reuse('model', ['forward', 'data'], () =>
        modelOnGrid(given, (data) => run.model({ data }), run.monitor.task),
      );
  const [adapted, dataset] = adapt(
    model,
    fitDataset(reshape(given), model, plan.forward.plugin.id),
    !!run.methods.method.infersNoise,
  );
  run.check(adapted, { truth: !!dataset.truth, noise: !!dataset.sigma });
  return { model: adapted, dataset };
}

const resourcesOf = ({ monitor, registry, sharers }: Run) => ({
  task: monitor.task,
  cache: registry.service('cache'),
  sharers,
});

async function pose(
  run: Run,
  given: Dataset,
  made: Model | undefined,
  weighed?: Weighed,
): ReturnType<PlainPose> {
  const { model, dataset } = await modelFor(run, given, made);
  return poseWeighed(
    run,
    model,
    weighed ?? (await fitLikelihood(model, dataset, resourcesOf(run), !!run.methods.method.infersNoise)),
  );
}

async function poseWeighed(run: Run, model: Model, weighed: Weighed): ReturnType<PlainPose> {
  const { methods, monitor, tentative } = run;
  const { problem: plain, dataset } = await weightedProblem(
    model,
    weighed.dataset,
    [methods.method, ...methods.refiners],
    resourcesOf(run),
  );
  return {
    problem: plain,
    weighed,
    async regularize() {
      if (weighed.revised) tentative.hold();
      const problem = await withModelError(plain, dataset, !!run.methods.method.infersNoise, monitor.task);
      const own = methods.rule.defers && (await methods.method.preferred?.(problem));
      const path =
        own || (await pathOnFewestModes(methods.method, methods.rule, problem, run.held, run.sharers > MANY));
      return {
        async choose() {
          const warned = monitor.warnings.length;
          const chosen = await chooseOnPath(
            methods.rule,
            path,
            problem,
            dataset,
            monitor.task,
            run.figuresOnly,
          );
          const revised = await weighed.revised?.(problem, chosen.solution, !!own);
          if (revised) {
            tentative.discard();
            return (await (await poseWeighed(run, model, revised)).regularize()).choose();
          }
          tentative.release();
          return answered(run, { problem, dataset, weighed, path, chosen, warned });
        },
      };
    },
  };
}

/** A choice that stands. `warned` counts the warnings from before it. */
interface Settled {
  readonly problem: PosedProblem;
  readonly dataset: Dataset;
  readonly weighed: Weighed;
  readonly path: Path;
  readonly chosen: Chosen;
  readonly warned: number;
}

async function answered(
  run: Run,
  { problem, dataset, weighed, path, chosen, warned }: Settled,
): Promise<Answered & { found(): Found }> {
  const { plan, methods, monitor } = run;
  const { task, blame } = monitor;
  const troubles: Trouble[] = [];
  const note = (trouble: Trouble | undefined) => {
    if (!trouble) return;
    troubles.push(trouble);
    task.warn(trouble.status, trouble.message);
  };

  const { unknown, band, trouble, warnings = [], details = {} } = chosen.solution;
  note(trouble);
  for (const { code, message } of warnings) task.warn(code, message);
  for (const choice of chosen.choices) note(choice.trouble);
  // A method or a rule that doubts its own answer has said why more exactly.
  if (monitor.warnings.length === warned) await warnOfAmplifiedNoise(problem, chosen, task);
  const noise = await noiseLevel(problem, chosen);
  let estimate: Estimate = {
    unknown,
    answer: await blame(plan.forward, () => answerOf(problem, unknown)),
    band,
  };
  const refinements: RefinerFindings[] = [];
  const unrefined = estimate;

  return {
    found: () => ({
      problem,
      weighed,
      estimate,
      draws: estimate === unrefined ? chosen.solution.draws : undefined,
      noiseNorm: () => estimatedNoiseNorm(chosen, 0),
    }),
    async refine(index) {
      const { stop, trouble, details, ...changed } = await methods.refiners[index].refine(estimate, problem);
      note(trouble);
      refinements.push({ use: plan.refine[index].plugin.id, stop, ...details });
      if (!changed.unknown && !changed.answer) return;
      const refined = changed.unknown ?? estimate.unknown;
      estimate = {
        unknown: refined,
        answer: changed.answer ?? answerOf(problem, refined),
        band: changed.band,
      };
    },
    async conclude() {
      const { model } = problem;
      const fit =
        allFinite(estimate.answer) && (await problem.fit(estimate.unknown, chosen.solution.sampled));
      if (!fit || !Number.isFinite(fit.residualNorm)) {
        throw computationError(
          `the solution at ${path.parameter.name} = ${chosen.value} is not finite. Regularize more, or check that the ` +
            'model gives finite values.',
          { code: 'not-finite' },
        );
      }
      const forward = (await model.findings?.(estimate.unknown, dataset.values, task, problem)) ?? {};
      const [{ reason, curve, details: ruleFindings }] = chosen.choices;
      const channels =
        Array.isArray(chosen.value) &&
        chosen.choices.map((each) => ({ reason: each.reason, curve: each.curve }));
      return {
        status: (troubles.find(({ status }) => status === 'diverged') ?? troubles[0])?.status ?? 'ok',
        solution: bandedSamplesOf({ space: answerSpace(model), values: estimate.answer }, estimate.band),
        parameter: { name: path.parameter.name, value: chosen.value, rule: plan.rule.plugin.id },
        noise: await weighed.report(problem, fit, noise, chosen.solution),
        residualNorm: fit.residualNorm,
        ...(dataset.truth && {
          accuracy: { relativeError: relativeError(problem, estimate.answer, dataset.truth) },
        }),
        details: {
          forward: withErrors(problem, forward, dataset),
          regularizer: details,
          rule: {
            reason: chosen.solution.reason ?? reason,
            ...(curve && { curve }),
            ...(channels && { channels }),
            ...ruleFindings,
          },
          refine: refinements,
        },
        diagnostics: () => prepareDiagnostics(problem, dataset, chosen, fit),
      };
    },
  };
}

const poseOne = withFigures(pose);

/** Joins plugins to the solvers. */
export const engine: Engine = {
  planForward,
  trueModel,
  pose: (run, dataset, made) => (dataset.each ? poseEach(run, dataset) : poseOne(run, dataset, made)),
  watch: attributed,
};
