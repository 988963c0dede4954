// Which solutions a study keeps, and the checks of a `report` section that depend on the study.

import { inputError, isRecord, type Result, suggest, toPlain, validate } from '@wellposed/core';
import { z } from 'zod';
import type { Outcome, StudyDefinition } from './definition.js';
import type { Sweep } from './groups.js';

/** A result of this many numbers still fits in one string. */
const MOST_VALUES = 2e7;

/** The key `solutions` of a study. */
export const solutionsSchema = z
  .union([z.boolean(), z.literal('first')])
  .describe(
    'For a study: keeps the solution of every run, or with "first" of the first draw of each cell, and overlays them.',
  );

export type SolutionsOption = StudyDefinition['solutions'];

export function checkSolutions(given: unknown, report: unknown, sweep: Sweep): SolutionsOption {
  const solutions = validate(solutionsSchema, given ?? false, 'solutions', 'a study');
  const { overlay, labels, limits, log, size } = isRecord(report) ? report : {};
  const own = { overlay, labels, limits, log, 'size.height': isRecord(size) ? size.height : undefined };
  const [idle] = Object.entries(own).find(([, value]) => value !== undefined) ?? [];
  if (idle && !solutions)
    throw inputError(
      'this is for the plot of the solutions, which this study does not keep. Add "solutions: first", or for the plot of the errors put it under "report.plots.convergence".',
      { place: `report.${idle}` },
    );
  if (typeof overlay === 'string' && !Object.hasOwn(sweep, overlay))
    throw inputError(`"${overlay}" is no key of the sweep. ${suggest(overlay, Object.keys(sweep))}`, {
      place: 'report.overlay',
    });
  return solutions;
}

/** What is kept of a result besides its figures. The first draw also brings what its plot needs. */
export function keptOf(
  result: Result,
  solutions: SolutionsOption,
  repeat: number,
): Pick<Outcome, 'solution' | 'truth' | 'labels'> {
  if (!solutions || (solutions === 'first' && repeat > 0)) return {};
  const { truth, labels } = repeat === 0 ? result.diagnostics : { truth: undefined, labels: undefined };
  return toPlain({ solution: result.solution, truth, labels }) as Pick<Outcome, 'solution'>;
}

/** Refuses to keep `count` solutions of this size, as soon as one shows it. */
export function checkRoom({ solution }: Outcome, count: number): void {
  const lists = solution ? [...Object.values(solution), ...Object.values(solution.axes)] : [];
  const size = lists.reduce((sum: number, list) => sum + (Array.isArray(list) ? list.length : 0), 0);
  if (size * count > MOST_VALUES)
    throw inputError(
      `${count} solutions of ${size} numbers each are past the limit of ${MOST_VALUES} numbers. Keep only the "first" draws, or sweep fewer values.`,
      { place: 'solutions', code: 'too-large' },
    );
}
