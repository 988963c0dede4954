// The cost ‖F(x) − b‖² + λ²‖L(x − x₀)‖², and the linear Tikhonov problem that stands for it near a point.
import { type Attempt, type Path, type Problem, rootWeights, scaling, type Task } from '@wellposed/kit';
import { addScaled, allFinite, maxAbs, multiplyEach, norm, scaled, subtract } from '@wellposed/numerics';
import type { TikhonovOptions } from '../tikhonov/options.js';
import { penaltyOf } from '../tikhonov/penalty.js';
import { tikhonovMethod } from '../tikhonov/tikhonov.js';

/** A point that the model admits, with the norm of its residual. */
export type Trial = Pick<Attempt, 'unknown' | 'residualNorm'>;

/** A point with the model's derivative J there. One expansion serves every λ. */
export interface Expansion extends Trial {
  /** Tikhonov's solutions of the linearized problem: where a full Gauss–Newton step leads. */
  path(): Promise<Path>;
  /** √(‖Js‖² + λ²‖Ls‖²) for a step s. Its square is the fall in cost that a Gauss–Newton step promises. */
  reach(step: Float64Array, lambda: number): number;
  /** The gradient of half the cost. */
  gradient(lambda: number): Promise<Float64Array>;
}

export interface Objective {
  readonly problem: Problem;
  /** ‖L(x − x₀)‖. */
  penaltyNorm(unknown: Float64Array): number;
  /** The root of the cost, which overflows no sooner than the data do. */
  size(trial: Trial, lambda: number): number;
  /** There is no result where the derivative is zero or not finite, and so shows no way on. */
  expand(trial: Trial): Promise<Expansion | undefined>;
}

/** How a minimization ended, and its best point. */
export interface Minimum extends Trial {
  readonly stop: 'converged' | 'small-gradient' | 'max-iterations' | 'stalled' | 'no-derivative';
  readonly iterations: number;
  /** The last expansion made: at the point, or one step before it. */
  readonly expansion: Expansion;
}

export function objectiveOf(
  problem: Problem,
  options: TikhonovOptions,
  prior: Float64Array,
  task: Task,
): Objective {
  const { domain } = problem.model;
  const roots = rootWeights(domain);
  const weigh = (values: Float64Array) => (roots ? multiplyEach(values, roots) : values);
  const penalty =
    penaltyOf(options, domain) ??
    scaling(
      domain,
      prior.map(() => 1),
    );
  const penalize = (values: Float64Array) => penalty.apply(weigh(values));
  const penaltyNorm = (unknown: Float64Array) => norm(penalize(subtract(unknown, prior)));
  const probe = prior.map((_, index) => Math.sin(1 + index * index));

  async function expand({ unknown, residualNorm }: Trial): Promise<Expansion | undefined> {
    const linear = await problem.linearized(unknown);
    const { model } = linear;
    if (model.nonlinear) return undefined;
    const response = model.apply(probe);
    if (!allFinite(response) || maxAbs(response) === 0) return undefined;
    let path: Path | undefined;
    return {
      unknown,
      residualNorm,
      path: async () => (path ??= await tikhonovMethod(options, task).path(linear.around(prior))),
      reach: (step, lambda) =>
        Math.hypot(norm(problem.weigh(model.apply(step))), lambda * norm(penalize(step))),
      async gradient(lambda) {
        const system = await linear.system();
        const slope = scaled(penalty.adjoint(penalize(subtract(unknown, prior))), lambda ** 2);
        addScaled(slope, -1, system.adjoint(problem.weigh(await linear.residual(unknown))));
        return weigh(slope);
      },
    };
  }

  return {
    problem,
    penaltyNorm,
    size: ({ unknown, residualNorm }, lambda) => Math.hypot(residualNorm, lambda * penaltyNorm(unknown)),
    expand,
  };
}
