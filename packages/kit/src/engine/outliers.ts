// Outliers as the user knows them: by sample and by line, and not by entry.
import type { Dataset, Likelihood, Outlier } from '@wellposed/core';
import type { LoneSample, Stray } from '@wellposed/inference';
import { describePoint, lengthOf, readPoint, type Space, type Task } from '@wellposed/operators';

const MOST_PLACES = 5;

/** Where an entry stands in the user's file, or else on the grid. */
export function placeOf({ space: { grid }, locate }: Dataset, entry: number): string {
  return locate?.(entry % grid.size) ?? describePoint(grid, entry % grid.size);
}

/** A dataset in which some entries count as missing. They hold the fit, since a model may read its data for more than fitting. */
export function withoutStrays<Some extends Dataset>(dataset: Some, strays: readonly Stray[] = []): Some {
  if (strays.length === 0) return dataset;
  const values = dataset.values.slice();
  const missing = dataset.missing?.slice() ?? new Uint8Array(values.length);
  for (const { entry, fit } of strays) [values[entry], missing[entry]] = [fit, 1];
  return { ...dataset, values, missing };
}

/** The point, channel and part of an entry. */
function positionOf(
  { grid, complex, channels, parts }: Space,
  entry: number,
): Omit<Outlier, 'place' | 'value' | 'fit'> {
  let rest = entry;
  for (const [set, part] of (channels.length === 1 && parts ? parts : []).entries()) {
    if (rest < lengthOf(part)) return { ...positionOf(part, rest), set };
    rest -= lengthOf(part);
  }
  const [plane, point] = [Math.floor(entry / grid.size), entry % grid.size];
  return {
    point,
    at: Array.from(readPoint(grid, point, new Float64Array(grid.axes.length))),
    ...(channels.length > 1 && { channel: channels[complex ? plane >> 1 : plane] }),
    ...(complex && plane % 2 === 1 && { imag: true }),
  };
}

export const outliersOf = (dataset: Dataset, strays: readonly Stray[]): Outlier[] =>
  strays.map(({ entry, fit }) => ({
    place: placeOf(dataset, entry),
    ...positionOf(dataset.space, entry),
    value: dataset.values[entry],
    fit,
  }));

/** The first few of some places, with their file named once. */
function listOf(places: readonly string[]): string {
  const file = /^.*, (?=(?:line|row|point) \d)/.exec(places[0])?.[0] ?? '';
  const listed = places.slice(0, MOST_PLACES).map((place, at) => (at > 0 ? place.slice(file.length) : place));
  return listed.join('; ') + (places.length > MOST_PLACES ? ` and ${places.length - MOST_PLACES} more` : '');
}

export function warnOfLoneSamples(dataset: Dataset, lone: readonly LoneSample[], task: Task): void {
  if (lone.length === 0) return;
  const entries = lone.map(({ entry }) => entry).sort((a, b) => a - b);
  task.warn(
    'outliers',
    `Sharp features of the answer rest on single samples, which may as well be outliers: ${listOf([...new Set(entries.map((entry) => placeOf(dataset, entry)))])}. ` +
      'Leave those out with "where" or an empty value, or give the data "likelihood: gaussian" to confirm them.',
  );
}

export function warnOfOutliers(
  outliers: readonly Outlier[],
  leftOut: boolean,
  likelihood: Likelihood,
  task: Task,
): void {
  if (outliers.length === 0) return;
  const places = [...new Set(outliers.map(({ place }) => place))];
  const listed = listOf(places) + (places.length > MOST_PLACES ? ', all in "noise.outliers"' : '');
  const [subject, was, them] =
    places.length === 1 ? ['A sample lies', 'was', 'it'] : [`${places.length} samples lie`, 'were', 'them'];
  const found = `${subject} far from the fit to the others`;
  const cure =
    likelihood === 'gaussian'
      ? `Give the data "likelihood: student" to leave ${them} out, or "likelihood: gaussian" to confirm ${them}.`
      : `Leave ${them} out with "where" or an empty value.`;
  task.warn(
    'outliers',
    leftOut
      ? `${found}, and ${was} left out: ${listed}. To keep ${them}, give the data "likelihood: ${likelihood === 'student' ? 'gaussian' : likelihood}".`
      : `${found}, and ${was} kept, which may spoil the answer: ${listed}. ${cure}`,
  );
}
