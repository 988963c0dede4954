// Small operations on a block of values, last axis fastest.
import { alongAxis, erfc, sizeOf } from '@wellposed/numerics';

export type Shape = readonly number[];
type LineMap = (line: Float64Array, output: Float64Array) => void;

/**
 * Applies a map to every line of an axis, giving it `length` entries. Lines along the last axis are not copied, so the
 * map must leave its line as it is.
 */
export function mapLines(
  values: Float64Array,
  shape: Shape,
  axis: number,
  length: number,
  map: LineMap,
): Float64Array {
  if (axis < shape.length - 1) return alongAxis(values, shape, axis, length, map);
  const count = shape[axis];
  const mapped = new Float64Array((values.length / count) * length);
  for (let from = 0, to = 0; from < values.length; from += count, to += length)
    map(values.subarray(from, from + count), mapped.subarray(to, to + length));
  return mapped;
}

/** Takes a block from one shape to another, axis by axis. An axis that is given no map stays as it is. */
export function reshape(
  values: Float64Array,
  from: Shape,
  to: Shape,
  mapFor: (axis: number) => LineMap | undefined,
): Float64Array {
  return from.reduce((changed, _, axis) => {
    const map = mapFor(axis);
    return map
      ? mapLines(changed, [...to.slice(0, axis), ...from.slice(axis)], axis, to[axis], map)
      : changed;
  }, values);
}

/** Visits each run along the last axis in the `part` of a block that begins at `starts`, with its start in either. */
export function eachRun(
  shape: Shape,
  part: Shape,
  starts: Shape,
  visit: (inBlock: number, inPart: number, length: number) => void,
): void {
  const descend = (axis: number, source: number, target: number) => {
    const [first, packed, count] = [source * shape[axis] + starts[axis], target * part[axis], part[axis]];
    if (axis === shape.length - 1) visit(first | 0, packed | 0, count | 0);
    else for (let node = 0; node < count; node++) descend(axis + 1, first + node, packed + node);
  };
  descend(0, 0, 0);
}

/**
 * The block of shape `to` that starts at `starts` and takes every `stride`-th node. Past the end of an axis it goes on
 * from the start.
 */
export function pick(
  values: Float64Array,
  from: Shape,
  to: Shape,
  starts: Shape,
  stride = 1,
  picked: Float64Array = new Float64Array(sizeOf(to)),
): Float64Array {
  const descend = (axis: number, source: number, target: number) => {
    const length = from[axis];
    const count = to[axis];
    const isLast = axis === from.length - 1;
    if (isLast && stride === 1) {
      const head = Math.min(count, length - starts[axis]);
      picked.set(values.subarray(source + starts[axis], source + starts[axis] + head), target);
      picked.set(values.subarray(source, source + count - head), target + head);
      return;
    }
    for (let node = 0, at = starts[axis] | 0; node < count; node++, at += stride) {
      if (at >= length) at -= length;
      if (isLast) picked[target + node] = values[source + at];
      else descend(axis + 1, (source + at) * from[axis + 1], (target + node) * to[axis + 1]);
    }
  };
  descend(0, 0, 0);
  return picked;
}

/** A smooth fall from 1 to 0 over `count` nodes, whose spectrum is a Gaussian. It misses them by erfc(steepness)/2. */
export function taper(count: number, steepness: number): Float64Array {
  const weights = new Float64Array(count);
  for (let node = 0; node < count; node++)
    weights[node] = erfc(steepness * ((2 * (node + 1)) / (count + 1) - 1)) / 2;
  return weights;
}
