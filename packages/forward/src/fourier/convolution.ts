// b(x) = ∫ k(x − s)·f(s) ds, or for an array of weights b_i = Σ_j k_{i−j}·f_j. The multiplier is the transform of k.

import {
  adjointOperator,
  chain,
  defineForward,
  diagonalModel,
  type FunctionOption,
  functionOption,
  type Grid,
  inputError,
  isTabulated,
  type LinearModel,
  type NumericArray,
  numbersOption,
  type Operator,
  pathOption,
  productGrid,
  type Space,
  sampleTruth,
  spaceOn,
} from '@wellposed/kit';
import { nextFastLength, scaled, sizeOf } from '@wellposed/numerics';
import { z } from 'zod';
import { pick, type Shape } from '../common/blocks.js';
import { checkOneChannel } from '../common/channels.js';
import { quadratureOption } from '../dense/quadrature.js';
import { evenAxis, perGrid } from './fourier-grid.js';
import { type FourierEquation, fourierModel } from './model.js';
import { gainsOf, multiplierOfWeights, multiplierSpectrum } from './multiplier.js';
import {
  arrayOf,
  arrayWeights,
  densityOf,
  densityWeights,
  formulaWeights,
  sampledWeights,
  scaledWeights,
  tabulatedDensity,
  type Weights,
} from './point-spread.js';
import { fitPadding, paddedWindow, restrictionTo, type Window, windowOf, windowOptions } from './window.js';

// b_i = Σ_j w_{i−j}·f_j over the record alone: R·C·Rᵀ, with C the circular convolution on a grid so long that nothing wraps
// round, and R the restriction to the record.

function within(
  grid: Grid,
  steps: readonly number[],
  { multiplier }: FourierEquation,
  lags?: Shape,
): Operator {
  const shape = grid.shape.map((count, axis) => {
    const reach = lags?.[axis] ?? count;
    return nextFastLength(Math.max(count, reach + 1) + reach);
  });
  const window = paddedWindow(grid, steps, shape);
  const padded = spaceOn(window.padded);
  const sampling = restrictionTo(window, padded, spaceOn(grid));
  return chain(
    adjointOperator(sampling),
    diagonalModel(multiplierSpectrum(window, multiplier(window)), padded),
    sampling,
  );
}

/** A convolution of an unknown that vanishes beyond the record. `lags` bounds the steps that its weights reach, if known. */
function zeroOutsideModel(
  { grid, steps }: Window,
  equation: FourierEquation,
  lags?: Shape,
): LinearModel<never> {
  const operator = within(grid, steps, equation, lags);
  return {
    ...operator,
    simulate(truth, refinement) {
      const answer = sampleTruth(truth, operator.domain);
      if (equation.fixedStep || refinement === 1 || isTabulated(truth.real))
        return { data: operator.apply(answer), truth: answer };
      // An odd number of parts keeps both the samples and the ends of their cells.
      const parts = refinement | 1;
      const fineSteps = steps.map((step) => step / parts);
      const fine = productGrid(
        grid.axes.map(({ name, values }, axis) =>
          evenAxis(name, values[0] - (parts >> 1) * fineSteps[axis], fineSteps[axis], parts * values.length),
        ),
      );
      // The truth may have no value beyond the samples.
      const inside = fine.axes.map(({ name, values }, axis) => {
        const own = grid.axes[axis].values;
        return { name, values: values.map((at) => Math.min(own[own.length - 1], Math.max(own[0], at))) };
      });
      const finer = within(
        fine,
        fineSteps,
        equation,
        lags?.map((reach) => parts * reach),
      );
      const data = finer.apply(sampleTruth(truth, spaceOn(productGrid(inside))));
      return {
        data: pick(
          data,
          fine.shape,
          grid.shape,
          steps.map(() => parts >> 1),
          parts,
        ),
        truth: answer,
      };
    },
  };
}

