import { defineForward, functionOption } from '@wellposed/kit';
import { z } from 'zod';
import { checkCauchyChannels } from '../../common/channels.js';
import { complexFieldOption, isComplexField } from '../complex-field.js';
import { checkResolution } from './accuracy.js';
import { apertureOf, type Condition } from './aperture.js';
import { boundaryOf } from './boundary.js';
import { checkInside } from './interior.js';
import { layoutOf } from './layout.js';
import { loadMesh } from './mesh/load.js';
import { checkMeshOptions, meshOptions, pointsOption } from './mesh/options.js';
import { completionModel } from './model.js';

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
