// Checks of `sweep` and `repeats`, and errors that point at the entry to blame.

import { inputError, isRecord, isWellposedError, isWithin, STAGES, suggest, validate } from '@wellposed/core';
import { z } from 'zod';
import { changesOf, isCase, isPlace, placesOf, stageOf } from './cases.js';
import type { Sweep } from './groups.js';

const outline = z.object({
  sweep: z.record(z.string(), z.unknown()).default({}),
  repeats: z.int().min(1).default(1),
});

function valuesAt(place: string, given: unknown): unknown[] {
  const values = ArrayBuffer.isView(given) ? Array.from(given as Float64Array) : given;
  if (Array.isArray(values) && values.length > 0) return values;
  const nested = isRecord(given) && Object.keys(given).find((key) => Array.isArray(given[key]));
  throw inputError(
    nested
      ? `write the whole place as one key, as in "${place}.${nested}: […]".`
      : 'expected a list of one or more values to try, in square brackets.',
    { place: `sweep.${place}` },
  );
}

const NAMING =
  'To name values or vary them together, list cases under a word of your own, as in "method: [{ name: Morozov, regularizer: tikhonov, rule: discrepancy }]".';

function checkKey(key: string, entries: readonly unknown[]): void {
  if (isPlace(key)) return;
  const refuse = (reason: string, index?: number) =>
    inputError(reason, { place: `sweep.${key}${index === undefined ? '' : `[${index}]`}` });
  if (!entries.some((entry) => isCase(key, entry)))
    throw refuse(
      `a sweep varies a stage or one of its options, as in "noise.level". ${suggest(stageOf(key), STAGES)} ${NAMING}`,
    );
  const names = new Set<string>();
  for (const [index, entry] of entries.entries()) {
    if (!isCase(key, entry) || typeof entry.name !== 'string' || entry.name.trim() === '')
      throw refuse('a case has a "name", as text, beside the stages or options that it sets.', index);
    if (names.has(entry.name)) throw refuse(`two cases are named "${entry.name}". Rename one.`, index);
    names.add(entry.name);
    for (const [place] of changesOf(key, entry).filter(([place]) => !isPlace(place)))
      throw refuse(
        `"${place}" is no stage or option. Write the whole place, as in "data.truth". ${suggest(stageOf(place), STAGES)}`,
        index,
      );
  }
}

function checkKeys(sweep: Sweep): void {
  const owners = new Map<string, string>();
  for (const [key, entries] of Object.entries(sweep)) {
    checkKey(key, entries);
    for (const place of placesOf(sweep, key)) {
      if (owners.has(place))
        throw inputError(`"${place}" is swept under "${owners.get(place)}" too. Keep one of them.`, {
          place: `sweep.${key}`,
        });
      owners.set(place, key);
    }
  }
}

export function checkSweep(listed: unknown, count: unknown): { sweep: Sweep; repeats: number } {
  const given = { sweep: listed ?? undefined, repeats: count ?? undefined };
  const { sweep, repeats } = validate(outline, given, '', 'a study');
  const entries = Object.entries(sweep).map(([place, values]) => [place, valuesAt(place, values)]);
  const checked: Sweep = Object.fromEntries(entries);
  checkKeys(checked);
  return { sweep: checked, repeats };
}

/** A value that entry number `pick` under a key of the sweep puts at a place. */
export interface Change {
  readonly key: string;
  readonly pick: number;
  readonly place: string;
  readonly value: unknown;
}

/** An error about a swept value, moved to the sweep's entry. Later changes overwrite earlier ones. */
export function blameSweep(error: unknown, changes: readonly Change[]): unknown {
  if (!isWellposedError(error) || error.place === undefined) return error;
  const { place: faulty, reason, message, code } = error;
  const swept = changes.findLast(({ place }) => isWithin(faulty, place));
  if (swept === undefined) return error;
  const hint = /has no option "(name|label|title|rule)"/.test(reason) ? ` ${NAMING}` : '';
  return inputError((swept.key === faulty ? reason : message) + hint, {
    place: `sweep.${swept.key}[${swept.pick}]`,
    code,
  });
}
