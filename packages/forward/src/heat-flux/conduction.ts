// ρ·c(T)·T_t = (k(T)·T_x)_x by finite volumes, with k taken at the mean temperature of two nodes. Time is stepped by the
// L-stable SDIRK method of order 2 with γ = 1 − 1/√2. Each of its two stages solves, by Newton's method,
//   ρ·c(T)·V·(T − base)/(γh) = the heat that flows into each node's volume V.
import { computationError } from '@wellposed/kit';
import { type Matrix, maxAbs, rowOf, type Steps, zeroMatrix } from '@wellposed/numerics';
import type { Material } from './material.js';

const GAMMA = 1 - Math.SQRT1_2;
/** Newton's method stops at a correction of this share of the temperature's change so far, which leaves about its square. */
const CONVERGED = 1e-5;
const MOST_ITERATIONS = 30;

export interface Conduction {
  readonly material: Material;
  readonly density: number;
  readonly transfer: number;
  /** The nodes in depth, and those of them whose temperature is wanted. */
  readonly mesh: Float64Array;
  readonly probes: readonly number[];
  readonly instants: Float64Array;
  readonly start: number;
  /** At each instant. */
  readonly ambient: Float64Array;
}

/** The temperature at each probe and instant in turn, and if asked for, its derivative in the flux at each knot. */
export interface History {
  readonly values: Float64Array;
  readonly jacobian: Matrix;
}

/** Solves a stage in place. It leaves the LU factors of its matrix, and each node's `mass`, the factor of `base`. */
function stageSolver({ material, density, transfer, mesh, start }: Conduction) {
  const [size, { conductivity, heatCapacity }] = [mesh.length, material];
  const volumes = mesh.map((x, node) => (density * ((mesh[node + 1] ?? x) - (mesh[node - 1] ?? x))) / 2);
  const [lower, pivots, upper, mass, right] = [0, 1, 2, 3, 4].map(() => new Float64Array(size));
  function solve(T: Float64Array, base: Float64Array, step: number, flux: number, air: number): void {
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      const delta = 1e-7 * (maxAbs(T) || 1);
      // The heat that enters a node from the front, and its derivative in the node's own temperature.
      let [inflow, slope] = [flux, 0];
      for (let node = 0; node < size; node++) {
        const c = heatCapacity(T[node]);
        const rate = (volumes[node] * (T[node] - base[node])) / step;
        mass[node] = (volumes[node] * c) / step;
        right[node] = inflow - c * rate;
        let diagonal = mass[node] + (rate * (heatCapacity(T[node] + delta) - c)) / delta - slope;
        if (node < size - 1) {
          const width = mesh[node + 1] - mesh[node];
          const mean = (T[node] + T[node + 1]) / 2;
          const k = conductivity(mean);
          const gradient = (T[node] - T[node + 1]) / width;
          const bend = (gradient * (conductivity(mean + delta) - k)) / (2 * delta);
          inflow = k * gradient;
          slope = upper[node] = bend - k / width;
          lower[node + 1] = -(bend + k / width);
          diagonal += bend + k / width;
          right[node] -= inflow;
        } else {
          diagonal += transfer;
          right[node] -= transfer * (T[node] - air);
        }
        if (node > 0) {
          lower[node] /= pivots[node - 1];
          diagonal -= lower[node] * upper[node - 1];
          right[node] -= lower[node] * right[node - 1];
        }
        pivots[node] = diagonal;
      }
      let [correction, change] = [0, 0];
      for (let node = size - 1, behind = 0; node >= 0; node--) {
        behind = (right[node] - upper[node] * behind) / pivots[node];
        T[node] += behind;
        correction = Math.max(correction, Math.abs(behind));
        change = Math.max(change, Math.abs(T[node] - start));
      }
      if (correction <= CONVERGED * (change + delta)) return;
    }
    throw computationError(
      'the temperature does not settle within a time step. Smooth any jump in "conductivity" or "heatCapacity", or give a shorter "step".',
      { code: 'inadmissible' },
    );
  }
  /** The same stage for the derivatives in the first `count` knots. The flux is that of the last two, mixed by `share`. */
  function differentiate({ values: D, columns }: Matrix, count: number, share: number): void {
    for (let column = 0; column < count; column++) D[column] *= mass[0];
    D[count - 2] += 1 - share;
    D[count - 1] += share;
    for (let node = 1; node < size; node++) {
      const [own, factor] = [mass[node], lower[node]];
      for (let at = node * columns, end = at + count; at < end; at++)
        D[at] = own * D[at] - factor * D[at - columns];
    }
    for (let node = size - 1; node >= 0; node--) {
      const [own, factor, next] = [1 / pivots[node], upper[node], node < size - 1 ? columns : 0];
      for (let at = node * columns, end = at + count; at < end; at++)
        D[at] = own * (D[at] - factor * D[at + next]);
    }
  }
  return { solve, differentiate };
}

/** The wall under a flux that is linear between `knots`, each of which is an instant. */
export function* conduct(
  wall: Conduction,
  knots: Float64Array,
  flux: Float64Array,
  withJacobian = false,
): Steps<History> {
  const { mesh, probes, instants, start, ambient } = wall;
  const { solve, differentiate } = stageSolver(wall);
  const values = new Float64Array(probes.length * instants.length).fill(start);
  const columns = withJacobian ? knots.length : 0;
  const [jacobian, D, first] = [values.length, mesh.length, mesh.length].map((rows) =>
    zeroMatrix(rows, columns),
  );
  const [T, base, rate] = [start, start, 0].map((value) => new Float64Array(mesh.length).fill(value));
  for (let instant = 1, cell = 0; instant < instants.length; instant++) {
    const [from, step] = [instants[instant - 1], instants[instant] - instants[instant - 1]];
    while (cell < knots.length - 2 && from + step / 2 > knots[cell + 1]) cell++;
    const stage = (part: number, derivatives: Matrix) => {
      const air = ambient[instant - 1] + part * (ambient[instant] - ambient[instant - 1]);
      const share = (from + part * step - knots[cell]) / (knots[cell + 1] - knots[cell]);
      // The last rate of change gives the first guess.
      for (let node = 0; node < T.length; node++) T[node] = base[node] + GAMMA * step * rate[node];
      solve(T, base, GAMMA * step, flux[cell] + share * (flux[cell + 1] - flux[cell]), air);
      for (let node = 0; node < T.length; node++) rate[node] = (T[node] - base[node]) / (GAMMA * step);
      if (withJacobian) differentiate(derivatives, cell + 2, share);
    };
    base.set(T);
    first.values.set(D.values);
    stage(GAMMA, first);
    for (let node = 0; node < T.length; node++) {
      base[node] += (1 - GAMMA) * step * rate[node];
      for (let at = node * columns, end = at + Math.min(columns, cell + 2); at < end; at++)
        D.values[at] += (1 / GAMMA - 1) * (first.values[at] - D.values[at]);
    }
    stage(1, D);
    for (const [probe, node] of probes.entries()) {
      values[probe * instants.length + instant] = T[node];
      if (withJacobian) rowOf(jacobian, probe * instants.length + instant).set(rowOf(D, node));
    }
    yield instant / instants.length;
  }
  return { values, jacobian };
}
