import { once } from 'node:events';
import { mkdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { inputError } from '@wellposed/core';
import { withOpening } from '@wellposed/workbench';
import { unwritable } from '../output/folder.js';
import type { Terminal } from '../output/terminal.js';
import { writeWhole } from '../output/write.js';
import type { CommandSetup } from '../setup.js';
import { sendPage, serveLoopback } from '../stream/loopback.js';
import { showInBrowser } from '../workbench/browser.js';
import { openingOf } from '../workbench/opening.js';

export interface OpenFlags {
  readonly out?: string;
  readonly port?: number;
  readonly browser: boolean;
}

/** What tells a page that was written here from a file of the user's. */
const MARK = '<meta name="generator" content="Wellposed workbench"';

async function writePage(folder: string, page: string, terminal: Terminal): Promise<string> {
  const path = join(folder, 'index.html');
  if (!(await readFile(path, 'utf8').catch(() => MARK)).includes(MARK))
    throw inputError(
      `the page would replace ${path}, which is not a workbench. Move that away, or choose another folder.`,
      {
        place: '--out',
        code: 'output-taken',
      },
    );
  try {
    await mkdir(folder, { recursive: true });
    await writeWhole(path, page, terminal);
    return path;
  } catch (cause) {
    throw unwritable(folder, cause);
  }
}

/** Serves the workbench until Ctrl-C, or writes it to a folder. */
export async function open(
  path: string | undefined,
  flags: OpenFlags,
  { registry, terminal, installation }: CommandSetup,
): Promise<void> {
  const { stdout, stderr, signal } = terminal;
  const opening = path === undefined ? undefined : await openingOf(path, registry);
  const blank = await readFile(new URL('dist/workbench.html', installation), 'utf8');
  const page = opening ? withOpening(blank, opening) : blank;
  if (flags.out !== undefined) {
    const held = opening?.files.length
      ? ` It holds a copy of ${opening.files.map(([name]) => name).join(', ')}.`
      : '';
    return void stdout.write(
      `Open ${await writePage(flags.out, page, terminal)} in a browser. It needs no server.${held}\n`,
    );
  }
  const { url, close } = await serveLoopback({
    port: flags.port ?? 0,
    flag: '--port',
    // The page states the rest of its policy itself, as it must where it has no server.
    policy: "frame-ancestors 'none'",
    answer: (visit) => sendPage(visit, visit.path === '/' ? page : undefined),
  });
  stderr.write(`The workbench is at ${url} until Ctrl-C. A page that is open goes on working after that.\n`);
  if (flags.browser) showInBrowser(url);
  if (!signal.aborted) await once(signal, 'abort');
  close();
}
