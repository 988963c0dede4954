// The nodes round the circle, from the angles of the samples. Samples that came with x and y have θ = atan2(y, x), along one
// arc that starts after the widest gap.

import { type Axis, describePoint, evenStep, type Grid, inputError, type Space } from '@wellposed/kit';
import { linspace, roundingOf } from '@wellposed/numerics';
import { shown } from '../../common/shown.js';
import { checkCauchyChannels } from '../boundary-data.js';
import { lastDigitOf, pointsOf } from '../points.js';

/** A sample may lie this share of the radius off the circle, besides the rounding of its digits. */
const OFF_CIRCLE = 1e-3;
/** Rounding may move a sample by this share of a step at most; a missing one moves the others by a half. */
const LARGEST_SHIFT = 0.2;

interface SampleAngles {
  /** Evenly spaced and rising, in the unit of `turn`. */
  readonly axis: Axis;
  /** How far rounding may have moved them. */
  readonly rounding: number;
  /** The sample at each of them. */
  readonly order: Int32Array;
}

/** The angles of points on a circle about the origin, which must be evenly spaced along an arc. */
function sampleAnglesOf(grid: Grid, radius: number, turn: number): SampleAngles {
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

/** Nodes all round the circle. The measured ones come first, and the hidden ones close the circle evenly. */
export interface Layout {
  readonly name: string;
  /** In the user's unit, rising. */
  readonly angles: Float64Array;
  /** A full turn in that unit. */
  readonly turn: number;
  readonly measured: number;
  /** Whether the two parts have the same step. If not, no node is more than a quarter step from an even ring. */
  readonly even: boolean;
  /** For data that came with x and y: their own grid, and the sample at each measured node. */
  readonly samples?: { readonly grid: Grid; readonly order: Int32Array };
}

interface LayoutOptions {
  readonly radius: number;
  readonly angles: 'radians' | 'degrees';
  readonly arc?: readonly [number, number];
  readonly points?: number;
}

export const DEFAULT_POINTS = 300;
export const MOST_NODES = 2048;
const FEWEST_NODES = 4;

const turnOf = ({ angles }: LayoutOptions) => (angles === 'degrees' ? 360 : 2 * Math.PI);

/** An even ring from the first angle on. */
export function evenAngles(first: number, turn: number, nodes: number): Float64Array {
  return new Float64Array(nodes).map((_, node) => first + (node * turn) / nodes);
}

function checked(layout: Layout, place: string): Layout {
  const { measured, angles } = layout;
  if (Math.min(measured, angles.length - measured) >= FEWEST_NODES) return layout;
  throw inputError(
    `the measured arc holds ${measured} of ${angles.length} nodes, and each arc needs ${FEWEST_NODES} or more. Use more points, ` +
      'or change the arc.',
    { place },
  );
}

function syntheticLayout(given: LayoutOptions): Layout {
  const turn = turnOf(given);
  const { arc: [from, to] = [0, turn / 2], points = DEFAULT_POINTS } = given;
  // An end such as 3.1416 is meant to fall on a node.
  const measured = Math.ceil(((to - from) / turn) * points - 0.01);
  return checked(
    { name: 'theta', angles: evenAngles(from, turn, points), turn, measured, even: true },
    'forward.arc',
  );
}

function checkData(data: Space, given: LayoutOptions): void {
  checkCauchyChannels(data, 'cauchy-disc');
  const { grid, complex } = data;
  const refuse = (reason: string, code = 'shape-mismatch') => inputError(reason, { place: 'data', code });
  if (grid.axes.length > (grid.counted ? 1 : 2))
    throw refuse(`the samples have ${grid.axes.length} axes. Give their angle, or their x and y, as "axes".`);
  if (complex)
    throw refuse('"cauchy-disc" takes real data. Solve for the real and the imaginary part in turn.');
  if (grid.irregularity && grid.axes.length === 1)
    throw refuse(`${grid.irregularity}. Give each angle once.`, 'irregular-grid');
  if (grid.size < FEWEST_NODES) throw refuse(`there are ${grid.size} samples. Give ${FEWEST_NODES} or more.`);
  if (grid.counted && !given.arc)
    throw refuse('the samples have no angles. Give them, or give the model an "arc".');
  const idle = given.points !== undefined ? 'points' : !grid.counted && given.arc && 'arc';
  if (idle)
    throw inputError('the angles of the data settle this. Leave it out.', { place: `forward.${idle}` });
}

function measuredLayout(given: LayoutOptions, data: Space): Layout {
  checkData(data, given);
  const { arc } = given;
  const [turn, measured] = [turnOf(given), data.grid.size];
  const sampleAngles = data.grid.axes.length > 1 ? sampleAnglesOf(data.grid, given.radius, turn) : undefined;
  const axis = arc
    ? { name: 'theta', values: evenAngles(arc[0], arc[1] - arc[0], measured) }
    : (sampleAngles?.axis ?? data.grid.axes[0]);
  const step = evenStep(axis);
  const nodes = Math.round(turn / step);
  if (nodes <= measured) {
    const cure =
      given.angles === 'radians' && !sampleAngles
        ? 'If they are in degrees, give the model "angles: degrees".'
        : 'Leave some out.';
    throw inputError(`the angles go all round the circle, so that no arc is hidden. ${cure}`, {
      place: 'data',
    });
  }
  if (nodes > MOST_NODES) {
    throw inputError(
      `at this step the whole circle takes ${nodes} nodes, past the limit of ${MOST_NODES}. Check that the angles are in ` +
        `${given.angles}, or average neighbouring samples.`,
      { place: 'data', code: 'too-large' },
    );
  }
  const [first, last] = [axis.values[0], axis.values[measured - 1]];
  const gap = (first + turn - last) / (nodes - measured + 1);
  const rounding = arc ? 1e-6 * step : (sampleAngles?.rounding ?? roundingOf(axis.values));
  // Round angles such as 0, 0.02, 0.04 show few digits and are exact, so only a small share of a step is forgiven.
  const even = Math.abs(last - first - ((measured - 1) * turn) / nodes) <= Math.min(rounding, 0.01 * step);
  const angles = even
    ? evenAngles(first, turn, nodes)
    : new Float64Array(nodes).map((_, node) =>
        node < measured ? first + node * step : last + (node - measured + 1) * gap,
      );
  const samples = sampleAngles && { grid: data.grid, order: sampleAngles.order };
  return checked({ name: axis.name, angles, turn, measured, even, samples }, 'data');
}

/** The nodes that the data call for, or for synthetic data the options. */
export function layoutOf(given: LayoutOptions, data: Space | undefined): Layout {
  return data ? measuredLayout(given, data) : syntheticLayout(given);
}

/** Values at the samples, and at any nodes after them, in the order of the nodes. */
export function inNodeOrder({ samples }: Layout, values: Float64Array): Float64Array {
  return samples ? values.map((_, node) => values[samples.order[node] ?? node]) : values;
}
