// A_ij = K(s_i, t_j)·w_j, where K may itself be an integral ∫ k(s, t, u) du, taken by a Gauss–Legendre rule. For a K with
// a jump or a singularity, A_ij = ∫ K(s_i, t)·φ_j(t) dt, with φ_j the hat function of node j.
import {
  type FunctionOption,
  functionOf,
  type Grid,
  inputError,
  integralOf,
  productGrid,
  readPoint,
  type Task,
} from '@wellposed/kit';
import {
  gaussLegendre,
  type Matrix,
  maxAbs,
  portion,
  type Steps,
  subtract,
  zeroMatrix,
} from '@wellposed/numerics';
import { z } from 'zod';
import {
  isNotFinite,
  orNaN,
  peakOf,
  productWeights,
  typicalSize,
  warnOfDivergence,
  warnOfUnsettled,
} from '../cells/product-weights.js';
import { type Integrand, isRough } from '../cells/roughness.js';
import type { ComplexMatrix } from './dense-model.js';
import type { Quadrature } from './quadrature.js';

export const innerOption = z
  .strictObject({
    from: z.number().describe('The lower limit of u.'),
    to: z.number().describe('Its upper limit.'),
  })
  .refine(({ from, to }) => from < to, { path: ['to'], message: '"to" must be above "from"' })
  .optional()
  .describe('Makes K the integral of `kernel` and `imag` over a further variable u.');

type Inner = z.output<typeof innerOption>;
export type Grids = { readonly data: Grid; readonly unknown: Grid };
type Given = { kernel: FunctionOption; imag?: FunctionOption; inner?: Inner; quadrature: Quadrature };
/** K as a function of t, for a row. It holds until the next row is asked for. */
type Rows = (row: number) => Integrand;

/** So many rows are searched for jumps and singularities. */
const PROBED_ROWS = 24;

/** The inner rule is doubled until that changes a lattice of entries, corners included, by less than the tolerance. */
const RULE = { fewest: 8, most: 1024, lattice: 9, tolerance: 1e-9 };

/** `s` for one coordinate; `s1`, `s2`, … for several. */
export function coordinateNames(letter: string, count: number): string[] {
  return count === 1 ? [letter] : Array.from({ length: count }, (_, axis) => `${letter}${axis + 1}`);
}

/** The rows of K, for each size of the inner rule. */
function rowsOf(kernel: FunctionOption, place: string, inner: Inner, { data, unknown }: Grids) {
  const [split, end] = [data.axes.length, data.axes.length + unknown.axes.length];
  const names = [...coordinateNames('s', split), ...coordinateNames('t', end - split)];
  const point = new Float64Array(names.length);
  return (points: number): Rows => {
    const at = inner
      ? integralOf(kernel, [...names, 'u'], place, gaussLegendre(points, inner.from, inner.to))
      : functionOf(kernel, names, place);
    const along: Integrand = (t) => {
      for (let slot = split; slot < end; slot++) point[slot] = t[slot - split];
      // Spreading a typed array costs more than most kernels do.
      if (point.length === 2) return at(point[0], point[1]);
      if (point.length === 3) return at(point[0], point[1], point[2]);
      return point.length === 4 ? at(point[0], point[1], point[2], point[3]) : at(...point);
    };
    return (row) => {
      readPoint(data, row, point);
      return along;
    };
  };
}

const spread = (index: number, count: number, { size }: Grid) =>
  Math.round((index * (size - 1)) / (count - 1));

/** The rows under the smallest inner rule that has settled, if any has. */
function* converged(rows: (points: number) => Rows, { data, unknown }: Grids): Steps<Rows | undefined> {
  const { fewest, most, lattice, tolerance } = RULE;
  const t = new Float64Array(unknown.axes.length);
  const probe = (rowAt: Rows) =>
    new Float64Array(lattice ** 2).map((_, index) => {
      const along = orNaN(rowAt(spread(Math.floor(index / lattice), lattice, data)));
      return along(readPoint(unknown, spread(index % lattice, lattice, unknown), t)) || 0;
    });
  let coarse = probe(rows(fewest));
  for (let points = fewest; points < most; points *= 2) {
    const fine = probe(rows(2 * points));
    if (maxAbs(subtract(fine, coarse)) < tolerance * maxAbs(fine)) return rows(points);
    coarse = fine;
    yield 0;
  }
  return undefined;
}

