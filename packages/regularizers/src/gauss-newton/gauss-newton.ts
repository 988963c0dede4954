import {
  attempt,
  defineRegularizer,
  inputError,
  type Method,
  type Model,
  type Problem,
} from '@wellposed/kit';
import { clipEach } from '@wellposed/numerics';
import { guessObjection, sampleGuess } from '../shared/guess.js';
import { tikhonovOptions } from '../tikhonov/options.js';
import { type TikhonovDetails, tikhonovMethod } from '../tikhonov/tikhonov.js';
import { type ContinuationDetails, continuation } from './continuation.js';
import { objectiveOf } from './objective.js';
import { type GaussNewtonOptions, gaussNewtonOptions } from './options.js';

/** On a linear model the first Gauss–Newton step is Tikhonov's solution. */
const takesOneStep = (model: Model, { optimizer }: GaussNewtonOptions) =>
  !model.nonlinear && optimizer === 'gauss-newton';

function idleOption(model: Model, options: GaussNewtonOptions): string | undefined {
  const idle = (['start', 'maxIterations'] as const).find((name) => options[name] !== undefined);
  if (!idle || !takesOneStep(model, options)) return undefined;
  return `a linear model is solved in one step, so "${idle}" would do nothing. Leave it out.`;
}

async function refuseStart(problem: Problem, unknown: Float64Array, admitted: boolean): Promise<never> {
  // A model that refuses the point says best what is wrong with it.
  const reason = await problem.residual(unknown).then(
    () =>
      admitted ? "the model's derivative is zero or not finite there." : 'the model is not finite there.',
    (error: Error) => error.message,
  );
  throw inputError(`the iteration cannot begin at its start: ${reason} Give another "start".`, {
    place: 'regularizer.start',
    code: 'inadmissible',
  });
}

/** Minimizes ‖F(x) − b‖² + λ²‖L(x − x₀)‖² for a nonlinear model F, by solving one linear Tikhonov problem after another. */
export const gaussNewton = defineRegularizer({
  id: 'gauss-newton',
  summary: "Tikhonov's method for nonlinear models, by damped Gauss–Newton steps or BFGS",
  options: gaussNewtonOptions,
  create(options, { task }): Method<Partial<ContinuationDetails> & TikhonovDetails> {
    const { derivative, min, max } = options;
    const linearOptions = tikhonovOptions.parse({ derivative, min, max });
    const linear = tikhonovMethod(linearOptions, task);
    return {
      objection: (model) =>
        linear.objection?.(model) ??
        guessObjection(model, options.prior, 'prior') ??
        guessObjection(model, options.start, 'start') ??
        idleOption(model, options),
      offers: linear.offers,
      async path(problem) {
        const { model } = problem;
        const prior = sampleGuess(options.prior ?? 0, model, 'regularizer.prior');
        if (takesOneStep(model, options))
          return linear.path(options.prior === undefined ? problem : problem.around(prior));
        const guess =
          options.start === undefined
            ? ((await model.start?.(problem.data, task)) ?? prior)
            : sampleGuess(options.start, model, 'regularizer.start');
        const unknown = clipEach(guess, options);
        const objective = objectiveOf(problem, linearOptions, prior, task);
        const trial = await attempt(problem, unknown);
        const start =
          (trial && (await objective.expand(trial))) ?? (await refuseStart(problem, unknown, !!trial));
        return continuation(objective, start, options, task);
      },
    };
  },
});
