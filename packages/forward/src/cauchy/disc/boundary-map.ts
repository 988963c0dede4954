// The Dirichlet-to-Neumann map Λ: u ↦ ∂u/∂n as a matrix on the nodes, which the alternating methods iterate with.

import { type BoundaryMap, inputError, type Task } from '@wellposed/kit';
import { joinPlanes, type Matrix, matrixFrom } from '@wellposed/numerics';
import { blockMatrix } from './circle.js';
import { continueAcross, type Geometry } from './geometry.js';
import { inNodeOrder, type Layout } from './layout.js';
import { type Annulus, resonantOrder } from './radial.js';

function checkedAnnulus({ disc, radial }: Geometry, core: number): Annulus {
  const annulus = radial.annulus(core);
  if (resonantOrder(disc, annulus.outer.byOuter, (1 - annulus.share) * disc.radius) < 0) return annulus;
  throw inputError(
    'k² is too near a Dirichlet eigenvalue of the ring that this core leaves. Change its size.',
    {
      place: 'regularizer.core',
      code: 'resonance',
    },
  );
}

/** A method reads the data as they were given, so the measured nodes of a map follow the samples. */
function inSampleOrder({ samples }: Layout, matrix: Matrix): Matrix {
  if (!samples) return matrix;
  const { rows, columns, values } = matrix;
  const nodes = new Int32Array(rows).map((_, index) =>
    index < samples.order.length ? samples.order.indexOf(index) : index,
  );
  return matrixFrom(rows, columns, (row, column) => values[nodes[row] * columns + nodes[column]]);
}

/** The Dirichlet-to-Neumann map of the disc, or of the annulus round a core. */
export async function boundaryMap(
  geometry: Geometry,
  core: number | undefined,
  task: Task,
): Promise<Omit<BoundaryMap, 'unknown'>> {
  const { disc, layout, circle, radial } = geometry;
  const { angles, measured, turn } = layout;
  const annulus = core === undefined ? undefined : checkedAnnulus(geometry, core);
  const symbols = annulus
    ? [annulus.outer, annulus.inner].map(({ byOuter, byInner }) => [byOuter, byInner])
    : [[radial.symbol]];
  return {
    matrix: inSampleOrder(
      layout,
      await task.run('forming the boundary map', blockMatrix(circle, disc.nodes, symbols)),
    ),
    rim: annulus ? disc.nodes : 0,
    continued(given) {
      const values = inNodeOrder(layout, given);
      const hidden = continueAcross(angles.slice(0, measured), values, angles.slice(measured), turn);
      if (!annulus) return hidden;
      return joinPlanes([
        hidden,
        circle.multiply(radial.profile(annulus.share), joinPlanes([values, hidden])),
      ]);
    },
  };
}
