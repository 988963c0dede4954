// −Lφ = λφ on a box, for Lu = div(a∇u) + c·u. With constant coefficients the φ are products of sines and cosines, and
// λ = Σ aᵢ·kᵢ² − c. Otherwise they are the eigenvectors of the difference operator.

import { type Basis, functionOption, type Grid, inputError, type Task } from '@wellposed/kit';
import { sineTransform, sizeOf } from '@wellposed/numerics';
import { z } from 'zod';
import { type Box, hasInsulation } from './box.js';
import { type Constants, coefficientsOf, isVarying, type Varying } from './coefficients.js';
import { boundaryNorm, interiorOf, interiorShape, vanishingOnBoundary, zeroOnBoundary } from './interior.js';
import { sidesOption } from './sides.js';
import { sineSpread } from './sine-spread.js';
import { stencilModes, stencilOf } from './stencil.js';
import { waveBasis, wavenumbersOf } from './waves.js';

/** With variable coefficients, the most interior nodes whose eigenmodes are found: on a line, and in 2-D or 3-D. */
const [MOST_ON_LINE, MOST_IN_SPACE] = [4200, 1600];

/** The options of the spatial operator Lu = div(a∇u) + c·u. */
export const operatorOptions = {
  a: z
    .union([functionOption, z.array(z.array(functionOption).min(1).max(3)).min(1).max(3)])
    .default(1)
    .describe('The diffusivity a > 0 in Lu = div(a∇u) + c·u, or a symmetric tensor as a list of rows.'),
  c: functionOption.default(0).describe('The coefficient c, usually not above 0.'),
  sides: sidesOption,
  scheme: z
    .enum(['spectral', 'differences'])
    .optional()
    .describe(
      'Exact sines and cosines, the default for constant coefficients, or second-order finite differences.',
    ),
};

export type OperatorOptions = z.output<z.ZodObject<typeof operatorOptions>>;

/** The eigenpairs of −L under the conditions on the sides. */
export interface Eigenmodes {
  readonly eigenvalues: Float64Array;
  /** Their roots, where those are at hand. */
  readonly frequencies?: Float64Array;
  readonly basis: Basis;
  readonly wavenumbers?: readonly Float64Array[];
}

/** Each of `outer` plus a·k² for each wavenumber k. With a `step`, k² is that of the second difference. */
function addAxis(outer: Float64Array, wavenumbers: Float64Array, a: number, step?: number): Float64Array {
  const roots = step ? wavenumbers.map((k) => (2 * Math.sin((k * step) / 2)) / step) : wavenumbers;
  const sums = new Float64Array(outer.length * roots.length);
  for (let slow = 0, mode = 0; slow < outer.length; slow++) {
    for (let fast = 0; fast < roots.length; fast++)
      sums[mode++] = outer[slow] + a * roots[fast] * roots[fast];
  }
  return sums;
}

function constantModes(box: Box, { a, c }: Constants, differences: boolean): Eigenmodes {
  const shape = interiorShape(box);
  const wavenumbers = box.sides.map((side, axis) => wavenumbersOf(side, shape[axis]));
  const eigenvalues = box.sides.reduce<Float64Array>(
    (outer, { from, to, intervals }, axis) =>
      addAxis(outer, wavenumbers[axis], a[axis], differences ? (to - from) / intervals : undefined),
    Float64Array.of(-c),
  );
  if (hasInsulation(box))
    return { eigenvalues, wavenumbers, basis: vanishingOnBoundary(box, waveBasis(box)) };
  return {
    eigenvalues,
    frequencies: shape.length === 1 && a[0] === 1 && c === 0 && !differences ? wavenumbers[0] : undefined,
    wavenumbers,
    basis: {
      analyze(values) {
        const inner = interiorOf(box, values);
        return sineTransform(inner, shape, inner);
      },
      synthesize: (coefficients) => zeroOnBoundary(box, (inner) => sineTransform(coefficients, shape, inner)),
      spread: (variances) => zeroOnBoundary(box, (inner) => inner.set(sineSpread(variances, shape))),
      outside: (values) => boundaryNorm(box, values),
    },
  };
}

/** Whether a box is small enough for the eigenmodes of variable coefficients. */
export function hasFewNodes(box: Box): boolean {
  return sizeOf(interiorShape(box)) <= (box.sides.length === 1 ? MOST_ON_LINE : MOST_IN_SPACE);
}

/** The refusal of a grid that is too fine for variable coefficients. */
export function tooManyNodes(box: Box, cure = ''): Error {
  const points = box.sides.map(({ intervals }) => intervals + 1).join(' × ');
  return inputError(
    `a grid of ${points} points is too fine for a variable "a" or "c", or a tensor that is not diagonal. Eigenmodes are found for up to ${MOST_ON_LINE} ` +
      `interior points in 1-D, and ${MOST_IN_SPACE} in all in 2-D or 3-D. Use fewer points, or constant coefficients.${cure}`,
    { place: 'forward', code: 'too-large' },
  );
}

/** The operator's coefficients on a box. Those that are arrays lie on the grid `givenOn`. */
export function operatorOn(box: Box, options: OperatorOptions, givenOn: Grid): Constants | Varying {
  const coefficients = coefficientsOf(box, options, givenOn);
  if (!isVarying(coefficients) || options.scheme !== 'spectral') return coefficients;
  throw inputError(
    'sine modes need "a" and "c" to be constant, and a tensor to be diagonal. Use "differences".',
    {
      place: 'forward.scheme',
    },
  );
}

async function variableModes(box: Box, coefficients: Varying, task: Task): Promise<Eigenmodes> {
  if (!hasFewNodes(box)) throw tooManyNodes(box);
  const stencil = stencilOf(box, coefficients);
  const { eigenvalues, basis } = await task.run('finding the eigenmodes', stencilModes(stencil));
  // In an insulated box without c, the constant has the eigenvalue 0, which rounding would move to either side.
  if (stencil.lift > 0 && coefficients.c.every((value) => value === 0)) eigenvalues[0] = 0;
  else eigenvalues[0] = Math.max(eigenvalues[0], stencil.lowest);
  return { eigenvalues, basis: vanishingOnBoundary(box, basis) };
}

/** The eigenmodes of −L on a box, the lowest first. Coefficients that are arrays lie on the grid `givenOn`. */
export async function eigenmodes(
  box: Box,
  options: OperatorOptions,
  givenOn: Grid,
  task: Task,
): Promise<Eigenmodes> {
  const coefficients = operatorOn(box, options, givenOn);
  const modes = isVarying(coefficients)
    ? await variableModes(box, coefficients, task)
    : constantModes(box, coefficients, options.scheme === 'differences');
  if (modes.eigenvalues[0] > 0 || (modes.eigenvalues[0] === 0 && hasInsulation(box))) return modes;
  throw inputError(
    `c is so large that −L has the eigenvalue ${modes.eigenvalues[0]}, and all must be above 0. Lower it.`,
    {
      place: 'forward.c',
    },
  );
}
