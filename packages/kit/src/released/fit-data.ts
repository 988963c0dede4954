import type { Dataset } from '@wellposed/core';
import { answerSpace, type Model, measuredSpace } from '@wellposed/core';
import { joinPlanes } from '@wellposed/numerics';
import { describeSpace, inputError, lengthOf, planesOf } from '@wellposed/operators';

/** The dataset in the model's own spaces. Real values where complex ones are expected gain a zero imaginary part. */
export function fitDataset(dataset: Dataset, model: Model, modelId: string): Dataset {
  const [given, expected] = [dataset.space, measuredSpace(model)];
  if (given.parts && given.channels.length === 1 && !expected.parts) {
    throw inputError(
      `the data are ${given.parts.length} sets on different grids, and "${modelId}" takes one. Give a model for each, as in ` +
        '{ use: stack, models: […] }.',
      { place: 'forward', code: 'shape-mismatch' },
    );
  }
  if (
    given.grid.size !== expected.grid.size ||
    given.channels.length !== expected.channels.length ||
    (given.complex && !expected.complex)
  ) {
    throw inputError(
      `the data are ${describeSpace(given)}, and "${modelId}" takes ${describeSpace(expected)}. ` +
        (given.complex && !expected.complex && !model.nonlinear
          ? 'Solve for the real and the imaginary part in two runs.'
          : 'Change the data, or the options of the model, so that the two agree.'),
      { place: 'data', code: 'shape-mismatch' },
    );
  }
  if (given.complex !== expected.complex && (dataset.correlation?.rows ?? 0) > given.grid.size)
    throw inputError(
      `"${modelId}" takes complex data. Give their imaginary parts, and those a covariance too.`,
      {
        place: 'data.covariance',
        code: 'shape-mismatch',
      },
    );
  const widen = (
    values: Float64Array,
    imag = (plane: Float64Array): Float64Array => new Float64Array(plane.length),
  ) =>
    given.complex === expected.complex
      ? values
      : joinPlanes(planesOf(given, values).flatMap((plane) => [plane, imag(plane)]));
  const answer = answerSpace(model);
  const { missing } = dataset;
  let { truth } = dataset;
  if (truth && answer.complex && truth.length === answer.grid.size)
    truth = joinPlanes([truth, new Float64Array(truth.length)]);
  if (truth && truth.length !== lengthOf(answer)) {
    throw inputError(
      `there are ${truth.length} true values, and the answer has ${describeSpace(answer)}. Give one each.`,
      {
        place: 'data.truth',
        code: 'shape-mismatch',
      },
    );
  }
  return {
    ...dataset,
    space: expected,
    values: widen(dataset.values),
    exact: dataset.exact && widen(dataset.exact),
    missing: missing && Uint8Array.from(widen(Float64Array.from(missing), (plane) => plane)),
    truth,
  };
}

/** The model for the values that were measured, and the dataset with its truth on that model's grid. */
export function adapt(model: Model, dataset: Dataset, infersNoise = false): [Model, Dataset] {
  const { values, missing, sigma = [], correlation, likelihood = 'auto' } = dataset;
  const isPlain = likelihood === 'auto' && !correlation && sigma.every((each) => typeof each === 'number');
  const adapted = model.adapted?.(values, { missing, mayGuess: infersNoise && isPlain });
  if (!adapted) return [model, dataset];
  return [adapted, { ...dataset, truth: dataset.truthIn?.(answerSpace(adapted)) ?? dataset.truth }];
}
