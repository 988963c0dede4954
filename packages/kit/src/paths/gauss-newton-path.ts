// The minimizers of ‖F(x) − b‖² + λ²‖L(x − x₀)‖² as a path in λ, each found from the one nearest to it.
import type { Path, Problem, Trouble } from '@wellposed/core';
import { addScaled, allFinite, maxAbs, multiplyEach, norm, scaled, subtract } from '@wellposed/numerics';
import {
  type Awaitable,
  inputError,
  type Operator,
  once,
  rootWeights,
  type Task,
} from '@wellposed/operators';
import { bfgs, gaussNewton, type Linearization, type Minimum, type Trial } from '@wellposed/solvers';
import { tryUnknown } from '../attempt.js';
import { type Solved, solvedPath } from './solved-path.js';

/** A nonlinear Tikhonov problem, and how to minimize it. */
export interface GaussNewtonOptions {
  /** The solutions of a linearized problem with the same penalty, and any bounds. */
  linear(problem: Problem): Awaitable<Path>;
  /** L, on the coordinates of the problem's system. By default the identity. */
  readonly penalty?: Operator;
  readonly prior: Float64Array;
  readonly start: Float64Array;
  readonly optimizer: 'gauss-newton' | 'bfgs';
  readonly tolerance: number;
  readonly gradientTolerance?: number;
  readonly maxIterations?: number;
}

/** `iterations` counts the steps taken on the whole path, up to this solution. */
export type ContinuationDetails = { iterations: number; stop: Minimum<never>['stop'] };
type Linearized = Linearization & { path(): Awaitable<Path> };
type Solution = Solved<ContinuationDetails> & { readonly parameter: number };

/** A failure at a λ this many times smaller than any success ends the path. */
const HOPELESS = 50;
/** The range reaches this factor above the largest gain. A larger λ only drives the solution into the prior. */
const SMOOTH_MARGIN = 10;
/** So many linearizations are kept, to spare the first of the next solve. */
const KEPT = 4;

function troubleOf({ stop, iterations }: Minimum<Linearized>, lambda: number): Trouble | undefined {
  const at = `The iteration at λ = ${Number(lambda.toPrecision(3))}`;
  if (stop === 'converged' || stop === 'small-gradient') return undefined;
  if (stop === 'max-iterations') {
    const cure = 'Raise "maxIterations", give a better "start", or regularize more.';
    return { status: 'not-converged', message: `${at} had not settled after ${iterations} steps. ${cure}` };
  }
  const cause =
    stop === 'stalled'
      ? 'no step that the model admits lowers the cost, though this is no minimum'
      : "it ran to where the model's derivative is zero or not finite";
  const cure = 'Check the data and the model, give another "start", or regularize more.';
  return { status: 'diverged', message: `${at} failed: ${cause}. The answer is its best iterate. ${cure}` };
}

async function refuseStart(problem: Problem, unknown: Float64Array, admitted: boolean): Promise<never> {
  const found = admitted
    ? "the model's derivative is zero or not finite there."
    : 'the model is not finite there.';
  // A model that refuses the point says best what is wrong with it.
  const reason = await problem.residual(unknown).then(
    () => found,
    (error: Error) => error.message,
  );
  throw inputError(`the iteration cannot begin at its start: ${reason} Give another "start".`, {
    place: 'regularizer.start',
    code: 'inadmissible',
  });
}

/** The path of Tikhonov's method for a nonlinear model. */
export async function gaussNewtonPath(
  problem: Problem,
  options: GaussNewtonOptions,
  task: Task,
): Promise<Path<ContinuationDetails>> {
  const { prior, penalty, optimizer } = options;
  const [minimize, usualCap] = optimizer === 'bfgs' ? [bfgs, 500] : [gaussNewton, 50];
  const { maxIterations = usualCap } = options;
  const roots = rootWeights(problem.model.domain);
  const weigh = (values: Float64Array) => (roots ? multiplyEach(values, roots) : values);
  const penalize = (values: Float64Array) => penalty?.apply(weigh(values)) ?? weigh(values);
  const probe = prior.map((_, index) => Math.sin(1 + index * index));

  async function linearize({ unknown, residualNorm }: Trial): Promise<Linearized | undefined> {
    const linear = await problem.linearized(unknown);
    const { model } = linear;
    if (model.nonlinear) return undefined;
    const response = model.apply(probe);
    if (!allFinite(response) || maxAbs(response) === 0) return undefined;
    const path = once(() => options.linear(linear.around(prior)));
    return {
      ...{ unknown, residualNorm, path },
      async target(lambda) {
        const { solve, finish = solve } = await path();
        return (await finish(lambda)).unknown;
      },
      reach: (step, lambda) =>
        Math.hypot(norm(problem.weigh(model.apply(step))), lambda * norm(penalize(step))),
      async gradient(lambda) {
        const penalized = penalize(subtract(unknown, prior));
        const slope = scaled(penalty?.adjoint(penalized) ?? penalized, lambda ** 2);
        addScaled(slope, -1, (await linear.system()).adjoint(problem.weigh(await linear.residual(unknown))));
        return weigh(slope);
      },
    };
  }

  const first = await tryUnknown(problem, options.start);
  const start = (first && (await linearize(first))) ?? (await refuseStart(problem, options.start, !!first));
  const solutions = new WeakMap<Float64Array, Solution>();
  const kept = new Map<Solution, Linearized>();
  let [iterations, leastSettled] = [0, Infinity];
  /** Where the path ends, because from this λ down the iteration no longer settles. */
  let last: Solution | undefined;

  async function solveAt(lambda: number, nearest: Float64Array | undefined): Promise<Solution> {
    if (last && lambda < last.parameter) return last;
    const near = nearest && solutions.get(nearest);
    const from = near && near.trouble?.status !== 'diverged' && (kept.get(near) ?? (await linearize(near)));
    const penaltyNorm = ({ unknown }: Trial) => norm(penalize(subtract(unknown, prior)));
    const minimum = await minimize(
      {
        ...{ ...options, lambda, maxIterations, linearize },
        attempt: (unknown) => tryUnknown(problem, unknown),
        size: (trial) => Math.hypot(trial.residualNorm, lambda * penaltyNorm(trial)),
        report(step, { residualNorm }) {
          task.iteration(++iterations, residualNorm);
          task.progress(`minimizing at λ = ${lambda.toPrecision(3)}`, step / maxIterations);
          return task.checkpoint();
        },
      },
      from || start,
    );
    const { best, at, stop } = minimum;
    const solution = {
      ...(await (await at.path()).at(lambda)),
      unknown: best.unknown.slice(),
      residualNorm: best.residualNorm,
      solutionNorm: penaltyNorm(best),
      trouble: troubleOf(minimum, lambda),
      details: { iterations, stop },
    };
    if (!solution.trouble) leastSettled = Math.min(leastSettled, lambda);
    else if (leastSettled < Infinity && lambda < leastSettled / HOPELESS) last = solution;
    solutions.set(solution.unknown, solution);
    const [oldest] = kept.set(solution, at).keys();
    if (kept.size > KEPT) kept.delete(oldest);
    return solution;
  }

  const { parameter: range, samples, aPriori } = await start.path();
  const smoothest = SMOOTH_MARGIN * (range.active?.[0] ?? range.smoothest);
  return solvedPath({ parameter: { ...range, smoothest, costly: true }, samples, aPriori }, solveAt);
}
