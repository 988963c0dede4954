// Reads seeded damaged copies of a file of each kind, in a process with a cap on memory and on the time for each.
// Usage: npx tsx packages/formats/bench/damage.ts [copies of each file] [a pattern for their names]
import { fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { memoryFiles } from '../src/index.js';
import { damaged, outcomeOf, SOUND } from '../test/damage.js';

const [MOST_MEGABYTES, MOST_SECONDS] = [1500, 20];
const [copies = '200', pattern = '', from] = process.argv.slice(2);
const jobs = Object.keys(SOUND)
  .flatMap((name, file) =>
    Array.from({ length: Number(copies) }, (_, copy) => ({ name, seed: 10_000 * file + copy })),
  )
  .filter(({ name }) => new RegExp(pattern).test(name));

async function work(first: number): Promise<void> {
  const read = (name: string, bytes: Uint8Array) => outcomeOf(memoryFiles({ [name]: bytes }), name);
  const sound = new Map<string, unknown>();
  for (const { name, seed } of jobs.slice(first)) {
    if (!sound.has(name)) sound.set(name, await read(name, SOUND[name].bytes));
    const outcome = await read(name, damaged(name, seed));
    const verdict = outcome.refusal
      ? 'refused'
      : isDeepStrictEqual(outcome, sound.get(name))
        ? 'unharmed'
        : 'changed';
    // Damage must not spoil the reading of the next file.
    if (seed % 10 === 9 && !isDeepStrictEqual(await read(name, SOUND[name].bytes), sound.get(name)))
      process.exit(3);
    if (process.resourceUsage().maxRSS > 1024 * MOST_MEGABYTES) process.exit(4);
    await new Promise((sent) => process.send?.(verdict, sent));
  }
}

async function judge(): Promise<void> {
  const counts: Record<string, Record<string, number>> = {};
  let done = 0;
  function note(verdict: string): void {
    const kind = jobs[done++].name.replace(/.*\./, '');
    counts[kind] ??= { refused: 0, unharmed: 0, changed: 0, failed: 0 };
    counts[kind][verdict]++;
  }
  while (done < jobs.length) {
    const child = fork(fileURLToPath(import.meta.url), [copies, pattern, String(done)]);
    const watch = setTimeout(() => child.kill('SIGKILL'), 1000 * MOST_SECONDS);
    child.on('message', (verdict: string) => {
      note(verdict);
      watch.refresh();
    });
    const status = await new Promise((end) => child.on('close', (code, signal) => end(signal ?? code)));
    clearTimeout(watch);
    if (done === jobs.length) break;
    console.log(`${jobs[done].name}, seed ${jobs[done].seed}: ended with ${status}`);
    note('failed');
    process.exitCode = 1;
  }
  console.table(counts);
}

await (from ? work(Number(from)) : judge());
