// min ‖By − b‖² + λ²‖y‖² in a box, where B has few rows and any number of columns. The minimum is y = clip(Bᵀc) for the
// c with B·y + λ²c = b, which Newton's method finds. Each step may change the whole active set, at O(columns × rows²).
import type { Matrix, Steps } from '@wellposed/numerics';
import {
  addScaled,
  dot,
  matrixFrom,
  multiplyTransposed,
  multiplyVector,
  norm,
  qrSteps,
  solveUpper,
  solveUpperTransposed,
  subtract,
  unitVector,
} from '@wellposed/numerics';
import type { Box } from '../bounds.js';
import { project } from '../bounds.js';

const [MOST_STEPS, BISECTIONS] = [1000, 50];

/** The exact solver of one problem. Each solve starts from the last. */
export function dualActiveSet(B: Matrix, b: Float64Array, box: Box) {
  const { rows, columns } = B;
  const [c, unclipped] = [new Float64Array(rows), new Float64Array(columns)];
  const clipped = (node: number, value: number) =>
    Math.min(box.upper[node], Math.max(box.lower[node], value));

  return function* (
    lambda: number,
  ): Steps<{ solution: Float64Array; trace: number; traceSquared: number; converged: boolean }> {
    for (let step = 1, converged = false; ; step++) {
      const solution = project(unclipped.slice(), box);
      const free = Int32Array.from(solution.keys()).filter((node) => solution[node] === unclipped[node]);
      // RᵀR = B_F·B_Fᵀ + λ², and the influence matrix is I − λ²(RᵀR)⁻¹.
      const { r } = yield* qrSteps(
        matrixFrom(free.length + rows, rows, (i, j) =>
          i < free.length ? B.values[j * columns + free[i]] : lambda * Number(i - free.length === j),
        ),
      );
      const solve = (right: Float64Array) => solveUpper(r, solveUpperTransposed(r, right));
      if (converged || step > MOST_STEPS) {
        let [trace, traceSquared] = [0, 0];
        for (let row = 0; row < rows; row++) {
          const influence = unitVector(rows, row);
          addScaled(influence, -(lambda ** 2), solve(influence));
          [trace, traceSquared] = [trace + influence[row], traceSquared + norm(influence) ** 2];
        }
        return { solution, trace, traceSquared, converged };
      }
      const downhill = subtract(b, multiplyVector(B, solution));
      addScaled(downhill, -(lambda ** 2), c);
      const direction = solve(downhill);
      const change = multiplyTransposed(B, direction);
      const slopeAt = (length: number) => {
        let slope = length * lambda ** 2 * dot(direction, direction) - dot(direction, downhill);
        for (let node = 0; node < columns; node++)
          slope += change[node] * (clipped(node, unclipped[node] + length * change[node]) - solution[node]);
        return slope;
      };
      const sideOf = (node: number, value: number) => Math.sign(value - clipped(node, value));
      const keepsSides = unclipped.every(
        (value, node) => sideOf(node, value) === sideOf(node, value + change[node]),
      );
      let [low, length] = [0, 1];
      if (!keepsSides && slopeAt(1) > 0) {
        for (let turn = 0; turn < BISECTIONS && length - low > 1e-3 * length; turn++) {
          const middle = low > 0 ? (low + length) / 2 : length / 8;
          [low, length] = slopeAt(middle) > 0 ? [low, middle] : [middle, length];
        }
      }
      addScaled(c, length, direction);
      addScaled(unclipped, length, change);
      converged = keepsSides || norm(downhill) <= 8 * Number.EPSILON * norm(b);
    }
  };
}
