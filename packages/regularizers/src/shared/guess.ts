import {
  type FunctionOption,
  isPointwise,
  isTabulated,
  lengthOf,
  type Model,
  sampleFunction,
} from '@wellposed/kit';

/** Why an option cannot stand for a model's unknown, if it cannot. */
export function guessObjection(
  model: Model,
  guess: FunctionOption | undefined,
  name: string,
): string | undefined {
  if (isPointwise(model) || !guess || isTabulated(guess)) return undefined;
  return `the unknown of this model is a set of coefficients, so give "${name}" as a list of ${model.domain.grid.size} numbers.`;
}

/** An option as an unknown of a model. Imaginary parts are zero. */
export function sampleGuess(guess: FunctionOption, { domain }: Model, place: string): Float64Array {
  const unknown = new Float64Array(lengthOf(domain));
  unknown.set(sampleFunction(guess, domain.grid, place));
  return unknown;
}
