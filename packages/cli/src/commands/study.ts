import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { formatStudy } from '@wellposed/report';
import type { StudyResult } from '@wellposed/studies';
import { fileCheckpoint } from '../checkpoint/file.js';
import { chooseExecutor, type ExecutorFlags } from '../executors/choose.js';
import { readStudy, sourceNamed } from '../load-pipeline.js';
import { noteReads } from '../node-files.js';
import { deliver } from '../output/deliver.js';
import { openFolder } from '../output/folder.js';
import { STUDY_OUTPUT } from '../output/kinds.js';
import { studySummaryOf } from '../output/summary.js';
import { EXIT } from '../output/terminal.js';
import { parseSettings } from '../settings.js';
import type { CommandSetup } from '../setup.js';
import { follow } from '../stream/follow.js';
import { livePages } from '../stream/live-page.js';
import type { Outlet } from '../stream/outlet.js';
import type { RunFlags } from './run.js';

export interface StudyFlags extends RunFlags, ExecutorFlags {
  readonly checkpoint?: string;
}

/** Runs a study file, and returns the exit status. */
export async function study(
  path: string,
  flags: StudyFlags,
  setup: CommandSetup,
  outlet: Outlet,
): Promise<number> {
  const { registry, terminal } = setup;
  const { stderr, signal } = terminal;
  const settings = await parseSettings(flags.set);
  const executor = await chooseExecutor(flags, setup);
  const source = await sourceNamed(path, terminal);
  const loaded = await readStudy(source, registry.extend({ services: { executor } }), settings);
  const { out } = flags;
  const read = new Set([...loaded.inputs(), flags.checkpoint ?? path]);
  const folder = out === undefined ? undefined : await openFolder(out, STUDY_OUTPUT, read, terminal);
  let finished: StudyResult | undefined;
  const pages = livePages(
    'path' in source ? path : 'The study',
    () => finished && formatStudy(finished, 'html'),
  );
  if (flags.serve !== undefined) await outlet.serve(flags.serve, pages, flags.allowOrigin);

  const kept = flags.checkpoint ?? (out === undefined ? undefined : join(out, 'checkpoint.jsonl'));
  const events = loaded.study.events({
    signal,
    ...(kept !== undefined && {
      checkpoint: fileCheckpoint(kept, { notify: (message) => stderr.write(`${message}\n`) }),
    }),
  });
  const result = await noteReads(read, follow(events, flags, terminal, outlet)).catch((error: unknown) => {
    if (signal.aborted && kept !== undefined)
      stderr.write(`Run the same command again to resume from ${kept}.\n`);
    throw loaded.locate(error);
  });

  finished = result;
  const where =
    out === undefined
      ? 'Add --out DIR to save the tables and plots, or --json to print every run.'
      : `The tables are in ${out}. Open ${join(out, 'report.html')} for the plots.`;
  await deliver(result, () => `${studySummaryOf(result)}\n${where}\n`, { folder, flags, terminal, outlet });
  // The output holds every run, and the folder is free for another study.
  if (kept !== undefined && flags.checkpoint === undefined) await rm(kept, { force: true });
  if (result.summary.failed < result.runs.length) return 0;
  stderr.write(`Error: every run failed. The first: ${result.runs[0].error?.message}\n`);
  return EXIT.computation;
}
