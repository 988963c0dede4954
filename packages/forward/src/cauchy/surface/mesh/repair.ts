// From a heap of triangles to the boundary of one body, with every normal pointing out of it.

import { inputError, type Task } from '@wellposed/kit';
import type { Steps } from '@wellposed/numerics';
import { shownPoint } from '../../../common/shown.js';
import {
  checkMeshSize,
  cornersOf,
  edgeLengths,
  edgesOf,
  extentOf,
  type Mesh,
  type Triangle,
  windingNumber,
} from './mesh.js';
import { cross, distance, inner, magnitude, minus, type Vector } from './vector.js';

/** Lengths below this share of a mesh's radius count as zero. It covers the single precision of STL. */
const COINCIDENT = 1e-6;

/** Merges vertices that coincide, and drops those that no triangle uses. The rest keep their order. */
export function* weld({ vertices, triangles }: Mesh, place: string): Steps<Mesh> {
  const used = [...new Set(triangles.flat())].sort((a, b) => a - b);
  const tolerance = COINCIDENT * extentOf(used.map((vertex) => vertices[vertex])).radius;
  const kept: Vector[] = [];
  const renumbered = new Int32Array(vertices.length);
  for (const [done, vertex] of used.entries()) {
    const point = vertices[vertex];
    const same = kept.findIndex(
      (other) => Math.abs(other[0] - point[0]) <= tolerance && distance(other, point) <= tolerance,
    );
    renumbered[vertex] = same >= 0 ? same : kept.push(point) - 1;
    checkMeshSize(kept.length, 'vertices', place);
    if (done % 64 === 0) yield done / used.length;
  }
  return {
    vertices: kept,
    triangles: triangles.map(([a, b, c]): Triangle => [renumbered[a], renumbered[b], renumbered[c]]),
  };
}

// A closed surface has two triangles at each edge, which run along it in opposite directions, and one fan at each vertex.

/** The triangle across an edge. */
interface Neighbour {
  readonly triangle: number;
  readonly edge: readonly number[];
  /** Whether the two face the same side of the surface. */
  readonly agrees: boolean;
}

/** A connected part of a mesh. */
interface Component {
  readonly triangles: readonly number[];
  /** Those that face the other side than the first does. */
  readonly opposed: ReadonlySet<number>;
}

function neighboursOf({ vertices, triangles }: Mesh, place: string): Neighbour[][] {
  const users = new Map<number, { triangle: number; edge: number[] }[]>();
  for (const [triangle, corners] of triangles.entries()) {
    for (const edge of edgesOf(corners)) {
      const key = Math.min(...edge) * vertices.length + Math.max(...edge);
      const known = users.get(key) ?? [];
      known.push({ triangle, edge });
      users.set(key, known);
    }
  }
  const neighbours = triangles.map((): Neighbour[] => []);
  for (const sharing of users.values()) {
    const [one, other] = sharing;
    if (sharing.length !== 2) {
      const edge = `the edge from ${one.edge.map((vertex) => shownPoint(vertices[vertex])).join(' to ')}`;
      const reason = other
        ? `the mesh is non-manifold: ${sharing.length} triangles share ${edge}. Remove inner walls and repeated faces.`
        : `the mesh is open: ${edge} has a triangle on one side only. Close the hole; the mesh must cover the missing part too.`;
      throw inputError(reason, { place, code: 'invalid-boundary' });
    }
    const agrees = one.edge[0] !== other.edge[0];
    neighbours[one.triangle].push({ ...other, agrees });
    neighbours[other.triangle].push({ ...one, agrees });
  }
  return neighbours;
}

function checkFans({ vertices, triangles }: Mesh, neighbours: Neighbour[][], place: string): void {
  const fans = vertices.map((): Set<number> | undefined => undefined);
  for (const [start, corners] of triangles.entries()) {
    for (const vertex of corners) {
      if (fans[vertex]?.has(start)) continue;
      if (fans[vertex]) {
        throw inputError(
          `the mesh is non-manifold: two parts touch only at the vertex ${shownPoint(vertices[vertex])}. Move them apart, or join them.`,
          { place, code: 'invalid-boundary' },
        );
      }
      const fan = new Set([start]);
      for (const member of fan) {
        for (const { triangle, edge } of neighbours[member]) if (edge.includes(vertex)) fan.add(triangle);
      }
      fans[vertex] = fan;
    }
  }
}

