import type { Steps } from '@wellposed/numerics';

/** A plugin's line to the run that it is part of: progress and warnings go out, cancellation comes in. */
export interface Task {
  readonly signal: AbortSignal;
  /** Await this in every long loop. It lets other work run now and then, and throws once the run is cancelled. */
  checkpoint(): Promise<void> | undefined;
  /** Drives a long computation, with progress and cancellation. */
  run<Value>(activity: string, steps: Steps<Value>): Promise<Value>;
  /** Reports the fraction done of some activity. Frequent calls are thinned out. */
  progress(activity: string, fraction: number): void;
  /** Reports a step of an iteration. Late steps are thinned out. */
  iteration(index: number, residualNorm: number): void;
  /** Adds a warning to the result, once. Say what is doubtful and what would cure it. */
  warn(code: string, message: string): void;
}

/** A value, or a promise of one. */
export type Awaitable<Value> = Value | Promise<Value>;

/** Keeps costly results, such as a factorization, for as long as their owner lives. */
export interface Cache {
  remember<Value>(owner: object, key: string, compute: () => Value | Promise<Value>): Promise<Value>;
}

/** A function that computes its value on the first call alone. */
export function once<Value>(compute: () => Value): () => Value {
  let known: { value: Value } | undefined;
  return () => {
    known ??= { value: compute() };
    return known.value;
  };
}

/** Gives an object a property that is computed on its first reading, and is a plain one from then on. */
export function defer(target: object, key: string, compute: () => unknown): void {
  const settle = (value: unknown) => {
    // A frozen object keeps its getter, which must then remember.
    compute = () => value;
    Reflect.defineProperty(target, key, { value, writable: true });
    return value;
  };
  Object.defineProperty(target, key, {
    enumerable: true,
    configurable: true,
    get: () => settle(compute()),
    set: settle,
  });
}
