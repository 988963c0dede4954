import { inputError } from '@wellposed/kit';
import type { Steps } from '@wellposed/numerics';
import { shownPoint } from '../../common/shown.js';
import { midpoints } from './arcs.js';
import { distance, type Vector } from './curve.js';
import type { Region } from './region.js';

function latticeOver({ outline }: Region, count: number): Vector[] {
  const [columns, rows] = [0, 1].map((axis) => {
    const sorted = Float64Array.from(outline, (point) => point[axis]).sort();
    return midpoints([sorted[0], sorted[sorted.length - 1]], count);
  });
  return columns.flatMap((x) => rows.map((y): Vector => [x, y]));
}

/** The points of a lattice that lie inside the region, or given points, which must. */
export function* interiorPoints(region: Region, given: number | readonly Vector[]): Steps<Vector[]> {
  const place = 'forward.interior';
  const lattice = typeof given === 'number';
  const points = lattice ? latticeOver(region, given) : given;
  const onCurve = (point: Vector) =>
    distance(point, region.curve.point(region.nearest(point))) <= 1e-6 * region.size;
  const inside: Vector[] = [];
  for (const [index, point] of points.entries()) {
    if (region.contains(point) || (!lattice && onCurve(point))) inside.push(point);
    else if (!lattice)
      throw inputError(
        `${shownPoint(point)} is outside the curve, where the expansion need not hold. Leave it out.`,
        { place, code: 'not-inside' },
      );
    if (index % 32 === 0) yield index / points.length;
  }
  if (inside.length > 0) return inside;
  throw inputError('no point of this lattice is inside the curve. Give more.', { place, code: 'not-inside' });
}
