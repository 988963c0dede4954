import {
  checkMatrixSize,
  defineRegularizer,
  filterPath,
  lengthOf,
  type Model,
  type Modes,
  matrixModes,
  type Problem,
  type Task,
} from '@wellposed/kit';
import { addScaled, rowOf, scaled, sizeOf, transpose, zeroMatrix } from '@wellposed/numerics';
import { z } from 'zod';
import { iteratedFilter, oneSchedule, scheduleOptions } from '../iterated-tikhonov/filter.js';
import { pointwiseObjection } from '../shared/pointwise.js';
import { imagesOf, isRefinable, MOST_REFINEMENT } from './images.js';
import { wavesOn } from './waves.js';

const DEFAULT_HARMONICS = [20, 8, 3];
const MOST_WAVES = 2500;

const options = z
  .object({
    highestMode: z
      .int()
      .min(1)
      .optional()
      .describe(
        'K, the highest harmonic on each axis. By default 20, 8 or 3, in 1, 2 or 3 dimensions, or half the intervals if fewer.',
      ),
    hilbertScale: z
      .number()
      .min(0)
      .optional()
      .describe('Penalize the harmonic k by (1 + k²)^(p/2) with this p, in place of e^k.'),
    ...scheduleOptions,
    refinement: z
      .int()
      .min(1)
      .max(MOST_REFINEMENT)
      .optional()
      .describe(
        'Send the waves through a grid with this many times as many intervals. By default, more for a coarser grid.',
      ),
  })
  .refine(...oneSchedule);

type Options = z.output<typeof options>;

function harmonicsOn({ domain: { grid } }: Model, given: Options): number[] {
  const usual = DEFAULT_HARMONICS[grid.shape.length - 1];
  return grid.shape.map((points) => given.highestMode ?? Math.min(usual, Math.floor(points / 2)));
}

function objection(model: Model, given: Options): string | undefined {
  const { grid } = model.domain;
  if (grid.scattered) return 'its waves need a grid, and this unknown lies on scattered points.';
  if ((given.refinement ?? 1) > 1 && !isRefinable(model))
    return 'this model has no finer grid to send the waves through. Leave "refinement" out.';
  const harmonics = harmonicsOn(model, given);
  const waves = sizeOf(harmonics.map((highest) => 2 * highest + 1));
  if (waves > MOST_WAVES)
    return `that makes ${waves} waves, and the limit is ${MOST_WAVES}. Lower "highestMode".`;
  if (harmonics.some((highest, axis) => highest >= grid.shape[axis]))
    return `a grid of ${grid.shape.join(' × ')} points cannot show so many waves. Lower "highestMode".`;
  return pointwiseObjection(model, 'its waves');
}

/** The modes of A·W·R⁻¹, where the columns of W are the waves and R is the diagonal penalty. */
async function extensionModes(problem: Problem, given: Options, task: Task): Promise<Modes> {
  const { domain } = problem.model;
  const { size } = domain.grid;
  const { hilbertScale } = given;
  const penalty = (k: number) =>
    hilbertScale === undefined ? Math.exp(k) : (1 + k * k) ** (hilbertScale / 2);
  // Dividing by √size gives a wave the norm 1, so that λ is in the units of the gains on every grid.
  const columns = wavesOn(domain.grid, harmonicsOn(problem.model, given)).flatMap((wave) =>
    Array.from({ length: lengthOf(domain) / size }, (_, plane) => ({
      wave,
      plane,
      weight: 1 / (penalty(wave.harmonic) * Math.sqrt(size)),
    })),
  );
  checkMatrixSize(
    problem.samples,
    columns.length,
    'regularizer',
    'Use fewer points or a lower "highestMode".',
  );
  const images = await imagesOf(problem, given.refinement, task);
  const transposed = zeroMatrix(columns.length, problem.samples);
  for (const [index, { wave, plane, weight }] of columns.entries()) {
    rowOf(transposed, index).set(scaled(await images.of(wave, plane), weight));
    task.progress('sending the waves through the model', index / columns.length);
    await task.checkpoint();
  }
  const sumOfWaves = (amplitudes: Float64Array) => {
    const unknown = new Float64Array(lengthOf(domain));
    for (const [index, { wave, plane, weight }] of columns.entries())
      addScaled(
        unknown.subarray(plane * size, (plane + 1) * size),
        weight * amplitudes[index],
        wave.sampled(),
      );
    return unknown;
  };
  const { model } = problem;
  const unpenalized = model.nonlinear ? 0 : Object.keys(model.freeColumns ?? {}).length;
  return matrixModes(transpose(transposed), images.data, sumOfWaves, task, { unpenalized });
}

/** The unknown as a Fourier series on twice its interval, fitted by iterated Tikhonov with a penalty that grows with k. */
export const fourierExtension = defineRegularizer({
  id: 'fourier-extension',
  summary: 'A Fourier series on twice the interval, for a smooth unknown that need not vanish at the ends',
  options,
  create: (given, { task }) => ({
    needs: ['linear'],
    objection: (model) => objection(model, given),
    offers: () => ['degrees-of-freedom'],
    async path(problem) {
      const modes = await extensionModes(problem, given, task);
      return filterPath(modes, { ...iteratedFilter(modes, given), aPriori: undefined });
    },
  }),
});
