// Periodic data that hold both ends of the period have a kink at the seam, which goes when the last sample is dropped.
import type { Grid, Task } from '@wellposed/kit';
import { sizeOf } from '@wellposed/numerics';

/** The seam must be this many times rougher, in squares, with the last sample than without it and than elsewhere. */
const CONTRAST = 25;

/** The smoothness inside is judged from this many differences on each line, and from about this many in all. */
const [MOST_ON_LINE, MOST_INSIDE] = [256, 2 ** 15];

/** The mean square of the fourth differences that start at `from` up to `to`, in a signal of this period. */
function roughness(line: (node: number) => number, period: number, from: number, to: number): number {
  const at = (node: number) => line(node % period);
  let sum = 0;
  for (let node = from; node < to; node++) {
    sum += (at(node) - 4 * at(node + 1) + 6 * at(node + 2) - 4 * at(node + 3) + at(node + 4)) ** 2;
  }
  return sum / (to - from);
}

function repeatsEnd({ shape }: Grid, values: Float64Array, axis: number): boolean {
  const count = shape[axis];
  if (count < 8) return false;
  let [kept, dropped, inside, copied, moving] = [0, 0, 0, true, false];
  const stride = sizeOf(shape.slice(axis + 1));
  const lines = values.length / count;
  const reach = Math.min(count - 4, MOST_ON_LINE, Math.ceil(MOST_INSIDE / lines));
  for (let index = 0; index < lines; index++) {
    const start = (index - (index % stride)) * count + (index % stride);
    const line = (node: number) => values[start + node * stride];
    kept += roughness(line, count, count - 4, count);
    dropped += roughness(line, count - 1, count - 5, count - 1);
    inside += roughness(line, count, 0, reach);
    copied &&= line(0) === line(count - 1);
    moving ||= line(1) !== line(count - 2);
  }
  return (copied && moving && kept > dropped) || kept > CONTRAST * Math.max(dropped, inside);
}

/** Warns where the last sample along an axis seems to be the first one again. */
export function warnOfRepeatedEnd(grid: Grid, values: Float64Array, task: Task): void {
  for (const [axis, { name }] of grid.axes.entries()) {
    if (!repeatsEnd(grid, values, axis)) continue;
    task.warn(
      'repeated-end',
      `The last sample along "${name}" seems to repeat the first. With "periodic", N samples a step h apart have ` +
        'the period N·h, so drop the last sample, or leave "periodic" out.',
    );
  }
}
