// Which vertices were measured and which are sought, and the way from a model's vectors to Cauchy data on the whole mesh.

import {
  describePoint,
  type FunctionOption,
  type Grid,
  inputError,
  type Point,
  planesOf,
  type Space,
  sampleFunction,
  spaceOn,
} from '@wellposed/kit';
import { joinPlanes, type Steps } from '@wellposed/numerics';
import { shownPoint } from '../../common/shown.js';
import { gridOfPoints, lastDigitOf, pointsOf } from '../points.js';
import type { Boundary } from './boundary.js';
import type { Planes } from './calderon.js';
import { edgeLengths, type Mesh } from './mesh/mesh.js';
import { distance, type Vector } from './mesh/vector.js';
import { vertexAreas } from './panel.js';

/** Holds, or is other than zero, on the missing part. */
export type Condition = FunctionOption | ((point: Point) => boolean);

interface Aperture {
  /** Where the samples lie. */
  readonly grid: Grid;
  /** The vertex of each sample. One that is also missing is not used. */
  readonly sampled: readonly number[];
  readonly known: readonly number[];
  readonly missing: readonly number[];
}

/** A sample may lie off its vertex by its rounding and 1 % of the shortest edge there, but never by a third of that edge. */
function* matchVertices(mesh: Mesh, grid: Grid): Steps<number[]> {
  const refuse = (reason: string, code: string) => inputError(reason, { place: 'data', code });
  if (grid.axes.length !== 3 || grid.counted) {
    throw refuse(
      'each sample needs the three coordinates x, y and z of its vertex. Name them in "axes".',
      'shape-mismatch',
    );
  }
  if (grid.size > 2 * mesh.vertices.length) {
    throw refuse(
      `there are ${grid.size} samples for ${mesh.vertices.length} vertices. Give at most one per vertex.`,
      'shape-mismatch',
    );
  }
  const spacing = new Float64Array(mesh.vertices.length).fill(Number.POSITIVE_INFINITY);
  for (const triangle of mesh.triangles) {
    for (const [edge, length] of edgeLengths(mesh, triangle).entries()) {
      for (const end of [triangle[edge], triangle[(edge + 1) % 3]])
        spacing[end] = Math.min(spacing[end], length);
    }
  }
  const rounding = lastDigitOf(grid);
  const sampled = new Set<number>();
  for (const [sample, [x, y, z]] of pointsOf(grid).entries()) {
    const point: Vector = [x, y, z];
    const gaps = mesh.vertices.map((vertex) => distance(vertex, point));
    const vertex = gaps.reduce((best, gap, other) => (gap < gaps[best] ? other : best), 0);
    const nearest = shownPoint(mesh.vertices[vertex]);
    if (gaps[vertex] > Math.min(spacing[vertex] / 3, rounding + spacing[vertex] / 100)) {
      throw refuse(
        `the point ${describePoint(grid, sample)} is no vertex of the mesh: the nearest, ${nearest}, is ` +
          `${gaps[vertex].toPrecision(2)} away. Give the data at the vertices, in the mesh's units and with enough digits.`,
        'off-boundary',
      );
    }
    if (sampled.has(vertex))
      throw refuse(`two samples lie at the vertex ${nearest}. Average them, or drop one.`, 'irregular-grid');
    sampled.add(vertex);
    yield sample / grid.size;
  }
  return [...sampled];
}

function meeting(condition: Condition, { vertices }: Mesh): boolean[] {
  const option = typeof condition === 'function' ? (point: Point) => Number(condition(point)) : condition;
  return Array.from(sampleFunction(option, gridOfPoints(vertices), 'forward.missing'), Boolean);
}

/** The first eighth of the mesh along x. */
function defaultCap({ vertices }: Mesh): boolean[] {
  const xs = vertices.map(([x]) => x);
  const limit = (7 * Math.min(...xs) + Math.max(...xs)) / 8;
  return xs.map((x) => x < limit);
}

