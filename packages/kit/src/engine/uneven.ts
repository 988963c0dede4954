// Samples that are missing or differ in their noise. They are weighted in the fit itself wherever that can be done. Where
// the model must first merge them, or the method needs the model's own modes, they are equalized beforehand.

import type { Demanding, LinearModel, Model } from '@wellposed/core';
import { type Equalized, equalize } from '@wellposed/inference';
import {
  add,
  cosineTransform,
  joinPlanes,
  matrixFrom,
  maxAbs,
  multiplyEach,
  overAxes,
  quantile,
  subtract,
} from '@wellposed/numerics';
import {
  type Basis,
  checkMatrixSize,
  denseOperator,
  type Grid,
  inputError,
  planesOf,
  rootWeights,
  spaceOn,
  type Task,
} from '@wellposed/operators';
import type { Resources } from '@wellposed/solvers';
import { channelSigmas, isUneven, type Measured, typicalNoise, weightsOf } from '../released/noise.js';
import { diagonalModel, sampledModel } from '../released/operator.js';
import { evenProblems, hasOwnSpectrum, poseProblem } from '../released/problem.js';

/** The operator that every smooth signal on a grid is the image of. It stands in for a model that cannot predict its samples. */
function smoothing(grid: Grid): LinearModel {
  const { shape, size, axes } = grid;
  if (!grid.scattered) {
    const along = (entry: (node: number, length: number) => number) =>
      shape.map((length) => new Float64Array(length).map((_, node) => entry(node, length)));
    // The cosines are orthogonal once the two ends of each axis count for half.
    const halved = spaceOn({
      ...grid,
      weights: overAxes(along((node, length) => (node % (length - 1) ? 1 : 0.5))),
    });
    const [roots, lengths] = [rootWeights(halved) as Float64Array, shape.filter((length) => length > 1)];
    const basis: Basis = {
      analyze: (values) => cosineTransform(multiplyEach(values, roots), lengths),
      synthesize: (coefficients) =>
        cosineTransform(coefficients, lengths).map((value, node) => value / roots[node]),
    };
    const frequencies = overAxes(
      along((node, length) => node / length),
      Math.hypot,
    );
    return diagonalModel(
      { gains: new Float64Array(size).fill(1), frequencies, input: basis, output: basis },
      halved,
    );
  }
  checkMatrixSize(size, size, 'data', 'Give every sample a value and the same sigma, or use fewer points.');
  const distance = (row: number, column: number) =>
    Math.hypot(...axes.map(({ values }) => values[row] - values[column]));
  const reach =
    Math.hypot(...axes.map(({ values }) => maxAbs(values.map((value) => value - values[0])))) || 1;
  const kernel = (row: number, column: number) => Math.exp((-2 * distance(row, column)) / reach);
  const space = spaceOn({ ...grid, weights: undefined });
  return denseOperator(matrixFrom(size, size, kernel), space, space);
}

const smoothers = new WeakMap<Grid, LinearModel>();

export function smoothingOn(grid: Grid): LinearModel {
  if (!smoothers.has(grid)) smoothers.set(grid, smoothing(grid));
  return smoothers.get(grid) as LinearModel;
}

/** Neighbours say little about a stretch of poor samples that is longer than this share of all, and than this many. */
const LONG_GAP = { share: 0.02, samples: 3 };

function warnOfLongGap(weights: Float64Array, task: Task): void {
  const poor = 0.1 * quantile(weights, 0.5);
  let [length, longest] = [0, 0];
  for (const weight of weights) {
    length = weight > poor ? 0 : length + 1;
    longest = Math.max(longest, length);
  }
  if (longest <= Math.max(LONG_GAP.samples, LONG_GAP.share * weights.length)) return;
  task.warn(
    'sigma-averaged',
    `${longest} samples in a row are missing or far noisier than the rest. This model needs a value at each, so they were ` +
      'averaged with their neighbours, and the answer may be wrong there. Measure them again, or keep the data on one side of them.',
  );
}

