// Tests the equation, by second differences, on a field that is known only by its values.
import type { Task } from '@wellposed/kit';

type ScalarField = (...point: number[]) => number;

/** Δu + k²u = f, in a region of about these lengths along the axes. */
interface Equation {
  readonly k2: number;
  readonly lengths: readonly number[];
  readonly source?: ScalarField;
}

/** Warns if a field that is meant to be the truth fails the equation at some points. */
export function checkSolves(
  u: ScalarField,
  { k2, lengths, source }: Equation,
  points: readonly (readonly number[])[],
  task: Task,
): void {
  let [residual, size] = [0, 0];
  for (const point of points) {
    const value = u(...point);
    const terms = [k2 * value, -(source?.(...point) ?? 0)];
    for (const [axis, length] of lengths.entries()) {
      const step = 1e-4 * length;
      const moved = (by: number) => u(...point.map((at, index) => (index === axis ? at + by : at)));
      terms.push((moved(step) - 2 * value + moved(-step)) / step ** 2);
      size += (1e-3 * Math.abs(value)) / length ** 2;
    }
    residual += Math.abs(terms.reduce((sum, term) => sum + term));
    size += terms.reduce((sum, term) => sum + Math.abs(term), 0);
  }
  if (residual <= 1e-3 * size) return;
  task.warn(
    'not-a-solution',
    `The truth does not solve the equation with k2 = ${k2}, so no method can recover it from its Cauchy data. ` +
      `Correct the truth${source ? ', "source"' : ''} or "k2".`,
  );
}
