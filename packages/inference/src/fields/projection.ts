// A problem on its k leading modes: data = design·x + white noise, with the rest of the data all noise. Any prior on the
// unknown's own grid is then a k × k problem. The data have norm 1, and so has the design.
import {
  accelerated,
  addScaled,
  type Limits,
  type Matrix,
  matrixByRows,
  maxAbs,
  multiplyVector,
  norm,
  rowOf,
  unitVector,
  zeroMatrix,
} from '@wellposed/numerics';
import { lengthOf, type PriorPoints, type Task } from '@wellposed/operators';
import { isBounded, unknownBox } from '@wellposed/solvers';
import type { Inference } from '../inference.js';
import { pointsOf } from '../priors/points.js';
import type { InverseProblem } from '../problem.js';
import type { SeenBox } from './gaussian.js';

/** A mode is kept if a spike as large as the whole answer would give it this share of the noise. */
const FAINTEST = 0.03;
/** Modes that the pilot makes nothing of are kept up to this many in all, or this many more. */
const UNSEEN = { upTo: 159, more: 32 };
/** The design has at most this many rows and entries, and serves this many degrees of freedom. */
const MOST = { degrees: 256, modes: 512, entries: 2 ** 21 };
/** The modes that are left out may hold this many degrees of freedom, as a share of all. */
const LEFT_OUT = 0.02;
/** Their number is rounded up to a multiple of this, so that other data can use the same factorizations. */
const ROUND = 16;

