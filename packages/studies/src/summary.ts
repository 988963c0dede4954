import { quantile } from '@wellposed/numerics';
import type { StudyRun } from './definition.js';
import { cellCount, groupCells, type Settings, type Sweep, settingsAt } from './groups.js';
import { fitPowerLaw, type PowerLaw } from './power-law.js';
import { rankMethods, type Standing } from './ranking.js';

/** The median, and the ends of the middle half. */
export interface Quartiles<Value = number> {
  readonly q1: Value;
  readonly median: Value;
  readonly q3: Value;
}

/** One combination of the swept values. Its quartiles are over the runs that did not fail. */
export interface CellSummary {
  readonly settings: Settings;
  readonly runs: number;
  readonly failed: number;
  /** How many runs have an answer and a warning. */
  readonly warned: number;
  /** The relative error, where the truth is known. */
  readonly error?: Quartiles;
  /** Lists where each channel has a parameter. */
  readonly parameter?: Quartiles<number | readonly number[]> & { readonly name: string };
  readonly residualNorm?: Quartiles;
  readonly sigma?: Quartiles;
  readonly constants?: Readonly<Record<string, Quartiles>>;
  readonly quantities?: Readonly<Record<string, Quartiles>>;
  /** The largest peaks, as many as every run has. */
  readonly peaks?: readonly {
    readonly position: Quartiles<number | readonly number[]>;
    readonly area: Quartiles;
  }[];
}

/** median error ≈ constant·x^rate, where x is the value at the place `against`. */
export interface Rate extends PowerLaw {
  readonly against: string;
  /** The other settings, which are fixed. */
  readonly settings: Settings;
  /** The cells that were fitted, as positions in `cells`. */
  readonly cells: readonly number[];
}

export interface StudySummary {
  readonly failed: number;
  readonly warned: number;
  /** In the order of the runs. */
  readonly cells: readonly CellSummary[];
  readonly rates: readonly Rate[];
  /** The best first. It is empty unless methods are swept and the truth is known. */
  readonly ranking: readonly Standing[];
}

/** Whether the error is expected to go as a power of the value at a place: a noise size, or a number of points. */
export const hasRate = (place: string) =>
  /^noise\.(level|sigma|amplitude)$|^forward\.(.+\.)?points$/.test(place);

function quartilesOf(values: readonly number[]): Quartiles {
  return { q1: quantile(values, 0.25), median: quantile(values, 0.5), q3: quantile(values, 0.75) };
}

const errorsOf = (runs: readonly StudyRun[]) => runs.flatMap(({ accuracy }) => accuracy?.relativeError ?? []);

/** The quartiles of numbers, or of lists entry by entry. */
function quartilesOfEach(
  values: readonly (number | readonly number[])[],
): Quartiles<number | readonly number[]> {
  const [first] = values;
  const at = (entry: number) =>
    quartilesOf(values.map((value) => (typeof value === 'number' ? value : value[entry])));
  if (typeof first === 'number') return at(0);
  const entries = first.map((_, entry) => at(entry));
  const list = (key: keyof Quartiles) => entries.map((quartiles) => quartiles[key]);
  return { q1: list('q1'), median: list('median'), q3: list('q3') };
}

function parameterOf(runs: readonly StudyRun[]): CellSummary['parameter'] {
  const chosen = runs.flatMap(({ parameter }) => parameter ?? []);
  return chosen.length > 0
    ? { name: chosen[0].name, ...quartilesOfEach(chosen.map(({ value }) => value)) }
    : undefined;
}

function figuresOf(runs: readonly StudyRun[]): Pick<CellSummary, 'constants' | 'quantities' | 'peaks'> {
  const named = (group: 'constants' | 'quantities') => {
    const names = [...new Set(runs.flatMap((run) => Object.keys(run[group] ?? {})))];
    const of = (name: string) => [name, quartilesOf(runs.flatMap((run) => run[group]?.[name]?.value ?? []))];
    return names.length > 0 && { [group]: Object.fromEntries(names.map(of)) };
  };
  const lists = runs.flatMap(({ peaks }) => (peaks ? [peaks] : []));
  const count = lists.reduce((fewest, { length }) => Math.min(fewest, length), lists[0]?.length ?? 0);
  const peaks = Array.from({ length: count }, (_, rank) => ({
    position: quartilesOfEach(
      lists.map(({ [rank]: { position } }) =>
        'value' in position ? position.value : position.map(({ value }) => value),
      ),
    ),
    area: quartilesOf(lists.map((list) => list[rank].area.value)),
  }));
  return { ...named('constants'), ...named('quantities'), ...(count > 0 && { peaks }) };
}

function cellOf(runs: readonly StudyRun[]): CellSummary {
  const [errors, parameter] = [errorsOf(runs), parameterOf(runs)];
  return {
    settings: runs[0].settings,
    runs: runs.length,
    failed: runs.filter(({ status }) => status === 'failed').length,
    warned: runs.filter(({ warnings }) => warnings.length > 0).length,
    ...(errors.length > 0 && { error: quartilesOf(errors) }),
    ...(parameter && {
      parameter,
      residualNorm: quartilesOf(runs.flatMap(({ residualNorm }) => residualNorm ?? [])),
      sigma: quartilesOf(runs.flatMap(({ noise }) => noise?.sigma ?? [])),
    }),
    ...figuresOf(runs),
  };
}

function ratesAgainst(against: string, sweep: Sweep, byCell: readonly (readonly StudyRun[])[]): Rate[] {
  const levelOf = (cell: number) => Number(byCell[cell][0].settings[against]);
  const drawsOf = (cell: number) => errorsOf(byCell[cell]).filter((error) => error > 0);
  return groupCells(sweep, (place) => place === against).flatMap((group) => {
    // A logarithm needs positive values, and a median of less than half the runs says little.
    const cells = group.filter((cell) => levelOf(cell) > 0 && 2 * drawsOf(cell).length > byCell[cell].length);
    if (new Set(cells.map(levelOf)).size < 2) return [];
    const settings = settingsAt(byCell[cells[0]][0].settings, (place) => place !== against);
    return { against, settings, ...fitPowerLaw(cells.map(levelOf), cells.map(drawsOf)), cells };
  });
}

/** The cells, rates and ranking of a sweep's runs, which are given in their fixed order. */
export function summarize(sweep: Sweep, runs: readonly StudyRun[]): StudySummary {
  const count = cellCount(sweep);
  const repeats = runs.length / count;
  const byCell = Array.from({ length: count }, (_, cell) => runs.slice(cell * repeats, (cell + 1) * repeats));
  const cells = byCell.map(cellOf);
  // In the ranking a failed run counts as the worst, so that a method gains nothing by failing on hard draws.
  const scores = byCell.map((own) =>
    quantile(
      own.map(({ accuracy }) => accuracy?.relativeError ?? Number.POSITIVE_INFINITY),
      0.5,
    ),
  );
  return {
    failed: cells.reduce((total, { failed }) => total + failed, 0),
    warned: cells.reduce((total, { warned }) => total + warned, 0),
    cells,
    rates: Object.keys(sweep)
      .filter(hasRate)
      .flatMap((against) => ratesAgainst(against, sweep, byCell)),
    ranking: rankMethods(
      sweep,
      cells.map(({ settings }) => settings),
      scores,
    ),
  };
}
