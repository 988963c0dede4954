import { inputError, isWellposedError } from '@wellposed/kit';

/** A piece of the user's file, fit for a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

/** The error for a file that breaks its own format. */
export function damaged(place: string, cause: string): Error {
  return inputError(`The file is damaged or cut short: ${cause}. Save or copy it again.`, {
    place,
    code: 'damaged-file',
  });
}

/** The error for a file with two readings. The reason names the option that settles it. */
export function ambiguous(place: string, reason: string): Error {
  return inputError(reason, { place, code: 'ambiguous-file' });
}

/** Runs a library, or follows a file's own offsets. Whatever fails there is damage. */
export function guarded<Value>(place: string, cause: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw isWellposedError(error) ? error : damaged(place, cause);
  }
}
