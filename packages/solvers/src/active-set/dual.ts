// min ‖By − b‖² + λ²‖y − m‖² in a box, where B has few rows and any number of columns. The minimum is y = clip(m + Bᵀc) for
// the c with B·y + λ²c = b, which Newton's method finds (the method of Butler, Reeds and Dawson). Each step may
// change the whole active set. ‖b − B·y − λ²c‖² bounds how far the objective is above its minimum.
import type { Matrix, Steps } from '@wellposed/numerics';
import {
  accelerated,
  addScaled,
  dot,
  maxAbs,
  multiplyTransposed,
  multiplyVector,
  norm,
  subtract,
  unitVector,
} from '@wellposed/numerics';
import { once } from '@wellposed/operators';
import type { Box } from '../bounds.js';
import { Gram } from './gram.js';

const [MOST_STEPS, MOST_CUTS] = [1000, 50];
/** A small λ is approached by this factor at a time, since Newton's steps are short far from the minimum. */
const CONTINUATION = 10;
/** Where the minimum need not be exact, the last rows of B are left out while they are shorter than this share of λ. */
const FAINT = 0.05;
/** On the way to λ, a stage ends within this share of its own residual. */
const ON_THE_WAY = 0.5;

interface Target {
  /** m, which is zero by default. */
  readonly centre?: Float64Array;
  /** The root of what the objective may be above its minimum. By default the minimum is exact. */
  readonly tolerance?: number;
}

/** The solver of one matrix and box. Each solve starts from the last. */
export class DualNewton {
  private readonly columns: Matrix;
  private readonly gram: Gram;
  private readonly whole: () => Gram;
  private readonly c: Float64Array;
  /** Bᵀc, summed step by step, since c is large where B is small. */
  private readonly pulled: Float64Array;
  private reached: number;

  /** `columns` has a row for each column of B, whose rows come by falling length, roughly. It starts from zero, or from where another solver stands. */
  constructor(
    columns: Matrix,
    private readonly box: Box,
    from?: DualNewton,
  ) {
    this.columns = from?.columns ?? accelerated(columns);
    this.gram = new Gram(this.columns, from?.gram);
    this.whole = from?.whole ?? once(() => new Gram(this.columns));
    this.c = from?.c.slice() ?? new Float64Array(columns.columns);
    this.pulled = from?.pulled.slice() ?? new Float64Array(columns.rows);
    this.reached = from?.reached ?? Math.sqrt(maxAbs(this.gram.squares));
  }

  /** One that goes its own way from here. */
  fork(): DualNewton {
    return new DualNewton(this.columns, this.box, this);
  }

  *solve(b: Float64Array, lambda: number, target: Target = {}) {
    while (this.reached > CONTINUATION * lambda)
      yield* this.descend(b, this.reached / CONTINUATION, target, ON_THE_WAY);
    return yield* this.descend(b, lambda, target, 0);
  }

  /** ln det(I + B·Bᵀ/λ²), whatever the bounds. */
  logDeterminant(lambda: number): number {
    const whole = this.whole();
    if (this.rowsAt(lambda) > whole.size)
      whole.choose(new Uint8Array(this.pulled.length).fill(1), this.rowsAt(lambda / 3));
    return whole.factor(lambda).logDeterminant - 2 * whole.size * Math.log(lambda);
  }

  private rowsAt(lambda: number): number {
    return 1 + this.gram.squares.findLastIndex((square) => square > (FAINT * lambda) ** 2);
  }

  /** tr H and tr H² at the last solution, for the influence matrix H = I − λ²(B_F·B_Fᵀ + λ²)⁻¹ of its free columns F. */
  traces(lambda: number): { trace: number; traceSquared: number } {
    let [trace, traceSquared] = [0, 0];
    for (let row = 0; row < this.c.length; row++) {
      const influence = unitVector(this.c.length, row);
      addScaled(influence, -(lambda ** 2), this.divided(influence, lambda));
      [trace, traceSquared] = [trace + influence[row], traceSquared + norm(influence) ** 2];
    }
    return { trace, traceSquared };
  }

