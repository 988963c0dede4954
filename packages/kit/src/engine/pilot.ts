// The quick fit that the noise is judged by: through the model where its modes are cheap, and otherwise as a smooth signal.

import type { Model } from '@wellposed/core';
import { joinSmoothers, type Pilot, smootherOf } from '@wellposed/inference';
import { joinPlanes } from '@wellposed/numerics';
import {
  diagonalOperator,
  lengthOf,
  type Operator,
  planesOf,
  type Space,
  type Spectrum,
} from '@wellposed/operators';
import { isFactorable, linearProblem, type Resources, weightingOf } from '@wellposed/solvers';
import { sampledModel, sharedOperatorOf } from '../released/operator.js';
import { smoothingOn } from './uneven.js';

/** A matrix is factored once for each set of weights up to this many multiplications, rows × columns × rank. */
const CHEAP = 1e8;
/** Beyond so many scattered points, a smooth fit that does without the model costs too much. */
const MOST_SCATTERED = 1200;

/** Fits each plane of samples as a smooth signal, whose sharpest features are kinks. */
async function smoothPilot(space: Space, resources: Resources): Promise<Pilot> {
  const { task } = resources;
  const model = smoothingOn(space.grid);
  const operator = await sharedOperatorOf(model, resources);
  const spectrum = await operator.spectrum?.(task);
  const kinked = ({ gains, frequencies = gains, ...bases }: Spectrum) =>
    diagonalOperator(
      { ...bases, gains: frequencies.map((each) => 1 / (1 + 100 * each * each)) },
      operator.domain,
      operator.range,
    );
  const { apply, adjoint } = spectrum ? kinked(spectrum) : operator;
  const eachPlane = (map: Operator['apply']) => (values: Float64Array) =>
    joinPlanes(planesOf(space, values).map((plane) => map(plane)));
  const weighting = weightingOf(operator.range, undefined);
  return {
    task,
    weighs: false,
    responses: [{ domain: space, range: space, apply: eachPlane(apply), adjoint: eachPlane(adjoint) }],
    smoother: async (values) =>
      joinSmoothers(
        await Promise.all(
          planesOf(space, values).map((data) =>
            smootherOf(linearProblem({ operator, data, weighting }, resources), spectrum?.output),
          ),
        ),
      ),
  };
}

/** The pilot for a model and the space of its samples. There is none for many scattered points and a large operator. */
export async function pilotFor(model: Model, space: Space, resources: Resources): Promise<Pilot | undefined> {
  const { task, cache } = resources;
  const sampled = await sampledModel(model, task);
  const canSmooth = !space.grid.scattered || space.grid.size <= MOST_SCATTERED;
  if (!sampled || sampled.nonlinear) return canSmooth ? smoothPilot(space, resources) : undefined;
  const operator = await sharedOperatorOf(sampled, { cache, task });
  const { offset, freeColumns } = sampled;
  const [rows, columns] = [lengthOf(operator.range), lengthOf(operator.domain)];
  const isCheap = rows * columns * Math.min(rows, columns) <= CHEAP;
  // Rows in no order of their own need not look smooth.
  const isUnordered = space.grid.scattered || (space.grid.counted && !!operator.matrix);
  if (isCheap || (isUnordered && isFactorable(operator))) {
    return {
      ...{ task, offset, weighs: true, responses: [operator] },
      smoother(data, given) {
        const weights = given.every((weight) => weight === 1) ? undefined : given;
        const weighting = weightingOf(operator.range, weights, freeColumns);
        return smootherOf(linearProblem({ operator, data, weights, weighting }, resources));
      },
    };
  }
  const smooth = canSmooth ? await smoothPilot(space, resources) : undefined;
  return smooth && { ...smooth, offset, responses: [operator, ...smooth.responses] };
}
