import { inputError } from '@wellposed/kit';
import { rangeOf } from '@wellposed/numerics';
import { cross, distance, inner, magnitude, minus, type Vector, vectorFrom } from './vector.js';

/** Three vertices by index, counterclockwise as seen from outside. */
export type Triangle = readonly [number, number, number];

/** A surface of flat triangles. */
export interface Mesh {
  readonly vertices: readonly Vector[];
  readonly triangles: readonly Triangle[];
  /** The normal at each vertex, where the mesh stands for a smooth surface that is known. */
  readonly normals?: readonly Vector[];
}

/** The operators are dense: at this size they take 430 MB. */
export const MOST_VERTICES = 2600;

/** Refuses a mesh past the limit. A closed surface has about two triangles per vertex. */
export function checkMeshSize(count: number, of: 'vertices' | 'triangles', place: string): void {
  if (count <= (of === 'vertices' ? MOST_VERTICES : 3 * MOST_VERTICES)) return;
  throw inputError(
    `a mesh of ${count} ${of} or more is past the limit of ${MOST_VERTICES} vertices, since the operators are dense. Use a coarser one.`,
    { place, code: 'too-large' },
  );
}

/** The positions of a triangle's corners. */
export const cornersOf = ({ vertices }: Pick<Mesh, 'vertices'>, triangle: Triangle): Vector[] =>
  triangle.map((vertex) => vertices[vertex]);

/** A triangle's edges, each from one vertex to the next. */
export const edgesOf = ([a, b, c]: Triangle): [number, number][] => [
  [a, b],
  [b, c],
  [c, a],
];

/** The length of each triangle's edges. */
export const edgeLengths = ({ vertices }: Pick<Mesh, 'vertices'>, triangle: Triangle): number[] =>
  edgesOf(triangle).map(([from, to]) => distance(vertices[from], vertices[to]));

/** The middle of the points' bounding box, and the distance from there to the farthest. */
export function extentOf(points: readonly Vector[]): { centre: Vector; radius: number } {
  const centre = vectorFrom((axis) => {
    const [least, greatest] = rangeOf(Float64Array.from(points, (point) => point[axis]));
    return (least + greatest) / 2;
  });
  return { centre, radius: points.reduce((most, point) => Math.max(most, distance(point, centre)), 0) };
}

// The solid angle ω of a triangle whose corners lie at a, b and c from the eye:
// tan(ω/2) = a·(b × c) / (|a||b||c| + (a·b)|c| + (b·c)|a| + (c·a)|b|).

/** How often a closed mesh winds round a point: 1 inside, 0 outside, and a fraction on the mesh itself. */
export function windingNumber(mesh: Mesh, point: Vector): number {
  let angle = 0;
  for (const triangle of mesh.triangles) {
    const [a, b, c] = cornersOf(mesh, triangle).map((corner) => minus(corner, point));
    const [ra, rb, rc] = [magnitude(a), magnitude(b), magnitude(c)];
    const volume = inner(a, cross(b, c));
    if (Math.abs(volume) <= 1e-10 * Math.max(ra, rb, rc) ** 3) continue;
    angle += 2 * Math.atan2(volume, ra * rb * rc + inner(a, b) * rc + inner(b, c) * ra + inner(c, a) * rb);
  }
  return angle / (4 * Math.PI);
}
