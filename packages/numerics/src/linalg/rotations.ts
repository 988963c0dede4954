// Plane rotations (xᵢ, xᵢ₊₁) ← (c·xᵢ + s·xᵢ₊₁, c·xᵢ₊₁ − s·xᵢ), kept as a list instead of multiplied out.

/** Rotations of the pairs (first, first + 1), (first + 1, first + 2), …, in that order. */
export interface Sweep {
  readonly first: number;
  /** t = tan(θ/2) of each, in half the memory of c = (1 − t²)/(1 + t²) and s = 2t/(1 + t²). */
  readonly tangents: Float64Array;
}

/** Stands for the infinite tangent of a half turn, and can still be squared. */
const STEEPEST = 1e100;

/** The sweep from entry `first` to entry `last`, out of the cosines and sines in `angles`. */
export function makeSweep(first: number, last: number, angles: Float64Array): Sweep {
  const tangents = new Float64Array(last - first);
  for (let k = 0; k < tangents.length; k++) {
    const c = angles[2 * k];
    const s = angles[2 * k + 1];
    tangents[k] = c >= 0 ? s / (1 + c) : Math.abs(s) * STEEPEST > 1 ? (1 - c) / s : STEEPEST;
  }
  return { first, tangents };
}

/** Writes at `angles[at]` the rotation that takes (a, b) to (r, 0), and returns r. */
export function rotationOnto(a: number, b: number, angles: Float64Array, at: number): number {
  const squares = a * a + b * b;
  // Math.hypot is many times slower, and callers have scaled overflow away.
  const r = squares > 1e-280 ? Math.sqrt(squares) : Math.hypot(a, b);
  const vanishes = r < 1e-290;
  angles[at] = vanishes ? 1 : a / r;
  angles[at + 1] = vanishes ? 0 : b / r;
  return r;
}

/** Applies the sweeps to x in order, in place. Returns x. */
export function applySweeps(sweeps: readonly Sweep[], x: Float64Array): Float64Array {
  for (const { first, tangents } of sweeps) {
    let carried = x[first];
    for (let k = 0; k < tangents.length; k++) {
      const t = tangents[k];
      const s = (2 * t) / (1 + t * t);
      const c = 1 - t * s;
      const next = x[first + k + 1];
      x[first + k] = c * carried + s * next;
      carried = c * next - s * carried;
    }
    x[first + tangents.length] = carried;
  }
  return x;
}

/** The inverse of `applySweeps`, in place. Returns x. */
export function undoSweeps(sweeps: readonly Sweep[], x: Float64Array): Float64Array {
  for (let at = sweeps.length - 1; at >= 0; at--) {
    const { first, tangents } = sweeps[at];
    let carried = x[first + tangents.length];
    for (let k = tangents.length - 1; k >= 0; k--) {
      const t = tangents[k];
      const s = (2 * t) / (1 + t * t);
      const c = 1 - t * s;
      const previous = x[first + k];
      x[first + k + 1] = c * carried + s * previous;
      carried = c * previous - s * carried;
    }
    x[first] = carried;
  }
  return x;
}
