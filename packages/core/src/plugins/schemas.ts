import type { z } from 'zod';

/** Stands in a result's pipeline for a function given in code, which no file can hold. */
export const FUNCTION_MARK = '<function>';

type Shaped = { readonly shape: z.core.$ZodShape };

/** Checked options with each value whose schema has some `format` passed through `change`, however deep it lies. */
export function mapFormat(
  schema: Shaped,
  options: object,
  format: 'path' | 'step',
  change: (value: never, place: string) => unknown,
): Record<string, unknown> {
  const mapped = (own: z.core.$ZodType | undefined, value: unknown, place: string): unknown => {
    if (!own || !value) return value;
    if ((own as z.ZodType).meta?.()?.format === format) return change(value as never, place);
    const { def } = (own as z.core.$ZodTypes)._zod;
    if (def.type === 'object') return within(def, value, `${place}.`);
    if (def.type === 'array' && Array.isArray(value))
      return value.map((entry, index) => mapped(def.element, entry, `${place}[${index}]`));
    return def.type === 'optional' ? mapped(def.innerType, value, place) : value;
  };
  const within = ({ shape }: Shaped, values: object, prefix: string) =>
    Object.fromEntries(
      Object.entries(values).map(([name, value]) => [name, mapped(shape[name], value, prefix + name)]),
    );
  return within(schema, options, '');
}
