// The minimizers of a nonlinear Tikhonov cost as a path in λ, each found from the one nearest to it.
import { type Path, type Solved, solvedPath, type Task, type Trouble } from '@wellposed/kit';
import { bfgs } from './bfgs.js';
import { descend } from './descend.js';
import type { Expansion, Minimum, Objective } from './objective.js';
import type { GaussNewtonOptions } from './options.js';

/** A failure at a λ this many times smaller than any success ends the path. */
const HOPELESS = 50;
/** The range reaches this factor above the largest gain. A larger λ only drives the solution into the prior. */
const SMOOTH_MARGIN = 10;
/** So many linearizations are kept, to spare the first of the next solve. */
const KEPT_EXPANSIONS = 4;

/** `iterations` counts the steps taken on the whole path, up to this solution. */
export type ContinuationDetails = { iterations: number; stop: Minimum['stop'] };
type Solution = Solved<ContinuationDetails> & { readonly parameter: number };

function troubleOf({ stop, iterations }: Minimum, lambda: number): Trouble | undefined {
  const at = `at λ = ${Number(lambda.toPrecision(3))}`;
  if (stop === 'converged' || stop === 'small-gradient') return undefined;
  if (stop === 'max-iterations') {
    return {
      status: 'not-converged',
      message: `The iteration ${at} had not settled after ${iterations} steps. Raise "maxIterations", give a better "start", or regularize more.`,
    };
  }
  const cause =
    stop === 'stalled'
      ? 'no step that the model admits lowers the cost, though this is no minimum'
      : "it ran to where the model's derivative is zero or not finite";
  return {
    status: 'diverged',
    message: `The iteration ${at} failed: ${cause}. The answer is its best iterate. Check the data and the model, give another "start", or regularize more.`,
  };
}

export async function continuation(
  objective: Objective,
  start: Expansion,
  options: GaussNewtonOptions,
  task: Task,
): Promise<Path<ContinuationDetails>> {
  const { parameter: range, samples, aPriori } = await start.path();
  const [minimize, usualCap] = options.optimizer === 'bfgs' ? [bfgs, 500] : [descend, 50];
  const { maxIterations = usualCap } = options;
  const solutions = new WeakMap<Float64Array, Solution>();
  const expansions = new Map<Solution, Expansion>();
  let iterations = 0;
  let leastSettled: number | undefined;
  /** Where the path ends, because from this λ down the iteration no longer settles. */
  let last: Solution | undefined;

  async function warmStart(near: Solution | undefined): Promise<Expansion> {
    if (!near || near.trouble?.status === 'diverged') return start;
    return expansions.get(near) ?? (await objective.expand(near)) ?? start;
  }

  async function solveAt(lambda: number, near: Float64Array | undefined): Promise<Solution> {
    if (last && lambda < last.parameter) return last;
    const minimum = await minimize(objective, await warmStart(near && solutions.get(near)), lambda, {
      ...options,
      maxIterations,
      report(step, { residualNorm }) {
        task.iteration(++iterations, residualNorm);
        task.progress(`minimizing at λ = ${lambda.toPrecision(3)}`, step / maxIterations);
        return task.checkpoint();
      },
    });
    const { unknown, residualNorm, stop, expansion } = minimum;
    const { degreesOfFreedom, influenceSquared } = await (await expansion.path()).at(lambda);
    const solution = {
      parameter: lambda,
      unknown: unknown.slice(),
      residualNorm,
      solutionNorm: objective.penaltyNorm(unknown),
      degreesOfFreedom,
      influenceSquared,
      trouble: troubleOf(minimum, lambda),
      details: { iterations, stop },
    };
    if (!solution.trouble) leastSettled = Math.min(leastSettled ?? lambda, lambda);
    else if (leastSettled && lambda < leastSettled / HOPELESS) last = solution;
    solutions.set(solution.unknown, solution);
    expansions.set(solution, expansion);
    const [oldest] = expansions.keys();
    if (expansions.size > KEPT_EXPANSIONS) expansions.delete(oldest);
    return solution;
  }

  const smoothest = SMOOTH_MARGIN * (range.active?.[0] ?? range.smoothest);
  return solvedPath({ parameter: { ...range, smoothest, costly: true }, samples, aPriori }, solveAt);
}
