// Operators that act on each entry by itself.

import { gather, multiplyEach } from '@wellposed/numerics';
import { inputError } from './errors.js';
import { checkSpacesMeet, type Operator, withForm } from './operator.js';
import { countedSpace, describeSpace, lengthOf, type Space } from './space/space.js';

/** Multiplies each entry by its own factor, as weights do. */
export function scaling(space: Space, factors: Float64Array): Operator {
  checkSpacesMeet(countedSpace(factors.length), space, ['the factors are', 'the space has']);
  const scale = (values: Float64Array) => multiplyEach(values, factors);
  return withForm(
    { domain: space, range: space, apply: scale, adjoint: (values) => scale(values) },
    { kind: 'scaling', factors },
  );
}

/** Keeps the entries at some indices, as a window or a record with gaps does. Its adjoint fills the rest with zeros. */
export function restriction(
  domain: Space,
  kept: ArrayLike<number>,
  range = countedSpace(kept.length),
): Operator {
  checkSpacesMeet(countedSpace(kept.length), range, ['the indices pick', 'the range has']);
  const [indices, length] = [new Int32Array(kept), lengthOf(domain)];
  let stray = 0;
  while (
    stray < indices.length &&
    indices[stray] === kept[stray] &&
    indices[stray] >= 0 &&
    indices[stray] < length
  )
    stray++;
  if (stray < indices.length)
    throw inputError(`there is no entry ${kept[stray]} in ${describeSpace(domain)}. Count from 0.`, {
      code: 'shape-mismatch',
    });
  const operator: Operator = {
    domain,
    range,
    apply: (values) => gather(values, indices),
    adjoint(values) {
      const placed = new Float64Array(length);
      for (let at = 0; at < indices.length; at++) placed[indices[at]] += values[at];
      return placed;
    },
  };
  return withForm(operator, { kind: 'restriction', indices });
}
