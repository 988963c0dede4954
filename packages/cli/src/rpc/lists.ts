// A client may send any list of numbers as an array. Options that may be large take it as it is, and the others get a list.

import { isWellposedError, keysOfPlace, override } from '@wellposed/core';
import { replacing } from './body.js';

const valueAt = (content: unknown, place: string) =>
  keysOfPlace(place).reduce<unknown>((inner, key) => (inner as Record<PropertyKey, unknown>)?.[key], content);

const holdsArray = (value: unknown): boolean =>
  ArrayBuffer.isView(value) || (Array.isArray(value) && value.some(holdsArray));

/** Checks a pipeline with `make`, and again with a list in the place of each array that it refuses. */
export function withListsWhereNeeded<Made>(content: unknown, make: (content: unknown) => Made): Made {
  try {
    return make(content);
  } catch (error) {
    const place = isWellposedError(error) && error.code === 'invalid-option' ? error.place : undefined;
    if (!place || !holdsArray(valueAt(content, place))) throw error;
    const option = place.replace(/(\[\d+\])+$/, '');
    const listed = replacing(valueAt(content, option), (inner) =>
      ArrayBuffer.isView(inner) ? Array.from(inner as Float64Array) : inner,
    );
    return withListsWhereNeeded(override(content, option, listed), make);
  }
}
