// Exact Cauchy data of a field. A formula is sampled and differenced, so the data owe nothing to the boundary operators.
import {
  type FunctionOption,
  functionOf,
  inputError,
  isTabulated,
  type Simulation,
  type Task,
  type Truth,
} from '@wellposed/kit';
import { type Steps, scaled } from '@wellposed/numerics';
import { checkSolves } from '../differences.js';
import type { Boundary } from './boundary.js';
import { type CauchyData, type Layout, valuesAt } from './layout.js';
import { cornersOf } from './mesh/mesh.js';
import { combine, distance, type Vector } from './mesh/vector.js';
import { neumannSolver } from './neumann.js';
import { hatMoment, NODE_WEIGHTS, solveMass } from './panel.js';

export type Field = (point: Vector) => number;

const PLACES = ['data.truth', 'data.truthImag'];
/** The step of the differences, as a share of the radius. */
const SLOPE_STEP = 1e-5;
/** A truth is tested against the equation at about this many vertices. */
const PROBES = 30;

/** radius·∂u/∂n. Where the surface has edges it jumps, and is projected on the hat functions in L². */
export function* sampleSlope(field: Field, { mesh, panels, radius }: Boundary): Steps<Float64Array> {
  const slope = (point: Vector, normal: Vector) => {
    const [outer, inner] = [1, -1].map((side) =>
      field(combine([point, normal], [1, side * SLOPE_STEP * radius])),
    );
    return (outer - inner) / (2 * SLOPE_STEP);
  };
  const { normals } = mesh;
  if (normals) return Float64Array.from(mesh.vertices, (point, vertex) => slope(point, normals[vertex]));
  const moments = new Float64Array(mesh.vertices.length);
  for (const [done, { vertices, normal, area }] of panels.entries()) {
    const slopes = NODE_WEIGHTS.map((weights) => slope(combine(cornersOf(mesh, vertices), weights), normal));
    for (const [j, vertex] of vertices.entries())
      moments[vertex] += area * hatMoment(slopes[j], slopes[0] + slopes[1] + slopes[2]);
    yield done / panels.length;
  }
  return solveMass(panels, moments);
}

function* sampleField(
  option: FunctionOption,
  boundary: Boundary,
  place: string,
  task: Task,
): Steps<Float64Array[]> {
  const evaluate = functionOf(option, ['x', 'y', 'z'], place);
  const field: Field = (point) => evaluate(...point);
  const {
    mesh: { vertices },
    radius,
    k2,
  } = boundary;
  const value = Float64Array.from(vertices, field);
  const probes = vertices.filter((_, vertex) => vertex % Math.ceil(vertices.length / PROBES) === 0);
  checkSolves(evaluate, { k2, lengths: [radius, radius, radius] }, probes, task);
  return [value, yield* sampleSlope(field, boundary)];
}

/** Values given on the missing vertices alone are continued over the others by inverse distance weighting. */
function continued(
  option: FunctionOption,
  { mesh: { vertices } }: Boundary,
  { missing }: Layout,
  place: string,
): Float64Array {
  if (typeof option === 'number') return new Float64Array(vertices.length).fill(option);
  if (!isTabulated(option) || ![missing.length, vertices.length].includes(option.length)) {
    throw inputError(
      `give formulas, or arrays with a value for each of the ${missing.length} missing vertices or for all ${vertices.length}.`,
      { place, code: 'shape-mismatch' },
    );
  }
  if (option.length === vertices.length) return Float64Array.from(option);
  return Float64Array.from(vertices, (point, vertex) => {
    if (missing.includes(vertex)) return option[missing.indexOf(vertex)];
    const weights = missing.map((other) => distance(point, vertices[other]) ** -4);
    return (
      weights.reduce((sum, weight, at) => sum + weight * option[at], 0) / weights.reduce((a, b) => a + b)
    );
  });
}

async function cauchyDataOf(
  parts: FunctionOption[],
  boundary: Boundary,
  layout: Layout,
  task: Task,
): Promise<CauchyData> {
  if (parts.some(isTabulated)) {
    const value = parts.map((part, index) => continued(part, boundary, layout, PLACES[index]));
    return [value, (await neumannSolver(boundary, layout.parts, task)).slopeOf(value)];
  }
  const sampled: Float64Array[][] = [];
  for (const [index, part] of parts.entries()) {
    sampled.push(await task.run('sampling the field', sampleField(part, boundary, PLACES[index], task)));
  }
  return [sampled.map(([value]) => value), sampled.map(([, slope]) => slope)];
}

/** The measurements of a field, and its values on the missing part. */
export async function simulateField(
  { real, imag }: Truth,
  boundary: Boundary,
  layout: Layout,
  task: Task,
): Promise<Simulation> {
  if (imag !== undefined && layout.parts === 1) {
    throw inputError('the field is real here. Leave this out, or give the model "complex: true".', {
      place: PLACES[1],
    });
  }
  const [value, slope] = await cauchyDataOf([real, imag ?? 0].slice(0, layout.parts), boundary, layout, task);
  const derivative = slope.map((plane) => scaled(plane, 1 / boundary.radius));
  return {
    data: valuesAt(layout.sampled, [...value, ...derivative]),
    truth: valuesAt(layout.missing, value),
    trueFindings: { normalDerivative: valuesAt(layout.missing, derivative) },
  };
}
