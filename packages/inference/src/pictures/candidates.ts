// The answers that compete on a picture. Each finds its own strength by the samples held out.
import { norm, scaled, sizeOf, subtract } from '@wellposed/numerics';
import type { Task } from '@wellposed/operators';
import type { Layout, Misfit } from '@wellposed/solvers';
import {
  Admm,
  converge,
  flatSolution,
  penaltyNorm,
  penaltyOn,
  redrawn,
  residualOf,
} from '@wellposed/solvers';
import type { InverseProblem } from '../problem.js';
import { type Fold, foldOf, type Holding, leastLoss, meanOf } from './held-out.js';
import { multiplicativeSteps } from './multiplicative.js';

/** λ, or λ² for a quadratic penalty, moves by this factor. */
const FACTOR = 2.5;
/** The first λ, as a multiple of σ²·(degrees of freedom)/penalty for the smooth answer. */
const FIRST = 1.5;
/** The most steps for one λ. The first λ, and the last solve on all samples, may take some times as many. */
const STEPS = { variation: 30, absolute: 100, smooth: 20, first: 2, last: 4 };
/** A prediction settles long before the iteration does. */
const TOLERANCE = { predicting: 0.03, last: 0.01 };
/** The best answer needs more regularization than the best prediction, by about this factor. */
const BEYOND_PREDICTION = 1.7;
/** Multiplicative steps are counted from the first number on, doubling up to the second. */
const COUNTS = [20, 640];
/** A fit to a tenth fewer samples adds about this share to the part of a loss that is not noise. */
const HANDICAP = 0.08;

export interface Contest {
  readonly problem: InverseProblem;
  readonly layout: Layout;
  readonly holding: Holding;
  readonly task: Task;
}

/** The smooth answer, in the coordinates of the contest's layout. */
export interface Smooth {
  readonly y: Float64Array;
  readonly losses: Float64Array;
  /** The mean weight of a sample in its own fit. */
  readonly leverage: number;
  /** That of the noise in one weighted sample. */
  readonly variance: number;
}

export interface Candidate {
  readonly layout: Layout;
  readonly loss: number;
  readonly losses: Float64Array;
  readonly parameter: { readonly name: 'lambda' | 'iterations'; readonly value: number };
  /** The answer on all samples with its fit, and the way to solve under other data. */
  finish(): Promise<{ y: Float64Array; fit: Float64Array; solve(misfit: Misfit): Promise<Float64Array> }>;
}

/** Whether an entry lies well inside the window of a padded model. Near its edge a filter leans on made-up data. */
export function interiorOf({ domain, misfit }: Layout, window: readonly number[], leverage: number) {
  const { shape, size } = domain.grid;
  if (size !== misfit.data.length || size <= sizeOf(window)) return () => true;
  const resolution = leverage ** (-1 / shape.length);
  const strides = shape.map((_, axis) => sizeOf(shape.slice(axis + 1)));
  const reaches = window.map((length) => Math.max(length / 2 - resolution, length / 4));
  return (entry: number) =>
    shape.every(
      (length, axis) =>
        Math.abs((Math.floor(entry / strides[axis]) % length) + 0.5 - length / 2) < reaches[axis],
    );
}

/** A filter whose samples all have one leverage needs no refit: it would miss each by its residual over 1 − leverage. */
export function filtered({ layout, holding }: Contest, unknown: Float64Array, leverage: number): Smooth {
  const [{ data }, y] = [layout.misfit, layout.fromUnknown(unknown)];
  const missed = scaled(subtract(data, layout.apply(y)), 1 / Math.max(1e-3, 1 - leverage));
  const losses = scaled(foldOf(layout, holding).losses(subtract(data, missed)), 1 + HANDICAP * leverage);
  return { y, losses, leverage, variance: (1 - leverage) * meanOf(losses) };
}

async function walk(
  run: Admm,
  fold: Fold,
  lambdaAt: (move: number) => number,
  steps: number,
  rival: number,
  task: Task,
) {
  return leastLoss(async (move) => {
    const maxIterations = move === 0 ? STEPS.first * steps : steps;
    await converge([run], lambdaAt(move), { tolerance: TOLERANCE.predicting, maxIterations }, task);
    return fold.losses(run.fit);
  }, rival);
}

