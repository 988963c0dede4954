// Functions g(−L) of the spatial operator, as linear maps on a box's grid.

import {
  diagonalModel,
  type Grid,
  inputError,
  type LinearModel,
  type Spectrum,
  spaceOn,
  type Task,
} from '@wellposed/kit';
import { multiplyEach, rootOfEach } from '@wellposed/numerics';
import type { Box } from './box.js';
import { isVarying } from './coefficients.js';
import { eigenmodes, hasFewNodes, type OperatorOptions, operatorOn, tooManyNodes } from './eigenmodes.js';
import { vanishingOnBoundary } from './interior.js';
import { type Stencil, stencilOf } from './stencil.js';
import { type OfEigenvalues, stencilFunction } from './stencil-function.js';

/**
 * The most terms × nodes in one application without eigenmodes. An inversion applies a map hundreds of times, and a
 * simulation once.
 */
const MOST_WORK = { inversion: 4e7, simulation: 1e9 };

/** Makes the model g(−L). */
export type OperatorFunctions = (g: OfEigenvalues) => Promise<LinearModel<never>>;
export type Purpose = keyof typeof MOST_WORK;

const isStable = ({ lowest, lift }: Stencil) => lowest > 0 || (lowest === 0 && lift > 0);

function bySeries(box: Box, stencil: Stencil, purpose: Purpose, task: Task): OperatorFunctions {
  if (!isStable(stencil)) {
    throw inputError(
      'on a grid this fine, the largest c must stay below the lowest eigenvalue that the least "a" gives. Lower it, ' +
        'or use fewer points.',
      { place: 'forward.c' },
    );
  }
  const space = spaceOn(box.grid);
  return async (g) => {
    const inner = await stencilFunction(stencil, g, MOST_WORK[purpose], task);
    if (!inner) throw tooManyNodes(box, purpose === 'simulation' ? ' Or lower the "refinement".' : '');
    const { analyze, synthesize } = vanishingOnBoundary(box, {
      analyze: inner,
      synthesize: (values) => values,
    });
    const apply = (values: Float64Array) => synthesize(analyze(values));
    // The map is self-adjoint in the weights, and a model's adjoint is the plain transpose.
    const { weights } = box.grid;
    const adjoint = weights
      ? (values: Float64Array) =>
          multiplyEach(apply(values.map((value, node) => value / weights[node])), weights)
      : apply;
    return { domain: space, range: space, apply, adjoint };
  };
}

/**
 * Functions of (−L)^power. They come with a spectrum wherever the eigenmodes are worth their cost, and otherwise as
 * Chebyshev series in the difference operator.
 */
export async function operatorFunctions(
  box: Box,
  options: OperatorOptions & { readonly power: number },
  givenOn: Grid,
  purpose: Purpose,
  task: Task,
): Promise<OperatorFunctions> {
  const { power } = options;
  const raised = (eigenvalues: Float64Array) =>
    power === 1 ? eigenvalues : eigenvalues.map((value) => value ** power);
  const coefficients = operatorOn(box, options, givenOn);
  if (isVarying(coefficients)) {
    const stencil = stencilOf(box, coefficients);
    // No series follows a fractional power down to the eigenvalue 0.
    const converges = Number.isInteger(power) ? isStable(stencil) : stencil.lowest > 0;
    const seriesIsQuicker = purpose === 'simulation' && box.sides.length > 1 && converges;
    if (seriesIsQuicker || !hasFewNodes(box)) {
      const series = bySeries(box, stencil, purpose, task);
      return (g) => series((eigenvalues) => g(raised(eigenvalues)));
    }
  }
  const { eigenvalues, frequencies, basis, wavenumbers } = await eigenmodes(box, options, givenOn, task);
  const powers = raised(eigenvalues);
  const modes: Omit<Spectrum, 'gains'> = {
    input: basis,
    output: basis,
    frequencies: purpose === 'inversion' ? (frequencies ?? rootOfEach(eigenvalues)) : undefined,
    eigenvalues: power === 1 ? undefined : powers,
    wavenumbers,
  };
  return async (g) => diagonalModel({ ...modes, gains: await g(powers) }, spaceOn(box.grid));
}
