import { inputError } from './errors.js';

/** The most points in a grid. */
const MOST_POINTS = 2 ** 26;
/** The most entries in a dense matrix: 800 MB. */
export const MOST_ENTRIES = 1e8;

/** Refuses a grid beyond the limit, before it is allocated. */
export function checkGridSize(shape: readonly number[], place: string): void {
  if (shape.reduce((size, length) => size * length, 1) <= MOST_POINTS) return;
  throw inputError(
    `a grid of ${shape.join(' × ')} points is past the limit of ${MOST_POINTS}. Use fewer points.`,
    {
      place,
      code: 'too-large',
    },
  );
}

/** Refuses a dense matrix beyond the limit, before it is allocated. */
export function checkMatrixSize(
  rows: number,
  columns: number,
  place: string,
  cure = 'Use fewer points.',
): void {
  if (rows * columns <= MOST_ENTRIES) return;
  throw inputError(
    `a dense ${rows} × ${columns} matrix is past the limit of ${MOST_ENTRIES} entries. ${cure}`,
    {
      place,
      code: 'too-large',
    },
  );
}
