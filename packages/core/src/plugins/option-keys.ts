import type { z } from 'zod';
import { isRecord } from '../pipeline/plain.js';

/** The keys that a schema accepts at some depth, looking through wrappers, lists and unions. */
export function keysAt(schema: z.core.$ZodType, path: readonly PropertyKey[]): string[] {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  if ('innerType' in def) return keysAt(def.innerType, path);
  if (def.type === 'union') return def.options.flatMap((option) => keysAt(option, path));
  if (def.type === 'array' && path.length > 0) return keysAt(def.element, path.slice(1));
  if (def.type === 'record' && path.length > 0) return keysAt(def.valueType, path.slice(1));
  if (def.type !== 'object') return [];
  if (path.length === 0) return Object.keys(def.shape);
  const inner = def.shape[String(path[0])];
  return inner ? keysAt(inner, path.slice(1)) : [];
}

/** The path of a key that parsing left out, as a `z.object` within an option does with those that it does not know. */
export function droppedKey(
  schema: z.core.$ZodType,
  given: unknown,
  parsed: unknown,
  path: readonly PropertyKey[] = [],
): PropertyKey[] | undefined {
  const isList = Array.isArray(given) && Array.isArray(parsed) && isRecord(given[0]);
  if (given === parsed || !(isList || (isRecord(given) && isRecord(parsed)))) return undefined;
  const kept = parsed as Record<string, unknown>;
  for (const [key, value] of Object.entries(given as object)) {
    const inner = [...path, isList ? Number(key) : key];
    if (value !== undefined && !(key in kept)) {
      // No keys are known behind a transform, which may drop what it likes.
      const known = keysAt(schema, path);
      if (known.length > 0 && !known.includes(key)) return inner;
    }
    const found = droppedKey(schema, value, kept[key], inner);
    if (found) return found;
  }
  return undefined;
}
