// Exact Cauchy data for a field that is given at the greatest depth.
import {
  type Grid,
  inputError,
  isTabulated,
  type Simulation,
  sampleFunction,
  sampleTruth,
  spaceOn,
  type Truth,
} from '@wellposed/kit';
import { joinPlanes, maxAbs } from '@wellposed/numerics';
import type { FourierGrid } from '../../fourier/fourier-grid.js';
import { cornerModes, mirrored } from '../../fourier/symmetry.js';
import { wholeSpaceFor } from '../../fourier/whole-space.js';
import type { Window } from '../../fourier/window.js';
import { cauchySymbols } from '../symbols.js';
import type { Slab } from './modes.js';

/** A coefficient below this share of the largest counts as absent. */
const FAINT = 1e-11;
/** Below this, C counts as zero. */
const NODE = 1e-6;
const AT_SURFACE = { value: 1, slope: 0, growth: 0 };

/**
 * Cauchy data that give this field at the full depth, and the field that they give at the depth x. With λ = ω² + |k²|,
 * (φ̂, ψ̂) = (C, λS)·û/(C² + λS²) has no poles. Without the derivative, φ̂ = û/C.
 */
function traceBack({ frequencies, padded }: FourierGrid, { k2, depth, channels }: Slab, field: Float64Array) {
  const corner = cornerModes(padded.shape);
  const faint = FAINT * maxAbs(field);
  const coefficients = new Float64Array(field.length);
  /** Without a depth, the derivative at the surface. Each call overwrites the last one's answer. */
  return (x?: number) => {
    for (let index = 0; index < corner.length; index++) {
      const squared = frequencies[corner[index]] ** 2;
      const { value, slope, growth } = cauchySymbols(squared - k2, depth);
      const lambda = channels > 1 ? squared + Math.abs(k2) : 0;
      const wanted = x ? cauchySymbols(squared - k2, x) : AT_SURFACE;
      const overlap = x === undefined ? lambda * slope : wanted.value * value + lambda * wanted.slope * slope;
      const share = (overlap / (value ** 2 + lambda * slope ** 2)) * Math.exp(wanted.growth - growth);
      coefficients[corner[index]] = lambda === 0 && Math.abs(value) < NODE ? Number.POSITIVE_INFINITY : share;
    }
    mirrored(coefficients, padded.shape);
    for (let mode = 0; mode < field.length; mode++) {
      if (coefficients[mode] < Number.POSITIVE_INFINITY) coefficients[mode] *= field[mode];
      else if (Math.abs(field[mode]) <= faint) coefficients[mode] = 0;
      else {
        throw inputError(
          `with a zero derivative, the frequency ${frequencies[mode].toPrecision(4)} has a node at this depth, so no ` +
            'data give this field. Set "withDerivative" on the model, or give the data as "values".',
          { place: 'data.truth' },
        );
      }
    }
    return coefficients;
  };
}

/** Exact data from the field at the greatest depth. A formula is sampled finer than the window, and far beyond it. */
export function simulateSlab(window: Window, slab: Slab, truth: Truth, refinement: number): Simulation {
  const { depth, depths, channels } = slab;
  const { grid } = window;
  const { real } = truth;
  const sample = (on: Grid, x: number) => sampleFunction(real, on, 'data.truth', { fixed: { depth: x } });
  const layer = sampleTruth({ ...truth, real: sample(grid, depth) }, spaceOn(grid));
  if (depths.length > 1 && sample(grid, depths[0]).some((value, index) => value !== layer[index])) {
    throw inputError(
      'a truth alone is the field at the greatest depth, so it cannot vary with "depth". For a whole solution, give ' +
        'its Cauchy data as "values" too.',
      { place: 'data.truth' },
    );
  }
  const fine = wholeSpaceFor(window, [real], refinement);
  const field = fine.basis.analyze(isTabulated(real) ? window.extend(layer) : sample(fine.padded, depth));
  const at = traceBack(fine, slab, field);
  const sampled = (x?: number) => fine.restrictModes(at(x));
  return {
    data: joinPlanes([sampled(0), ...(channels > 1 ? [sampled()] : [])]),
    truth: joinPlanes(depths.map((x) => (x === depth ? layer : sampled(x)))),
  };
}
