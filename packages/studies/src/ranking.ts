import { methodKeys } from './cases.js';
import { groupCells, type Settings, type Sweep, settingsAt } from './groups.js';

/** How one method did over the problems, which are the combinations of all other settings. */
export interface Standing {
  /** Its settings of `regularizer`, `rule` and `refine`, or the name of its case. */
  readonly settings: Settings;
  /** The mean of its places by median error. 1 is the best, and a tie shares its places. */
  readonly meanRank: number;
  /** On how many problems no other method did better. */
  readonly wins: number;
  readonly problems: number;
  /** The geometric mean of its median error over the best one. Absent if half its runs failed on some problem. */
  readonly errorRatio?: number;
}

/** The methods, best first, from each cell's settings and its median error, which is infinite for a failure. */
export function rankMethods(
  sweep: Sweep,
  settings: readonly Settings[],
  errors: readonly number[],
): Standing[] {
  const methods = methodKeys(sweep);
  const isOfMethod = (key: string) => methods.includes(key);
  const groups = groupCells(sweep, isOfMethod);
  const problems = groups
    .map((cells) => cells.map((cell) => errors[cell]))
    .filter((row) => row.some(Number.isFinite));
  if (groups[0].length < 2 || problems.length === 0) return [];
  const ordered = problems.map((row) => Float64Array.from(row).sort());
  const mean = (terms: number[]) => terms.reduce((total, term) => total + term, 0) / terms.length;
  const standings = groups[0].map((cell, method): Standing => {
    const own = problems.map((row) => row[method]);
    const logRatios = own.map((error, i) => (error === ordered[i][0] ? 0 : Math.log(error / ordered[i][0])));
    const errorRatio = Math.exp(mean(logRatios));
    return {
      settings: settingsAt(settings[cell], isOfMethod),
      meanRank: mean(
        own.map((error, i) => 1 + (ordered[i].indexOf(error) + ordered[i].lastIndexOf(error)) / 2),
      ),
      wins: logRatios.filter((ratio) => ratio === 0).length,
      problems: problems.length,
      ...(Number.isFinite(errorRatio) && { errorRatio }),
    };
  });
  const ratioOf = ({ errorRatio = Number.MAX_VALUE }: Standing) => errorRatio;
  return standings.sort((a, b) => a.meanRank - b.meanRank || ratioOf(a) - ratioOf(b));
}
