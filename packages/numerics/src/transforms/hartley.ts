// The orthonormal Hartley transform H_k = Σ_j x_j cas(2π Σ_d j_d k_d/n_d)/√n, where cas = cos + sin.
import { sweep } from './axes.js';
import { hartleyKernel } from './hartley-kernel.js';
import { checkAxis, checkShape } from './lengths.js';
import { cached, type LineMap } from './plans.js';
import { simdHartley, simdHartleyOfAll } from './simd-kernels.js';

const plan = cached<LineMap>('hartley', (n, allocate) => {
  const transform = hartleyKernel(n, allocate);
  const scale = 1 / Math.sqrt(n);
  const data = allocate(n);
  return (line, output) => {
    data.set(line);
    scaleInto(transform(data, output), scale, output);
  };
});

function scaleInto(values: Float64Array, scale: number, output: Float64Array): void {
  for (let k = 0; k < output.length; k++) output[k] = scale * values[k];
}

/** The orthonormal Hartley transform of every line along some axes, one axis after another. It is its own inverse. */
export function hartleyAlong(
  values: Float64Array,
  shape: readonly number[],
  axes: readonly number[],
  result: Float64Array = new Float64Array(values.length),
): Float64Array {
  checkShape(shape, values.length);
  if (axes.length === 0) result.set(values);
  for (const [index, axis] of axes.entries()) {
    checkAxis(shape, axis);
    const source = index === 0 ? values : result;
    if (shape.length === 1) plan(shape[0])(source, result);
    else if (!simdHartley(source, result, shape, axis))
      sweep([source], [result], shape, axis, plan(shape[axis]));
  }
  return result;
}

/**
 * The real orthonormal Fourier basis: (Re F − Im F)/√n, where F is the DFT on all axes, in FFT index order.
 * It is its own inverse. The result is a new vector or `target`, which may be `values`.
 */
export function hartleyTransform(
  values: Float64Array,
  shape: readonly number[] = [values.length],
  target: Float64Array = new Float64Array(values.length),
): Float64Array {
  checkShape(shape, values.length);
  if (simdHartleyOfAll(values, target, shape)) return target;
  const result = hartleyAlong(values, shape, [...shape.keys()], target);
  const [columns, rows = 1, layers = 1] = shape.toReversed();
  if (rows > 1) joinPhases(result, rows, 1, columns);
  if (layers > 1) joinPhases(result, layers, rows, columns);
  return result;
}

/**
 * Axis by axis gives T(a, b) = cas a·cas b, and cas(a + b) = [T(a, b) + T(−a, b) + T(a, −b) − T(−a, −b)]/2.
 * Here a is the phase along an axis of `length` entries, and b that of the rows × columns block after it.
 */
function joinPhases(values: Float64Array, length: number, rows: number, columns: number): void {
  const block = rows * columns;
  for (let start = 0; start < values.length; start += length * block) {
    for (let k = 1; 2 * k < length; k++) {
      const plus = start + k * block;
      const minus = start + (length - k) * block;
      for (let row = 0; 2 * row <= rows; row++) {
        const mirrorRow = (rows - row) % rows;
        const count = row === mirrorRow ? (columns + 1) >> 1 : columns;
        for (let column = 0; column < count; column++) {
          const b = row * columns + column;
          const minusB = mirrorRow * columns + (column === 0 ? 0 : columns - column);
          const excess =
            0.5 * (values[plus + b] - values[minus + b] - (values[plus + minusB] - values[minus + minusB]));
          values[plus + b] -= excess;
          values[minus + b] += excess;
          values[plus + minusB] += excess;
          values[minus + minusB] -= excess;
        }
      }
    }
  }
}
