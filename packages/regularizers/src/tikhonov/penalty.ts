import type { Operator } from '@wellposed/kit';
import {
  chain,
  checkMatrixSize,
  denseOperator,
  derivativeOperator,
  inputError,
  lengthOf,
  rootWeights,
  type Space,
  sampleFunction,
  scaling,
  type Task,
} from '@wellposed/kit';
import { type Matrix, matrixByColumns, matrixFrom, unitVector } from '@wellposed/numerics';
import type { TikhonovOptions } from './options.js';

function ownPenalty(rows: readonly ArrayLike<number>[], domain: Space): Operator {
  const columns = lengthOf(domain);
  const wrong = rows.findIndex((row) => row.length !== columns);
  if (wrong >= 0) {
    throw inputError(
      `this row has ${rows[wrong].length} entries, and the unknown has ${columns}. Give one for each.`,
      {
        place: `regularizer.penalty[${wrong}]`,
        code: 'shape-mismatch',
      },
    );
  }
  return denseOperator(
    matrixFrom(rows.length, columns, (row, column) => rows[row][column]),
    domain,
  );
}

/** L in the coordinates of the problem's system, unless it is the identity or acts on modes. */
export function penaltyOf(
  { derivative, ends, weights, penalty }: TikhonovOptions,
  domain: Space,
): Operator | undefined {
  const size = lengthOf(domain);
  if (weights !== undefined) {
    const factors = sampleFunction(weights, domain.grid, 'regularizer.weights');
    return scaling(
      domain,
      new Float64Array(size).map((_, index) => factors[index % factors.length]),
    );
  }
  if (!penalty && derivative === 0) return undefined;
  const plain = penalty ? ownPenalty(penalty, domain) : derivativeOperator(domain, derivative, ends);
  const unweigh = rootWeights(domain)?.map((root) => 1 / root);
  return unweigh ? chain(scaling(domain, unweigh), plain) : plain;
}

export function penaltyMatrix({ domain, range, apply }: Operator, task: Task): Promise<Matrix> {
  const [rows, columns] = [lengthOf(range), lengthOf(domain)];
  checkMatrixSize(
    rows,
    columns,
    'regularizer',
    'Use fewer points, or "hilbertScale" in place of this penalty.',
  );
  return task.run(
    'forming the penalty',
    matrixByColumns(rows, columns, (index) => apply(unitVector(columns, index))),
  );
}
