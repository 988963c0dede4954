// The boundary of a plane region as closed loops of points, with the region on their left.
import { inputError } from '@wellposed/kit';
import { shownPoint } from '../../common/shown.js';
import { type Circle, distance } from './mesh.js';

export type Point = readonly number[];

/** A polygon or a circle, with the place of its option. */
export interface Shape {
  readonly polygon?: readonly Point[];
  readonly circle?: Circle;
  readonly place: string;
}

export interface Loop {
  readonly points: readonly Point[];
  readonly circle?: Circle;
}

/** Tells which boundary condition holds at a point, so that a node can be put wherever that changes. */
export type Labelling = (point: Point) => number;

/** A circle has at least this many sides. */
const LEAST_SIDES = 24;
/** The solution is singular at an inner corner that turns by more than this, so the elements there are smaller. */
const SHARP = Math.PI / 4;
/** The distances of the first nodes from a singular point, in steps. */
const GRADING = [0.25, 0.5, 1];
const PROBES_PER_STEP = 8;

/** Twice the signed area of a triangle. */
const turn = (a: Point, b: Point, c: Point) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

export const sidesOf = (points: readonly Point[]) =>
  points.map((point, index) => [point, points[(index + 1) % points.length]] as const);

const signedArea = (points: readonly Point[]) =>
  sidesOf(points).reduce((sum, [from, to]) => sum + turn(points[0], from, to) / 2, 0);

export const areaOf = ({ polygon = [], circle }: Shape) =>
  circle ? Math.PI * circle[2] ** 2 : Math.abs(signedArea(polygon));

/** The x at which some loops cross a height, in order. Between the first and the second lies the region, and so on. */
export function crossingsAt(loops: readonly Loop[], y: number): number[] {
  const crossings: number[] = [];
  for (const { points } of loops) {
    for (let index = 0, from = points[points.length - 1]; index < points.length; from = points[index++]) {
      const to = points[index];
      if (from[1] > y !== to[1] > y)
        crossings.push(from[0] + ((y - from[1]) * (to[0] - from[0])) / (to[1] - from[1]));
    }
  }
  return crossings.sort((a, b) => a - b);
}

export const isInside = (loops: readonly Loop[], [x, y]: Point) =>
  crossingsAt(loops, y).filter((crossing) => crossing < x).length % 2 === 1;

function meet([a, b]: readonly Point[], [c, d]: readonly Point[]): boolean {
  const isApart = (axis: number) =>
    Math.max(a[axis], b[axis]) < Math.min(c[axis], d[axis]) ||
    Math.max(c[axis], d[axis]) < Math.min(a[axis], b[axis]);
  if (isApart(0) || isApart(1)) return false;
  return turn(a, b, c) * turn(a, b, d) <= 0 && turn(c, d, a) * turn(c, d, b) <= 0;
}

/** The angle by which a path turns left at its middle point. */
function bend(before: Point, at: Point, after: Point): number {
  const ahead = (at[0] - before[0]) * (after[0] - at[0]) + (at[1] - before[1]) * (after[1] - at[1]);
  return Math.atan2(turn(before, at, after), ahead);
}

const invalid = (reason: string, place: string) => inputError(reason, { place, code: 'invalid-boundary' });

/** The same shape with no corner given twice in a row, unless it crosses itself. */
export function checkedShape(shape: Shape): Shape {
  if (!shape.polygon) return shape;
  const place = `${shape.place}.polygon`;
  const polygon = sidesOf(shape.polygon).flatMap(([from, to]) => (distance(from, to) > 0 ? [from] : []));
  if (polygon.length < 3) throw invalid('a polygon needs three different corners.', place);
  const sides = sidesOf(polygon);
  const shown = (side: number) => `from ${sides[side].map(shownPoint).join(' to ')}`;
  for (const [index, side] of sides.entries()) {
    const next = (index + 1) % sides.length;
    const other =
      Math.abs(bend(side[0], side[1], sides[next][1])) > Math.PI - 1e-9
        ? next
        : sides.findIndex((far, at) => at > index + 1 && at - index < sides.length - 1 && meet(side, far));
    if (other < 0) continue;
    throw invalid(
      `the polygon crosses itself: the side ${shown(index)} meets the side ${shown(other)}. List the corners in their order round the region.`,
      place,
    );
  }
  return { ...shape, polygon };
}

