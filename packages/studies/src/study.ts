import {
  type Environment,
  type EventStream,
  eventStream,
  type RunOptions,
  refuseFunction,
  resultOf,
} from '@wellposed/core';
import { Observable } from 'rxjs';
import type { Checkpoint } from './checkpoint.js';
import type { StudyFile } from './definition.js';
import { designStudy } from './design.js';
import { studyFileOf } from './file.js';
import type { StudyEvent, StudyResult } from './result.js';
import { runStudy } from './run-study.js';

/** How to run a study. */
export interface StudyOptions extends RunOptions {
  /** Where finished runs are kept, and found again after an interruption. */
  readonly checkpoint?: Checkpoint;
}

/** A checked study, ready to run on the `executor` service. */
export interface Study {
  run(options?: StudyOptions): Promise<StudyResult>;
  /** Cold, as a pipeline's is: each subscription or loop runs the study, and leaving it cancels. */
  events(options?: StudyOptions): EventStream<StudyEvent>;
  /** The study file. `JSON.stringify` calls this. */
  toJSON(): StudyFile;
}

/** Checks a study's definition, from code or from a file, against an environment. */
export function createStudy(definition: unknown, environment: Environment): Study {
  const design = designStudy(definition, environment);
  // Unsubscribing cannot wait, so a cancelled study still holds its checkpoint when the next subscription comes.
  let cancelled: Promise<unknown> = Promise.resolve();
  const events = ({ signal, checkpoint }: StudyOptions = {}) =>
    new Observable<StudyEvent>((subscriber) => {
      const controller = new AbortController();
      const either = AbortSignal.any([controller.signal, ...(signal ? [signal] : [])]);
      // An abort fails the study only once the executor has stopped and the checkpoint is closed.
      const ended = Promise.resolve(checkpoint && cancelled)
        .then(() => runStudy(design, checkpoint, either, (event) => subscriber.next(event)))
        .then(
          (result) => {
            subscriber.next({ type: 'result', result });
            subscriber.complete();
          },
          (error: unknown) => subscriber.error(error),
        );
      return () => {
        controller.abort();
        if (checkpoint) cancelled = cancelled.then(() => ended);
      };
    });
  return Object.freeze<Study>({
    events: (options) => eventStream(events(options)),
    run: (options) => resultOf(events(options)),
    toJSON: () => studyFileOf(design, refuseFunction),
  });
}
