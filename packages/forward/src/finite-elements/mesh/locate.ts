// Where points lie in a mesh: in which element, or failing that how far from which facet.
import { rangeOf, type SimplexGeometry, simplexGeometry } from '@wellposed/numerics';
import { cornersOf, countOf, distance, type Mesh, pointOf } from './mesh.js';

/** A point of the mesh, by its barycentric coordinates among some nodes. */
export interface Barycentric {
  readonly nodes: Int32Array;
  readonly weights: readonly number[];
}

/** The barycentric coordinates of a point, or of its foot if the simplex has a lower dimension. */
function weightsIn(mesh: Mesh, nodes: Int32Array, gradients: Float64Array, point: readonly number[]) {
  const offset = point.map((value, axis) => value - mesh.coordinates[axis][nodes[0]]);
  return Array.from(nodes, (_, corner) =>
    offset.reduce(
      (sum, value, axis) => sum + value * gradients[corner * point.length + axis],
      corner ? 0 : 1,
    ),
  );
}

/** The point of a simplex that is nearest to another. */
function nearestIn(mesh: Mesh, nodes: Int32Array, point: readonly number[]): Barycentric & { gap: number } {
  const { gradients } = simplexGeometry(mesh.coordinates, { corners: nodes.length, nodes });
  const weights = weightsIn(mesh, nodes, gradients, point);
  const beyond = weights.flatMap((weight, corner) =>
    weight < 0
      ? [
          nearestIn(
            mesh,
            nodes.filter((_, other) => other !== corner),
            point,
          ),
        ]
      : [],
  );
  if (beyond.length > 0) return beyond.reduce((best, other) => (other.gap < best.gap ? other : best));
  const foot = mesh.coordinates.map((along) =>
    weights.reduce((sum, weight, at) => sum + weight * along[nodes[at]], 0),
  );
  return { nodes, weights, gap: distance(foot, point) };
}

/** Finds the point of the boundary that is nearest to a point, with the longest edge of its facet. */
export function boundaryFinder(mesh: Mesh) {
  const { facets, coordinates } = mesh;
  const lengths = new Float64Array(countOf(facets)).map((_, facet) => {
    const corners = Array.from(cornersOf(facets, facet), (node) => pointOf(mesh, node));
    return Math.max(...corners.map((corner, at) => distance(corner, corners[(at + 1) % corners.length])));
  });
  return (point: readonly number[]) => {
    const gaps = lengths.map((_, facet) => {
      let sum = 0;
      for (let axis = 0; axis < point.length; axis++)
        sum += (coordinates[axis][facets.nodes[facet * facets.corners]] - point[axis]) ** 2;
      return Math.sqrt(sum);
    });
    const within = (facet: number) => ({
      ...nearestIn(mesh, cornersOf(facets, facet), point),
      length: lengths[facet],
    });
    let best = within(gaps.indexOf(rangeOf(gaps)[0]));
    for (let facet = 0; facet < gaps.length; facet++) {
      const other = gaps[facet] - lengths[facet] < best.gap ? within(facet) : best;
      if (other.gap < best.gap) best = other;
    }
    return best;
  };
}

/** Each point within its element, if it has one. The points are sorted into cells, and each element looks in its own. */
export function locate(mesh: Mesh, { gradients }: SimplexGeometry, points: readonly (readonly number[])[]) {
  const { coordinates, elements } = mesh;
  const side = Math.ceil(Math.min(countOf(elements), 16 * points.length) ** (1 / coordinates.length));
  const ranges = coordinates.map(rangeOf);
  const cellOf = (value: number, axis: number) =>
    Math.max(
      0,
      Math.min(
        side - 1,
        Math.floor((side * (value - ranges[axis][0])) / (ranges[axis][1] - ranges[axis][0])),
      ),
    );
  const cells = new Map<number, number[]>();
  for (const [index, point] of points.entries()) {
    const cell = point.reduce((key, value, axis) => key * side + cellOf(value, axis), 0);
    if (!cells.get(cell)?.push(index)) cells.set(cell, [index]);
  }
  const nodeCells = coordinates.map((along, axis) => Int32Array.from(along, (value) => cellOf(value, axis)));
  const found: (Barycentric | undefined)[] = points.map(() => undefined);
  const search = (element: number, axis: number, key: number) => {
    if (axis < coordinates.length) {
      let [first, last] = [side, 0];
      for (let at = element * elements.corners; at < (element + 1) * elements.corners; at++) {
        first = Math.min(first, nodeCells[axis][elements.nodes[at]]);
        last = Math.max(last, nodeCells[axis][elements.nodes[at]]);
      }
      for (let cell = first; cell <= last; cell++) search(element, axis + 1, key * side + cell);
      return;
    }
    for (const index of cells.get(key) ?? []) {
      if (found[index]) continue;
      const nodes = cornersOf(elements, element);
      const weights = weightsIn(
        mesh,
        nodes,
        gradients.subarray(element * nodes.length * axis),
        points[index],
      );
      if (weights.every((weight) => weight > -1e-10)) found[index] = { nodes, weights };
    }
  };
  for (let element = 0; element < countOf(elements); element++) search(element, 0, 0);
  return found;
}
