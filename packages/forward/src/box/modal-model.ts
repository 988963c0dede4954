// An equation that separates in the eigenmodes of its spatial operator: in mode n,
//   datum = gain_n·unknown_n + Σ response_n·known_n,
// the sum running over the terms that are given, such as an initial value.

import {
  type Awaitable,
  diagonalModel,
  type FunctionOption,
  type Grid,
  inputError,
  type LinearModel,
  sampleFunction,
  simulate,
  spaceOn,
  type Task,
} from '@wellposed/kit';
import { add, allFinite, maxAbs, norm, rootOfEach } from '@wellposed/numerics';
import type { SourceError } from '../common/measured-source.js';
import { withoutBlindModes } from './blind-modes.js';
import { type Box, refineBox } from './box.js';
import type { Eigenmodes, OperatorOptions } from './eigenmodes.js';
import { type OperatorFunctions, operatorFunctions, type Purpose } from './operator-functions.js';
import { checkZeroEnds } from './zero-ends.js';

/** Gains below this cannot be squared. */
const LEAST_GAIN = 1e-150;

/** What one unit of a cause adds to the datum of each of some modes, given by their eigenvalues. */
type Response = (eigenvalues: Float64Array, task: Task) => Awaitable<Float64Array>;

/** A function of space that the user gave. */
export interface KnownTerm {
  readonly option: string;
  readonly value: FunctionOption | undefined;
  readonly response: Response;
  readonly error?: SourceError;
}

/** Sets up a spatial operator on a box. Arrays among its options lie on the grid `givenOn`. */
export type SpatialOperator = (
  box: Box,
  givenOn: Grid,
  purpose: Purpose,
  task: Task,
) => Promise<OperatorFunctions>;

export interface ModalEquation {
  readonly operator: SpatialOperator;
  readonly gains: Response;
  readonly known?: readonly KnownTerm[];
  /** The equation on a grid with `factor` times as many intervals, where that changes more than the grid. */
  refined?(factor: number, task: Task): Awaitable<ModalEquation>;
  /** The equation that makes synthetic data, where that is another discretization. */
  synthetic?(task: Task): Awaitable<ModalEquation>;
}

/** (−L)^power under the conditions on the sides of its box. */
export function boxOperator(options: OperatorOptions & { readonly power?: number }): SpatialOperator {
  return (box, ...rest) => operatorFunctions(box, { power: 1, ...options }, ...rest);
}

/** Functions of the operator with these eigenmodes, which are orthonormal in the weights of the grid. */
export function functionsOf({ eigenvalues, basis, wavenumbers }: Eigenmodes, grid: Grid): OperatorFunctions {
  const modes = { input: basis, output: basis, frequencies: rootOfEach(eigenvalues), wavenumbers };
  return async (g) => diagonalModel({ ...modes, gains: await g(eigenvalues) }, spaceOn(grid));
}

/** Refuses gains beyond the range of numbers, and takes out the modes that are lost. */
async function checked(model: LinearModel<never>, task: Task): Promise<LinearModel<never>> {
  const spectrum = await model.spectrum?.(task);
  if (!spectrum) return model;
  const { gains } = spectrum;
  if (!allFinite(gains) || maxAbs(gains) < LEAST_GAIN) {
    throw inputError(
      `with these options the data ${allFinite(gains) ? 'hold no trace of the unknown' : 'overflow'}. Check that the ` +
        'time, the domain and the coefficients are in the same units.',
      { place: 'forward' },
    );
  }
  return diagonalModel(withoutBlindModes(spectrum, task), model.domain);
}

/** Adds the error of a known term, which reaches the data through `effect`, to the norm of the data's own noise. */
async function totalNoiseOf({ option, error }: KnownTerm, effect: LinearModel<never>, task: Task) {
  if (!error) return undefined;
  const { gains } = (await effect.spectrum?.(task)) ?? {};
  if (!gains) {
    throw inputError(
      'counting this error needs the eigenmodes, and the grid is too fine for those of a variable "a" or "c". Use ' +
        'fewer points, or leave this out and raise the "sigma" of the data.',
      { place: `forward.${option}Sigma` },
    );
  }
  if (error.independent) return (measured: number) => Math.hypot(measured, error.sigma * norm(gains));
  return (measured: number, samples: number) => measured + maxAbs(gains) * error.sigma * Math.sqrt(samples);
}

/** The model of such an equation on a box. At most one of its known terms may have an error. */
export async function modalModel(
  ownEquation: ModalEquation,
  own: Box,
  ownTask: Task,
): Promise<LinearModel<never>> {
  const givenOn = own.grid;
  const build = async (
    equation: ModalEquation,
    box: Box,
    purpose: Purpose,
    task: Task,
  ): Promise<LinearModel<never>> => {
    const functions = await equation.operator(box, givenOn, purpose, task);
    const modelOf = (response: Response) => functions(async (eigenvalues) => response(eigenvalues, task));
    const model = await modelOf(equation.gains);
    let offset: Float64Array | undefined;
    let totalNoise: LinearModel['totalNoise'];
    for (const term of equation.known ?? []) {
      if (term.value === undefined) continue;
      const effect = await modelOf(term.response);
      const part = effect.apply(
        sampleFunction(term.value, model.domain.grid, `forward.${term.option}`, { givenOn }),
      );
      offset = offset ? add(offset, part) : part;
      if (purpose === 'inversion') totalNoise ??= await totalNoiseOf(term, effect, task);
    }
    return {
      ...(purpose === 'inversion' ? await checked(model, task) : model),
      offset,
      totalNoise,
      refined: async (factor, later) =>
        build(
          (await equation.refined?.(factor, later)) ?? equation,
          refineBox(box, factor),
          'simulation',
          later,
        ),
    };
  };
  const { synthetic } = ownEquation;
  return {
    ...(await build(ownEquation, own, 'inversion', ownTask)),
    ...(synthetic && {
      simulate: async (truth, refinement, later) =>
        simulate(await build(await synthetic(later), own, 'simulation', later), truth, refinement, later),
    }),
    findings(_unknown, measured, later, problem) {
      checkZeroEnds(own, measured, problem, later);
      // The hook serves only to see the data: these models declare no findings.
      return {} as never;
    },
  };
}
