// A prior's factorization depends on the operator and the weights, and not on the data, so traces and runs share it.
import type { Operator, Task } from '@wellposed/operators';
import type { Inference } from '../inference.js';
import type { InverseProblem } from '../problem.js';
import type { Field } from './field.js';
import type { Projection } from './projection.js';
import { type FieldMaker, fieldOf, rankFor } from './smooth.js';

/** The fields kept for one operator hold at most about this many numbers in their roots. */
const MOST_KEPT = 2 ** 21;

interface Store {
  readonly weights: Float64Array | undefined;
  readonly entries: Int32Array;
  readonly fields: WeakMap<object, Map<string, Field | undefined>>;
  size: number;
}

const stores = new WeakMap<Operator, Store>();

const areEqual = (a: ArrayLike<number> = [], b: ArrayLike<number> = []) =>
  a.length === b.length && Array.from(a).every((value, index) => value === b[index]);

export function fieldMaker(
  { operator, weights }: InverseProblem,
  pilot: Inference,
  projection: Projection,
  task: Task,
): FieldMaker {
  const { entries, design } = projection;
  // Modes that were found from the data, and a noise colour fitted to them, serve no other data.
  const isShared = !pilot.whole.partial && !pilot.whole.tail && !pilot.posterior.bins.colour;
  const known = isShared ? stores.get(operator) : undefined;
  const store =
    known && areEqual(known.weights, weights) && areEqual(known.entries, entries)
      ? known
      : { weights, entries, fields: new WeakMap(), size: 0 };
  if (isShared) stores.set(operator, store);
  return async (owner, member, factor) => {
    const fields = store.fields.get(owner) ?? new Map<string, Field | undefined>();
    store.fields.set(owner, fields);
    const key = `${member} ${design.rows} ${rankFor(projection)}`;
    if (fields.has(key)) return fields.get(key);
    const field = await fieldOf(projection, await factor(), task);
    fields.set(key, field);
    store.size += field?.root.values.length ?? 0;
    if (store.size > MOST_KEPT && isShared) stores.delete(operator);
    return field;
  };
}