/** The connected parts of a mesh. Refuses one that is open, non-manifold or one-sided. */
function componentsOf(mesh: Mesh, place: string): Component[] {
  const neighbours = neighboursOf(mesh, place);
  checkFans(mesh, neighbours, place);
  const reached = new Set<number>();
  const components: Component[] = [];
  for (const start of mesh.triangles.keys()) {
    if (reached.has(start)) continue;
    const [triangles, opposed] = [[start], new Set<number>()];
    reached.add(start);
    for (const member of triangles) {
      for (const { triangle, agrees } of neighbours[member]) {
        const isOpposed = opposed.has(member) === agrees;
        if (!reached.has(triangle)) {
          reached.add(triangle);
          triangles.push(triangle);
          if (isOpposed) opposed.add(triangle);
        } else if (opposed.has(triangle) !== isOpposed) {
          throw inputError(
            'the mesh cannot be oriented: it is one-sided, so it has no inside. Mesh the boundary of a solid.',
            {
              place,
              code: 'invalid-boundary',
            },
          );
        }
      }
    }
    components.push({ triangles, opposed });
  }
  return components;
}

const reversed = ([a, b, c]: Triangle): Triangle => [a, c, b];

function checkAreas(mesh: Mesh, place: string): void {
  const least = COINCIDENT * extentOf(mesh.vertices).radius;
  for (const triangle of mesh.triangles) {
    const [a, b, c] = cornersOf(mesh, triangle);
    if (magnitude(cross(minus(b, a), minus(c, a))) > least * Math.max(...edgeLengths(mesh, triangle)))
      continue;
    throw inputError(
      `the triangle ${[a, b, c].map(shownPoint).join(', ')} is degenerate: its corners lie on a line. Remesh the surface there.`,
      { place, code: 'invalid-boundary' },
    );
  }
}

function signedVolume(mesh: Mesh): number {
  const origin = mesh.vertices[mesh.triangles[0][0]];
  return mesh.triangles.reduce((sum, triangle) => {
    const [a, b, c] = cornersOf(mesh, triangle).map((corner) => minus(corner, origin));
    return sum + inner(a, cross(b, c)) / 6;
  }, 0);
}

/** The triangles that face into the body. The largest component is its outer surface, and the others must be cavities. */
async function inwardTriangles(mesh: Mesh, place: string, task: Task): Promise<Set<number>> {
  const { vertices, triangles } = mesh;
  const components = componentsOf(mesh, place)
    .map((component) => {
      const alike = component.triangles.map((at) =>
        component.opposed.has(at) ? reversed(triangles[at]) : triangles[at],
      );
      const surface = { vertices, triangles: alike };
      return { ...component, surface, point: vertices[alike[0][0]], volume: signedVolume(surface) };
    })
    .sort((one, other) => Math.abs(other.volume) - Math.abs(one.volume));
  const least = (COINCIDENT * extentOf(vertices).radius) ** 2 * extentOf(vertices).radius;
  const inward = new Set<number>();
  for (const [rank, { triangles: members, opposed, point, volume }] of components.entries()) {
    await task.checkpoint();
    const where = `the surface through ${shownPoint(point)}`;
    if (!(Math.abs(volume) > least)) {
      throw inputError(`${where} is degenerate: it encloses no volume. Mesh the boundary of a solid.`, {
        place,
        code: 'invalid-boundary',
      });
    }
    const encloses = components
      .slice(0, rank)
      .map(({ surface }) => Math.abs(windingNumber(surface, point)) > 0.5);
    if (encloses.some((isInside, other) => isInside !== (other === 0))) {
      throw inputError(
        `the mesh holds several bodies: ${where} bounds one of its own. Solve for each apart.`,
        {
          place,
          code: 'invalid-boundary',
        },
      );
    }
    const firstFacesOut = volume > 0 === (rank === 0);
    for (const member of members) if (opposed.has(member) === firstFacesOut) inward.add(member);
  }
  return inward;
}

/** Welds a mesh, mends with a warning what has only one cure, and refuses the rest by name. */
export async function repair(given: Mesh, place: string, task: Task): Promise<Mesh> {
  const welded = async (mesh: Mesh) => {
    if (mesh.triangles.length > 0) return task.run('welding the mesh', weld(mesh, place));
    throw inputError('there are no triangles here. Give a surface mesh in OBJ or STL.', {
      place,
      code: 'malformed-mesh',
    });
  };
  let mesh = await welded(given);
  const whole = mesh.triangles.filter((triangle) => new Set(triangle).size === 3);
  const collapsed = mesh.triangles.length - whole.length;
  if (collapsed > 0) {
    task.warn(
      'mesh-repaired',
      `${place}: dropped ${collapsed} of the triangles as degenerate, since two of their corners coincide.`,
    );
    mesh = await welded({ ...mesh, triangles: whole });
  }
  checkAreas(mesh, place);
  const inward = await inwardTriangles(mesh, place, task);
  if (inward.size > 0) {
    const fault = inward.size === whole.length ? 'inward' : 'inconsistently';
    task.warn(
      'mesh-repaired',
      `${place}: the mesh was oriented ${fault}, so ${inward.size} of its ${whole.length} triangles were turned over. ` +
        'Check that the measured ∂u/∂n is taken along the outward normal.',
    );
  }
  return {
    ...mesh,
    triangles: mesh.triangles.map((triangle, at) => (inward.has(at) ? reversed(triangle) : triangle)),
  };
}
