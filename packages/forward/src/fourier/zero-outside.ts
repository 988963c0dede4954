// b_i = Σ_j w_{i−j}·f_j over the record alone: R·C·Rᵀ, with C the circular convolution on a grid so long that nothing wraps
// round, and R the restriction to the record.
import {
  adjointOperator,
  chain,
  diagonalModel,
  type Grid,
  isTabulated,
  type LinearModel,
  type Operator,
  productGrid,
  sampleTruth,
  spaceOn,
} from '@wellposed/kit';
import { nextFastLength } from '@wellposed/numerics';
import { pick, type Shape } from '../common/blocks.js';
import { evenAxis } from './fourier-grid.js';
import type { FourierEquation } from './model.js';
import { multiplierSpectrum } from './multiplier.js';
import { paddedWindow, restrictionTo, type Window } from './window.js';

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
export function zeroOutsideModel(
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
