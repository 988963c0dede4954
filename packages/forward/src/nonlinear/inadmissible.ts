import { inputError } from '@wellposed/kit';

/** The error for an unknown that the equation cannot take. Methods answer it with a shorter step. */
export function inadmissible(reason: string): Error {
  return inputError(reason, { code: 'inadmissible' });
}
