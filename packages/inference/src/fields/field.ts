// A Gaussian random field x = Rᵀz, seen through a design B. With B·Rᵀ = U·S·Vᵀ, the strength κ gives each column of U the
// signal-to-noise ratio r = κ·s², and the evidence at every strength follows from that one factorization.
import {
  addScaled,
  dot,
  finish,
  type Matrix,
  matrixByRows,
  maxAbs,
  multiplyByTransposed,
  multiplyTransposed,
  multiplyVector,
  type Steps,
  type Svd,
  scaled,
  subtract,
  svdSteps,
  unitVector,
} from '@wellposed/numerics';
import { once } from '@wellposed/operators';
import { misfitCost } from '../evidence/likelihood.js';
import { NEGLIGIBLE, STRENGTHS } from '../evidence/search.js';
import { factorTrend, rowStart, strideOf } from '../evidence/trend.js';
import { type Gaussian, remembered } from './gaussian.js';
import type { Factor } from './pivoted-cholesky.js';
import type { Projection } from './projection.js';

/** A mode with a smaller signal-to-noise ratio is left as the prior has it. */
const UNSEEN = 1e-3;

/**
 * Strengths are equally likely until the prior is this many times as large as the pilot's answer, and beyond that fall
 * off like a Gaussian in the logarithm. Otherwise what the data hardly see could be given any size.
 */
const PLAUSIBLE = 3;

export interface Field extends Factor {
  /** Of B·Rᵀ transposed: its left vectors act on z, and its right ones on the data. */
  readonly svd: Svd;
  /** The largest standard deviation of the prior at a point, for z of variance 1. */
  readonly amplitude: number;
  /** s² over the largest. */
  readonly ratios: Float64Array;
  /** The first columns of V and of U, written out as rows. */
  rightRows(count: number): Matrix;
  leftRows(count: number): Matrix;
}

/** Rows that are computed when first asked for. */
function lazyRows(rank: number, expand: (coefficients: Float64Array) => Float64Array, columns: number) {
  const all = once(() => new Float64Array(rank * columns));
  let known = 0;
  return (rows: number): Matrix => {
    for (; known < rows; known++) all().set(expand(unitVector(rank, known)), known * columns);
    return { rows, columns, values: all().subarray(0, rows * columns) };
  };
}

/** Nothing is returned for a prior that the data cannot see. */
export function* fieldSteps(design: Matrix, factor: Factor): Steps<Field | undefined> {
  const { root } = factor;
  const svd = yield* svdSteps(multiplyByTransposed(root, design));
  const { values } = svd;
  if (!(values[0] > 0)) return undefined;
  const variances = new Float64Array(root.columns);
  for (let start = 0; start < root.values.length; start += root.columns)
    for (let entry = 0; entry < root.columns; entry++) variances[entry] += root.values[start + entry] ** 2;
  return {
    ...factor,
    amplitude: Math.sqrt(maxAbs(variances)),
    svd,
    ratios: values.map((value) => (value / values[0]) ** 2),
    rightRows: lazyRows(values.length, svd.expandLeft, root.rows),
    leftRows: lazyRows(values.length, svd.expandRight, design.rows),
  };
}

/** The number of modes that the data see at a strength. */
function seenAt({ ratios }: Field, strength: number): number {
  const first = ratios.findIndex((ratio) => ratio * Math.exp(strength) < UNSEEN);
  return first < 0 ? ratios.length : first;
}

/** The strength at which a field is as large as the pilot's answer. */
export function naturalStrength({ svd, amplitude }: Field, { pilot }: Projection): number {
  return Math.log(((pilot.height * svd.values[0]) / amplitude) ** 2 / pilot.variance);
}

/** A field at one strength, the logarithm of its largest signal-to-noise ratio. */
export interface AtStrength {
  readonly strength: number;
  /** The squared norm of the whitened data. */
  readonly energy: number;
  /** −2 ln of the Occam factor: ln det of the data's covariance, less 2 ln of the strengths that this one stands for. */
  readonly occam: number;
  /** −2 ln of the evidence. */
  readonly cost: number;
}

/** Further columns beside a field, whose amplitudes have the variance σ²/ridge beforehand. */
export interface Beside {
  readonly columns: readonly Float64Array[];
  readonly ridge: number;
}

