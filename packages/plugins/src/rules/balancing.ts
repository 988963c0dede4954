// Lepskii's balancing principle: the smoothest x with ‖x − y‖ ≤ κ·ρ(y) for each rougher y. ρ is the mean norm of the noise
// in y plus three times its largest component: the classical four times the worst case is far too cautious for white noise.

import { type Choice, type Curve, defineRule } from '@wellposed/kit';
import { maxAbs, norm } from '@wellposed/numerics';
import { z } from 'zod';
import { boundaryTrouble, curveOf } from './minimize.js';
import { noiseOf } from './noise-estimate.js';
import { scanValues, shown, toLine, wholeRange } from './scale.js';

/** Candidates lie at least this far apart in the logarithm of the parameter. */
const SPACING = 0.4;
/** Noise that passes a filter exceeds its mean norm by this many times its largest component about once in 10³ draws. */
const TAIL = 3;
/** A solution is compared only with those that amplify the noise up to this many times more. */
const LOOK_AHEAD = 100;

/** For each candidate, a likely bound on the norm that unit noise has in the solution. */
async function amplifications(path: Curve, candidates: readonly number[]): Promise<number[]> {
  const bounds: number[] = [];
  let [variance, largest] = [0, 0];
  let before = await path.at(candidates[0]);
  for (const parameter of candidates) {
    const point = await path.at(parameter);
    if (path.spectral) {
      const { modes, factors } = path.spectral;
      const inverse = factors(parameter).map((kept, mode) => kept && kept / modes.gains[mode]);
      [variance, largest] = [norm(inverse) ** 2, maxAbs(inverse)];
    } else if (before.residualNorm > point.residualNorm) {
      // With no spectrum, one over the singular values that came in is the change of the solution over that of the fit.
      const fitted = Math.sqrt(before.residualNorm ** 2 - point.residualNorm ** 2);
      largest = Math.max(largest, (await path.distance(before.parameter, parameter)) / fitted);
      variance += largest ** 2 * Math.max(0, (point.degreesOfFreedom ?? 0) - (before.degreesOfFreedom ?? 0));
    }
    bounds.push(Math.sqrt(variance) + TAIL * largest);
    before = point;
  }
  return bounds;
}

function candidatesOf({ parameter }: Curve): number[] {
  const kept: number[] = [];
  for (const value of scanValues(parameter, wholeRange(parameter))) {
    const last = kept.at(-1);
    const gap = last === undefined ? SPACING : Math.abs(toLine(parameter, value) - toLine(parameter, last));
    if (gap >= (parameter.integer ? SPACING / 2 : SPACING) || value === parameter.roughest) kept.push(value);
  }
  return kept;
}

/** Lepskii's balancing principle: the smoothest solution that no rougher one differs from by more than its own noise. */
export const balancing = defineRule({
  id: 'balancing',
  summary:
    "Lepskii's principle: the smoothest solution that agrees with all rougher ones to within their noise",
  options: z.object({
    kappa: z
      .number()
      .positive()
      .default(1)
      .describe('The differences may be this many times the bound on the noise. A larger one smooths more.'),
  }),
  create: ({ kappa }, { task }) => ({
    needs: ['degrees-of-freedom', 'noise'],
    async choose(input): Promise<Choice<never>> {
      const { path } = input;
      const noise = await noiseOf(input, task);
      const candidates = candidatesOf(path);
      const bounds = (await amplifications(path, candidates)).map(
        (bound) => (bound * noise.norm) / Math.sqrt(path.samples),
      );
      const balances = new Map<number, number>();
      const imbalance = async (index: number) => {
        let worst = 0;
        for (let rougher = index + 1; rougher < candidates.length && worst <= kappa; rougher++) {
          // While hardly any noise is let through, every rougher solution counts.
          if (worst > 0 && bounds[rougher] > LOOK_AHEAD * bounds[index] && (await isActive(index))) break;
          worst = Math.max(
            worst,
            (await path.distance(candidates[index], candidates[rougher])) / bounds[rougher] || 0,
          );
        }
        balances.set(candidates[index], worst);
        return worst;
      };
      const isActive = async (index: number) =>
        ((await path.at(candidates[index])).degreesOfFreedom ?? 0) >= 1;
      let chosen = 0;
      while (chosen < candidates.length - 1 && (await imbalance(chosen)) > kappa) chosen++;
      const parameter = candidates[chosen];
      const end = chosen === 0 ? 'smooth' : chosen === candidates.length - 1 ? 'rough' : undefined;
      return {
        parameter,
        reason: `${path.parameter.name} = ${shown(parameter)} is the smoothest choice that agrees with the rougher ones to within their noise.`,
        curve: {
          ...curveOf('the difference from a rougher solution, over its noise', balances),
          target: kappa,
        },
        noiseNorm: noise.norm,
        trouble: end && boundaryTrouble(path.parameter, parameter, end),
      };
    },
  }),
});
