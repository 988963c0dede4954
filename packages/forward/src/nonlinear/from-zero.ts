// Axes that are counted from 0, where the solution is known.
import { type Axis, inputError } from '@wellposed/kit';
import { roundingOf } from '@wellposed/numerics';

/** The end of a measured axis that is counted from 0. An `option` that gives it must agree. */
export function endOf({ name, values }: Axis, given: number | undefined, option: string): number {
  const last = values[values.length - 1];
  if (values[0] < 0 || last <= 0) {
    throw inputError(
      `"${name}" runs from ${values[0]} to ${last}, and this model counts it from 0. Shift it.`,
      {
        place: 'data',
      },
    );
  }
  if (given === undefined || Math.abs(given - last) <= roundingOf(values)) return given ?? last;
  throw inputError(`the data end at ${name} = ${last}. Leave this out, or make the two agree.`, {
    place: `forward.${option}`,
    code: 'shape-mismatch',
  });
}

/** The nodes end/count, 2·end/count, …, end. */
export function nodesAfterZero(end: number, count: number): Float64Array {
  return new Float64Array(count).map((_, index) => (end * (index + 1)) / count);
}