/** The evidence of a field at strengths a step apart. */
export function scanStrengths(
  field: Field,
  projection: Projection,
  step: number,
  beside?: Beside,
): AtStrength[] {
  const { svd, ratios } = field;
  const { data, rest, samples, variance } = projection;
  const vectors = [...(beside?.columns ?? []), data];
  const count = vectors.length - 1;
  const inside = vectors.map((vector) => svd.projectRight(vector));
  const outside = vectors.map((vector, index) =>
    ratios.length < data.length ? subtract(vector, svd.expandRight(inside[index])) : new Float64Array(0),
  );
  const pairs = vectors.flatMap((_, row) => Array.from({ length: row + 1 }, (_, column) => [row, column]));
  const base = Float64Array.from(pairs, ([row, column]) => dot(outside[row], outside[column]));
  const products = finish(
    matrixByRows(pairs.length, ratios.length, (pair) =>
      inside[pairs[pair][0]].map((value, mode) => value * inside[pairs[pair][1]][mode]),
    ),
  );
  const plausible = naturalStrength(field, projection) + 2 * Math.log(PLAUSIBLE);
  const top = Math.min(
    STRENGTHS.strongest,
    STRENGTHS.saturation - Math.log(ratios[ratios.length - 1]),
    plausible + 20,
  );
  // The weakest stands for no field at all, which for one that the data hardly see is weaker still.
  const bottom = Math.min(STRENGTHS.weakest, step * Math.floor((plausible - 24) / step));
  const shares = new Float64Array(ratios.length);
  const scanned: AtStrength[] = [];
  // The determinant only grows with the strength, and the misfit cannot fall below that of the data outside the modes.
  const floor = misfitCost(rest, samples, variance);
  let stop = Infinity;
  for (let strength = bottom; strength <= top; strength += step) {
    const scale = Math.exp(strength);
    let [occam, product] = [
      Math.max(0, strength - plausible) ** 2 / 4 - 2 * Math.log(step / STRENGTHS.step),
      1,
    ];
    for (let mode = 0; mode < ratios.length; mode++) {
      shares[mode] = 1 / (1 + scale * ratios[mode]);
      product *= shares[mode];
      if (product < 1e-250) [occam, product] = [occam - Math.log(product), 1];
    }
    occam -= Math.log(product);
    const work = multiplyVector(products, shares);
    addScaled(work, 1, base);
    const whole = rest + work[strideOf(count)];
    if (beside) occam += factorTrend(work, count, beside.ridge);
    const explained = work.subarray(rowStart(count), strideOf(count));
    const energy = Math.max(whole - dot(explained, explained), CANCELLATION * whole);
    if (strength > STRENGTHS.weakest && occam > stop) break;
    stop = Math.min(stop, misfitCost(energy, samples, variance) + occam - floor + 2 * NEGLIGIBLE);
    scanned.push({ strength, energy, occam, cost: misfitCost(energy, samples, variance) + occam });
  }
  return scanned;
}

/** Taking a fit out of an energy leaves rounding error of this relative size. */
export const CANCELLATION = 1e-13;

/** The posterior mean that a field gives for some data. */
export function fieldMean({ svd, ratios, root }: Field, strength: number, data: Float64Array): Float64Array {
  const gain = Math.exp(strength) / svd.values[0] ** 2;
  const coefficients = svd
    .projectRight(data)
    .map((value, mode) => (gain * svd.values[mode] * value) / (1 + Math.exp(strength) * ratios[mode]));
  return multiplyTransposed(root, svd.expandLeft(coefficients));
}

/** The posterior of a field: L = √κ·Rᵀ·(I − V·(1 − 1/√(1 + r))·Vᵀ). */
export function fieldPosterior(field: Field, strength: number, data: Float64Array): Gaussian {
  const { root, svd, ratios, remainder } = field;
  const scale = Math.exp(strength / 2) / svd.values[0];
  const cuts = ratios.map((ratio) => 1 / Math.sqrt(1 + Math.exp(strength) * ratio) - 1);
  const rows = once(() => field.rightRows(seenAt(field, strength)));
  const shrink = (z: Float64Array) => {
    const along = multiplyVector(rows(), z);
    for (let mode = 0; mode < along.length; mode++) along[mode] *= cuts[mode];
    const change = multiplyTransposed(rows(), along);
    for (let at = 0; at < z.length; at++) change[at] = scale * (change[at] + z[at]);
    return change;
  };
  return {
    mean: fieldMean(field, strength, data),
    size: root.rows,
    spread: (z) => multiplyTransposed(root, shrink(z)),
    covariance: remembered((entry) => {
      const row = new Float64Array(root.rows);
      for (let at = 0; at < row.length; at++) row[at] = root.values[at * root.columns + entry];
      return multiplyTransposed(root, shrink(shrink(row)));
    }),
    remainder: remainder && scaled(remainder, scale),
  };
}

/** The map that makes white what a field and the noise together give the data. */
export function whitenerOf(field: Field, strength: number) {
  const rows = field.leftRows(seenAt(field, strength));
  const ratios = field.ratios.slice(0, rows.rows).map((ratio) => ratio * Math.exp(strength));
  const cuts = ratios.map((ratio) => 1 / Math.sqrt(1 + ratio) - 1);
  return {
    logDeterminant: ratios.reduce((sum, ratio) => sum + Math.log1p(ratio), 0),
    whiten(values: Float64Array): Float64Array {
      const white = multiplyTransposed(
        rows,
        multiplyVector(rows, values).map((value, mode) => value * cuts[mode]),
      );
      addScaled(white, 1, values);
      return white;
    },
  };
}
