// The Picard plot's data: by falling gain g, the data's coefficient |c| and the solution's |f·c|/g, for a filter f.
import type { ModalSolution, Picard } from '@wellposed/core';
import { levelOf, maxAbs, scaled } from '@wellposed/numerics';
import type { SpectralFilter } from '@wellposed/operators';
import { sampleModes } from '@wellposed/solvers';

const MOST_SORTED = 600;
/** Many modes are ordered by counting them into this many bins of log gain, which takes one pass. */
const BINS = 4096;
/** A group of many modes closes once it holds this share of the modes before it. */
const GROWTH = 0.025;

/** Numbers the modes, or bins of them, in order of falling gain. */
function ordering(gains: Float64Array): [bins: number, ofMode: Int32Array] {
  const ofMode = new Int32Array(gains.length);
  if (gains.length <= MOST_SORTED) {
    const order = [...gains.keys()].sort((a, b) => gains[b] - gains[a]);
    for (let rank = 0; rank < order.length; rank++) ofMode[order[rank]] = rank;
    return [gains.length, ofMode];
  }
  const highest = levelOf(maxAbs(gains));
  let deepest = 0;
  for (let mode = 0; mode < gains.length; mode++) {
    const depth = gains[mode] > 0 ? highest - levelOf(gains[mode]) : 0;
    ofMode[mode] = depth;
    if (depth > deepest) deepest = depth;
  }
  // The root makes the bins finest among the largest gains, where single modes matter.
  const scale = (BINS - 1) ** 2 / (deepest || 1);
  for (let mode = 0; mode < gains.length; mode++) ofMode[mode] = Math.sqrt(ofMode[mode] * scale);
  return [BINS, ofMode];
}

function atModes(values: Float64Array, indices: Int32Array, unit = 1): Float64Array {
  const picked = new Float64Array(indices.length);
  for (let at = 0; at < picked.length; at++) picked[at] = values[indices[at]] / unit;
  return picked;
}

/** For each bin, by falling gain: Σ1, Σg², Σc², Σx² and Σf over its modes, each counted by its weight. */
function binSums(
  weights: Float64Array,
  gains: Float64Array,
  coefficients: Float64Array,
  factors: Float64Array,
  own: Float64Array | undefined,
): Float64Array {
  const [bins, ofMode] = ordering(gains);
  const sums = new Float64Array(5 * bins);
  for (let mode = 0; mode < gains.length; mode++) {
    if (gains[mode] === 0) continue;
    const at = 5 * ofMode[mode];
    const weight = weights[mode];
    const solved = own ? own[mode] : (factors[mode] * coefficients[mode]) / gains[mode];
    sums[at] += weight;
    sums[at + 1] += weight * gains[mode] ** 2;
    sums[at + 2] += weight * coefficients[mode] ** 2;
    sums[at + 3] += weight * solved * solved;
    sums[at + 4] += weight * factors[mode];
  }
  return sums;
}

/** The bins joined into groups, each as its middle rank and the means of its sums. */
function groupsOf(sums: Float64Array, growth: number): number[][] {
  let total = 0;
  for (let at = 0; at < sums.length; at += 5) total += sums[at];
  const groups: number[][] = [];
  for (let at = 0, before = 0; at < sums.length; at += 5) {
    const count = sums[at];
    // A last group of a few modes would scatter far more than its neighbours, so they join the one before.
    const isOpen = Math.min(count, total - before - count) < growth * before;
    if (isOpen && at + 5 < sums.length) {
      for (let sum = at; sum < at + 5; sum++) sums[sum + 5] += sums[sum];
    } else if (count > 0) {
      groups.push([before + (count + 1) / 2, ...sums.slice(at + 1, at + 5).map((sum) => sum / count)]);
      before += count;
    }
  }
  return groups;
}

/** The plot's data for a filter at a parameter value, or for a solution that is given mode by mode. */
export function picardOf(source: SpectralFilter | ModalSolution, parameter: number, noise: number): Picard {
  const { modes } = source;
  const { largestGain } = modes;
  const isFilter = 'sample' in source;
  const { indices, weights } =
    isFilter && !modes.tail ? source.sample() : sampleModes(modes, modes.tail?.from);
  // Squares are summed in units of the largest gain and coefficient, so that no scale overflows them.
  const coefficients = atModes(modes.coefficients, indices);
  const unit = maxAbs(coefficients) || 1;
  const own = isFilter ? undefined : source.coefficients;
  const sums = binSums(
    weights,
    atModes(modes.gains, indices, largestGain),
    scaled(coefficients, 1 / unit),
    isFilter ? source.factors(parameter, indices) : atModes(source.factors, indices),
    own && atModes(own, indices, unit / largestGain),
  );
  const groups = groupsOf(sums, indices.length > MOST_SORTED ? GROWTH : 0);
  const sizes = (column: number, scale: number) => groups.map((group) => scale * Math.sqrt(group[column]));
  return {
    ranks: groups.map(([rank]) => rank),
    gains: sizes(1, largestGain),
    coefficients: sizes(2, unit),
    solution: sizes(3, unit / largestGain),
    kept: groups.map((group) => group[4]),
    noise,
  };
}
