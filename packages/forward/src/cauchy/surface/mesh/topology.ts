// A closed surface has two triangles at each edge, which run along it in opposite directions, and one fan at each vertex.
import { inputError } from '@wellposed/kit';
import { shownPoint } from '../../../common/shown.js';
import { edgesOf, type Mesh } from './mesh.js';

/** The triangle across an edge. */
interface Neighbour {
  readonly triangle: number;
  readonly edge: readonly number[];
  /** Whether the two face the same side of the surface. */
  readonly agrees: boolean;
}

/** A connected part of a mesh. */
export interface Sheet {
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
export function sheetsOf(mesh: Mesh, place: string): Sheet[] {
  const neighbours = neighboursOf(mesh, place);
  checkFans(mesh, neighbours, place);
  const reached = new Set<number>();
  const sheets: Sheet[] = [];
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
    sheets.push({ triangles, opposed });
  }
  return sheets;
}
