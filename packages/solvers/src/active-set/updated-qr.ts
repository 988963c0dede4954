// B = QR for a changing set of columns, by Gram-Schmidt with reorthogonalization and Givens rotations. Columns are
// made when they are first asked for, since a line has n²/2 intervals. A change costs O(rows × columns).
// Daniel, Gragg, Kaufman and Stewart, Math. Comp. 30 (1976) 772.
import type { Matrix, Steps } from '@wellposed/numerics';
import {
  accelerated,
  addScaled,
  multiplyTransposed,
  multiplyVector,
  norm,
  rowOf,
  scaled,
  zeroMatrix,
} from '@wellposed/numerics';

/** Least squares with a linear term, on columns that are known by keys. */
export class UpdatedQr {
  private readonly keys: number[] = [];
  /** The columns of R, each as far as its diagonal. */
  private readonly r: Float64Array[] = [];
  private store: Matrix;

  /** A column that comes nearer than `floor` to the span of the others is taken to lie that far from it. */
  constructor(
    rows: number,
    private readonly columnOf: (key: number) => Float64Array,
    private readonly floor: number,
  ) {
    this.store = zeroMatrix(1, rows);
  }

  /** Qᵀ. */
  get basis(): Matrix {
    const [rows, { columns, values }] = [this.keys.length, this.store];
    return { rows, columns, values: values.subarray(0, rows * columns) };
  }

  /** Takes the span of Q out of a vector, in place, and gives the coefficients of what it took. */
  private projectOut(vector: Float64Array): Float64Array {
    const shares = new Float64Array(this.keys.length);
    for (let pass = 0; pass < 2 && shares.length > 0; pass++) {
      const own = multiplyVector(this.basis, vector);
      addScaled(vector, -1, multiplyTransposed(this.basis, own));
      addScaled(shares, 1, own);
    }
    return shares;
  }

  private append(key: number): void {
    const column = this.columnOf(key).slice();
    const shares = this.projectOut(column);
    const length = norm(column);
    rowOf(this.store, shares.length).set(scaled(column, length > this.floor ? 1 / length : 0));
    this.r.push(Float64Array.of(...shares, Math.max(length, this.floor)));
    this.keys.push(key);
  }

  private remove(place: number): void {
    const { r } = this;
    this.keys.splice(place, 1);
    r.splice(place, 1);
    for (let j = place; j < r.length; j++) {
      const length = Math.hypot(r[j][j], r[j][j + 1]);
      const [cos, sin] = [r[j][j] / length, r[j][j + 1] / length];
      for (let later = j; later < r.length; later++) rotate(r[later], j, j + 1, 1, cos, sin);
      const { columns, values } = this.store;
      rotate(values, j * columns, (j + 1) * columns, columns, cos, sin);
    }
  }

  /**
   * By key, the c that minimizes ½‖Bc − b‖² + Σ slope·c, where B has the columns that `slopes` names; and b − Bc,
   * which is accurate however small it is.
   */
  *minimize(
    slopes: ReadonlyMap<number, number>,
    b: Float64Array,
  ): Steps<{ best: Map<number, number>; residual: Float64Array }> {
    const { keys, r } = this;
    for (let place = keys.length - 1; place >= 0; place--) if (!slopes.has(keys[place])) this.remove(place);
    if (slopes.size > this.store.rows) {
      const { columns, values } = this.basis;
      this.store = accelerated(zeroMatrix(Math.ceil(1.5 * slopes.size) + 16, columns));
      this.store.values.set(values);
    }
    const present = new Set(keys);
    for (const key of slopes.keys()) {
      if (present.has(key)) continue;
      this.append(key);
      yield 0;
    }
    const pull = Float64Array.from(keys, (key) => slopes.get(key) ?? 0);
    r.forEach((column, j) => {
      for (let i = 0; i < j; i++) pull[j] -= column[i] * pull[i];
      pull[j] /= column[j];
    });
    const residual = b.slice();
    const best = this.projectOut(residual);
    addScaled(best, -1, pull);
    if (keys.length > 0) addScaled(residual, 1, multiplyTransposed(this.basis, pull));
    for (let j = r.length - 1; j >= 0; j--) {
      const column = r[j];
      best[j] /= column[j];
      for (let i = 0; i < j; i++) best[i] -= column[i] * best[j];
    }
    return { best: new Map(keys.map((key, place) => [key, best[place]])), residual };
  }
}

function rotate(x: Float64Array, first: number, second: number, count: number, cos: number, sin: number) {
  for (let i = 0; i < count; i++) {
    const upper = x[first + i];
    x[first + i] = cos * upper + sin * x[second + i];
    x[second + i] = cos * x[second + i] - sin * upper;
  }
}
