// Where the axis crosses a projection that holds both sides of a body.
import { type Dataset, resample } from '@wellposed/kit';
import { dot, maxAbs, norm, subtract } from '@wellposed/numerics';
import { spaceAlong } from './samples.js';

/** A whole profile falls under this share of its height at both ends, and differs from its mirror image by less. */
const SLIGHT = 0.2;

/** The centroid of a whole profile. There is none for half a profile, or where the coordinates straddle 0 and so state it. */
export function axisOf({ space, values, missing }: Dataset): number | undefined {
  const [nodes, heights] = [space.grid.axes[0].values, values].map((all) =>
    all.filter((_, at) => !missing?.[at]),
  );
  const [last, low] = [nodes.length - 1, SLIGHT * maxAbs(heights)];
  if (space.grid.scattered || nodes[0] * nodes[last] < 0) return undefined;
  if (!(Math.abs(heights[0]) < low && Math.abs(heights[last]) < low)) return undefined;
  const widths = nodes.map((at, node) => (nodes[node + 1] ?? at) - (nodes[node - 1] ?? at));
  const excess = heights.map((height) => Math.max(0, Math.abs(height) - low));
  const axis =
    dot(
      widths,
      nodes.map((at, node) => at * excess[node]),
    ) / dot(widths, excess);
  const { grid } = spaceAlong({ mirrored: nodes.map((at) => 2 * axis - at) });
  const mirrored = resample({ space: spaceAlong({ nodes }), values: heights }, grid);
  return norm(subtract(mirrored, heights)) < SLIGHT * norm(heights) ? axis : undefined;
}
