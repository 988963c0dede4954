// The data fix some directions of the unknown thousands of times better than others, the more so under weights. A greedy
// search spends its first features on those, wherever that puts them. An error of the variance τ² at each point adds τ²·‖row‖²
// to the noise of a row, which makes all resolved directions count alike: the search then follows the unknown's outline.
import { acceleratedCopy, dot, multiplyEach, rowOf, scaled, transpose } from '@wellposed/numerics';
import { once } from '@wellposed/operators';
import type { Projection } from '../fields/projection.js';

/** The error over each stretch that the data resolve, as a share of the answer's height. */
const ERROR = 0.05;

/** The same problem, with no direction known much better than that. */
export function tempered(projection: Projection): Projection {
  const { height, degrees, variance } = projection.pilot;
  const design = acceleratedCopy(projection.design);
  const ratio = ((ERROR * height) ** 2 * design.columns) / Math.max(1, degrees) / variance;
  const factors = projection.data.map((_, index) => {
    const row = rowOf(design, index);
    const factor = 1 / Math.sqrt(1 + ratio * dot(row, row));
    row.set(scaled(row, factor));
    return factor;
  });
  return {
    ...projection,
    design,
    columns: once(() => transpose(design)),
    data: multiplyEach(factors, projection.data),
  };
}
