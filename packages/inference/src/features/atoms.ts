// A feature of an unknown on a line is a short stencil, summed along the line as often as its order says: not at all for
// a spike or a peak, once for a jump or a front, and twice for a kink.
import { acceleratedCopy, addScaled, type Matrix, rowOf } from '@wellposed/numerics';
import type { Projection } from '../fields/projection.js';

export interface Atom {
  /** The entry on which the stencil starts. */
  readonly start: number;
  /** Scaled so that an amplitude of 1 is about as large as the answer. */
  readonly weights: readonly number[];
  /** Its centre, in cells from the start of its plane. */
  readonly place: number;
}

export interface Dictionary {
  readonly order: 0 | 1 | 2;
  readonly atoms: readonly Atom[];
}

/** Whether the points run along one axis in order. */
export function isLine({ points }: Projection): boolean {
  const [nodes, ...others] = points.scaled;
  const direction = nodes[1] - nodes[0];
  return (
    others.length === 0 &&
    nodes.every((node, index) => index === 0 || (node - nodes[index - 1]) * direction > 0)
  );
}

/** The height of a peak that is some cells wide. What is narrower than the data resolve is that much higher than it looks. */
export function peakHeight({ pilot, design }: Projection, cells: number): number {
  return pilot.height * Math.max(1, design.columns / Math.max(1, pilot.degrees) / cells);
}

/** The coordinate of a place, which is given in cells. */
export function coordinateOf({ points }: Projection, place: number): number {
  const [nodes] = Object.values(points.coordinates);
  const cell = Math.max(0, Math.min(nodes.length - 2, Math.floor(place)));
  return nodes[cell] + Math.max(0, Math.min(1, place - cell)) * (nodes[cell + 1] - nodes[cell]);
}

/** An atom as values of the unknown. */
export function shapeOf(
  { start, weights }: Atom,
  order: number,
  { design, points }: Projection,
): Float64Array {
  const [nodes] = points.scaled;
  const shape = new Float64Array(design.columns);
  const first = start - (start % nodes.length);
  const line = shape.subarray(first, first + nodes.length);
  shape.set(weights, start);
  if (order > 0) for (let cell = 1; cell < line.length; cell++) line[cell] += line[cell - 1];
  if (order < 2) return shape;
  for (let cell = 0, sum = 0; cell < line.length; cell++) {
    const slope = line[cell];
    line[cell] = sum;
    sum += slope * Math.abs(nodes[cell + 1] - nodes[cell]);
  }
  return shape;
}

/** From the responses of the data to a feature of one order less on each entry, one per row, those to one of this order. */
export function summed(lower: Matrix, order: 1 | 2, projection: Projection): Matrix {
  const [nodes] = projection.points.scaled;
  const sums = acceleratedCopy(lower);
  if (order === 2) sums.values.fill(0);
  for (let row = sums.rows - 2; row >= 0; row--) {
    const cell = row % nodes.length;
    if (cell === nodes.length - 1) continue;
    addScaled(rowOf(sums, row), 1, rowOf(sums, row + 1));
    if (order === 2)
      addScaled(rowOf(sums, row), Math.abs(nodes[cell + 1] - nodes[cell]), rowOf(lower, row + 1));
  }
  return sums;
}