/** The shares of the way along a curve at which its label changes. */
function breaksOf(label: (share: number) => number, steps: number): number[] {
  const probes = PROBES_PER_STEP * Math.ceil(steps);
  const breaks: number[] = [];
  for (let probe = 1; probe < probes; probe++) {
    let [low, high] = [(probe - 0.5) / probes, (probe + 0.5) / probes];
    const before = label(low);
    if (label(high) === before) continue;
    for (let halving = 0; halving < 40; halving++) {
      if (label((low + high) / 2) === before) low = (low + high) / 2;
      else high = (low + high) / 2;
    }
    if ((high - (breaks.at(-1) ?? 0)) * steps > 0.05) breaks.push(high);
  }
  return breaks;
}

/** Points along a curve of this many steps, without its end. They lie closer towards a break or a singular end. */
function pointsAlong(at: (share: number) => Point, steps: number, singular: boolean[], label: Labelling) {
  const stops = [0, ...breaksOf((share) => label(at(share)), steps), 1];
  return stops.slice(1).flatMap((end, piece) => {
    const length = (end - stops[piece]) * steps;
    const [head, tail] = [piece > 0 || singular[0], end < 1 || singular[1]].map((isGraded) => [
      0,
      ...GRADING.filter((offset) => isGraded && 3 * offset <= length),
    ]);
    const [from, to] = [Math.max(...head), length - Math.max(...tail)];
    const count = Math.max(1, Math.ceil(to - from - 1e-6));
    return [
      ...head.slice(0, -1),
      ...Array.from({ length: count }, (_, step) => from + ((to - from) * step) / count),
      ...tail
        .slice(1)
        .reverse()
        .map((offset) => length - offset),
    ].map((offset) => at(stops[piece] + offset / steps));
  });
}

function loopOf({ polygon = [], circle }: Shape, sense: number, size: number, label: Labelling): Loop {
  if (circle) {
    const [x, y, radius] = circle;
    const at = (share: number) => [
      x + radius * Math.cos(2 * Math.PI * share),
      y + sense * radius * Math.sin(2 * Math.PI * share),
    ];
    const steps = Math.max(LEAST_SIDES, (2 * Math.PI * radius) / size);
    const isBreak = label(at(1e-6)) !== label(at(-1e-6));
    return { circle, points: pointsAlong(at, steps, [isBreak, isBreak], label) };
  }
  const sides = sidesOf(sense * signedArea(polygon) > 0 ? polygon : polygon.toReversed());
  const isSharp = sides.map(([from, to], side) => bend(sides.at(side - 1)?.[0] as Point, from, to) < -SHARP);
  return {
    points: sides.flatMap(([from, to], side) =>
      pointsAlong(
        (share) => from.map((start, axis) => start + share * (to[axis] - start)),
        distance(from, to) / size,
        [isSharp[side], isSharp[(side + 1) % sides.length]],
        label,
      ),
    ),
  };
}

/** The loops of a region and then of its holes, with sides of at most `size`. */
export function outlineOf(shapes: readonly Shape[], size: number, label: Labelling): Loop[] {
  const loops = shapes.map((shape, index) => loopOf(shape, index ? -1 : 1, size, label));
  const sides = loops.map(({ points }) => sidesOf(points));
  for (let hole = 1; hole < loops.length; hole++) {
    const { place } = shapes[hole];
    for (let other = 0; other < hole; other++) {
      const name = other ? `the hole ${shapes[other].place}` : 'the outline of the region';
      const met = sides[hole].find((side) => sides[other].some((far) => meet(side, far)));
      if (met)
        throw invalid(
          `this hole meets ${name} near ${shownPoint(met[0])}. Move it, or if the gap is narrow, use a smaller "size".`,
          place,
        );
      const isWithin = isInside([loops[other]], loops[hole].points[0]);
      if (!other && !isWithin) throw invalid('this hole does not lie inside the region. Move it.', place);
      if (other && (isWithin || isInside([loops[hole]], loops[other].points[0])))
        throw invalid(`of this hole and ${name}, one lies inside the other. Leave that one out.`, place);
    }
  }
  return loops;
}
