// Where samples lie far closer than the unknown has detail, a few vectors span all that a block of neighbours can show. The
// operator is then Q·B, with Q block diagonal and orthonormal, and it is factored at the cost of the short matrix B.
import { addScaled, dot, extendBasis, type Matrix, sparseMatrix, stackRows } from '@wellposed/numerics';
import { chain } from './combine.js';
import { denseOperator, sparseOperator } from './matrices.js';
import { type BlockBasis, type Operator, withForm } from './operator.js';
import { countedSpace, lengthOf, type Space } from './space/space.js';

/** Some rows of an operator: the sum of each vector of `basis` times its row of `coefficients`. */
export interface Block extends BlockBasis {
  readonly coefficients: Matrix;
}

function isometryOf(range: Space, blocks: readonly BlockBasis[]): Operator {
  const rank = blocks.reduce((sum, { basis }) => sum + basis.length, 0);
  const work = new Float64Array(blocks.reduce((most, { entries }) => Math.max(most, entries.length), 0));
  const operator: Operator = {
    domain: countedSpace(rank),
    range,
    apply(coefficients) {
      const values = new Float64Array(lengthOf(range));
      let next = 0;
      for (const { entries, basis } of blocks) {
        const own = work.subarray(0, entries.length).fill(0);
        for (const unit of basis) addScaled(own, coefficients[next++], unit);
        for (let at = 0; at < own.length; at++) values[entries[at]] = own[at];
      }
      return values;
    },
    adjoint(values) {
      const coefficients = new Float64Array(rank);
      let next = 0;
      for (const { entries, basis } of blocks) {
        const own = work.subarray(0, entries.length);
        for (let at = 0; at < own.length; at++) own[at] = values[entries[at]];
        for (const unit of basis) coefficients[next++] = dot(unit, own);
      }
      return coefficients;
    },
  };
  return withForm(operator, { kind: 'isometry', blocks });
}

/**
 * A tall operator from blocks that share no entry of the range. It is zero at any other entry. Free columns cost nothing
 * more if the bases span them too.
 */
export function blockOperator(domain: Space, range: Space, blocks: readonly Block[]): Operator {
  const bases = blocks.map(({ entries, basis }) => ({ entries, basis }));
  const inner = denseOperator(stackRows(...blocks.map(({ coefficients }) => coefficients)), domain);
  return chain(inner, isometryOf(range, bases));
}

/** W·Q as Q′·R, for a factor W at each entry: the `isometry` Q′ has the same blocks, and the `mixing` R is block diagonal. */
export function weightedBlocks(range: Space, blocks: readonly BlockBasis[], factors: Float64Array) {
  const [rows, columns, values]: number[][] = [[], [], []];
  let [row, column] = [0, 0];
  const weighted = blocks.map(({ entries, basis: plain }) => {
    const weigh = (unit: Float64Array) => unit.map((value, at) => value * factors[entries[at]]);
    const [vectors, basis] = [plain.map(weigh), extendBasis([], plain.map(weigh))];
    for (const unit of basis) {
      for (const [index, vector] of vectors.entries()) {
        rows.push(row);
        columns.push(column + index);
        values.push(dot(unit, vector));
      }
      row++;
    }
    column += plain.length;
    return { entries, basis };
  });
  return {
    isometry: isometryOf(range, weighted),
    mixing: sparseOperator(sparseMatrix(row, column, { rows, columns, values })),
  };
}
