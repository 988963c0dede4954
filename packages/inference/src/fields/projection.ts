// A problem on k directions of its data: data = design·x + white noise, with the rest of the data all noise. Any prior on
// the unknown's own grid is then a k × k problem. The data have norm 1, and so has the design.
import {
  accelerated,
  addScaled,
  gather,
  type Limits,
  type Matrix,
  matrixByRows,
  maxAbs,
  multiplyVector,
  rowOf,
  transpose,
  zeroMatrix,
} from '@wellposed/numerics';
import { once, type PriorPoints, type Task } from '@wellposed/operators';
import { isBounded, unknownBox } from '@wellposed/solvers';
import { hintsAtFeatures } from '../features/hint.js';
import { degreesOf, type Inference } from '../inference.js';
import type { InverseProblem } from '../problem.js';
import { cosineFrame, FAINTEST, type Frame, modalFrame, ROUND } from './frames.js';
import type { SeenBox } from './gaussian.js';
import { knotsOf } from './knots.js';
import { pointsOf } from './points.js';

/** Any design has at most this many rows and entries, and serves this many degrees of freedom. */
const MOST = { degrees: 256, rows: 512, entries: 2 ** 21 };
/**
 * A line keeps all its points up to `points`, and about `knots` of them beyond. Its rows may hold `work` entries before
 * that. Where features show, it serves any degrees of freedom with all its points, and one for `apart` knots.
 */
const LINE = { points: 2100, knots: 1024, work: 2 ** 25, apart: 3 };

export interface Projection {
  readonly design: Matrix;
  /** Its transpose. */
  columns(): Matrix;
  readonly data: Float64Array;
  /** The squared norm of the data outside the modes. */
  readonly rest: number;
  readonly samples: number;
  readonly onSamples: Frame['onSamples'];
  /** The noise variance, where it was given. */
  readonly variance: number | undefined;
  /** What the priors on the modes made of the problem: also its degrees of freedom and largest value. */
  readonly pilot: Frame['pilot'] & { readonly degrees: number; readonly height: number };
  /** x holds only every so many nodes of a long line. */
  readonly isCoarse: boolean;
  /** The entries of the unknown that x holds. The others lie between those, or in padding that the data do not see. */
  readonly entries: Int32Array;
  readonly points: PriorPoints;
  /** x is this many runs of values at the points. */
  readonly planes: number;
  readonly box: SeenBox | undefined;
  /** Whether a point lies outside any padding. */
  inside(point: number): boolean;
  toUnknown(x: Float64Array): Float64Array;
  fromUnknown(unknown: Float64Array): Float64Array;
}

/** The change of each entry that the data would hardly show. */
function faintestChanges({ values, columns }: Matrix, variance: number): Float64Array {
  const squares = new Float64Array(columns);
  for (let start = 0; start < values.length; start += columns)
    for (let entry = 0; entry < columns; entry++) squares[entry] += values[start + entry] ** 2;
  return squares.map((square) => FAINTEST * Math.sqrt(variance / square));
}

/** The most rows of the design, and the stride between its nodes. There are none if it would cost too much. */
function extentOf(
  problem: InverseProblem,
  pilot: Inference,
  first: Float64Array,
  degrees: number,
  limits: Limits,
) {
  const { columns, padding } = problem.system;
  const { axes, scattered, size, amplitudes } = problem.operator.domain.grid;
  if (axes.length > 1 || scattered || pilot.whole.partial)
    return degrees > MOST.degrees
      ? undefined
      : { rows: Math.min(MOST.rows, MOST.entries / columns), stride: 1 };
  if (columns * Math.max(2 * ROUND, degrees) > LINE.work) return undefined;
  const points = columns - (padding?.()?.reduce((a, b) => a + b, 0) ?? 0);
  const stride = points <= LINE.points || amplitudes ? 1 : Math.round((points * size) / columns / LINE.knots);
  const rows = Math.min(LINE.work, LINE.points ** 2 * stride * (columns / points)) / columns;
  if (degrees <= MOST.degrees) return { rows: Math.min(MOST.rows, rows), stride };
  const isServed = !isBounded(limits) && (stride === 1 || degrees * LINE.apart * stride <= points);
  return isServed && hintsAtFeatures(problem, first, degrees) ? { rows, stride } : undefined;
}

