import type { Choice, Curve } from '@wellposed/kit';
import { firstWithin, type Residuals } from './crossing.js';
import { curveOf } from './minimize.js';
import { scanValues, shown, wholeRange } from './scale.js';

/** Where the target is out of reach, the answer fits to within this factor of the least residual. */
const FALLBACK = 1.05;

/** The norm of m noise values strays from its mean by a share 1/√(2m). This τ is three times that above it. */
export function safeTau(samples: number): number {
  return 1 + 3 / Math.sqrt(2 * samples);
}

/** The smoothest solution whose residual is at most `target`, or the nearest thing to it with a status that says so. */
export async function meetTarget(path: Curve, target: number): Promise<Choice<{ target: number }>> {
  const { name, smoothest, roughest, sequential, costly } = path.parameter;
  const seen: Residuals = new Map();
  let parameter = await firstWithin(path, target, seen);
  let fault: string | undefined;
  if (parameter === undefined) {
    const least = [...seen.values()].reduce((a, b) => Math.min(a, b));
    parameter = (await firstWithin(path, FALLBACK * least, seen)) ?? roughest;
    fault =
      `The residual cannot fall to the target ${shown(target)}: its least is ${shown(least)}. The answer fits to within ` +
      `${Math.round(100 * (FALLBACK - 1))} % of that. Check sigma and the model, or allow more modes or iterations.`;
  } else if (parameter === smoothest) {
    fault =
      `The smoothest solution already fits the data to within the target ${shown(target)}, so the discrepancy equation ` +
      'has no root. The data hold nothing above this noise; check sigma and tau.';
  }
  // The search leaps, so a few more points are needed to show the curve.
  const outline =
    sequential || costly || path.unplotted ? [] : scanValues(path.parameter, wholeRange(path.parameter));
  const stride = Math.ceil(outline.length / (path.samples > 1e5 ? 4 : 24));
  for (let index = 0; index < outline.length; index += stride) {
    seen.set(outline[index], (await path.at(outline[index])).residualNorm);
  }
  const thinning = Math.ceil(seen.size / 500);
  const shownPoints = new Map(
    [...seen].filter(([value], index) => index % thinning === 0 || value === parameter),
  );
  return {
    parameter,
    reason:
      fault ??
      `${name} = ${shown(parameter)} is the smoothest choice whose residual is within ${shown(target)}.`,
    curve: { ...curveOf('the residual norm', shownPoints), target },
    trouble: fault === undefined ? undefined : { status: 'no-solution', message: fault },
    details: { target },
  };
}
