import type { Iterate, LinearSystem } from '@wellposed/kit';
import { isBounded, project, systemBox } from '@wellposed/kit';
import type { Limits } from '@wellposed/numerics';
import { addScaled, norm, subtract } from '@wellposed/numerics';

/** x ← x + a·A*(b − Ax), from zero, projected on the bounds if there are any. */
export function* landweberSteps(
  system: LinearSystem,
  relaxation: number,
  limits: Limits,
): Generator<Iterate> {
  const box = isBounded(limits) ? systemBox(system, limits) : undefined;
  const y = new Float64Array(system.columns);
  for (;;) {
    if (box) project(y, box);
    const residual = subtract(system.data, system.apply(y));
    const unknown = (box ?? system).toUnknown(y);
    yield { unknown, residualNorm: norm(residual), solutionNorm: norm(y) };
    addScaled(y, relaxation, system.adjoint(residual));
  }
}