/** Each plane of samples equalized by itself, with no help from the model. */
async function equalizeAlone(
  { space, values }: Measured,
  weights: Float64Array,
  resources: Resources,
): Promise<Equalized[]> {
  const smoother = smoothingOn(space.grid);
  const planes: Equalized[] = [];
  for (const [plane, own] of planesOf(space, weights).entries()) {
    const samples = planesOf(space, values)[plane];
    if (!own.some((weight) => weight > 0))
      throw inputError('a whole channel is missing, and this model needs every one. Check the columns.', {
        place: 'data',
      });
    warnOfLongGap(own, resources.task);
    const isEven = own.every((weight) => weight === own[0]);
    planes.push(
      isEven
        ? { samples, noiseShare: 1 / own[0] }
        : await equalize(evenProblems(smoother, resources), samples, own, resources.task),
    );
  }
  return planes;
}

async function equalized(
  model: Model,
  dataset: Measured,
  weights: Float64Array,
  resources: Resources,
): Promise<Measured> {
  const { space, values, sigma } = dataset;
  let planes: Equalized[];
  if (hasOwnSpectrum(model)) {
    const offset = (await sampledModel(model, resources.task))?.offset ?? new Float64Array(values.length);
    const { samples, noiseShare } = await equalize(
      evenProblems(model, resources),
      subtract(values, offset),
      weights,
      resources.task,
    );
    planes = planesOf(space, add(samples, offset)).map((plane) => ({ samples: plane, noiseShare }));
  } else planes = await equalizeAlone(dataset, weights, resources);
  const typical = sigma && typicalNoise(dataset, sigma);
  const step = space.complex ? 2 : 1;
  return {
    ...dataset,
    ...{ missing: undefined, exact: undefined, spread: undefined, counts: undefined },
    values: joinPlanes(planes.map(({ samples }) => samples)),
    sigma:
      typical === undefined
        ? undefined
        : space.channels.map((_, channel) => typical * planes[step * channel].noiseShare),
  };
}

/** The model that suits channels with noise of different sizes, where it has one. */
function balanced(model: Model, { sigma, values }: Measured): Model {
  const sigmas = sigma ? channelSigmas(sigma) : model.channelNoise?.(values);
  return (sigmas && isUneven(sigmas) && model.balanced?.(sigmas)) || model;
}

/** The problem of a model and its data, in the form that some methods can work on. */
export async function weightedProblem(
  model: Model,
  dataset: Measured,
  methods: readonly Demanding[],
  resources: Resources,
) {
  const { missing, correlation, sigma = dataset.spread } = dataset;
  const variesWithin = !!missing || !!correlation || !!sigma?.some((channel) => isUneven([channel]));
  const own = variesWithin ? model : balanced(model, dataset);
  const weights = own.measurement && !variesWithin ? undefined : weightsOf(dataset);
  if (!weights) return { problem: poseProblem(own, dataset, resources), dataset };
  const needsModes = methods.some(({ needs = [] }) =>
    needs.some((need) => typeof need !== 'string' || need === 'frequencies'),
  );
  const sampled = needsModes ? undefined : await sampledModel(own, resources.task);
  if (sampled) return { problem: poseProblem(sampled, dataset, resources, { source: own }), dataset };
  if (correlation) {
    throw inputError(
      `${needsModes ? 'this method works on the modes of the model' : 'this model merges its samples before it fits them'}, so it cannot ` +
        `take a covariance. ${needsModes ? 'Use "tikhonov" or the default' : 'Give "sigma" instead'}.`,
      { place: 'data.covariance', code: 'incompatible' },
    );
  }
  const even = await equalized(own, dataset, weights, resources);
  return {
    problem: poseProblem(
      balanced(own, even),
      needsModes && !own.measurement ? withOneSigma(even) : even,
      resources,
    ),
    dataset: even,
  };
}

function withOneSigma(dataset: Measured): Measured {
  const { sigma } = dataset;
  return { ...dataset, sigma: sigma?.map(() => typicalNoise(dataset, sigma)) };
}
