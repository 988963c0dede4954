// D^α u − Lu = f(x) gives u(T) = E_{α,1}(−λT^α)·u(0) + T·E_{α,2}(−λT^α)·u′(0) + T^α·E_{α,α+1}(−λT^α)·f in each mode.
// In a ball it is the problem of "Three Landweber iterative methods for solving the initial value problem of time-fractional
// diffusion-wave equation on spherically symmetric domain" (2021).

import { defineForward, functionOption, type Task } from '@wellposed/kit';
import { z } from 'zod';
import { boxOptions } from '../box/box.js';
import { operatorOptions } from '../box/eigenmodes.js';
import { boxOperator, type ModalEquation, modalModel } from '../box/modal-model.js';
import { boxWithSides } from '../box/sides.js';
import {
  checkMeasuredSource,
  measuredSource,
  measuredSourceOptions,
  type SourceError,
} from '../common/measured-source.js';
import { evolution } from '../fractional/evolution.js';
import { steppedEquation, steppingOptions } from '../fractional/stepping.js';
import { type BallFindings, ballModel, radialOperator, radiusOf } from './ball.js';

const options = z
  .object({
    alpha: z.number().gt(0).lt(2).describe('The order of the Caputo derivative. 1 is the heat equation.'),
    T: z.number().positive().default(1).describe('The time at which u is measured.'),
    geometry: z
      .enum(['box', 'ball'])
      .default('box')
      .describe(
        'A `ball` holds a radial field. Its `domain` is [0, radius], and its norms have the weight r².',
      ),
    unknown: z
      .enum(['value', 'velocity'])
      .default('value')
      .describe('What is sought at t = 0: u, or for α > 1 its derivative in time.'),
    source: functionOption.optional().describe('The known source f, constant in time. Zero by default.'),
    initialValue: functionOption.optional().describe('The known u at t = 0, when the velocity is sought.'),
    initialVelocity: functionOption
      .optional()
      .describe('The known ∂u/∂t at t = 0, when α > 1 and the value is sought.'),
    ...measuredSourceOptions,
    ...boxOptions,
    ...operatorOptions,
    ...steppingOptions,
  })
  .superRefine((given, context) => {
    const refuse = (option: keyof typeof given, message: string) => {
      if (given[option] !== undefined) context.addIssue({ code: 'custom', path: [option], message });
    };
    const seeksVelocity = given.unknown === 'velocity';
    if (given.alpha <= 1) {
      const reason = 'the equation has an initial velocity only for an "alpha" above 1. Leave this out';
      refuse(seeksVelocity ? 'unknown' : 'initialVelocity', reason);
    }
    refuse(
      seeksVelocity ? 'initialVelocity' : 'initialValue',
      `the initial ${given.unknown} is what is sought. Leave this out, or change "unknown"`,
    );
    if (given.geometry === 'ball' && given.sides !== 'dirichlet')
      refuse('sides', 'the surface of a ball is held at 0. Leave this out, or use "box"');
    checkMeasuredSource(given, context);
  });

async function equationOf(
  given: z.output<typeof options> & { readonly error?: SourceError },
  task: Task,
): Promise<ModalEquation> {
  const {
    initialValue: ofValue,
    initialVelocity: ofVelocity,
    source: ofSource,
  } = await evolution({ ...given, q: 1 }, task);
  return {
    operator: (given.geometry === 'ball' ? radialOperator : boxOperator)(given),
    gains: given.unknown === 'value' ? ofValue : ofVelocity,
    known: [
      { option: 'initialValue', value: given.initialValue, response: ofValue },
      { option: 'initialVelocity', value: given.initialVelocity, response: ofVelocity },
      { option: 'source', value: given.source, response: ofSource, error: given.error },
    ],
  };
}

/**
 * The initial value or velocity of D^α u − Lu = f(x), from u at the time T. A mode with the
 * eigenvalue λ has the gain E_{α,1}(−λT^α) for the value, and T·E_{α,2}(−λT^α) for the velocity.
 */
export const fractionalBackward = defineForward<typeof options, 'files', Partial<BallFindings>>({
  id: 'fractional-backward',
  summary: 'The initial value or velocity of heat, a fractional diffusion or a wave, from the final state',
  options,
  services: ['files'],
  async create(given, { data, files, task }) {
    const isBall = given.geometry === 'ball';
    const box = isBall ? radiusOf(given, data) : boxWithSides(given, data);
    const known = { ...given, ...(await measuredSource(given, box.grid, files)) };
    const equation = await steppedEquation(
      given,
      (timeSteps, later) => equationOf({ ...known, timeSteps }, later),
      task,
    );
    return isBall ? ballModel(equation, box, task) : modalModel(equation, box, task);
  },
});
