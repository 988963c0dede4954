// An equation on a grid is itself in error. A value at a node, the mean over its cell and the value that a rule of second
// order needs there differ by about h²·f″/12, and with little noise that is more than all the rest of the band.
import { sizeOf } from '@wellposed/numerics';
import type { InverseProblem } from './problem.js';

/**
 * That error at each entry of an unknown, where the model works by quadrature and not in a spectrum. The curvature is
 * the least of three neighbouring ones, and none if they differ in sign, so a jump, a kink or a spike has none.
 */
export function gridError(
  { operator, answer }: InverseProblem,
  unknown: Float64Array,
): Float64Array | undefined {
  const { shape, scattered, amplitudes } = operator.domain.grid;
  if (scattered || amplitudes || !answer.pointwise || operator.spectrum) return undefined;
  const error = new Float64Array(unknown.length);
  for (const [axis, length] of shape.entries()) {
    const stride = sizeOf(shape.slice(axis + 1));
    const curvature = (entry: number) =>
      unknown[entry - stride] - 2 * unknown[entry] + unknown[entry + stride];
    for (let entry = 0; length >= 5 && entry < error.length; entry++) {
      const node = Math.floor(entry / stride) % length;
      const middle = entry + stride * (Math.max(2, Math.min(length - 3, node)) - node);
      const near = [curvature(middle - stride), curvature(middle), curvature(middle + stride)];
      error[entry] += (Math.max(0, Math.min(...near)) + Math.min(0, Math.max(...near))) / 12;
    }
  }
  return error;
}
