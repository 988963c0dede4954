// A mesh with its boundary conditions and its sensors: all that depends neither on the coefficient nor on time.
import { inputError } from '@wellposed/kit';
import {
  addScaled,
  lumpedMeasures,
  type SimplexGeometry,
  type Simplices,
  type SparseMatrix,
  simplexGeometry,
  sparseMatrix,
} from '@wellposed/numerics';
import { shown, shownPoint } from '../common/shown.js';
import { formulaOn, loadOf } from './formulas.js';
import { boundaryFinder, locate } from './mesh/locate.js';
import { cornersOf, countOf, indicesWhere, type Mesh, picked } from './mesh/mesh.js';
import { inherited, refine } from './mesh/refine.js';
import type { Condition, Equation } from './options.js';
import type { Readings } from './readings.js';
import { directFactoring, type Factoring } from './solve.js';
import { onElements } from './stiffness.js';
import { twoGridFactoring } from './two-grid.js';

/** A sensor within this share of the size of the elements from the boundary is on it. */
export const ON_BOUNDARY = 0.1;
/** A refined mesh of tetrahedra with more nodes than this is solved by iteration. */
const MOST_FACTORED = 8000;

/** The facets on which one condition holds. */
export interface Side {
  readonly indices: Int32Array;
  readonly facets: Simplices;
  readonly measures: Float64Array;
}

export interface Body {
  readonly mesh: Mesh;
  readonly geometry: SimplexGeometry;
  /** The lumped mass of each node. */
  readonly mass: Float64Array;
  /** The condition of each facet, or −1. */
  readonly parts: Int32Array;
  readonly sides: readonly Side[];
  /** The condition that fixes each node's value, or −1 for a free node. */
  readonly fixedBy: Int32Array;
  /** The factor of u in each element. */
  readonly reaction: Float64Array;
  /** What the Robin conditions add to the diagonal. */
  readonly transfer: Float64Array;
  /** From the values at the nodes to those at the sensors. */
  readonly sensors: SparseMatrix;
  readonly factor: Factoring;
}

/** The first condition with a value that touches each node. */
export function dirichletNodes(mesh: Mesh, parts: Int32Array, conditions: readonly Condition[]): Int32Array {
  const fixedBy = new Int32Array(mesh.coordinates[0].length).fill(-1);
  for (const [facet, part] of parts.entries()) {
    if (conditions[part]?.value === undefined) continue;
    for (const node of cornersOf(mesh.facets, facet))
      if (fixedBy[node] < 0 || part < fixedBy[node]) fixedBy[node] = part;
  }
  return fixedBy;
}

/** A sensor just outside reads the nearest point of the boundary. `share` is how far it may be, in sizes. */
function sensorsOf(
  mesh: Mesh,
  geometry: SimplexGeometry,
  { points, blame }: Readings,
  share: number,
): SparseMatrix {
  let nearest: ReturnType<typeof boundaryFinder> | undefined;
  const places = locate(mesh, geometry, points).map((found, sensor) => {
    if (found) return found;
    nearest ??= boundaryFinder(mesh);
    const foot = nearest(points[sensor]);
    if (foot.gap <= share * Math.max(mesh.size, foot.length)) return foot;
    const [place, name] = blame(sensor);
    throw inputError(
      `${name}, at ${shownPoint(points[sensor])}, lies ${shown(foot.gap, 3)} outside the region. Check its coordinates and their units.`,
      { place, code: 'outside-region' },
    );
  });
  return sparseMatrix(points.length, mesh.coordinates[0].length, {
    rows: places.flatMap(({ weights }, sensor) => weights.map(() => sensor)),
    columns: places.flatMap(({ nodes }) => [...nodes]),
    values: places.flatMap(({ weights }) => weights),
  });
}

function transferOf(mesh: Mesh, sides: readonly Side[], conditions: readonly Condition[]): Float64Array {
  const sum = new Float64Array(mesh.coordinates[0].length);
  for (const [index, { transfer }] of conditions.entries()) {
    if (transfer === undefined) continue;
    const [{ indices, facets, measures }, place] = [sides[index], `forward.boundary[${index}].transfer`];
    const formula = formulaOn(mesh, transfer, place, 'facets');
    const load = loadOf(mesh.coordinates, facets, measures, (point, facet) => {
      const value = formula(point, indices[facet]);
      if (value >= 0) return value;
      throw inputError(`this is ${shown(value)} at ${shownPoint(point)}. It cannot be negative.`, { place });
    });
    addScaled(sum, 1, load);
  }
  return sum;
}

export function bodyOf(
  mesh: Mesh,
  parts: Int32Array,
  { boundary, reaction }: Equation,
  readings: Readings,
  share = ON_BOUNDARY,
  factoring = (free: Int32Array) => directFactoring(mesh.coordinates, free),
): Body {
  const geometry = simplexGeometry(mesh.coordinates, mesh.elements);
  const fixedBy = dirichletNodes(mesh, parts, boundary);
  const free = indicesWhere(fixedBy.length, (node) => fixedBy[node] < 0);
  if (free.length === 0)
    throw inputError(
      'every node of the mesh lies on the boundary, where its value is given. Use a smaller "size".',
      { place: 'forward.region' },
    );
  const sides = boundary.map((_, index) => {
    const indices = indicesWhere(parts.length, (facet) => parts[facet] === index);
    const facets = picked(mesh.facets, indices);
    return { indices, facets, measures: simplexGeometry(mesh.coordinates, facets).measures };
  });
  return {
    ...{ mesh, geometry, parts, sides, fixedBy },
    mass: lumpedMeasures(fixedBy.length, mesh.elements, geometry.measures),
    reaction: onElements(mesh, ...reaction),
    transfer: transferOf(mesh, sides, boundary),
    sensors: sensorsOf(mesh, geometry, readings, share),
    factor: factoring(free),
  };
}

/** The same body with every edge halved. Its sensors have been checked already. */
export function refinedBody(body: Body, equation: Equation, readings: Readings) {
  const mesh = refine(body.mesh);
  const isLarge = mesh.coordinates.length === 3 && mesh.coordinates[0].length > MOST_FACTORED;
  const factoring = (free: Int32Array) => {
    const old = free.filter((node) => node < body.mass.length);
    return twoGridFactoring(mesh, free, directFactoring(body.mesh.coordinates, old));
  };
  const parts = inherited(body.parts, new Int32Array(countOf(mesh.facets)));
  return { ...bodyOf(mesh, parts, equation, readings, Infinity, isLarge ? factoring : undefined), mesh };
}
