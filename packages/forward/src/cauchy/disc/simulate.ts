// Exact Cauchy data (u, Λu) on the measured arc, from a truth on the whole circle.

import { inputError, isTabulated, type Simulation, sampleTruth, spaceOn, type Truth } from '@wellposed/kit';
import { joinPlanes } from '@wellposed/numerics';
import { evenCircle } from './circle.js';
import { arcGrid, continueAcross, type Geometry, radialOf } from './geometry.js';
import { evenAngles } from './layout.js';

/** The values all round the circle. An array may hold the hidden arc alone, which a spline then continues. */
function traceOf({ layout, disc }: Geometry, truth: Truth, angles: Float64Array): Float64Array {
  const sample = (at: Float64Array) => sampleTruth(truth, spaceOn(arcGrid(layout, disc.radius, at)));
  const { real } = truth;
  if (!isTabulated(real) || real.length === angles.length) return sample(angles);
  const hidden = angles.slice(layout.measured);
  if (real.length !== hidden.length) {
    throw inputError(
      `the array has ${real.length} values. Give the ${hidden.length} of the hidden arc, the ${angles.length} of the whole circle, or a formula.`,
      { place: 'data.truth', code: 'shape-mismatch' },
    );
  }
  const values = sample(hidden);
  return joinPlanes([continueAcross(hidden, values, angles.slice(0, layout.measured), layout.turn), values]);
}

/** The Cauchy data of the field that equals the truth on the circle, from a finer Dirichlet solve. */
export function simulateDisc(geometry: Geometry, truth: Truth, refinement: number): Simulation {
  const { disc, scheme, layout } = geometry;
  const factor = isTabulated(truth.real) ? 1 : refinement;
  const fine = { ...disc, nodes: factor * disc.nodes, rings: factor * disc.rings };
  const trace = traceOf(geometry, truth, evenAngles(layout.angles[0], layout.turn, fine.nodes));
  const derivative = evenCircle(fine.nodes).multiply(radialOf(fine, scheme).symbol, trace);
  const [values, slopes] = [trace, derivative].map((part) => part.filter((_, node) => node % factor === 0));
  return {
    data: joinPlanes([values.subarray(0, layout.measured), slopes.subarray(0, layout.measured)]),
    truth: values.slice(layout.measured),
    trueFindings: { normalDerivative: slopes.slice(layout.measured) },
  };
}
