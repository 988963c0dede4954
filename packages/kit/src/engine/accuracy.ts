import type { Problem } from '@wellposed/core';
import { answerSpace } from '@wellposed/core/contracts';
import { multiplyEach, norm, subtract } from '@wellposed/numerics';
import { rootWeights } from '@wellposed/operators';

/** What the user asked for, from the model's unknown. */
export function answerOf({ model, measured }: Problem, unknown: Float64Array): Float64Array {
  return model.answer?.from(unknown, measured.values) ?? unknown;
}

/** ‖answer − truth‖/‖truth‖ in the norm of the answer's space. Against a zero truth it is the root mean square error. */
export function relativeError({ model }: Problem, answer: Float64Array, truth: Float64Array): number {
  const space = answerSpace(model);
  const roots = rootWeights(space);
  const measure = (values: Float64Array) => norm(roots ? multiplyEach(values, roots) : values);
  return (
    measure(subtract(answer, truth)) / (measure(truth) || Math.sqrt(space.grid.size * space.channels.length))
  );
}
