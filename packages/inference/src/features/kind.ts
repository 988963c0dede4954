// What the searches for each kind of feature share.
import type { Steps } from '@wellposed/numerics';
import type { Feature } from '../fields/hypothesis.js';
import type { Projection } from '../fields/projection.js';
import { coordinateOf } from './atoms.js';
import type { Background, Selection, Snapshot } from './selection.js';

/** What a search for features works with. */
export interface Setting {
  readonly background: Background;
  /** Amplitudes have the variance σ²/ridge beforehand. */
  readonly ridge: number;
  /** Whether a set of so many features cannot win whatever is added. The last took `drop` out of the energy. */
  hopeless(count: number, selection: Selection, drop: number): boolean;
}

/** A set of features beside a field. */
export interface Found {
  readonly selection: Selection;
  readonly count: number;
  /** The mean square of their amplitudes. */
  readonly power: number;
  /** What their number and places add to the cost of the selection. */
  readonly charge: number;
  /** The quick search again in another setting, starting from these features. */
  resumed(setting: Setting): Steps<Found>;
  /** The same by every move. */
  improved(setting: Setting): Steps<Found>;
  /** Sets from the posterior in a setting, and what they show. */
  sampled(setting: Setting, count: number): Steps<Sampled>;
}

export interface Sampled {
  readonly selection: Selection;
  readonly sets: readonly Snapshot[];
  readonly features: readonly Feature[];
  /** Such as "2 jumps". */
  readonly words: readonly string[];
}

/** A kind of feature: a quick search for a set of them. */
export type Kind = (setting: Setting) => Steps<Found>;

export const counted = (count: number, noun: string) =>
  count > 0 ? [`${count} ${noun}${count === 1 ? '' : 's'}`] : [];

/** −2 ln of the prior probability of a set. Each member halves the odds and may be any of N, so that is 2⁻ᵖ·p!/Nᵖ. */
export function setCost(count: number, among: number): number {
  let cost = 0;
  for (let index = 1; index <= count; index++) cost += 2 * Math.log((2 * among) / index);
  return cost;
}

/** A feature from its place and the ends of its interval, in cells. One in the padding is none. */
export function featureAt(
  projection: Projection,
  kind: Feature['kind'],
  [first, place, last]: readonly number[],
): Feature[] {
  if (!projection.inside(Math.floor(place)) || !projection.inside(Math.ceil(place))) return [];
  // The grid cannot place anything more finely than within a cell.
  const ends = [Math.min(first, place - 0.5), Math.max(last, place + 0.5)].map((end) =>
    coordinateOf(projection, end),
  );
  return [
    {
      kind,
      position: {
        value: coordinateOf(projection, place),
        lower: Math.min(...ends),
        upper: Math.max(...ends),
      },
    },
  ];
}
