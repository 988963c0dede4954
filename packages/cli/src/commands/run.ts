import { join } from 'node:path';
import { inputError, type Result } from '@wellposed/core';
import { reportHtml } from '@wellposed/report';
import { readPipeline, type Source, sourceNamed } from '../load-pipeline.js';
import { noteReads } from '../node-files.js';
import { deliver } from '../output/deliver.js';
import { openFolder } from '../output/folder.js';
import { runOutput } from '../output/kinds.js';
import { summaryOf } from '../output/summary.js';
import { EXIT, quoted } from '../output/terminal.js';
import { parseSettings } from '../settings.js';
import type { CommandSetup } from '../setup.js';
import { follow } from '../stream/follow.js';
import { livePages } from '../stream/live-page.js';
import type { Outlet } from '../stream/outlet.js';

export interface RunFlags {
  readonly set?: readonly string[];
  readonly out?: string;
  readonly json?: boolean;
  readonly events?: boolean;
  readonly workers?: string;
  readonly serve?: number | true;
  readonly allowOrigin?: readonly string[];
  readonly also?: string;
}

/** What to do with a file of measurements, for somebody who has no pipeline yet. */
export const firstSteps = (
  data: string,
) => `Write pipeline.yaml, which names the measurements and the equation behind them:

  data: { use: file, path: ${JSON.stringify(data)} }
  forward: { use: ID, ... }

"wellposed init ${quoted(data)}" writes one with comments, and "wellposed example" lists some that run.
"wellposed list forward" says what each ID recovers, and "wellposed describe ID" gives its options.
Then run "wellposed run pipeline.yaml --out results".`;

/** Refuses a file whose name shows that it holds measurements. */
export function refuseMeasurements(path: string): void {
  if (!/\.(?:csv|tsv|dat|xlsx?|np[yz]|mat|mtx|png|tiff?|fits|h5|hdf5|nc|jdx|gz)$/i.test(path)) return;
  throw inputError(`this holds data, and is no pipeline. ${firstSteps(path)}`, {
    place: path,
    code: 'usage',
  });
}

/** Solves a pipeline file, and returns the exit status. */
export async function run(
  path: string,
  flags: RunFlags,
  setup: CommandSetup,
  outlet: Outlet,
): Promise<number> {
  refuseMeasurements(path);
  const source = await sourceNamed(path, setup.terminal);
  if (flags.workers === undefined) return solve(source, flags, setup, outlet);
  const { withTraceThreads } = await import('../executors/traces.js');
  const { registry, close } = withTraceThreads(setup, flags.workers, { source, settings: flags.set });
  return solve(source, flags, { ...setup, registry }, outlet).finally(close);
}

async function solve(
  source: Source,
  flags: RunFlags,
  { registry, terminal }: CommandSetup,
  outlet: Outlet,
): Promise<number> {
  const { stderr, signal } = terminal;
  const { pipeline, locate, inputs } = await readPipeline(source, registry, await parseSettings(flags.set));
  if (flags.workers !== undefined && !pipeline.toJSON().data.each)
    throw inputError('this shares the traces of "each", and the data have none. Leave it out.', {
      place: '--workers',
      code: 'usage',
    });
  const { out } = flags;
  const read = new Set(inputs());
  const folder = out === undefined ? undefined : await openFolder(out, runOutput(flags.also), read, terminal);
  let solved: Result | undefined;
  const pages = livePages(
    'path' in source ? source.path : 'The pipeline',
    () => solved && reportHtml(solved),
  );
  if (flags.serve !== undefined) await outlet.serve(flags.serve, pages, flags.allowOrigin);

  const result = await noteReads(read, follow(pipeline.events({ signal }), flags, terminal, outlet)).catch(
    (error: unknown) => Promise.reject(locate(error)),
  );

  solved = result;
  if (flags.json) for (const { message } of result.warnings) stderr.write(`Warning: ${message}\n`);
  const where =
    out === undefined
      ? 'Add --out DIR to save the answer, or --json to print it.'
      : `The answer is in ${join(out, 'result.json')}, ${join(out, 'solution.csv')}. Open ${join(out, 'report.html')} for the plots.`;
  await deliver(result, () => `${summaryOf(result)}\n${where}\n`, { folder, flags, terminal, outlet });
  return result.status === 'diverged' ? EXIT.computation : 0;
}
