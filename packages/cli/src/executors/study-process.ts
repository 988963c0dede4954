import { type ChildProcess, fork } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { computationError } from '@wellposed/core';
import type { BatchReply, StudyWorker } from '@wellposed/studies';
import type { ThreadSetup, ThreadTask } from './in-study-process.js';

/** How V8's report of a fatal error begins, and the line in it that gives the cause. */
const FATAL_REPORT = /<--- Last few GCs|FATAL ERROR|# Fatal/;
const CAUSE = /(?:FATAL ERROR:|# Fatal(?! error in)) (.+)/;

/** Options of Node that suit one process only. */
const NOT_INHERITED = /^--(inspect|input-type|watch)/;

/** A started process. `ended` gives the reason why it is gone. */
interface Started {
  readonly child: ChildProcess;
  readonly ended: Promise<string>;
}

function start(entry: URL): Started {
  const { execArgv } = process;
  const isOwn = (flag = '') => NOT_INHERITED.test(flag) || /^(-[ep]+|--eval|--print)(=|$)/.test(flag);
  const child = fork(entry, [], {
    execArgv: execArgv.filter((flag, i) => !isOwn(flag) && (flag.startsWith('-') || !isOwn(execArgv[i - 1]))),
    serialization: 'advanced',
    stdio: ['ignore', 'inherit', 'pipe', 'ipc'],
  });
  let report = '';
  child.stderr?.setEncoding('utf8').on('data', (text: string) => {
    if (report || FATAL_REPORT.test(text)) report += text;
    else process.stderr.write(text);
  });
  const ended = new Promise<string>((resolve) => {
    child.on('error', ({ message }) => resolve(message));
    // A program that a plugin started may hold the pipe open.
    child.on('exit', () => setTimeout(() => child.stderr?.destroy(), 200).unref());
    child.on('close', (status, signal) =>
      resolve(CAUSE.exec(report)?.[1] ?? signal ?? `exit status ${status}`),
    );
  });
  return { child, ended };
}

/**
 * One thread that holds one study. It starts with its first batch, and again after a crash. It has a process of its own,
 * because V8 aborts a whole process when any of its threads asks for more than the heap can give at once.
 */
export function studyProcess(installation: URL, setup: ThreadSetup): StudyWorker {
  const entry = new URL('dist/study-thread.js', installation);
  if (!existsSync(entry)) {
    throw computationError(
      `worker threads need ${fileURLToPath(entry)}. Build or reinstall Wellposed, and keep it out of your own bundle.`,
    );
  }
  let current: Started | undefined;
  let answer = (_reply: BatchReply) => {};
  function begin(): Started {
    const started = start(entry);
    started.child.on('message', (reply: BatchReply) => answer(reply));
    void started.ended.then((crash) => {
      current = undefined;
      answer({ crash });
    });
    return started;
  }
  return {
    async close() {
      current?.child.kill('SIGKILL');
      await current?.ended;
    },
    perform: (indices) =>
      new Promise((resolve) => {
        const task: ThreadTask = current ? { indices } : { indices, setup };
        answer = resolve;
        current ??= begin();
        // If the task cannot be sent, the process has gone, and `ended` says why.
        current.child.send(task, () => {});
      }),
  };
}
