// min ½‖Ax − b‖² + Σ weight·|x_i| or weight·Σ|x_(i+1) − x_i|, within a box. With the signs in the penalty fixed, and the
// entries that rest on a bound, this is least squares with a linear term. The free levels move towards its solution
// until a sign or a bound stops one; then the level that would lower the objective fastest is freed.
// With no penalty it is the method of Stark and Parker, Computational Statistics 10 (1995) 129.
import type { Limits, Matrix, Steps } from '@wellposed/numerics';
import { clip, norm, subtract } from '@wellposed/numerics';
import type { Box } from '../bounds.js';
import { UpdatedQr } from './updated-qr.js';

export interface ActiveSetProblem {
  apply(x: Float64Array): Float64Array;
  adjoint(residual: Float64Array): Float64Array;
  /** A column of A, where that is cheaper than a product. */
  column?(node: number): Float64Array;
  readonly data: Float64Array;
  /** About the length of the longest column. */
  readonly gain: number;
  readonly box: Box;
}

/** The weight of a unit jump between neighbours, or that of a unit of each entry. */
export type Weights = { readonly jump: number } | { readonly entries?: Float64Array };

export interface ActiveSetOutcome {
  readonly solution: Float64Array;
  /** The runs of equal entries that the penalty holds together, and those of them that are free. */
  readonly pieces: number;
  readonly free: number;
  /** In its rows, an orthonormal basis of what the free levels can fit. The next solve overwrites it. */
  readonly basis: Matrix;
  readonly iterations: number;
  readonly converged: boolean;
}

/** The nodes from `start` up to, but not including, `end`. Only a weight on jumps joins more than one. */
interface Piece {
  readonly start: number;
  end: number;
  level: number;
  /** The sign of what is penalized: the jump into this piece, or its level. It has a sign before it has a size. */
  readonly sign: number;
  held: boolean;
}

/** A run of nodes within the piece at `place`, and how fast the objective falls as it moves in `direction`. */
type Release = Record<'place' | 'start' | 'end' | 'direction' | 'descent', number>;

/** A column within this share of the gain from the span of the free ones adds only rounding. */
const DEPENDENT = 5e-14;
/** The optimality conditions are met to this share of the weight, or to `STALLED` if rounding undoes the next move. */
const [OPTIMAL, STALLED] = [1e-9, 1e-3];
const STEPS_PER_NODE = 50;

function piecesOf(values: Float64Array, { lower, upper }: Box, weights: Weights): Piece[] {
  const pieces: Piece[] = [];
  const joins = 'jump' in weights;
  values.forEach((level, start) => {
    const sign = joins
      ? start && Math.sign(level - values[start - 1])
      : weights.entries
        ? Math.sign(level)
        : 0;
    if (!joins || start === 0 || sign !== 0) pieces.push({ start, end: start, level, sign, held: false });
    const piece = pieces[pieces.length - 1];
    piece.end++;
    piece.held ||= level <= lower[start] || level >= upper[start] || (!joins && level === 0);
  });
  return pieces;
}

function valuesOf(pieces: readonly Piece[], size: number): Float64Array {
  const values = new Float64Array(size);
  for (const { level, start, end } of pieces) values.fill(level, start, end);
  return values;
}

/** The tightest bounds of a piece's nodes. A penalized level also keeps its sign. */
function limitsOf({ start, end, sign }: Piece, { lower, upper }: Box, joins: boolean): Limits {
  let [min, max] = [!joins && sign > 0 ? 0 : -Infinity, !joins && sign < 0 ? 0 : Infinity];
  for (let node = start; node < end; node++)
    [min, max] = [Math.max(min, lower[node]), Math.min(max, upper[node])];
  return { min, max };
}

/** Moves the levels towards their targets until a jump closes or a bound is met. Tells whether they arrived. */
function advance(pieces: Piece[], targets: readonly number[], box: Box, joins: boolean): boolean {
  const limits = pieces.map((piece) => limitsOf(piece, box, joins));
  let [step, blocked, closes] = [Infinity, -1, false];
  pieces.forEach(({ level, sign }, place) => {
    const target = targets[place];
    const allowed = clip(target, limits[place]);
    const toBound = (allowed - level) / (target - level);
    if (allowed !== target && toBound < step) [step, blocked, closes] = [toBound, place, false];
    const wanted = joins && place > 0 ? sign * (target - targets[place - 1]) : 0;
    if (wanted >= 0) return;
    const jump = Math.max(0, sign * (level - pieces[place - 1].level));
    if (jump / (jump - wanted) <= step) [step, blocked, closes] = [jump / (jump - wanted), place, true];
  });
  pieces.forEach((piece, place) => {
    const arrives = blocked < 0 || (place === blocked && !closes);
    const level = arrives ? targets[place] : piece.level + step * (targets[place] - piece.level);
    piece.level = clip(level, limits[place]);
  });
  if (blocked < 0) return true;
  if (closes) {
    const [{ end, held, level }] = pieces.splice(blocked, 1);
    Object.assign(pieces[blocked - 1], held ? { end, held, level } : { end });
  } else pieces[blocked].held = true;
  return false;
}

