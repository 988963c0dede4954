// Data completion: with the columns of A split by vertex, A_missing·x = −A_known·d for the measured d and the sought x.
// The noise passes through A_known, so its norm in the residual is √(Σ sigmaⱼ²·‖column j‖²), beside the error of the
// mesh.
import {
  type Cache,
  channelOf,
  dirichletToNeumann,
  type LinearModel,
  matrixMap,
  type Samples,
  samplesOf,
  spaceOn,
  type Task,
} from '@wellposed/kit';
import { joinPlanes, scaled } from '@wellposed/numerics';
import { gridOfPoints } from '../points.js';
import { checkMeshError, longestEdge, meshErrorOf } from './accuracy.js';
import { applyBlocks, columnNorms, columnsAt } from './blocks.js';
import type { Boundary } from './boundary.js';
import { interiorValues } from './interior.js';
import type { Layout } from './layout.js';
import type { Vector } from './mesh/vector.js';
import { neumannMap } from './neumann.js';
import { simulateField } from './simulate.js';

export type SurfaceFindings = {
  /** Along the outward normal, at the missing vertices. */
  readonly normalDerivative: Samples;
  /** Its relative error, for synthetic data. */
  readonly normalDerivativeError?: number;
  /** u at the points of the option `interior`. */
  readonly interior?: Samples;
  /** An estimate of what the discrete equations leave of the exact field, as a share of the data. */
  readonly meshError: number;
  readonly mesh: Readonly<Record<'vertices' | 'triangles' | 'missing' | 'longestEdge', number>>;
};

export async function completionModel(
  boundary: Boundary,
  layout: Layout,
  points: readonly Vector[] | undefined,
  cache: Cache,
  task: Task,
): Promise<LinearModel<SurfaceFindings>> {
  const { mesh, equations, radius, k2 } = boundary;
  const { domain, answer, missing } = layout;
  const { complex } = answer;
  const [valueGain, slopeGain] = await task.run('measuring the noise', columnNorms(equations, layout.known));
  return {
    domain,
    range: spaceOn(gridOfPoints(mesh.vertices), { complex: complex || k2 > 0, channels: domain.channels }),
    ...matrixMap(await task.run('forming the matrix', columnsAt(equations, missing, layout.parts))),
    measurement: {
      space: layout.measured,
      reduce(measured) {
        const data = layout.complete(measured);
        return scaled(joinPlanes(equations.flatMap((blocks) => applyBlocks(blocks, data))), -1);
      },
      noiseNorm: ([value, derivative]) => Math.hypot(value * valueGain, derivative * radius * slopeGain),
    },
    answer: { space: answer, from: (unknown) => channelOf(domain, unknown, 0).slice() },
    structures: dirichletToNeumann.provide((later) => neumannMap(boundary, layout, later)),
    simulate: (truth, _, later) => simulateField(truth, boundary, layout, later),
    discretizationError: (_, measured, later) =>
      meshErrorOf(boundary, layout, measured, { cache, task: later }),
    async findings(unknown, measured, later, problem) {
      const meshError = await checkMeshError(boundary, layout, problem, unknown, { cache, task: later });
      const data = layout.complete(measured, unknown);
      const interior = points && {
        space: spaceOn(gridOfPoints(points), { complex }),
        values: await later.run('evaluating inside', interiorValues(boundary, data, points)),
      };
      return {
        normalDerivative: samplesOf({
          space: answer,
          values: scaled(channelOf(domain, unknown, 1), 1 / radius),
        }),
        ...(interior && { interior: samplesOf(interior) }),
        meshError,
        mesh: {
          vertices: mesh.vertices.length,
          triangles: mesh.triangles.length,
          missing: missing.length,
          longestEdge: longestEdge(mesh),
        },
      };
    },
  };
}
