// Multipliers on the trigonometric interpolant of values round a circle. A symbol holds one factor per order |m|.
import {
  hartleyTransform,
  luSteps,
  type Matrix,
  matrixByRows,
  multiplyEach,
  multiplyVector,
  rowOf,
  type Steps,
  zeroMatrix,
} from '@wellposed/numerics';
import type { Layout } from './layout.js';

export interface Circle {
  multiply(symbol: Float64Array, values: Float64Array): Float64Array;
  /** The first `count` rows of the multiplier's matrix. */
  rows(symbol: Float64Array, count: number): Steps<Matrix>;
}

/** A symbol in the order of a Fourier transform. */
function spread(symbol: Float64Array, nodes: number): Float64Array {
  return new Float64Array(nodes).map((_, mode) => symbol[Math.min(mode, nodes - mode)]);
}

/** On an even ring every multiplier is circulant. */
export function evenCircle(nodes: number): Circle {
  return {
    multiply: (symbol, values) =>
      hartleyTransform(multiplyEach(spread(symbol, nodes), hartleyTransform(values))),
    rows(symbol, count) {
      const kernel = hartleyTransform(spread(symbol, nodes)).map((value) => value / Math.sqrt(nodes));
      return matrixByRows(count, nodes, (row) =>
        kernel.map((_, node) => kernel[(node + nodes - row) % nodes]),
      );
    },
  };
}

/** Where the data's step does not divide the circle, the waves are fitted at the true angles. */
function* unevenCircle({ angles, turn, measured }: Layout): Steps<Circle> {
  const nodes = angles.length;
  // Phases count from the middle of the arc, where the cosine of the highest order is ±1 at every node nearby.
  const middle = angles[measured >> 1];
  const waves = yield* matrixByRows(nodes, nodes, (node) => {
    const phase = (2 * Math.PI * (angles[node] - middle)) / turn;
    return angles.map((_, mode) =>
      2 * mode <= nodes ? Math.cos(mode * phase) : Math.sin((nodes - mode) * phase),
    );
  });
  const fit = yield* luSteps(waves);
  return {
    multiply: (symbol, values) =>
      multiplyVector(waves, multiplyEach(spread(symbol, nodes), fit.solve(values))),
    rows: (symbol, count) =>
      matrixByRows(count, nodes, (row) =>
        fit.solveTransposed(multiplyEach(spread(symbol, nodes), rowOf(waves, row))),
      ),
  };
}

export function* circleOf(layout: Layout): Steps<Circle> {
  return layout.even ? evenCircle(layout.angles.length) : yield* unevenCircle(layout);
}

/** The matrix of a square array of multipliers, which act between several circles. */
export function* blockMatrix(
  circle: Circle,
  nodes: number,
  symbols: readonly Float64Array[][],
): Steps<Matrix> {
  const matrix = zeroMatrix(symbols.length * nodes, symbols.length * nodes);
  for (const [to, row] of symbols.entries()) {
    for (const [from, symbol] of row.entries()) {
      const block = yield* circle.rows(symbol, nodes);
      for (let node = 0; node < nodes; node++)
        rowOf(matrix, to * nodes + node).set(rowOf(block, node), from * nodes);
    }
  }
  return matrix;
}
