// Bridges the gap between the two ends of every axis: each end is predicted onward, and a taper blends the two.
import { addScaled, hartleyAlong, sizeOf } from '@wellposed/numerics';
import { eachRun, mapLines, pick, type Shape, taper } from '../common/blocks.js';
import { FITTED, predictAhead } from './prediction.js';

/** A gentler taper leaves a step that precise data show; a steeper one holds frequencies that wide kernels do not pass. */
const STEEPNESS = 4;
const MOST_SWEEPS = 8;
/** Sweeps end once one changes the roughness by less than this share. */
const SETTLED = 0.02;

/** Takes the last entries of a line, or with `backward` its first, to their tapered prediction beyond that end. */
function predictor(weights: Float64Array, isDetail: boolean, backward: boolean) {
  return (line: Float64Array, output: Float64Array) => {
    const ahead = predictAhead(backward ? line.toReversed() : line, weights.length, isDetail);
    for (let node = 0; node < weights.length; node++) output[node] = weights[node] * ahead[node];
    if (backward) output.reverse();
  };
}

/**
 * Fills the gap after the first `count` entries along one axis, across the extent `filled` of the others. Only the
 * strips that are fitted and those that are predicted are transformed.
 */
function bridgeAxis(
  block: Float64Array,
  lengths: Shape,
  filled: Shape,
  axis: number,
  count: number,
  isDetail: boolean,
): void {
  const gap = lengths[axis] - count;
  const [reach, fitted] = [isDetail ? Math.min(FITTED, gap) : gap, Math.min(count, FITTED)];
  const [known, predicted] = [filled.with(axis, fitted), filled.with(axis, reach)];
  const others = [...lengths.keys()].filter((other) => other !== axis);
  const at = (start: number) => lengths.map((_, each) => (each === axis ? start : 0));
  const weights = taper(reach, STEEPNESS);
  if (filled[axis] > count)
    eachRun(lengths, filled.with(axis, gap), at(count), (start, _, length) =>
      block.fill(0, start, start + length),
    );
  for (const backward of [false, true]) {
    const end = hartleyAlong(pick(block, lengths, known, at(backward ? 0 : count - fitted)), known, others);
    const waves = mapLines(end, known, axis, reach, predictor(weights, isDetail, backward));
    const beyond = hartleyAlong(waves, predicted, others);
    eachRun(lengths, predicted, at(backward ? lengths[axis] - reach : count), (start, from, length) =>
      addScaled(block.subarray(start, start + length), 1, beyond.subarray(from, from + length)),
    );
  }
}

/** The sum of squares of the sixth differences, a `stride` apart, that are centred on a run of entries. */
function sixthDifferences(x: Float64Array, from: number, to: number, stride: number): number {
  let total = 0;
  for (let n = from; n < to; n++) {
    const far = x[n - 3 * stride] + x[n + 3 * stride] - 6 * (x[n - 2 * stride] + x[n + 2 * stride]);
    const difference = far + 15 * (x[n - stride] + x[n + stride]) - 20 * x[n];
    total += difference * difference;
  }
  return total;
}

/** That sum along every axis, over the corner `part` of a block. */
function roughness(block: Float64Array, lengths: Shape, part: Shape): number {
  let total = 0;
  for (const [axis, count] of part.entries()) {
    if (count <= 6) continue;
    const stride = sizeOf(lengths.slice(axis + 1)) | 0;
    const starts = part.map((_, each) => (each === axis ? 3 : 0));
    eachRun(lengths, part.with(axis, count - 6), starts, (start, _, length) => {
      total += sixthDifferences(block, start, start + length, stride);
    });
  }
  return total;
}

/**
 * Fills, in place, a block that is zero beyond its corner `shape`; along the axes marked `detail` it has had its trend
 * taken out. Lines predicted one by one would disagree with their neighbours, so it is the Fourier coefficients across
 * the other axes that are predicted. Those are right only once the other axes are bridged too, so the axes take turns
 * until the result settles.
 */
export function bridge(block: Float64Array, shape: Shape, lengths: Shape, detail: readonly boolean[]): void {
  let filled = shape;
  const sweep = () => {
    for (const [axis, count] of shape.entries()) {
      bridgeAxis(block, lengths, filled, axis, count, detail[axis]);
      filled = filled.with(axis, lengths[axis]);
    }
  };
  sweep();
  if (shape.length === 1) return;
  for (let sweeps = 1, before = roughness(block, lengths, shape); sweeps < MOST_SWEEPS; sweeps++) {
    const after = roughness(block, lengths, lengths);
    if (Math.abs(after - before) <= SETTLED * after) break;
    before = after;
    sweep();
  }
}
