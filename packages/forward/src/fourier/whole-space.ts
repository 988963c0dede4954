// Functions that are given on the whole line, plane or space, such as a true solution or a known source, on a periodic
// grid so wide that what wraps round it does not reach the window.
import { type FunctionOption, inputError, isTabulated, sampleFunction } from '@wellposed/kit';
import { addScaled, hartleyTransform, maxAbs, sizeOf } from '@wellposed/numerics';
import { pick, type Shape, taper } from '../common/blocks.js';
import type { FourierGrid } from './fourier-grid.js';
import { surroundingsOf, type Window } from './window.js';

/** The fade at the far edges is complete to rounding error. */
const STEEPNESS = 6;
/** Values this many times those in the window would drown them in rounding error. */
const LARGEST_GROWTH = 1e8;

/** A periodic grid on which to solve an equation forward. */
export interface WholeSpace extends FourierGrid {
  /** A function's values on the grid. `fixed` holds further variables. */
  sample(option: FunctionOption, place: string, fixed?: Readonly<Record<string, number>>): Float64Array;
  /** From values on the grid to those at the window's samples. */
  restrict(values: Float64Array): Float64Array;
  /** The same from their coefficients. */
  restrictModes(coefficients: Float64Array): Float64Array;
}

/** Fades a block out, in place, over the outer half of its margins. */
function faded(values: Float64Array, shape: Shape, margins: Shape): Float64Array {
  for (const [axis, length] of shape.entries()) {
    const weights = taper(margins[axis] >> 1, STEEPNESS).reverse();
    const stride = sizeOf(shape.slice(axis + 1)) | 0;
    for (let start = 0; start < values.length; start += length * stride) {
      for (let node = 0; node < weights.length; node++) {
        for (let at = start; at < start + stride; at++) {
          values[at + node * stride] *= weights[node];
          values[at + (length - 1 - node) * stride] *= weights[node];
        }
      }
    }
  }
  return values;
}

/** The coefficients of a signal's values on a coarser grid, whose lengths divide its own: modes that agree there add up. */
function aliased(coefficients: Float64Array, from: Shape, to: Shape): Float64Array {
  const sums = new Float64Array(sizeOf(to));
  const scale = Math.sqrt(sums.length / coefficients.length);
  const descend = (axis: number, source: number, target: number) => {
    const length = from[axis];
    const period = to[axis];
    if (axis < from.length - 1) {
      for (let index = 0; index < length; index++)
        descend(axis + 1, (source + index) * from[axis + 1], (target + (index % period)) * to[axis + 1]);
      return;
    }
    for (let start = source; start < source + length; start += period)
      addScaled(sums.subarray(target, target + period), scale, coefficients.subarray(start, start + period));
  };
  descend(0, 0, 0);
  return sums;
}

/**
 * The grid for some functions. Formulas are sampled `factor` times finer than the window and far beyond it, where they
 * are faded out. Arrays are known in the window only, so they are continued as measured data are.
 */
export function wholeSpaceFor(
  window: Window,
  functions: readonly (FunctionOption | undefined)[],
  factor = 1,
): WholeSpace {
  const { grid } = window;
  if (functions.some(isTabulated)) {
    return {
      ...window,
      sample(option, place, fixed) {
        const values = sampleFunction(option, grid, place, { fixed });
        return window.periodic ? values : window.extend(values);
      },
      restrict: window.crop,
      restrictModes: (coefficients) => window.crop(window.basis.synthesize(coefficients)),
    };
  }
  const wide = surroundingsOf(window, factor);
  const { shape, axes } = wide.padded;
  const margins = axes.map(({ values }, axis) =>
    Math.round((grid.axes[axis].values[0] - values[0]) / wide.steps[axis]),
  );
  const restrict = (values: Float64Array) => pick(values, shape, grid.shape, margins, factor);
  const restrictModes = (coefficients: Float64Array) => {
    if (factor === 1 || shape.some((length) => length % factor > 0))
      return restrict(wide.basis.synthesize(coefficients));
    const coarse = shape.map((length) => length / factor);
    const starts = margins.map((margin) => margin / factor);
    return pick(hartleyTransform(aliased(coefficients, shape, coarse), coarse), coarse, grid.shape, starts);
  };
  return {
    ...wide,
    restrict,
    restrictModes,
    sample(option, place, fixed) {
      const values = sampleFunction(option, wide.padded, place, { fixed });
      if (window.periodic) return values;
      const [everywhere, inside] = [maxAbs(values), maxAbs(restrict(values))];
      if (everywhere <= LARGEST_GROWTH * Math.max(inside, 1)) return faded(values, shape, margins);
      throw inputError(
        `this is read beyond the domain too, where it grows to ${everywhere.toPrecision(2)}. Cut it off there, as in ` +
          '"abs(x) < 12 ? … : 0", or give its values as a list.',
        { place },
      );
    },
  };
}
