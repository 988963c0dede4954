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

function parameterOf(runs: readonly StudyRun[]): CellSummary['parameter'] {
  const chosen = runs.flatMap(({ parameter }) => parameter ?? []);
  if (chosen.length === 0) return undefined;
  const [{ name, value: first }] = chosen;
  const at = (channel: number) =>
    quartilesOf(chosen.map(({ value }) => (typeof value === 'number' ? value : value[channel])));
  if (typeof first === 'number') return { name, ...at(0) };
  const channels = first.map((_, channel) => at(channel));
  const list = (key: keyof Quartiles) => channels.map((quartiles) => quartiles[key]);
  return { name, q1: list('q1'), median: list('median'), q3: list('q3') };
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
