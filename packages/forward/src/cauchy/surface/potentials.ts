// The single and double layers of a panel's three hat functions at a point x:
//   ∫ Φ φⱼ and ∫ ∂Φ/∂n(y) φⱼ, with Φ = exp(ikr)/(4πr), r = |x − y|, and k = i√(−k²) for k² < 0.
// The singular part, that of k = 0, is taken in closed form, and the bounded rest by the panel's rule.
import type { Vector } from './mesh/vector.js';
import { hatMoment, type Panel } from './panel.js';

/** Where the three hats' values begin among the results. Their imaginary parts follow `IMAG` later. */
export const [SINGLE, DOUBLE, IMAG, RESULTS] = [0, 3, 6, 12];

const PER_SPHERE = 1 / (4 * Math.PI);
/** A point this close to a panel's plane lies in it, on a mesh of unit radius. */
const COPLANAR = 1e-10;

/** Writes the potentials of a panel at a point into `results`. */
export type Potentials = (panel: Panel, point: Vector, results: Float64Array) => void;

/** (to − from)·direction. */
const along = (from: Vector, to: Vector, direction: Vector) =>
  (to[0] - from[0]) * direction[0] + (to[1] - from[1]) * direction[1] + (to[2] - from[2]) * direction[2];

/** (a − x)·(b − x). */
const product = (x: Vector, a: Vector, b: Vector) =>
  (a[0] - x[0]) * (b[0] - x[0]) + (a[1] - x[1]) * (b[1] - x[1]) + (a[2] - x[2]) * (b[2] - x[2]);

/**
 * With h the height of x, ω the solid angle, and for each edge a → b its tangent e, outward vector m, offset
 * p = (a − x)·m and L = ∫ 1/r along it:
 *   ∫ 1/r = Σ pL − hω,   ∫ (y − x)/r = ½ Σ m ((p² + h²)L + [r (y − x)·e] from a to b),   ∫ h(y − x)/r³ = −h Σ mL
 * in the plane. A hat is φⱼ(y) = slopeⱼ·(pⱼ − mⱼ·(y − x)).
 */
function staticPotentials(): Potentials {
  const [reach, offsets, logs, moments] = [0, 1, 2, 3].map(() => new Float64Array(3));
  return ({ corners, normal, area, lengths, tangents, outwards, cosines, slopes }, x, results) => {
    const height = along(corners[0], x, normal);
    for (let j = 0; j < 3; j++) reach[j] = Math.sqrt(product(x, corners[j], corners[j]));
    let cosine = reach[0] * reach[1] * reach[2];
    let plain = 0;
    for (let j = 0; j < 3; j++) {
      const a = (j + 1) % 3;
      const b = (j + 2) % 3;
      const offset = along(x, corners[a], outwards[j]);
      const start = along(x, corners[a], tangents[j]);
      const around = reach[a] + reach[b];
      // On the edge itself L is infinite, and every term that holds it vanishes.
      const log = around > lengths[j] ? Math.log((around + lengths[j]) / (around - lengths[j])) : 0;
      offsets[j] = offset;
      logs[j] = log;
      moments[j] =
        0.5 *
        ((offset * offset + height * height) * log + (start + lengths[j]) * reach[b] - start * reach[a]);
      plain += offset * log;
      cosine += product(x, corners[a], corners[b]) * reach[j];
    }
    const angle = Math.abs(height) < COPLANAR ? 0 : 2 * Math.atan2(2 * area * height, cosine);
    plain -= height * angle;
    for (let j = 0; j < 3; j++) {
      let single = offsets[j] * plain;
      let double = offsets[j] * angle;
      for (let edge = 0; edge < 3; edge++) {
        const share = cosines[3 * j + edge];
        single -= share * moments[edge];
        double += share * height * logs[edge];
      }
      results[SINGLE + j] = PER_SPHERE * slopes[j] * single;
      results[DOUBLE + j] = PER_SPHERE * slopes[j] * double;
    }
  };
}

/** The potentials for a given k². The imaginary parts are left alone unless k² > 0. */
export function potentials(k2: number): Potentials {
  const singular = staticPotentials();
  if (k2 === 0) return singular;
  const k = Math.sqrt(Math.abs(k2));
  const rest = new Float64Array(RESULTS);
  const moment = hatMoment;
  return (panel, x, results) => {
    singular(panel, x, results);
    const height = along(panel.corners[0], x, panel.normal);
    for (let j = 0; j < 3; j++) {
      // The floor makes the quotients take their limits at r = 0.
      const r = Math.max(Math.sqrt(product(x, panel.nodes[j], panel.nodes[j])), 1e-30);
      const phase = k * r;
      const dipole = r < COPLANAR ? 0 : height / (r * r * r);
      if (k2 < 0) {
        const decay = Math.expm1(-phase);
        rest[SINGLE + j] = decay / r;
        rest[DOUBLE + j] = dipole * (decay * (1 + phase) + phase);
        continue;
      }
      const cos = Math.cos(phase);
      const sin = Math.sin(phase);
      rest[SINGLE + j] = (cos - 1) / r;
      rest[DOUBLE + j] = dipole * (cos + phase * sin - 1);
      rest[IMAG + SINGLE + j] = sin / r;
      rest[IMAG + DOUBLE + j] = dipole * (sin - phase * cos);
    }
    const weight = PER_SPHERE * panel.area;
    for (let first = 0; first < (k2 > 0 ? RESULTS : IMAG); first += 3) {
      const sum = rest[first] + rest[first + 1] + rest[first + 2];
      for (let at = first; at < first + 3; at++) {
        results[at] = (first < IMAG ? results[at] : 0) + weight * moment(rest[at], sum);
      }
    }
  };
}
