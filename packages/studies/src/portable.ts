import { inputError } from '@wellposed/core';
import { createRandom } from '@wellposed/numerics';
import type { StudyFile } from './definition.js';
import type { BatchReply } from './dispatch.js';
import type { PortableJob } from './executor.js';
import { unchanging, withCompanions } from './versions.js';

/** The study as workers are to get it. One that would give other rows there is refused. */
export function portableFile({ file, environment }: PortableJob): StudyFile {
  // By its draws, because two copies of this package have two default generators.
  const [own, usual] = [environment.registry.service('random'), createRandom].map((make) =>
    make(1).uniform(),
  );
  if (own === usual) return file();
  throw inputError(
    'workers cannot be given a service in code. Leave it unbound, or run the study in process.',
    {
      place: 'services.random',
      code: 'not-serializable',
    },
  );
}

/** A study with all that a worker on another machine needs, but the code of its plugins. */
export interface PackedStudy {
  readonly file: StudyFile;
  /** The ids, as `stage/id`, of the plugins that it uses. */
  readonly plugins: readonly string[];
  /** The contents of the files that it names, by path. */
  readonly files: Record<string, Uint8Array>;
}

/** Reads the files that a study names, through its own `files` service. */
export async function packStudy(job: PortableJob): Promise<PackedStudy> {
  const file = portableFile(job);
  const service = unchanging(job.environment.registry.service('files'), job.versions);
  const paths = await Promise.all(job.paths.map((path) => withCompanions(path, job.environment.registry)));
  const contents = await Promise.all(
    paths.flat().map(async (path) => [path, await service.bytes(path)] as const),
  );
  return { file, plugins: job.plugins, files: Object.fromEntries(contents) };
}

/** Holds one study, and does one batch of its runs at a time. */
export interface StudyWorker {
  perform(indices: readonly number[]): Promise<BatchReply>;
  /** Stops, even in the middle of a run. */
  close(): Promise<void>;
}

/** What a machine that serves studies is given. */
export interface WorkerHost {
  /** The version of Wellposed that does the runs. A study of another is refused. */
  readonly version: string;
  /** How many batches it does at once. */
  readonly threads: number;
  /** It throws to refuse the study. The runs must leave the calling thread free. */
  open(study: PackedStudy): StudyWorker;
  /** Is given a line for whoever watches. */
  notify(message: string): void;
  readonly signal: AbortSignal;
}
