// Minimizes ‖F(x) − b‖² + λ²‖L(x − x₀)‖² for a nonlinear model F.
import {
  type ContinuationDetails,
  defineRegularizer,
  functionOption,
  gaussNewtonPath,
  type Method,
  type Model,
} from '@wellposed/kit';
import { clipEach } from '@wellposed/numerics';
import { z } from 'zod';
import { boundOptions, boundsInOrder, guessObjection, isBounded, sampleGuess } from './shared/options.js';
import { penaltyOf, type TikhonovDetails, tikhonovMethod, tikhonovOptions } from './tikhonov.js';

const gaussNewtonOptions = z
  .object({
    derivative: tikhonovOptions.shape.derivative,
    prior: tikhonovOptions.shape.prior,
    start: functionOption
      .optional()
      .describe("Where the iteration starts. By default, the model's own start, or else `prior`, or else 0."),
    ...boundOptions,
    optimizer: z
      .enum(['gauss-newton', 'bfgs'])
      .default('gauss-newton')
      .describe('`bfgs` builds its steps from gradients alone, with a cubic line search.'),
    tolerance: z
      .number()
      .min(1e-12)
      .max(0.1)
      .default(1e-6)
      .describe(
        'Stop when a step would move the solution by less than this share, or the cost by its square.',
      ),
    gradientTolerance: z
      .number()
      .positive()
      .optional()
      .describe('For `bfgs`, also stop when the gradient of the cost is below this, in absolute terms.'),
    maxIterations: z
      .int()
      .min(1)
      .max(10_000)
      .optional()
      .describe('The most steps at one λ. By default 50, or 500 for `bfgs`.'),
  })
  .refine(...boundsInOrder)
  .refine(({ optimizer, gradientTolerance }) => optimizer === 'bfgs' || gradientTolerance === undefined, {
    path: ['gradientTolerance'],
    message: 'this needs "optimizer: bfgs"',
  })
  .refine((options) => options.optimizer !== 'bfgs' || !isBounded(options), {
    path: ['optimizer'],
    message: '"bfgs" takes no bounds. Leave out either this, or "min" and "max"',
  });

type GaussNewtonOptions = z.output<typeof gaussNewtonOptions>;

/** On a linear model the first Gauss–Newton step is Tikhonov's solution. */
const takesOneStep = (model: Model, { optimizer }: GaussNewtonOptions) =>
  !model.nonlinear && optimizer === 'gauss-newton';

function idleOption(model: Model, options: GaussNewtonOptions): string | undefined {
  const idle = (['start', 'maxIterations'] as const).find((name) => options[name] !== undefined);
  if (!idle || !takesOneStep(model, options)) return undefined;
  return `a linear model is solved in one step, so "${idle}" would do nothing. Leave it out.`;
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
        // A positive unknown is not pulled towards zero, which its equation cannot take.
        const isCentred = model.nonlinear && model.positive && options.prior === undefined;
        const centre = isCentred ? await model.start?.(problem.data, task) : undefined;
        const prior = centre ?? sampleGuess(options.prior ?? 0, model, 'regularizer.prior');
        if (takesOneStep(model, options))
          return linear.path(options.prior === undefined ? problem : problem.around(prior));
        const guess =
          options.start === undefined
            ? (centre ?? (await model.start?.(problem.data, task)) ?? prior)
            : sampleGuess(options.start, model, 'regularizer.start');
        const penalty = penaltyOf(linearOptions, model.domain);
        return gaussNewtonPath(
          problem,
          { ...options, linear: linear.path, penalty, prior, start: clipEach(guess, options) },
          task,
        );
      },
    };
  },
});
