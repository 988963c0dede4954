// A model's `apply` runs during the method's stage, so the stage does not tell whose code threw. An error is therefore
// noted as that of the first plugin that it comes out of.
import type { PlannedStep } from '../pipeline/plan.js';

/** A plugin's step, as an error is laid at its door. */
export type Owner = Pick<PlannedStep, 'plugin'> & { readonly place?: string };

const culprits = new WeakMap<object, Owner>();

export const culpritOf = (error: unknown): Owner | undefined => culprits.get(error as object);

export function rethrowAs(owner: Owner, thrown: unknown): never {
  const error = typeof thrown === 'object' && thrown !== null ? thrown : new Error(String(thrown));
  if (!culprits.has(error)) culprits.set(error, owner);
  throw error;
}
