// Data completion: with the columns of A split by vertex, A_missing·x = −A_known·d for the measured d and the sought x.
// The noise passes through A_known, so its norm in the residual is √(Σ sigmaⱼ²·‖column j‖²), beside the error of the
// mesh.
// The method is that of Aussal, Boukari and Haddar, Inverse Problems 36 (2020) 055012.

import {
  type Cache,
  channelOf,
  defineForward,
  dirichletToNeumann,
  functionOption,
  type LinearModel,
  matrixMap,
  type Samples,
  samplesOf,
  spaceOn,
  type Task,
} from '@wellposed/kit';
import { joinPlanes, scaled } from '@wellposed/numerics';
import { z } from 'zod';
import { checkCauchyChannels, complexFieldOption, isComplexField } from '../boundary-data.js';
import { gridOfPoints } from '../points.js';
import { type Boundary, boundaryOf } from './boundary.js';
import { applyBlocks, columnNorms, columnsAt } from './calderon.js';
import { checkInside, interiorValues } from './interior.js';
import { apertureOf, type Condition, type Layout, layoutOf } from './layout.js';
import { checkMeshOptions, loadMesh, meshOptions, pointsOption } from './mesh/load.js';
import type { Vector } from './mesh/vector.js';
import { checkMeshError, checkResolution, longestEdge, meshErrorOf } from './mesh-error.js';
import { neumannMap } from './neumann.js';
import { simulateField } from './simulate.js';

type SurfaceFindings = {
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

async function completionModel(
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

const condition: z.ZodType<Condition, Condition> = functionOption;

const options = z
  .object({
    k2: z.number().default(0).describe('k² in Δu + k²u = 0, of either sign. 0 is the Laplace equation.'),
    ...meshOptions,
    missing: condition
      .optional()
      .describe(
        'A condition in x, y and z that holds on the missing part, such as "x < -0.5". By default the vertices without data, or for synthetic data the first eighth along x.',
      ),
    interior: pointsOption.optional().describe('Points [x, y, z] inside the body at which to report u.'),
    quadrature: z
      .enum(['area', 'sum'])
      .default('area')
      .describe(
        'How the missing vertices count in the norm that a method keeps small: by their area, or all alike.',
      ),
    complex: complexFieldOption,
  })
  .superRefine(checkMeshOptions);

/**
 * u on the missing part of a closed surface, from u and ∂u/∂n on the rest, where Δu + k²u = 0 inside. The data are
 * completed so that the Calderón projector leaves them unchanged, by Galerkin boundary elements.
 */
export const cauchySurface = defineForward({
  id: 'cauchy-surface',
  summary: 'Helmholtz or Laplace data on the missing part of a closed surface, by boundary elements',
  options,
  services: ['files', 'cache'],
  async create(given, { data, files, cache, task }) {
    const { k2, interior } = given;
    if (data) checkCauchyChannels(data, 'cauchy-surface');
    const complex = isComplexField(given, data);
    const mesh = await loadMesh(given, files, task);
    await task.checkpoint();
    const aperture = await task.run('placing the data', apertureOf(mesh, given.missing, data?.grid));
    await task.run('placing the interior points', checkInside(mesh, interior ?? []));
    await task.checkpoint();
    checkResolution(mesh, k2, task);
    const boundary = await boundaryOf(mesh, k2, cache, task);
    const layout = layoutOf(boundary, aperture, { complex, byArea: given.quadrature === 'area' });
    return completionModel(boundary, layout, interior, cache, task);
  },
});
