// The region inside a closed curve, through the polygon that outlines it.
import { inputError } from '@wellposed/kit';
import type { Steps } from '@wellposed/numerics';
import { shownPoint } from '../../common/shown.js';
import { type Curve, distance, reachOf, type Vector } from './curve.js';

export interface Region {
  readonly curve: Curve;
  /** The points at the curve's knots. The last repeats the first. */
  readonly outline: readonly Vector[];
  readonly centroid: Vector;
  /** The greatest distance from the centroid to the curve. */
  readonly size: number;
  /** The outward unit normal. */
  normal(t: number): Vector;
  contains(point: Vector): boolean;
  /** The parameter of the nearest point of the curve. */
  nearest(point: Vector): number;
}

/** Twice the signed area of a triangle. */
const cross = (a: Vector, b: Vector, c: Vector) =>
  (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

/** How far along the segment from a to b its nearest point to p lies, and the square of the distance to it. */
function projection(p: Vector, a: Vector, b: Vector): { share: number; squared: number } {
  const [dx, dy, px, py] = [b[0] - a[0], b[1] - a[1], p[0] - a[0], p[1] - a[1]];
  const share = Math.min(1, Math.max(0, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
  return { share, squared: (px - share * dx) ** 2 + (py - share * dy) ** 2 };
}

function meet(a: Vector, b: Vector, c: Vector, d: Vector, gap: number): boolean {
  if (cross(a, b, c) * cross(a, b, d) < 0 && cross(c, d, a) * cross(c, d, b) < 0) return true;
  const nearby = [projection(a, c, d), projection(b, c, d), projection(c, a, b), projection(d, a, b)];
  return nearby.some(({ squared }) => squared <= gap * gap);
}

/** A point at which the outline meets itself, found by a sweep in a direction that no usual side is normal to. */
function* selfContact(outline: readonly Vector[], gap: number): Steps<Vector | undefined> {
  const along = ([x, y]: Vector) => 0.8576 * x + 0.5143 * y;
  const points = outline.filter((point, index) => index === 0 || distance(point, outline[index - 1]) > gap);
  const segments = points
    .slice(1)
    .map((b, index) => {
      const a = points[index];
      return { a, b, index, low: Math.min(along(a), along(b)), high: Math.max(along(a), along(b)) + gap };
    })
    .sort((left, right) => left.low - right.low);
  for (const [position, { a, b, index, high }] of segments.entries()) {
    for (let next = position + 1; next < segments.length && segments[next].low <= high; next++) {
      const other = segments[next];
      const apart = Math.abs(other.index - index);
      if (apart > 1 && apart < segments.length - 1 && meet(a, b, other.a, other.b, gap)) return a;
    }
    if (position % 64 === 0) yield position / segments.length;
  }
  return undefined;
}

function nearestOn(curve: Curve, outline: readonly Vector[], point: Vector): number {
  let [segment, share, least] = [0, 0, Number.POSITIVE_INFINITY];
  for (let index = 0; index + 1 < outline.length; index++) {
    const found = projection(point, outline[index], outline[index + 1]);
    if (found.squared < least) [segment, share, least] = [index, found.share, found.squared];
  }
  const width = curve.knots[segment + 1] - curve.knots[segment];
  let t = curve.knots[segment] + share * width;
  for (let step = 0; step < 3; step++) {
    const [here, [vx, vy]] = [curve.point(t), curve.velocity(t)];
    const move = ((point[0] - here[0]) * vx + (point[1] - here[1]) * vy) / (vx * vx + vy * vy);
    if (!(Math.abs(move) <= width && distance(point, curve.point(t + move)) < distance(point, here))) break;
    t += move;
  }
  return t;
}

/** The region of a curve that runs either way round. A curve that meets itself is refused. */
export function* regionOf(curve: Curve, place: string): Steps<Region> {
  const outline = Array.from(curve.knots, (t) => curve.point(t));
  const [start] = outline;
  const contact = yield* selfContact(outline, 1e-12 * reachOf(outline));
  if (contact) {
    throw inputError(
      `the curve crosses or touches itself near ${shownPoint(contact)}. Give a simple closed curve, in order and once round.`,
      { place, code: 'invalid-boundary' },
    );
  }
  let [area, x, y] = [0, 0, 0];
  for (let index = 1; index + 1 < outline.length; index++) {
    const [a, b] = [outline[index], outline[index + 1]];
    const part = cross(start, a, b);
    area += part;
    x += part * (a[0] + b[0] - 2 * start[0]);
    y += part * (a[1] + b[1] - 2 * start[1]);
  }
  if (!(Math.abs(area) > 1e-12 * reachOf(outline) ** 2))
    throw inputError('the curve encloses no area. Give the boundary of a region.', {
      place,
      code: 'invalid-boundary',
    });
  const centroid: Vector = [start[0] + x / (3 * area), start[1] + y / (3 * area)];
  return {
    curve,
    outline,
    centroid,
    size: reachOf(outline, centroid),
    normal(t) {
      const [vx, vy] = curve.velocity(t);
      const speed = Math.sign(area) * Math.hypot(vx, vy);
      if (speed !== 0) return [vy / speed, -vx / speed];
      throw inputError(
        `the curve stands still at t = ${t}, so it has no normal there. Give a parameter that keeps moving.`,
        { place, code: 'invalid-boundary' },
      );
    },
    contains(point) {
      let inside = false;
      for (let index = 1; index < outline.length; index++) {
        const [a, b] = [outline[index - 1], outline[index]];
        if (a[1] > point[1] !== b[1] > point[1] && cross(a, b, point) > 0 === b[1] > a[1]) inside = !inside;
      }
      return inside;
    },
    nearest: (point) => nearestOn(curve, outline, point),
  };
}
