// A quick fit to judge the noise by. It is linear, b ↦ S·b with S the Wiener filter of the evidence, so that samples can be
// left out without factoring again: with P = W²·(I − S), the fit without them passes through the values at which P·b is 0.
import { addScaled, joinPlanes, multiplyEach, subtract } from '@wellposed/numerics';
import type { Basis, Operator, Task } from '@wellposed/operators';
import { rootWeights } from '@wellposed/operators';
import { conjugateGradients, type LinearProblem } from '@wellposed/solvers';
import { interpolateGaps } from '../equalize.js';
import { inferSignal } from '../signal.js';

/** Modes with less than this share of the largest gain cannot be told from rounding once the gain is squared. */
const FAINTEST = 1e-11;

/** A linear fit S. */
export interface Smoother {
  /** (I − S)·v, unweighted. */
  rest(values: Float64Array): Float64Array;
  /** W². */
  readonly precisions: Float64Array;
  /** The share of the variance of white noise that stays in the residual. */
  readonly kept: number;
}

/** The way to fit some samples. */
export interface Pilot {
  readonly task: Task;
  /** The samples that a zero unknown gives. */
  readonly offset?: Float64Array;
  /** Whether `smoother` uses its weights. */
  readonly weighs: boolean;
  /** Maps to the samples, whose columns are the sharpest shapes that a signal can have. */
  readonly responses: readonly Operator[];
  /** The fit that suits some samples, given without the offset. */
  smoother(data: Float64Array, weights: Float64Array): Promise<Smoother>;
}

/** The fit that the evidence favours, for a problem whose modes all are known. `output` holds them in the range, if known. */
export async function smootherOf(problem: LinearProblem, output?: Basis): Promise<Smoother> {
  const { operator, system, weights, weighting } = problem;
  const modes = await problem.modes();
  const { gains, largestGain, basis, samples, unpenalized } = modes;
  const posterior = largestGain > 0 ? inferSignal(modes, undefined) : undefined;
  const factors = gains.map((gain, mode) =>
    gain > FAINTEST * largestGain ? (posterior?.filter[posterior.bins.ofMode[mode]] ?? 0) : 0,
  );
  const inverse = factors.map((factor, mode) => factor && factor / gains[mode] / gains[mode]);
  const smooth = (values: Float64Array) => {
    if (output) return output.synthesize(multiplyEach(factors, output.analyze(values)));
    const { analyze, synthesize } = basis as Basis;
    const back = system.toUnknown(system.adjoint(weighting.weigh(values)));
    return operator.apply(synthesize(multiplyEach(inverse, analyze(back))));
  };
  const quadrature = rootWeights(operator.range);
  return {
    rest(values) {
      const rest = subtract(values, smooth(values));
      return weighting.free?.fit(rest).rest ?? rest;
    },
    precisions: problem.data.map((_, entry) => ((weights?.[entry] ?? 1) * (quadrature?.[entry] ?? 1)) ** 2),
    kept: 1 - factors.reduce((sum, factor) => sum + factor * (2 - factor), unpenalized) / samples,
  };
}

/** One fit for each of some equally long stretches of the samples. */
export function joinSmoothers(parts: readonly Smoother[]): Smoother {
  const { length } = parts[0].precisions;
  return {
    rest: (values) =>
      joinPlanes(parts.map((part, at) => part.rest(values.subarray(at * length, (at + 1) * length)))),
    precisions: joinPlanes(parts.map((part) => part.precisions)),
    kept: parts.reduce((sum, part) => sum + part.kept, 0) / parts.length,
  };
}

/** P·v. */
export const scoreOf = ({ rest, precisions }: Smoother, values: Float64Array) =>
  multiplyEach(precisions, rest(values));

/** The samples, with those at some entries moved onto the fit to the others. */
export async function imputed(
  smoother: Smoother,
  data: Float64Array,
  entries: readonly number[],
  task: Task,
) {
  const roots = new Float64Array(data.length);
  for (const entry of entries)
    roots[entry] = smoother.precisions[entry] && smoother.precisions[entry] ** -0.5;
  if (!roots.some(Boolean)) return data;
  const scored = (values: Float64Array) => multiplyEach(roots, scoreOf(smoother, values));
  const step = await task.run(
    'fitting the noise',
    conjugateGradients((u) => scored(multiplyEach(roots, u)), scored(data), { tolerance: 1e-4, most: 40 }),
  );
  const moved = data.slice();
  addScaled(moved, -1, multiplyEach(roots, step));
  return moved;
}

/** The samples less the offset, with a line drawn across each gap. */
export function startOf({ offset }: Pilot, values: Float64Array, weights: Float64Array): Float64Array {
  const data = offset ? subtract(values, offset) : values;
  return weights.includes(0) ? interpolateGaps(data, weights.map(Math.sign)) : data;
}

/** The entries that have no weight. */
export const gapsIn = (weights: Float64Array) =>
  weights.includes(0) ? [...weights.keys()].filter((entry) => !weights[entry]) : [];

/** The fit to some samples. It covers those of weight 0 too. */
export async function fitOf(pilot: Pilot, values: Float64Array, weights: Float64Array) {
  const start = startOf(pilot, values, weights);
  const smoother = await pilot.smoother(start, weights);
  const data = await imputed(smoother, start, gapsIn(weights), pilot.task);
  const mean = subtract(data, smoother.rest(data));
  if (pilot.offset) addScaled(mean, 1, pilot.offset);
  return { mean, residual: subtract(values, mean), smoother };
}
