// Applies a map of lines along an axis of a flat array whose last axis is fastest.

import { sizeOf } from '../linalg/assemble.js';
import { requireCount } from '../linalg/checks.js';
import { checkAxis, checkShape } from './lengths.js';
import type { LineMap } from './plans.js';

/** Strided lines are copied out this many at a time, so that each cache line is fetched once. */
const BLOCK = 32;

/**
 * Maps each line of `sources` to the same line of `targets`, which may be the same arrays.
 * Several arrays are interleaved: [re, im] gives lines of (re, im) pairs.
 */
export function sweep(
  sources: readonly Float64Array[],
  targets: readonly Float64Array[],
  shape: readonly number[],
  axis: number,
  map: LineMap,
): void {
  const parts = sources.length;
  const stride = sizeOf(shape.slice(axis + 1)) | 0;
  const slabs = sizeOf(shape.slice(0, axis));
  const length = shape[axis] | 0;
  const outputLength = (targets[0].length / (slabs * stride)) | 0;
  const input = lineBlock(Math.min(BLOCK, stride), length, parts);
  const output = lineBlock(Math.min(BLOCK, stride), outputLength, parts);
  for (let slab = 0; slab < slabs; slab++) {
    for (let first = 0; first < stride; first += BLOCK) {
      const count = Math.min(BLOCK, stride - first);
      for (let part = 0; part < parts; part++) {
        const start = slab * length * stride + first;
        copy(sources[part], start, stride, 1, input.buffer, part, parts, input.pitch, length, count);
      }
      for (let i = 0; i < count; i++) map(input.lines[i], output.lines[i]);
      for (let part = 0; part < parts; part++) {
        const start = slab * outputLength * stride + first;
        copy(output.buffer, part, parts, output.pitch, targets[part], start, stride, 1, outputLength, count);
      }
    }
  }
}

/** Lines in one buffer, with a cache line between them so that they do not compete for the same cache sets. */
function lineBlock(count: number, length: number, parts: number) {
  const pitch = parts * length + 8;
  const buffer = new Float64Array(count * pitch);
  const lines = Array.from({ length: count }, (_, i) =>
    buffer.subarray(i * pitch, i * pitch + parts * length),
  );
  return { buffer, pitch, lines };
}

/** Copies `count` lines of `length` entries. On each side, entry j of line i is at start + j·step + i·pitch. */
function copy(
  source: Float64Array,
  sourceStart: number,
  sourceStep: number,
  sourcePitch: number,
  target: Float64Array,
  targetStart: number,
  targetStep: number,
  targetPitch: number,
  length: number,
  count: number,
): void {
  if (count === 1 && sourceStep === 1 && targetStep === 1) {
    target.set(source.subarray(sourceStart, sourceStart + length), targetStart);
    return;
  }
  for (let j = 0; j < length; j++) {
    let from = sourceStart + j * sourceStep;
    let to = targetStart + j * targetStep;
    let i = 0;
    for (; i + 3 < count; i += 4, from += 4 * sourcePitch, to += 4 * targetPitch) {
      target[to] = source[from];
      target[to + targetPitch] = source[from + sourcePitch];
      target[to + 2 * targetPitch] = source[from + 2 * sourcePitch];
      target[to + 3 * targetPitch] = source[from + 3 * sourcePitch];
    }
    for (; i < count; i++, from += sourcePitch, to += targetPitch) target[to] = source[from];
  }
}

/** `values` after the map `plan(length)` along every axis in turn. The maps must copy their input before they write. */
export function alongEveryAxis(
  values: Float64Array,
  shape: readonly number[],
  plan: (length: number) => LineMap,
  result: Float64Array,
): Float64Array {
  if (shape.length === 1) plan(shape[0])(values, result);
  else {
    for (const [axis, length] of shape.entries()) {
      sweep([axis === 0 ? values : result], [result], shape, axis, plan(length));
    }
  }
  return result;
}

/**
 * Applies `map` to every line of `axis`, and returns a new array in which that axis has `outputLength` entries.
 * `map` gets a copy of the line and a zeroed `output`. Both buffers are reused, so it must not keep them.
 */
export function alongAxis(
  values: Float64Array,
  shape: readonly number[],
  axis: number,
  outputLength: number,
  map: (line: Float64Array, output: Float64Array) => void,
): Float64Array {
  checkShape(shape, values.length);
  checkAxis(shape, axis);
  requireCount('The output length', outputLength, 1);
  const result = new Float64Array((values.length / shape[axis]) * outputLength);
  sweep([values], [result], shape, axis, (line, output) => map(line, output.fill(0)));
  return result;
}
