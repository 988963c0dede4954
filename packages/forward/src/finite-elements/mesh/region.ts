// The mesh of the option `region`.
import { type Files, inputError, type Task } from '@wellposed/kit';
import { linspace } from '@wellposed/numerics';
import type { Region } from '../options.js';
import { checkNodeCount, countOf, distance, type Mesh } from './mesh.js';
import { areaOf, checkedShape, type Labelling, outlineOf, type Shape, sidesOf } from './outline.js';
import { refine } from './refine.js';

const PLACE = 'forward.region';
/** With no `size`, an interval has this many elements, and a plane region about this many nodes. */
const USUAL = { elements: 100, nodes: 1000 };
/** The area that each node of an equilateral lattice has, over the square of its edge. */
const AREA_PER_NODE = Math.sqrt(3) / 2;

function intervalMesh([from, to]: readonly number[], size = (to - from) / USUAL.elements): Mesh {
  const count = Math.max(2, Math.ceil((to - from) / size - 1e-6));
  checkNodeCount(count, `${PLACE}.size`);
  return {
    coordinates: [linspace(from, to, count + 1)],
    elements: { corners: 2, nodes: new Int32Array(2 * count).map((_, at) => (at + 1) >> 1) },
    facets: { corners: 1, nodes: Int32Array.of(0, count) },
    groups: [],
    size: (to - from) / count,
  };
}

const perimeterOf = ({ polygon = [], circle }: Shape) =>
  circle ? 2 * Math.PI * circle[2] : sidesOf(polygon).reduce((sum, side) => sum + distance(...side), 0);

async function planeMesh(
  region: Region,
  labelling: (extent: number) => Labelling,
  task: Task,
): Promise<Mesh> {
  const shapes = [
    { ...region, place: PLACE },
    ...(region.holes ?? []).map((hole, index) => ({ ...hole, place: `${PLACE}.holes[${index}]` })),
  ].map(checkedShape);
  const [whole, ...holes] = shapes.map(areaOf);
  const area = Math.max(
    whole / 100,
    holes.reduce((left, hole) => left - hole, whole),
  );
  const { size = Math.sqrt(area / (AREA_PER_NODE * USUAL.nodes)) } = region;
  const perimeter = shapes.reduce((sum, shape) => sum + perimeterOf(shape), 0);
  checkNodeCount(area / (AREA_PER_NODE * size ** 2) + perimeter / size, `${PLACE}.size`);
  const outline = outlineOf(shapes, size, labelling(perimeter / 4));
  return task.run('meshing the region', (await import('./triangulate.js')).triangulate(outline, size));
}

async function fileMesh(path: string, size: number | undefined, files: Files, task: Task): Promise<Mesh> {
  const { readGmsh } = await import('./gmsh.js');
  let mesh = await task.run('reading the mesh', readGmsh(await files.bytes(path), path));
  if (countOf(mesh.facets) === 0)
    throw inputError('the elements overlap, and leave no boundary. Mesh the region again.', {
      place: path,
      code: 'malformed-mesh',
    });
  while (size && mesh.size > 1.9 * size) {
    checkNodeCount(mesh.coordinates[0].length * 2 ** mesh.coordinates.length, `${PLACE}.size`);
    mesh = refine(mesh);
    await task.checkpoint();
  }
  return mesh;
}

/** `labelling` is asked for only if the mesh is made here, in the plane. */
export async function meshOf(
  region: Region,
  labelling: (extent: number) => Labelling,
  files: Files,
  task: Task,
): Promise<Mesh> {
  const { interval, path, size } = region;
  if (interval) return intervalMesh(interval, size);
  return path ? fileMesh(path, size, files, task) : planeMesh(region, labelling, task);
}
