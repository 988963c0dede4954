import { inputError } from '@wellposed/core';
import { reportFailure } from '../failure.js';
import { requestFile } from '../rpc/request-file.js';
import { serveRequests } from '../rpc/server.js';
import { createSession } from '../rpc/session.js';
import type { CommandSetup } from '../setup.js';

/** Answers requests on the process's own streams. It ends the process with them, whatever is being solved. */
export async function serve({ stdio }: { readonly stdio?: boolean }, setup: CommandSetup): Promise<never> {
  if (!stdio) {
    throw inputError(
      'add --stdio to take requests on standard input. To watch a run in a browser, use "wellposed run FILE --serve".',
      { place: 'serve', code: 'usage' },
    );
  }
  const source = requestFile() ?? process.stdin;
  const session = createSession(new URL('dist/serve-thread.js', setup.installation));
  process.exit(
    await serveRequests(source, process.stdout, session, setup.version).then(
      () => 0,
      (error: unknown) => reportFailure(error, setup.terminal, () => {}),
    ),
  );
}
