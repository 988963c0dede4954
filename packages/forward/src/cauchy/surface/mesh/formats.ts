// Surface meshes in OBJ and STL.

import { inputError } from '@wellposed/kit';
import type { Steps } from '@wellposed/numerics';
import { checkMeshSize, type Mesh, type Triangle } from './mesh.js';
import { cross, distance, inner, minus, type Vector, vectorFrom } from './vector.js';

/** One statement of a text mesh: a keyword and what follows it. */
interface Line {
  readonly keyword: string;
  readonly words: readonly string[];
  readonly place: string;
  /** The share of the text that comes before it. */
  readonly progress: number;
}

/** The lines of a text, one at a time, without comments. A backslash continues a line. */
function* linesOf(text: string, path: string): Generator<Line> {
  let number = 0;
  let begun = '';
  for (const match of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    number++;
    const content = begun + match[1].replace(/#.*/, '').trim();
    begun = content.endsWith('\\') ? `${content.slice(0, -1)} ` : '';
    if (begun) continue;
    const [keyword, ...words] = content.trim().split(/\s+/);
    yield {
      keyword: keyword.toLowerCase(),
      words,
      place: `${path}, line ${number}`,
      progress: match.index / text.length,
    };
  }
}

/** The three coordinates that begin a line. A weight or a colour may follow them. */
function pointOn({ words, place }: Line): Vector {
  const [x, y, z] = words.map(Number);
  if ([x, y, z].every(Number.isFinite)) return [x, y, z];
  throw inputError(
    `a vertex needs three finite numbers, not "${words.join(' ').slice(0, 60)}". Correct it.`,
    {
      place,
      code: 'malformed-mesh',
    },
  );
}

// Ear clipping. A fan would overlap itself on a concave face, and make flat triangles where corners are in line.

/** Cuts a face into triangles, shortest diagonal first. A face that has no ear leaves its flat triangles to be refused. */
function* triangulate(vertices: readonly Vector[], face: readonly number[]): Steps<Triangle[]> {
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

// Wavefront OBJ: `v x y z`, and `f` with corners v, v/vt, v//vn or v/vt/vn. Other statements hold no geometry that we need.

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

// STL lists each triangle by its three corners. Their order gives the orientation; the stored normals are not read.

/** The binary form: 80 bytes of comment and a count, then per triangle a normal, three corners and two spare bytes. */
const [HEADER, RECORD] = [84, 50];

const malformed = (reason: string, place: string) => inputError(reason, { place, code: 'malformed-mesh' });

const inThrees = (vertices: Vector[]): Mesh => ({
  vertices,
  triangles: Array.from(
    { length: vertices.length / 3 },
    (_, at): Triangle => [3 * at, 3 * at + 1, 3 * at + 2],
  ),
});

/**
 * Binary files may begin with "solid" as text ones do. But their count ends in a zero byte, which text lacks unless it
 * is UTF-16, and that begins with a mark.
 */
export function isBinaryStl(bytes: Uint8Array): boolean {
  return bytes[HEADER - 1] === 0 && bytes[0] + bytes[1] !== 0xff + 0xfe;
}

/** The triangles of a binary STL file. */
export function readBinaryStl(bytes: Uint8Array, path: string): Mesh {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const count = view.getUint32(HEADER - 4, true);
  const held = Math.floor((bytes.length - HEADER) / RECORD);
  if (held < count) {
    throw malformed(
      `as binary STL this file announces ${count} triangles and holds ${held}. Export it again, as STL or OBJ.`,
      path,
    );
  }
  checkMeshSize(count, 'triangles', path);
  const vertices = Array.from({ length: 3 * count }, (_, corner) => {
    const triangle = Math.floor(corner / 3);
    const start = HEADER + RECORD * triangle + 12 * (1 + (corner % 3));
    const point = vectorFrom((axis) => view.getFloat32(start + 4 * axis, true));
    if (point.every(Number.isFinite)) return point;
    throw malformed('a corner is not finite. Export the mesh again.', `${path}, triangle ${triangle + 1}`);
  });
  return inThrees(vertices);
}

/** The triangles of an ASCII STL file. */
export function* readTextStl(text: string, path: string): Steps<Mesh> {
  const vertices: Vector[] = [];
  let corners: Vector[] = [];
  for (const line of linesOf(text, path)) {
    if (line.keyword === 'vertex') corners.push(pointOn(line));
    if (line.keyword === 'endloop') {
      if (corners.length !== 3)
        throw malformed(
          `a facet needs three vertices, and this has ${corners.length}. Correct it.`,
          line.place,
        );
      vertices.push(...corners);
      corners = [];
      checkMeshSize(vertices.length / 3, 'triangles', path);
    }
    yield line.progress;
  }
  if (corners.length > 0) throw malformed('the file ends inside a facet. Export it again.', path);
  return inThrees(vertices);
}
