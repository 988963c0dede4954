import { functionOption, numbersOption, type Operator, type Space } from '@wellposed/kit';
import { z } from 'zod';
import { complexOption, shapeOption } from '../dense/dense-model.js';

type Numbers = ArrayLike<number>;

/** A derivative: the rows of its matrix, or its action. */
export type Jacobian =
  readonly Numbers[] | { apply(x: Float64Array): Numbers; adjoint?(y: Float64Array): Numbers };

function codeOption<Result>() {
  return z
    .custom<(values: Float64Array) => Result>(
      (value) => typeof value === 'function',
      'expected a function in code. In a pipeline file, use "matrix" or "kernel", or a plugin of your own',
    )
    .meta({ title: 'code' });
}

const spaceOption = z
  .custom<Space>(
    (value) => (value as Partial<Space> | undefined)?.grid?.shape !== undefined,
    'expected a space, such as spaceOn() makes',
  )
  .meta({ title: 'space' })
  .optional();

const memberOption = <Name extends 'matrix' | 'spectrum'>() =>
  z
    .custom<Operator[Name]>((value) => typeof value === 'function', 'expected a function in code')
    .meta({ title: 'code' })
    .optional();

export const operatorOptions = z
  .object({
    apply: codeOption<Numbers | Promise<Numbers>>().describe(
      'From the unknown to the data. A complex vector is its real parts, then its imaginary parts.',
    ),
    adjoint: codeOption<Numbers>()
      .optional()
      .describe('The (conjugate) transpose of `apply`. Without it, the matrix is formed column by column.'),
    domain: spaceOption.describe(
      "An operator's own space for the unknown. With `range`, the operator is used as it is.",
    ),
    range: spaceOption.describe("An operator's own space for the data."),
    matrix: memberOption<'matrix'>().describe("An operator's own matrix."),
    spectrum: memberOption<'spectrum'>().describe("An operator's own singular value expansion."),
    offset: numbersOption.optional().describe('Known values that are added to the result of `apply`.'),
    nonlinear: z
      .boolean()
      .default(false)
      .describe('Whether `apply` is nonlinear. It may then return a promise.'),
    jacobian: codeOption<Jacobian | Promise<Jacobian>>()
      .optional()
      .describe(
        'The derivative at a point, as a list of rows or as { apply, adjoint }. Without it, differences are taken.',
      ),
    start: functionOption.optional().describe('Where a nonlinear iteration starts. Zero by default.'),
    shape: shapeOption.describe(
      "The number of unknowns, or their shape with the last axis fastest. By default they lie on the data's grid.",
    ),
    axes: z
      .record(z.string(), numbersOption)
      .refine((axes) => Object.keys(axes).length >= 1 && Object.keys(axes).length <= 3, 'give 1 to 3 axes')
      .refine(
        (axes) =>
          Object.values(axes).every((axis) =>
            Array.from(axis).every((at, node) => node === 0 || at > axis[node - 1]),
          ),
        'list the coordinates of each axis in rising order',
      )
      .optional()
      .describe('The named coordinates of the unknown, such as { x: [...] }.'),
    complex: complexOption,
    complexData: z
      .boolean()
      .optional()
      .describe(
        'Whether `apply` returns complex values. By default it does when the data or the unknown are complex.',
      ),
    tolerance: z
      .number()
      .positive()
      .default(1e-5)
      .describe('The relative error at which the tests of linearity and of the adjoint fail.'),
  })
  .refine(
    ({ domain, range, matrix, spectrum, adjoint }) =>
      (domain && range && adjoint) || !(domain || range || matrix || spectrum),
    'an operator has all of "domain", "range", "apply" and "adjoint"',
  )
  .refine(({ domain, complex, complexData }) => !domain || (complex ?? complexData) === undefined, {
    path: ['complex'],
    message: 'the spaces of an operator say whether it is complex. Leave this out',
  })
  .refine(({ shape, axes }) => !shape || !axes, 'give either "shape" or "axes"')
  .refine(({ nonlinear, adjoint }) => !nonlinear || !adjoint, {
    path: ['adjoint'],
    message: 'a nonlinear map has no adjoint. Return that of its derivative from "jacobian"',
  })
  .refine(({ nonlinear, jacobian, start }) => nonlinear || (jacobian ?? start) === undefined, {
    path: ['nonlinear'],
    message: '"jacobian" and "start" need "nonlinear: true"',
  });

export type OperatorOptions = z.output<typeof operatorOptions>;
