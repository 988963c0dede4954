// Options checked by zod, whose issues are put in words that name the place, the cause and the cure.

import { computationError, inputError, isWellposedError, messageOf } from '@wellposed/operators';
import type { z } from 'zod';
import { isRecord, toPlain } from '../pipeline/plain.js';
import { suggest } from '../suggest.js';
import type { AnyPlugin } from './plugin.js';

type Issue = z.core.$ZodIssue;

function shown(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  const text = typeof value === 'object' || typeof value === 'string' ? JSON.stringify(value) : String(value);
  return text.length > 60 ? `${text.slice(0, 57)}…` : text;
}

/** Of the alternatives of a union, the one that the value has the shape of, if there is one. */
function innermost(issue: Issue): Issue {
  if (issue.code !== 'invalid_union') return issue;
  const isOtherShape = ({ path, code, message }: Issue) =>
    path.length === 0 &&
    (code === 'invalid_type' || code === 'invalid_value' || message.startsWith('expected'));
  const meant = issue.errors.filter((issues) => !issues.some(isOtherShape));
  if (meant.length === 0) return issue;
  const deepest = meant.map(leading).reduce((a, b) => (b.path.length > a.path.length ? b : a));
  return { ...deepest, path: [...issue.path, ...deepest.path] };
}

/** A misspelt option also shows as a missing one, so the misspelling is told first. */
function leading(issues: readonly Issue[]): Issue {
  return innermost(issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0]);
}

const TYPE_NAMES: Readonly<Record<string, string>> = {
  int: 'a whole number',
  number: 'a finite number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'a set of named options',
};

function expectation(issue: Issue): string {
  if (issue.code === 'invalid_type') return TYPE_NAMES[issue.expected] ?? issue.expected;
  if (issue.code === 'invalid_value') return issue.values.map(shown).join(' or ');
  if (issue.code !== 'invalid_union') return issue.message.replace(/^expected /, '');
  return [...new Set(issue.errors.map(([first]) => expectation(first)))].join(' or ');
}

function reasonFor(issue: Issue, value: unknown): string {
  if (value === undefined && (issue.code !== 'custom' || issue.message.startsWith('expected'))) {
    return `this option is required. Give ${expectation(issue)}.`;
  }
  switch (issue.code) {
    case 'too_big':
    case 'too_small': {
      const [limit, strict, loose] =
        issue.code === 'too_big' ? [issue.maximum, 'below', 'at most'] : [issue.minimum, 'above', 'at least'];
      if (typeof value !== 'number') return `${shown(value)} must have a length of ${loose} ${limit}.`;
      return `${value} is out of range. It must be ${issue.inclusive ? loose : strict} ${limit}.`;
    }
    case 'invalid_value':
      return `${shown(value)} is not a choice. ${suggest(String(value), issue.values.map(String))}`;
    case 'invalid_type':
    case 'invalid_union': {
      const isQuotedNumber = typeof value === 'string' && Number.isFinite(Number(value.trim() || Number.NaN));
      const cure = isQuotedNumber && expectation(issue).includes('number') ? ' Remove the quotes.' : '';
      return `expected ${expectation(issue)}, but found ${shown(value)}.${cure}`;
    }
    default:
      return issue.message.replace(/\.?$/, '.');
  }
}

/** The keys that a schema accepts at some depth, looking through wrappers, lists and unions. */
function keysAt(schema: z.core.$ZodType, path: readonly PropertyKey[]): string[] {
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
function droppedKey(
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

function placeOf(root: string, path: readonly PropertyKey[]): string {
  return root + path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
}

const holdsTypedArray = (value: unknown): boolean =>
  ArrayBuffer.isView(value) || (Array.isArray(value) && value.some(holdsTypedArray));

/** A copy in which the typed arrays at a path, or in the lists there, are lists. */
function withListsAt(value: unknown, [key, ...rest]: readonly PropertyKey[]): unknown {
  if (Array.isArray(value))
    return value.map((inner, at) => (key === undefined || key === at ? withListsAt(inner, rest) : inner));
  if (isRecord(value) && key !== undefined) return { ...value, [key]: withListsAt(value[String(key)], rest) };
  return ArrayBuffer.isView(value) ? toPlain(value) : value;
}

/** Checks a value against a schema. A typed array may stand for any list, and is copied only where zod wants a list. */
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
  const option = issue.path.slice(0, issue.path.findLastIndex((key) => typeof key !== 'number') + 1);
  if (holdsTypedArray(found)) return validate(schema, withListsAt(value, option), place, owner);
  throw inputError(reasonFor(issue, found), { place: at(issue.path), code: 'invalid-option' });
}

/** A plugin's options, checked and with every default filled in. */
export function validateOptions(plugin: AnyPlugin, options: unknown, place: string): Record<string, unknown> {
  return validate(plugin.options, options, place, `"${plugin.id}"`);
}
