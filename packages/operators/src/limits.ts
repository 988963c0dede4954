import { sizeOf } from '@wellposed/numerics';
import { inputError } from './errors.js';

/** The most points in a grid. */
const MOST_POINTS = 2 ** 26;
/** The most entries in a dense matrix: 800 MB. */
export const MOST_ENTRIES = 1e8;

/** The bytes for each point of the leanest run on a grid, a filter under a fast transform, as measured. */
const BYTES_PER_POINT = 120;

/** Refuses a grid beyond the limit or the memory, before it is allocated. */
export function checkGridSize(shape: readonly number[], place: string): void {
  const size = sizeOf(shape);
  if (size <= MOST_POINTS) {
    checkMemory(BYTES_PER_POINT * size, `a run on ${shape.join(' × ')} points`, place);
    return;
  }
  throw inputError(
    `a grid of ${shape.join(' × ')} points is past the limit of ${MOST_POINTS}. Use fewer points.`,
    {
      place,
      code: 'too-large',
    },
  );
}

/** Refuses a dense matrix beyond the limit or the memory, before it is allocated. */
export function checkMatrixSize(
  rows: number,
  columns: number,
  place: string,
  cure = 'Use fewer points.',
): void {
  if (rows * columns <= MOST_ENTRIES) {
    checkMemory(
      16 * rows * columns,
      `a dense ${rows} × ${columns} matrix, with one working copy,`,
      place,
      cure,
    );
    return;
  }
  throw inputError(
    `a dense ${rows} × ${columns} matrix is past the limit of ${MOST_ENTRIES} entries. ${cure}`,
    {
      place,
      code: 'too-large',
    },
  );
}

/** Where a platform can tell how many more bytes this process may take, it puts that function here. All copies of the package share it. */
const FREE_MEMORY = Symbol.for('wellposed.free-memory');
const platform = globalThis as { [FREE_MEMORY]?: () => number };

export function measureMemoryBy(freeBytes: () => number): void {
  platform[FREE_MEMORY] = freeBytes;
}

/** Asking the platform costs more than work that needs less than this. */
const SMALL = 2 ** 26;

/** Refuses work that needs more memory than is left, before any is taken. `what` names the work. */
export function checkMemory(bytes: number, what: string, place: string, cure = 'Use fewer points.'): void {
  const free = bytes < SMALL ? Infinity : (platform[FREE_MEMORY]?.() ?? Infinity);
  if (bytes <= free) return;
  const [needed, left] = [bytes, free].map((amount) => `${Number((amount / 1e9).toPrecision(2))} GB`);
  throw inputError(`${what} needs about ${needed} of memory, and ${left} is left. ${cure}`, {
    place,
    code: 'too-large',
  });
}
