import { functionOption, numbersOption } from '@wellposed/kit';
import { z } from 'zod';
import { complexOption, shapeOption } from '../dense/options.js';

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

export const operatorOptions = z
  .object({
    apply: codeOption<Numbers | Promise<Numbers>>().describe(
      'From the unknown to the data. A complex vector is its real parts, then its imaginary parts.',
    ),
    adjoint: codeOption<Numbers>()
      .optional()
      .describe('The (conjugate) transpose of `apply`. Without it, the matrix is formed column by column.'),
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
