import type { Binding } from '@wellposed/core';
import { contribution } from '@wellposed/core/contracts';
import {
  computationError,
  inputError,
  isWellposedError,
  type PriorFamily,
  type PriorPoints,
} from '@wellposed/operators';

/** A prior's covariances, whose failures name it and not the method that weighs it. */
function blamed(prior: PriorFamily, points: PriorPoints): ReturnType<PriorFamily['covariances']> {
  try {
    const members = prior.covariances(points);
    // One that reads an axis which is not there fails only when it is asked.
    members[0]?.(0, 0);
    return members;
  } catch (cause) {
    if (isWellposedError(cause)) throw cause;
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw computationError(
      `the prior "${prior.id}" failed on an unknown along ${Object.keys(points.coordinates).join(', ')}: ${reason}. ` +
        'Have it return no covariances for points that it does not suit.',
      { place: 'plugins', code: 'plugin-failed', cause },
    );
  }
}

/**
 * Defines a family of Gaussian priors that the default method weighs with its own. Export it from a plugin module, or
 * list it under `plugins`. It replaces a family of the same id.
 */
export function definePrior(prior: PriorFamily): PriorFamily & Binding {
  const { id, summary, weight = 1, covariances } = prior;
  if (!id || !summary || typeof covariances !== 'function' || !(weight > 0 && Number.isFinite(weight)))
    throw inputError(
      'a prior needs an id, a summary and the function covariances. Any weight must be above 0.',
      {
        place: 'definePrior',
      },
    );
  const named: PriorFamily = { ...prior, covariances: (points) => blamed(prior, points) };
  return Object.freeze({ ...named, ...contribution('prior', named) });
}
