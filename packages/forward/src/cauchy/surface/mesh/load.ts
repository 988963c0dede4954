import { type Files, inputError, type Task } from '@wellposed/kit';
import { checkMeshSize, type Mesh } from './mesh.js';
import { readObj } from './obj.js';
import type { MeshOptions } from './options.js';
import { repair } from './repair.js';
import { ball, cuboid, subdivide } from './shapes.js';
import { isBinaryStl, readBinaryStl, readTextStl } from './stl.js';
import { times } from './vector.js';
import { weld } from './weld.js';

/** The format is told by the content, whatever the file is called. */
async function readMesh(path: string, files: Files, task: Task): Promise<Mesh> {
  const bytes = await files.bytes(path);
  if (isBinaryStl(bytes)) return readBinaryStl(bytes, path);
  const text = await files.text(path);
  return task.run('reading the mesh', (/^\s*(solid|facet)/i.test(text) ? readTextStl : readObj)(text, path));
}

function listedMesh({ vertices = [], triangles = [] }: MeshOptions): Mesh {
  checkMeshSize(triangles.length, 'triangles', 'forward.triangles');
  const wrong = triangles.findIndex((triangle) => Math.max(...triangle) >= vertices.length);
  if (wrong < 0) return { vertices, triangles };
  throw inputError(`there are only ${vertices.length} vertices. Count them from 0.`, {
    place: `forward.triangles[${wrong}]`,
    code: 'malformed-mesh',
  });
}

/** The closed, outward mesh that the options give. */
export async function loadMesh(given: MeshOptions, files: Files, task: Task): Promise<Mesh> {
  const { path, geometry, radius = 1, size = [1, 1, 1], divisions } = given;
  const welded = (mesh: Mesh) => task.run('welding the mesh', weld(mesh, 'forward.divisions'));
  if (path || given.vertices) {
    const mesh = await repair(
      path ? await readMesh(path, files, task) : listedMesh(given),
      path ?? 'forward.triangles',
      task,
    );
    return divisions && divisions > 1 ? welded(subdivide(mesh, divisions)) : mesh;
  }
  if (geometry === 'cuboid') return welded(cuboid(size, divisions ?? 10));
  const mesh = await welded(ball(radius, divisions ?? 6));
  return { ...mesh, normals: mesh.vertices.map((vertex) => times(vertex, 1 / radius)) };
}
