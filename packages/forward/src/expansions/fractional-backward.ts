import { defineForward, functionOption } from '@wellposed/kit';
import { z } from 'zod';
import { boxOf, boxOptions } from '../box/box.js';
import { operatorOptions } from '../box/eigenmodes.js';
import { boxOperator, type ModalEquation, modalModel } from '../box/modal-model.js';
import { sourceResponse, valueResponse, velocityResponse } from '../fractional/responses.js';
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
    sourceSigma: z
      .number()
      .positive()
      .optional()
      .describe("The root mean square error of `source`. Its effect is added to the data's noise."),
    sourceNoise: z
      .enum(['independent', 'worst-case'])
      .optional()
      .describe('Whether that error is `independent` from node to node, the default, or may have any shape.'),
    ...boxOptions,
    ...operatorOptions,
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
    if (given.source === undefined) refuse('sourceSigma', 'this is the error of "source". Give that too');
    if (given.sourceSigma === undefined) refuse('sourceNoise', 'this describes "sourceSigma". Give that too');
  });

function equationOf(given: z.output<typeof options>): ModalEquation {
  const { alpha, T, sourceSigma: sigma, sourceNoise } = given;
  const [ofValue, ofVelocity, ofSource] = [valueResponse, velocityResponse, sourceResponse].map(
    (response) => (eigenvalues: Float64Array) => response(alpha, T, eigenvalues),
  );
  const error = sigma === undefined ? undefined : { sigma, independent: sourceNoise !== 'worst-case' };
  return {
    operator: (given.geometry === 'ball' ? radialOperator : boxOperator)(given),
    gains: given.unknown === 'value' ? ofValue : ofVelocity,
    known: [
      { option: 'initialValue', value: given.initialValue, response: ofValue },
      { option: 'initialVelocity', value: given.initialVelocity, response: ofVelocity },
      { option: 'source', value: given.source, response: ofSource, error },
    ],
  };
}

/**
 * The initial value or velocity of D^α u − Lu = f(x), from u at the time T, with u = 0 on the boundary. A mode with the
 * eigenvalue λ has the gain E_{α,1}(−λT^α) for the value, and T·E_{α,2}(−λT^α) for the velocity.
 */
export const fractionalBackward = defineForward<typeof options, never, Partial<BallFindings>>({
  id: 'fractional-backward',
  summary: 'The initial value or velocity of heat, a fractional diffusion or a wave, from the final state',
  options,
  create: (given, { data, task }) =>
    given.geometry === 'ball'
      ? ballModel(equationOf(given), radiusOf(given, data), task)
      : modalModel(equationOf(given), boxOf(given, data), task),
});
