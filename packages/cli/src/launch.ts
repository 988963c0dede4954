// Node hears Ctrl-C only on its main thread, and only between steps of the work there. So a command that solves runs on
// a thread of its own, which the main thread can end whatever it is doing. This file must load none of the solvers.

import { rmSync } from 'node:fs';
import { type MessagePort, parentPort, Worker, workerData } from 'node:worker_threads';
import { EXIT, fileOutput, processTerminal, type Terminal } from './output/terminal.js';

type Command = (args: readonly string[], terminal: Terminal) => Promise<number>;
type StreamName = 'stdout' | 'stderr';
type Screens = Record<StreamName, Pick<Terminal['stdout'], 'isTTY' | 'columns'>>;

/** What the command's thread tells the main one. */
type Request =
  | { readonly type: StreamName; readonly chunk: string | Uint8Array }
  | { readonly type: 'draft'; readonly path: string }
  | { readonly type: 'outlive' }
  | { readonly type: 'input' }
  | { readonly type: 'end'; readonly status: number };

/** An interruption, standard input, or the answer to the oldest write to a stream. */
type Reply =
  | { readonly type: 'interrupt' }
  | { readonly type: 'input'; readonly text: string }
  | { readonly type: StreamName; readonly failure?: { readonly code?: string; readonly message: string } };

const SOLVING = ['run', 'study', 'check-plugin'];
/** How many characters may be on their way to a stream before a writer is asked to wait. */
const WINDOW = 2 ** 16;

/** The terminal of the command's thread. Unlike a thread's own streams, it passes each write on at once. */
function threadTerminal(port: MessagePort, screens: Screens): Terminal {
  const controller = new AbortController();
  const ask = (request: Request) => port.postMessage(request);
  const waiting: Record<StreamName, ((error?: Error) => void)[]> = { stdout: [], stderr: [] };
  let takeInput: ((text: string) => void) | undefined;
  port.on('message', (reply: Reply) => {
    if (reply.type === 'interrupt') controller.abort();
    else if (reply.type === 'input') takeInput?.(reply.text);
    else waiting[reply.type].shift()?.(reply.failure && Object.assign(new Error(), reply.failure));
    if (waiting.stdout.length + waiting.stderr.length === 0) port.unref();
  });
  port.unref();
  function relay(type: StreamName): Terminal['stdout'] {
    let pending = 0;
    const write = (chunk: string | Uint8Array, written?: unknown) => {
      pending += chunk.length;
      waiting[type].push((error) => {
        pending -= chunk.length;
        if (typeof written === 'function') written(error);
      });
      port.ref();
      ask({ type, chunk });
      return pending < WINDOW;
    };
    return { ...screens[type], write };
  }
  return {
    stdout: fileOutput() ?? relay('stdout'),
    stderr: relay('stderr'),
    signal: controller.signal,
    readInput: () =>
      new Promise((resolve, reject) => {
        takeInput = resolve;
        controller.signal.addEventListener('abort', reject);
        port.ref();
        ask({ type: 'input' });
      }),
    outliveReader: () => ask({ type: 'outlive' }),
    discardAtExit: (path) => ask({ type: 'draft', path }),
  };
}

/** Starts `entry` again on a thread, serves its terminal, and says why if it ends before its command has. */
function supervise(entry: URL, args: readonly string[]): void {
  const screenOf = ({ isTTY, columns }: NodeJS.WriteStream) => ({ isTTY, columns });
  const screens: Screens = { stdout: screenOf(process.stdout), stderr: screenOf(process.stderr) };
  const thread = new Worker(entry, { argv: [...args], workerData: screens });
  const reply = (message: Reply) => thread.postMessage(message);
  const drafts: string[] = [];
  const isMidLine = { stdout: false, stderr: false };
  let isOver = false;

  async function fail(error: unknown) {
    isOver = true;
    void thread.terminate();
    for (const name of ['stdout', 'stderr'] as const) if (isMidLine[name]) terminal[name].write('\n');
    const { reportEnded } = await import('./failure.js');
    process.exitCode = reportEnded(error, terminal, args.includes('--events'));
  }

  const terminal = processTerminal(() => (isOver ? undefined : fail(terminal.signal.reason)));
  terminal.signal.addEventListener('abort', () => reply({ type: 'interrupt' }));
  thread.on('message', (request: Request) => {
    if (request.type === 'draft') drafts.push(request.path);
    else if (request.type === 'outlive') terminal.outliveReader?.();
    else if (request.type === 'input')
      terminal.readInput?.().then((text) => reply({ type: 'input', text }), fail);
    else if (isOver) return;
    else if (request.type === 'end') [isOver, process.exitCode] = [true, request.status];
    else {
      const { type, chunk } = request;
      isMidLine[type] = chunk.at(-1) !== '\n';
      terminal[type].write(chunk, (error?: NodeJS.ErrnoException | null) =>
        reply({ type, ...(error && { failure: { code: error.code, message: error.message } }) }),
      );
    }
  });
  thread.on('error', fail);
  thread.on('exit', (status) => {
    if (!isOver) process.exitCode = terminal.signal.aborted ? EXIT.interrupted : status;
  });
  process.on('exit', () => {
    for (const path of drafts) rmSync(path, { force: true });
  });
}

/** Runs a command as this process. `entry` is the module that calls this. */
export async function launch(entry: URL, command: Command): Promise<void> {
  const args = process.argv.slice(2);
  if (parentPort) {
    const status = await command(args, threadTerminal(parentPort, workerData));
    parentPort.postMessage({ type: 'end', status } satisfies Request);
  } else if (SOLVING.includes(args[0])) supervise(entry, args);
  else process.exitCode = await command(args, processTerminal());
}
