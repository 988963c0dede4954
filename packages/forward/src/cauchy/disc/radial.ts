// On a disc the mode e^{imθ} separates, so that every boundary map is a multiplier. Arrays here run over m = 0, 1, ….

import { inputError } from '@wellposed/kit';
import { besselISequence, besselJ } from '@wellposed/numerics';
import { cauchySymbols } from '../symbols.js';

export interface Disc {
  readonly k2: number;
  readonly radius: number;
  /** The number of nodes round the circle. */
  readonly nodes: number;
  /** The number of steps along the radius. */
  readonly rings: number;
}

/** The outward derivative on one circle of an annulus for a unit value on either. */
interface AnnulusRow {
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
function annulusOf(disc: Disc, share: number, block: (order: number) => number[]): Annulus {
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

// Λ_m = k·J_m′(kR)/J_m(kR) = (m − t_{m+1})/R, where t_m = x·J_m(x)/J_{m−1}(x) = x²/(2m − t_{m+1}) at x = kR.
// The ratios hold for either sign of x², and do not underflow where J_m does.

/** Steps in ln r across an annulus. The error falls with their square, and is near 1e-6 for kR = 1. */
const ANNULUS_STEPS = 512;

/** 2m − t_{m+1} = x·J_{m−1}/J_m for m = 0 to `highest`, by the recurrence downwards. */
function denominators(squared: number, highest: number): Float64Array {
  const values = new Float64Array(highest + 1);
  let ratio = 0;
  for (let order = highest + 40 + 2 * Math.ceil(Math.sqrt(Math.abs(squared))); order >= 0; order--) {
    const denominator = 2 * order - ratio;
    if (order <= highest) values[order] = denominator;
    ratio = squared / (denominator || Number.EPSILON);
  }
  return values;
}

function orderZero(squared: number): number {
  return squared < 0 ? besselISequence(0, Math.sqrt(-squared))[0] : besselJ(0, Math.sqrt(squared));
}

/**
 * In t = ln r a mode obeys ü = (m² − k²r²)·u. The matrix e^growth·[a b; c d] carries (u, u̇) from the inner circle to
 * the outer, and has determinant 1.
 */
function annulusBlock({ k2, radius }: Disc, share: number, order: number): number[] {
  const step = -Math.log(share) / ANNULUS_STEPS;
  let [a, b, c, d, total] = [1, 0, 0, 1, 0];
  for (let index = 0; index < ANNULUS_STEPS; index++) {
    const rate = order ** 2 - k2 * (share * radius * Math.exp((index + 0.5) * step)) ** 2;
    const { value, slope, growth } = cauchySymbols(rate, step);
    [a, c] = [value * a + slope * c, rate * slope * a + value * c];
    [b, d] = [value * b + slope * d, rate * slope * b + value * d];
    total += growth;
  }
  const [across, outer, inner] = [-Math.exp(-total), b * radius, b * radius * share];
  return [d / outer, across / outer, across / inner, a / inner];
}

/** The disc with no discretization along the radius. */
export function besselRadial(disc: Disc): Radial {
  const squared = disc.k2 * disc.radius ** 2;
  const highest = Math.floor(disc.nodes / 2);
  const outer = denominators(squared, highest);
  return {
    symbol: outer.map((denominator, order) => (denominator - order) / disc.radius),
    profile(share) {
      const inner = denominators(squared * share ** 2, highest);
      let value = orderZero(squared * share ** 2) / orderZero(squared);
      return byOrder(disc, (order) => {
        if (order > 0) value *= (share * outer[order]) / (inner[order] || Number.EPSILON);
        return value;
      });
    },
    annulus: (share) => annulusOf(disc, share, (order) => annulusBlock(disc, share, order)),
  };
}

// Five-point differences in r and θ. With s = (2 sin(mΔθ/2)/Δθ)², mode m obeys at the ring i
//   (1 + 1/2i)·u_{i+1} + (1 − 1/2i)·u_{i−1} = (2 + s/i² − k²Δr²)·u_i,
// and (1 − k²Δr²/4)·u_0 is the mean of ring 1. It is solved in the ratios of neighbours, since u_i grows like i^m.

/** The discrete disc. Derivatives on a boundary are one-sided, from three rings. */
export function differenceRadial(disc: Disc): Radial {
  const { k2, radius, nodes, rings } = disc;
  const step = radius / rings;
  const angular = byOrder(disc, (order) => ((nodes / Math.PI) * Math.sin((order * Math.PI) / nodes)) ** 2);

  /** The solution that is 1 at the ring `to`, and at the ring `from` is `first` times its neighbour. */
  const solution = (order: number, from: number, to: number, first: number) => {
    const way = Math.sign(to - from);
    const values = new Float64Array(rings + 1);
    values[from] = first;
    for (let ring = from + way; ring !== to; ring += way) {
      const drift = way / (2 * ring);
      const centre = 2 + angular[order] / ring ** 2 - k2 * step ** 2;
      values[ring] = (1 + drift) / (centre - (1 - drift) * values[ring - way] || Number.EPSILON);
    }
    values[to] = 1;
    for (let ring = to; ring !== from; ring -= way) values[ring - way] *= values[ring];
    return values;
  };
  const outward = (values: Float64Array, ring: number, way: 1 | -1) =>
    (3 * values[ring] - 4 * values[ring - way] + values[ring - 2 * way]) / (2 * step);

  const regular = Array.from(angular, (_, order) =>
    solution(order, 0, rings, order === 0 ? 1 / (1 - (k2 * step ** 2) / 4) : 0),
  );
  return {
    symbol: byOrder(disc, (order) => outward(regular[order], rings, 1)),
    profile: (share) => byOrder(disc, (order) => regular[order][Math.round(share * rings)]),
    annulus(share) {
      const rim = Math.min(rings - 2, Math.max(1, Math.round(share * rings)));
      return annulusOf(disc, rim / rings, (order) => {
        const both = [solution(order, rim, rings, 0), solution(order, rings, rim, 0)];
        return [...both.map((u) => outward(u, rings, 1)), ...both.map((u) => outward(u, rim, -1))];
      });
    },
  };
}
