import { inputError, type Plugin } from '@wellposed/kit';
import type { z } from 'zod';

/** An equation that multiplies each mode of a known basis by a gain. */
export interface DiagonalDefinition<Schema extends z.ZodObject, Gain> {
  readonly id: string;
  readonly summary: string;
  readonly options: Schema;
  /** Returns the formula: what one unit of the unknown in a mode adds to the data in that mode. */
  gain(options: z.output<Schema>): Gain;
}

/** A forward plugin that takes its author's options and those of its basis. */
export type DiagonalPlugin<Schema extends z.ZodObject, Added extends z.ZodRawShape> = Plugin<
  'forward',
  (keyof Schema['shape'] extends never ? unknown : z.input<Schema>) & z.input<z.ZodObject<Added>>,
  never
>;

/** An author's options together with those of the basis, whose names are reserved. */
export function withOptions<Added extends z.ZodRawShape>(
  { id, options }: { readonly id: string; readonly options: z.ZodObject },
  added: Added,
): z.ZodObject<Added> {
  const taken = Object.keys(added).find((name) => name in (options?.shape ?? {}));
  if (taken)
    throw inputError(`the basis brings an option "${taken}" of its own. Rename yours.`, {
      place: `plugin "${id}"`,
    });
  // Anything but a zod object is passed on for `defineForward` to refuse.
  return (options?.safeExtend?.(added as z.ZodRawShape) ?? options) as z.ZodObject<Added>;
}

/** Refuses a gain that is not a finite number. `where` describes the mode. */
export function notFinite(id: string, where: string): Error {
  return inputError(
    `the gain of "${id}" is not finite at ${where}. Check the options, and that the formula takes its limit there.`,
    { place: 'forward', code: 'not-finite' },
  );
}
