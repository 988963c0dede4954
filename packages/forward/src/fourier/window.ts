// A window of even samples on the whole line, plane or space, and the periodic grid on which it is transformed.

import type { Operator } from '@wellposed/kit';
import {
  checkGridSize,
  type Grid,
  inputError,
  lengthOf,
  productGrid,
  restriction,
  type Space,
  type Task,
} from '@wellposed/kit';
import { nextFastLength, sizeOf } from '@wellposed/numerics';
import { z } from 'zod';
import { boxOf, boxOptions } from '../box/box.js';
import { eachRun, pick, type Shape } from '../common/blocks.js';
import { extend, leakedNoise } from './extension.js';
import { evenAxis, type FourierGrid, fourierGrid } from './fourier-grid.js';
import { MOST_PADDING, paddedShape, paddingFor, widened } from './padding.js';
import { warnOfReach } from './reach.js';
import { warnOfRepeatedEnd } from './seam.js';

/** The options that place a Fourier model's samples. */
export const windowOptions = {
  domain: boxOptions.domain.describe(
    "[from, to], or a list with one per axis: the first and last sample, or with `periodic` one period, whose end is not sampled. By default, the data's extent.",
  ),
  points: boxOptions.points.describe(
    'For synthetic data, the samples on each axis. By default 129, 65 or 33, in 1, 2 or 3 dimensions.',
  ),
  periodic: z
    .boolean()
    .default(false)
    .describe('The data repeat: N samples a step h apart have the period N·h. Otherwise they are padded.'),
  padding: z
    .number()
    .min(0.1)
    .max(MOST_PADDING)
    .optional()
    .describe(
      'The nodes added along each axis, as a multiple of its samples. By default 1, or 0.5 on large grids, or what a wide kernel needs.',
    ),
};

export type WindowOptions = z.output<z.ZodObject<typeof windowOptions>>;

/** Measured samples within a periodic grid. For periodic data the two grids are the same. */
export interface Window extends FourierGrid {
  /** Where the samples lie. */
  readonly grid: Grid;
  readonly periodic: boolean;
  /** The number of padded nodes before the first sample, along each axis. */
  readonly offsets: readonly number[];
  /**
   * One plane of samples, continued smoothly over the padded grid. It scales with its argument but is not linear,
   * so a model must state its `noiseNorm`.
   */
  extend(values: Float64Array): Float64Array;
  /** The norm of an extended plane of noise with a sigma of 1: √(grid.size), and a little for the padding. */
  readonly noiseNorm: number;
  /** The part of one padded plane that lies in the window. */
  crop(values: Float64Array): Float64Array;
}

/** Synthetic data reach less far where their grid would otherwise pass this size. */
const LARGE_SURROUNDINGS = 2 ** 20;

function periodicWindow(grid: Grid, steps: readonly number[], task?: Task): Window {
  return {
    ...fourierGrid(grid, steps),
    grid,
    periodic: true,
    offsets: steps.map(() => 0),
    noiseNorm: Math.sqrt(grid.size),
    extend(values) {
      if (task) warnOfRepeatedEnd(grid, values, task);
      return values;
    },
    crop: (values) => values,
  };
}

export function paddedWindow(grid: Grid, steps: readonly number[], shape: Shape): Window {
  checkGridSize(shape, 'forward');
  const offsets = shape.map((length, axis) => (length - grid.shape[axis]) >> 1);
  const axes = grid.axes.map(({ name, values }, axis) =>
    evenAxis(name, values[0] - offsets[axis] * steps[axis], steps[axis], shape[axis]),
  );
  return {
    ...fourierGrid(productGrid(axes), steps),
    grid,
    periodic: false,
    offsets,
    noiseNorm: Math.sqrt(grid.size * (1 + leakedNoise(grid.shape))),
    extend: (values) => extend(values, grid.shape, shape, offsets),
    crop: (values) => pick(values, shape, grid.shape, offsets),
  };
}

