import type { APrioriInput, Findings, Path, PathPoint, Trouble } from '@wellposed/core';
import { allFinite, norm, subtract } from '@wellposed/numerics';
import { computationError, type Task } from '@wellposed/operators';

/** One step of an iteration. The array may be reused for the next. */
export interface Iterate extends Pick<PathPoint, 'residualNorm' | 'degreesOfFreedom' | 'influenceSquared'> {
  readonly unknown: Float64Array;
  /** The Euclidean norm of the unknown by default. */
  readonly solutionNorm?: number;
}

export interface Iteration<Details extends Findings> {
  /** Starts afresh and yields the starting point, then each step, the same every time. It ends once it has converged. */
  steps(): Iterator<Iterate> | AsyncIterator<Iterate>;
  readonly maxIterations: number;
  readonly samples: number;
  /** The cure for divergence. */
  readonly cure?: string;
  aPriori?(priors: APrioriInput): number;
  findings?(iterations: number): Details;
}

/** Iterates are kept up to this many numbers in all; later ones are computed again when asked for. */
const KEPT_NUMBERS = 2 ** 23;
/** An iteration has diverged once its residual is this many times its least, and above where it began. */
const BLOW_UP = 1e3;

/** The path of an iteration, indexed by the step count. It runs only as far as a rule asks, and can be cancelled. */
export function iterationPath<Details extends Findings = never>(
  iteration: Iteration<Details>,
  task: Task,
): Path<Details> {
  const points: PathPoint[] = [];
  const kept: Float64Array[] = [];
  const stream = iteration.steps();
  let best = 0;
  let ending: 'converged' | 'diverged' | undefined;

  const advance = async () => {
    const { done, value: step } = await stream.next();
    if (done) {
      ending = 'converged';
      return;
    }
    const { unknown, solutionNorm = norm(unknown), ...figures }: Iterate = step;
    const index = points.length;
    const limit = index && Math.max(BLOW_UP * points[best].residualNorm, points[0].residualNorm);
    if (
      !Number.isFinite(figures.residualNorm) ||
      !allFinite(unknown) ||
      (index && figures.residualNorm > limit)
    ) {
      if (index === 0)
        throw computationError('the starting point of the iteration is not finite. Give another.');
      ending = 'diverged';
      return;
    }
    points.push({ ...figures, parameter: index, solutionNorm });
    if (figures.residualNorm < points[best].residualNorm) best = index;
    if (index * unknown.length < KEPT_NUMBERS) kept.push(Float64Array.from(unknown));
    task.iteration(index, figures.residualNorm);
    task.progress('iterating', index / iteration.maxIterations);
  };

  const at = async (count: number) => {
    while (!ending && points.length <= count) {
      await advance();
      await task.checkpoint();
    }
    return points[Math.min(count, points.length - 1)];
  };

  // Rules compare a step with one far beyond it, so each of the two has a replay of its own to carry on from.
  let replays: { stream: ReturnType<typeof iteration.steps>; index: number; unknown: Float64Array }[] = [];
  const iterate = async (count: number) => {
    const { parameter: index } = await at(count);
    if (index < kept.length) return kept[index];
    const [replay = { stream: iteration.steps(), index: -1, unknown: kept[0] }] = replays
      .filter((begun) => begun.index <= index)
      .sort((a, b) => b.index - a.index);
    replays = [replay, ...replays.filter((other) => other !== replay)].slice(0, 2);
    for (; replay.index < index; replay.index++) {
      replay.unknown = (await replay.stream.next()).value.unknown;
      await task.checkpoint();
    }
    return Float64Array.from(replay.unknown);
  };

  return {
    parameter: {
      name: 'iterations',
      integer: true,
      sequential: true,
      smoothest: 0,
      roughest: iteration.maxIterations,
    },
    samples: iteration.samples,
    aPriori: iteration.aPriori,
    at,
    distance: async (from, to) => norm(subtract(await iterate(from), await iterate(to))),
    async solve(count) {
      const reached = (await at(count)).parameter;
      const diverged = ending === 'diverged' && (reached > best || count > reached);
      const index = diverged ? best : reached;
      const trouble: Trouble | undefined = diverged
        ? {
            status: 'diverged',
            message:
              `The iteration diverged: by step ${points.length} its residual had blown up. The answer is step ` +
              `${best}, whose residual was least. ${iteration.cure ?? 'Choose another method.'}`,
          }
        : undefined;
      return {
        unknown: await iterate(index),
        parameter: index,
        trouble,
        details: iteration.findings?.(index),
      };
    },
  };
}
