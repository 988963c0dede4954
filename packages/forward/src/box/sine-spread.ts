// The variance at each node of a sine series whose coefficients are independent.

import { alongAxis, hartleyTransform } from '@wellposed/numerics';

/** Σ_k v_k·(2/N)·sin²(kπj/N) = Σ_k v_k·(1 − cos(2πkj/N))/N, for k and j from 1 to N − 1. */
function spreadLine(line: Float64Array, output: Float64Array): void {
  const intervals = line.length + 1;
  const padded = new Float64Array(intervals);
  padded.set(line, 1);
  const waves = hartleyTransform(padded);
  for (let node = 1; node < intervals; node++) {
    output[node - 1] = (waves[0] - (waves[node] + waves[intervals - node]) / 2) / Math.sqrt(intervals);
  }
}

/** Σ variance × mode² for the modes of the sine transform. */
export function sineSpread(variances: Float64Array, shape: readonly number[]): Float64Array {
  return shape.reduce(
    (values, length, axis) => alongAxis(values, shape, axis, length, spreadLine),
    variances,
  );
}
