import type { Grid } from '@wellposed/kit';

/** x, y or z in either case, perhaps with a unit in brackets. */
const CARTESIAN = /^[xyz]\s*(?:[([].*)?$/i;

/**
 * An option's list with one entry per axis, in the order of a grid's axes. Where those are all named x, y or z, the
 * list runs in that order, whatever the order of the columns that they came from.
 */
export function inAxisOrder<Entry>(entries: readonly Entry[], { axes }: Grid): readonly Entry[] {
  const letters = axes.map(({ name }) => (CARTESIAN.test(name) ? name[0].toLowerCase() : ''));
  if (letters.includes('') || new Set(letters).size < axes.length) return entries;
  const sorted = letters.toSorted();
  return letters.map((letter) => entries[sorted.indexOf(letter)]);
}
