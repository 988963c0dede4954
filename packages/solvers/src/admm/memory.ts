import { sumOf } from '@wellposed/numerics';
import { checkMemory, lengthOf } from '@wellposed/operators';
import type { LinearProblem } from '../problem.js';

/** The peak of a run, as measured on pictures: bytes for each entry of the operator's two sides, and for each node solved for. */
const BYTES = { entry: 70, node: 600 };

/** Refuses a problem on which ADMM would not fit, before any of it is laid out. Padding is cropped, and counts for less. */
export function checkRoomForAdmm(
  { operator: { domain, range }, padding }: LinearProblem,
  cure?: string,
): void {
  const nodes = lengthOf(domain) - sumOf(padding?.() ?? []);
  const bytes = BYTES.entry * (lengthOf(domain) + lengthOf(range)) + BYTES.node * nodes;
  checkMemory(bytes, `an iteration on ${nodes} unknowns`, 'regularizer', cure);
}
