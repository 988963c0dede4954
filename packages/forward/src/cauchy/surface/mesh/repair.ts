// From a heap of triangles to the boundary of one body, with every normal pointing out of it.
import { inputError, type Task } from '@wellposed/kit';
import { shownPoint } from '../../../common/shown.js';
import { cornersOf, edgeLengths, extentOf, type Mesh, type Triangle } from './mesh.js';
import { sheetsOf } from './topology.js';
import { cross, inner, magnitude, minus } from './vector.js';
import { COINCIDENT, weld } from './weld.js';
import { windingNumber } from './winding.js';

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

/** The triangles that face into the body. The largest sheet is its outer surface, and the others must be cavities. */
async function inwardTriangles(mesh: Mesh, place: string, task: Task): Promise<Set<number>> {
  const { vertices, triangles } = mesh;
  const sheets = sheetsOf(mesh, place)
    .map((sheet) => {
      const alike = sheet.triangles.map((at) =>
        sheet.opposed.has(at) ? reversed(triangles[at]) : triangles[at],
      );
      const surface = { vertices, triangles: alike };
      return { ...sheet, surface, point: vertices[alike[0][0]], volume: signedVolume(surface) };
    })
    .sort((one, other) => Math.abs(other.volume) - Math.abs(one.volume));
  const least = (COINCIDENT * extentOf(vertices).radius) ** 2 * extentOf(vertices).radius;
  const inward = new Set<number>();
  for (const [rank, { triangles: members, opposed, point, volume }] of sheets.entries()) {
    await task.checkpoint();
    const where = `the surface through ${shownPoint(point)}`;
    if (!(Math.abs(volume) > least)) {
      throw inputError(`${where} is degenerate: it encloses no volume. Mesh the boundary of a solid.`, {
        place,
        code: 'invalid-boundary',
      });
    }
    const encloses = sheets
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
