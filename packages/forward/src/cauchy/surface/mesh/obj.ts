// Wavefront OBJ: `v x y z`, and `f` with corners v, v/vt, v//vn or v/vt/vn. Other statements hold no geometry that we need.
import { inputError } from '@wellposed/kit';
import type { Steps } from '@wellposed/numerics';
import { type Line, linesOf, pointOn } from './lines.js';
import { checkMeshSize, type Mesh, type Triangle } from './mesh.js';
import { triangulate } from './polygon.js';
import type { Vector } from './vector.js';

/** Indices count from 1, or backwards from the last of the vertices that came `before` the face. */
function faceOn({ words, place }: Line, before: number, total: number): number[] {
  const refuse = (reason: string) => inputError(reason, { place, code: 'malformed-mesh' });
  if (words.length < 3)
    throw refuse(`a face needs at least three corners, and this has ${words.length}. Remove it.`);
  return words.map((word) => {
    const given = Number(word.split('/')[0]);
    const vertex = given < 0 ? before + given : given - 1;
    if (Number.isInteger(vertex) && vertex >= 0 && vertex < total) return vertex;
    throw refuse(
      `the corner "${word}" names none of the ${total} vertices. Count them from 1, or backwards from -1.`,
    );
  });
}

/** The triangles of an OBJ file. */
export function* readObj(text: string, path: string): Steps<Mesh> {
  const vertices: Vector[] = [];
  const faces: { line: Line; before: number }[] = [];
  let count = 0;
  for (const line of linesOf(text, path)) {
    if (line.keyword === 'v') vertices.push(pointOn(line));
    if (line.keyword === 'f') {
      faces.push({ line, before: vertices.length });
      count += Math.max(1, line.words.length - 2);
      checkMeshSize(count, 'triangles', path);
    }
    yield line.progress;
  }
  const triangles: Triangle[] = [];
  for (const { line, before } of faces) {
    triangles.push(...(yield* triangulate(vertices, faceOn(line, before, vertices.length))));
  }
  return { vertices, triangles };
}
