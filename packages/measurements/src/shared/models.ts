// The grid of an answer, and the models that recipes make of `kernel`.

import type { Context, LinearModel, Space } from '@wellposed/kit';
import { inputError } from '@wellposed/kit';
import { z } from 'zod';

export const rangeOption = z.strictObject({
  from: z.number().positive().optional().describe('Where the axis starts. By default the data decide.'),
  to: z.number().positive().optional().describe('Where it ends.'),
  points: z.int().min(2).max(1e5).optional().describe('The number of nodes.'),
});

type Range = z.output<typeof rangeOption>;

/** A logarithmic axis with some nodes in each decade, but no more than `most`. What the user gave comes first. */
export function decades(given: Range | undefined, low: number, high: number, perDecade: number, most = 160) {
  const { from = low, to = high } = given ?? {};
  if (!(from < to))
    throw inputError(
      `the grid would run from ${Number(from.toPrecision(3))} to ${Number(to.toPrecision(3))}. Give a "from" and a "to" above it, in the units of the answer.`,
      { place: 'forward.grid' },
    );
  const points =
    given?.points ?? Math.max(8, Math.min(most, 1 + Math.ceil(perDecade * Math.log10(to / from))));
  return { from, to, points, spacing: 'log' };
}

/** The model `kernel` with these options, on some data. `names` replace those of its unknown's axes. */
export async function kernelModel(
  { part }: Pick<Context<'forward'>, 'part'>,
  data: Space,
  options: Readonly<Record<string, unknown>>,
  ...names: string[]
): Promise<LinearModel> {
  const named = (model: LinearModel): LinearModel => {
    const { domain, refined } = model;
    const axes = domain.grid.axes.map((axis, index) => ({ ...axis, name: names[index] ?? axis.name }));
    return {
      ...model,
      domain: { ...domain, grid: { ...domain.grid, axes } },
      refined: refined && (async (factor, task) => named((await refined(factor, task)) as LinearModel)),
    };
  };
  return named((await part({ use: 'kernel', ...options }, data)) as LinearModel);
}
