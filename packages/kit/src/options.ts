// The kinds of option that many plugins have.
import type { FunctionOption, Part } from '@wellposed/core';
import { FUNCTION_MARK } from '@wellposed/core/contracts';
import { allFinite } from '@wellposed/numerics';
import { z } from 'zod';

/** Checks in one plain loop, because a schema per element is far too slow for a million samples. */
function checkNumbers(values: ArrayLike<unknown>, context: z.RefinementCtx): void {
  if (values instanceof Float64Array && allFinite(values)) return;
  for (let index = 0; index < values.length; index++) {
    if (Number.isFinite(values[index])) continue;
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

/** An option that holds a step of the plugin's own stage. It is checked with the pipeline, and built by the context's `part`. */
export function stepOption<S extends 'data' | 'forward'>(stage: S) {
  return z
    .custom<Part<S>>(
      (value) => value !== undefined && value !== null,
      'expected a step, such as { use: <id>, …options }',
    )
    .meta({ format: 'step', title: `${stage} step`, anyOf: [{ type: 'string' }, { type: 'object' }] });
}
