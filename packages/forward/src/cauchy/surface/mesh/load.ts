// The options that give a closed surface, and its mesh.

import { type Files, inputError, pathOption, type Task } from '@wellposed/kit';
import { z } from 'zod';
import { isBinaryStl, readBinaryStl, readObj, readTextStl } from './formats.js';
import { checkMeshSize, type Mesh, MOST_VERTICES } from './mesh.js';
import { repair, weld } from './repair.js';
import { ball, cuboid, subdivide } from './shapes.js';
import { times } from './vector.js';

const triple = (entry: z.ZodNumber) => z.tuple([entry, entry, entry]);

/** A list of points [x, y, z]. */
export const pointsOption = z.array(triple(z.number())).min(1);

/** The options that give the surface. */
export const meshOptions = {
  path: pathOption.optional().describe(`A closed mesh in OBJ or STL, of at most ${MOST_VERTICES} vertices.`),
  geometry: z
    .enum(['ball', 'cuboid'])
    .optional()
    .describe('A built-in surface about the origin. With no mesh given, the ball.'),
  radius: z.number().positive().optional().describe('The radius of the ball, 1 by default.'),
  size: triple(z.number().positive()).optional().describe('The sides of the cuboid, [1, 1, 1] by default.'),
  vertices: pointsOption.optional().describe('A mesh of your own, as a list of [x, y, z].'),
  triangles: z
    .array(triple(z.int().min(0)))
    .min(1)
    .optional()
    .describe('Its triangles, each three `vertices` counted from 0.'),
  divisions: z
    .int()
    .min(1)
    .optional()
    .describe(
      "Cut each edge into this many parts: of the ball's icosahedron (6 by default, 362 vertices), of the cuboid's longest side (10), or of your mesh (1).",
    ),
};

type MeshOptions = z.output<z.ZodObject<typeof meshOptions>>;

/** Refuses the options that do not belong to the surface chosen. */
export function checkMeshOptions(given: MeshOptions, context: z.RefinementCtx): void {
  const { path, geometry, radius, size, vertices, triangles } = given;
  const refuse = (option: string, message: string) =>
    context.addIssue({ code: 'custom', path: [option], message });
  if ([path, geometry, vertices].filter(Boolean).length > 1)
    refuse(geometry ? 'geometry' : 'path', 'give only one of "path", "geometry" and "vertices"');
  if (!vertices !== !triangles) refuse('triangles', '"vertices" and "triangles" go together');
  if (radius && (path || vertices || geometry === 'cuboid'))
    refuse('radius', 'this goes with "geometry: ball"');
  if (size && geometry !== 'cuboid') refuse('size', 'this goes with "geometry: cuboid"');
}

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
