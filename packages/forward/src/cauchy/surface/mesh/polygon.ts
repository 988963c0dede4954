// Ear clipping. A fan would overlap itself on a concave face, and make flat triangles where corners are in line.
import type { Steps } from '@wellposed/numerics';
import type { Triangle } from './mesh.js';
import { cross, distance, inner, minus, type Vector, vectorFrom } from './vector.js';

/** Cuts a face into triangles, shortest diagonal first. A face that has no ear leaves its flat triangles to be refused. */
export function* triangulate(vertices: readonly Vector[], face: readonly number[]): Steps<Triangle[]> {
  const span = (a: number, b: number, c: number) =>
    cross(minus(vertices[b], vertices[a]), minus(vertices[c], vertices[a]));
  const fan = face.slice(2).map((vertex, index) => span(face[0], face[index + 1], vertex));
  const normal = vectorFrom((axis) => fan.reduce((sum, part) => sum + part[axis], 0));
  const slack = 1e-6 * inner(normal, normal);
  const turn = (a: number, b: number, c: number) => inner(span(a, b, c), normal);
  const left = [...face];
  // The two sides of a keyhole's slit meet at the same points, under the same numbers or not.
  const isAt = (vertex: number, other: number) => distance(vertices[vertex], vertices[other]) === 0;
  const covers = ([a, b, c]: Triangle, other: number) =>
    ![a, b, c].some((corner) => isAt(corner, other)) &&
    Math.min(turn(a, b, other), turn(b, c, other), turn(c, a, other)) >= -slack;
  const isEar = (corner: Triangle) => turn(...corner) > slack && !left.some((other) => covers(corner, other));
  const diagonal = ([a, , c]: Triangle) => distance(vertices[a], vertices[c]);

  const triangles: Triangle[] = [];
  while (left.length > 3) {
    const corners = left.map(
      (vertex, at): Triangle => [left[(at || left.length) - 1], vertex, left[(at + 1) % left.length]],
    );
    const sorted = corners.toSorted((one, other) => diagonal(one) - diagonal(other));
    const ear = sorted.find(isEar) ?? sorted[0];
    triangles.push(ear);
    left.splice(corners.indexOf(ear), 1);
    yield triangles.length / face.length;
  }
  return [...triangles, [left[0], left[1], left[2]]];
}
