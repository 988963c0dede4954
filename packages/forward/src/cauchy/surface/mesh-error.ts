// The mesh's error for a field like the measured one. An exact solution is fitted to the data from the nine of lowest
// degree, pₙ(x)·₀F₁(n + 3/2; −k²r²/4) for harmonic polynomials pₙ. What A leaves of it is due to the mesh alone.

import type { Cache, Problem, Task } from '@wellposed/kit';
import {
  addScaled,
  allFinite,
  joinPlanes,
  leastSquares,
  matrixFrom,
  norm,
  type Steps,
  scaled,
} from '@wellposed/numerics';
import type { Boundary } from './boundary.js';
import { applyBlocks, type Planes } from './calderon.js';
import { type CauchyData, type Layout, valuesAt } from './layout.js';
import { edgeLengths, type Mesh } from './mesh/mesh.js';
import { inner } from './mesh/vector.js';
import { applyMass } from './panel.js';
import { type Field, sampleSlope } from './simulate.js';

const HARMONICS: readonly (readonly Field[])[] = [
  [() => 1],
  [([x]) => x, ([, y]) => y, ([, , z]) => z],
  [
    ([x, y]) => x * y,
    ([, y, z]) => y * z,
    ([x, , z]) => z * x,
    ([x, y]) => x * x - y * y,
    ([x, , z]) => x * x - z * z,
  ],
];

function radialFactor(degree: number, argument: number): number {
  let [sum, term] = [1, 1];
  for (let m = 1; m < 60 && Math.abs(term) > 1e-17; m++) {
    term *= argument / (m * (m + degree + 0.5));
    sum += term;
  }
  return sum;
}

/** u and radius·∂u/∂n of each of the nine solutions. */
function* sphericalWaves(boundary: Boundary): Steps<Float64Array[][]> {
  const { mesh, scale, k2, radius } = boundary;
  const solutions: Float64Array[][] = [];
  for (const [degree, polynomials] of HARMONICS.entries()) {
    for (const polynomial of polynomials) {
      const field: Field = (given) => {
        const point = scale(given);
        return polynomial(point) * radialFactor(degree, (-k2 * radius ** 2 * inner(point, point)) / 4);
      };
      solutions.push([Float64Array.from(mesh.vertices, field), yield* sampleSlope(field, boundary)]);
      yield solutions.length / 9;
    }
  }
  return solutions;
}

/** An estimate of −A·(u, ∂u/∂n) for the exact field behind some data. It misses what a rough field adds. */
function residualOfFit(
  boundary: Boundary,
  solutions: readonly Planes[],
  known: readonly number[],
  [value, slope]: CauchyData,
): Float64Array | undefined {
  const columns = solutions.map((solution) => valuesAt(known, solution));
  if (!columns.every(allFinite)) return undefined;
  const basis = matrixFrom(2 * known.length, columns.length, (row, column) => columns[column][row]);
  const coefficients = value.map((plane, part) => leastSquares(basis, valuesAt(known, [plane, slope[part]])));
  const fitted = [0, 1].map((channel) =>
    coefficients.map((weights) => {
      const plane = new Float64Array(boundary.mesh.vertices.length);
      for (const [index, solution] of solutions.entries())
        addScaled(plane, weights[index], solution[channel]);
      return plane;
    }),
  );
  return scaled(joinPlanes(boundary.equations.flatMap((blocks) => applyBlocks(blocks, fitted))), -1);
}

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
    task.run('estimating the mesh error', sphericalWaves(boundary)),
  );
  return residualOfFit(boundary, solutions, layout.known, layout.complete(measured)) ?? new Float64Array(0);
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
  const estimated = norm(await meshErrorOf(boundary, layout, measured.values, { cache, task }));
  await task.checkpoint();
  const misfit = await misfitAbove(noise ? Math.SQRT2 * noise.norm : GROSS_MISFIT * size, problem, unknown);
  const error = Math.max(estimated, misfit ?? 0);
  const percent = (value: number) => `${Number(((100 * value) / size).toPrecision(2))} %`;
  const cure = `Use a finer mesh${misfit && misfit > estimated ? SUSPECTS : ''}.`;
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
