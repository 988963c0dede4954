// What `--out` writes besides result.json. A new kind of file is one more entry here.

import { inputError, type Result } from '@wellposed/core';
import type { Awaitable } from '@wellposed/operators';
import {
  figuresCsv,
  PLOT_NAMES,
  reportFiles,
  solutionCsv,
  solutionsCsv,
  studyFiles,
} from '@wellposed/report';
import type { StudyResult } from '@wellposed/studies';
import { PLOT_FORMATS } from '../plots/convert.js';
import { matOf } from './mat.js';
import { converted, once, SOLUTION_IMAGE } from './plots.js';
import { variablesOf } from './variables.js';
import { vtkFiles } from './vtk.js';
import type { Content } from './write.js';

/** Files that are made together from a result. Their names are known before it is. */
export interface OutputKind<Made> {
  readonly names: readonly string[];
  /** Files that only some results have, and that the others can do without. */
  readonly extras?: readonly string[];
  make(
    result: Made,
    warn: (message: string) => void,
  ): Awaitable<Readonly<Record<string, Content | undefined>>>;
}

const [report, studyReport] = [once((result: Result) => reportFiles(result)), once(studyFiles)];
/** Only the first plot is converted unasked, since each takes a part of a second. */
const [MAIN_PLOT, ...OTHER_PLOTS] = PLOT_NAMES;
const STUDY_PLOTS = ['convergence', 'solutions'];

const RUN_OUTPUT: readonly OutputKind<Result>[] = [
  { names: ['solution.csv'], make: (result) => ({ 'solution.csv': solutionCsv(result) }) },
  { names: [], extras: ['figures.csv'], make: (result) => ({ 'figures.csv': figuresCsv(result) }) },
  { names: [], extras: ['solution.vtk', 'field.vtk', 'sensors.vtk'], make: vtkFiles },
  SOLUTION_IMAGE,
  { names: ['report.html'], extras: PLOT_NAMES.map((name) => `${name}.svg`), make: report },
  ...PLOT_FORMATS.map((format) => converted(report, [MAIN_PLOT], format)),
];

/** What `--also` may name. */
const ON_REQUEST: Readonly<Record<string, OutputKind<Result>>> = {
  npz: {
    names: ['result.npz'],
    make: async (result) => ({ 'result.npz': (await import('./npz.js')).npzOf(variablesOf(result)) }),
  },
  mat: { names: ['result.mat'], make: (result) => ({ 'result.mat': matOf(variablesOf(result)) }) },
  ...Object.fromEntries(PLOT_FORMATS.map((format) => [format, converted(report, OTHER_PLOTS, format)])),
};

/** The kinds that a run writes. Those that were not asked for are only removed, if an earlier run left them. */
export function runOutput(also = ''): OutputKind<Result>[] {
  const asked = also.split(',').flatMap((name) => name.trim().replace(/^\./, '').toLowerCase() || []);
  const unknown = asked.find((name) => !Object.hasOwn(ON_REQUEST, name));
  if (unknown !== undefined)
    throw inputError(
      `"${unknown}" is not written. Name any of ${Object.keys(ON_REQUEST).join(', ')}, with commas between.`,
      {
        place: '--also',
        code: 'usage',
      },
    );
  const requested = Object.entries(ON_REQUEST).map(([name, kind]) =>
    asked.includes(name)
      ? kind
      : { names: [], extras: [...kind.names, ...(kind.extras ?? [])], make: () => ({}) },
  );
  return [...RUN_OUTPUT, ...requested];
}

export const STUDY_OUTPUT: readonly OutputKind<StudyResult>[] = [
  {
    names: ['runs.csv', 'cells.csv', 'summary.md', 'summary.tex', 'report.html'],
    extras: STUDY_PLOTS.map((name) => `${name}.svg`),
    make: studyReport,
  },
  { names: [], extras: ['solutions.csv'], make: (result) => ({ 'solutions.csv': solutionsCsv(result) }) },
  ...PLOT_FORMATS.map((format) => converted(studyReport, STUDY_PLOTS, format)),
];
