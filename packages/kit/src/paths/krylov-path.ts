// Hybrid regularization. k steps of Golub–Kahan bidiagonalization give A·Vₖ = Uₖ₊₁·Bₖ, and x = Vₖ·y, where y filters the
// small problem Bₖ·y ≈ ‖b‖·e₁.

import type { Path, Problem } from '@wellposed/core';
import { norm, subtract } from '@wellposed/numerics';
import type { Modes, Task } from '@wellposed/operators';
import { filteredCoefficients, krylovModes, startKrylov } from '@wellposed/solvers';
import { type Filter, filterPath } from './filter-path.js';

const FIRST_SIZE = 20;
const GROWTH = 1.5;
/** While growing cuts the misfit below this share, it is still finding signal, which the rule has yet to see. */
const STILL_SIGNAL = 0.8;

/** What `krylovPath` finds. */
export type SubspaceDetails = {
  /** The number of vectors in the subspace. */
  readonly iterations: number;
};

/** What one subspace gave. */
interface Round {
  readonly lambda: number;
  readonly chosen: Float64Array;
  /** The least residual over the degrees of freedom that it leaves: the root of the GCV function. */
  readonly misfit: number;
}

/**
 * The path of a filter within a Golub-Kahan subspace, which needs no matrix. The rule chooses afresh in each subspace,
 * which grows to at most `maxIterations` vectors, until the answer changes by less than the share `tolerance`.
 */
export async function krylovPath(
  problem: Problem,
  filterOf: (modes: Modes) => Filter,
  options: { readonly maxIterations: number; readonly tolerance: number },
  task: Task,
): Promise<Path<SubspaceDetails>> {
  const system = await problem.system();
  const krylov = startKrylov(system);
  const most = Math.min(options.maxIterations, krylov.capacity);

  const pathWithin = async (size: number, before?: Round): Promise<Path<SubspaceDetails>> => {
    await task.run('growing the subspace', krylov.grow(Math.min(size, most)));
    const { size: iterations, complete } = krylov;
    const modes = await task.run('counting the modes', krylovModes(system, krylov));
    // Without `spectral`, no rule judges the noise from a subspace that is still too small.
    const { spectral, ...path } = filterPath(modes, filterOf(modes));
    const solutionAt = async (lambda: number) => {
      const { unknown } = await path.solve(lambda);
      await task.checkpoint();
      return system.fromUnknown(unknown);
    };
    const edgeAt = (lambda: number) =>
      modes.edgeShare?.(filteredCoefficients(modes, spectral.factors(lambda))) ?? 0;
    return {
      ...path,
      modal: (lambda) => ({ modes, factors: spectral.factors(lambda) }),
      async closer(lambda) {
        task.iteration(iterations, (await path.at(lambda)).residualNorm);
        if (complete || iterations >= most) return undefined;
        const chosen = await solutionAt(lambda);
        const { residualNorm, degreesOfFreedom = 0 } = await path.at(path.parameter.roughest);
        const misfit = residualNorm / Math.max(1, path.samples - degreesOfFreedom);
        const isSettled =
          before &&
          misfit >= STILL_SIGNAL * before.misfit &&
          norm(subtract(await solutionAt(before.lambda), before.chosen)) <=
            options.tolerance * norm(chosen) &&
          edgeAt(lambda) <= options.tolerance;
        return isSettled ? undefined : pathWithin(Math.ceil(GROWTH * iterations), { lambda, chosen, misfit });
      },
      async solve(lambda) {
        const edge = edgeAt(lambda);
        const cure =
          most < options.maxIterations
            ? 'Memory allows no more; "cgls" stores none'
            : 'Raise "maxIterations"';
        const message =
          `The subspace was still too small at ${iterations} vectors: a share of ${Number(edge.toPrecision(2))} of the answer ` +
          `lies in the newest. ${cure}, or regularize more.`;
        return {
          unknown: (await path.solve(lambda)).unknown,
          trouble: edge > options.tolerance ? { status: 'not-converged', message } : undefined,
          details: { iterations },
        };
      },
    };
  };
  return pathWithin(FIRST_SIZE);
}
