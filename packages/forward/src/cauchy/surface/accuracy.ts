// Warnings of a mesh that cannot carry the field.
import type { Cache, Problem, Task } from '@wellposed/kit';
import { joinPlanes, norm } from '@wellposed/numerics';
import type { Boundary } from './boundary.js';
import type { Layout } from './layout.js';
import { applyMass } from './mass.js';
import { edgeLengths, type Mesh } from './mesh/mesh.js';
import { lowSolutions, probeMeshError } from './probe.js';

/** Where the noise is unknown, a misfit of this share of the data is too large to be put down to it. */
const GROSS_MISFIT = 0.1;
const SUSPECTS =
  ', and check k2, sigma and that the second channel is the derivative along the outward normal';

export function longestEdge(mesh: Mesh): number {
  return mesh.triangles.reduce((most, triangle) => Math.max(most, ...edgeLengths(mesh, triangle)), 0);
}

/** Linear elements need |k|·h ≤ 1: six of them to a wavelength, or one to a decay length. */
export function checkResolution(mesh: Mesh, k2: number, task: Task): void {
  const [edge, limit] = [longestEdge(mesh), 1 / Math.sqrt(Math.abs(k2))];
  if (edge <= limit) return;
  task.warn(
    'under-resolved',
    `The mesh is too coarse for k2 = ${k2}: its longest edge is ${edge.toPrecision(3)}, and should be at most ` +
      `1/|k| = ${limit.toPrecision(3)}. Use a finer mesh.`,
  );
}

/** What the mesh leaves in the residual of a field like the measured one. It is empty where no such field can be had. */
export async function meshErrorOf(
  boundary: Boundary,
  layout: Layout,
  measured: Float64Array,
  { cache, task }: { cache: Cache; task: Task },
): Promise<Float64Array> {
  const solutions = await cache.remember(boundary, 'low solutions', () =>
    task.run('estimating the mesh error', lowSolutions(boundary)),
  );
  return probeMeshError(boundary, solutions, layout.known, layout.complete(measured)) ?? new Float64Array(0);
}

/** The least residual, if it is above a limit. No residual is below the least, which often spares the factorization. */
async function misfitAbove(
  limit: number,
  problem: Problem,
  unknown: Float64Array,
): Promise<number | undefined> {
  if (norm(await problem.residual(unknown)) <= limit) return undefined;
  const { outside } = await problem.modes();
  return outside > limit ? outside : undefined;
}

/**
 * Estimates the mesh's error as a share of ‖M·data‖, which the noise ε counts already. The least residual shows
 * what that estimate has missed: it holds parts of both, at right angles, so above √2·ε that is the larger.
 */
export async function checkMeshError(
  boundary: Boundary,
  layout: Layout,
  problem: Problem,
  unknown: Float64Array,
  { cache, task }: { cache: Cache; task: Task },
): Promise<number> {
  const { noise, measured } = problem;
  const data = layout.complete(measured.values);
  const size = norm(
    joinPlanes(data.flatMap((planes) => planes.map((plane) => applyMass(boundary.panels, plane)))),
  );
  if (size === 0) return 0;
  const probed = norm(await meshErrorOf(boundary, layout, measured.values, { cache, task }));
  await task.checkpoint();
  const misfit = await misfitAbove(noise ? Math.SQRT2 * noise.norm : GROSS_MISFIT * size, problem, unknown);
  const error = Math.max(probed, misfit ?? 0);
  const percent = (value: number) => `${Number(((100 * value) / size).toPrecision(2))} %`;
  const cure = `Use a finer mesh${misfit && misfit > probed ? SUSPECTS : ''}.`;
  if (noise && misfit) {
    task.warn(
      'mesh-error',
      `The mesh error, about ${percent(error)} of the data, exceeds the noise, ${percent(noise.norm)}. A rule that trusts sigma may regularize too little. ${cure}`,
    );
  } else if (misfit) {
    task.warn(
      'mesh-error',
      `The data miss every solution on this mesh by ${percent(misfit)}, which is much even for noise. ${cure}`,
    );
  }
  return error / size;
}
