// Whether a function has a jump or a singularity. When a step is halved, its second difference falls by 4 where it is smooth,
// by 2 at a kink, and not at all at a jump, so following the largest one tells them apart.

/** A function of a point, which is NaN where it has no finite value. */
export type Integrand = (point: Float64Array) => number;

/** A stretch of one axis, with the number of cells that a grid has there. */
export interface Extent {
  readonly from: number;
  readonly to: number;
  readonly cells: number;
}

/** A second difference that is still this share of the largest value after so many halvings is a jump. */
const [LEAST_JUMP, HALVINGS] = [1e-5, 26];
/** So many of a line's largest second differences are followed. */
const SUSPECTS = 3;
/** A formula often treats the ends of a line apart, so they are probed this share of a cell inside. */
const INSET = 1e-3;
/** A singularity at an end grows by more than this factor with each tenfold approach. */
const GROWTH = 1.03;

/** Halves an interval about its largest second difference, until that is below `least` or cannot be halved again. */
export function bisectRoughest(
  at: (x: number) => number,
  from: number,
  to: number,
  halvings: number,
  least = 0,
): { place: number; isRough: boolean } {
  let x = [from, (from + to) / 2, to];
  let y = x.map(at);
  for (let step = 0; step < halvings; step++) {
    const [left, right] = [(x[0] + x[1]) / 2, (x[1] + x[2]) / 2];
    if (!(x[0] < left && left < x[1] && x[1] < right && right < x[2])) break;
    x = [x[0], left, x[1], right, x[2]];
    y = [y[0], at(left), y[1], at(right), y[2]];
    const pole = y.findIndex(Number.isNaN);
    if (pole >= 0) return { place: x[pole], isRough: true };
    const bends = [0, 1, 2].map((first) => Math.abs(y[first] - 2 * y[first + 1] + y[first + 2]));
    const first = bends.indexOf(Math.max(...bends));
    [x, y] = [x.slice(first, first + 3), y.slice(first, first + 3)];
    if (bends[first] <= least) return { place: x[1], isRough: false };
  }
  return { place: x[1], isRough: true };
}

/** Whether a function is rough along a line, and where it bends most. */
function probeLine(at: (x: number) => number, { from, to, cells }: Extent) {
  // Steps that are no fraction of a cell keep off the nodes, whose own values count for nothing in an integral.
  const [steps, cell] = [2 * cells + 1, (to - from) / cells];
  const [start, span] = [from + INSET * cell, to - from - (1 + Math.SQRT2) * INSET * cell];
  const x = (node: number) => start + (span * node) / steps;
  const values = new Float64Array(steps + 1).map((_, node) => at(x(node)));
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  if (Number.isNaN(largest)) return { place: from, isRough: true };
  const growsTowards = (end: number, inward: number) =>
    [1, 1e-3].every((share) => {
      const [far, near] = [1, 0.1].map((step) => Math.abs(at(end + inward * share * step * INSET * cell)));
      return near > GROWTH * far && near > LEAST_JUMP * largest;
    });
  if (growsTowards(from, 1) || growsTowards(to, -1)) return { place: from, isRough: true };
  const bends = values
    .subarray(2)
    .map((value, node) => Math.abs(values[node] - 2 * values[node + 1] + value));
  let place: number | undefined;
  for (let suspect = 0; suspect < SUSPECTS; suspect++) {
    const node = bends.reduce((most, bend, index) => (bend > bends[most] ? index : most), 0);
    if (bends[node] <= LEAST_JUMP * largest) break;
    const found = bisectRoughest(at, x(node), x(node + 2), HALVINGS, LEAST_JUMP * largest);
    if (found.isRough) return found;
    place ??= found.place;
    bends.fill(0, Math.max(0, node - 1), node + 2);
  }
  return { place, isRough: false };
}

/** Whether a function has a jump or a singularity in a box. The search moves from `start`, along one axis after another. */
export function isRough(integrand: Integrand, extents: readonly Extent[], start: Float64Array): boolean {
  const point = start.map((own, axis) => {
    const { from, to, cells } = extents[axis];
    return own + ((2 * own < from + to ? 1 : -1) * (to - from)) / cells / (7 + Math.PI * axis);
  });
  for (let line = 0; line < (extents.length === 1 ? 1 : 4 * extents.length); line++) {
    const axis = line % extents.length;
    const before = point[axis];
    const found = probeLine((x) => {
      point[axis] = x;
      return integrand(point);
    }, extents[axis]);
    if (found.isRough) return true;
    point[axis] = found.place ?? before;
  }
  return false;
}
