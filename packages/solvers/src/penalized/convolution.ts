// A periodic convolution, in the Hartley basis cos + sin. If its multiplier is a + ib, it takes the coefficients c(ξ) to
// a·c(ξ) − b·c(−ξ). It is recognized by its action, so it may be anybody's operator.
import { hartleyTransform, maxAbs, mismatch, nextFastLength, sizeOf, unitVector } from '@wellposed/numerics';
import { lengthOf, productGrid, type Task } from '@wellposed/operators';
import type { Layout } from './layout.js';

/** Weights below this share of the largest are beyond a kernel's reach. */
const FAINT = 1e-9;

/** For each node of a grid, the node of a grid of the shape `of` whose place on each axis is given by `place`. */
export function nodeMap(
  shape: readonly number[],
  of: readonly number[],
  place: (at: number, axis: number) => number,
) {
  return shape.reduce((outer, length, axis) => {
    const own = Int32Array.from({ length }, (_, at) => (place(at, axis) + 2 * of[axis]) % of[axis]);
    const nodes = new Int32Array(outer.length * length);
    for (let row = 0, node = 0; row < outer.length; row++) {
      const first = outer[row] * of[axis];
      for (let at = 0; at < own.length; at++) nodes[node++] = first + own[at];
    }
    return nodes;
  }, Int32Array.of(0));
}

export function gather(values: Float64Array, nodes: Int32Array): Float64Array {
  const picked = new Float64Array(nodes.length);
  for (let at = 0; at < nodes.length; at++) picked[at] = values[nodes[at]];
  return picked;
}

/** Numbers with no pattern that a linear map could share, from a linear congruence. */
export function probeOf(length: number): Float64Array {
  const probe = new Float64Array(length);
  for (let entry = 0, state = 1; entry < length; entry++) {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    probe[entry] = state / 2 ** 31;
  }
  return probe;
}

/** The multiplier of weights that start at the lag 0. */
export function multiplierOf(weights: Float64Array, shape: readonly number[]) {
  const [own, opposite] = [hartleyTransform(weights, shape), nodeMap(shape, shape, (at) => -at)];
  const half = Math.sqrt(weights.length) / 2;
  const [real, imag] = [new Float64Array(own.length), new Float64Array(own.length)];
  for (let mode = 0; mode < own.length; mode++) {
    real[mode] = half * (own[opposite[mode]] + own[mode]);
    imag[mode] = half * (own[opposite[mode]] - own[mode]);
  }
  return { real, imag, opposite };
}

/** Takes coefficients through the multiplier, or with `sign` −1 through its conjugate, in place. */
function turn(
  { real, imag, opposite }: ReturnType<typeof multiplierOf>,
  sign: number,
  coefficients: Float64Array,
) {
  for (let mode = 0; mode < coefficients.length; mode++) {
    if (opposite[mode] < mode) continue;
    const own = coefficients[mode];
    const other = coefficients[opposite[mode]];
    coefficients[mode] = real[mode] * own - sign * imag[mode] * other;
    coefficients[opposite[mode]] = real[mode] * other + sign * imag[mode] * own;
  }
  return coefficients;
}

function periodic(
  weights: Float64Array,
  shape: readonly number[],
): Pick<Layout, 'apply' | 'adjoint' | 'modes'> {
  const multiplier = multiplierOf(weights, shape);
  const { real, imag } = multiplier;
  const squares = new Float64Array(real.length);
  for (let mode = 0; mode < real.length; mode++) squares[mode] = real[mode] ** 2 + imag[mode] ** 2;
  const transform = (values: Float64Array) => hartleyTransform(values, shape, values);
  const product = (sign: number) => (values: Float64Array) =>
    transform(turn(multiplier, sign, hartleyTransform(values, shape)));
  return {
    apply: product(1),
    adjoint: product(-1),
    modes: { squares, analyze: transform, synthesize: transform, fourier: { real, imag } },
  };
}

/** Along each axis, the least and the greatest of `place` over the nodes whose value is above `least`. */
function extents(
  values: Float64Array,
  least: number,
  shape: readonly number[],
  place: (at: number, length: number) => number,
) {
  return shape.map((length, axis) => {
    const stride = sizeOf(shape.slice(axis + 1));
    const isUsed = new Uint8Array(length);
    for (let node = 0; node < values.length; )
      for (let at = 0; at < length; at++)
        for (const end = node + stride; node < end; node++)
          if (Math.abs(values[node]) > least) isUsed[at] = 1;
    const places = [...isUsed.keys()].filter((at) => isUsed[at]).map((at) => place(at, length));
    return [
      places.reduce((a, b) => Math.min(a, b), length),
      places.reduce((a, b) => Math.max(a, b), -length),
    ];
  });
}

/** The same layout in Fourier modes, if it is a convolution. With `crop`, on the least grid that holds all that is seen. */
export async function convolutionOf(layout: Layout, crop: boolean, task: Task): Promise<Layout | undefined> {
  const { domain, misfit, box } = layout;
  const { shape, size, axes, scattered } = domain.grid;
  if (scattered || lengthOf(domain) !== size) return undefined;
  await task.checkpoint();
  const kernel = layout.apply(unitVector(size, 0));
  const [whole, probe] = [periodic(kernel, shape), probeOf(size)];
  await task.checkpoint();
  if (!(mismatch(whole.apply(probe), layout.apply(probe)) < 1e-12)) return undefined;
  if (!crop || !misfit.weights || maxAbs(kernel) === 0) return { ...layout, ...whole };

  await task.checkpoint();
  const lagOf = (at: number, length: number) => (2 * at > length ? at - length : at);
  const lags = extents(kernel, FAINT * maxAbs(kernel), shape, lagOf).map((own) => Math.max(-own[0], own[1]));
  const spans = extents(misfit.weights, 0, shape, (at) => at).map(([first, last], axis) => {
    const length = 2 * nextFastLength(Math.ceil((last - first + 1) / 2 + lags[axis]));
    const from = (first + last + 1 - length) >> 1;
    return from < 0 || from + length > shape[axis] ? { from: 0, length: shape[axis] } : { from, length };
  });
  const small = spans.map(({ length }) => length);
  const kept = nodeMap(small, shape, (at, axis) => at + spans[axis].from);
  const nearest = nodeMap(shape, small, (at, axis) =>
    Math.min(small[axis] - 1, Math.max(0, at - spans[axis].from)),
  );
  const cut = (values: Float64Array) => gather(values, kept);
  const grid = productGrid(
    axes.map((axis, at) => ({
      ...axis,
      values: axis.values.subarray(spans[at].from, spans[at].from + small[at]),
    })),
  );
  return {
    ...periodic(
      gather(
        kernel,
        nodeMap(small, shape, (at, axis) => lagOf(at, small[axis])),
      ),
      small,
    ),
    domain: { ...domain, grid },
    gain: layout.gain,
    misfit: {
      data: cut(misfit.data),
      weights: cut(misfit.weights),
      counts: misfit.counts && {
        base: cut(misfit.counts.base),
        scale: cut(misfit.counts.scale),
        unit: cut(misfit.counts.unit),
      },
    },
    box: box && { lower: cut(box.lower), upper: cut(box.upper) },
    toUnknown: (y) => layout.toUnknown(gather(y, nearest)),
    fromUnknown: (unknown) => cut(layout.fromUnknown(unknown)),
  };
}
