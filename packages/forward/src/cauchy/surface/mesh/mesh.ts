import { inputError } from '@wellposed/kit';
import { distance, type Vector, vectorFrom } from './vector.js';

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
    const values = points.map((point) => point[axis]);
    return (values.reduce((a, b) => Math.min(a, b)) + values.reduce((a, b) => Math.max(a, b))) / 2;
  });
  return { centre, radius: points.reduce((most, point) => Math.max(most, distance(point, centre)), 0) };
}
