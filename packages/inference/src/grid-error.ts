// An equation on a grid is itself in error. A value at a node, the mean over its cell and the value that a rule of second
// order needs there differ by about h²·f″/12, and with little noise that is more than all the rest of the band.
import { sizeOf } from '@wellposed/numerics';
import type { InverseProblem } from './problem.js';

/** The size of the curvature is the median over so many nodes, of which a jump, a kink or a spike bends at most three. */
const WINDOW = 7;

/** That error at each entry of an unknown, where the model works by quadrature and not in a spectrum. */
export function gridError(
  { operator, answer }: InverseProblem,
  unknown: Float64Array,
): Float64Array | undefined {
  const { shape, scattered, amplitudes } = operator.domain.grid;
  if (scattered || amplitudes || !answer.pointwise || operator.spectrum) return undefined;
  const [error, near] = [new Float64Array(unknown.length), new Float64Array(WINDOW)];
  for (const [axis, length] of shape.entries()) {
    const stride = sizeOf(shape.slice(axis + 1));
    for (let entry = 0; length >= WINDOW + 2 && entry < error.length; entry++) {
      const node = Math.floor(entry / stride) % length;
      const curvature = (at: number) => {
        const middle = entry + (at - node) * stride;
        return unknown[middle - stride] - 2 * unknown[middle] + unknown[middle + stride];
      };
      const first = Math.max(1, Math.min(length - 1 - WINDOW, node - (WINDOW >> 1)));
      for (let at = 0; at < WINDOW; at++) near[at] = Math.abs(curvature(first + at));
      error[entry] +=
        (Math.sign(curvature(Math.max(1, Math.min(length - 2, node)))) * near.sort()[WINDOW >> 1]) / 12;
    }
  }
  return error;
}
