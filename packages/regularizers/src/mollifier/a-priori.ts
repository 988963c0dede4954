import type { Model, Priors, Task } from '@wellposed/kit';
import { logSignalToNoise, slabOf } from '../shared/slab-formulas.js';
import { type MollifierOptions, usesThickness } from './options.js';

/** The width that a convergence theorem prescribes from L = ln(E/δ): √(2/L), √(1/L), 4d/L or 8d/L. */
export function prescribedWidth(priors: Priors, given: MollifierOptions, model: Model, task: Task): number {
  const logarithm = logSignalToNoise(priors);
  if (usesThickness(given)) {
    const { depth, thickness } = slabOf(model, given.thickness);
    const isInside = depth < thickness;
    const isInterior = given.aPriori ? given.aPriori === 'interior' : isInside;
    if (isInterior && !isInside) {
      task.warn(
        'outside-theory',
        'The formula "interior" is proved to converge only above the depth at which the bound holds. At that depth, ' +
          'use "boundary"; if the bound holds deeper, raise "thickness".',
      );
    }
    return ((isInterior ? 4 : 8) * thickness) / logarithm;
  }
  const isNarrow = given.aPriori ? given.aPriori === 'narrow-root' : given.kernel === 'exponential';
  const width = Math.sqrt((isNarrow ? 1 : 2) / logarithm);
  if (width > 1) {
    task.warn(
      'outside-theory',
      `The a priori width ${width.toPrecision(3)} exceeds 1, where its theorem ends: the bound is too near the ` +
        'noise. Check the bound, or use "discrepancy".',
    );
  }
  return width;
}
