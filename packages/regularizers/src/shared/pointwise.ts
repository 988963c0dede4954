import { isPointwise, type Model } from '@wellposed/kit';

/** Why a model's unknown cannot be treated point by point, if it cannot. `what` names the options that would. */
export function pointwiseObjection(model: Model, what: string): string | undefined {
  if (isPointwise(model)) return undefined;
  return `${what} act on values at points, and the unknown of this model is a set of coefficients.`;
}
