/**
 * A long computation that pauses now and then, yielding the fraction done, so that its caller can show
 * progress or give up.
 */
export type Steps<Value> = Generator<number, Value, void>;

/** Runs a long computation to its end without pausing. */
export function finish<Value>(steps: Steps<Value>): Value {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Runs `steps` as the part of a longer computation between the fractions `from` and `to`. */
export function* portion<Value>(steps: Steps<Value>, from: number, to: number): Steps<Value> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    yield Math.min(to, from + (to - from) * step.value);
  }
}

/** The fraction of the work done once k rows and columns of an m×n matrix are eliminated. */
export function eliminated(k: number, m: number, n: number): number {
  const work = (steps: number) => steps * (m * n - ((m + n) * steps) / 2 + (steps * steps) / 3);
  return work(k) / work(Math.min(m, n));
}
