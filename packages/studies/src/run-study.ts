// Takes a study from its checkpoint, through the executor, to its result.

import {
  computationError,
  FORMAT_VERSION,
  FUNCTION_MARK,
  refuseFunction,
  stepsOf,
  VERSION,
} from '@wellposed/core';
import { type Checkpoint, identityOf } from './checkpoint.js';
import type { Outcome, StudyRun } from './definition.js';
import { type Design, seedOf } from './design.js';
import type { PortableJob } from './executor.js';
import { pathsOf, studyFileOf } from './file.js';
import type { StudyEvent, StudyResult } from './result.js';
import { runnerOf } from './runner.js';
import { checkRoom } from './solutions.js';
import { summarize } from './summary.js';
import { noteFile, unchanging } from './versions.js';

/** The runs still to do, with those that share an operator and data together. */
function inWorkingOrder({ cells, repeats }: Design, runs: readonly (StudyRun | undefined)[]): number[] {
  const keys = cells.map(({ choices }) => `${choices('forward')};${choices('data')}`);
  const order = [...cells.keys()].sort((a, b) => (keys[a] < keys[b] ? -1 : Number(keys[a] > keys[b])));
  return order
    .flatMap((cell) => Array.from({ length: repeats }, (_, repeat) => cell * repeats + repeat))
    .filter((index) => !runs[index]);
}

function jobOf(design: Design): PortableJob {
  const steps = design.cells.flatMap(({ plan }) => stepsOf(plan));
  return {
    version: VERSION,
    file: () => studyFileOf(design, refuseFunction),
    plugins: [...new Set(steps.map(({ plugin }) => `${plugin.stage}/${plugin.id}`))],
    paths: pathsOf(design),
    environment: design.environment,
    ...runnerOf(design),
  };
}

export async function runStudy(
  design: Design,
  checkpoint: Checkpoint | undefined,
  signal: AbortSignal,
  emit: (event: StudyEvent) => void,
): Promise<StudyResult> {
  const { cells, repeats, environment } = design;
  const total = cells.length * repeats;
  const settings = cells.map((cell) => cell.settings);
  const runs = new Array<StudyRun | undefined>(total);
  let done = 0;
  // Few lists of codes differ, so rows share them.
  const lists = new Map<string, readonly string[]>();
  const shared = (codes: readonly string[]) => {
    const list = lists.get(String(codes)) ?? Object.freeze([...codes]);
    lists.set(String(codes), list);
    return list;
  };
  /** Files the outcomes that are new. An executor may deliver one twice. */
  const accept = (outcomes: readonly Outcome[]) =>
    outcomes.filter(({ index, ...outcome }) => {
      if (runs[index] || !(Number.isInteger(index) && index >= 0 && index < total)) return false;
      const seed = seedOf(design, index);
      runs[index] = {
        index,
        settings: settings[Math.floor(index / repeats)],
        repeat: index % repeats,
        ...(seed !== undefined && { seed }),
        ...outcome,
        warnings: shared(outcome.warnings),
      };
      return true;
    });

  signal.throwIfAborted();
  const study = studyFileOf(design, () => FUNCTION_MARK);
  const job = jobOf(design);
  const files = environment.registry.service('files');
  for (const path of job.paths) await noteFile(files, path, job.versions);
  if (checkpoint)
    done = accept(await checkpoint.open(identityOf(design, unchanging(files, job.versions)))).length;
  try {
    emit({ type: 'study-start', version: FORMAT_VERSION, total, resumed: done });
    const remaining = inWorkingOrder(design, runs);
    const batches =
      remaining.length > 0 ? environment.registry.service('executor').execute(job, remaining, signal) : [];
    for await (const batch of batches) {
      for (const outcome of batch) checkRoom(outcome, design.solutions === 'first' ? cells.length : total);
      const fresh = accept(batch);
      await checkpoint?.append(fresh);
      for (const { index } of fresh) emit({ type: 'run', run: runs[index] as StudyRun, done: ++done, total });
      signal.throwIfAborted();
    }
  } finally {
    await checkpoint?.close();
  }
  signal.throwIfAborted();
  if (done < total)
    throw computationError(`the executor ended with ${total - done} runs not done. Run the study again.`);
  return {
    version: FORMAT_VERSION,
    runs: runs as StudyRun[],
    summary: summarize(design.sweep, runs as StudyRun[]),
    study,
  };
}
