// A model and its data, as the `Problem` that methods are given, and as the problem that solvers and inference work on.

import type { LinearModel, Model, Problem } from '@wellposed/core';
import { answerSpace, isPointwise, measuredSpace } from '@wellposed/core/contracts';
import type { EvenProblems, InverseProblem } from '@wellposed/inference';
import { add, norm, subtract } from '@wellposed/numerics';
import { channelOf, computationError, once, spectrumOf } from '@wellposed/operators';
import type { Fit, Observation, Resources } from '@wellposed/solvers';
import { aroundGuess, linearProblem, modesOf, weightingOf } from '@wellposed/solvers';
import { linearize } from './linearize.js';
import type { Measured, ModelError } from './noise.js';
import { expectedNoiseNorm, knownNoise, weightsOf, withOffsetNoise } from './noise.js';
import { sampledModel, sharedOperatorOf } from './operator.js';
import { paddingOf, paddingRatioOf } from './padding.js';
import { predict } from './predict.js';

export interface PosedProblem extends Problem {
  /** Linear models only. */
  linear(): Promise<InverseProblem>;
  /** The same on the samples alone, where the model pads them. */
  readonly sampled?: () => Promise<InverseProblem>;
  /** With `sampled`, any padding is left out. */
  fit(unknown: Float64Array, sampled?: boolean): Promise<Fit>;
  /** The standard deviation of one sample that gives noise of this norm in the residual. */
  sigmaOf(noiseNorm: number): number;
  /** The same problem, with these modes in place of the whole SVD. */
  withModes(leading: Resources['leading']): PosedProblem;
  /** The same data, for a model with the same range. */
  withModel(model: Model): PosedProblem;
  readonly modelError?: ModelError;
  withModelError(modelError: ModelError): PosedProblem;
}

/** What lies behind a problem that the engine handed to a method. */
export const inverseProblemOf = (problem: Problem) => (problem as PosedProblem).linear();

/** The problem on its samples alone, if it can be posed so. */
export const sampledProblemOf = (problem: Problem) => (problem as PosedProblem).sampled?.();

/** A linear model with a spectrum, for any even samples. Those are taken without the part that the model knows. */
export function evenProblems(model: LinearModel, resources: Resources): EvenProblems {
  const space = measuredSpace(model);
  const offset = model.measurement ? model.measurement.sampling?.offset : model.offset;
  return {
    for(samples, sigma) {
      const values = offset ? add(samples, offset) : samples;
      const sigmas =
        sigma === undefined ? undefined : space.channels.map(() => sigma * (space.complex ? Math.SQRT2 : 1));
      return poseProblem(model, { space, values, sigma: sigmas }, resources).linear();
    },
    async spectrum() {
      const operator = await sharedOperatorOf(model, resources);
      return resources.cache.remember(operator, 'spectrum', () => spectrumOf(operator, resources.task));
    },
    sampling: model.measurement?.sampling?.operator,
  };
}

interface Variant {
  /** Solutions are measured from here. */
  readonly guess?: Float64Array;
  /** The model that this one was sampled from, whose spectrum it has lost. */
  readonly source?: Model;
}

