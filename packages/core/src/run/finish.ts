// On a large grid, the plots of the fit and the record of the pipeline cost a third of a run, and most programs read
// neither. They are then made when they are first read.

import { defer } from '@wellposed/operators';
import { recordOf } from '../pipeline/file.js';
import { toPlain } from '../pipeline/plain.js';
import type { Plan } from '../pipeline/plan.js';
import type { Diagnostics, Result } from './result.js';

/** The part of a result that is always computed. */
export type Figures = Omit<Result, 'diagnostics' | 'pipeline'>;

/** Up to this many measured values, nothing waits in a run of its own. */
export const MOST_AT_ONCE = 1e5;

/** The whole result of a run. With `waits`, its plots and its record are left until they are read. */
export function finish(figures: Figures, diagnostics: () => Diagnostics, plan: Plan, waits: boolean): Result {
  const result = { ...figures };
  for (const [key, compute] of Object.entries({ diagnostics, pipeline: recordOf.bind(undefined, plan) })) {
    if (waits) defer(result, key, compute);
    else Object.assign(result, { [key]: compute() });
  }
  return Object.defineProperty(result, 'toJSON', { value: () => toPlain(result) }) as Result;
}