function* sampled(rowAt: Rows, { data, unknown }: Grids): Steps<Matrix> {
  const matrix = zeroMatrix(data.size, unknown.size);
  const t = new Float64Array(unknown.axes.length);
  for (let row = 0; row < data.size; row++) {
    const along = rowAt(row);
    for (let column = 0; column < unknown.size; column++) {
      matrix.values[row * unknown.size + column] =
        along(readPoint(unknown, column, t)) * (unknown.weights?.[column] ?? 1);
    }
    yield row / data.size;
  }
  return matrix;
}

function atNodes(along: Integrand, unknown: Grid): Float64Array {
  const t = new Float64Array(unknown.axes.length);
  return new Float64Array(unknown.size).map((_, column) => along(readPoint(unknown, column, t)));
}

/** Whether any of some rows, spread over the data, has a jump or a singularity in t. */
function* hasRoughRow(rowAt: Rows, { data, unknown }: Grids): Steps<boolean> {
  const scales = unknown.axes.map(({ logarithmic }) => (logarithmic ? Math.exp : (x: number) => x));
  const even = productGrid(
    unknown.axes.map((axis) => ({
      name: axis.name,
      values: axis.logarithmic ? axis.values.map(Math.log) : axis.values,
    })),
  );
  const extents = even.axes.map(({ values }) => ({
    from: values[0],
    to: values[values.length - 1],
    cells: values.length - 1,
  }));
  const [t, start] = [new Float64Array(scales.length), new Float64Array(scales.length)];
  const count = Math.min(PROBED_ROWS, data.size);
  for (let index = 0; index < count; index++) {
    const along = orNaN(rowAt(count > 1 ? spread(index, count, data) : 0));
    const onScale: Integrand = (point) => {
      for (let axis = 0; axis < t.length; axis++) t[axis] = scales[axis](point[axis]);
      return along(t);
    };
    readPoint(even, t.length > 1 ? peakOf(atNodes(along, unknown)) : 0, start);
    if (isRough(onScale, extents, start)) return true;
    yield 0;
  }
  return false;
}

/** There is no matrix if some row has no integral. */
function* integrated(rowAt: Rows, { data, unknown }: Grids, task: Task): Steps<Matrix | undefined> {
  const matrix = zeroMatrix(data.size, unknown.size);
  let isSettled = true;
  for (let row = 0; row < data.size; row++) {
    const along = orNaN(rowAt(row));
    const steps = productWeights(along, unknown, typicalSize(atNodes(along, unknown)), () => {
      isSettled = false;
    });
    const weights = yield* portion(steps, row / data.size, (row + 1) / data.size);
    if (!weights) return undefined;
    matrix.values.set(weights, row * unknown.size);
  }
  if (!isSettled) warnOfUnsettled('kernel', task);
  return matrix;
}

function* tabulate(
  kernel: FunctionOption,
  place: string,
  given: Given,
  grids: Grids,
  task: Task,
): Steps<Matrix> {
  const rows = rowsOf(kernel, place, given.inner, grids);
  const rowAt = given.inner ? yield* converged(rows, grids) : rows(1);
  if (!rowAt) {
    task.warn(
      'under-resolved',
      `The integral over u has not settled with ${RULE.most} nodes, so the kernel may be inexact. Change the variable so ` +
        'that the integrand is smooth, or give the kernel in closed form.',
    );
    return yield* sampled(rows(RULE.most), grids);
  }
  if (given.quadrature !== 'auto') return yield* sampled(rowAt, grids);
  if (!(yield* hasRoughRow(rowAt, grids))) {
    try {
      return yield* sampled(rowAt, grids);
    } catch (error) {
      // A value that is missing at a node alone, as in sin(t)/t, leaves the integral as it is.
      if (!isNotFinite(error)) throw error;
    }
  }
  const matrix = yield* integrated(rowAt, grids, task);
  if (matrix) return matrix;
  warnOfDivergence('kernel', task);
  return yield* sampled(rowAt, grids);
}

/** The matrix of a kernel between two grids. */
export async function kernelMatrix(given: Given, grids: Grids, task: Task): Promise<ComplexMatrix> {
  const { kernel, imag, inner } = given;
  if (inner && ![kernel, imag].some((part) => typeof part === 'function' || /\bu\b/.test(String(part))))
    throw inputError('the kernel does not depend on u. Use u in it, or leave this out.', {
      place: 'forward.inner',
    });
  const part = (formula: FunctionOption, option: string) =>
    task.run('tabulating the kernel', tabulate(formula, `forward.${option}`, given, grids, task));
  return {
    real: await part(kernel, 'kernel'),
    imag: imag === undefined ? undefined : await part(imag, 'imag'),
  };
}
