import { createRandom, randomVector, stackRows } from '@wellposed/numerics';
import { adjointMismatch } from '@wellposed/operators';
import { describe, expect, it } from 'vitest';
import { fixed, fractionalSource, pipeline, samples } from 'wellposed';
import {
  countingGrid,
  defineForward,
  leastSquares,
  matrixFrom,
  matrixMap,
  spaceOn,
  z,
} from 'wellposed/plugin';
import { create, maxDifference, problemOf, relativeError } from '../../../test/support.js';

const A = matrixFrom(9, 6, (row, column) => Math.exp(-((row / 1.5 - column) ** 2) / 3));
const b = randomVector(9, createRandom(1));
const spaces = { domain: spaceOn(countingGrid([6])), range: spaceOn(countingGrid([9])) };
const pluginOf = (model) =>
  defineForward({ id: 'probe', summary: 'A model for a test', options: z.object({}), create: () => model });
const solve = (model, values, lambda, more = {}) =>
  pipeline({
    data: samples({ values, ...more }),
    forward: pluginOf(model)(),
    regularizer: 'tikhonov',
    rule: fixed({ value: lambda }),
  }).run();

/** Minimizes Σ (rowRoot·(Ax − b))² + λ² Σ (columnRoot·x)² directly. */
function direct(lambda, rowRoot = () => 1, columnRoot = () => 1) {
  const stacked = stackRows(
    matrixFrom(9, 6, (row, column) => rowRoot(row) * A.values[6 * row + column]),
    matrixFrom(6, 6, (row, column) => (row === column ? lambda * columnRoot(row) : 0)),
  );
  return leastSquares(
    stacked,
    Float64Array.of(...b.map((value, row) => rowRoot(row) * value), 0, 0, 0, 0, 0, 0),
  );
}

describe('what core derives', () => {
  const { apply, adjoint, matrix } = matrixMap(A);

  it.each([
    ['apply alone', { apply }],
    ['apply and adjoint', { apply, adjoint }],
    ['a matrix', { apply, matrix }],
  ])('solves from %s', async (_, given) => {
    expect(
      relativeError((await solve({ ...spaces, ...given }, b, 0.1)).solution.values, direct(0.1)),
    ).toBeLessThan(1e-12);
    expect(adjointMismatch(await problemOf({ ...spaces, ...given }, b).system(), 6)).toBeLessThan(1e-14);
  });

  it('subtracts an offset', async () => {
    const result = await solve(
      { ...spaces, apply, offset: new Float64Array(9).fill(5) },
      b.map((value) => value + 5),
      0.1,
    );
    expect(relativeError(result.solution.values, direct(0.1))).toBeLessThan(1e-12);
  });

  it('measures the unknown with the weights of its grid, scaled to mean 1', async () => {
    const weights = Float64Array.of(1, 2, 3, 4, 5, 6);
    const result = await solve(
      { ...spaces, domain: spaceOn({ ...countingGrid([6]), weights }), apply },
      b,
      0.3,
    );
    expect(
      relativeError(
        result.solution.values,
        direct(0.3, undefined, (column) => Math.sqrt(weights[column] / 3.5)),
      ),
    ).toBeLessThan(1e-12);
  });

  it('weights each sample by its own sigma', async () => {
    const sigma = b.map((_, row) => 1 + row);
    const typical = Math.hypot(...sigma) / 3;
    const result = await solve({ ...spaces, apply }, b, 0.3, { sigma });
    expect(
      relativeError(
        result.solution.values,
        direct(0.3, (row) => typical / sigma[row]),
      ),
    ).toBeLessThan(1e-12);
    expect(result.noise.sigma).toBeCloseTo(typical, 12);
  });

  it('projects a large operator on a Krylov subspace, with the answer of its true spectrum', async () => {
    const full = await create(fractionalSource({ alpha: 0.5, points: 2049 }));
    const values = full.apply(full.domain.grid.axes[0].values.map((x) => Math.abs(x - 0.4)));
    const { domain, range } = full;
    const [exact, projected] = await Promise.all(
      [full, { domain, range, apply: full.apply, adjoint: full.adjoint }].map((model) =>
        solve(model, values, 1e-4),
      ),
    );
    expect(relativeError(projected.solution.values, exact.solution.values)).toBeLessThan(1e-8);
  });

  it('takes the Jacobian of a nonlinear model by differences', async () => {
    const model = { ...spaces, nonlinear: true, apply: (x) => apply(x.map(Math.exp)) };
    const at = Float64Array.of(0, 0.1, 0.2, -0.3, 0.4, 1);
    const linear = await problemOf(model, b).linearized(at);
    const expected = matrixFrom(9, 6, (row, column) => A.values[6 * row + column] * Math.exp(at[column]));
    expect(maxDifference((await (await linear.system()).matrix()).values, expected.values)).toBeLessThan(
      1e-6,
    );
    expect(maxDifference(await linear.residual(at), await problemOf(model, b).residual(at))).toBeLessThan(
      1e-14,
    );
  });

  it('shows a wrong adjoint in the dot test', () => {
    expect(adjointMismatch({ apply, adjoint: (values) => adjoint(values).reverse() }, 6)).toBeGreaterThan(
      0.01,
    );
  });
});
