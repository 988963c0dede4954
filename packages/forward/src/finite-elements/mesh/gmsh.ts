// The mesh of a Gmsh file: its elements of the highest dimension, their boundary, and the physical groups of both.
import type { Steps } from '@wellposed/numerics';
import { shownPoint } from '../../common/shown.js';
import { type FileElement, type MeshFile, readMeshFile } from './gmsh-format.js';
import {
  AXES,
  centroidOf,
  checkNodeCount,
  cornersOf,
  countOf,
  distance,
  edgesOf,
  extentOf,
  facetsOf,
  type Group,
  type Mesh,
  pointOf,
} from './mesh.js';

/** An element is flat if its determinant is below this share of the product of its edges. */
const FLAT = 1e-10;

const keyOf = (corners: Iterable<number>) => Float64Array.from(corners).sort().join();

/** The determinant of an element's edges from its first corner, as a share of the most that it could be. */
function orientationOf([origin, ...others]: number[][]): number {
  const edges = others.map((point) => point.map((value, axis) => value - origin[axis]));
  const [[a, b = 0, c = 0], [d, e, f = 0] = [0, 1], [g, h, i] = [0, 0, 1]] = edges;
  const determinant = a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g);
  return determinant / edges.reduce((product, edge) => product * Math.hypot(...edge), 1);
}

/** A whole surface may run clockwise, so an element is inverted if it differs from most of its own entity. */
function checkOrientation(
  mesh: Pick<Mesh, 'coordinates' | 'elements'>,
  listed: FileElement[],
  { fault }: MeshFile,
) {
  const senses = listed.map((_, element) =>
    orientationOf(Array.from(cornersOf(mesh.elements, element), (node) => pointOf(mesh, node))),
  );
  const votes = new Map<number, number>();
  for (const [element, { entity }] of listed.entries())
    votes.set(entity, (votes.get(entity) ?? 0.5) + Math.sign(senses[element] || 0));
  const wrong = listed.findIndex(
    ({ entity }, element) => !(senses[element] * Math.sign(votes.get(entity) ?? 1) > FLAT),
  );
  if (wrong < 0) return;
  const { tag, offset } = listed[wrong];
  const what =
    Math.abs(senses[wrong]) > FLAT
      ? 'is inverted: its corners run the other way from its neighbours’'
      : 'is flat';
  const where = shownPoint(centroidOf(mesh, cornersOf(mesh.elements, wrong)));
  throw fault(`element ${tag}, at ${where}, ${what}. Mend its nodes, or mesh the region again.`, offset);
}

/** The coordinates along the axes that the elements span. Along the others they must not vary. */
function coordinatesOf(file: MeshFile, tags: readonly number[], dimension: number): Float64Array[] {
  const all = AXES.map((_, axis) => Float64Array.from(tags, (tag) => file.nodes.get(tag)?.[axis] ?? 0));
  const stray = all.findIndex(
    (along, axis) => axis >= dimension && !(extentOf([along]) <= 1e-9 * extentOf(all)),
  );
  if (stray < 0) return all.slice(0, dimension);
  const [kind, wanted] = dimension === 1 ? ['segments', 'surface'] : ['triangles', 'volume'];
  throw file.fault(
    `the mesh has only ${kind}, and their ${AXES[stray]} varies. Mesh the ${wanted} too, and put it in a physical group if there are any; or turn the mesh so that ${AXES[stray]} is constant.`,
  );
}

export function* readGmsh(bytes: Uint8Array, path: string): Steps<Mesh> {
  const file = yield* readMeshFile(bytes, path);
  const dimension = file.elements.reduce((most, element) => Math.max(most, element.dimension), 0);
  if (dimension === 0) throw file.fault('the file has no elements. Mesh the geometry before you save it.');
  // Version 2.2 lists an element once for each of its physical groups.
  const distinct = new Map<string, FileElement>();
  for (const element of file.elements.filter((each) => each.dimension === dimension))
    distinct.set(keyOf(element.corners), element);
  const listed = [...distinct.values()];
  for (const { tag, corners, offset } of listed) {
    const absent = corners.find((corner) => !file.nodes.has(corner));
    if (absent !== undefined)
      throw file.fault(
        `element ${tag} has the node ${absent}, which is not listed. Save the file again.`,
        offset,
      );
  }
  const corners = listed.flatMap((element) => element.corners);
  const tags = [...new Set(corners)].sort((a, b) => a - b);
  checkNodeCount(tags.length, path);
  const numbers = new Map(tags.map((tag, node) => [tag, node]));
  const elements = {
    corners: dimension + 1,
    nodes: Int32Array.from(corners, (tag) => numbers.get(tag) ?? 0),
  };
  const coordinates = coordinatesOf(file, tags, dimension);
  checkOrientation({ coordinates, elements }, listed, file);
  yield 1;
  const facets = facetsOf(tags.length, elements);
  yield 1;

  const indices = new Map([...distinct.keys()].map((key, element) => [key, element]));
  for (let facet = 0; facet < countOf(facets); facet++)
    indices.set(keyOf(Array.from(cornersOf(facets, facet), (node) => tags[node])), facet);
  const groups = new Map<string, { -readonly [Key in keyof Group]: Group[Key] }>();
  for (const element of file.elements.filter((each) => each.dimension >= dimension - 1)) {
    const [kind, all] =
      element.dimension < dimension ? (['facets', facets] as const) : (['elements', elements] as const);
    for (const physical of element.physicals) {
      const name = file.names.get(`${element.dimension} ${physical}`) ?? String(physical);
      const group = groups.get(name) ?? { name };
      groups.set(name, group);
      group[kind] ??= new Uint8Array(countOf(all));
      const index = indices.get(keyOf(element.corners));
      if (index !== undefined) group[kind][index] = 1;
    }
  }
  const { from, to } = edgesOf(tags.length, elements);
  const length = (edge: number) =>
    distance(pointOf({ coordinates }, from[edge]), pointOf({ coordinates }, to[edge]));
  const size = from.reduce((sum, _, edge) => sum + length(edge), 0) / from.length;
  return { coordinates, elements, facets, groups: [...groups.values()], size };
}
