import type { CellSummary, Quartiles } from '@wellposed/studies';

export interface CellFigure {
  /** As a program names it: `quantities.short`. */
  readonly place: string;
  readonly heading: string;
  of(cell: CellSummary): Quartiles<number | readonly number[]> | undefined;
}

/** The constants, quantities and largest peaks that some cell has. */
export function cellFigures(cells: readonly CellSummary[], mostPeaks = Infinity): CellFigure[] {
  const named = (['constants', 'quantities'] as const).flatMap((group) =>
    [...new Set(cells.flatMap((cell) => Object.keys(cell[group] ?? {})))].map(
      (name): CellFigure => ({ place: `${group}.${name}`, heading: name, of: (cell) => cell[group]?.[name] }),
    ),
  );
  const count = cells.reduce((most, { peaks = [] }) => Math.max(most, peaks.length), 0);
  const peaks = Array.from({ length: Math.min(count, mostPeaks) }, (_, rank) =>
    (['position', 'area'] as const).map(
      (key): CellFigure => ({
        place: `peaks.${rank + 1}.${key}`,
        heading: `Peak ${rank + 1} ${key}`,
        of: (cell) => cell.peaks?.[rank]?.[key],
      }),
    ),
  );
  return [...named, ...peaks.flat()];
}
