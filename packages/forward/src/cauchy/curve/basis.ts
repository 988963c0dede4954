// Solutions ψ_l = Z_l(r)·e^(ilθ) of Δu + k²u = 0, with Z_l = J_l(kr), I_l(|k|r) or r^l as k² is above, below or at 0.
// For a unit vector ν, as a complex number, ∂ψ_l/∂ν = (|k|/2)(ν·ψ_(l−1) ∓ conj(ν)·ψ_(l+1)), − for J and + for I, and
// l·ν·ψ_(l−1) for powers. No 1/r appears, so the centre may lie on the curve.
// Column N + l holds √2·Re ψ_l, and N − l holds √2·Im ψ_l. That is a unitary change from ψ_(−N), …, ψ_N, so singular
// values and norms are those of the complex expansion, and real data give a real answer.

import { inputError, type Task } from '@wellposed/kit';
import {
  besselISequence,
  besselJSequence,
  type Matrix,
  rowOf,
  type Steps,
  zeroMatrix,
} from '@wellposed/numerics';
import { shown } from '../../common/shown.js';
import { reachOf, type Vector } from './curve.js';
import { MOST_ORDER, type Options } from './options.js';
import type { Region } from './region.js';

interface Expansion {
  readonly k2: number;
  /** N, the highest order. */
  readonly order: number;
  readonly center: Vector;
  /** Each function is scaled to a size of about 1 at this distance. Bessel functions are otherwise left as they are. */
  readonly radius?: number;
}

/** Z_0 to Z_(N+1). */
function radial({ k2, order, radius = 1 }: Expansion, r: number): Float64Array {
  if (k2 === 0) return new Float64Array(order + 2).map((_, l) => (r / radius) ** l);
  return (k2 > 0 ? besselJSequence : besselISequence)(order + 1, Math.sqrt(Math.abs(k2)) * r);
}

/** The factor on each ψ_l. Neighbouring Bessel functions have no zero in common. */
function scalesOf(expansion: Expansion): Float64Array {
  const { k2, order, radius } = expansion;
  if (k2 === 0 || radius === undefined) return new Float64Array(order + 1).fill(1);
  const sizes = radial(expansion, radius);
  return sizes.subarray(0, -1).map((size, l) => {
    const envelope = Math.hypot(size, sizes[l + 1]);
    return envelope > 1e-290 ? 1 / envelope : 0;
  });
}

/** The basis at some points, a row for each. With `normals`, its derivatives along them. */
export function* basisAt(
  expansion: Expansion,
  points: readonly Vector[],
  normals?: readonly Vector[],
): Steps<Matrix> {
  const { k2, order, center, radius = 1 } = expansion;
  const matrix = zeroMatrix(points.length, 2 * order + 1);
  const scales = scalesOf(expansion);
  const half = Math.sqrt(Math.abs(k2)) / 2;
  const raising = -Math.sign(k2) * half;
  for (const [index, point] of points.entries()) {
    const [x, y] = [point[0] - center[0], point[1] - center[1]];
    const [z, angle] = [radial(expansion, Math.hypot(x, y)), Math.atan2(y, x)];
    const re = z.map((size, l) => size * Math.cos(l * angle));
    const im = z.map((size, l) => size * Math.sin(l * angle));
    const row = rowOf(matrix, index);
    const [nx, ny] = normals?.[index] ?? [0, 0];
    row[order] = scales[0] * (normals ? 2 * raising * (nx * re[1] + ny * im[1]) : re[0]);
    for (let l = 1; l <= order; l++) {
      let [real, imag] = [re[l], im[l]];
      if (normals) {
        const lowering = k2 === 0 ? l / radius : half;
        real = lowering * (nx * re[l - 1] - ny * im[l - 1]) + raising * (nx * re[l + 1] + ny * im[l + 1]);
        imag = lowering * (nx * im[l - 1] + ny * re[l - 1]) + raising * (nx * im[l + 1] - ny * re[l + 1]);
      }
      row[order + l] = Math.SQRT2 * scales[l] * real;
      row[order - l] = Math.SQRT2 * scales[l] * imag;
    }
    if (index % 64 === 0) yield index / points.length;
  }
  return matrix;
}

/**
 * The c_l in u = Σ c_l ψ_l, real parts and then imaginary parts, from the coefficients of the real basis. ψ_(−l) is the
 * conjugate of ψ_l, times (−1)^l for J_l. Any scaling by `radius` stays part of ψ_l.
 */
export function complexCoefficients({ k2, order }: Expansion, unknown: Float64Array): Float64Array {
  const count = 2 * order + 1;
  const coefficients = new Float64Array(2 * count);
  const imagOf = (column: number) => (unknown.length > count ? unknown[count + column] : 0);
  [coefficients[order], coefficients[count + order]] = [unknown[order], imagOf(order)];
  for (let l = 1; l <= order; l++) {
    const [cosine, sine] = [order + l, order - l];
    const mirrored = Math.SQRT1_2 * (k2 > 0 && l % 2 === 1 ? -1 : 1);
    coefficients[cosine] = Math.SQRT1_2 * (unknown[cosine] + imagOf(sine));
    coefficients[count + cosine] = Math.SQRT1_2 * (imagOf(cosine) - unknown[sine]);
    coefficients[sine] = mirrored * (unknown[cosine] - imagOf(sine));
    coefficients[count + sine] = mirrored * (imagOf(cosine) + unknown[sine]);
  }
  return coefficients;
}

/** I_l(|k|r) grows like e^(|k|r), and its square must not overflow. */
const MOST_GROWTH = 300;
/** Below this |k|·r, unscaled Bessel functions fall so fast with their order that few stand clear of rounding. */
const NEARLY_HARMONIC = 0.25;

/** The expansion that the options ask for, with defaults that suit the region. */
export function expansionOf(given: Options, region: Region, task: Task): Expansion {
  const { k2, center = region.centroid } = given;
  const reach = reachOf(region.outline, center);
  const k = Math.sqrt(Math.abs(k2));
  const phase = k * reach;
  const { highestMode: order = Math.max(20, Math.ceil(phase + 4 * Math.cbrt(phase)) + 4) } = given;
  const { radius = phase < NEARLY_HARMONIC ? 2 * reach : undefined } = given;
  const widest = k * Math.max(reach, radius ?? 0);
  if (order > MOST_ORDER || widest > (k2 < 0 ? MOST_GROWTH : 10 * MOST_ORDER)) {
    throw inputError(
      `|k| times the distance from the centre reaches ${Math.round(widest)}, too much for this expansion. Check that ` +
        '"k2", the curve, "center" and "radius" have the same units.',
      { place: 'forward.k2', code: 'too-large' },
    );
  }
  if (radius !== undefined && radius < reach * (1 - 1e-6)) {
    throw inputError(`the curve reaches ${shown(reach, 7)} from the centre. Give at least that.`, {
      place: 'forward.radius',
    });
  }
  if (k2 > 0 && order < phase) {
    task.warn(
      'under-resolved',
      `A wave that crosses this region needs orders up to k·r = ${Math.ceil(phase)}, and "highestMode" is ${order}. Raise it, or leave it out.`,
    );
  }
  return { k2, order, center, radius };
}
