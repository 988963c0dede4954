// Between core's vectors and Cauchy data on the whole mesh.

import { planesOf, type Space, spaceOn } from '@wellposed/kit';
import { joinPlanes } from '@wellposed/numerics';
import { gridOfPoints } from '../points.js';
import type { Aperture } from './aperture.js';
import type { Planes } from './blocks.js';
import type { Boundary } from './boundary.js';
import { vertexAreas } from './mass.js';

/** u and radius·∂u/∂n at every vertex. */
export type CauchyData = readonly [value: Planes, slope: Planes];

export interface Layout extends Aperture {
  /** 2 for a complex field, otherwise 1. */
  readonly parts: number;
  /** u and ∂u/∂n at the samples. */
  readonly measured: Space;
  /** u and radius·∂u/∂n at the missing vertices. */
  readonly domain: Space;
  /** u at the missing vertices, weighted by their areas. */
  readonly answer: Space;
  /** The measured data, completed by an unknown or else by zeros. */
  complete(measured: Float64Array, unknown?: Float64Array): CauchyData;
}

/** The values of some planes at some vertices, end to end. */
export function valuesAt(vertices: readonly number[], planes: Planes): Float64Array {
  return joinPlanes(planes.map((plane) => Float64Array.from(vertices, (vertex) => plane[vertex])));
}

export function layoutOf(
  { mesh, panels, radius }: Boundary,
  aperture: Aperture,
  { complex, byArea }: Readonly<Record<'complex' | 'byArea', boolean>>,
): Layout {
  const { sampled, missing } = aperture;
  const [count, parts] = [mesh.vertices.length, complex ? 2 : 1];
  const points = missing.map((vertex) => mesh.vertices[vertex]);
  const channels = ['u', 'du/dn'];
  const measured = spaceOn(aperture.grid, { complex, channels });
  const areas = valuesAt(missing, [vertexAreas(panels, count)]);
  const domain = spaceOn(gridOfPoints(points, byArea ? areas : undefined), { complex, channels });
  return {
    ...aperture,
    parts,
    measured,
    domain,
    answer: spaceOn(gridOfPoints(points, areas), { complex }),
    complete(values, unknown) {
      const planes = planesOf(measured, values).map((given, index) => {
        const plane = new Float64Array(count);
        for (const [at, vertex] of sampled.entries())
          plane[vertex] = given[at] * (index < parts ? 1 : radius);
        for (const [at, vertex] of missing.entries())
          plane[vertex] = unknown?.[index * missing.length + at] ?? 0;
        return plane;
      });
      return [planes.slice(0, parts), planes.slice(parts)];
    },
  };
}
