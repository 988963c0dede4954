import type { Binding } from '@wellposed/core';
import { contribution } from '@wellposed/core/contracts';
import { inputError, type Prior } from '@wellposed/operators';

/**
 * Defines a family of Gaussian priors that the default method weighs with its own. Export it from a plugin module, or
 * list it under `plugins`. It replaces a family of the same id.
 */
export function definePrior(prior: Prior): Prior & Binding {
  const { id, summary, weight = 1, covariances } = prior;
  if (!id || !summary || typeof covariances !== 'function' || !(weight > 0 && Number.isFinite(weight)))
    throw inputError(
      'a prior needs an id, a summary and the function covariances. Any weight must be above 0.',
      {
        place: 'definePrior',
      },
    );
  return Object.freeze({ ...prior, ...contribution('prior', prior) });
}
