// Tikhonov's problem, min ‖Ax − b‖² + λ²‖x‖², within the growing subspace of the Golub-Kahan bidiagonalization.

import {
  defineRegularizer,
  filterPath,
  krylovModes,
  type LinearSystem,
  type Path,
  startKrylov,
  type Task,
} from '@wellposed/kit';
import { norm, subtract } from '@wellposed/numerics';
import { z } from 'zod';
import { aroundPrior, priorObjection, priorOption } from './shared/options.js';
import { tikhonovFilter } from './tikhonov.js';

const FIRST_SIZE = 20;
const GROWTH = 1.5;
/** While growing cuts the misfit below this share, it is still finding signal, which the rule has yet to see. */
const STILL_SIGNAL = 0.8;

const options = z.object({
  maxIterations: z.int().min(1).max(2000).default(500).describe('The most vectors in the subspace.'),
  tolerance: z
    .number()
    .gt(0)
    .lt(1)
    .default(1e-3)
    .describe('The subspace grows until the chosen solution changes by less than this share.'),
  prior: priorOption,
});

type SubspaceDetails = {
  /** The number of vectors in the subspace. */
  readonly iterations: number;
};

/** What one subspace gave. */
interface Stage {
  readonly lambda: number;
  readonly chosen: Float64Array;
  /** The least residual over the degrees of freedom that it leaves: the root of the GCV function. */
  readonly misfit: number;
}

function hybridPath(
  system: LinearSystem,
  given: z.output<typeof options>,
  task: Task,
): Promise<Path<SubspaceDetails>> {
  const krylov = startKrylov(system);
  const most = Math.min(given.maxIterations, krylov.capacity);

  const pathWithin = async (size: number, before?: Stage): Promise<Path<SubspaceDetails>> => {
    await task.run('growing the subspace', krylov.grow(Math.min(size, most)));
    const { size: iterations, complete } = krylov;
    const modes = await task.run('counting the modes', krylovModes(system, krylov));
    // Without `spectral`, no rule judges the noise from a subspace that is still too small.
    const { spectral, ...path } = filterPath(modes, tikhonovFilter(modes));
    const solutionAt = async (lambda: number) => {
      const { unknown } = await path.solve(lambda);
      await task.checkpoint();
      return system.fromUnknown(unknown);
    };
    const edgeAt = (lambda: number) =>
      modes.edgeShare?.(
        spectral
          .factors(lambda)
          .map((kept, mode) => kept && (kept * modes.coefficients[mode]) / modes.gains[mode]),
      ) ?? 0;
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
          norm(subtract(await solutionAt(before.lambda), before.chosen)) <= given.tolerance * norm(chosen) &&
          edgeAt(lambda) <= given.tolerance;
        return isSettled ? undefined : pathWithin(Math.ceil(GROWTH * iterations), { lambda, chosen, misfit });
      },
      async solve(lambda) {
        const edge = edgeAt(lambda);
        const cure =
          most < given.maxIterations ? 'Memory allows no more; "cgls" stores none' : 'Raise "maxIterations"';
        const message =
          `The subspace was still too small at ${iterations} vectors: a share of ${Number(edge.toPrecision(2))} of the answer ` +
          `lies in the newest. ${cure}, or regularize more.`;
        return {
          unknown: (await path.solve(lambda)).unknown,
          trouble: edge > given.tolerance ? { status: 'not-converged', message } : undefined,
          details: { iterations },
        };
      },
    };
  };
  return pathWithin(FIRST_SIZE);
}

/** Tikhonov's solution with no matrix. The rule chooses λ afresh in each subspace, until its answer stops changing. */
export const hybridLsqr = defineRegularizer({
  id: 'hybrid-lsqr',
  summary: 'Tikhonov in a Krylov subspace that grows as far as the answer needs: for large operators',
  options,
  create: (given, { task }) => ({
    needs: ['linear'],
    objection: (model) => priorObjection(model, given.prior),
    offers: () => ['degrees-of-freedom', 'a-priori'],
    path: async (problem) => hybridPath(await aroundPrior(problem, given.prior).system(), given, task),
  }),
});
