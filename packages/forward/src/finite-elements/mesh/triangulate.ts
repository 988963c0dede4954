// Triangles of a plane region: the constrained Delaunay triangulation of its outline and an equilateral lattice. Where
// the outline has short sides, thin triangles are mended by Delaunay refinement. Laplacian smoothing evens out the rest.

import Constrainautor from '@kninnug/constrainautor';
import type { Steps } from '@wellposed/numerics';
import { rangeOf } from '@wellposed/numerics';
import Delaunator from 'delaunator';
import { distance, extentOf, type Mesh, onCircle } from './mesh.js';
import { crossingsAt, isInside, type Loop, type Point, sidesOf } from './outline.js';

/** A node of the lattice keeps this many sizes from the nodes and the sides of the outline. */
const CLEARANCE = 0.62;
/** A triangle is thin if its circumradius is this many times its shortest side, which is an angle below 24°. */
const THIN = 1.23;
/** Nothing shorter than this many sizes is made, so that refinement ends at a sharp tip. */
const SHORTEST = 1 / 256;
const MOST_REFINEMENTS = 24;
const SMOOTHINGS = 3;

const columnsOf = (points: readonly Point[]) =>
  [0, 1].map((axis) => Float64Array.from(points, (point) => point[axis]));

const middleOf = ([from, to]: readonly Point[]) => from.map((value, axis) => (value + to[axis]) / 2);

function latticeIn(loops: readonly Loop[], size: number): Point[] {
  const [left, bottom] = columnsOf(loops[0].points).map((along) => rangeOf(along)[0]);
  const top = rangeOf(columnsOf(loops[0].points)[1])[1];
  const rise = (size * Math.sqrt(3)) / 2;
  const outline = loops.flatMap(({ points }) => [...points, ...sidesOf(points).map(middleOf)]);
  const lattice: Point[] = [];
  for (let row = 1, y = bottom + rise; y < top; y = bottom + ++row * rise) {
    const near = outline.filter((point) => Math.abs(point[1] - y) < CLEARANCE * size);
    const crossings = crossingsAt(loops, y);
    const origin = left + (size * (row % 2)) / 2;
    for (let span = 0; span < crossings.length; span += 2) {
      const [first, last] = [span, span + 1].map((end) => (crossings[end] - origin) / size);
      for (let column = Math.ceil(first); column < last; column++) {
        const x = origin + column * size;
        const isClear = (point: Point) => (point[0] - x) ** 2 + (point[1] - y) ** 2 > (CLEARANCE * size) ** 2;
        if (near.every(isClear)) lattice.push([x, y]);
      }
    }
  }
  return lattice;
}

/** The sides of the loops, as pairs of nodes. */
function sidesAsNodes(loops: readonly Loop[]): [number, number][] {
  let first = 0;
  return loops.flatMap(({ points: { length } }) => {
    const start = first;
    first += length;
    return Array.from({ length }, (_, at): [number, number] => [start + at, start + ((at + 1) % length)]);
  });
}

/** The triangles within the loops, anticlockwise. The points of the loops come first among `points`. */
function trianglesOf(loops: readonly Loop[], points: readonly Point[]): Int32Array {
  const [origin, extent] = [points[0], extentOf(columnsOf(loops[0].points))];
  // Four far corners keep the outline off the convex hull, where rounding would leave slivers along a straight side.
  const scaled = points.flatMap((point) => point.map((value, axis) => (value - origin[axis]) / extent));
  const delaunay = new Delaunator(Float64Array.from([...scaled, -3, -3, 3, -3, 3, 3, -3, 3]));
  const sides = sidesAsNodes(loops);
  const constrained = new Constrainautor(delaunay, sides);
  const { triangles, halfedges } = delaunay;
  const next = (edge: number) => (edge % 3 === 2 ? edge - 2 : edge + 1);
  // Delaunator's triangles run clockwise, so those within hold a side of the outline backwards.
  const within = new Set<number>();
  for (const [edge, node] of triangles.entries())
    if (sides[triangles[next(edge)]]?.[1] === node) within.add(Math.floor(edge / 3));
  for (const triangle of within) {
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++)
      if (!constrained.isConstrained(edge)) within.add(Math.floor(halfedges[edge] / 3));
  }
  const sorted = Int32Array.from(within).sort();
  return new Int32Array(3 * sorted.length).map(
    (_, at) => triangles[3 * sorted[Math.floor(at / 3)] + 2 - (at % 3)],
  );
}

