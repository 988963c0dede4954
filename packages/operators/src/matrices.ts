// Operators that are held as their entries.

import {
  accelerated,
  type Matrix,
  multiplyTransposed,
  multiplyVector,
  type SparseMatrix,
  sparseProducts,
} from '@wellposed/numerics';
import { checkSpacesMeet, type Operator, withForm } from './operator.js';
import { countedSpace, type Space } from './space/space.js';

/** A matrix as a linear map, to spread into a model. A large one is copied, so fill it first. */
export function matrixMap(given: Matrix): Required<Pick<Operator, 'apply' | 'adjoint' | 'matrix'>> {
  const matrix = accelerated(given);
  return {
    apply: (unknown) => multiplyVector(matrix, unknown),
    adjoint: (values) => multiplyTransposed(matrix, values),
    matrix: () => matrix,
  };
}

function spacesOf({ rows, columns }: Matrix, domain = countedSpace(columns), range = countedSpace(rows)) {
  checkSpacesMeet(countedSpace(columns), domain, ['the matrix takes', 'the domain has']);
  checkSpacesMeet(countedSpace(rows), range, ['the matrix gives', 'the range has']);
  return { domain, range };
}

/** The operator of a matrix. By default its spaces only count their entries. */
export function denseOperator(matrix: Matrix, domain?: Space, range?: Space): Operator {
  return { ...spacesOf(matrix, domain, range), ...matrixMap(matrix) };
}

/** The operator of a sparse matrix, which stays sparse. By default its spaces only count their entries. */
export function sparseOperator(given: SparseMatrix, domain?: Space, range?: Space): Operator {
  const { matrix, ...products } = sparseProducts(given);
  const operator: Operator = { ...spacesOf(matrix, domain, range), ...products };
  return withForm(operator, { kind: 'sparse', matrix });
}
