import {
  createRandom,
  dot,
  type Matrix,
  matrixByColumns,
  norm,
  randomVector,
  type SparseMatrix,
  transpose,
  unitVector,
} from '@wellposed/numerics';
import { inputError } from './errors.js';
import { checkMatrixSize } from './limits.js';
import { describePoint } from './space/grid.js';
import { describeSpace, lengthOf, type Space, spacesMeet } from './space/space.js';
import type { Spectrum } from './spectrum.js';
import type { Awaitable, Task } from './task.js';

/** A linear map between two spaces. It is a model as it stands. */
export interface Operator {
  readonly domain: Space;
  readonly range: Space;
  /** Must leave its argument as it is. */
  apply(values: Float64Array): Float64Array;
  /** The plain transpose of `apply`, with no weights. On complex vectors that is the conjugate transpose. */
  adjoint(values: Float64Array): Float64Array;
  /** Its dense matrix, where that is how it is best held. */
  matrix?(task: Task): Awaitable<Matrix>;
  /** Its singular value expansion, where that costs less than factoring the matrix. */
  spectrum?(task: Task): Awaitable<Spectrum>;
}

/** Orthonormal vectors on some entries of a space. */
export interface BlockBasis {
  readonly entries: Int32Array;
  readonly basis: readonly Float64Array[];
}

/** How an operator was made, for the solvers that can use that. */
export type Form =
  | { readonly kind: 'scaling'; readonly factors: Float64Array }
  | { readonly kind: 'restriction'; readonly indices: Int32Array }
  | { readonly kind: 'isometry'; readonly blocks: readonly BlockBasis[] }
  | { readonly kind: 'sparse'; readonly matrix: SparseMatrix }
  | { readonly kind: 'diagonal'; readonly spectrum: Spectrum }
  | { readonly kind: 'chain' | 'stack' | 'sum' | 'kronecker'; readonly parts: readonly Operator[] };

// A form is kept on `apply`, so it outlasts a spread of the operator, and goes when `apply` is replaced.
type Formed = Operator['apply'] & { form?: Form };

export function withForm(operator: Operator, form: Form): Operator {
  (operator.apply as Formed).form = form;
  return operator;
}

export const formOf = ({ apply }: Pick<Operator, 'apply'>): Form | undefined => (apply as Formed).form;

/** The transpose of an operator, which takes its range to its domain. */
export function adjointOperator(operator: Operator): Operator {
  return {
    domain: operator.range,
    range: operator.domain,
    apply: (values) => operator.adjoint(values),
    adjoint: (values) => operator.apply(values),
  };
}

/** The matrix of an operator: its own, or else its action on each unit vector of its shorter side. */
export async function matrixOf(operator: Operator, task: Task, cure?: string): Promise<Matrix> {
  if (operator.matrix) return operator.matrix(task);
  const [rows, columns] = [lengthOf(operator.range), lengthOf(operator.domain)];
  checkMatrixSize(rows, columns, 'regularizer', cure);
  if (rows < columns) return transpose(await matrixOf(adjointOperator(operator), task));
  const steps = matrixByColumns(rows, columns, (index) => operator.apply(unitVector(columns, index)));
  return task.run('forming the matrix', steps);
}

/** Refuses two spaces that should be one. `what` names them, as in ['operator 1 gives', 'operator 2 takes']. */
export function checkSpacesMeet(
  first: Space,
  second: Space,
  what: readonly [string, string],
  place?: string,
): void {
  if (spacesMeet(first, second)) return;
  const shown = (space: Space) => {
    const { grid } = space;
    const [from, to] = [0, grid.size - 1].map((point) => describePoint(grid, point));
    return describeSpace(space) + (grid.counted || grid.size === 0 ? '' : ` from ${from} to ${to}`);
  };
  throw inputError(`${what[0]} ${shown(first)}, and ${what[1]} ${shown(second)}. Put the two on one grid.`, {
    place,
    code: 'shape-mismatch',
  });
}

/**
 * The dot test: |⟨Ax, y⟩ − ⟨x, Aᵀy⟩| for seeded random x and y, relative to the size of the two products. It is near 1e-16 for a
 * true adjoint, and of order one for a wrong one.
 */
export function adjointMismatch(map: Pick<Operator, 'apply' | 'adjoint'>, columns: number, seed = 1): number {
  const random = createRandom(seed);
  const x = randomVector(columns, random);
  const forward = map.apply(x);
  const y = randomVector(forward.length, random);
  const back = map.adjoint(y);
  const size = norm(forward) + norm(back);
  return size === 0 ? 0 : Math.abs(dot(forward, y) - dot(x, back)) / size;
}
