// Samples that came with x and y: their angles θ = atan2(y, x) along one arc, which starts after the widest gap.
import { type Axis, describePoint, type Grid, inputError } from '@wellposed/kit';
import { linspace } from '@wellposed/numerics';
import { shown } from '../../common/shown.js';
import { lastDigitOf, pointsOf } from '../points.js';

/** A sample may lie this share of the radius off the circle, besides the rounding of its digits. */
const OFF_CIRCLE = 1e-3;
/** Rounding may move a sample by this share of a step at most; a missing one moves the others by a half. */
const LARGEST_SHIFT = 0.2;

export interface Bearings {
  /** Evenly spaced and rising, in the unit of `turn`. */
  readonly axis: Axis;
  /** How far rounding may have moved them. */
  readonly rounding: number;
  /** The sample at each of them. */
  readonly order: Int32Array;
}

/** The angles of points on a circle about the origin, which must be evenly spaced along an arc. */
export function bearingsOf(grid: Grid, radius: number, turn: number): Bearings {
  const points = pointsOf(grid);
  const slack = Math.min(lastDigitOf(grid) / radius, 0.05) + 1e-6;
  const off = points.findIndex(([x, y]) => Math.abs(Math.hypot(x, y) / radius - 1) > OFF_CIRCLE + slack);
  if (off >= 0) {
    throw inputError(
      `the sample at ${describePoint(grid, off)} lies ${shown(Math.hypot(...points[off]))} from the origin, and the ` +
        `"radius" is ${radius}. Give the radius of the circle, with the origin at its centre, or use "cauchy-curve".`,
      { place: 'data', code: 'off-boundary' },
    );
  }
  const perRadian = turn / (2 * Math.PI);
  const angles = points.map(([x, y]) => perRadian * Math.atan2(y, x));
  const sorted = [...angles.keys()].sort((one, other) => angles[one] - angles[other]);
  const gaps = sorted.map(
    (sample, at) =>
      angles[sample] - (at > 0 ? angles[sorted[at - 1]] : angles[sorted[sorted.length - 1]] - turn),
  );
  const start = gaps.reduce((widest, gap, at) => (gap > gaps[widest] ? at : widest), 0);
  const order = Int32Array.from([...sorted.slice(start), ...sorted.slice(0, start)]);
  const first = angles[order[0]];
  const values = linspace(first, first + turn - gaps[start], order.length);
  const rounding = Math.min(2 * perRadian * slack, LARGEST_SHIFT * (values[1] - first));
  const shiftAt = (node: number) =>
    Math.abs(angles[order[node]] + (angles[order[node]] < first ? turn : 0) - values[node]);
  const worst = order.reduce((most, _, node) => (shiftAt(node) > shiftAt(most) ? node : most), 0);
  if (shiftAt(worst) <= rounding && gaps[start] < turn)
    return { axis: { name: 'theta', values }, rounding, order };
  throw inputError(
    `the samples are uneven along the circle, most of all near ${describePoint(grid, order[worst])}. Give each point ` +
      'of one evenly spaced arc once, or use "cauchy-curve", which takes any spacing.',
    { place: 'data', code: 'irregular-grid' },
  );
}
