// What a model makes of each wave. A model with fixed boundary values ignores its unknown's end nodes, so the waves are
// sent through a finer discretization where there is one.

import { lengthOf, type Model, type Problem, simulate, type Task } from '@wellposed/kit';
import { subtract } from '@wellposed/numerics';
import type { Wave } from './waves.js';

/** By default the finer grid has about this many points for each dimension. */
const FINE_POINTS = 2100;
export const MOST_REFINEMENT = 16;

export interface Images {
  /** The data, less what a zero unknown gives. */
  readonly data: Float64Array;
  /** The data that a wave adds. `plane` picks the channel, or the real or imaginary part, of the unknown. */
  of(wave: Wave, plane: number): Promise<Float64Array>;
}

/** Whether a finer discretization takes the unknown as one function, and gives the data as they were measured. */
export function isRefinable({ refined, measurement, answer, domain }: Model): boolean {
  return !!refined && !measurement && !answer && domain.channels.length === 1;
}

function defaultRefinement({ domain: { grid } }: Model): number {
  const { length: dimensions } = grid.axes;
  return Math.min(MOST_REFINEMENT, Math.round(((FINE_POINTS * dimensions) / grid.size) ** (1 / dimensions)));
}

/** All vectors are weighted, so that their Euclidean norm is their norm. */
export async function imagesOf(problem: Problem, given: number | undefined, task: Task): Promise<Images> {
  const { model, weigh } = problem;
  const refinement = given ?? defaultRefinement(model);
  const fine = refinement > 1 && isRefinable(model) && (await model.refined?.(refinement, task));
  if (!fine) {
    const system = await problem.system();
    return {
      data: system.data,
      async of(wave, plane) {
        const unknown = new Float64Array(lengthOf(model.domain));
        unknown.set(wave.sampled(), plane * model.domain.grid.size);
        return system.apply(system.fromUnknown(unknown));
      },
    };
  }
  const prepared = { ...model, refined: () => fine };
  const { data: offset } = await simulate(prepared, { real: 0 }, refinement, task);
  return {
    data: weigh(subtract(problem.data, offset)),
    async of({ at }, plane) {
      const { data } = await simulate(
        prepared,
        plane === 0 ? { real: at } : { real: 0, imag: at },
        refinement,
        task,
      );
      return weigh(subtract(data, offset));
    },
  };
}
