import type { Environment } from '@wellposed/core';
import type { Outcome, StudyFile } from './definition.js';
import type { Versions } from './versions.js';

/** A study as an executor sees it. */
export interface StudyJob {
  /** The study as plain data, for a worker to rebuild. It throws if the study holds a function given in code. */
  file(): StudyFile;
  /** Does one run in this process. */
  run(index: number, signal: AbortSignal): Promise<Outcome>;
}

/** What every job also holds, for the executors of Wellposed's own packages. It is no part of the public surface. */
export interface PortableJob extends StudyJob {
  /** The version of Wellposed that asks. Another may give other rows. */
  readonly version: string;
  /** The ids, as `stage/id`, of the plugins that it uses. */
  readonly plugins: readonly string[];
  /** The data files that its options name, as `file` gives them. */
  readonly paths: readonly string[];
  /** What its rows have come from so far. Those of workers must agree with it. */
  readonly versions: Versions;
  /** Its plugins and services, and the folder that its modules are resolved from. */
  readonly environment: Environment;
}

/** The service that does a study's runs. */
export interface Executor {
  /**
   * Yields the outcome of every index at least once, in any order. Neighbouring indices share an operator, so they are
   * best kept together. It must stop when the signal is aborted or the iteration is left.
   */
  execute(job: StudyJob, indices: readonly number[], signal: AbortSignal): AsyncIterable<readonly Outcome[]>;
}

declare module '@wellposed/core' {
  interface Services {
    /** Does the runs of a study. */
    readonly executor: Executor;
  }
}

/** Does the runs one after another on the calling thread. */
export const inProcess: Executor = {
  async *execute(job, indices, signal) {
    for (const index of indices) yield [await job.run(index, signal)];
  },
};
