// The two blocks of A differ by a length, so a sum of their squares would depend on the user's unit. All work is
// therefore done on the mesh scaled to radius 1, where k² becomes k²·radius² and ∂u/∂n becomes radius·∂u/∂n.
import type { Cache, Task } from '@wellposed/kit';
import { assemble, type Calderon } from './calderon.js';
import { extentOf, type Mesh } from './mesh/mesh.js';
import { minus, times, type Vector } from './mesh/vector.js';
import { type Panel, panelsOf } from './panel.js';

/** A mesh with its operators. */
export interface Boundary {
  /** In the user's units. */
  readonly mesh: Mesh;
  /** In the user's units. */
  readonly k2: number;
  readonly radius: number;
  /** Of the scaled mesh. */
  readonly panels: readonly Panel[];
  readonly equations: Calderon;
  /** From the user's coordinates to those of the panels. */
  scale(point: Vector): Vector;
}

/** A study solves on one mesh many times, so the latest operators are kept, up to this sum of vertices²: 64 MB. */
const KEPT_ENTRIES = 1e6;
const PANELS_PER_PAUSE = 128;

/** Assembles the operators of a mesh, unless a recent run has. */
export async function boundaryOf(mesh: Mesh, k2: number, cache: Cache, task: Task): Promise<Boundary> {
  const { centre, radius } = extentOf(mesh.vertices);
  const scale = (point: Vector) => times(minus(point, centre), 1 / radius);
  const vertices = mesh.vertices.map(scale);
  const panels: Panel[] = [];
  for (let first = 0; first < mesh.triangles.length; first += PANELS_PER_PAUSE) {
    await task.checkpoint();
    panels.push(...panelsOf({ vertices, triangles: mesh.triangles.slice(first, first + PANELS_PER_PAUSE) }));
  }

  const recent = await cache.remember(assemble, 'recent', () => new Map<string, Calderon>());
  const key = JSON.stringify([k2, mesh.vertices, mesh.triangles]);
  const equations =
    recent.get(key) ??
    (await task.run(
      'assembling the boundary operators',
      assemble(panels, mesh.vertices.length, k2 * radius ** 2),
    ));
  recent.delete(key);
  recent.set(key, equations);
  let entries = 0;
  for (const [kept, [[[{ values }]]]] of [...recent].reverse()) {
    // Small meshes count as larger ones, which bounds how many are kept.
    entries += Math.max(values.length, KEPT_ENTRIES / 64);
    if (entries > KEPT_ENTRIES) recent.delete(kept);
  }
  return { mesh, k2, radius, panels, equations, scale };
}
