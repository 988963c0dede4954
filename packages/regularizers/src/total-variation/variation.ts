// TV(x) = (m/V)·∫|∇x| for m data points and a domain of volume V, by forward differences. Each node has the cell that
// reaches to the next node, and the last a cell like the one before it. All planes of a vector share one modulus.
import { type Axis, lengthOf, type Model, nodesOf } from '@wellposed/kit';
import { sizeOf } from '@wellposed/numerics';

/** TV(x) = Σ weights·|Dx|, with one term for each node. Dx holds, for each axis, a vector as long as x. */
export interface Variation {
  readonly weights: Float64Array;
  /** The mean step along each axis. */
  readonly steps: readonly number[];
  /** ‖D‖² on an even grid, Σ 4/step². */
  readonly stiffness: number;
  /** The length of Dx. */
  readonly rows: number;
  apply(values: Float64Array, output?: Float64Array): Float64Array;
  adjoint(slopes: Float64Array, output?: Float64Array): Float64Array;
  of(values: Float64Array): number;
  /** A λ from which on a constant is optimal, given the misfit's gradient at the best constant. Sharp on a line. */
  flattening(gradient: Float64Array): number;
}

function widthsOf(axis: Axis): Float64Array {
  const nodes = nodesOf(axis);
  const last = nodes.length - 1;
  return nodes.map((_, node) =>
    last ? Math.abs(nodes[Math.min(node + 1, last)] - nodes[Math.min(node, last - 1)]) : 1,
  );
}

/** output = factors × the change of the values over one stride. The factors are zero where that leaves the grid. */
function differences(
  values: Float64Array,
  factors: Float64Array,
  stride: number,
  output: Float64Array,
): void {
  const count = values.length - stride;
  for (let i = 0; i < count; i++) output[i] = factors[i] * (values[i + stride] - values[i]);
  output.fill(0, count);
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

/** The total variation of a model's unknown, which must lie on a product of axes. */
export function variationOf({ domain, range }: Model): Variation {
  const { shape, size, axes, counted } = domain.grid;
  const length = lengthOf(domain);
  const widths = axes.map(widthsOf);
  const steps = widths.map((own) => own.reduce((sum, width) => sum + width) / own.length);
  const strides = shape.map((_, axis) => sizeOf(shape.slice(axis + 1)));
  const placeOn = (axis: number, index: number) => Math.floor(index / strides[axis]) % shape[axis];
  // The root of a cell's share of the volume goes into D and the weight alike, so that DᵀD is a Laplacian.
  const roots = new Float64Array(size).map((_, node) =>
    Math.sqrt(widths.reduce((share, own, axis) => (share * own[placeOn(axis, node)]) / steps[axis], 1)),
  );
  const weights = roots.map((root) => (counted ? root : (root * range.grid.size) / size));
  const factors = widths.map((own, axis) =>
    new Float64Array(length).map((_, index) => {
      const place = placeOn(axis, index);
      return place + 1 < shape[axis] ? roots[index % size] / own[place] : 0;
    }),
  );
  const rows = length * shape.length;
  const along = (slopes: Float64Array, axis: number) => slopes.subarray(axis * length, (axis + 1) * length);

  const apply: Variation['apply'] = (values, output = new Float64Array(rows)) => {
    for (const [axis, factor] of factors.entries())
      differences(values, factor, strides[axis], along(output, axis));
    return output;
  };
  /** At each node, the length of the vector of its slopes. */
  const moduli = (slopes: Float64Array) => {
    const output = new Float64Array(size);
    for (let offset = 0; offset < rows; offset += size) {
      for (let node = 0; node < size; node++) output[node] += slopes[offset + node] * slopes[offset + node];
    }
    return output.map(Math.sqrt);
  };
  return {
    weights,
    steps,
    stiffness: steps.reduce((sum, step) => sum + 4 / step ** 2, 0),
    rows,
    apply,
    adjoint(slopes, output = new Float64Array(length)) {
      output.fill(0);
      for (const [axis, factor] of factors.entries())
        addDivergence(along(slopes, axis), factor, strides[axis], output);
      return output;
    },
    of: (values) => moduli(apply(values)).reduce((sum, modulus, node) => sum + modulus * weights[node], 0),
    // Any field p whose divergence is the gradient gives a bound. This one evens the gradient out axis by axis.
    flattening(gradient) {
      const [rest, field] = [gradient.slice(), new Float64Array(rows)];
      shape.forEach((count, axis) => {
        const stride = strides[axis];
        for (let first = 0; first < length; first++) {
          if (placeOn(axis, first) > 0) continue;
          const end = first + count * stride;
          let [mean, flow] = [0, 0];
          for (let i = first; i < end; i += stride) mean += rest[i] / count;
          for (let i = first; i < end; i += stride) {
            flow += rest[i] - mean;
            rest[i] = mean;
            if (factors[axis][i] > 0) field[axis * length + i] = flow / factors[axis][i];
          }
        }
      });
      return moduli(field).reduce((most, modulus, node) => Math.max(most, modulus / weights[node]), 0);
    },
  };
}
