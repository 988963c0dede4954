// A model on the other grids that a run gives it: a finer one for synthetic data, and that of measurements.

import { type Dataset, instantiate, isWellposedError, type Model, measuredSpace } from '@wellposed/core';
import { mismatch } from '@wellposed/numerics';
import { type Check, demand, demandSmall, within } from './check.js';
import { productOf } from './inputs.js';
import { applyModel, modelOf, pointOf } from './model.js';

/** This leaves room for a coarse grid of first order. A scale that is off by the factor of refinement gives 0.5. */
const DISCRETIZATION = 0.25;

/** Skips a check on a refusal of its input, and lets any other error fail it. */
function skipRefusal(error: unknown, what: string): { skipped: string } {
  if (!isWellposedError(error) || error.kind !== 'input' || error.code === 'not-finite') throw error;
  return { skipped: `${what} (${error.message})` };
}

/** The model and its refinement give nearly the same data for one truth. */
export const refinement: Check = async (subject) => {
  const { plan, registry, probe } = subject;
  const model = await modelOf(subject);
  if (!model.refined) return { skipped: 'it gives no finer model' };
  if (plan.data.plugin.id !== 'synthetic') return { skipped: 'the data are not synthetic' };
  const dataAt = async (factor: number): Promise<Dataset> => {
    const options = { ...(plan.data.options as object), refinement: factor };
    return instantiate({ ...plan.data, options }, registry, probe.task, { model: async () => model });
  };
  try {
    const error = mismatch((await dataAt(1)).values, (await dataAt(2)).values);
    const cure =
      '"refined" must keep the equation, its options and its units. If the grid is too coarse for the truth, check on a finer one.';
    return within(demandSmall(error, 'the data from "refined" differ from its own', cure, DISCRETIZATION));
  } catch (error) {
    return skipRefusal(error, 'the truth does not fit it');
  }
};

/** Given its own grid as that of measurements, the factory returns a model that takes them. */
export const measured: Check = async (subject) => {
  const data = measuredSpace(await modelOf(subject));
  let model: Model;
  try {
    model = await productOf<Model>(subject, { data });
  } catch (error) {
    return skipRefusal(error, 'with these options it refuses measured data');
  }
  const [given, taken] = [data.grid.size, measuredSpace(model).grid.size];
  demand(given === taken, `given ${given} measured points, it takes ${taken}. Build the range from "data".`);
  await applyModel(subject, model, await pointOf(subject, model));
  return 'it takes measurements on its own grid';
};
