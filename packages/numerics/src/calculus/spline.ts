// The cubic spline through (x_i, y_i), from its second derivatives M_i. With widths h_i and chord slopes d_i,
//   h_{i−1} M_{i−1} + 2 (h_{i−1} + h_i) M_i + h_i M_{i+1} = 6 (d_i − d_{i−1}).

import { requirePoints } from '../linalg/checks.js';
import { solveTridiagonal } from '../linalg/tridiagonal.js';
import { maxAbs } from '../linalg/vector.js';

type Rows = { lower: Float64Array; diagonal: Float64Array; upper: Float64Array; right: Float64Array };

/** The equations of the interior nodes. */
function interiorRows(h: Float64Array, d: Float64Array): Rows {
  const upper = h.slice(1);
  const diagonal = upper.map((width, i) => 2 * (h[i] + width));
  return { lower: h.slice(0, -1), diagonal, upper, right: upper.map((_, i) => 6 * (d[i + 1] - d[i])) };
}

function solveRows({ lower, diagonal, upper, right }: Rows): Float64Array {
  return solveTridiagonal(lower.subarray(1), diagonal, upper.subarray(0, -1), right);
}

/** The third derivative is continuous at the second node from each end. */
function notAKnotCurvatures(h: Float64Array, d: Float64Array): Float64Array {
  if (h.length === 2) return new Float64Array(3).fill((2 * (d[1] - d[0])) / (h[0] + h[1]));
  const rows = interiorRows(h, d);
  const last = h.length - 2;
  const leftRatio = h[0] / h[1];
  const rightRatio = h[last + 1] / h[last];
  rows.diagonal[0] += h[0] * (1 + leftRatio);
  rows.upper[0] -= h[0] * leftRatio;
  rows.diagonal[last] += h[last + 1] * (1 + rightRatio);
  rows.lower[last] -= h[last + 1] * rightRatio;
  const m = solveRows(rows);
  const left = m[0] + leftRatio * (m[0] - m[1]);
  return Float64Array.from([left, ...m, m[last] + rightRatio * (m[last] - m[last - 1])]);
}

/** The interior depends linearly on the shared end curvature, which the equation at the seam then fixes. */
function periodicCurvatures(h: Float64Array, d: Float64Array): Float64Array {
  const rows = interiorRows(h, d);
  const last = h.length - 2;
  const coupling = new Float64Array(last + 1);
  coupling[0] -= h[0];
  coupling[last] -= h[last + 1];
  const free = solveRows(rows);
  const response = solveRows({ ...rows, right: coupling });
  const atSeam = (m: Float64Array) => h[0] * m[0] + h[last + 1] * m[last];
  const end = (6 * (d[0] - d[last + 1]) - atSeam(free)) / (2 * (h[0] + h[last + 1]) + atSeam(response));
  return Float64Array.from([end, ...free.map((m, i) => m + end * response[i]), end]);
}

function intervalOf(nodes: Float64Array, at: number): number {
  let low = 0;
  for (let high = nodes.length - 1; high - low > 1; ) {
    const middle = (low + high) >>> 1;
    if (nodes[middle] <= at) low = middle;
    else high = middle;
  }
  return low;
}

/**
 * The cubic spline through points with increasing `x`, and its first two derivatives. The ends are not-a-knot,
 * and the end cubics continue outside. With `periodic`, the last point repeats the first one period later.
 */
export function cubicSpline(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  { periodic = false }: { periodic?: boolean } = {},
): (at: number, derivative?: 0 | 1 | 2) => number {
  requirePoints('A spline', x, y);
  const nodes = Float64Array.from(x);
  const values = Float64Array.from(y);
  const last = nodes.length - 1;
  const h = nodes.slice(1).map((node, i) => node - nodes[i]);
  if (h.some((width) => width <= 0))
    throw new RangeError('A spline needs increasing x; sort it and drop repeats.');
  if (periodic) {
    if (Math.abs(values[last] - values[0]) > 1e-10 * maxAbs(values)) {
      throw new RangeError(
        'A periodic spline must end on its first value; append that value one period later.',
      );
    }
    values[last] = values[0];
  }
  const d = h.map((width, i) => (values[i + 1] - values[i]) / width);
  const curvatures = periodic ? periodicCurvatures : notAKnotCurvatures;
  const m = last === 1 ? new Float64Array(2) : curvatures(h, d);
  const period = nodes[last] - nodes[0];

  return (at, derivative = 0) => {
    if (!Number.isFinite(at)) throw new RangeError(`A spline needs a finite argument; got ${at}.`);
    const position = periodic ? at - period * Math.floor((at - nodes[0]) / period) : at;
    const i = intervalOf(nodes, position);
    const t = position - nodes[i];
    const slope = d[i] - (h[i] * (2 * m[i] + m[i + 1])) / 6;
    const third = (m[i + 1] - m[i]) / h[i];
    if (derivative === 0) return values[i] + t * (slope + t * (m[i] / 2 + (t * third) / 6));
    if (derivative === 1) return slope + t * (m[i] + (t * third) / 2);
    if (derivative === 2) return m[i] + t * third;
    throw new RangeError(`A spline has derivatives 0, 1 and 2; got ${derivative}.`);
  };
}