/** Joins a model to its data. Samples are weighted by their noise, unless the model first merges or pads them. */
export function poseProblem(
  model: Model,
  dataset: Measured,
  resources: Resources,
  variant: Variant = {},
): PosedProblem {
  const { task, cache } = resources;
  const { guess, source = model } = variant;
  const { space, values, missing } = dataset;
  const data = once(() => model.measurement?.reduce(values) ?? values);
  const sampling = model.measurement?.sampling;
  // Continuing the samples over their padding is costly, and a fit to the samples alone never asks for it.
  if (!sampling || paddingRatioOf(model) === 1) data();
  const weights = model.measurement ? undefined : weightsOf(dataset);
  const weighting = weightingOf(model.range, weights, model.freeColumns, dataset.correlation);
  const { modelError } = dataset;
  const noise = modelError?.noise ?? withOffsetNoise(model, knownNoise(model, dataset, weighting), task);
  const likelihood = dataset.counts && !model.measurement ? 'poisson' : undefined;
  let posed: InverseProblem | undefined;
  const sampled =
    sampling &&
    (async () =>
      poseProblem((await sampledModel(model, task)) ?? model, dataset, resources, {
        ...variant,
        source: model,
      }).linear());

  const linear = once(async (): Promise<InverseProblem> => {
    if (model.nonlinear)
      throw computationError(
        'a nonlinear model has no matrix or spectrum. Use those of problem.linearized(…).',
      );
    const { offset, answer, measurement } = model;
    await task.checkpoint();
    const observation: Observation = {
      operator: await sharedOperatorOf(model, { cache, task }),
      data: offset ? subtract(data(), offset) : data(),
      offset,
      weights,
      weighting,
      noise,
      likelihood,
      padding: () => paddingOf(model),
      paddingRatio: paddingRatioOf(model),
    };
    posed = {
      ...(guess ? aroundGuess(observation, guess, resources) : linearProblem(observation, resources)),
      answer: {
        space: answerSpace(model),
        pointwise: isPointwise(model),
        interpolates: answer?.interpolates,
        extrapolated: answer?.extrapolated,
        from: answer && ((unknown) => answer.from(unknown, values)),
      },
      reduced: !!measurement,
      sampled,
      unweighted:
        (weights || dataset.correlation) &&
        (() => {
          // Free columns would put a spectrum out of use. A matrix is factored with them, as for even samples.
          const free = observation.operator.spectrum ? undefined : model.freeColumns;
          const even = { weights: undefined, weighting: weightingOf(model.range, undefined, free) };
          return linearProblem({ ...observation, ...even }, { task, cache }).modes();
        }),
      even:
        weights && !dataset.correlation && hasOwnSpectrum(source)
          ? evenProblems(source, resources)
          : undefined,
    };
    return posed;
  });

  const misfit = async (unknown: Float64Array) => {
    await task.checkpoint();
    const whole =
      (await posed?.knownFit(unknown))?.residual() ?? subtract(data(), await predict(model, unknown, task));
    return weighting.free?.fit(whole) ?? { rest: whole, amplitudes: {} };
  };

  const problem: PosedProblem = {
    model,
    measured: { space, values },
    get data() {
      return data();
    },
    samples: weighting.rows,
    noise,
    whitened: weights !== undefined,
    likelihood,
    linear,
    sampled,
    async residual(unknown) {
      const { rest } = await misfit(unknown);
      return missing ? rest.map((value, entry) => (missing[entry] ? 0 : value)) : rest;
    },
    async fit(unknown, isSampled) {
      const known = !isSampled && (await posed?.knownFit(unknown));
      if (known) return known;
      const window = isSampled ? sampling?.operator : undefined;
      const seen = weighting.free
        ? undefined
        : window?.adjoint(sampling?.offset ? subtract(values, sampling.offset) : values);
      await task.checkpoint();
      const whole = seen ? await predict(model, unknown, task) : (await misfit(unknown)).rest;
      await task.checkpoint();
      const rest = window?.adjoint(window.apply(whole)) ?? whole;
      if (seen) subtract(seen, rest, rest);
      return { residualNorm: norm(weighting.weigh(rest)), residual: () => rest, data: seen };
    },
    freeAmplitudes: async (unknown) => (await misfit(unknown)).amplitudes,
    weigh: weighting.weigh,
    system: async () => (await linear()).system,
    modes: async () => (await linear()).modes(),
    channelModes: once(async () => {
      if (model.nonlinear || guess) return undefined;
      const spectra = await cache.remember(model, 'channels', () => model.channelSpectra?.(task));
      return spectra?.map((spectrum, channel) =>
        modesOf({
          spectrum,
          data: channelOf(space, values, channel),
          unknown: (coefficients) => spectrum.input.synthesize(coefficients),
        }),
      );
    }),
    linearized: async (unknown) =>
      model.nonlinear ? poseProblem(await linearize(model, unknown, task), dataset, resources) : problem,
    around: (from) => poseProblem(model, dataset, resources, { source, guess: from }),
    withData: (measured) =>
      poseProblem(model, { ...dataset, exact: undefined, values: measured }, resources, { source }),
    withModes: (leading) => poseProblem(model, dataset, { ...resources, leading }, variant),
    withModel: (other) => poseProblem(other, dataset, resources),
    modelError,
    withModelError: (counted) => poseProblem(model, { ...dataset, modelError: counted }, resources, variant),
    sigmaOf(noiseNorm) {
      const unit = space.channels.map(() => 1);
      const present = missing && Float64Array.from(missing, (isMissing) => 1 - isMissing);
      return noiseNorm / expectedNoiseNorm(model, dataset, unit, weightingOf(model.range, present));
    },
  };
  return problem;
}

/** Whether a model's own spectrum serves for even samples. */
export function hasOwnSpectrum(model: Model): model is LinearModel {
  return (
    !model.nonlinear &&
    !!model.spectrum &&
    !model.freeColumns &&
    (!model.measurement || !!model.measurement.sampling)
  );
}