/**
 * A problem on the directions that hold its signal, if its unknown holds values at points and they are few enough. The
 * pilot is that of `problem`. With `sampled`, the directions are taken on those samples and not on their padding.
 */
export async function projectionOf(
  problem: InverseProblem,
  pilot: Inference,
  limits: Limits,
  task: Task,
  sampled?: InverseProblem,
): Promise<Projection | undefined> {
  const { system, operator, answer } = problem;
  const { bins, sigma } = pilot.posterior;
  const { grid } = operator.domain;
  if (!answer.pointwise || !(sigma > 0) || system.columns * 2 * ROUND > LINE.work) return undefined;
  const paddingRatio = (sampled && problem.paddingRatio) || 1;
  const [first, degrees] = [pilot.modes.unknown(pilot.mean), degreesOf(pilot) / paddingRatio];
  const extent = extentOf(problem, pilot, first, degrees, limits);
  if (!extent || extent.rows < Math.max(ROUND, 0.9 * degrees)) return undefined;
  const most = Math.floor(extent.rows);
  const frame = sampled ? cosineFrame(sampled, pilot, paddingRatio, most) : modalFrame(problem, pilot, most);
  if (!frame) return undefined;

  const [planes, unit] = [system.columns / grid.size, bins.unit / pilot.whole.largestGain];
  const knots = knotsOf(grid.size, extent.stride, planes);
  const size = knots.nodes.length;
  const data = new Float64Array(frame.count);
  const whole = await task.run(
    'projecting on the leading modes',
    matrixByRows(frame.count, planes * size, (row) => {
      const { response, datum } = frame.direction(row);
      data[row] = datum;
      return knots.gather(response);
    }),
  );
  const height = maxAbs(first) / unit || 1 / Math.sqrt(system.columns);
  const [faintest, padding] = [faintestChanges(whole, frame.pilot.variance), system.padding?.()];
  const isSeen = (at: number): boolean => at < whole.columns && (faintest[at] < height || isSeen(at + size));
  const seen = knots.nodes
    .map((_, knot) => knot)
    .filter((knot) => !padding?.[knots.nodes[knot]] || isSeen(knot));
  const nodes = seen.map((knot) => knots.nodes[knot]);
  const onPlanes = (some: Int32Array, among: number) =>
    new Int32Array(planes * some.length).map(
      (_, at) => Math.floor(at / some.length) * among + some[at % some.length],
    );
  const [columns, entries] = [onPlanes(seen, size), onPlanes(nodes, grid.size)];
  const kept = columns.length === whole.columns ? whole : zeroMatrix(frame.count, columns.length);
  if (kept !== whole)
    for (let row = 0; row < frame.count; row++) rowOf(kept, row).set(gather(rowOf(whole, row), columns));
  const design = accelerated(kept);

  // Priors are centred on zero, or on the bound nearest to it.
  const level = Math.min(limits.max ?? Infinity, Math.max(limits.min ?? -Infinity, 0));
  if (level) addScaled(data, -level / unit, multiplyVector(whole, new Float64Array(whole.columns).fill(1)));
  const { lower, upper } = unknownBox(system, limits);
  const shifted = (values: Float64Array) => gather(values, entries).map((value) => (value - level) / unit);
  const unseen = gather(first, onPlanes(knots.nodes, grid.size));
  return {
    ...{ data, entries, planes, design, isCoarse: extent.stride > 1 },
    ...{ rest: frame.rest(), samples: frame.samples, variance: frame.variance, onSamples: frame.onSamples },
    columns: once(() => transpose(design)),
    pilot: { ...frame.pilot, height, degrees },
    points: pointsOf(grid, nodes),
    box: isBounded(limits)
      ? { lower: shifted(lower), upper: shifted(upper), slacks: gather(faintest, columns) }
      : undefined,
    inside: (point) => !padding?.[nodes[point]],
    fromUnknown: shifted,
    toUnknown(x) {
      const values = unseen.slice();
      for (let at = 0; at < columns.length; at++)
        values[columns[at]] = Math.min(
          upper[entries[at]],
          Math.max(lower[entries[at]], level + unit * x[at]),
        );
      return knots.interpolate(values);
    },
  };
}
