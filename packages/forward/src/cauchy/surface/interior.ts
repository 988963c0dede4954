// Green's representation inside the body: u(x) = ∫ (Φ ∂u/∂n − u ∂Φ/∂n) ds.
import { inputError } from '@wellposed/kit';
import type { Steps } from '@wellposed/numerics';
import { shownPoint } from '../../common/shown.js';
import type { Boundary } from './boundary.js';
import type { CauchyData } from './layout.js';
import type { Mesh } from './mesh/mesh.js';
import { windingNumber } from './mesh/mesh.js';
import type { Vector } from './mesh/vector.js';
import { DOUBLE, IMAG, potentials, RESULTS, SINGLE } from './potentials.js';

/** Refuses a point outside the body or on its surface, where the formula gives something other than u. */
export function* checkInside(mesh: Mesh, points: readonly Vector[]): Steps<void> {
  for (const [index, point] of points.entries()) {
    const winding = windingNumber(mesh, point);
    if (!(Math.abs(winding - 1) < 1e-3)) {
      const where = Math.abs(winding) > 1e-3 ? 'on' : 'outside';
      throw inputError(
        `the point ${shownPoint(point)} lies ${where} the mesh. Move it inside, or leave it out.`,
        {
          place: `forward.interior[${index}]`,
          code: 'not-inside',
        },
      );
    }
    yield index / points.length;
  }
}

/** u at each point: the real parts, and for complex data then the imaginary parts. */
export function* interiorValues(
  boundary: Boundary,
  [value, slope]: CauchyData,
  points: readonly Vector[],
): Steps<Float64Array> {
  const evaluate = potentials(boundary.k2 * boundary.radius ** 2);
  const layers = new Float64Array(RESULTS);
  const values = new Float64Array(value.length * points.length);
  const term = (part: number, plane: number, j: number, vertex: number) =>
    plane < value.length
      ? layers[part + SINGLE + j] * slope[plane][vertex] - layers[part + DOUBLE + j] * value[plane][vertex]
      : 0;
  for (const [index, point] of points.map(boundary.scale).entries()) {
    let [real, imag] = [0, 0];
    for (const panel of boundary.panels) {
      evaluate(panel, point, layers);
      for (let j = 0; j < 3; j++) {
        const vertex = panel.vertices[j];
        real += term(0, 0, j, vertex) - term(IMAG, 1, j, vertex);
        imag += term(0, 1, j, vertex) + term(IMAG, 0, j, vertex);
      }
    }
    values[index] = real;
    if (value.length > 1) values[points.length + index] = imag;
    yield index / points.length;
  }
  return values;
}
