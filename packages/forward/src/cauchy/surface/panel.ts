// Flat triangles with linear hat functions φⱼ, and a rule of degree 2 on each.

import { cornersOf, type Mesh, type Triangle } from './mesh/mesh.js';
import { combine, cross, inner, magnitude, minus, times, type Vector } from './mesh/vector.js';

/** A triangle with all that its integrals need. Edge j runs between the two corners other than j. */
export interface Panel {
  readonly vertices: Triangle;
  readonly area: number;
  readonly normal: Vector;
  readonly corners: readonly Vector[];
  readonly lengths: readonly number[];
  /** The unit vector along each edge. */
  readonly tangents: readonly Vector[];
  /** The unit vector across each edge, in the plane and away from the triangle. */
  readonly outwards: readonly Vector[];
  /** The cosine between edges i and j, at 3i + j. */
  readonly cosines: Float64Array;
  /** The size of the gradient of each corner's hat function. */
  readonly slopes: readonly number[];
  readonly nodes: readonly Vector[];
}

/** The barycentric coordinates of the nodes of a rule of degree 2 with equal weights. Node j lies towards corner j. */
export const NODE_WEIGHTS = [0, 1, 2].map((j) => [0, 1, 2].map((corner) => (corner === j ? 2 / 3 : 1 / 6)));

/** ∫ v·φⱼ over a panel of unit area, from v at node j and its sum over the three nodes. */
export const hatMoment = (own: number, sum: number): number => own / 6 + sum / 18;

/** The panels of a mesh. */
export function panelsOf(mesh: Mesh): Panel[] {
  return mesh.triangles.map((vertices) => {
    const corners = cornersOf(mesh, vertices);
    const edges = corners.map((_, j) => minus(corners[(j + 2) % 3], corners[(j + 1) % 3]));
    const spanned = cross(edges[0], edges[1]);
    const area = magnitude(spanned) / 2;
    const normal = times(spanned, 0.5 / area);
    const lengths = edges.map(magnitude);
    const tangents = edges.map((edge, j) => times(edge, 1 / lengths[j]));
    return {
      vertices,
      area,
      normal,
      corners,
      lengths,
      tangents,
      outwards: tangents.map((tangent) => cross(tangent, normal)),
      cosines: Float64Array.from(tangents.flatMap((one) => tangents.map((other) => inner(one, other)))),
      slopes: lengths.map((length) => length / (2 * area)),
      nodes: NODE_WEIGHTS.map((weights) => combine(corners, weights)),
    };
  });
}

// The mass matrix Mᵢⱼ = ∫ φᵢφⱼ of the hat functions. A panel adds area/6 on the diagonal and area/12 off it.

/** M·values. */
export function applyMass(panels: readonly Panel[], values: Float64Array): Float64Array {
  const product = new Float64Array(values.length);
  for (const { vertices, area } of panels) {
    const sum = values[vertices[0]] + values[vertices[1]] + values[vertices[2]];
    for (const vertex of vertices) product[vertex] += (area / 12) * (sum + values[vertex]);
  }
  return product;
}

/** The area that belongs to each vertex: the sums of M's rows. */
export function vertexAreas(panels: readonly Panel[], count: number): Float64Array {
  return applyMass(panels, new Float64Array(count).fill(1));
}

/** M⁻¹·moments. M over its row sums has its spectrum in [¼, 1] on any mesh, so each sweep cuts the error to 0.6. */
export function solveMass(panels: readonly Panel[], moments: Float64Array): Float64Array {
  const areas = vertexAreas(panels, moments.length);
  let values = new Float64Array(moments.length);
  for (let sweep = 0; sweep < 60; sweep++) {
    const fitted = applyMass(panels, values);
    values = values.map(
      (value, vertex) => value + (1.6 * (moments[vertex] - fitted[vertex])) / areas[vertex],
    );
  }
  return values;
}
