/**
 * What a stage found besides the answer. It appears under the stage's name in a result's `details`. Declare yours with
 * `type`, since TypeScript does not take an `interface` for a record.
 */
export type Findings = Readonly<Record<string, unknown>>;

/**
 * How far a result can be taken at its word. Every status but `ok` comes with a warning that explains it.
 *
 * - `boundary`: the rule's optimum lies at an end of the parameter's range.
 * - `no-solution`: no parameter meets the rule; the nearest was taken.
 * - `not-converged`: an iteration reached its cap.
 * - `diverged`: an iteration blew up; the answer is its best iterate.
 */
export type Status = 'ok' | 'boundary' | 'no-solution' | 'not-converged' | 'diverged';

/** A status other than `ok`, with its cause and cure. */
export interface Trouble {
  readonly status: Exclude<Status, 'ok'>;
  readonly message: string;
}

/** A doubt about a result. */
export interface Warning {
  /** A stable name for programs to match on. */
  readonly code: string;
  /** The cause and the cure. */
  readonly message: string;
}

/** The argument of a function given in code. It holds the coordinates that the option's description names. */
export interface Point {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly r: number;
  readonly s: number;
  readonly t: number;
  readonly [name: string]: number;
}

/** A function of space or time: a number, a formula, values on the data's grid, or in code a function. */
export type FunctionOption = number | string | ArrayLike<number> | ((point: Point) => number);
