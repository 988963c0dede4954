// Equations that have no single solution, or one that the mesh cannot carry.

import { inputError, type Task } from '@wellposed/kit';
import { shown } from '../common/shown.js';
import type { Body } from './body.js';
import { piecesOf } from './mesh/mesh.js';
import { nearestEigenvalue } from './solve.js';
import type { Coefficient } from './stiffness.js';
import type { System } from './system.js';

/** With fewer elements to a wavelength, the phase drifts by more than a few per cent in each. */
const LEAST_PER_WAVELENGTH = 8;
/** A k² is near an eigenvalue within this share of itself, or where eigenvalues crowd, of a fifth of the way to the next. */
const NEAR = 0.02;
/** The edge of a regular simplex of measure 1, for each dimension. */
const EDGES = [1, 1.52, 2.04];

/** Refuses a steady equation that leaves the level of u open in some piece of the region. */
export function checkLevelFixed({ mesh, fixedBy, transfer, reaction }: Body): void {
  const pieces = piecesOf(fixedBy.length, mesh.elements);
  const fixed = new Set(pieces.filter((_, node) => fixedBy[node] >= 0 || transfer[node] > 0));
  for (const [element, rate] of reaction.entries())
    if (rate !== 0) fixed.add(pieces[mesh.elements.nodes[element * mesh.elements.corners]]);
  if (pieces.every((piece) => fixed.has(piece))) return;
  throw inputError(
    `with k2 = 0 and fluxes alone, u is fixed only up to a constant${fixed.size > 0 ? ' in one piece of the mesh' : ''}. Give a "value" or a "transfer" on some part of the boundary.`,
    { place: 'forward.boundary', code: 'resonance' },
  );
}

/** The greatest |k|·h of any element, with the wavenumber along the axis in which it is largest. */
function coarsest({ mesh, geometry, reaction }: Body, { entries }: Coefficient) {
  const order = mesh.coordinates.length;
  const diagonal = entries.filter((_, at) => at % (order + 1) === 0);
  let worst = { phase: 0, edge: 0, isWave: false };
  for (const [element, rate] of reaction.entries()) {
    if (rate === 0) continue;
    const edge = EDGES[order - 1] * geometry.measures[element] ** (1 / order);
    const phase = edge * Math.sqrt(Math.abs(rate) / Math.min(...diagonal.map((entry) => entry[element])));
    if (phase > worst.phase) worst = { phase, edge, isWave: rate > 0 };
  }
  return worst;
}

/** Warns of a series that is cut short, of a wavelength that spans few elements, and of a resonance. */
export async function warnOfInaccuracy(
  system: System,
  coefficient: Coefficient,
  isSteady: boolean,
  task: Task,
): Promise<void> {
  const { body, series, solve, negative } = system;
  if (series.truncationError && series.truncationError > 1e-4)
    task.warn(
      'under-resolved',
      `The series in time is cut off where its terms are still ${shown(100 * series.truncationError, 2)} % of the response. Use a lower "alpha", larger elements, or a narrower range of times.`,
    );
  if (!isSteady) return;
  const { phase, edge, isWave } = coarsest(body, coefficient);
  const most = (2 * Math.PI) / LEAST_PER_WAVELENGTH;
  if (phase > most) {
    const span = isWave
      ? `A wavelength spans only ${shown((2 * Math.PI) / phase, 2)}`
      : `The field decays by e within ${shown(1 / phase, 2)}`;
    task.warn(
      'under-resolved',
      `The mesh is too coarse for k2. ${span} elements. Use a "size" of at most ${shown((0.8 * edge * most) / phase, 2)}.`,
    );
  }
  const k2 = body.reaction.reduce((greatest, rate) => Math.max(greatest, rate), 0);
  if (k2 === 0) return;
  const gap = await task.run('looking for a resonance', nearestEigenvalue(solve, body.mass));
  // The mesh itself moves an eigenvalue by up to about (kh)²/48 of it.
  if (Math.abs(gap) > k2 * Math.max(Math.min(NEAR, 0.2 / negative), Math.min(phase, most) ** 2 / 48)) return;
  task.warn(
    'resonance',
    `k2 = ${shown(k2)} is near the eigenvalue ${shown(k2 + gap)} of this region and its boundary conditions, so small errors in the mesh or in k2 change the field greatly. Change k2, or confirm the answer with a smaller "size".`,
  );
}
