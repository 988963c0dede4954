import type { Curve } from '@wellposed/kit';
import { findRootAsync } from '@wellposed/numerics';
import { fromLine, toLine } from './scale.js';

/** The residual norms that a search has seen, by parameter. */
export type Residuals = Map<number, number>;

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
export async function firstWithin(path: Curve, target: number, seen: Residuals): Promise<number | undefined> {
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
