import type { BoundaryMap, Iterate, SplitBoundary } from '@wellposed/kit';
import {
  add,
  addScaled,
  joinPlanes,
  matrixByColumns,
  multiplyVector,
  norm,
  type Steps,
  scaled,
  subtract,
  unitVector,
} from '@wellposed/numerics';
import type { MixedProblems } from './mixed-problems.js';

/** The noise in v − f counts as that in f while their expected norms are within this factor. */
const LEEWAY = 1.1;

/**
 * What ‖v − f‖ is divided by, so that a rule that looks at the problem's noise compares it with the noise in f. Where
 * the noise in g, or a large σ, takes that far from the noise in v − f, the unit makes up for it.
 */
export function* misfitUnit(
  problems: MixedProblems,
  [inValues, inSlopes]: SplitBoundary['noiseShares'],
): Steps<number> {
  const { measured } = problems;
  let total = 0;
  for (let node = 0; node < measured; node++) {
    const impulse = unitVector(measured, node);
    const [byValue, bySlope] = [problems.ownSlope(impulse), impulse].map((slope) =>
      norm(problems.misfit(slope)),
    );
    total += byValue ** 2 + ((inSlopes / inValues) * bySlope) ** 2;
    yield node / measured;
  }
  const ratio = Math.sqrt(total / measured);
  return (inValues * ratio) / Math.min(LEEWAY, Math.max(1 / LEEWAY, ratio));
}

/**
 * Prepares the sweeps, which yield the start and then each φ, after the solution v of problem B on the measured part.
 * A sweep is linear in v − f, so both problems are solved once for each measured node and never again.
 */
export function* prepareSweeps(
  map: BoundaryMap,
  problems: MixedProblems,
  [values, slopes]: readonly Float64Array[],
  start: 'zero' | 'spline',
  unit: number,
): Steps<() => Generator<Iterate>> {
  const { measured } = problems;
  const nodes = map.matrix.rows - map.rim;
  const onBoundary = (misfit: Float64Array, sought: Float64Array) =>
    joinPlanes([misfit, sought.subarray(0, nodes - measured)]);
  const change = yield* matrixByColumns(nodes, measured, (node) => {
    const correction = problems.correction(unitVector(measured, node));
    return onBoundary(scaled(problems.misfit(problems.slopeFrom(correction)), -1), correction);
  });
  const first = start === 'spline' ? map.continued(values) : scaled(problems.correction(values), -1);
  const unexplained = subtract(slopes, add(problems.ownSlope(values), problems.slopeFrom(first)));
  return function* () {
    const state = onBoundary(problems.misfit(unexplained), first);
    const [misfit, hidden] = [state.subarray(0, measured), state.subarray(measured)];
    for (;;) {
      const unknown = joinPlanes([add(values, misfit), hidden]);
      yield { unknown, residualNorm: norm(misfit) / unit, solutionNorm: norm(hidden) };
      addScaled(state, 1, multiplyVector(change, misfit));
    }
  };
}
