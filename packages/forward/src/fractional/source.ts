// D^α u + (−L)^power u = f(x)·q(t), with f sought from u(T).
// For α < 1 it is the problem of Yang, Ren, Li et al., Boundary Value Problems (2017) 163, and with a varying q that of Ma,
// Prakash and Deiveegan, Chaos, Solitons and Fractals 108 (2018) 39–48.

import { defineForward, functionOption, type Task } from '@wellposed/kit';
import { maxAbs } from '@wellposed/numerics';
import { z } from 'zod';
import { boxOptions } from '../box/box.js';
import { operatorOptions } from '../box/eigenmodes.js';
import { boxOperator, type ModalEquation, modalModel } from '../box/modal-model.js';
import { boxWithSides } from '../box/sides.js';
import { evolution } from './evolution.js';
import { steppedEquation, steppingOptions } from './stepping.js';

const options = z
  .object({
    alpha: z.number().gt(0).lt(2).describe('The order of the Caputo derivative. 1 is ordinary diffusion.'),
    T: z.number().positive().default(1).describe('The time at which u is measured.'),
    ...boxOptions,
    ...operatorOptions,
    power: z
      .number()
      .positive()
      .max(4)
      .default(1)
      .describe('The power of −L. For the fractional Laplacian (−Δ)^(β/2), give β/2.'),
    q: functionOption
      .default(1)
      .describe(
        "The source's factor in time: a number, a function of t, or evenly spaced values from 0 to T.",
      ),
    initialValue: functionOption.optional().describe('u at t = 0. By default, 0.'),
    initialVelocity: functionOption
      .optional()
      .describe('∂u/∂t at t = 0, for an alpha above 1. By default, 0.'),
    ...steppingOptions,
  })
  .refine(({ alpha, initialVelocity = 0 }) => alpha > 1 || initialVelocity === 0, {
    path: ['initialVelocity'],
    message: 'only an equation with an "alpha" above 1 has an initial velocity. Leave this out',
  });

type Options = z.output<typeof options>;

function warnOfSignChange(gains: Float64Array, task: Task): void {
  const noise = 1e-9 * maxAbs(gains);
  if (!(gains.some((gain) => gain > noise) && gains.some((gain) => gain < -noise))) return;
  task.warn(
    'blind-mode',
    'With this "q" the gain changes sign between modes, so those near the change leave little trace in the data, ' +
      'and the answer may lack them. Measure at another time T to check it.',
  );
}

async function equationOf(given: Options, task: Task): Promise<ModalEquation> {
  const responses = await evolution(given, task);
  const { q } = given;
  return {
    operator: boxOperator(given),
    async gains(eigenvalues, current) {
      const gains = await responses.source(eigenvalues, current);
      if (typeof q !== 'number') warnOfSignChange(gains, current);
      return gains;
    },
    known: (['initialValue', 'initialVelocity'] as const).map((option) => ({
      option,
      value: given[option] === 0 ? undefined : given[option],
      response: responses[option],
    })),
  };
}

/**
 * The source f in D^α u + (−L)^power u = f(x)·q(t), from u at the time T. A mode with the
 * eigenvalue λ has the gain ∫₀^T q(T − s)·s^(α−1)·E_{α,α}(−λs^α) ds, which for q = 1 is T^α·E_{α,α+1}(−λT^α).
 */
export const fractionalSource = defineForward({
  id: 'fractional-source',
  summary: 'The source of a time-fractional diffusion or wave, from the final state',
  options,
  create: async (given, { data, task }) =>
    modalModel(
      await steppedEquation(given, (timeSteps, later) => equationOf({ ...given, timeSteps }, later), task),
      boxWithSides(given, data),
      task,
    ),
});
