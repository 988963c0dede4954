// u = Σ c_l·ψ_l, with the c_l fitted to u and ∂u/∂n on an arc: the Fourier–Bessel method of Liu, Zhang, Zhou and Liu,
// J. Comput. Appl. Math. 311 (2017) 183–193.

import {
  checkMatrixSize,
  defineForward,
  type Grid,
  inputError,
  type LinearModel,
  matrixMap,
  planesOf,
  productGrid,
  type Samples,
  type Space,
  samplesOf,
  spaceOn,
  type Task,
} from '@wellposed/kit';
import {
  joinPlanes,
  linspace,
  type Matrix,
  multiplyVector,
  norm,
  realForm,
  stackRows,
  subtract,
  zeroMatrix,
} from '@wellposed/numerics';
import type { Interval } from '../../common/intervals.js';
import { checkCauchyChannels, isComplexField } from '../boundary-data.js';
import { gridOfPoints } from '../points.js';
import {
  type Arc,
  arcAt,
  arcOfSamples,
  checkCovers,
  coveredBy,
  interiorPoints,
  midpoints,
  restOf,
} from './arcs.js';
import { basisAt, complexCoefficients, expansionOf } from './basis.js';
import type { Vector } from './curve.js';
import { curveOf, type Options, options, parameterRange } from './options.js';
import { type Region, regionOf } from './region.js';
import { simulateOnCurve } from './simulate.js';

/** A misfit of this share of the data is more likely a wrong equation than noise. */
const POOR_FIT = 0.3;

function checkData(data: Space, given: Options): void {
  checkCauchyChannels(data, 'cauchy-curve');
  const { grid } = data;
  const refuse = (reason: string, place = 'data') => inputError(reason, { place, code: 'shape-mismatch' });
  if (grid.axes.length > (grid.counted ? 1 : 2))
    throw refuse(
      `the samples have ${grid.axes.length} axes. Give their x and y, or the curve's parameter, as "axes".`,
    );
  if (grid.size < 3) throw refuse(`there are ${grid.size} samples. Give at least 3.`);
  if (grid.counted && !given.arc)
    throw refuse(
      'the samples have no coordinates. Give their x and y, or the range that they cover evenly.',
      'forward.arc',
    );
  if (given.points !== undefined && given.points !== grid.size)
    throw refuse('measured data bring their own points. Leave this out.', 'forward.points');
}

/** The samples on the curve, and the range of its parameter that they cover. */
async function measuredArc(
  region: Region,
  given: Options,
  grid: Grid | undefined,
  task: Task,
): Promise<[Arc, Interval]> {
  const [from, to] = region.curve.range;
  const stated = given.arc && parameterRange(given.arc, 'forward.arc', to - from);
  if (!grid || grid.counted) {
    const range = stated ?? [from, (from + to) / 2];
    const parameters = midpoints(range, grid?.size ?? given.points ?? 100);
    return [await task.run('placing the samples', arcAt(region, parameters)), range];
  }
  const arc = await task.run('placing the samples', arcOfSamples(region, grid));
  if (stated) checkCovers(stated, arc, region);
  return [arc, stated ?? coveredBy(arc, region)];
}

/** Warns if an expansion misses much of the data. */
function checkFit(fit: Float64Array, measured: Float64Array, task: Task): void {
  const share = norm(subtract(fit, measured)) / norm(measured);
  if (!(share > POOR_FIT)) return;
  task.warn(
    'poor-fit',
    `The expansion misses the data by ${Math.round(100 * share)} %. Unless they are that noisy, check "k2", that the ` +
      'channels are u and then its outward derivative, and that the parameter does not smooth too much.',
  );
}

type CurveFindings = {
  /** ∂u/∂n at the points of the answer. */
  readonly normalDerivative: Samples;
  /** Its relative error, for synthetic data. */
  readonly normalDerivativeError?: number;
  readonly interior?: Samples;
  /** The complex c_l, by order. */
  readonly coefficients: Samples;
  readonly center: Vector;
  readonly radius?: number;
  /** The range of the curve's parameter on which the answer lies. */
  readonly missingArc: Interval;
};

/**
 * The field on the rest of a closed curve with Δu + k²u = 0 inside, from u and ∂u/∂n on an arc of it. The unknown holds
 * the coefficients of a Fourier–Bessel expansion, which solves the equation whatever they are.
 */
export const cauchyCurve = defineForward({
  id: 'cauchy-curve',
  summary: 'A Helmholtz or Laplace field on a closed curve, from Cauchy data on an arc of it',
  options,
  services: ['files'],
  async create(given, { data, files, task }): Promise<LinearModel<CurveFindings>> {
    if (data) checkData(data, given);
    const [{ k2 }, complex] = [given, isComplexField(given, data)];
    const region = await task.run(
      'checking the curve',
      regionOf(await curveOf(given, files), given.path ?? 'forward.curve'),
    );
    const expansion = expansionOf(given, region, task);
    const { order, center, radius } = expansion;
    const [measured, covered] = await measuredArc(region, given, data?.grid, task);
    const rest = restOf(covered, region);
    const missing = await task.run('placing the answer', arcAt(region, midpoints(rest, given.answerPoints)));
    const inside =
      given.interior &&
      (await task.run('placing the interior points', interiorPoints(region, given.interior)));

    const [count, parts] = [2 * order + 1, complex ? 2 : 1];
    const cure = 'Use fewer points, or a lower "highestMode".';
    checkMatrixSize(2 * parts * measured.grid.size, parts * count, 'forward', cure);
    checkMatrixSize(Math.max(given.answerPoints, inside ? inside.length : 0), count, 'forward', cure);
    const basis = (points: readonly Vector[], normals?: readonly Vector[], by = task) =>
      by.run('evaluating the basis', basisAt(expansion, points, normals));
    const matrices = {
      value: await basis(measured.points),
      slope: await basis(measured.points, measured.normals),
      answer: await basis(missing.points),
    };
    const widened = (real: Matrix) => (complex ? realForm(real, zeroMatrix(real.rows, real.columns)) : real);
    const map = matrixMap(stackRows(widened(matrices.value), widened(matrices.slope)));
    const orders = productGrid([{ name: 'order', values: linspace(-order, order, count).map(Math.round) }]);
    const domain = spaceOn(orders, { complex });
    const evaluate = (matrix: Matrix, unknown: Float64Array) =>
      joinPlanes(planesOf(domain, unknown).map((part) => multiplyVector(matrix, part)));
    return {
      domain,
      range: spaceOn(measured.grid, { complex, channels: data?.channels ?? ['u', 'du/dn'] }),
      ...map,
      answer: {
        space: spaceOn(missing.grid, { complex }),
        from: (unknown) => evaluate(matrices.answer, unknown),
      },
      simulate: (truth, _refinement, later) =>
        simulateOnCurve(truth, { k2, complex, region, measured, missing, matrices }, later),
      async findings(unknown, values, later) {
        checkFit(map.apply(unknown), values, later);
        const at = async (points: readonly Vector[], normals?: readonly Vector[]) =>
          samplesOf({
            space: spaceOn(gridOfPoints(points), { complex }),
            values: evaluate(await basis(points, normals, later), unknown),
          });
        return {
          normalDerivative: await at(missing.points, missing.normals),
          ...(inside && { interior: await at(inside) }),
          coefficients: samplesOf({
            space: spaceOn(orders, { complex: true }),
            values: complexCoefficients(expansion, unknown),
          }),
          center,
          ...(radius !== undefined && { radius }),
          missingArc: rest,
        };
      },
    };
  },
});
