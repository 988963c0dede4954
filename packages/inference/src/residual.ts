import { norm, sizeOf, subtract } from '@wellposed/numerics';
import { planesOf, type Task } from '@wellposed/operators';
import type { InverseProblem } from './problem.js';
import { warnNotWhite } from './signal.js';

/** Neighbouring residuals may be correlated by this much, or by this many standard errors, before it is told. */
const CORRELATION = 0.25;
const STANDARD_ERRORS = 4.5;
/** A residual below this share of the data is rounding or discretization error. */
const EXACT = 1e-8;

/** Warns if neighbouring residuals go together. A fit takes out the slow part of white noise, which makes them alternate instead. */
export async function checkResidual(
  problem: InverseProblem,
  unknown: Float64Array,
  task: Task,
): Promise<void> {
  const { operator, data, weights, weighting } = problem;
  const { range } = operator;
  if (problem.reduced) return;
  const whole = (await problem.knownFit(unknown))?.residual() ?? subtract(data, operator.apply(unknown));
  const weighted = weighting.weigh(whole);
  let next = 0;
  const residual = weights ? weights.map((weight) => (weight > 0 ? weighted[next++] : 0)) : weighted;
  const size = norm(residual);
  if (!(size > EXACT * norm(data))) return;
  const correlations = range.grid.shape.map((length, axis) => {
    const stride = sizeOf(range.grid.shape.slice(axis + 1));
    let sum = 0;
    for (const plane of planesOf(range, residual)) {
      for (let start = 0; start < plane.length; start += length * stride) {
        for (let entry = start; entry < start + (length - 1) * stride; entry++)
          sum += (plane[entry] / size) * (plane[entry + stride] / size);
      }
    }
    return sum;
  });
  if (Math.max(...correlations) > Math.max(CORRELATION, STANDARD_ERRORS / Math.sqrt(residual.length)))
    warnNotWhite(task);
}
