// A layer of equivalent sources under scattered samples: how far apart its sources may be, and where they lie.
import { type Operator, type Problem, planesOf, type Task } from '@wellposed/kit';
import { dot, linspace, norm, overAxes, quantile, rangeOf, scaled, sizeOf } from '@wellposed/numerics';
import { spaceAlong } from './samples.js';

const PROBES = 400;
/** Sources that are this many times further apart than the samples call for may miss detail. */
const THINNED = 1.2;
/** They have, if neighbouring residuals are correlated by this much. */
const CORRELATION = 0.05;

/** The numbers of the points in each square of a lattice. */
export function patchesOf([xs, ys]: readonly Float64Array[], side: number): number[][] {
  const [[left], [bottom], patches] = [rangeOf(xs), rangeOf(ys), new Map<number, number[]>()];
  for (let at = 0; at < xs.length; at++) {
    const key = Math.floor((xs[at] - left) / side) * 2 ** 26 + Math.floor((ys[at] - bottom) / side);
    if (!patches.get(key)?.push(at)) patches.set(key, [at]);
  }
  return [...patches.values()];
}

/** Whether the values within a patch go together, as white noise does not. */
function isPatchy(planes: readonly Float64Array[], patches: readonly number[][]): boolean {
  let [products, pairs] = [0, 0];
  for (const values of planes) {
    const variance = dot(values, values) / values.length;
    for (const members of patches) {
      const [sum, squares] = [1, 2].map((power) => members.reduce((all, at) => all + values[at] ** power, 0));
      products += (sum * sum - squares) / variance;
      pairs += members.length * (members.length - 1);
    }
  }
  return products > CORRELATION * pairs + 5 * Math.sqrt(2 * pairs);
}

/** The usual gap between samples in a plane, which for survey lines is that between the lines. */
export function gapBetween(xs: Float64Array, ys: Float64Array): number {
  const [[left, right], [bottom, top]] = [xs, ys].map(rangeOf);
  // The probes are a quasi-random sequence, which no lattice of samples can fall in step with.
  const distances = new Float64Array(PROBES).map((_, probe) => {
    const x = left + (right - left) * ((0.5 + probe * 0.7548776662) % 1);
    const y = bottom + (top - bottom) * ((0.5 + probe * 0.569840291) % 1);
    let least = Infinity;
    for (let at = 0; at < xs.length; at++) {
      const dx = xs[at] - x;
      const dy = ys[at] - y;
      if (dx * dx + dy * dy < least) least = dx * dx + dy * dy;
    }
    return Math.sqrt(least);
  });
  return 2.5 * quantile(distances, 0.6);
}

/** By how many steps along each axis an entry of a lattice lies in its margin, which is some nodes wide. */
const stepsOut = (entry: number, [rows, columns]: readonly number[], margin: number) =>
  [
    [Math.floor(entry / columns) % rows, rows],
    [entry % columns, columns],
  ].map(([node, count]) => node - Math.max(margin, Math.min(count - 1 - margin, node)));

/**
 * The survey does not say how much of the field on its border comes from outside, and all of it may. So each side and each
 * corner of a ring of sources changes its density by itself, and together they give that field, unless they would then be
 * denser than the sources under the survey. `onMap` gives the answer.
 */
function outerChanges(
  unknown: Float64Array,
  areas: Float64Array,
  rings: number,
  onMap: Operator,
): Float64Array[] {
  const [parts, inner] = [new Map<string, Float64Array>(), [] as number[]];
  for (const entry of unknown.keys()) {
    const steps = stepsOut(entry, onMap.domain.grid.shape, rings);
    const ring = Math.max(...steps.map(Math.abs));
    if (ring === 0) {
      inner.push(unknown[entry] / areas[entry % areas.length]);
      continue;
    }
    const key = [Math.floor(entry / areas.length), ring, ...steps.map(Math.sign)].join();
    const part = parts.get(key) ?? new Float64Array(unknown.length);
    part[entry] = areas[entry % areas.length];
    parts.set(key, part);
  }
  const onBorder = (strengths: Float64Array) =>
    norm(
      onMap.apply(strengths).filter((_, entry) => stepsOut(entry, onMap.range.grid.shape, 1).some(Boolean)),
    );
  const density = Math.min(
    onBorder(unknown) / Math.hypot(...Array.from(parts.values(), onBorder)),
    norm(Float64Array.from(inner)) / Math.sqrt(inner.length),
  );
  return Array.from(parts.values(), (part) => scaled(part, density));
}

/**
 * At most `most` sources under some samples, `wanted` apart if that can be, and the axes of the map of the answer. For what
 * comes in from outside, further rings of sources lie `beyond` the samples: so many steps, where the longer side has `count`.
 */
export function layerUnder(
  plane: readonly Float64Array[],
  wanted: number,
  most: number,
  beyond: (count: number) => readonly number[],
) {
  const extents = plane.map(rangeOf);
  const countsAt = (step: number) => extents.map(([from, to]) => Math.ceil((to - from) / step) + 1);
  let spacing = wanted;
  while (sizeOf(countsAt(spacing).map((count) => count + 2 * beyond(count).length)) > most) spacing *= 1.02;
  const counts = countsAt(spacing);
  const [t1, t2] = extents.map(([from, to], axis) => {
    const gaps = beyond(Math.max(...counts)).map((steps) => steps * spacing);
    const within = linspace(from, to, counts[axis]);
    return Float64Array.of(
      ...gaps.map((gap) => from - gap),
      ...within,
      ...gaps.map((gap) => to + gap),
    ).sort();
  });
  // A source stands for the area about it, and the variance of its strength grows with that.
  const [across, along] = [t1, t2].map((axis) =>
    axis.map((_, node) => {
      const [from, to] = [Math.max(0, node - 1), Math.min(axis.length - 1, node + 1)];
      return (axis[to] - axis[from]) / (to - from);
    }),
  );
  const areas = overAxes([across, along], (width, length) => width * length);
  const rings = beyond(Math.max(...counts)).length;
  return {
    spacing,
    extrapolated: (onMap: Operator) => (unknown: Float64Array) => outerChanges(unknown, areas, rings, onMap),
    grid: { ...spaceAlong({ t1, t2 }).grid, weights: areas.map((area) => 1 / area) },
    map: extents.map(([from, to], axis) => linspace(from, to, Math.ceil(1.5 * counts[axis]))),
    /** Warns if the sources were thinned, and the fit then leaves detail that they cannot give. */
    async check(problem: Problem, unknown: Float64Array, task: Task) {
      if (spacing <= THINNED * wanted) return;
      const residual = planesOf(problem.model.range, await problem.residual(unknown));
      if (!isPatchy(residual, patchesOf(plane, Math.max(spacing / 2, 2 * wanted)))) return;
      task.warn(
        'under-resolved',
        `The sources are ${spacing.toPrecision(3)} apart, and the samples show finer detail, which the answer lacks. ` +
          'Raise "sources", or solve one part of the area at a time with "where".',
      );
    },
  };
}
