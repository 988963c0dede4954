// data = m(D)·unknown + known, for a Fourier multiplier m, seen through a window.

import {
  diagonalModel,
  type LinearModel,
  type ModeLabels,
  periodicData,
  sampleTruth,
  spaceOn,
} from '@wellposed/kit';
import { add, subtract } from '@wellposed/numerics';
import type { FourierGrid } from './fourier-grid.js';
import { type Multiplier, multipliedModes, multiplierSpectrum } from './multiplier.js';
import { wholeSpaceFor } from './whole-space.js';
import type { Window } from './window.js';
import { samplingOf } from './window.js';

/** An equation that acts on each frequency by itself. */
export interface FourierEquation extends Pick<ModeLabels, 'eigenvalues'>, Pick<LinearModel, 'structures'> {
  multiplier(grid: FourierGrid): Multiplier;
  /** The multiplier is known for the window's step only, so synthetic data cannot be made on a finer grid. */
  readonly fixedStep?: boolean;
  /** What known sources and initial values add to the samples. */
  readonly known?: Float64Array;
}

/** The model of an equation with real data and a real unknown. */
export function fourierModel(window: Window, equation: FourierEquation): LinearModel<never> {
  const { grid, padded } = window;
  const { multiplier, known, eigenvalues, structures } = equation;
  const space = spaceOn(grid);
  const spectrum = { ...multiplierSpectrum(window, multiplier(window)), eigenvalues };
  return {
    ...diagonalModel(spectrum, spaceOn(padded)),
    // The known part goes before the data are continued, since only the rest is as smooth as the multiplier makes it.
    measurement: {
      space,
      reduce: (measured) => window.extend(known ? subtract(measured, known) : measured),
      noiseNorm: ([sigma]) => sigma * window.noiseNorm,
      sampling: samplingOf(window, spaceOn(padded), space, known),
    },
    answer: { space, pointwise: true, from: window.crop },
    structures: { ...periodicData.provide({ grid: padded }), ...structures },
    simulate(truth, refinement) {
      const answer = sampleTruth(truth, space);
      const whole = wholeSpaceFor(window, [truth.real], equation.fixedStep ? 1 : refinement);
      const data = whole.restrictModes(
        multipliedModes(whole, multiplier(whole), whole.sample(truth.real, 'data.truth')),
      );
      return { data: known ? add(data, known) : data, truth: answer };
    },
  };
}
