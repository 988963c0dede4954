// The points at which the field is measured, and those at which it is sought: on the curve, and inside it.

import { type Grid, inputError } from '@wellposed/kit';
import type { Steps } from '@wellposed/numerics';
import type { Interval } from '../../common/intervals.js';
import { shown, shownPoint } from '../../common/shown.js';
import { gridOfPoints, pointsOf } from '../points.js';
import { distance, type Vector, wrapped } from './curve.js';
import type { Region } from './region.js';

/** Points with their outward normals. */
export interface Arc {
  readonly grid: Grid;
  readonly points: readonly Vector[];
  readonly normals: readonly Vector[];
  readonly parameters: readonly number[];
}

/** A sample may lie this share of the region's size off the curve. */
const OFF_CURVE = 0.02;
/** Samples whose widest gap is within this many mean steps go all the way round. */
const NO_GAP = 2.5;

/** The midpoints of equal parts of a range. */
export function midpoints([from, to]: Interval, count: number): number[] {
  return Array.from({ length: count }, (_, index) => from + ((to - from) * (index + 0.5)) / count);
}

export function* arcAt(region: Region, parameters: readonly number[], given?: readonly Vector[]): Steps<Arc> {
  const normals: Vector[] = [];
  for (const t of parameters) {
    if (normals.push(region.normal(t)) % 64 === 0) yield normals.length / parameters.length;
  }
  const points = given ?? parameters.map((t) => region.curve.point(t));
  return { grid: gridOfPoints(points), points, normals, parameters };
}

/** The arc of samples that came with x and y, in any order, or with the curve's parameter. */
export function* arcOfSamples(region: Region, grid: Grid): Steps<Arc> {
  if (grid.axes.length === 1) return { ...(yield* arcAt(region, [...grid.axes[0].values])), grid };
  const [points, parameters]: [Vector[], number[]] = [[], []];
  for (const [index, [x, y]] of pointsOf(grid).entries()) {
    const point: Vector = [x, y];
    const t = region.nearest(point);
    const off = distance(point, region.curve.point(t));
    if (off > OFF_CURVE * region.size) {
      throw inputError(
        `the sample at ${shownPoint(point)} lies ${shown(off, 3)} from the curve. Every sample must be on ` +
          'it: give the boundary as "curve" or "path", in the units of the data.',
        { place: 'data', code: 'off-boundary' },
      );
    }
    points.push(point);
    parameters.push(t);
    yield index / grid.size;
  }
  return { ...(yield* arcAt(region, parameters, points)), grid };
}

/** The range that samples cover: all but their widest gap, and half a step beyond the outermost. */
export function coveredBy({ parameters }: Arc, { curve }: Region): Interval {
  const period = curve.range[1] - curve.range[0];
  const sorted = parameters.map((t) => wrapped(t, curve.range)).sort((a, b) => a - b);
  const gaps = sorted.map(
    (t, index) => t - (index > 0 ? sorted[index - 1] : sorted[sorted.length - 1] - period),
  );
  const widest = gaps.reduce((best, gap, index) => (gap > gaps[best] ? index : best), 0);
  const span = period - gaps[widest];
  const step = span / (sorted.length - 1);
  if (gaps[widest] <= NO_GAP * step) return curve.range;
  return [sorted[widest] - step / 2, sorted[widest] + span + step / 2];
}

/** Refuses samples that lie outside the arc that they are said to cover. */
export function checkCovers([from, to]: Interval, { parameters, points }: Arc, { curve }: Region): void {
  const period = curve.range[1] - curve.range[0];
  const slack = 1e-3 * period;
  const index = parameters.findIndex((t) => wrapped(t, [from - slack, from - slack + period]) > to + slack);
  if (index < 0) return;
  throw inputError(
    `the sample at ${shownPoint(points[index])} is outside this arc. Correct it, or leave it out and the samples imply it.`,
    { place: 'forward.arc' },
  );
}

/** The rest of the curve, or all of it where nothing is missing. */
export function restOf([from, to]: Interval, { curve }: Region): Interval {
  const period = curve.range[1] - curve.range[0];
  return to - from > period * (1 - 1e-9) ? curve.range : [to, from + period];
}

function latticeOver({ outline }: Region, count: number): Vector[] {
  const [columns, rows] = [0, 1].map((axis) => {
    const sorted = Float64Array.from(outline, (point) => point[axis]).sort();
    return midpoints([sorted[0], sorted[sorted.length - 1]], count);
  });
  return columns.flatMap((x) => rows.map((y): Vector => [x, y]));
}

/** The points of a lattice that lie inside the region, or given points, which must. */
export function* interiorPoints(region: Region, given: number | readonly Vector[]): Steps<Vector[]> {
  const place = 'forward.interior';
  const lattice = typeof given === 'number';
  const points = lattice ? latticeOver(region, given) : given;
  const onCurve = (point: Vector) =>
    distance(point, region.curve.point(region.nearest(point))) <= 1e-6 * region.size;
  const inside: Vector[] = [];
  for (const [index, point] of points.entries()) {
    if (region.contains(point) || (!lattice && onCurve(point))) inside.push(point);
    else if (!lattice)
      throw inputError(
        `${shownPoint(point)} is outside the curve, where the expansion need not hold. Leave it out.`,
        { place, code: 'not-inside' },
      );
    if (index % 32 === 0) yield index / points.length;
  }
  if (inside.length > 0) return inside;
  throw inputError('no point of this lattice is inside the curve. Give more.', { place, code: 'not-inside' });
}
