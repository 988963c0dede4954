// Tests that cost far less than a solve, and clear most data of being anything but signal plus even Gaussian noise. They
// read a residual, or where that would cost too much, fourth differences of the samples, which a smooth signal hardly moves.
import { quantile } from '@wellposed/numerics';
import type { Grid } from '@wellposed/operators';
import { EXACT, medianScale, rareDeviation, spreadOver, studentCost } from './scale.js';

const MOST_SAMPLES = 1024;
/** Fewer samples than this say too little about their noise. */
export const FEWEST = 16;
/** The fourth difference of white noise has this many times its variance. */
const FOURTH = 70;

/** The noise in some samples, as far as it shows. */
export interface Deviations {
  readonly length: number;
  /** NaN where there is none. */
  at(entry: number): number;
  /** The size of the signal there, which for counts is the variance of the deviation. */
  level(entry: number): number;
  /** The entry of the largest within a plane. */
  largest(from: number, to: number): number;
}

/** The deviations of samples from a fit. `weights` bring their noise to one size, and are 0 where a sample is missing. */
export function deviationsFromFit(
  values: Float64Array,
  residual: Float64Array,
  weights?: Float64Array,
): Deviations {
  const weighted =
    weights?.map((weight, entry) => (weight ? weight * residual[entry] : Number.NaN)) ?? residual;
  return {
    length: values.length,
    at: (entry) => weighted[entry],
    level: (entry) => values[entry] - residual[entry],
    largest(from, to) {
      let [found, most] = [from, 0];
      for (let entry = from; entry < to; entry++) {
        if (!(Math.abs(weighted[entry]) > most)) continue;
        most = Math.abs(weighted[entry]);
        found = entry;
      }
      return found;
    },
  };
}

const lineOf = ({ shape }: Grid) => shape.findLast((length) => length > 1) ?? 1;

/** The place of the largest fourth difference along lines of some length, of those that hold no missing sample. */
function roughest(
  values: Float64Array,
  line: number,
  from: number,
  to: number,
  missing?: Uint8Array,
): number {
  let found = from;
  let most = 0;
  for (let start = from; start < to; start += line) {
    let a = values[start];
    let b = values[start + 1];
    let c = values[start + 2];
    let d = values[start + 3];
    for (let entry = start + 4; entry < start + line; entry++) {
      const e = values[entry];
      const size = Math.abs(a + e - 4 * (b + d) + 6 * c);
      if (size > most && !missing?.subarray(entry - 4, entry + 1).includes(1)) {
        most = size;
        found = entry - 2;
      }
      a = b;
      b = c;
      c = d;
      d = e;
    }
  }
  return found;
}

/** The deviations of samples from their neighbours along the last axis, or in the list. */
export function deviationsFromNeighbours(grid: Grid, values: Float64Array, missing?: Uint8Array): Deviations {
  const line = lineOf(grid);
  const around = (entry: number, far: number, near: number, own: number) =>
    entry % line < 2 || entry % line >= line - 2 || missing?.subarray(entry - 2, entry + 3).includes(1)
      ? Number.NaN
      : far * (values[entry - 2] + values[entry + 2]) +
        near * (values[entry - 1] + values[entry + 1]) +
        own * values[entry];
  return {
    length: values.length,
    at: (entry) => around(entry, 1, -4, 6) / Math.sqrt(FOURTH),
    level: (entry) => around(entry, 1, 16, 36) / FOURTH,
    largest: (from, to) => roughest(values, line, from, to, missing),
  };
}

/** The scale of the deviations in a range, and whether they are a mixture of small and large ones. */
function scaleIn({ at, level }: Deviations, from: number, to: number) {
  const stride = Math.ceil((to - from) / MOST_SAMPLES) | 1;
  let [count, sum, signal, small] = [0, 0, 0, 0];
  for (let entry = from; entry < to; entry += stride) {
    const size = Math.abs(at(entry));
    if (Number.isNaN(size)) continue;
    count++;
    sum += size;
    signal = Math.max(signal, Math.abs(level(entry)));
  }
  const mean = sum / count;
  for (let entry = from; entry < to; entry += stride) if (Math.abs(at(entry)) < mean / 2) small++;
  // Of Gaussian deviations, 31 % are below half their mean size, which is 0.8σ.
  const isMixed = small > 0.31 * count + 2 * Math.sqrt(count);
  const scale = isMixed
    ? medianScale(Array.from(spreadOver(from, to, 128), at).filter((each) => !Number.isNaN(each)))
    : mean / 0.8;
  // The largest deviation is sought among all, and not only among those that were read here.
  return { count: count * stride, isMixed, scale: Math.max(scale, EXACT * signal) };
}

/** Whether a plane has a sample that stands far out from the rest and from those near it. `margin` makes that rarer. */
export function standsOut(
  deviations: Deviations,
  size: number,
  margin: number,
  looksRight = (_entry: number, _scale: number) => true,
): boolean {
  for (let from = 0; from < deviations.length; from += size) {
    const { count, isMixed, scale } = scaleIn(deviations, from, from + size);
    const entry = deviations.largest(from, from + size);
    const reach = Math.abs(deviations.at(entry)) / (rareDeviation(count) + margin);
    if (count < FEWEST || !(reach > scale)) continue;
    const near = spreadOver(Math.max(from, entry - 16), Math.min(from + size, entry + 17), 33);
    const local = medianScale(Array.from(near, deviations.at).filter((each) => !Number.isNaN(each)));
    if (reach > local * (isMixed ? 1 + margin : 0.6) && looksRight(entry, scale)) return true;
  }
  return false;
}

