// A model's `apply` runs during the method's stage, and a filter during the rule's, so the stage does not tell whose
// code threw. The functions that a plugin hands out therefore note their owner on any error that passes through them.

import type { Owner } from '@wellposed/core';
import { rethrowAs } from '@wellposed/core';

type Callable = (...args: unknown[]) => unknown;

/** Functions lie no deeper than this in what a plugin returns, as in `channels[0].spectral.factors`. */
const DEPTH = 5;

/** Parts of the contracts that hold or return only figures. Searching them slows a study of small problems by a fifth. */
const FIGURES = new Set(
  'space domain range modes parameter details at choose solve refine findings'.split(' '),
);

/** A model keeps its one watched copy, because the cache of factorizations goes by identity. */
const copies = new WeakMap<object, object>();

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

const isLive = (value: object, key: string) => !!Object.getOwnPropertyDescriptor(value, key)?.get;

/** An object's keys, with the methods of its class. */
function keysOf(value: object): string[] {
  const parent: object | null = Object.getPrototypeOf(value);
  if (!parent || parent === Object.prototype) return Object.keys(value);
  const inherited = [...Object.getOwnPropertyNames(parent), ...keysOf(parent)];
  return [...Object.keys(value), ...inherited.filter((key) => key !== 'constructor')];
}

/** The value itself if it holds no function, or else a copy whose functions are watched. */
function watched(value: unknown, owner: Owner, depth: number): unknown {
  if (!isObject(value) || depth === 0 || Symbol.toStringTag in value) return value;
  if (Array.isArray(value)) {
    if (!isObject(value[0])) return value;
    const items = value.map((item) => watched(item, owner, depth - 1));
    return items.some((item, index) => !Object.is(item, value[index])) ? items : value;
  }
  const isModel = 'domain' in value;
  const known = isModel && copies.get(value);
  if (known) return known;
  const original = value as Record<string, unknown>;
  const keys = keysOf(value);
  let changes: Record<string, unknown> | undefined;
  for (const key of keys) {
    // What a getter gives may be costly, and never wanted.
    if (isLive(value, key)) continue;
    const part = original[key];
    const isFigures = FIGURES.has(key);
    const seen =
      typeof part === 'function'
        ? Object.assign(
            (...args: unknown[]) =>
              attributed(owner, () => (part as Callable).apply(value, args), isFigures ? 0 : DEPTH),
            part,
          )
        : watched(part, owner, isFigures ? 0 : depth - 1);
    if (Object.is(seen, part)) continue;
    changes ??= {};
    changes[key] = seen;
  }
  if (!changes) return value;
  const copy: Record<string, unknown> = {};
  for (const key of keys) {
    if (isLive(value, key)) Object.defineProperty(copy, key, { enumerable: true, get: () => original[key] });
    else copy[key] = changes[key] ?? original[key];
  }
  if (isModel) copies.set(value, copy).set(copy, copy);
  return copy;
}

/** Runs a plugin's code. Whatever it throws, at once or from a function that it returns, is noted as that plugin's. */
export function attributed<Value>(owner: Owner, work: () => Value, depth = DEPTH): Value {
  try {
    const value = work();
    if (!(value instanceof Promise)) return watched(value, owner, depth) as Value;
    return value.then(
      (settled) => watched(settled, owner, depth),
      (error) => rethrowAs(owner, error),
    ) as Value;
  } catch (error) {
    return rethrowAs(owner, error);
  }
}
