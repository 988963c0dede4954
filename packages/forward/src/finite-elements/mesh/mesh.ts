// A region cut into segments, triangles or tetrahedra.

import { inputError } from '@wellposed/kit';
import type { Simplices } from '@wellposed/numerics';
import { rangeOf } from '@wellposed/numerics';

export type Circle = readonly [x: number, y: number, radius: number];

/** A physical group of a mesh file, with a 1 for each facet and each element that it holds. */
export interface Group {
  readonly name: string;
  readonly facets?: Uint8Array;
  readonly elements?: Uint8Array;
}

export interface Mesh {
  /** One coordinate of each node, for each of 1 to 3 axes. */
  readonly coordinates: readonly Float64Array[];
  readonly elements: Simplices;
  /** The pieces of the boundary. */
  readonly facets: Simplices;
  /** For each facet, the circle that it is a chord of, if any. */
  readonly circles?: readonly (Circle | undefined)[];
  readonly groups: readonly Group[];
  /** The typical length of an edge. */
  readonly size: number;
}

export const AXES = ['x', 'y', 'z'] as const;
const MOST_NODES = 250_000;

export const countOf = ({ corners, nodes }: Simplices) => nodes.length / corners;

export const cornersOf = ({ corners, nodes }: Simplices, index: number) =>
  nodes.subarray(index * corners, (index + 1) * corners);

export const pointOf = ({ coordinates }: Pick<Mesh, 'coordinates'>, node: number) =>
  coordinates.map((along) => along[node]);

export const distance = (from: readonly number[], to: readonly number[]) =>
  Math.hypot(...from.map((value, axis) => value - to[axis]));

/** The indices below a count that meet a test. */
export const indicesWhere = (count: number, test: (index: number) => unknown) =>
  new Int32Array(count).map((_, index) => index).filter(test);

/** Some of the elements or facets. */
export const picked = (simplices: Simplices, indices: Int32Array): Simplices => ({
  corners: simplices.corners,
  nodes: new Int32Array(indices.length * simplices.corners).map(
    (_, at) =>
      simplices.nodes[
        indices[Math.floor(at / simplices.corners)] * simplices.corners + (at % simplices.corners)
      ],
  ),
});

/** The longest side of the box round some points. */
export function extentOf(coordinates: readonly Float64Array[]): number {
  return Math.max(...coordinates.map(rangeOf).map(([least, greatest]) => greatest - least));
}

/** A point moved along its radius onto a circle, if there is one. */
export function onCircle(point: number[], circle: Circle | undefined): number[] {
  if (!circle) return point;
  const share = circle[2] / distance(point, circle);
  return point.map((value, axis) => circle[axis] + share * (value - circle[axis]));
}

export function centroidOf({ coordinates }: Pick<Mesh, 'coordinates'>, corners: Int32Array): number[] {
  return coordinates.map((along) => corners.reduce((sum, node) => sum + along[node], 0) / corners.length);
}

export function checkNodeCount(count: number, place: string): void {
  if (count <= MOST_NODES) return;
  throw inputError(
    `the mesh would have about ${Number(count.toPrecision(2))} nodes, and the limit is ${MOST_NODES}. Use larger elements.`,
    { place, code: 'too-large' },
  );
}

/** For each node, the places in `simplices.nodes` at which it stands: those from `starts[node]` up to the next start. */
export function incidenceOf(count: number, { nodes }: Simplices) {
  const starts = new Int32Array(count + 1);
  for (const node of nodes) starts[node + 1]++;
  for (let node = 0; node < count; node++) starts[node + 1] += starts[node];
  const [places, next] = [new Int32Array(nodes.length), starts.slice()];
  for (let at = 0; at < nodes.length; at++) places[next[nodes[at]]++] = at;
  return { starts, places };
}

/** The edges of a mesh, each once, and the way to find the one between two nodes. */
export function edgesOf(count: number, elements: Simplices) {
  const { corners, nodes } = elements;
  const { starts, places } = incidenceOf(count, elements);
  const [firsts, seen] = [new Int32Array(count + 1), new Int32Array(count).fill(-1)];
  const [from, to]: number[][] = [[], []];
  for (let node = 0; node < count; node++) {
    for (let k = starts[node]; k < starts[node + 1]; k++) {
      for (let at = places[k] - (places[k] % corners), end = at + corners; at < end; at++) {
        if (nodes[at] <= node || seen[nodes[at]] === node) continue;
        seen[nodes[at]] = node;
        from.push(node);
        to.push(nodes[at]);
      }
    }
    firsts[node + 1] = to.length;
  }
  return {
    from: Int32Array.from(from),
    to: Int32Array.from(to),
    between: (a: number, b: number) => to.indexOf(Math.max(a, b), firsts[Math.min(a, b)]),
  };
}

/** The faces that belong to one element alone. */
export function facetsOf(count: number, elements: Simplices): Simplices {
  const { corners, nodes } = elements;
  const { starts, places } = incidenceOf(count, elements);
  const facets: number[] = [];
  for (let at = 0; at < nodes.length; at++) {
    const element = Math.floor(at / corners);
    const face = cornersOf(elements, element).filter((node) => node !== nodes[at]);
    const isShared = places.subarray(starts[face[0]], starts[face[0] + 1]).some((place) => {
      const other = Math.floor(place / corners);
      let common = 0;
      for (let k = other * corners; k < (other + 1) * corners; k++) if (face.includes(nodes[k])) common++;
      return other !== element && common === face.length;
    });
    if (!isShared) facets.push(...face);
  }
  return { corners: corners - 1, nodes: Int32Array.from(facets) };
}

/** For each node, the least node of the connected piece that it belongs to. */
export function piecesOf(count: number, { corners, nodes }: Simplices): Int32Array {
  const roots = indicesWhere(count, () => true);
  const rootOf = (start: number) => {
    let node = start;
    for (; roots[node] !== node; node = roots[node]) roots[node] = roots[roots[node]];
    return node;
  };
  for (let at = 0; at < nodes.length; at++) {
    const [own, first] = [rootOf(nodes[at]), rootOf(nodes[at - (at % corners)])];
    roots[Math.max(own, first)] = Math.min(own, first);
  }
  return roots.map(rootOf);
}
