export type Sweep = Readonly<Record<string, readonly unknown[]>>;

/** A value for each of some swept places. */
export type Settings = Readonly<Record<string, unknown>>;

export const cellCount = (sweep: Sweep) =>
  Object.values(sweep).reduce((product, values) => product * values.length, 1);

/** Which value of each place a cell has. The last place varies fastest. */
export function picksOf(sweep: Sweep, cell: number): number[] {
  let stride = cellCount(sweep);
  return Object.values(sweep).map(({ length }) => {
    stride /= length;
    return Math.floor(cell / stride) % length;
  });
}

/** The numbers of the cells, in groups within which only some places vary. */
export function groupCells(sweep: Sweep, varies: (place: string) => boolean): number[][] {
  const fixed = Object.keys(sweep).map((place) => !varies(place));
  const groups = new Map<string, number[]>();
  for (let cell = 0, count = cellCount(sweep); cell < count; cell++) {
    const key = String(picksOf(sweep, cell).filter((_, position) => fixed[position]));
    if (!groups.get(key)?.push(cell)) groups.set(key, [cell]);
  }
  return [...groups.values()];
}

/** The settings at some of the places. */
export function settingsAt(settings: Settings, wanted: (place: string) => boolean): Settings {
  return Object.fromEntries(Object.entries(settings).filter(([place]) => wanted(place)));
}
