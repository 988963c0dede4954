// A periodic convolution, in the Hartley basis cos + sin. If its multiplier is a + ib, it takes the coefficients c(ξ) to
// a·c(ξ) − b·c(−ξ). It is recognized by its action, so it may be anybody's operator.
import {
  distance,
  gather,
  hartleyTransform,
  maxAbs,
  mismatch,
  nextFastLength,
  norm,
  unitVector,
} from '@wellposed/numerics';
import { lengthOf, productGrid, type Task } from '@wellposed/operators';
import type { Layout } from './layout.js';

/** Weights below this share of the largest are beyond a kernel's reach. */
const FAINT = 1e-9;
/** An operator is its convolution if the two agree to this share. A crop drops up to a million faint weights. */
const ALIKE = { whole: 1e-12, cropped: 1e3 * FAINT };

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

/** Numbers with no pattern that a linear map could share, from a linear congruence. */
function probeOf(length: number): Float64Array {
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

/** Along each axis, the places of the nodes whose value is above `least`. */
function placesAbove(values: Float64Array, least: number, shape: readonly number[]): number[][] {
  const isUsed = shape.map((length) => new Uint8Array(length));
  const [last, n] = [shape.length - 1, shape[shape.length - 1]];
  for (let line = 0, along = isUsed[last]; line * n < values.length; line++) {
    let isFound = 0;
    for (let at = 0; at < n; at++) if (Math.abs(values[line * n + at]) > least) along[at] = isFound = 1;
    for (let axis = last - 1, rest = line; isFound && axis >= 0; rest = Math.floor(rest / shape[axis--]))
      isUsed[axis][rest % shape[axis]] = 1;
  }
  return isUsed.map((marks) => [...marks.keys()].filter((at) => marks[at]));
}

const lagOf = (at: number, length: number) => (2 * at > length ? at - length : at);

/** Along each axis, a stretch of a fast length that holds the samples and all that they see. */
function spansSeen(kernel: Float64Array, weights: Float64Array, shape: readonly number[]) {
  const reached = placesAbove(kernel, FAINT * maxAbs(kernel), shape);
  return placesAbove(weights, 0, shape).map((seen, axis) => {
    const lag = reached[axis].reduce((most, at) => Math.max(most, Math.abs(lagOf(at, shape[axis]))), 0);
    const [first, last] = [seen[0], seen[seen.length - 1]];
    const length = 2 * nextFastLength(Math.ceil((last - first + 1) / 2 + lag));
    const from = (first + last + 1 - length) >> 1;
    return from < 0 || from + length > shape[axis] ? { from: 0, length: shape[axis] } : { from, length };
  });
}

/** The same layout in Fourier modes, if it is a convolution. With `crop`, on the least grid that holds all that is seen. */
export async function convolutionOf(layout: Layout, crop: boolean, task: Task): Promise<Layout | undefined> {
  const { domain, misfit, box } = layout;
  const { shape, size, axes, scattered } = domain.grid;
  if (scattered || lengthOf(domain) !== size) return undefined;
  await task.checkpoint();
  const kernel = layout.apply(unitVector(size, 0));
  await task.checkpoint();
  const probe = probeOf(size);
  const response = layout.apply(probe);
  await task.checkpoint();
  if (!crop || !misfit.weights || maxAbs(kernel) === 0) {
    const whole = periodic(kernel, shape);
    return mismatch(whole.apply(probe), response) < ALIKE.whole ? { ...layout, ...whole } : undefined;
  }

  const spans = spansSeen(kernel, misfit.weights, shape);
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
  const lags = nodeMap(small, shape, (at, axis) => lagOf(at, small[axis]));
  const [cropped, weights] = [periodic(gather(kernel, lags), small), cut(misfit.weights)];
  const [own, theirs] = [cropped.apply(cut(probe)), cut(response)];
  if (!(distance(own, theirs, weights) < ALIKE.cropped * Math.sqrt(maxAbs(weights)) * norm(theirs)))
    return undefined;
  return {
    ...cropped,
    domain: { ...domain, grid },
    gain: layout.gain,
    misfit: {
      data: cut(misfit.data),
      weights,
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