/** Where no such filter is at hand, a penalty on the squared gradient stands in for the smooth priors. */
export async function smoothStandIn(contest: Contest): Promise<Smooth> {
  const { problem, layout, holding, task } = contest;
  const { map, stiffness } = await penaltyOn(layout, problem, { penalty: 'variation' }, task);
  const penalty = { map, stiffness, rough: true };
  const fold = foldOf(layout, holding);
  const run = await Admm.start(
    { ...layout, misfit: fold.training },
    penalty,
    flatSolution(layout, penalty, true, 0).y,
    task,
  );
  const lambdaAt = (move: number) => ((0.2 * layout.gain) / Math.sqrt(stiffness)) * FACTOR ** move;
  const { move, loss, losses } = await walk(run, fold, lambdaAt, STEPS.smooth, Infinity, task);
  const effort = { tolerance: TOLERANCE.predicting, maxIterations: STEPS.smooth };
  await converge([run], lambdaAt(move), effort, task);
  const last = fold.losses(run.fit);
  const seen = norm(residualOf(layout, fold.training, run.fit)) ** 2 / (problem.system.rows - losses.length);
  const spare = Math.min(0.99, Math.sqrt(seen / loss));
  return {
    y: run.solution,
    losses: meanOf(last) < loss ? last : losses,
    leverage: 1 - spare,
    variance: spare * loss,
  };
}

/** Total variation or ℓ1, on the contest's layout or on one that is measured from a background. */
export async function penalized(
  contest: Contest,
  kind: 'variation' | 'absolute',
  layout: Layout,
  smooth: Smooth,
  rival: number,
): Promise<Candidate | undefined> {
  const { problem, holding, task } = contest;
  const penalty = await penaltyOn(layout, problem, { penalty: kind }, task);
  await task.checkpoint();
  const flat = flatSolution(layout, penalty, kind === 'variation', Math.sqrt(smooth.variance));
  await task.checkpoint();
  const size = penaltyNorm(
    penalty,
    layout === contest.layout ? smooth.y : layout.fromUnknown(contest.layout.toUnknown(smooth.y)),
  );
  const guess = Math.min(
    flat.lambda,
    (FIRST * smooth.variance * smooth.leverage * problem.system.rows) / size,
  );
  if (!(guess > 0) || flat.levelUnseen) return undefined;
  const fold = foldOf(layout, holding);
  const run = await Admm.start({ ...layout, misfit: fold.training }, penalty, flat.y, task);
  const { move, ...found } = await walk(
    run,
    fold,
    (moved) => guess * FACTOR ** moved,
    STEPS[kind],
    rival,
    task,
  );
  const lambda = BEYOND_PREDICTION * guess * FACTOR ** move;
  return {
    ...{ ...found, layout, parameter: { name: 'lambda', value: lambda } },
    async finish() {
      run.refit(layout.misfit);
      await converge(
        [run],
        lambda,
        { tolerance: TOLERANCE.last, maxIterations: STEPS.last * STEPS[kind] },
        task,
      );
      return { y: run.solution, fit: run.fit.slice(), solve: redrawn(run, lambda, task) };
    },
  };
}

export async function multiplied(
  { holding, task }: Contest,
  layout: Layout,
  { variance }: Smooth,
  rival: number,
): Promise<Candidate> {
  const fold = foldOf(layout, holding);
  const start = (misfit: Misfit) => multiplicativeSteps(layout, misfit, Math.sqrt(variance), task);
  const advance = start(fold.training);
  let [count, losses] = [COUNTS[0], fold.losses((await advance(COUNTS[0])).fit)];
  // A doubling seldom does more than halve the loss.
  for (; count < COUNTS[1] && (meanOf(losses) * count) / COUNTS[1] < rival; count *= 2) {
    const next = fold.losses((await advance(2 * count)).fit);
    if (!(meanOf(next) < meanOf(losses))) break;
    losses = next;
  }
  // A prediction settles a doubling before the width of a point does.
  count = Math.min(COUNTS[1], 2 * count);
  return {
    ...{ layout, losses, loss: meanOf(losses), parameter: { name: 'iterations', value: count } },
    finish: async () => ({
      ...(await start(layout.misfit)(count)),
      solve: async (misfit) => (await start(misfit)(count)).y,
    }),
  };
}
