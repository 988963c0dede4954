// A key of a sweep is a place, or else a word of the user's own over named cases, each of which sets several places.

import { isRecord, keysOfPlace, STAGES } from '@wellposed/core';
import type { Sweep } from './groups.js';

/** The stage that a place lies in. A constant is part of the forward model. */
export const stageOf = (place: string) =>
  place.startsWith('constants.') ? 'forward' : String(keysOfPlace(place)[0]);

export const isPlace = (key: string) =>
  key.startsWith('quantities.') || STAGES.some((stage) => stage === stageOf(key));

/** Whether an entry under a key is meant as a case. One with `use` is a step under a misspelt stage. */
export const isCase = (key: string, entry: unknown): entry is Record<string, unknown> =>
  !isPlace(key) && !key.includes('.') && isRecord(entry) && !('use' in entry);

/** What one entry under a key of a sweep sets. */
export function changesOf(key: string, entry: unknown): [place: string, value: unknown][] {
  return isCase(key, entry) ? Object.entries(entry).filter(([place]) => place !== 'name') : [[key, entry]];
}

/** Every place that some entry under a key sets. */
export const placesOf = (sweep: Sweep, key: string) => [
  ...new Set(sweep[key].flatMap((entry) => changesOf(key, entry).map(([place]) => place))),
];

/** The keys of a sweep that vary only how a problem is solved, and not the problem. */
export const methodKeys = (sweep: Sweep) =>
  Object.keys(sweep).filter((key) =>
    placesOf(sweep, key).every((place) => ['regularizer', 'rule', 'refine'].includes(stageOf(place))),
  );
