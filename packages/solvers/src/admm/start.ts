// Where the deblurring of a crop, or of a picture with holes, begins: y = Bᵀ(seen·b)/Bᵀ(seen·B1), continued over the
// nodes that no sample sees. Only the penalty moves those, by so little a step that from a constant they take thousands.
import { maxAbs, multiplyEach, norm, sizeOf } from '@wellposed/numerics';
import type { Task } from '@wellposed/operators';
import { project } from '../bounds.js';
import type { Layout } from '../penalized/layout.js';
import { residualOf } from '../penalized/layout.js';

/** A node is unseen if the samples see less than this share of what they see of the best. */
const UNSEEN = 0.25;

/** Replaces each NaN by the mean of its known neighbours, layer after layer. */
function fillIn(values: Float64Array, shape: readonly number[]): void {
  const strides = shape.map((_, axis) => sizeOf(shape.slice(axis + 1)));
  const isQueued = new Uint8Array(values.length);
  let next: number[] = [];
  /** Puts the unknown neighbours in the next layer, if the node has a known one. */
  const meanAround = (node: number, isReached: boolean) => {
    let sum = 0;
    let count = 0;
    for (let side = 0; side < 2 * shape.length; side++) {
      const stride = strides[side >> 1];
      const length = shape[side >> 1];
      if (Math.floor(node / stride) % length === (side & 1) * (length - 1)) continue;
      const other = side & 1 ? node + stride : node - stride;
      if (!Number.isNaN(values[other])) {
        sum += values[other];
        count++;
      } else if (isReached && !isQueued[other]++) next.push(other);
    }
    return sum / count;
  };
  for (let node = 0; node < values.length; node++)
    if (Number.isNaN(values[node]) && !Number.isNaN(meanAround(node, false)) && !isQueued[node]++)
      next.push(node);
  while (next.length > 0) {
    const layer = next;
    next = [];
    const means = layer.map((node) => meanAround(node, true));
    for (let at = 0; at < layer.length; at++) values[layer[at]] = means[at];
  }
}

/** That start, if the layout is such a convolution and it leaves less of the data than `residualNorm`. */
export async function backProjection(layout: Layout, residualNorm: number, task: Task) {
  const { misfit, modes, box, domain } = layout;
  if (!modes?.fourier || !misfit.weights) return undefined;
  const seen = misfit.weights.slice();
  for (let entry = 0; entry < seen.length; entry++) seen[entry] = Math.sign(seen[entry]);
  const [y, shares] = [multiplyEach(seen, misfit.data), seen].map(layout.adjoint);
  const [least, level] = [UNSEEN * maxAbs(shares), modes.fourier.real[0]];
  for (let node = 0; node < y.length; node++)
    y[node] = Math.sign(level) * shares[node] > least ? y[node] / (level * shares[node]) : Number.NaN;
  await task.checkpoint();
  fillIn(y, domain.grid.shape);
  const fit = layout.apply(box ? project(y, box) : y);
  return norm(residualOf(layout, misfit, fit)) < residualNorm ? y : undefined;
}
