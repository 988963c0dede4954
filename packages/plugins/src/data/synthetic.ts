import {
  answerSpace,
  defineData,
  type FunctionOption,
  functionOption,
  inputError,
  type Model,
  measuredSpace,
  type Space,
  sampleFunction,
  sampleTruth,
  simulate,
} from '@wellposed/kit';
import { joinPlanes } from '@wellposed/numerics';
import { z } from 'zod';
import { likelihoodOption } from './likelihood.js';

const perChannel = z.array(functionOption).min(1);

/** Exact data given as one function per channel. */
function sampleChannels(
  space: Space,
  values: FunctionOption[],
  imag: FunctionOption[] | undefined,
): Float64Array {
  const { grid, complex, channels } = space;
  for (const [option, list] of Object.entries({ values, imag })) {
    if (!list || list.length === channels.length) continue;
    throw inputError(
      `give a list with one function for each of the model's channels: ${channels.join(', ')}.`,
      {
        place: `data.${option}`,
        code: 'shape-mismatch',
      },
    );
  }
  if (imag && !complex)
    throw inputError('the data of this model are real. Leave this out.', { place: 'data.imag' });
  return joinPlanes(
    values.flatMap((real, channel) => [
      sampleFunction(real, grid, `data.values[${channel}]`),
      ...(complex ? [sampleFunction(imag?.[channel] ?? 0, grid, `data.imag[${channel}]`)] : []),
    ]),
  );
}

function exampleOf(model: Model) {
  if (model.example) return model.example();
  throw inputError('this option is required. Give the true solution as a formula, such as "sin(pi*x)".', {
    place: 'data.truth',
  });
}

/** Exact data made from a known solution, so that the error of the answer can be measured. */
export const synthetic = defineData({
  id: 'synthetic',
  summary: 'Exact data made from a known solution',
  options: z
    .object({
      truth: functionOption
        .optional()
        .describe('The true solution. A model with an example of its own needs none.'),
      truthImag: functionOption.optional().describe('Its imaginary part, for a complex unknown.'),
      values: perChannel
        .optional()
        .describe(
          'The exact data in closed form, as a list with one function per channel, in place of a forward solve.',
        ),
      imag: perChannel.optional().describe('Their imaginary parts.'),
      refinement: z
        .int()
        .min(1)
        .max(16)
        .default(2)
        .describe(
          'Solve forward with this many times as many intervals, where the model can. 1 uses the same grid.',
        ),
      ...likelihoodOption,
    })
    .refine(({ truth, truthImag }) => truthImag === undefined || truth !== undefined, {
      path: ['truthImag'],
      message: 'give the real part as "truth" too',
    })
    .refine(({ values, imag }) => !imag || values, {
      path: ['imag'],
      message: 'give the real parts as "values" too',
    }),
  async create({ truth: real, truthImag, values, imag, refinement, likelihood }, { model: build, task }) {
    const model = await build(values?.length);
    const space = measuredSpace(model);
    const truth = real === undefined ? undefined : { real, imag: truthImag };
    const truthIn = truth && ((answer: Space) => sampleTruth(truth, answer));
    if (values) {
      const exact = sampleChannels(space, values, imag);
      return {
        space,
        values: exact,
        truth: truthIn?.(answerSpace(model)) ?? (await model.exactAnswer?.(exact, task)),
        truthIn,
        likelihood,
      };
    }
    const made = truth ? await simulate(model, truth, refinement, task) : exampleOf(model);
    const details: { refinement?: number } = made.refinement ? { refinement: made.refinement } : {};
    const { trueFindings } = made;
    return { space, values: made.data, truth: made.truth, truthIn, trueFindings, likelihood, details };
  },
});
