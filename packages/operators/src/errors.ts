/** Whose fault an error is: `input` is cured by changing the pipeline or its files, `computation` is not. */
export type ErrorKind = 'input' | 'computation';

export interface ErrorOptions {
  /** Where the cause lies: an option such as `forward.alpha`, or a file with its line and column. */
  readonly place?: string;
  /** A stable name for programs to match on. */
  readonly code?: string;
  readonly cause?: unknown;
}

/** An error that names its cause and its cure. Recognise one with {@link isWellposedError}. */
export class WellposedError extends Error {
  override readonly name = 'WellposedError';
  readonly kind: ErrorKind;
  readonly code: string;
  readonly place: string | undefined;
  /** The message without its place. */
  readonly reason: string;

  constructor(kind: ErrorKind, reason: string, { place, code, cause }: ErrorOptions = {}) {
    super(place ? `${place}: ${reason}` : reason, cause === undefined ? undefined : { cause });
    this.kind = kind;
    this.code = code ?? (kind === 'input' ? 'invalid-input' : 'computation-failed');
    this.place = place;
    this.reason = reason;
  }
}

/** An error in what the user gave. Say what is wrong and what would work. */
export function inputError(reason: string, options?: ErrorOptions): WellposedError {
  return new WellposedError('input', reason, options);
}

/** A computation that failed on valid input. */
export function computationError(reason: string, options?: ErrorOptions): WellposedError {
  return new WellposedError('computation', reason, options);
}

/** Tests by name, not by class, because two copies of this package may meet in one process. */
export function isWellposedError(error: unknown): error is WellposedError {
  return typeof error === 'object' && error !== null && 'name' in error && error.name === 'WellposedError';
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'message' in error
    ? String(error.message)
    : String(error);
}
