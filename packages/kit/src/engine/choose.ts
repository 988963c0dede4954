import type { Choice, Curve, Dataset, Path, Problem, Rule, Solution } from '@wellposed/core';
import { channelOf, computationError, type Task } from '@wellposed/operators';
import { channelSigmas } from '../released/noise.js';
import { answerOf, relativeError } from './accuracy.js';

export interface Chosen {
  /** The path that the choice was made on in the end. */
  readonly path: Path;
  readonly value: number | number[];
  /** One, or one per channel. */
  readonly choices: readonly Choice[];
  readonly solution: Solution;
}

/** Makes every question to a curve a point of cancellation, so that no rule has to remember to. */
function cancellable(curve: Curve, task: Task, unplotted: boolean): Curve {
  return {
    ...curve,
    unplotted,
    async at(parameter) {
      await task.checkpoint();
      return curve.at(parameter);
    },
    async distance(from, to) {
      await task.checkpoint();
      return curve.distance(from, to);
    },
  };
}

function checked(choice: Choice): Choice {
  if (Number.isFinite(choice.parameter)) return choice;
  throw computationError(`the rule chose ${choice.parameter}. Try another rule.`, { place: 'rule' });
}

/** Applies a rule to a path, channel by channel where each has a parameter, and builds the solution. */
export async function chooseOnPath(
  rule: Rule,
  path: Path,
  problem: Problem,
  dataset: Dataset,
  task: Task,
  unplotted = false,
): Promise<Chosen> {
  const error = async (parameter: number) => {
    if (!dataset.truth)
      throw computationError('a rule that asks for errors must list "truth" among its needs.');
    await task.checkpoint();
    return relativeError(problem, answerOf(problem, (await path.solve(parameter)).unknown), dataset.truth);
  };
  const residual = async (parameter: number) =>
    problem.weigh(await problem.residual((await path.solve(parameter)).unknown));
  const { channels } = path;
  if (!channels || !path.solveChannels || rule.joint) {
    const choice = checked(
      await rule.choose({ path: cancellable(path, task, unplotted), noise: problem.noise, error, residual }),
    );
    const closer = await path.closer?.(choice.parameter, choice.trouble);
    if (closer) return chooseOnPath(rule, closer, problem, dataset, task, unplotted);
    const solution = await (path.finish?.(choice.parameter) ?? path.solve(choice.parameter));
    return { path, value: solution.parameter ?? choice.parameter, choices: [choice], solution };
  }
  const sigmas = dataset.sigma && channelSigmas(dataset.sigma);
  const choices: Choice[] = [];
  for (const [index, curve] of channels.entries()) {
    if (channelOf(dataset.space, dataset.values, index).every((value) => value === 0)) {
      const reason = 'This channel is zero throughout, so its parameter has no effect.';
      choices.push({ parameter: curve.parameter.smoothest, reason });
      continue;
    }
    const noise = sigmas && {
      sigma: sigmas[index],
      norm: sigmas[index] * Math.sqrt(dataset.space.grid.size),
    };
    const channel = { index, count: channels.length };
    choices.push(
      checked(
        await rule.choose({ path: cancellable(curve, task, unplotted), noise, error, residual, channel }),
      ),
    );
  }
  const value = choices.map((choice) => choice.parameter);
  return { path, value, choices, solution: await path.solveChannels(value) };
}
