// Cuts a series at the edges of its chart. A clipping path would need an id, which plots that share a page would share too.

import type { Interval } from './chart.js';

/** The range of an axis, and whether it is logarithmic. */
export interface Scale {
  readonly range: Interval;
  readonly log?: boolean;
}

/** Values as Plot takes them, with a gap wherever one is off the axis. */
export const within = (values: ArrayLike<number>, { range: [from, to] }: Scale) =>
  Array.from(values, (value) => (value >= from && value <= to ? value : Number.NaN));

export const clamped = (values: readonly number[], { range: [from, to] }: Scale) =>
  values.map((value) => Math.min(to, Math.max(from, value)));

/** The same path, whose coordinates are `lists`, with a further point wherever one of them crosses an end of its scale. */
export function withCrossings(lists: readonly ArrayLike<number>[], scales: readonly Scale[]): number[][] {
  const places = scales.map(({ log }) =>
    log ? (value: number) => Math.log(Math.max(value, 1e-300)) : Number,
  );
  const paths = lists.map((): number[] => []);
  for (let point = 0; point < lists[0].length; point++) {
    const crossings: { share: number; list: number; end: number }[] = [];
    for (const [list, values] of lists.entries()) {
      const [from, to, place] = [values[point - 1], values[point], places[list]];
      for (const end of scales[list].range)
        if ((from < end && end < to) || (to < end && end < from))
          crossings.push({ share: (place(end) - place(from)) / (place(to) - place(from)), list, end });
    }
    for (const { share, list: crossing, end } of crossings.sort((a, b) => a.share - b.share))
      for (const [list, values] of lists.entries()) {
        const [from, to] = [values[point - 1], values[point]].map(places[list]);
        const between = from + share * (to - from);
        paths[list].push(list === crossing ? end : scales[list].log ? Math.exp(between) : between);
      }
    for (const [list, values] of lists.entries()) paths[list].push(values[point]);
  }
  return paths;
}
