// Intervals as options, and the nodes along one.

import { z } from 'zod';

export type Interval = readonly [from: number, to: number];

/** An option [from, to]. */
export const intervalOption = z
  .tuple([z.number(), z.number()])
  .refine(([from, to]) => from < to, 'an interval must end above its start');

/** An option that is one interval, or a list with one for each of up to `most` axes. */
export function regionOption(most: number) {
  return z.union([intervalOption, z.array(intervalOption).min(1).max(most)]).optional();
}

/** The value of such an option as a list. */
export function intervalsOf(
  region: Interval | readonly Interval[] | undefined,
): readonly Interval[] | undefined {
  return region && (typeof region[0] === 'number' ? [region as Interval] : (region as Interval[]));
}

/** The same nodes with each step cut into equal parts. */
export function subdivided(nodes: Float64Array, parts: number): Float64Array {
  return new Float64Array((nodes.length - 1) * parts + 1).map((_, index) => {
    const [node, part] = [Math.floor(index / parts), index % parts];
    return nodes[node] + (part && (part / parts) * (nodes[node + 1] - nodes[node]));
  });
}

/** The weights of the trapezoid rule from `start` to the last node. The value at a `start` that is no node is left out. */
export function trapezoidWeights(nodes: Float64Array, start = nodes[0]): Float64Array {
  return nodes.map((own, node) => ((nodes[node + 1] ?? own) - (nodes[node - 1] ?? start)) / 2);
}
