// A costly response R(μ) at very many μ, by interpolating (1 + μ)·R(μ) piecewise in log μ. That product stays of
// order 1, since every response falls like 1/μ.

import type { Steps } from '@wellposed/numerics';
import { fitPiece, type Piece, pieceAt } from './polynomial-piece.js';

/** Up to this many values, the pieces would cost more than they save. */
const DIRECT = 1000;
/** The values that one piece costs, with its share of the pieces that were halved on the way. */
const PIECE_COST = 22;
const TOLERANCE = 1e-12;

/** An interval is a polynomial, or two halves, or has neither and is evaluated point by point. */
interface Interval {
  readonly from: number;
  readonly width: number;
  tried?: true;
  piece?: Piece;
  halves?: readonly [Interval, Interval];
}

function interpolated(response: (mu: number) => number, points: Float64Array): (mu: number) => number {
  let [least, most] = [Number.POSITIVE_INFINITY, 0];
  for (const mu of points) if (mu > 0) [least, most] = [Math.min(least, mu), Math.max(most, mu)];
  const whole: Interval = { from: Math.log(least), width: Math.log(most / least) };
  if (!(whole.width > 0 && Number.isFinite(whole.width))) return response;
  // Near α = 2 a response oscillates ever faster. This stops the pieces from outnumbering the points.
  const narrowest = (PIECE_COST * whole.width) / points.length;
  const level = (position: number) => (1 + Math.exp(position)) * response(Math.exp(position));
  const resolve = (interval: Interval) => {
    const { from, width } = interval;
    const piece = fitPiece(level, from, width);
    interval.tried = true;
    if (piece.error <= TOLERANCE * Math.max(1, Math.abs(piece.coefficients[0]))) interval.piece = piece;
    else if (width > 2 * narrowest) {
      interval.halves = [
        { from, width: width / 2 },
        { from: from + width / 2, width: width / 2 },
      ];
    }
  };
  return (mu) => {
    if (mu === 0) return response(0);
    const position = Math.log(mu);
    for (let interval = whole; ; ) {
      if (!interval.tried) resolve(interval);
      const { piece, halves } = interval;
      if (piece) return pieceAt(piece, position) / (1 + mu);
      if (!halves) return response(mu);
      interval = halves[position < halves[1].from ? 0 : 1];
    }
  };
}

/** A response of order 1/(1 + μ) at each of some μ ≥ 0, to about 1e-12 of that. */
export function* tabulate(response: (mu: number) => number, points: Float64Array): Steps<Float64Array> {
  let evaluations = 0;
  const counted = (mu: number) => {
    evaluations++;
    return response(mu);
  };
  const at = points.length > DIRECT ? interpolated(counted, points) : counted;
  const values = new Float64Array(points.length);
  for (let index = 0; index < points.length; index++) {
    values[index] = at(points[index]);
    if (evaluations === 0 && index % 65_536 > 0) continue;
    evaluations = 0;
    yield index / points.length;
  }
  return values;
}
