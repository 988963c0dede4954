import { z } from 'zod';
import type { FunctionOption } from '../functions/function-option.js';

/** Stands in a result's pipeline for a function given in code, which no file can hold. */
export const FUNCTION_MARK = '<function>';

/** Checks in one plain loop, because a schema per element is far too slow for a million samples. */
function checkNumbers(values: ArrayLike<unknown>, context: z.RefinementCtx, mayBeMissing = false): void {
  for (let index = 0; index < values.length; index++) {
    if (
      Number.isFinite(values[index]) ||
      (mayBeMissing && (Number.isNaN(values[index]) || values[index] === null))
    )
      continue;
    const message = `${String(values[index])} is not a finite number. Correct it, or leave the sample out`;
    context.addIssue({ code: 'custom', path: [index], message });
    return;
  }
}

const isList = (value: unknown): value is ArrayLike<unknown> =>
  (Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value)) &&
  (value as ArrayLike<unknown>).length > 0;

const NUMBERS = { type: 'array', items: { type: 'number' } };

/** An option that takes an array or typed array of finite numbers. */
export const numbersOption = z
  .custom<ArrayLike<number>>(isList, 'expected a list of numbers')
  .superRefine((values, context) => checkNumbers(values, context))
  .meta(NUMBERS);

/** As `numbersOption`, with NaN for a missing sample, or the null that JSON has in its place. */
export const samplesOption = z
  .custom<ArrayLike<number | null>>(isList, 'expected a list of numbers')
  .superRefine((values, context) => checkNumbers(values, context, true))
  .meta({ type: 'array', items: { type: ['number', 'null'] } });

/** An option that is a function of space or time. Evaluate it with `sampleFunction` or `functionOf`. */
export const functionOption = z
  .custom<FunctionOption>(
    (value) =>
      Number.isFinite(value) || typeof value === 'string' || typeof value === 'function' || isList(value),
    'expected a number, a formula in quotes, a list of numbers or a function',
  )
  .superRefine((value, context) => {
    if (typeof value === 'object') checkNumbers(value, context);
    if (value !== FUNCTION_MARK) return;
    const message = 'this was a function given in code, which a file cannot hold. Write it as a formula';
    context.addIssue({ code: 'custom', message });
  })
  .meta({ title: 'function', anyOf: [{ type: 'number' }, { type: 'string' }, NUMBERS] });

/** An option that names a file. It is resolved against the pipeline file before the plugin sees it. */
export const pathOption = z.string().min(1).meta({ format: 'path' });

/** Checked options with each `pathOption` passed through `change`, those within other options included. */
export function mapPaths(
  { shape }: { readonly shape: z.core.$ZodShape },
  options: object,
  change: (path: string, name: string) => string,
): Record<string, unknown> {
  const mapped = (schema: z.core.$ZodType | undefined, value: unknown, name: string): unknown => {
    if (!schema || !value) return value;
    if (typeof value === 'string' && (schema as z.ZodType).meta?.()?.format === 'path')
      return change(value, name);
    const { def } = (schema as z.core.$ZodTypes)._zod;
    if (def.type === 'object') return mapPaths(def, value, change);
    return def.type === 'optional' ? mapped(def.innerType, value, name) : value;
  };
  return Object.fromEntries(
    Object.entries(options).map(([name, value]) => [name, mapped(shape[name], value, name)]),
  );
}
