// Where on the page a fault's place is.
import { keysOfPlace, textsIn } from '@wellposed/core';
import type { Fault } from '../../protocol.js';
import { labelOf } from '../parts/words.js';
import { draft, files, type View } from './project.js';

const OWNERS = new Map<unknown, View>([
  ...['data', 'noise'].map((key) => [key, 'data'] as const),
  ...['forward', 'constants', 'quantities', 'peaks'].map((key) => [key, 'equation'] as const),
  ...['regularizer', 'rule', 'refine', 'report'].map((key) => [key, 'answer'] as const),
]);

/** The file that a place lies in. One named `data.csv` would otherwise pass for an option. */
const fileAt = (place: string) =>
  [...files.value.keys(), ...textsIn(draft.value)].find(
    (path) => path.includes('.') && (place === path || place.startsWith(`${path}, `)),
  );

/** The step in which a fault is mended. */
export function viewOf({ place = '' }: Fault): View | undefined {
  const file = fileAt(place);
  const owner = Object.entries(draft.value).find(([, stage]) => file && textsIn(stage).includes(file));
  return OWNERS.get(file ? owner?.[0] : keysOfPlace(place)[0]);
}

/** A fault in words. An option goes by its field's label, and a file by its name and line. */
export function wordsOf({ message, reason, place = '' }: Fault): string {
  const [stage, ...keys] = keysOfPlace(place).filter((key) => typeof key === 'string');
  if (!OWNERS.has(stage) || fileAt(place)) return message;
  return keys.length > 0 ? `${keys.map(labelOf).join(', ')}: ${reason}` : reason;
}
