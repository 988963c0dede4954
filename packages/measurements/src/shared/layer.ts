// A layer of equivalent sources under scattered samples: how far apart its sources may be, and where they lie.
import type { Task } from '@wellposed/kit';
import { linspace, quantile } from '@wellposed/numerics';
import { extentOf } from './samples.js';

const PROBES = 400;
/** The layer reaches this many sources beyond the samples, for what comes in from outside. */
const MARGIN = 2;

/** The usual gap between samples in a plane, which for survey lines is that between the lines. */
export function gapBetween(xs: Float64Array, ys: Float64Array): number {
  const [[left, right], [bottom, top]] = [xs, ys].map(extentOf);
  // The probes are a quasi-random sequence, which no lattice of samples can fall in step with.
  const distances = new Float64Array(PROBES).map((_, probe) => {
    const x = left + (right - left) * ((0.5 + probe * 0.7548776662) % 1);
    const y = bottom + (top - bottom) * ((0.5 + probe * 0.569840291) % 1);
    return Math.sqrt(
      xs.reduce((least, _, at) => Math.min(least, (xs[at] - x) ** 2 + (ys[at] - y) ** 2), Infinity),
    );
  });
  return 2.5 * quantile(distances, 0.6);
}

/** The axes of at most `most` sources under some samples, `wanted` apart if that can be, and of the map of the answer. */
export function layerUnder(plane: readonly Float64Array[], wanted: number, most: number, task: Task) {
  const extents = plane.map(extentOf);
  const countsAt = (step: number) => extents.map(([from, to]) => Math.ceil((to - from) / step) + 1);
  let spacing = wanted;
  while (countsAt(spacing).reduce((product, count) => product * (count + 2 * MARGIN), 1) > most)
    spacing *= 1.02;
  if (spacing > 1.5 * wanted) {
    task.warn(
      'under-resolved',
      `The sources are ${spacing.toPrecision(3)} apart, and the samples could show detail of ${wanted.toPrecision(3)}. ` +
        'Raise "sources", or solve one part of the area at a time with "where".',
    );
  }
  const counts = countsAt(spacing);
  return {
    spacing,
    grid: extents.map(([from, to], axis) => {
      const margin = (MARGIN * (to - from)) / (counts[axis] - 1);
      return { from: from - margin, to: to + margin, points: counts[axis] + 2 * MARGIN };
    }),
    map: extents.map(([from, to], axis) => linspace(from, to, Math.ceil(1.5 * counts[axis]))),
  };
}
