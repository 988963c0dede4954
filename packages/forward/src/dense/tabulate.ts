// A_ij = K(s_i, t_j)·w_j, where K may itself be an integral ∫ k(s, t, u) du, taken by a Gauss–Legendre rule.
import { type FunctionOption, functionOf, type Grid, inputError, readPoint, type Task } from '@wellposed/kit';
import { gaussLegendre, type Matrix, maxAbs, type Steps, subtract, zeroMatrix } from '@wellposed/numerics';
import { z } from 'zod';
import type { ComplexMatrix } from './dense-model.js';

export const innerOption = z
  .strictObject({
    from: z.number().describe('The lower limit of u.'),
    to: z.number().describe('Its upper limit.'),
  })
  .refine(({ from, to }) => from < to, { path: ['to'], message: '"to" must be above "from"' })
  .optional()
  .describe('Makes K the integral of `kernel` and `imag` over a further variable u.');

type Inner = z.output<typeof innerOption>;
type Grids = { readonly data: Grid; readonly unknown: Grid };
type Entry = (row: number, column: number) => number;

/** The inner rule is doubled until that changes a lattice of entries, corners included, by less than the tolerance. */
const RULE = { fewest: 8, most: 1024, lattice: 9, tolerance: 1e-9 };

/** `s` for one coordinate; `s1`, `s2`, … for several. */
export function coordinateNames(letter: string, count: number): string[] {
  return count === 1 ? [letter] : Array.from({ length: count }, (_, axis) => `${letter}${axis + 1}`);
}

/** K by row and column, for each size of the inner rule. */
function entriesOf(kernel: FunctionOption, place: string, inner: Inner, { data, unknown }: Grids) {
  const [split, end] = [data.axes.length, data.axes.length + unknown.axes.length];
  const names = [
    ...coordinateNames('s', split),
    ...coordinateNames('t', end - split),
    ...(inner ? ['u'] : []),
  ];
  const at = functionOf(kernel, names, place);
  const point = new Float64Array(names.length);
  const [s, t] = [point.subarray(0, split), point.subarray(split, end)];
  // Spreading a typed array costs more than most kernels do.
  const value = () => {
    if (point.length === 2) return at(point[0], point[1]);
    return point.length === 3 ? at(point[0], point[1], point[2]) : at(...point);
  };
  return (points: number): Entry => {
    const rule = inner && gaussLegendre(points, inner.from, inner.to);
    return (row, column) => {
      readPoint(data, row, s);
      readPoint(unknown, column, t);
      if (!rule) return value();
      let sum = 0;
      for (let node = 0; node < points; node++) {
        point[end] = rule.nodes[node];
        sum += rule.weights[node] * value();
      }
      return sum;
    };
  };
}

function* converged(entries: (points: number) => Entry, { data, unknown }: Grids, task: Task): Steps<Entry> {
  const { fewest, most, lattice, tolerance } = RULE;
  const spread = (index: number, { size }: Grid) => Math.round((index * (size - 1)) / (lattice - 1));
  const probe = (entry: Entry) =>
    new Float64Array(lattice ** 2).map((_, index) =>
      entry(spread(Math.floor(index / lattice), data), spread(index % lattice, unknown)),
    );
  let coarse = probe(entries(fewest));
  for (let points = fewest; points < most; points *= 2) {
    const fine = probe(entries(2 * points));
    if (maxAbs(subtract(fine, coarse)) < tolerance * maxAbs(fine)) return entries(points);
    coarse = fine;
    yield 0;
  }
  task.warn(
    'under-resolved',
    `The integral over u has not settled with ${most} nodes, so the kernel may be inexact. Change the variable so ` +
      'that the integrand is smooth, or give the kernel in closed form.',
  );
  return entries(most);
}

function* tabulate(
  kernel: FunctionOption,
  place: string,
  inner: Inner,
  grids: Grids,
  task: Task,
): Steps<Matrix> {
  const { data, unknown } = grids;
  const entries = entriesOf(kernel, place, inner, grids);
  const entry = inner ? yield* converged(entries, grids, task) : entries(1);
  const matrix = zeroMatrix(data.size, unknown.size);
  for (let row = 0; row < data.size; row++) {
    for (let column = 0; column < unknown.size; column++)
      matrix.values[row * unknown.size + column] = entry(row, column) * (unknown.weights?.[column] ?? 1);
    yield row / data.size;
  }
  return matrix;
}

/** The matrix of a kernel between two grids. */
export async function kernelMatrix(
  { kernel, imag, inner }: { kernel: FunctionOption; imag?: FunctionOption; inner?: Inner },
  grids: Grids,
  task: Task,
): Promise<ComplexMatrix> {
  if (inner && ![kernel, imag].some((part) => typeof part === 'function' || /\bu\b/.test(String(part))))
    throw inputError('the kernel does not depend on u. Use u in it, or leave this out.', {
      place: 'forward.inner',
    });
  const part = (formula: FunctionOption, option: string) =>
    task.run('tabulating the kernel', tabulate(formula, `forward.${option}`, inner, grids, task));
  return {
    real: await part(kernel, 'kernel'),
    imag: imag === undefined ? undefined : await part(imag, 'imag'),
  };
}
