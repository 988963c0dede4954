import {
  checkMatrixSize,
  defineForward,
  type LinearModel,
  matrixMap,
  planesOf,
  productGrid,
  type Samples,
  samplesOf,
  spaceOn,
} from '@wellposed/kit';
import {
  joinPlanes,
  linspace,
  type Matrix,
  multiplyVector,
  realForm,
  stackRows,
  zeroMatrix,
} from '@wellposed/numerics';
import type { Interval } from '../../common/intervals.js';
import { isComplexField } from '../complex-field.js';
import { gridOfPoints } from '../points.js';
import { arcAt, midpoints, restOf } from './arcs.js';
import { basisAt, complexCoefficients } from './basis.js';
import type { Vector } from './curve.js';
import { expansionOf } from './expansion.js';
import { interiorPoints } from './interior.js';
import { curveOf } from './load.js';
import { checkData, checkFit, measuredArc } from './measured.js';
import { options } from './options.js';
import { regionOf } from './region.js';
import { simulateOnCurve } from './simulate.js';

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
