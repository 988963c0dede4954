import type { Grid } from '@wellposed/kit';

/**
 * Where on the grid each row of the user's own map belongs, if the samples were sorted. Coordinates that merely number
 * the samples already say which row each belongs to.
 */
export function rowOrder({ givenOrder, axes }: Grid): Int32Array | undefined {
  const isNumbering = axes.every(
    ({ values }) => [0, 1].includes(values[0]) && values.every((value, node) => value === values[0] + node),
  );
  return isNumbering ? undefined : givenOrder;
}
