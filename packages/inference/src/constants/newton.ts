// Newton's method for a maximum, from values alone. Differences are taken along the columns of a frame B, which is reshaped
// at each step until the Hessian in it is −I. At a maximum of a log density, B·Bᵀ is then the covariance.
import { addScaled, dot, matrixFrom, norm, scaled, svd } from '@wellposed/numerics';

export interface Maximum {
  readonly point: Float64Array;
  readonly height: number;
  /** The directions that were searched, each one standard deviation long. */
  readonly frame: readonly Float64Array[];
}

/** A step that promises or gains less than this is not worth another. */
const SETTLED = 0.05;
/** A direction is stretched by at most this factor at a time, and to at most this length. */
const STRETCH = { factor: 6, length: 2 };

/** point + Σ amounts·directions. */
export function moved(point: Float64Array, directions: readonly Float64Array[], amounts: ArrayLike<number>) {
  const sum = point.slice();
  for (const [index, direction] of directions.entries()) addScaled(sum, amounts[index], direction);
  return sum;
}

type Height = (point: Float64Array) => Promise<number>;

/** The gradient and the negated Hessian in the frame. Undefined if the stencil leaves the function's domain. */
async function differences(f: Height, { point, height, frame }: Maximum) {
  const size = frame.length;
  const [gradient, curvature] = [new Float64Array(size), new Float64Array(size * size)];
  const ahead: number[] = [];
  for (const [row, direction] of frame.entries()) {
    ahead.push(await f(moved(point, [direction], [1])));
    const behind = await f(moved(point, [direction], [-1]));
    gradient[row] = (ahead[row] - behind) / 2;
    curvature[row * size + row] = 2 * height - ahead[row] - behind;
    for (let column = 0; column < row; column++) {
      const both = await f(moved(point, [direction, frame[column]], [1, 1]));
      curvature[row * size + column] = ahead[row] + ahead[column] - both - height;
      curvature[column * size + row] = curvature[row * size + column];
    }
  }
  return curvature.every(Number.isFinite) ? { gradient, curvature } : undefined;
}

/** Climbs from a point within the span of its frame. Curvature counts by its size, so that a step always leads uphill. */
export async function maximize(f: Height, start: Maximum, steps: number): Promise<Maximum> {
  let { point, height, frame } = start;
  const size = frame.length;
  for (let step = 0; step < steps; step++) {
    const local = await differences(f, { point, height, frame });
    if (!local) {
      frame = frame.map((direction) => scaled(direction, 0.3));
      continue;
    }
    const factors = svd(matrixFrom(size, size, (row, column) => local.curvature[row * size + column]));
    const origin = new Float64Array(point.length);
    const axes = Array.from(factors.values, (curvature, index) => {
      const axis = factors.expandRight(factors.values.map((_, other) => Number(other === index)));
      const direction = moved(origin, frame, axis);
      const stretch = Math.min(curvature ** -0.5, STRETCH.factor, STRETCH.length / norm(direction));
      return { direction: scaled(direction, stretch), slope: stretch * dot(axis, local.gradient), stretch };
    });
    frame = axes.map(({ direction }) => direction);
    const slopes = Float64Array.from(axes, ({ slope }) => slope);
    const stride = moved(origin, frame, slopes);
    const before = height;
    if (dot(slopes, slopes) / 2 > SETTLED) {
      const from = point;
      const tryStep = async (length: number) => {
        const next = moved(from, [stride], [length]);
        const reached = await f(next);
        if (!(reached > height)) return false;
        [point, height] = [next, reached];
        return true;
      };
      let length = Math.min(1, STRETCH.length / norm(stride));
      for (let tries = 0; tries < 4 && !(await tryStep(length)); tries++) length /= 3;
      // A gain beyond the parabola's promise shows a flank that steepens.
      const isSteep = height - before > 0.6 * length * dot(slopes, slopes);
      while (isSteep && 2 * length * norm(stride) < STRETCH.length && (await tryStep(2 * length)))
        length *= 2;
    }
    if (height - before < SETTLED && axes.every(({ stretch }) => stretch > 0.5 && stretch < 2)) break;
  }
  return { point, height, frame };
}

/** How the coordinates move with one of them, per unit of it, with its deviation and the frame that is left once it is held. */
export function conditionedOn(frame: readonly Float64Array[], index: number) {
  const row = Float64Array.from(frame, (direction) => direction[index]);
  const [deviation, origin] = [norm(row), new Float64Array(frame[0].length)];
  const slope = moved(origin, frame, scaled(row, deviation ** -2));
  // A Householder reflection gathers all of the row into the first direction.
  const mirror = row.slice();
  mirror[0] += row[0] < 0 ? -deviation : deviation;
  const along = moved(origin, frame, scaled(mirror, 2 / dot(mirror, mirror)));
  const rest = frame.slice(1).map((direction, at) => moved(direction, [along], [-mirror[at + 1]]));
  for (const direction of rest) direction[index] = 0;
  return { slope, deviation, rest };
}
