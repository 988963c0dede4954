// (A ⊗ B)·x applies A along the first axis of x and B along the second. Its singular values are the products of those of
// A and B, and its singular vectors the Kronecker products of theirs.
import {
  accelerated,
  alongAxis,
  matrixByRows,
  matrixFrom,
  multiplyEach,
  multiplyTransposed,
  multiplyVector,
  overAxes,
  sizeOf,
  svdSteps,
  unitVector,
} from '@wellposed/numerics';
import { inputError } from './errors.js';
import type { Operator } from './operator.js';
import { matrixOf, withForm } from './operator.js';
import { countingGrid, productGrid } from './space/grid.js';
import type { Space } from './space/space.js';
import { lengthOf, rootWeights, spaceOn } from './space/space.js';
import type { Basis, Spectrum } from './spectrum.js';
import type { Task } from './task.js';

type LineMap = (line: Float64Array) => Float64Array;

/** Below this share of the largest, a computed singular value is rounding error. */
export const ROUNDING = 4 * Number.EPSILON;

/** Applies one map along each axis of a block, which changes its shape `from` one `to` another. */
function alongEach(
  values: Float64Array,
  from: readonly number[],
  to: readonly number[],
  maps: readonly LineMap[],
) {
  return maps.reduce((block, map, axis) => {
    const shape = [...to.slice(0, axis), ...from.slice(axis)];
    return alongAxis(block, shape, axis, to[axis], (line, output) => output.set(map(line)));
  }, values);
}

function productSpace(spaces: readonly Space[]): Space {
  const grids = spaces.map((space) => space.grid);
  const weights = grids.some((grid) => grid.weights)
    ? overAxes(grids.map((grid) => grid.weights ?? new Float64Array(grid.size).fill(1)))
    : undefined;
  const axes = grids.flatMap((grid) => grid.axes);
  if (axes.length > 3 || grids.some((grid) => grid.scattered || grid.counted)) {
    const shape = grids.flatMap((grid) => grid.shape);
    return spaceOn({ ...countingGrid(shape.length > 3 ? [sizeOf(shape)] : shape), weights });
  }
  const isClash = new Set(axes.map((axis) => axis.name)).size < axes.length;
  return spaceOn(
    productGrid(
      isClash ? axes.map((axis, index) => ({ ...axis, name: axis.name + (index + 1) })) : axes,
      weights,
    ),
  );
}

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
  const basis = async (roots: Float64Array, expand: LineMap): Promise<Basis> => {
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

/** The operator that applies each of some real operators along its own axis, the first along the slowest. */
export function kronecker(...parts: readonly Operator[]): Operator {
  const isPlain = ({ complex, channels }: Space) => !complex && channels.length === 1;
  if (parts.length === 0 || !parts.every(({ domain, range }) => isPlain(domain) && isPlain(range)))
    throw inputError(
      'a Kronecker product needs one or more operators, each between real spaces of one channel.',
    );
  if (parts.length === 1) return parts[0];
  const [domains, ranges] = [parts.map((part) => part.domain), parts.map((part) => part.range)];
  const [columns, rows] = [domains.map(lengthOf), ranges.map(lengthOf)];
  const operator: Operator = {
    domain: productSpace(domains),
    range: productSpace(ranges),
    apply: (values) =>
      alongEach(
        values,
        columns,
        rows,
        parts.map((part) => (line) => part.apply(line)),
      ),
    adjoint: (values) =>
      alongEach(
        values,
        rows,
        columns,
        parts.map((part) => (line) => part.adjoint(line)),
      ),
    async spectrum(task) {
      const spectra: Spectrum[] = [];
      for (const part of parts) spectra.push(await spectrumOf(part, task));
      const ranks = spectra.map(({ gains }) => gains.length);
      const product = (bases: Basis[], lengths: number[]): Basis => ({
        analyze: (values) =>
          alongEach(
            values,
            lengths,
            ranks,
            bases.map((basis) => (line) => basis.analyze(line)),
          ),
        synthesize: (values) =>
          alongEach(
            values,
            ranks,
            lengths,
            bases.map((basis) => (line) => basis.synthesize(line)),
          ),
        spread: bases.every((basis) => basis.spread)
          ? (values) =>
              alongEach(
                values,
                ranks,
                lengths,
                bases.map((basis) => (line) => basis.spread?.(line) ?? line),
              )
          : undefined,
      });
      return {
        gains: overAxes(spectra.map(({ gains }) => gains)),
        input: product(
          spectra.map(({ input }) => input),
          columns,
        ),
        output: product(
          spectra.map(({ output }) => output),
          rows,
        ),
      };
    },
  };
  return withForm(operator, { kind: 'kronecker', parts });
}
