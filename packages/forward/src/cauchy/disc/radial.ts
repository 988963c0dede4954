// On a disc the mode e^{imθ} separates, so that every boundary map is a multiplier. Arrays here run over m = 0, 1, ….

import { inputError } from '@wellposed/kit';

export interface Disc {
  readonly k2: number;
  readonly radius: number;
  /** The number of nodes round the circle. */
  readonly nodes: number;
  /** The number of steps along the radius. */
  readonly rings: number;
}

/** The outward derivative on one circle of an annulus for a unit value on either. */
export interface AnnulusRow {
  readonly byOuter: Float64Array;
  readonly byInner: Float64Array;
}

export interface Annulus {
  /** The inner radius over the outer. */
  readonly share: number;
  readonly outer: AnnulusRow;
  readonly inner: AnnulusRow;
}

/** How each mode depends on the radius. */
export interface Radial {
  /** Λ_m, the outward derivative for a unit value on the circle. */
  readonly symbol: Float64Array;
  /** The value at this share of the radius for a unit value on the circle. */
  profile(share: number): Float64Array;
  annulus(share: number): Annulus;
}

/** R·Λ_m is about √(m² + |k²|R²) away from the poles. This many times that is within 0.1 % of the first. */
const POLE = 1000;

/** One number for each order that the nodes resolve. */
export function byOrder({ nodes }: Disc, value: (order: number) => number): Float64Array {
  return new Float64Array(Math.floor(nodes / 2) + 1).map((_, order) => value(order));
}

/** The rows of an annulus, from each order's block [outer by outer, outer by inner, inner by outer, inner by inner]. */
export function annulusOf(disc: Disc, share: number, block: (order: number) => number[]): Annulus {
  const blocks = Array.from(byOrder(disc, Number), block);
  const entry = (index: number) => byOrder(disc, (order) => blocks[order][index]);
  return {
    share,
    outer: { byOuter: entry(0), byInner: entry(1) },
    inner: { byOuter: entry(2), byInner: entry(3) },
  };
}

/** The first order whose multiplier is at a pole, or −1. `width` is the distance across the domain. */
export function resonantOrder({ k2, radius }: Disc, symbol: Float64Array, width: number): number {
  const isPole = (value: number, order: number) =>
    !(Math.abs(value) < POLE * Math.max(1 / width, Math.hypot(order / radius, Math.sqrt(k2))));
  return k2 > 0 ? symbol.findIndex(isPole) : -1;
}

/** Refuses a k² at which the values on the circle do not determine the field. Near a pole p, RΛ ≈ 2k²/(k² − p). */
export function checkResonance(disc: Disc, { symbol }: Radial): void {
  const { k2, radius } = disc;
  const order = resonantOrder(disc, symbol, radius);
  if (order < 0) return;
  const eigenvalue = Number((k2 * (1 - (2 / (radius * symbol[order]) || 0))).toPrecision(6));
  throw inputError(
    `${k2} is too near ${eigenvalue}, a Dirichlet eigenvalue of this disc (angular order ${order}), where the values on ` +
      'the circle do not determine the field. Measure at another frequency.',
    { place: 'forward.k2', code: 'resonance' },
  );
}