/** Whether the largest fourth difference of a plane has the shape of a spike in one sample, and not of a kink or a jump. */
export function hasSpike(differences: Deviations, size: number, margin: number): boolean {
  const { at } = differences;
  return standsOut(differences, size, margin, (entry, scale) =>
    [-1, 1].every(
      (side) =>
        !(Math.abs(at(entry + side) + (2 / 3) * at(entry)) > 0.04 * Math.abs(at(entry)) + 1.5 * scale),
    ),
  );
}

/** A first guess at the outliers: where the differences stand out, the samples that lie far from a running median, with that. */
export function spikesIn(grid: Grid, values: Float64Array, missing?: Uint8Array): Map<number, number> {
  const [found, line] = [new Map<number, number>(), lineOf(grid)];
  const differences = deviationsFromNeighbours(grid, values, missing);
  const sizeAt = (entry: number) => Math.abs(differences.at(entry));
  for (let from = 0; from < values.length; from += grid.size) {
    const { count, scale } = scaleIn(differences, from, from + grid.size);
    const least = count < FEWEST ? Infinity : rareDeviation(count) * scale;
    for (let entry = from; entry < from + grid.size; entry++) {
      // A difference at the end of a line cannot tell which of its outer samples is off.
      const inward = entry % line === 2 ? 1 : entry % line === line - 3 ? -1 : 0;
      if (inward && sizeAt(entry) > least) {
        const [near, far] = [values[entry + inward], values[entry + 2 * inward]];
        for (const step of [0, 1, 2]) found.set(entry - step * inward, near + (step + 1) * (near - far));
        continue;
      }
      // In the middle of a run, the difference may vanish.
      if (!(sizeAt(entry) > least || (sizeAt(entry - 1) > least && sizeAt(entry + 1) > least))) continue;
      const reach = Math.min(3, entry - from, from + grid.size - 1 - entry);
      const median = quantile(values.subarray(entry - reach, entry + reach + 1), 0.5);
      if (Math.abs(values[entry] - median) > least) found.set(entry, median);
      // On a slope a spike can be the median itself.
      else if (
        ![-2, -1, 1, 2].some((step) => sizeAt(entry + step) > sizeAt(entry)) &&
        Math.abs(values[entry - 1] - values[entry + 1]) > sizeAt(entry)
      )
        found.set(entry, (values[entry - 1] + values[entry + 1]) / 2);
    }
  }
  return found;
}

/** Some entries that have a deviation and a level, by rising size of the level. */
function byLevel({ length, at, level }: Deviations, most: number) {
  return Array.from(spreadOver(0, length, most), (entry) => ({
    deviation: at(entry),
    level: Math.abs(level(entry)),
  }))
    .filter(({ deviation, level }) => !Number.isNaN(deviation) && level > 0)
    .sort((a, b) => a.level - b.level);
}

/** Whether the deviations are larger on average where the signal is above its own average. It takes no sorting. */
function hintsAtGrowth({ length, at, level }: Deviations): boolean {
  const entries = spreadOver(0, length, 256);
  let total = 0;
  for (const entry of entries) total += Math.abs(level(entry)) || 0;
  const [sums, counts] = [
    [0, 0],
    [0, 0],
  ];
  for (const entry of entries) {
    const size = Math.abs(at(entry));
    if (Number.isNaN(size)) continue;
    const side = Number(Math.abs(level(entry)) * entries.length > total);
    sums[side] += size;
    counts[side]++;
  }
  return sums[1] * counts[0] > 1.4 * sums[0] * counts[1];
}

/** Whether the largest quarter of the signal is clearly noisier than the smallest. */
export function growsWithSignal(deviations: Deviations): boolean {
  if (!hintsAtGrowth(deviations)) return false;
  const sorted = byLevel(deviations, 256);
  const quarter = sorted.length >> 2;
  if (quarter < FEWEST / 2) return false;
  const [low, high] = [sorted.slice(0, quarter), sorted.slice(-quarter)].map((some) =>
    medianScale(some.map(({ deviation }) => deviation)),
  );
  // The logarithm of such a ratio of medians has the standard error 1.65/√quarter.
  return (
    high > EXACT * sorted[sorted.length - 1].level &&
    high > low * Math.exp(Math.max(0.9, 5.5 / Math.sqrt(quarter)))
  );
}

/** Whether all values are whole numbers, and none is negative. */
export function areWhole(values: Float64Array, missing?: Uint8Array): boolean {
  for (let entry = 0; entry < values.length; entry++)
    if (!(values[entry] >= 0 && Number.isInteger(values[entry])) && !missing?.[entry]) return false;
  return true;
}

/** Whether the variance of the deviations is their level, as for counts, and no constant fits them better. */
export function scatterLikeCounts(deviations: Deviations): boolean {
  const samples = byLevel(deviations, 2 * MOST_SAMPLES);
  if (samples.length < FEWEST) return false;
  const ratios = samples.map(({ deviation, level }) => deviation ** 2 / level);
  const mean = ratios.reduce((sum, ratio) => sum + Math.min(ratio, 9), 0) / ratios.length;
  const slack = 1.3 * Math.exp(6 / Math.sqrt(ratios.length));
  // The median of χ² with one degree of freedom is 0.455.
  if (!(mean < slack && mean > 1 / slack && quantile(ratios, 0.5) > 0.455 / slack)) return false;
  const sizes = samples.map(({ deviation }) => deviation);
  return studentCost(sizes, (at) => Math.sqrt(samples[at].level)) < studentCost(sizes, () => 1) + 3;
}
