// Halves every edge of a mesh. A segment gives 2 elements, a triangle 4 and a tetrahedron 8, which follow one another.
import type { Simplices } from '@wellposed/numerics';
import { cornersOf, countOf, distance, edgesOf, type Mesh, onCircle, pointOf } from './mesh.js';

export interface Refined extends Mesh {
  /** The old nodes come first. Each new one lies midway between these two. */
  readonly parents: { readonly from: Int32Array; readonly to: Int32Array };
}

/** The children of a simplex. A pair of digits is the middle of the edge between those corners. */
const CHILDREN = [
  '00',
  '00 01, 01 11',
  '00 01 02, 01 11 12, 02 12 22, 01 12 02',
  '00 01 02 03, 01 11 12 13, 02 12 22 23, 03 13 23 33, 01 02 03 13, 01 02 12 13, 02 03 13 23, 02 12 13 23',
].map((children) => children.split(/,? /).map((pair) => [...pair].map(Number)));

/** The orders of a tetrahedron's corners that make each of its three inner diagonals the one from 02 to 13. */
const TURNS = [
  [0, 1, 2, 3],
  [0, 2, 1, 3],
  [0, 1, 3, 2],
];

/** Something known of each element or facet, for its children. */
export function inherited<List extends Uint8Array | Int32Array>(values: List, children: List): List {
  const each = children.length / values.length;
  for (let child = 0; child < children.length; child++) children[child] = values[Math.floor(child / each)];
  return children;
}

export function refine(mesh: Mesh): Refined {
  const count = mesh.coordinates[0].length;
  const { from, to, between } = edgesOf(count, mesh.elements);
  const coordinates = mesh.coordinates.map((along) =>
    new Float64Array(count + from.length).map((_, node) =>
      node < count ? along[node] : (along[from[node - count]] + along[to[node - count]]) / 2,
    ),
  );
  const middle = (a: number, b: number) => (a === b ? a : count + between(a, b));
  for (const [facet, circle] of (mesh.circles ?? []).entries()) {
    const [a, b] = cornersOf(mesh.facets, facet);
    const node = middle(a, b);
    for (const [axis, value] of onCircle(pointOf({ coordinates }, node), circle).entries())
      coordinates[axis][node] = value;
  }

  // The shortest diagonal keeps the inner children well shaped.
  const turned = (corners: Int32Array) => {
    const lengths = TURNS.map(([a, b, c, d]) =>
      distance(
        pointOf({ coordinates }, middle(corners[a], corners[c])),
        pointOf({ coordinates }, middle(corners[b], corners[d])),
      ),
    );
    return TURNS[lengths.indexOf(Math.min(...lengths))].map((corner) => corners[corner]);
  };
  const split = (simplices: Simplices): Simplices => {
    const pairs = CHILDREN[simplices.corners - 1];
    const nodes = new Int32Array(countOf(simplices) * pairs.length);
    for (let parent = 0, at = 0; at < nodes.length; parent++) {
      const given = cornersOf(simplices, parent);
      const corners = given.length === 4 ? turned(given) : given;
      for (const [a, b] of pairs) nodes[at++] = middle(corners[a], corners[b]);
    }
    return { corners: simplices.corners, nodes };
  };
  const [elements, facets] = [split(mesh.elements), split(mesh.facets)];
  return {
    ...{ coordinates, elements, facets },
    circles: mesh.circles?.flatMap((circle) => [circle, circle]),
    groups: mesh.groups.map((group) => ({
      name: group.name,
      facets: group.facets && inherited(group.facets, new Uint8Array(countOf(facets))),
      elements: group.elements && inherited(group.elements, new Uint8Array(countOf(elements))),
    })),
    size: mesh.size / 2,
    parents: { from, to },
  };
}