const options = z
  .object({
    psf: z
      .union([z.array(numbersOption).min(1), functionOption])
      .optional()
      .describe(
        'The point-spread function: a formula in the lags x, y and z or the distance r, or weights a step apart as a list or a list of rows.',
      ),
    path: pathOption
      .optional()
      .describe(
        'A file of such weights, in 1 to 3 dimensions. For 1-D data, two columns are lags and values.',
      ),
    center: z
      .union([z.number(), z.array(z.int().min(0)).min(1).max(3)])
      .optional()
      .describe(
        'Which weight belongs to the lag 0, counted from 0 along each axis. By default the middle one, ⌊n/2⌋. With two columns, the place of the lag 0 in the first, such as the wavelength of a measured line.',
      ),
    normalize: z
      .boolean()
      .default(false)
      .describe('Scale the function to a total of 1, so that blurring keeps the mean.'),
    quadrature: quadratureOption.describe(
      'How a formula becomes weights. `auto` integrates a jump or a singularity over the cells, and else samples it times the size of a cell, as `midpoint` and `trapezoid` always do. With `sum` its samples are the weights.',
    ),
    outside: z
      .enum(['unknown', 'zero'])
      .default('unknown')
      .describe(
        'What the unknown is beyond the record. With `zero` it vanishes from half a step beyond the first and last sample.',
      ),
    ...windowOptions,
  })
  .refine(({ psf, path }) => (psf === undefined) !== (path === undefined), 'give either "psf" or "path"')
  .refine(({ outside, periodic, padding }) => outside !== 'zero' || (!periodic && padding === undefined), {
    path: ['outside'],
    message:
      'an unknown that is zero outside neither repeats nor is padded. Leave "periodic" and "padding" out',
  });

type Options = z.output<typeof options>;

/** Samples with no coordinates are pixels, one unit apart. */
function inPixels(given: Options, data: Space | undefined): Options {
  if (!data?.grid.counted || given.domain) return given;
  return {
    ...given,
    domain: data.grid.shape.map((count): [number, number] => [0, given.periodic ? count : count - 1]),
  };
}

/** How many steps the lags of a table reach. */
function longestLag({ values }: NumericArray, center: Options['center'], { steps }: Window): number {
  const origin = typeof center === 'number' ? center : 0;
  return Math.ceil(Math.max(origin - values[0], values[values.length - 2] - origin) / steps[0]);
}

/** Deblurring: the signal, image or volume that a known point-spread function has blurred. */
export const convolution = defineForward({
  id: 'convolution',
  summary: 'A signal, image or volume blurred by a known point-spread function',
  options,
  services: ['files'],
  async create(given, { data, files, task }) {
    const { psf = 0, path, quadrature } = given;
    const place = path ?? 'forward.psf';
    checkOneChannel(data, 'convolution');
    const window = windowOf(inPixels(given, data), data, [0, 1], task);
    const names = window.grid.axes.map((axis) => axis.name);
    const array = path ? await files.array(path) : typeof psf === 'object' ? arrayOf(psf) : undefined;
    if (array?.imag) throw inputError('the point-spread function must be real.', { place });
    const isTable = names.length === 1 && array?.shape[1] === 2 && array.shape[0] > 1;
    const fixedStep = array !== undefined && !isTable;
    const { center } = given;
    if (center !== undefined && !fixedStep && !(isTable && typeof center === 'number')) {
      throw inputError(
        `here the lags are given. ${isTable ? 'Give one number: the place of the lag 0 among them' : 'Leave this out'}.`,
        { place: 'forward.center' },
      );
    }
    if (fixedStep && quadrature !== 'auto')
      throw inputError('weights are used as they are. Leave this out.', { place: 'forward.quadrature' });
    const weightsFor = (): Weights => {
      if (fixedStep) return arrayWeights(array, given, names.length, place);
      const density = array
        ? tabulatedDensity(array, typeof center === 'number' ? center : undefined, place)
        : densityOf(psf as FunctionOption, names, place);
      if (quadrature === 'sum')
        return (grid) => scaled(sampledWeights(density, grid), 1 / sizeOf(grid.steps));
      return (quadrature === 'auto' && !array ? formulaWeights : densityWeights)(density, window, task);
    };
    const weightsOn = weightsFor();
    const multiplier = perGrid((grid) =>
      multiplierOfWeights(grid, scaledWeights(weightsOn(grid), given, place)),
    );
    const isFixed = fixedStep || quadrature === 'sum';
    if (given.outside === 'zero') {
      const lags =
        array &&
        (fixedStep
          ? array.shape.filter((length) => names.length > 1 || length > 1)
          : [longestLag(array, center, window)]);
      return zeroOutsideModel(window, { fixedStep: isFixed, multiplier }, lags);
    }
    multiplier(window);
    await task.checkpoint();
    const fitted = fitPadding(window, given, (grid) => gainsOf(multiplier(grid)), task);
    return fourierModel(fitted, { fixedStep: isFixed, multiplier });
  },
});