/**
 * The window of measured data, or for synthetic data the one that the options describe. Given a task, `extend` warns
 * of periodic data whose last sample repeats the first.
 */
export function windowOf(
  options: WindowOptions,
  data: Space | undefined,
  fallback: readonly [number, number] = [0, 1],
  task?: Task,
): Window {
  const { periodic, padding } = options;
  if (periodic && padding !== undefined)
    throw inputError('periodic data are not padded. Leave this out.', { place: 'forward.padding' });
  const { sides, grid } = boxOf(options, data, fallback);
  const openEnded = periodic && (!data || data.grid.counted);
  const steps = sides.map(({ from, to, intervals }) => (to - from) / (intervals + (openEnded ? 1 : 0)));
  if (!periodic)
    return paddedWindow(grid, steps, paddedShape(grid, padding ? steps.map(() => padding) : undefined));
  if (!openEnded) return periodicWindow(grid, steps, task);
  const axes = grid.axes.map(({ name, values }, axis) =>
    evenAxis(name, values[0], steps[axis], values.length),
  );
  return periodicWindow(productGrid(axes), steps, data && task);
}

/**
 * A window with enough padding for a model whose gains on a grid are `gainsOn`, unless the options fix it. Warns where
 * the model reaches too far for the window.
 */
export function fitPadding(
  window: Window,
  { padding }: WindowOptions,
  gainsOn: (grid: FourierGrid) => Float64Array,
  task: Task,
): Window {
  if (window.periodic) return window;
  const { grid, steps, padded } = window;
  const gains = gainsOn(window);
  const shape = padding ? padded.shape : widened(grid, padded.shape, paddingFor(window, gains, grid.shape));
  const fitted = sizeOf(shape) === padded.size ? window : paddedWindow(grid, steps, shape);
  warnOfReach(fitted, fitted === window ? gains : gainsOn(fitted), grid.shape, task);
  return fitted;
}

/**
 * Where synthetic data are made: a periodic grid with `factor` times as many nodes per step, which holds every sample.
 * Unless the window is periodic it reaches far beyond it, so that `resample` to the window gives whole-line data.
 */
export function surroundingsOf({ grid, steps, periodic }: Window, factor: number): Window {
  const fits = (windows: number) =>
    grid.size * (factor * (1 + 2 * windows)) ** steps.length <= LARGE_SURROUNDINGS;
  const reach = periodic ? 0 : ([3, 1, 0.5].slice(steps.length - 1).find(fits) ?? 0.25);
  const margins = grid.shape.map((length) => Math.ceil(reach * length));
  const shape = grid.shape.map((length, axis) =>
    periodic ? factor * length : nextFastLength(factor * (length + 2 * margins[axis])),
  );
  checkGridSize(shape, 'data.refinement');
  const fine = steps.map((step) => step / factor);
  const axes = grid.axes.map(({ name, values }, axis) =>
    evenAxis(name, values[0] - margins[axis] * steps[axis], fine[axis], shape[axis]),
  );
  return periodicWindow(productGrid(axes), fine);
}

/** The restriction of each plane of a padded space to the window. */
export function restrictionTo({ grid, offsets }: Window, padded: Space, space: Space): Operator {
  const kept = new Int32Array(lengthOf(space));
  const planes = [kept.length / grid.size];
  eachRun(
    [...planes, ...padded.grid.shape],
    [...planes, ...grid.shape],
    [0, ...offsets],
    (from, to, length) => {
      for (let node = 0; node < length; node++) kept[to + node] = from + node;
    },
  );
  return restriction(padded, kept, space);
}

/** That restriction as a model's sampling. It is made when first read, since a filter never asks for it. */
export function samplingOf(window: Window, padded: Space, space: Space, offset?: Float64Array) {
  let made: Operator | undefined;
  return {
    get operator() {
      made ??= restrictionTo(window, padded, space);
      return made;
    },
    offset,
  };
}
