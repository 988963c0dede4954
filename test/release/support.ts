import { expect } from 'vitest';

export const asJson = (value) => JSON.parse(JSON.stringify(value));

/** A value for `toMatchObject`, whose numbers match to six digits of the largest in their list. */
export function roughly(value, scale = Math.abs(value)) {
  if (typeof value === 'number') return expect.closeTo(value, 6 - Math.log10(scale || 1));
  if (Array.isArray(value)) {
    const largest = Math.max(0, ...value.filter(Number.isFinite).map(Math.abs));
    return value.map((item) => roughly(item, largest));
  }
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, roughly(item)]));
}

/** The paths of a document's fields, with lists as leaves. */
export const fieldsOf = (value, path = '') =>
  value?.constructor === Object
    ? Object.entries(value).flatMap(([key, item]) => [`${path}.${key}`, ...fieldsOf(item, `${path}.${key}`)])
    : [];
