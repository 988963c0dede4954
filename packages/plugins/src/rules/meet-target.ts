// The discrepancy equation ‖Ax − b‖ = target, solved for the parameter.

import type { Choice, Curve } from '@wellposed/kit';
import { findRootAsync } from '@wellposed/numerics';
import { curveOf } from './minimize.js';
import { fromLine, scanValues, shown, toLine, wholeRange } from './scale.js';

/** The residual norms that a search has seen, by parameter. */
type Residuals = Map<number, number>;

/** Walks an iteration forward until its residual meets the target or it ends. */
async function walk(path: Curve, target: number, seen: Residuals): Promise<number | undefined> {
  for (let step = path.parameter.smoothest; step <= path.parameter.roughest; step++) {
    const { parameter, residualNorm } = await path.at(step);
    if (parameter < step) break;
    seen.set(step, residualNorm);
    if (residualNorm <= target) return step;
  }
  return undefined;
}

/** The values that lie whole decades from one end of a range, up to its other end. */
function decadesBetween(from: number, to: number): number[] {
  const span = Math.log10(to) - Math.log10(from);
  return Array.from(
    { length: Math.floor(Math.abs(span)) },
    (_, index) => from * 10 ** (Math.sign(span) * (index + 1)),
  );
}

/**
 * The smoothest parameter whose residual is at most the target, if there is one. The residual is taken to fall from
 * the smooth end to the rough end. Where it falls in jumps, the answer lies just on the side that meets the target.
 */
async function firstWithin(path: Curve, target: number, seen: Residuals): Promise<number | undefined> {
  const { parameter } = path;
  if (parameter.sequential) return walk(path, target, seen);
  let [misses, meets] = [parameter.smoothest, parameter.roughest];
  const residualAt = async (value: number) => {
    const residual = seen.get(value) ?? (await path.at(value)).residualNorm;
    seen.set(value, residual);
    return residual;
  };
  const narrow = async (value: number) => {
    const residual = await residualAt(value);
    if ((value - misses) * (value - meets) < 0)
      [misses, meets] = residual <= target ? [misses, value] : [value, meets];
    return residual;
  };
  if ((await residualAt(misses)) <= target) return misses;
  // Decade by decade, each solve starts close to its answer, and those beyond the target are never made.
  for (const value of parameter.costly ? decadesBetween(misses, meets) : [])
    if ((await narrow(value)) <= target) break;
  if (!((await residualAt(meets)) <= target)) return undefined;

  const ends = new Map([misses, meets].map((value) => [toLine(parameter, value), value]));
  const [low, high] = [...ends.keys()].sort((a, b) => a - b);
  const excess = async (position: number) => {
    if (parameter.integer && Math.abs(meets - misses) <= 1 && !ends.has(position)) return 0;
    const residual = await narrow(ends.get(position) ?? fromLine(parameter, position));
    // On a plateau the search must go on to its smooth end, so meeting the target exactly does not stop it.
    return residual === target && parameter.stepwise ? -Number.EPSILON : Math.log(residual / target) || 0;
  };
  await findRootAsync(excess, low, high, { tolerance: parameter.costly ? 1e-6 : 1e-11 });
  for (let pass = 0; parameter.integer && Math.abs(meets - misses) > 1 && pass < 64; pass++) {
    await narrow(Math.round((meets + misses) / 2));
  }
  return meets;
}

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
