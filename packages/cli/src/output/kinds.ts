// What `--out` writes besides result.json. A new kind of file is one more entry here.

import type { Result } from '@wellposed/core';
import type { Awaitable } from '@wellposed/operators';
import { figuresCsv, reportFiles, solutionCsv, studyFiles } from '@wellposed/report';
import type { StudyResult } from '@wellposed/studies';
import { vtkFiles } from './vtk.js';

/** What a file holds: text, bytes, or chunks of them. */
export type Content = string | Uint8Array | Iterable<string | Uint8Array>;

/** Files that are made together from a result. Their names are known before it is. */
export interface OutputKind<Made> {
  readonly names: readonly string[];
  /** Files that only some results have, and that the others can do without. */
  readonly extras?: readonly string[];
  make(result: Made): Awaitable<Readonly<Record<string, Content | undefined>>>;
}

export const RUN_OUTPUT: readonly OutputKind<Result>[] = [
  { names: ['solution.csv'], make: (result) => ({ 'solution.csv': solutionCsv(result) }) },
  { names: [], extras: ['figures.csv'], make: (result) => ({ 'figures.csv': figuresCsv(result) }) },
  { names: [], extras: ['solution.vtk', 'field.vtk', 'sensors.vtk'], make: vtkFiles },
  {
    names: ['report.html'],
    extras: ['solution.svg', 'field.svg', 'fit.svg', 'picard.svg', 'rule.svg', 'evidence.svg'],
    make: reportFiles,
  },
];

export const STUDY_OUTPUT: readonly OutputKind<StudyResult>[] = [
  {
    names: ['runs.csv', 'cells.csv', 'summary.md', 'summary.tex', 'report.html'],
    extras: ['convergence.svg'],
    make: studyFiles,
  },
];