/** The steepest way to add one free level: any run of a held piece that no bound stops, or the head of a free one. */
function steepest(pieces: readonly Piece[], downhill: Float64Array, weights: Weights, box: Box): Release {
  const [jump, entries] = 'jump' in weights ? [weights.jump] : [0, weights.entries];
  let best: Release = { place: 0, start: 0, end: 0, direction: 0, descent: 0 };
  pieces.forEach((piece, place) => {
    const next = pieces[place + 1]?.sign ?? 0;
    for (const direction of [1, -1]) {
      const bound = direction > 0 ? box.upper : box.lower;
      let start = piece.start;
      let cost =
        jump * direction * piece.sign + (entries?.[start] ?? 0) * (direction * Math.sign(piece.level) || 1);
      for (let end = start + 1; end <= (piece.held ? piece.end : piece.end - 1); end++) {
        if (piece.held && direction * (piece.level - bound[end - 1]) >= 0) {
          [start, cost] = [end, jump];
          continue;
        }
        cost -= direction * downhill[end - 1];
        const descent = -cost - jump * (end < piece.end ? 1 : -direction * next);
        if (descent > best.descent) best = { place, start, end, direction, descent };
        if (piece.held && cost > jump) [start, cost] = [end, jump];
      }
    }
  });
  return best;
}

function release(pieces: Piece[], { place, start, end, direction }: Release, weights: Weights): void {
  const piece = pieces[place];
  const isPenalized = !('jump' in weights) && weights.entries;
  const sign = isPenalized
    ? Math.sign(piece.level) || direction
    : start > piece.start
      ? direction
      : piece.sign;
  const parts = [
    { ...piece, end: start },
    { ...piece, start, end, sign, held: false },
    { ...piece, start: end, sign: -direction },
  ];
  pieces.splice(place, 1, ...parts.filter((part) => part.start < part.end));
}

/** The exact solver of one problem, for any weights and from any start within the box. Its factors carry over. */
export function activeSet({ apply, adjoint, column, data, gain, box }: ActiveSetProblem) {
  const size = box.lower.length;
  const keyOf = ({ start, end }: Piece) => start * (size + 1) + end;
  const columnOf = (key: number) => {
    const [start, end] = [Math.floor(key / (size + 1)), key % (size + 1)];
    return column && end === start + 1 ? column(start) : apply(new Float64Array(size).fill(1, start, end));
  };
  const factors = new UpdatedQr(data.length, columnOf, DEPENDENT * gain);
  const rounding = 4 * Number.EPSILON * gain;

  return function* (
    weights: Weights,
    start: Float64Array,
    most = STEPS_PER_NODE * size,
  ): Steps<ActiveSetOutcome> {
    const joins = 'jump' in weights;
    const weight = joins ? weights.jump : (weights.entries?.reduce((a, b) => Math.min(a, b)) ?? 0);
    const pieces = piecesOf(start, box, weights);
    const visited = new Set<number>();
    let [iterations, converged] = [0, false];
    while (iterations < most) {
      const done = iterations / (iterations++ + size);
      const slopes = new Map<number, number>();
      pieces.forEach((piece, place) => {
        const slope = joins
          ? weight * (piece.sign - (pieces[place + 1]?.sign ?? 0))
          : piece.sign * (weights.entries?.[piece.start] ?? 0);
        if (!piece.held) slopes.set(keyOf(piece), slope);
      });
      const factoring = factors.minimize(slopes, subtract(data, apply(valuesOf(pieces, size))));
      let step = factoring.next();
      for (yield done; !step.done; step = factoring.next()) yield done;
      const { best, residual } = step.value;
      const targets = pieces.map((piece) => piece.level + (best.get(keyOf(piece)) ?? 0));
      if (!advance(pieces, targets, box, joins)) continue;
      const found = steepest(pieces, adjoint(residual), weights, box);
      const isExact = norm(residual) <= Number.EPSILON * norm(data) && weight === 0;
      converged = isExact || found.descent <= OPTIMAL * weight + rounding * norm(residual);
      if (converged) break;
      const pattern = pieces.reduce(
        (hash, { start, sign, held, level }) =>
          hash +
          Math.sin(start + (sign + 2) / 5) *
            (held ? 2 + Math.sign(level) + 4 * Number(level >= box.upper[start]) : 0.5),
        0,
      );
      if (visited.has(pattern)) {
        converged = found.descent <= STALLED * weight + 100 * rounding * norm(data) * Math.sqrt(size);
        break;
      }
      visited.add(pattern);
      release(pieces, found, weights);
    }
    const [solution, free] = [valuesOf(pieces, size), pieces.filter(({ held }) => !held).length];
    return { solution, pieces: pieces.length, free, basis: factors.basis, iterations, converged };
  };
}
