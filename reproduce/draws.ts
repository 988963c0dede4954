// Figures that depend on the noise are compared as medians over seeded draws.

import { quantile } from '@wellposed/numerics';
import type { Result } from 'wellposed';
import { type Context, defineForward, type Model, type Simulation, simulate } from 'wellposed/plugin';

type Outcome = Pick<Result, 'accuracy' | 'parameter'>;

/** The median of each figure of a draw, over the seeds 1, 2, …. */
export async function mediansOf(count: number, draw: (seed: number) => Promise<number[]>): Promise<number[]> {
  const draws: number[][] = [];
  for (let seed = 1; seed <= count; seed++) draws.push(await draw(seed));
  return draws[0].map((_, at) =>
    quantile(
      Float64Array.from(draws, (figures) => figures[at]),
      0.5,
    ),
  );
}

/** The medians of the relative error and of the parameter. */
export async function medians(
  count: number,
  pipelineFor: (seed: number) => { run(): Promise<Outcome> },
): Promise<{ error: number; parameter: number }> {
  const [error, parameter] = await mediansOf(count, async (seed) => {
    const { accuracy, parameter } = await pipelineFor(seed).run();
    return [accuracy?.relativeError ?? Number.NaN, [parameter.value].flat()[0]];
  });
  return { error, parameter };
}

/** A forward plugin that builds its models and its exact data once. All its runs must have the same options and truth. */
export function builtOnce<Forward extends { create(given: never, context: never): unknown }>(
  plugin: Forward,
): Forward {
  let built: Model | undefined;
  let exact: Simulation | undefined;
  return defineForward({
    ...plugin,
    async create(given: never, context: Context<'forward'>) {
      if (built) return built;
      const model = (await plugin.create(given, context as never)) as Model;
      const finer: Model[] = [];
      built = {
        ...model,
        refined:
          model.refined &&
          (async (factor, task) => (finer[factor] ??= (await model.refined?.(factor, task)) ?? model)),
        simulate: async (...request) => (exact ??= await simulate(model, ...request)),
      };
      return built;
    },
  } as never) as never;
}
