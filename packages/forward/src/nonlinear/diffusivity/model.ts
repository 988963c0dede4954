// D^α u = div(d(u)∇u) + f, with a polynomial d that is fitted to u on two edges of a square.
// The problem is that of Zeki, Tinaztepe, Tatar, Ulusoy and Al-Hajj, Fractal and Fractional 7 (2023) 371.

import {
  countingGrid,
  defineForward,
  functionOf,
  type Grid,
  inputError,
  isTabulated,
  matrixMap,
  type NonlinearModel,
  productGrid,
  type Samples,
  samplesOf,
  sampleTruth,
  spaceOn,
  type Task,
} from '@wellposed/kit';
import {
  finish,
  joinPlanes,
  linspace,
  matrixByColumns,
  norm,
  rangeOf,
  scaled,
  subtract,
  unitVector,
} from '@wellposed/numerics';
import type { Interval } from '../../common/intervals.js';
import { bestConstant, keepingLast } from '../../common/nonlinear.js';
import { shown } from '../../common/shown.js';
import { nodesAfterZero } from '../from-zero.js';
import { type DiffusivityOptions, diffusivityOptions } from './options.js';
import { generalLaw, march, polynomialLaw, type Scheme, schemeOf, sensitivities } from './scheme.js';
import { type Traces, traceSampler, tracesOf } from './traces.js';

const ANSWER_POINTS = 101;
/** The data span zero's other side only if they reach this share of their whole span into it; less is noise. */
const SIGNIFICANT = 0.1;

function gridOver(range: Interval): Grid {
  return productGrid([{ name: 'u', values: linspace(...range, ANSWER_POINTS) }]);
}

/** The least and the greatest value, with 0 counted in, as u starts there. */
const extremes = (arrays: readonly Float64Array[]): Interval =>
  rangeOf(joinPlanes([Float64Array.of(0), ...arrays]));

function spanOf(measured: Float64Array): Interval {
  const [least, greatest] = extremes([measured]);
  if (least === greatest)
    throw inputError('u is zero at every sample, which says nothing of d. Check the data.', {
      place: 'data',
    });
  const kept = (end: number) => (Math.abs(end) > SIGNIFICANT * (greatest - least) ? end : 0);
  return [kept(least), kept(greatest)];
}

function warnOfExtrapolation(
  [from, to]: Interval,
  [least, greatest]: Interval,
  d: Float64Array,
  task: Task,
): void {
  if (Math.max(least - from, to - greatest) > 2 * SIGNIFICANT * (to - from)) {
    task.warn(
      'extrapolated',
      `The fitted u stays between ${shown(least)} and ${shown(greatest)}, and d is extrapolated beyond that. ` +
        'Narrow "range", or check the fit.',
    );
  }
  if (d.some((value) => value <= 0))
    task.warn(
      'not-positive',
      'The fitted d is not positive on all of its range. Lower "degree", or regularize more.',
    );
}

type DiffusivityFindings = {
  /** Those of d in powers of u, the highest first. */
  readonly coefficients: Float64Array;
  /** The least and the greatest u of the fitted solution. */
  readonly stateRange: Interval;
  /** u at the time T. */
  readonly finalState: Samples;
};

function build(
  options: DiffusivityOptions,
  traces: Traces,
  scheme: Scheme,
  range: Interval,
): NonlinearModel<DiffusivityFindings> {
  const { degree, alpha, unit = Math.max(-range[0], range[1]) } = options;
  const { T, side, cells, steps, space } = traces;
  const size = degree + 1;
  const grid = gridOver(range);
  const sample = traceSampler(traces, traces);
  const lawOf = (coefficients: Float64Array) => polynomialLaw(coefficients, unit);
  const constant = (value: number) => scaled(unitVector(size, degree), value);
  const solve = keepingLast((unknown, task) => task.run('stepping in time', march(scheme, lawOf(unknown))));
  const apply = async (unknown: Float64Array, task: Task) => sample(await solve(unknown, task));
  const from = (unknown: Float64Array) => grid.axes[0].values.map(lawOf(unknown).at);
  return {
    nonlinear: true,
    domain: spaceOn(countingGrid([size])),
    range: space,
    answer: { space: spaceOn(grid), from },
    apply,
    async linearize(unknown, task) {
      const terms = Array.from({ length: size }, (_, index) => lawOf(unitVector(size, index)));
      const work = sensitivities(scheme, lawOf(unknown), await solve(unknown, task), terms);
      const slopes = await task.run('differentiating the model', work);
      return matrixMap(finish(matrixByColumns(2 * space.grid.size, size, (index) => sample(slopes[index]))));
    },
    adapted: options.range ? undefined : (measured) => build(options, traces, scheme, spanOf(measured)),
    async start(data, task) {
      const misfit = async (value: number) => norm(subtract(await apply(constant(value), task), data));
      return constant(await bestConstant(misfit, side ** 2 / T ** alpha));
    },
    async simulate(truth, refinement, task) {
      if (isTabulated(truth.real) && !options.range)
        throw inputError('a truth given as an array needs the values of u that it spans. Give them.', {
          place: 'forward.range',
        });
      const d = functionOf(truth.real, ['u'], 'data.truth', grid);
      const fine = { T, side, cells: refinement * cells, steps: refinement * steps };
      const fineScheme = await task.run('sampling the source', schemeOf(options, fine));
      const states = await task.run(
        'stepping in time',
        march(
          fineScheme,
          generalLaw((u) => d(u)),
        ),
      );
      const data = traceSampler(traces, fine)(states);
      return { data, truth: sampleTruth(truth, spaceOn(gridOver(options.range ?? spanOf(data)))) };
    },
    async findings(unknown, _, task) {
      const states = await solve(unknown, task);
      const stateRange = extremes(states);
      warnOfExtrapolation(range, stateRange, from(unknown), task);
      const square = productGrid(['x', 'y'].map((name) => ({ name, values: nodesAfterZero(side, cells) })));
      return {
        coefficients: unknown.map((value, index) => value / unit ** (degree - index)),
        stateRange,
        finalState: samplesOf({ space: spaceOn(square), values: states[steps] }),
      };
    },
  };
}

/**
 * The diffusivity d(u) in D^α u = div(d(u)∇u) + f on a square, from u on its top and right edges, where the fluxes
 * are known. u is zero at the start and on the other two edges. The unknown is the coefficients of a polynomial.
 */
export const nonlinearDiffusivity = defineForward({
  id: 'nonlinear-diffusivity',
  summary: 'A diffusivity that depends on the solution, from the solution on two edges of a square',
  options: diffusivityOptions,
  async create(options, { data, task }) {
    const traces = tracesOf(options, data);
    const scheme = await task.run('sampling the source', schemeOf(options, traces));
    return build(options, traces, scheme, options.range ?? [0, 1]);
  },
});
