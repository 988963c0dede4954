import {
  countingGrid,
  defineForward,
  functionOf,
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
import { finish, matrixByColumns, norm, scaled, subtract, unitVector } from '@wellposed/numerics';
import type { Interval } from '../../common/intervals.js';
import { nodesAfterZero } from '../from-zero.js';
import { keepingLast } from '../keeping-last.js';
import { bestConstant } from './best-constant.js';
import { generalLaw, polynomialLaw } from './laws.js';
import { march, sensitivities } from './march.js';
import { type DiffusivityOptions, diffusivityOptions } from './options.js';
import { extremes, gridOver, spanOf, warnOfGuesswork } from './range.js';
import { type Scheme, schemeOf } from './scheme.js';
import { type Traces, traceSampler, tracesOf } from './traces.js';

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
      warnOfGuesswork(range, stateRange, from(unknown), task);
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
