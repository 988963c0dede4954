// The penalties on y = C·x, where C holds the roots of the unknown's quadrature weights:
//   quadratic ½λ²‖Ly‖²,   absolute λ·(m/V)·∫|x|,   variation λ·(m/V)·∫|∇x| by forward differences,
// for m data points and a domain of volume V. The parts and channels of a value share one modulus.
import {
  dot,
  joinPlanes,
  maxAbs,
  multiplyEach,
  norm,
  overAxes,
  rootOfEach,
  scaled,
  sizeOf,
} from '@wellposed/numerics';
import type { Space } from '@wellposed/operators';
import { lengthOf, nodesOf, rootWeights } from '@wellposed/operators';

/** L. Each product may fill `output` and return it, or return a vector of its own. */
export interface PenaltyMap {
  readonly rows: number;
  apply(y: Float64Array, output?: Float64Array): Float64Array;
  adjoint(z: Float64Array, output?: Float64Array): Float64Array;
}

export interface Penalty {
  /** Left out for the identity. */
  readonly map?: PenaltyMap;
  /** With g of these, the penalty is Σ weights[i]·‖entries i, i + g, i + 2g, … of Ly‖. Without, it is quadratic. */
  readonly weights?: Float64Array;
  /** Where L only takes differences of one plane with several axes: their factors and strides. */
  readonly gradient?: { readonly factors: readonly Float64Array[]; readonly strides: readonly number[] };
  /** Rough solutions will do, so a quadratic penalty's linear step is cut as short as any other's. */
  readonly rough?: boolean;
  /** About ‖L‖². */
  readonly stiffness: number;
  /** A λ from which on zero, or for a variation a constant, is optimal, given the misfit's gradient there. */
  flattening?(gradient: Float64Array): number;
}

function moduli(values: Float64Array, groups: number): Float64Array {
  const squares = new Float64Array(groups);
  for (let offset = 0; offset < values.length; offset += groups)
    for (let group = 0; group < groups; group++) squares[group] += values[offset + group] ** 2;
  for (let group = 0; group < groups; group++) squares[group] = Math.sqrt(squares[group]);
  return squares;
}

export function steepest(field: Float64Array, weights: Float64Array): number {
  const slopes = moduli(field, weights.length);
  for (let group = 0; group < slopes.length; group++) slopes[group] /= weights[group];
  return maxAbs(slopes);
}

/** What λ multiplies, or for a quadratic penalty ‖Ly‖. */
export function penaltyNorm({ map, weights }: Penalty, y: Float64Array): number {
  const image = map?.apply(y) ?? y;
  return weights ? dot(moduli(image, weights.length), weights) : norm(image);
}

/** `density` is the number of data points for each node. */
export function absolutePenalty(domain: Space, density: number): Penalty {
  const { size } = domain.grid;
  const weights = (rootWeights(domain) ?? new Float64Array(size).fill(1))
    .slice(0, size)
    .map((root) => density * root);
  const copy = (values: Float64Array) => values.slice();
  const map = lengthOf(domain) > size ? { rows: lengthOf(domain), apply: copy, adjoint: copy } : undefined;
  return { map, weights, stiffness: 1, flattening: (gradient) => steepest(gradient, weights) };
}

/** output = factors × the change of the values over one stride. The factors are zero where that leaves the grid. */
function differences(
  values: Float64Array,
  factors: Float64Array,
  stride: number,
  output: Float64Array,
): void {
  const count = values.length - stride;
  output.fill(0, count);
  for (let i = 0; i < count; i++) output[i] = factors[i] * (values[i + stride] - values[i]);
}

/** Adds the transpose of `differences`. */
function addDivergence(
  slopes: Float64Array,
  factors: Float64Array,
  stride: number,
  output: Float64Array,
): void {
  for (let i = 0; i < stride; i++) output[i] -= factors[i] * slopes[i];
  for (let i = stride; i < output.length; i++)
    output[i] += factors[i - stride] * slopes[i - stride] - factors[i] * slopes[i];
}

/** Each node has the cell that reaches to the next node, and the last a cell like the one before it. */
export function variationPenalty(domain: Space, density: number, isotropic: boolean): Penalty {
  const { shape, size, axes } = domain.grid;
  const length = lengthOf(domain);
  const widths = axes.map(nodesOf).map((nodes) => {
    const last = nodes.length - 1;
    return nodes.map((_, at) =>
      last ? Math.abs(nodes[Math.min(at + 1, last)] - nodes[Math.min(at, last - 1)]) : 1,
    );
  });
  const steps = widths.map((own) => own.reduce((sum, width) => sum + width) / own.length);
  const strides = shape.map((_, axis) => sizeOf(shape.slice(axis + 1)));
  // The root of a cell's share of the volume goes into L and the weight alike, so that LᵀL is a Laplacian.
  const roots = widths.map((own, axis) => rootOfEach(own.map((width) => width / steps[axis])));
  const prices = scaled(overAxes(roots), density);
  const weights = isotropic ? prices : joinPlanes(shape.map(() => prices));
  const factors = widths.map((own, axis) =>
    overAxes(
      roots.with(
        axis,
        own.map((width, at) => (at + 1 < own.length ? roots[axis][at] / width : 0)),
      ),
    ),
  );
  const quadrature = rootWeights(domain);
  const inverses = quadrature?.map((root) => 1 / root);
  const unscaled = (values: Float64Array) => (inverses ? multiplyEach(values, inverses) : values);
  const rows = length * shape.length;
  /** Visits each axis of each plane, with that plane of a vector and its stretch of a field of slopes. */
  const along = (
    values: Float64Array,
    field: Float64Array,
    visit: (plane: Float64Array, slopes: Float64Array, axis: number) => void,
  ) => {
    for (let block = 0; block * size < rows; block++) {
      const from = Math.floor(block / shape.length) * size;
      visit(
        values.subarray(from, from + size),
        field.subarray(block * size, (block + 1) * size),
        block % shape.length,
      );
    }
  };
  return {
    weights,
    gradient:
      !quadrature && length === size && shape.length > 1 && Math.min(...shape) > 1
        ? { factors, strides }
        : undefined,
    stiffness: steps.reduce((sum, step) => sum + 4 / step ** 2, 0),
    map: {
      rows,
      apply(y, output = new Float64Array(rows)) {
        along(unscaled(y), output, (plane, slopes, axis) =>
          differences(plane, factors[axis], strides[axis], slopes),
        );
        return output;
      },
      adjoint(field, output = new Float64Array(length)) {
        along(output.fill(0), field, (plane, slopes, axis) =>
          addDivergence(slopes, factors[axis], strides[axis], plane),
        );
        return unscaled(output);
      },
    },
    // Any field whose divergence is the gradient gives a bound. This one evens the gradient out axis by axis.
    flattening(gradient) {
      const field = new Float64Array(rows);
      along(
        quadrature ? multiplyEach(gradient, quadrature) : gradient.slice(),
        field,
        (rest, flows, axis) => {
          const [stride, span] = [strides[axis], shape[axis] * strides[axis]];
          for (let line = 0; line * shape[axis] < size; line++) {
            const first = Math.floor(line / stride) * span + (line % stride);
            const end = first + span;
            let [mean, flow] = [0, 0];
            for (let i = first; i < end; i += stride) mean += rest[i] / shape[axis];
            for (let i = first; i < end; i += stride) {
              flow += rest[i] - mean;
              rest[i] = mean;
              if (factors[axis][i] > 0) flows[i] = flow / factors[axis][i];
            }
          }
        },
      );
      return steepest(field, weights);
    },
  };
}
