// A place names a value in a pipeline file, as `noise.level` does.

import { inputError } from '@wellposed/operators';
import { isRecord } from './plain.js';

/** The keys of a place such as `refine[0].min`. Within `sweep`, a whole place is one key. */
export function keysOfPlace(place: string): (string | number)[] {
  const swept = /^sweep\.(.+?)(?:\[(\d+)\])?$/.exec(place);
  if (swept) return ['sweep', swept[1], ...(swept[2] ? [Number(swept[2])] : [])];
  return place
    .split(/[.[\]]+/)
    .filter(Boolean)
    .map((key) => (/^\d+$/.test(key) ? Number(key) : key));
}

/** Whether a place is `outer`, or lies inside it. */
export const isWithin = (place: string, outer: string) =>
  place.startsWith(outer) && /^($|[.[])/.test(place.slice(outer.length));

const FORBIDDEN = new Set(['__proto__', 'constructor', 'prototype']);

function withValue(holder: unknown, keys: readonly (string | number)[], value: unknown, depth = 0): unknown {
  if (depth === keys.length) return value;
  const key = keys[depth];
  if (typeof key === 'number') {
    const list: unknown[] = [holder ?? []].flat();
    if (key > list.length)
      throw inputError(`the list has only ${list.length} entries. Count them from 0.`, {
        place: keys.join('.'),
      });
    list[key] = withValue(list[key], keys, value, depth + 1);
    return list[key] === null ? list.filter((_, at) => at !== key) : list;
  }
  // A bare id is short for { use: id }.
  const isStep = depth === 1 || typeof keys[depth - 1] === 'number';
  const record = isRecord(holder) ? holder : isStep && typeof holder === 'string' ? { use: holder } : {};
  const { [key]: before, ...rest } = record;
  const after = withValue(Object.hasOwn(record, key) ? before : undefined, keys, value, depth + 1);
  return after === null ? rest : { ...record, [key]: after };
}

/** A copy of a pipeline file with the value at a place such as `noise.level` replaced, or for null removed. */
export function override(content: unknown, place: string, value: unknown, source = '--set'): unknown {
  const keys = keysOfPlace(place);
  if (keys.length === 0 || keys.some((key) => FORBIDDEN.has(String(key)))) {
    throw inputError(`"${place}" is not an option. Name one as in noise.level.`, { place: source });
  }
  return withValue(content, keys, value);
}
