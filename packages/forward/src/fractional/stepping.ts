// An equation in time is exact, or is stepped: throughout, or only where it makes synthetic data.

import type { Task } from '@wellposed/kit';
import { z } from 'zod';
import type { ModalEquation } from '../box/modal-model.js';

/** Refinement raises the number of time steps no further than this, since their cost is its square. */
const MOST_REFINED_STEPS = 2000;

const steps = z.int().min(1).max(20_000).optional();

/** The options that put time steps in place of the Mittag-Leffler function. */
export const steppingOptions = {
  timeSteps: steps.describe(
    "Use this many steps of the L1 scheme, or for α > 1 of Sun and Wu's. Without it, the model is exact in time.",
  ),
  syntheticSteps: steps.describe(
    'The same for synthetic data alone, so that they owe nothing to the gains that invert them.',
  ),
};

/** An equation with the time steps that the options ask for. A finer grid takes as many times more. */
export async function steppedEquation(
  { timeSteps, syntheticSteps }: z.output<z.ZodObject<typeof steppingOptions>>,
  equationWith: (timeSteps: number | undefined, task: Task) => Promise<ModalEquation>,
  task: Task,
): Promise<ModalEquation> {
  const stepped = (count: number | undefined, later: Task) =>
    steppedEquation({ timeSteps: count }, equationWith, later);
  const refined = (count: number) => (factor: number, later: Task) =>
    stepped(Math.max(count, Math.min(factor * count, MOST_REFINED_STEPS)), later);
  return {
    ...(await equationWith(timeSteps, task)),
    refined: timeSteps === undefined ? undefined : refined(timeSteps),
    synthetic: syntheticSteps === undefined ? undefined : (later) => stepped(syntheticSteps, later),
  };
}
