import type { Dataset, Findings, Problem } from '@wellposed/core';
import { answerSpace } from '@wellposed/core/contracts';
import { joinPlanes, multiplyEach, norm, subtract } from '@wellposed/numerics';
import { rootWeights, type Samples } from '@wellposed/operators';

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

/** A model's findings, and the relative error of each whose truth is known. */
export function withErrors(problem: Problem, findings: Findings, { trueFindings = {} }: Dataset): Findings {
  const errors = Object.entries(trueFindings).flatMap(([name, truth]) => {
    const { values, imag } = ((findings as Record<string, unknown>)[name] ?? {}) as Partial<Samples>;
    const found = values && joinPlanes(imag ? [values, imag] : [values]);
    return found?.length === truth.length ? [[`${name}Error`, relativeError(problem, found, truth)]] : [];
  });
  return { ...findings, ...Object.fromEntries(errors) };
}
