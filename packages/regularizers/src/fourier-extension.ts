// Fourier extension with iterated Tikhonov regularization, after Zheng and others, Symmetry 16 (2024) 864.
//
// The unknown is a sum of the waves 1, √2·cos(kπξ), √2·sin(kπξ), k ≤ K, where ξ runs from 0 to 1 along an axis, and of their
// products across axes. Their period is twice the grid, so their sums take any values and slopes at its ends.

import {
  type Axis,
  checkMatrixSize,
  defineRegularizer,
  filterPath,
  type Grid,
  lengthOf,
  type Model,
  type Modes,
  matrixModes,
  type Point,
  type Problem,
  simulate,
  type Task,
} from '@wellposed/kit';
import { addScaled, rowOf, scaled, sizeOf, subtract, transpose, zeroMatrix } from '@wellposed/numerics';
import { z } from 'zod';
import { iteratedFilter, oneSchedule, scheduleOptions } from './iterated-tikhonov.js';
import { pointwiseObjection } from './shared/options.js';

interface Wave {
  /** |k|. */
  readonly harmonic: number;
  /** Its value anywhere, for a finer grid with the same axes. */
  at(point: Point): number;
  /** Its values on the grid. */
  sampled(): Float64Array;
}

function wavesAlong({ name, values, logarithmic }: Axis, harmonics: number): Wave[] {
  const scale = logarithmic ? Math.log : (x: number) => x;
  const start = scale(values[0]);
  const length = scale(values[values.length - 1]) - start || 1;
  return Array.from({ length: 2 * harmonics + 1 }, (_, index) => {
    const harmonic = Math.ceil(index / 2);
    const shape = index % 2 === 0 ? Math.cos : Math.sin;
    const size = harmonic === 0 ? 1 : Math.SQRT2;
    const at = (x: number) => size * shape((harmonic * Math.PI * (scale(x) - start)) / length);
    return { harmonic, at: (point) => at(point[name]), sampled: () => values.map(at) };
  });
}

function product(outer: Wave, inner: Wave): Wave {
  return {
    harmonic: Math.hypot(outer.harmonic, inner.harmonic),
    at: (point) => outer.at(point) * inner.at(point),
    sampled() {
      const [slow, fast] = [outer.sampled(), inner.sampled()];
      const values = new Float64Array(slow.length * fast.length);
      for (let i = 0, node = 0; i < slow.length; i++) {
        for (let j = 0; j < fast.length; j++) values[node++] = slow[i] * fast[j];
      }
      return values;
    },
  };
}

/** Every product of waves, up to `harmonics[axis]` along each axis. */
function wavesOn({ axes }: Grid, harmonics: readonly number[]): Wave[] {
  return axes
    .map((axis, index) => wavesAlong(axis, harmonics[index]))
    .reduce((all, along) => all.flatMap((outer) => along.map((inner) => product(outer, inner))));
}

/** By default the finer grid has about this many points for each dimension. */
const FINE_POINTS = 2100;
const MOST_REFINEMENT = 16;

interface Images {
  /** The data, less what a zero unknown gives. */
  readonly data: Float64Array;
  /** The data that a wave adds. `plane` picks the channel, or the real or imaginary part, of the unknown. */
  of(wave: Wave, plane: number): Promise<Float64Array>;
}

/** Whether a finer discretization takes the unknown as one function, and gives the data as they were measured. */
function isRefinable({ refined, measurement, answer, domain }: Model): boolean {
  return !!refined && !measurement && !answer && domain.channels.length === 1;
}

function defaultRefinement({ domain: { grid } }: Model): number {
  const { length: dimensions } = grid.axes;
  return Math.min(MOST_REFINEMENT, Math.round(((FINE_POINTS * dimensions) / grid.size) ** (1 / dimensions)));
}

/**
 * A model with fixed boundary values ignores its unknown's end nodes, so the waves go through a finer grid if it has one.
 * All vectors are weighted, so that their Euclidean norm is their norm.
 */
async function imagesOf(problem: Problem, given: number | undefined, task: Task): Promise<Images> {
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
  const prepared = { ...model, simulate: undefined, refined: () => fine };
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
  // Dividing by √size gives a wave the norm 1, so that λ is in the units of the singular values on every grid.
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