/** The circumcircles of the thin triangles, largest first. */
function thinCircles(points: readonly Point[], triangles: Int32Array, size: number) {
  const circles: { centre: Point; radius: number }[] = [];
  for (let at = 0; at < triangles.length; at += 3) {
    const [a, b, c] = [points[triangles[at]], points[triangles[at + 1]], points[triangles[at + 2]]];
    const [bx, by, cx, cy] = [b[0] - a[0], b[1] - a[1], c[0] - a[0], c[1] - a[1]];
    const [toB, toC, area] = [bx * bx + by * by, cx * cx + cy * cy, 2 * (bx * cy - by * cx)];
    const [x, y] = [(cy * toB - by * toC) / area, (bx * toC - cx * toB) / area];
    const radius = Math.sqrt(x * x + y * y);
    const shortest = Math.sqrt(Math.min(toB, toC, (bx - cx) ** 2 + (by - cy) ** 2));
    if (radius > Math.min(THIN * shortest, 0.9 * size) && shortest > SHORTEST * size)
      circles.push({ centre: [a[0] + x, a[1] + y], radius });
  }
  return circles.sort((first, second) => second.radius - first.radius);
}

/** Adds the centres of the circles. A centre that would crowd a side of the outline halves that side instead. */
function withCentres(loops: readonly Loop[], circles: ReturnType<typeof thinCircles>, size: number) {
  const sides = loops.flatMap(({ points }) =>
    sidesOf(points).map((side) => ({ from: side[0], middle: middleOf(side), half: distance(...side) / 2 })),
  );
  const [added, halved] = [[] as Point[], new Set<Point>()];
  const isNear = ([x, y]: Point, other: Point, reach: number) =>
    (x - other[0]) ** 2 + (y - other[1]) ** 2 < reach ** 2;
  for (const { centre, radius } of circles) {
    const crowded = sides.filter(({ middle, half }) => isNear(centre, middle, half));
    for (const { from, half } of crowded) if (half > SHORTEST * size) halved.add(from);
    if (
      crowded.length === 0 &&
      !added.some((other) => isNear(centre, other, radius)) &&
      isInside(loops, centre)
    )
      added.push(centre);
  }
  return {
    added,
    isChanged: added.length + halved.size > 0,
    loops: loops.map(({ points, circle }) => ({
      circle,
      points: sidesOf(points).flatMap((side) =>
        halved.has(side[0]) ? [side[0], onCircle(middleOf(side), circle)] : [side[0]],
      ),
    })),
  };
}

/** Each inner node moved to the mean of its neighbours, if that lies in the region. */
function smoothed(
  loops: readonly Loop[],
  points: readonly Point[],
  triangles: Int32Array,
  fixed: number,
  size: number,
) {
  const sums = points.map(() => [0, 0, 0]);
  for (const [at, node] of triangles.entries()) {
    const [sum, neighbour] = [sums[node], points[triangles[at % 3 === 2 ? at - 2 : at + 1]]];
    sum[0] += neighbour[0];
    sum[1] += neighbour[1];
    sum[2]++;
  }
  return sums.slice(fixed).map(([x, y, count], inner) => {
    const [own, mean] = [points[fixed + inner], [x / count, y / count]];
    return distance(own, mean) > 1e-3 * size && isInside(loops, mean) ? mean : own;
  });
}

export function* triangulate(outline: readonly Loop[], size: number): Steps<Mesh> {
  let [loops, inner] = [outline, latticeIn(outline, size)];
  for (let [pass, smoothings] = [0, 0]; ; pass++) {
    const points = [...loops.flatMap((loop) => loop.points), ...inner];
    const triangles = trianglesOf(loops, points);
    yield 1 - 0.8 ** pass;
    const thin = smoothings === 0 && pass < MOST_REFINEMENTS ? thinCircles(points, triangles, size) : [];
    const next = withCentres(loops, thin, size);
    if (next.isChanged) [loops, inner] = [next.loops, [...inner, ...next.added]];
    else if (smoothings++ < SMOOTHINGS)
      inner = smoothed(loops, points, triangles, points.length - inner.length, size);
    else {
      return {
        coordinates: columnsOf(points),
        elements: { corners: 3, nodes: triangles },
        facets: { corners: 2, nodes: Int32Array.from(sidesAsNodes(loops).flat()) },
        circles: loops.flatMap((loop) => loop.points.map(() => loop.circle)),
        groups: [],
        size,
      };
    }
  }
}