  private divided(right: Float64Array, lambda: number): Float64Array {
    const [factor, x] = [this.gram.factor(lambda), right.slice()];
    factor.forward(x);
    factor.backward(x);
    return x;
  }

  private *descend(
    b: Float64Array,
    lambda: number,
    { centre, tolerance = 0 }: Target,
    share: number,
  ): Steps<{ solution: Float64Array; residual: Float64Array; converged: boolean }> {
    const { columns, box, c, pulled } = this;
    const [unclipped, solution, free] = [pulled.slice(), pulled.slice(), new Uint8Array(pulled.length)];
    if (centre) addScaled(unclipped, 1, centre);
    this.reached = lambda;
    const rows = Math.max(this.gram.size, tolerance || share ? this.rowsAt(lambda) : c.length);
    // A whole step that changes no side ends on the minimum, and a second one mends its rounding.
    for (let step = 0, whole = 0; ; step++) {
      clipInto(solution, free, unclipped, box);
      const residual = subtract(b, multiplyTransposed(columns, solution));
      const downhill = residual.slice();
      addScaled(downhill, -(lambda ** 2), c);
      downhill.fill(0, rows);
      this.gram.choose(free, rows);
      const enough = Math.max(tolerance, share * lambda ** 2 * norm(c), 8 * Number.EPSILON * norm(b));
      const converged = whole === 2 || norm(downhill) <= enough;
      if (converged || step === MOST_STEPS) return { solution, residual, converged };
      const direction = this.divided(downhill, lambda);
      const change = multiplyVector(columns, direction);
      whole = keepsSides(unclipped, change, box) ? whole + 1 : 0;
      const [fall, ridge] = [dot(direction, downhill), lambda ** 2 * dot(direction, direction)];
      const length = whole ? 1 : lineSearch(unclipped, solution, change, box, fall, ridge);
      addScaled(c, length, direction);
      addScaled(pulled, length, change);
      addScaled(unclipped, length, change);
      yield step / (step + 10);
    }
  }
}

function clipInto(
  solution: Float64Array,
  free: Uint8Array,
  values: Float64Array,
  { lower, upper }: Box,
): void {
  for (let node = 0; node < values.length; node++) {
    solution[node] = Math.min(upper[node], Math.max(lower[node], values[node]));
    free[node] = solution[node] === values[node] ? 1 : 0;
  }
}

function keepsSides(values: Float64Array, change: Float64Array, { lower, upper }: Box): boolean {
  for (let node = 0; node < values.length; node++) {
    const next = values[node] + change[node];
    if (
      values[node] < lower[node] !== next < lower[node] ||
      values[node] > upper[node] !== next > upper[node]
    )
      return false;
  }
  return true;
}

/** The step along a direction, up to 1, near which the dual is least. Its slope there is piecewise linear, and starts at −fall. */
function lineSearch(
  values: Float64Array,
  clipped: Float64Array,
  change: Float64Array,
  { lower, upper }: Box,
  fall: number,
  ridge: number,
): number {
  let [low, high, length] = [0, 1, 1];
  for (let cut = 0; cut < MOST_CUTS; cut++) {
    let slope = length * ridge - fall;
    let curvature = ridge;
    for (let node = 0; node < values.length; node++) {
      const moved = values[node] + length * change[node];
      const kept = Math.min(upper[node], Math.max(lower[node], moved));
      slope += change[node] * (kept - clipped[node]);
      if (kept === moved) curvature += change[node] * change[node];
    }
    if (Math.abs(slope) <= 0.01 * fall || (length === 1 && slope < 0)) return length;
    [low, high] = slope > 0 ? [low, length] : [length, high];
    const next = length - slope / curvature;
    length = next > low && next < high ? next : (low + high) / 2;
  }
  return high;
}
