// The time factor q of a source, looking back from the time T: p(s) = q(T·(1 − s))/max|q| for 0 ≤ s ≤ 1.

import { type FunctionOption, functionOf, inputError, isTabulated, productGrid } from '@wellposed/kit';
import { linspace, maxAbs, scaled } from '@wellposed/numerics';
import { fitPiece, type Piece, pieceAt } from './polynomial-piece.js';

const place = 'forward.q';
/** A formula is surveyed at the ends of this many equal steps, so a pulse shorter than one may be missed. */
const SURVEY_STEPS = 4096;
const MOST_HALVINGS = 20_000;
const TOLERANCE = 1e-11;
/** The width down to which a jump is pursued. */
const NARROWEST = 2 ** -44;

export interface History {
  /** The largest |q|, or q itself if it is constant. */
  readonly size: number;
  /** p(s). */
  at(ago: number): number;
  /** p as polynomials, latest time first. There are none if q is constant. */
  readonly pieces: readonly Piece[];
}

/** Whether a piece agrees with the values that were surveyed in it, evenly spaced from 0 to 1. */
function meetsSurvey(piece: Piece, survey: Float64Array): boolean {
  const steps = survey.length - 1;
  for (let step = Math.floor(piece.from * steps) + 1; step < (piece.from + piece.width) * steps; step++) {
    if (Math.abs(pieceAt(piece, step / steps) - survey[step]) > 4 * TOLERANCE) return false;
  }
  return true;
}

/** Halves each of `count` equal pieces until a polynomial fits, which closes in on kinks and jumps. */
function piecesOf(at: (ago: number) => number, count: number, survey?: Float64Array): Piece[] {
  const pieces: Piece[] = [];
  const cover = (from: number, width: number) => {
    const piece = fitPiece(at, from, width);
    const fits = piece.error <= TOLERANCE && (!survey || meetsSurvey(piece, survey));
    if (fits || width < NARROWEST) pieces.push(piece);
    else if (pieces.length > count + MOST_HALVINGS) {
      throw inputError('this varies too fast in time to follow. Give it as a list of evenly spaced values.', {
        place,
      });
    } else for (const start of [from, from + width / 2]) cover(start, width / 2);
  };
  for (let index = 0; index < count; index++) cover(index / count, 1 / count);
  return pieces;
}

/** Reads the option `q`. A list holds values from t = 0 to t = T, joined by straight lines. */
export function historyOf(q: FunctionOption, T: number): History {
  const listed = isTabulated(q) ? Float64Array.from(q) : undefined;
  if (listed?.length === 1)
    throw inputError('a list needs at least the values at t = 0 and t = T. Or give a number.', { place });
  const times = linspace(0, T, listed?.length ?? SURVEY_STEPS + 1);
  const inTime = functionOf(q, ['t'], place, productGrid([{ name: 't', values: times }]));
  // A jump at the very end has no effect, so q(T) is taken as the limit from before.
  const lookBack = (ago: number) => inTime(T * Math.max(0, 1 - Math.max(ago, Number.EPSILON)));
  const seen = listed ?? linspace(0, 1, times.length).map(lookBack);
  const size = maxAbs(seen);
  if (size === 0) {
    throw inputError('this is 0 at all times, so the source leaves no trace. Give a q that is not.', {
      place,
    });
  }
  if (seen.every((value) => value === seen[0])) return { size: seen[0], at: () => 1, pieces: [] };
  const at = (ago: number) => lookBack(ago) / size;
  return {
    size,
    at,
    pieces: listed ? piecesOf(at, listed.length - 1) : piecesOf(at, 1, scaled(seen, 1 / size)),
  };
}
