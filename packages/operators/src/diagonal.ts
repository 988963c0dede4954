// From a singular value expansion A = U·diag(gains)·V* to its operator, and back.

import {
  accelerated,
  matrixByRows,
  matrixFrom,
  multiplyEach,
  multiplyTransposed,
  multiplyVector,
  svdSteps,
  unitVector,
} from '@wellposed/numerics';
import { matrixOf, type Operator, withForm } from './operator.js';
import { lengthOf, rootWeights, type Space } from './space/space.js';
import type { Basis, Spectrum } from './spectrum.js';
import type { Task } from './task.js';

/** The operator U·diag(gains)·V* of a spectrum. */
export function diagonalOperator(spectrum: Spectrum, domain: Space, range: Space = domain): Operator {
  const { input, output } = spectrum;
  const [domainRoots, rangeRoots] = [rootWeights(domain), rootWeights(range)];
  const operator: Operator = {
    domain,
    range,
    spectrum: () => spectrum,
    apply: (unknown) => output.synthesize(multiplyEach(spectrum.gains, input.analyze(unknown))),
    adjoint(values) {
      // The bases are orthonormal under the weights, and a model's adjoint is the plain transpose.
      const unweighted = rangeRoots ? values.map((value, index) => value / rangeRoots[index] ** 2) : values;
      const back = input.synthesize(multiplyEach(spectrum.gains, output.analyze(unweighted)));
      return domainRoots ? back.map((value, index) => value * domainRoots[index] ** 2) : back;
    },
  };
  return withForm(operator, { kind: 'diagonal', spectrum });
}

/** Below this share of the largest, a computed singular value is rounding error. */
export const ROUNDING = 4 * Number.EPSILON;

/** An operator's own spectrum, or else that of its matrix, with the vectors written out so that each product is quick. */
export async function spectrumOf(operator: Operator, task: Task): Promise<Spectrum> {
  if (operator.spectrum) return operator.spectrum(task);
  const { rows, columns, values } = await matrixOf(operator, task);
  const [right, left] = [operator.domain, operator.range].map(
    (space) => rootWeights(space) ?? new Float64Array(lengthOf(space)).fill(1),
  );
  const weighted = matrixFrom(
    rows,
    columns,
    (row, column) => (values[row * columns + column] * left[row]) / right[column],
  );
  const factors = await task.run('factoring the matrix', svdSteps(weighted));
  const rank = factors.values.length;
  const basis = async (roots: Float64Array, expand: Basis['synthesize']): Promise<Basis> => {
    const vector = (mode: number) =>
      expand(unitVector(rank, mode)).map((value, entry) => value / roots[entry]);
    const vectors = accelerated(
      await task.run('factoring the matrix', matrixByRows(rank, roots.length, vector)),
    );
    const weights = multiplyEach(roots, roots);
    return {
      analyze: (entries) => multiplyVector(vectors, multiplyEach(entries, weights)),
      synthesize: (coefficients) => multiplyTransposed(vectors, coefficients),
      spread: (variances) =>
        multiplyTransposed({ ...vectors, values: multiplyEach(vectors.values, vectors.values) }, variances),
    };
  };
  return {
    gains: factors.values.map((value) => (value > ROUNDING * factors.values[0] ? value : 0)),
    input: await basis(right, factors.expandRight),
    output: await basis(left, factors.expandLeft),
  };
}
