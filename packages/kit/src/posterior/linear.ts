import type { Path, Solution } from '@wellposed/core';
import {
  type Assumptions,
  explain,
  type Feature,
  type LoneSample,
  modalPosterior,
  modesNeeded,
  type Piloted,
  type Posterior,
  posteriorOf,
  summaryOf,
} from '@wellposed/inference';
import { once, type Task } from '@wellposed/operators';
import { edgeWarnings } from '../paths/partial-spectrum.js';
import { familyOf } from './family.js';

/** What `posteriorMethod` finds. */
export type PosteriorDetails = {
  /** In plain words, what the data favour. */
  readonly explanation: string;
  /** The jumps, kinks or spikes that they support, if any. */
  readonly features?: readonly Feature[];
  /** On a picture, the kind of answer that predicted better than a smooth one. */
  readonly prior?: 'edges' | 'sparse';
  /** The probability that the unknown has a polynomial trend, where one was tried. */
  readonly trend?: number;
};

/** The samples on which alone features of a solution rest, if it is one of a posterior. */
export const loneSamplesOf = async (solution: Solution): Promise<LoneSample[]> =>
  (await (solution as Pick<Posterior, 'loneSamples'>).loneSamples?.()) ?? [];

/**
 * The path of a linear problem. Its preferred point is the whole posterior, which is worked out only when it is asked
 * for. Any other scales the strength of the priors on the modes.
 */
export function linearPath(
  { problem, pilot, restore }: Piloted,
  assumptions: Assumptions,
  task: Task,
  known?: Posterior,
): Path<PosteriorDetails> & Required<Pick<Path, 'preferred'>> {
  const { coefficients, ...curve } = familyOf(pilot);
  const whole = once(() => known ?? posteriorOf(problem, pilot, assumptions, task));
  let averaged: Float64Array | undefined;
  return {
    ...curve,
    modal(degrees) {
      const own = averaged && degrees === curve.preferred && pilot.whole.basis?.analyze(averaged);
      return {
        ...curve.modal(degrees),
        ...(own && { coefficients: own }),
        modesNeeded: pilot.whole.tail && modesNeeded(pilot),
      };
    },
    preferred: { parameter: curve.preferred, reason: explain(summaryOf(pilot), pilot) },
    async solve(degrees) {
      const solved = coefficients(degrees);
      const isPreferred = degrees === curve.preferred;
      const posterior = restore(
        await (isPreferred ? whole() : modalPosterior(problem, pilot, assumptions, task, solved)),
        assumptions,
      );
      const { unknown, trouble, noiseNorm, sampled, draws, loneSamples, explanation, features } = posterior;
      if (!posterior.isModal) averaged = unknown;
      await posterior.diagnose();
      return {
        ...{ unknown, trouble, noiseNorm, sampled, draws, loneSamples },
        reason: isPreferred ? explanation : undefined,
        warnings: edgeWarnings(pilot.whole, solved),
        band: await posterior.band(),
        details: { explanation, ...(features.length > 0 && { features }), trend: pilot.trends?.probability },
      };
    },
  };
}
