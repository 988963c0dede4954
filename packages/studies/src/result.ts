import type { FORMAT_VERSION } from '@wellposed/core';
import type { StudyFile, StudyRun } from './definition.js';
import type { StudySummary } from './summary.js';

/** Every run of a study, and their summary. It is plain JSON. */
export interface StudyResult {
  readonly version: typeof FORMAT_VERSION;
  /** In a fixed order: the sweep's last place varies fastest, and the repeats faster still. */
  readonly runs: readonly StudyRun[];
  readonly summary: StudySummary;
  /** Running it again gives this result. */
  readonly study: StudyFile;
}

/** What a study reports as it goes. */
export type StudyEvent =
  | {
      readonly type: 'study-start';
      readonly version: typeof FORMAT_VERSION;
      readonly total: number;
      readonly resumed: number;
    }
  | { readonly type: 'run'; readonly run: StudyRun; readonly done: number; readonly total: number }
  | { readonly type: 'result'; readonly result: StudyResult };
