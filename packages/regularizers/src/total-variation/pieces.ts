// A function on a line as a list of flat pieces, and the moves that an active-set method makes on it.

import type { Box } from '@wellposed/kit';
import { clip, type Limits } from '@wellposed/numerics';

/** The nodes from `start` up to, but not including, `end`. */
export interface Piece {
  readonly start: number;
  end: number;
  level: number;
  /** The sign of the jump into this piece, and 0 for the first. A new jump has its sign before it has a size. */
  readonly rise: number;
  /** Its level is fixed: it rests on a bound, or was split from a piece that did. */
  held: boolean;
}

/** The bounds on a piece's level, which are the tightest of its nodes'. */
function limitsOf({ start, end }: Piece, { lower, upper }: Box): Required<Limits> {
  let [min, max] = [-Infinity, Infinity];
  for (let node = start; node < end; node++) {
    min = Math.max(min, lower[node]);
    max = Math.min(max, upper[node]);
  }
  return { min, max };
}

export function piecesOf(values: Float64Array, { lower, upper }: Box): Piece[] {
  const pieces: Piece[] = [];
  values.forEach((level, start) => {
    const rise = start && Math.sign(level - values[start - 1]);
    if (start === 0 || rise !== 0) pieces.push({ start, end: start, level, rise, held: false });
    const piece = pieces[pieces.length - 1];
    piece.end++;
    piece.held ||= level <= lower[start] || level >= upper[start];
  });
  return pieces;
}

export function valuesOf(pieces: readonly Piece[], size: number): Float64Array {
  const values = new Float64Array(size);
  for (const { level, start, end } of pieces) values.fill(level, start, end);
  return values;
}

/** Moves the levels towards their targets until a jump closes or a bound is met. Tells whether they arrived. */
export function advance(pieces: Piece[], targets: readonly number[], box: Box): boolean {
  const limits = pieces.map((piece) => limitsOf(piece, box));
  let [step, blocked, closes] = [Number.POSITIVE_INFINITY, -1, false];
  pieces.forEach(({ level, rise }, place) => {
    const target = targets[place];
    const allowed = clip(target, limits[place]);
    const toBound = (allowed - level) / (target - level);
    if (allowed !== target && toBound < step) [step, blocked, closes] = [toBound, place, false];
    const wanted = place && rise * (target - targets[place - 1]);
    if (wanted >= 0) return;
    const jump = Math.max(0, rise * (level - pieces[place - 1].level));
    if (jump / (jump - wanted) <= step) [step, blocked, closes] = [jump / (jump - wanted), place, true];
  });
  pieces.forEach((piece, place) => {
    const arrives = blocked < 0 || (place === blocked && !closes);
    piece.level = clip(
      arrives ? targets[place] : piece.level + step * (targets[place] - piece.level),
      limits[place],
    );
  });
  if (blocked < 0) return true;
  if (closes) {
    const [{ end, held, level }] = pieces.splice(blocked, 1);
    Object.assign(pieces[blocked - 1], held ? { end, held, level } : { end });
  } else pieces[blocked].held = true;
  return false;
}

/** A run of nodes within the piece at `place`, and how fast the objective falls as it moves in `direction`. */
export interface Split {
  readonly place: number;
  readonly start: number;
  readonly end: number;
  readonly direction: number;
  readonly descent: number;
}

/**
 * The steepest way to add one free level: any run of a held piece that no bound stops, or the head of a free one. `price` is the penalty
 * on a unit jump. If there is no descent, the solution is optimal.
 */
export function steepestSplit(
  pieces: readonly Piece[],
  gradient: Float64Array,
  price: number,
  { lower, upper }: Box,
): Split {
  let best: Split = { place: 0, start: 0, end: 0, direction: 0, descent: 0 };
  pieces.forEach((piece, place) => {
    const next = pieces[place + 1]?.rise ?? 0;
    for (const direction of [1, -1]) {
      const bound = direction > 0 ? upper : lower;
      let start = piece.start;
      let cost = price * direction * piece.rise;
      for (let end = start + 1; end <= (piece.held ? piece.end : piece.end - 1); end++) {
        if (piece.held && direction * (piece.level - bound[end - 1]) >= 0) {
          [start, cost] = [end, price];
          continue;
        }
        cost += direction * gradient[end - 1];
        const descent = -cost - price * (end < piece.end ? 1 : -direction * next);
        if (descent > best.descent) best = { place, start, end, direction, descent };
        if (piece.held && cost > price) [start, cost] = [end, price];
      }
    }
  });
  return best;
}

export function applySplit(pieces: Piece[], { place, start, end, direction }: Split): void {
  const piece = pieces[place];
  const parts = [
    { ...piece, end: start },
    { ...piece, start, end, rise: start > piece.start ? direction : piece.rise, held: false },
    { ...piece, start: end, rise: -direction },
  ];
  pieces.splice(place, 1, ...parts.filter((part) => part.start < part.end));
}
