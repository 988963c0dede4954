// STL lists each triangle by its three corners. Their order gives the orientation; the stored normals are not read.
import { inputError } from '@wellposed/kit';
import type { Steps } from '@wellposed/numerics';
import { linesOf, pointOn } from './lines.js';
import { checkMeshSize, type Mesh, type Triangle } from './mesh.js';
import { type Vector, vectorFrom } from './vector.js';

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
