// On a line TV(x) is a multiple of Σ|jump|, so with the places and signs of the jumps fixed the problem is least
// squares in the levels, with a linear term. An active-set method opens and closes jumps until none would help.
import type { Task } from '@wellposed/kit';
import { createRandom, norm, randomVector, type Steps, scaled, subtract } from '@wellposed/numerics';
import { columnSet } from './column-set.js';
import { measure, type Objective, type Solver } from './objective.js';
import { advance, applySplit, type Piece, piecesOf, steepestSplit, valuesOf } from './pieces.js';

/**
 * A new jump may make the columns dependent until another closes. A few random rows, at this share of ‖A‖, keep them
 * apart. They enter the objective squared, far below its rounding error.
 */
const RIDGE = { rows: 8, share: 1e-11 };
/** Where the data cannot see the mean, a row of this share of ‖A‖ draws it to zero. */
const ANCHOR = 1e-5;
/** The optimality conditions are met to this share of λ, or to `STALLED` if rounding error undoes the next move. */
const [OPTIMAL, STALLED] = [1e-9, 1e-3];
const STEPS_PER_NODE = 50;

/** The exact solver, for a real unknown on one axis. */
export function lineSolver(objective: Objective, maxIterations: number | undefined, task: Task): Solver {
  const { apply, adjoint, data, gain, flat, variation, levelUnseen, box } = objective;
  const size = flat.length;
  const most = maxIterations ?? STEPS_PER_NODE * size;
  const unitJump = variation.of(flat.map((_, node) => Math.min(node, 1)));
  const rounding = 4 * Number.EPSILON * gain * norm(data) * Math.sqrt(size);
  const keyOf = ({ start, end }: Piece) => start * (size + 1) + end;
  const ridge = scaled(randomVector(size, createRandom(0)), RIDGE.share * gain);
  const anchor = levelUnseen ? (ANCHOR * gain) / Math.sqrt(size) : 0;
  const extended = (image: Float64Array, values: Float64Array) => {
    const column = new Float64Array(data.length + RIDGE.rows + 1);
    column.set(image);
    for (let node = 0; node < size; node++) {
      column[data.length + (node % RIDGE.rows)] += ridge[node] * values[node];
      column[column.length - 1] += anchor * values[node];
    }
    return column;
  };
  const minimize = columnSet((key) => {
    const indicator = new Float64Array(size).fill(1, Math.floor(key / (size + 1)), key % (size + 1));
    return extended(apply(indicator), indicator);
  });

  function bestLevels(pieces: readonly Piece[], price: number): number[] {
    const slopes = new Map<number, number>();
    pieces.forEach((piece, place) => {
      if (!piece.held) slopes.set(keyOf(piece), price * (piece.rise - (pieces[place + 1]?.rise ?? 0)));
    });
    const resting = pieces.filter(({ held, level }) => held && level !== 0);
    const known = valuesOf(resting, size);
    const rest = resting.length > 0 ? subtract(data, apply(known)) : data;
    const levels = minimize(slopes, extended(rest, scaled(known, -1)));
    return pieces.map((piece) => levels.get(keyOf(piece)) ?? piece.level);
  }

  function* descend(pieces: Piece[], price: number): Steps<{ iterations: number; converged: boolean }> {
    const visited = new Set<string>();
    for (let iterations = 1; iterations <= most; iterations++) {
      yield iterations / (iterations + size);
      if (!advance(pieces, bestLevels(pieces, price), box)) continue;
      const gradient = adjoint(subtract(apply(valuesOf(pieces, size)), data));
      const split = steepestSplit(pieces, gradient, price, box);
      if (split.descent <= OPTIMAL * price + rounding) return { iterations, converged: true };
      const pattern = pieces.map(({ start, rise, held }) => (held ? 0.5 : 0) + rise * start).join();
      if (visited.has(pattern))
        return { iterations, converged: split.descent <= STALLED * price + 100 * rounding };
      visited.add(pattern);
      applySplit(pieces, split);
    }
    return { iterations: most, converged: false };
  }

  return async (lambda, near = flat) => {
    const pieces = piecesOf(near, box);
    const { iterations, converged } = await task.run('placing the jumps', descend(pieces, lambda * unitJump));
    const solved = measure(objective, valuesOf(pieces, size));
    const cure = iterations < most ? 'Regularize more.' : 'Raise "maxIterations", or regularize more.';
    const message = `The places of the jumps had not settled after ${iterations} steps. ${cure}`;
    const free = pieces.filter(({ held }) => !held).length;
    return {
      ...solved,
      degreesOfFreedom: objective.unpenalized + free - Number(levelUnseen && free === pieces.length),
      trouble: converged ? undefined : { status: 'not-converged', message },
      details: { variation: solved.solutionNorm, pieces: pieces.length, iterations },
    };
  };
}
