// What a pipeline asks for besides the answer: constants of its model, quantities and peaks.
import { z } from 'zod';

/** A constant of the forward model: unknown within a range, known roughly, or with a `value` alone, known exactly. */
export interface Constant {
  /** With `sigma`, what it is thought to be. Synthetic data are made with it. */
  readonly value?: number | undefined;
  /** The standard deviation of `value`. */
  readonly sigma?: number | undefined;
  /** The least that it may be. */
  readonly from?: number | undefined;
  /** The most that it may be. */
  readonly to?: number | undefined;
  /** With `log`, every decade of the range is as likely. */
  readonly spacing?: 'linear' | 'log' | undefined;
}

/** The figures that are wanted besides the answer. */
export interface FigureRequests {
  /** Names that may stand in any formula or numeric option of the forward model. A number is known exactly. */
  readonly constants?: Readonly<Record<string, Constant | number>> | undefined;
  /** Formulas in `total(w)`, `mean(w)` and `at(x)` of the answer, and in the constants. */
  readonly quantities?: Readonly<Record<string, string>> | undefined;
  /** Lists the answer's peaks, each with its position and area. */
  readonly peaks?: boolean | undefined;
}

const constant = z
  .strictObject({
    value: z
      .number()
      .optional()
      .describe('With sigma, what it is thought to be. Synthetic data are made with it.'),
    sigma: z.number().positive().optional().describe('The standard deviation of the value.'),
    from: z.number().optional().describe('The least that it may be.'),
    to: z.number().optional().describe('The most that it may be.'),
    spacing: z
      .enum(['linear', 'log'])
      .optional()
      .describe('With log, every decade of the range is as likely.'),
  })
  .superRefine(({ value, sigma, from, to, spacing }, context) => {
    const refuse = (message: string, ...path: string[]) =>
      context.addIssue({ code: 'custom', message, path });
    const isRange = from !== undefined && to !== undefined;
    if (
      sigma === undefined
        ? !isRange && (value === undefined || (from ?? to) !== undefined)
        : value === undefined
    )
      refuse(
        'give "from" and "to" for a constant that is unknown, or "value" and "sigma" for one known roughly',
      );
    else if (isRange && from >= to) refuse('"to" must be above "from"', 'to');
    else if (value !== undefined && (value < (from ?? value) || value > (to ?? value)))
      refuse('it must lie between "from" and "to"', 'value');
    else if (spacing === 'log' && !(isRange && from > 0 && sigma === undefined))
      refuse('a logarithmic range starts above 0, and has no "sigma"', 'spacing');
  });

/** The keys of `FigureRequests`, as a file gives them. */
export const figureKeys = {
  constants: z
    .record(z.string(), z.union([z.number(), constant]))
    .optional()
    .describe('Names that may stand in any formula or numeric option of the forward model.'),
  quantities: z
    .record(z.string(), z.string())
    .optional()
    .describe('Formulas in total(w), mean(w) and at(x) of the answer, and in the constants.'),
  peaks: z.boolean().optional().describe("Lists the answer's peaks, each with its position and area."),
};

/** Those keys as one object, for an editor's schema. */
export const figuresSchema = z.object(figureKeys);
