// K(s, t) = K₁(s₁, t₁)·K₂(s₂, t₂)·… exactly when K is the product of its sections through any point p where it is not zero,
// over K(p)^(d − 1). That is tested at some thousands of entries, so the whole matrix is never formed.
import { type FunctionOption, functionOf } from '@wellposed/kit';
import { createRandom } from '@wellposed/numerics';
import { orNaN } from '../cells/product-weights.js';
import { coordinateNames, type Grids } from './tabulate.js';

const PROBES = 4096;
/** An entry may differ from the product by this share of itself, and by a hundredth of it of K(p). */
const TOLERANCE = 1e-12;
/** The most draws in search of a place where a section is not negligible. */
const DRAWS = 16;

/** The kernel of each axis, if K is their product. With `isBetween`, that must hold between the nodes of t too. */
export function factorsOf(
  kernel: FunctionOption,
  { data, unknown }: Grids,
  isBetween: boolean,
): FunctionOption[] | undefined {
  const count = unknown.axes.length;
  if (count < 2 || data.axes.length !== count || data.scattered || unknown.scattered) return undefined;
  const strict = functionOf(
    kernel,
    [...coordinateNames('s', count), ...coordinateNames('t', count)],
    'forward.kernel',
  );
  const at = orNaN((point: number[]) => strict(...point));
  const axes = [...data.axes, ...unknown.axes].map(({ values }) => values);
  const random = createRandom(0);
  const draw = (slot: number, isOffNode = false) => {
    const nodes = axes[slot];
    const node = Math.floor(random.uniform() * nodes.length);
    return isOffNode && node > 0
      ? nodes[node] + random.uniform() * (nodes[node - 1] - nodes[node])
      : nodes[node];
  };

  let [pivot, size] = [axes.map((nodes) => nodes[0]), 0];
  const consider = (point: number[]) => {
    const value = at(point);
    if (Math.abs(value) > Math.abs(size)) [pivot, size] = [point, value];
  };
  for (let probe = 0; probe < PROBES; probe++) consider(axes.map((_, slot) => draw(slot)));
  for (const [slot, nodes] of axes.entries()) for (const node of nodes) consider(pivot.with(slot, node));
  if (size === 0) return undefined;

  const through = (axis: number, s: number, t: number) => pivot.with(axis, s).with(count + axis, t);
  for (let probe = 0; probe < PROBES; probe++) {
    const point = [...pivot];
    let product = size;
    for (let axis = 0; axis < count; axis++) {
      let share = 0;
      // Every other probe looks where the sections are large, since a narrow kernel is zero nearly everywhere.
      for (let tries = probe % 2 ? DRAWS : 1; tries > 0 && Math.abs(share) < 1e-3; tries--) {
        [point[axis], point[count + axis]] = [draw(axis), draw(count + axis, isBetween && probe % 4 > 1)];
        share = at(through(axis, point[axis], point[count + axis])) / size;
      }
      product *= share;
    }
    const value = at(point);
    if (Number.isNaN(product) && !value) continue;
    if (!(Math.abs(value - product) <= TOLERANCE * (Math.abs(value) + 0.01 * Math.abs(size))))
      return undefined;
  }
  return unknown.axes.map(
    (_, axis) =>
      ({ s, t }) =>
        strict(...through(axis, s, t)) / (axis > 0 ? size : 1),
  );
}