export interface Projection {
  readonly design: Matrix;
  readonly data: Float64Array;
  /** The squared norm of the data outside the modes. */
  readonly rest: number;
  readonly samples: number;
  /** The noise variance, where it was given. */
  readonly variance: number | undefined;
  /** What the priors on the modes made of the problem: its noise variance, degrees of freedom and largest value. */
  readonly pilot: { readonly variance: number; readonly degrees: number; readonly height: number };
  /** The entries of the unknown that x holds. The others lie in padding that the data do not see. */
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

/** The modes that could hold a signal, by falling gain, unless they are too many. */
function modesWorthKeeping(
  { whole, posterior }: Inference,
  size: number,
  length: number,
): number[] | undefined {
  const { gains, tail } = whole;
  const { bins, filter, sigma } = posterior;
  const most = Math.min(MOST.modes, Math.floor(MOST.entries / length), tail?.from ?? gains.length);
  const degrees = filter.reduce((sum, kept, bin) => sum + kept * bins.counts[bin], 0);
  if (degrees > Math.min(most, MOST.degrees)) return undefined;
  const order = [...gains.keys()]
    .filter((mode) => bins.ofMode[mode] >= 0)
    .sort((a, b) => gains[b] - gains[a]);
  const least = (FAINTEST * sigma * Math.sqrt(length)) / size;
  const seen = order.filter((mode) => filter[bins.ofMode[mode]] > FAINTEST).length;
  const needed = Math.max(
    seen,
    Math.min(order.filter((mode) => gains[mode] > least).length, Math.max(UNSEEN.upTo, seen + UNSEEN.more)),
  );
  const kept = order.slice(0, Math.min(most, ROUND * Math.ceil((needed + 1) / ROUND)));
  const held = kept.reduce((sum, mode) => sum + filter[bins.ofMode[mode]], 0);
  return degrees - held > LEFT_OUT * degrees + 1 ? undefined : kept;
}

/** The change of each entry that the data would hardly show. */
function faintestChanges({ values, columns }: Matrix, variance: number): Float64Array {
  const squares = new Float64Array(columns);
  for (let start = 0; start < values.length; start += columns)
    for (let entry = 0; entry < columns; entry++) squares[entry] += values[start + entry] ** 2;
  return squares.map((square) => FAINTEST * Math.sqrt(variance / square));
}

/** A problem on its leading modes, if its unknown holds values at points and the modes are few enough. */
export async function projectionOf(
  problem: InverseProblem,
  pilot: Inference,
  limits: Limits,
  task: Task,
): Promise<Projection | undefined> {
  const { system, operator, answer } = problem;
  const { basis, gains, coefficients, largestGain, outside } = pilot.whole;
  const { bins, filter, sigma } = pilot.posterior;
  const { grid } = operator.domain;
  const length = lengthOf(operator.domain);
  if (!basis || !answer.pointwise || length * ROUND > MOST.entries || !(sigma > 0)) return undefined;
  const first = pilot.modes.unknown(pilot.mean);
  const kept = modesWorthKeeping(pilot, Math.max(norm(first), bins.unit / largestGain), length);
  if (!kept) return undefined;

  const unit = bins.unit / largestGain;
  const whitening = (mode: number) => 1 / Math.sqrt(bins.colour?.[bins.ofMode[mode]] ?? 1);
  const weights = system.fromUnknown(system.fromUnknown(new Float64Array(length).fill(1)));
  const whole = await task.run(
    'projecting on the leading modes',
    matrixByRows(kept.length, length, (row) => {
      const gain = (whitening(kept[row]) * gains[kept[row]]) / largestGain;
      return basis
        .synthesize(unitVector(gains.length, kept[row]))
        .map((value, entry) => gain * value * weights[entry]);
    }),
  );
  const height = maxAbs(first) / unit || 1 / Math.sqrt(length);
  const variance = (sigma / bins.unit) ** 2;
  const [faintest, padding] = [faintestChanges(whole, variance), system.padding?.()];
  const isSeen = (entry: number): boolean =>
    entry < length && (faintest[entry] < height || isSeen(entry + grid.size));
  const nodes = new Int32Array(grid.size)
    .map((_, node) => node)
    .filter((node) => !padding?.[node] || isSeen(node));
  const planes = length / grid.size;
  const entries = new Int32Array(planes * nodes.length).map(
    (_, index) => Math.floor(index / nodes.length) * grid.size + nodes[index % nodes.length],
  );
  const pick = (values: Float64Array) => Float64Array.from(entries, (entry) => values[entry]);
  const design = entries.length === length ? whole : zeroMatrix(kept.length, entries.length);
  if (design !== whole)
    for (let row = 0; row < kept.length; row++) rowOf(design, row).set(pick(rowOf(whole, row)));

  // Priors are centred on zero, or on the bound nearest to it.
  const level = Math.min(limits.max ?? Infinity, Math.max(limits.min ?? -Infinity, 0));
  const data = Float64Array.from(kept, (mode) => (whitening(mode) * coefficients[mode]) / bins.unit);
  if (level) addScaled(data, -level / unit, multiplyVector(whole, new Float64Array(length).fill(1)));
  const isKept = new Set(kept);
  const rest = coefficients.reduce(
    (sum, value, mode) => (isKept.has(mode) ? sum : sum + ((whitening(mode) * value) / bins.unit) ** 2),
    (outside / bins.unit) ** 2,
  );
  const { lower, upper } = unknownBox(system, limits);
  const shifted = (bound: Float64Array) => pick(bound).map((value) => (value - level) / unit);
  return {
    design: accelerated(design),
    data,
    rest,
    samples: bins.samples,
    variance: pilot.posterior.givenVariance,
    pilot: {
      variance,
      height,
      degrees: filter.reduce((sum, share, bin) => sum + share * bins.counts[bin], 0),
    },
    entries,
    points: pointsOf(grid, nodes),
    planes,
    box: isBounded(limits)
      ? { lower: shifted(lower), upper: shifted(upper), slacks: pick(faintest) }
      : undefined,
    inside: (point) => !system.padding?.()?.[nodes[point]],
    fromUnknown: shifted,
    toUnknown(x) {
      const unknown = first.slice();
      for (let index = 0; index < entries.length; index++) {
        const entry = entries[index];
        unknown[entry] = Math.min(upper[entry], Math.max(lower[entry], level + unit * x[index]));
      }
      return unknown;
    },
  };
}
