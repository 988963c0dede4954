// A solution on a projection is doubtful while much of it lies in the directions that were computed last.

import type { Solution } from '@wellposed/core';
import type { Modes } from '@wellposed/operators';

/** With this share at the edge, a solution is within a few per cent of what the whole spectrum would give. */
const LEANING = 0.01;

/** The warning that is due if the solution with these coefficients would change were more of the modes computed. */
export function edgeWarnings(modes: Modes, coefficients: Float64Array): Solution['warnings'] {
  const share = modes.edgeShare?.(coefficients) ?? 0;
  if (!(share > LEANING)) return undefined;
  const message =
    `This operator is too large to factor, so only part of its spectrum was computed, and ${Number((100 * share).toPrecision(2))} % ` +
    'of the answer lies at the edge of that part. More modes would change it. Regularize more, or use "hybrid-lsqr" or ' +
    '"cgls", which can go further.';
  return [{ code: 'partial-spectrum', message }];
}