/** Splits the vertices by a condition, or else by where the data lie. */
export function* apertureOf(
  mesh: Mesh,
  condition: Condition | undefined,
  data: Grid | undefined,
): Steps<Aperture> {
  const all = [...mesh.vertices.keys()];
  const matched = data && (yield* matchVertices(mesh, data));
  const measured = matched && new Set(matched);
  const implied = () => (measured ? all.map((vertex) => !measured.has(vertex)) : defaultCap(mesh));
  const isMissing = condition === undefined ? implied() : meeting(condition, mesh);
  const [missing, known] = [true, false].map((wanted) =>
    all.filter((vertex) => isMissing[vertex] === wanted),
  );
  const refuse = (reason: string) => inputError(reason, { place: 'forward.missing' });
  if (missing.length === 0) {
    throw refuse(
      condition === undefined
        ? 'the data cover every vertex, so nothing is missing. Leave out the part to be recovered, or name it here.'
        : 'no vertex meets this condition, so nothing is missing. Loosen it.',
    );
  }
  if (known.length === 0)
    throw refuse('every vertex meets this condition, so nothing is measured. Tighten it.');
  const bare = measured ? known.filter((vertex) => !measured.has(vertex)) : [];
  if (bare.length > 0) {
    throw refuse(
      `the vertex ${shownPoint(mesh.vertices[bare[0]])} has no data and does not meet this condition (${bare.length} such in all). ` +
        'Leave the condition out to count every vertex without data as missing.',
    );
  }
  return {
    grid: data ?? gridOfPoints(known.map((vertex) => mesh.vertices[vertex])),
    sampled: matched ?? known,
    known,
    missing,
  };
}

/** u and radius·∂u/∂n at every vertex. */
export type CauchyData = readonly [value: Planes, slope: Planes];

export interface Layout extends Aperture {
  /** 2 for a complex field, otherwise 1. */
  readonly parts: number;
  /** u and ∂u/∂n at the samples. */
  readonly measured: Space;
  /** u and radius·∂u/∂n at the missing vertices. */
  readonly domain: Space;
  /** u at the missing vertices, weighted by their areas. */
  readonly answer: Space;
  /** The measured data, completed by an unknown or else by zeros. */
  complete(measured: Float64Array, unknown?: Float64Array): CauchyData;
}

/** The values of some planes at some vertices, end to end. */
export function valuesAt(vertices: readonly number[], planes: Planes): Float64Array {
  return joinPlanes(planes.map((plane) => Float64Array.from(vertices, (vertex) => plane[vertex])));
}

export function layoutOf(
  { mesh, panels, radius }: Boundary,
  aperture: Aperture,
  { complex, byArea }: Readonly<Record<'complex' | 'byArea', boolean>>,
): Layout {
  const { sampled, missing } = aperture;
  const [count, parts] = [mesh.vertices.length, complex ? 2 : 1];
  const points = missing.map((vertex) => mesh.vertices[vertex]);
  const channels = ['u', 'du/dn'];
  const measured = spaceOn(aperture.grid, { complex, channels });
  const areas = valuesAt(missing, [vertexAreas(panels, count)]);
  const domain = spaceOn(gridOfPoints(points, byArea ? areas : undefined), { complex, channels });
  return {
    ...aperture,
    parts,
    measured,
    domain,
    answer: spaceOn(gridOfPoints(points, areas), { complex }),
    complete(values, unknown) {
      const planes = planesOf(measured, values).map((given, index) => {
        const plane = new Float64Array(count);
        for (const [at, vertex] of sampled.entries())
          plane[vertex] = given[at] * (index < parts ? 1 : radius);
        for (const [at, vertex] of missing.entries())
          plane[vertex] = unknown?.[index * missing.length + at] ?? 0;
        return plane;
      });
      return [planes.slice(0, parts), planes.slice(parts)];
    },
  };
}
