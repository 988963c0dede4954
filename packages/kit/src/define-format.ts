import type { Binding, Format } from '@wellposed/core';
import { contribution } from '@wellposed/core/contracts';
import { inputError } from '@wellposed/operators';

/**
 * Defines a reader of one kind of file. Export it from a plugin module, and it serves every option that takes a table or an
 * array. It is asked before the built-in readers, and replaces one of the same id.
 */
export function defineFormat(format: Format): Format & Binding {
  const { id, summary, detect, read } = format;
  if (!id || !summary || typeof detect !== 'function' || typeof read !== 'function')
    throw inputError('a format needs an id, a summary, and the functions detect and read.', {
      place: 'defineFormat',
    });
  return Object.freeze({ ...format, ...contribution('format', format) });
}
