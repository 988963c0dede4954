import { computationError, inputError, isWellposedError, messageOf } from '@wellposed/operators';
import type { z } from 'zod';
import { suggest } from '../suggest.js';
import { leading, reasonFor } from './issues.js';
import { droppedKey, keysAt } from './option-keys.js';
import type { AnyPlugin } from './plugin.js';

function placeOf(root: string, path: readonly PropertyKey[]): string {
  return root + path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
}

/** Checks a value against a schema. The error names the place, the cause and the cure. */
export function validate<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  place: string,
  owner: string,
): z.output<Schema> {
  const at = (path: readonly PropertyKey[]) => placeOf(place, path).replace(/^\./, '');
  const unknownOption = (path: readonly PropertyKey[]) => {
    const key = String(path.at(-1));
    return inputError(`${owner} has no option "${key}". ${suggest(key, keysAt(schema, path.slice(0, -1)))}`, {
      place: at(path),
      code: 'unknown-option',
    });
  };
  let parsed: z.ZodSafeParseResult<z.output<Schema>>;
  try {
    parsed = schema.safeParse(value);
  } catch (cause) {
    if (isWellposedError(cause)) throw cause;
    throw computationError(
      `the schema of ${owner} failed (${messageOf(cause)}). Its refinements must neither throw nor be async.`,
      { place, code: 'plugin-failed', cause },
    );
  }
  if (parsed.success) {
    const dropped = droppedKey(schema, value, parsed.data);
    if (dropped) throw unknownOption(dropped);
    return parsed.data;
  }
  const issue = leading(parsed.error.issues);
  if (issue.code === 'unrecognized_keys') throw unknownOption([...issue.path, issue.keys[0]]);
  const found = issue.path.reduce<unknown>(
    (inner, key) => (inner as Record<PropertyKey, unknown>)?.[key],
    value,
  );
  throw inputError(reasonFor(issue, found), { place: at(issue.path), code: 'invalid-option' });
}

/** A plugin's options, checked and with every default filled in. */
export function validateOptions(plugin: AnyPlugin, options: unknown, place: string): Record<string, unknown> {
  return validate(plugin.options, options, place, `"${plugin.id}"`);
}
