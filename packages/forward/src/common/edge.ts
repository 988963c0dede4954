import type { Grid } from '@wellposed/kit';
import { maxAbs } from '@wellposed/numerics';

/** The noise is judged from about this many second differences. */
const MOST_DIFFERENCES = 2 ** 14;

/** Whether the side at the start (0) or the end (1) of an axis belongs to the edge. */
type Counts = (axis: number, end: 0 | 1) => boolean;

/** Whether a line along the last axis lies wholly on the edge. */
function isOnEdge(line: number, outer: readonly number[], counts: Counts): boolean {
  for (let axis = outer.length - 1, rest = line; axis >= 0; axis--) {
    const along = rest % outer[axis];
    if ((along === 0 && counts(axis, 0)) || (along === outer[axis] - 1 && counts(axis, 1))) return true;
    rest = (rest - along) / outer[axis];
  }
  return false;
}

/** Whether the values on the edge of a grid stand clear of the noise, and exceed the share `least` of the largest. */
export function standsOutAtEdge(
  values: Float64Array,
  { shape, size }: Grid,
  least: number,
  counts: Counts = () => true,
): boolean {
  const unit = maxAbs(values);
  const [outer, length] = [shape.slice(0, -1), shape[shape.length - 1]];
  const stride = Math.ceil(size / MOST_DIFFERENCES);
  let [edge, edgeNodes, roughness, differences] = [0, 0, 0, 0];
  for (let start = 0; start < size; start += length) {
    const [last, isWhole] = [start + length - 1, isOnEdge(start / length, outer, counts)];
    for (let node = start; node <= last; node += isWhole ? 1 : Math.max(1, length - 1)) {
      if (!isWhole && !counts(outer.length, node === start ? 0 : 1)) continue;
      edge += (values[node] / unit) ** 2;
      edgeNodes++;
    }
    // A second difference of white noise has six times its variance.
    for (let node = start + 1; !isWhole && node < last; node += stride, differences++)
      roughness += ((values[node - 1] - 2 * values[node] + values[node + 1]) / unit) ** 2 / 6;
  }
  const share = Math.sqrt(edge / edgeNodes);
  return share > least && share > 4 * Math.sqrt(roughness / differences);
}
