// What the speed benchmarks share: child processes, and the page that holds their figures.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { norm, quantile, subtract } from '@wellposed/numerics';

/** Times are medians, in seconds. `difference` is the relative distance between the two answers. */
export interface Figures {
  ours: number;
  baseline: number;
  difference: number;
  /** Some further target, whose figure the note gives, was missed. */
  missed?: boolean;
  /** See `BuiltRun`. */
  pause?: number;
  note?: string;
}

export interface Job {
  readonly name: string;
  /** The least ratio of the baseline's time to ours. */
  readonly target: number;
  measure(repeats: number): Promise<Figures>;
}

export interface BuiltRun {
  readonly seconds: number;
  readonly cpuSeconds: number;
  /** The peak of the whole process so far. */
  readonly megabytes: number;
  /** The longest that a cancellation would have waited: the most CPU seconds between two turns of the event loop. */
  readonly pause: number;
  readonly error?: number;
}

/** A path from the root of the repository. */
export const fromRoot = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const SPEED_PAGE = fromRoot('docs/speed.md');

// Each would slow one side for reasons of its own: OpenBLAS pinned to an older processor, or Node parsing certificates.
for (const name of ['OPENBLAS_CORETYPE', 'OPENBLAS_L2_SIZE', 'NODE_EXTRA_CA_CERTS']) delete process.env[name];

/** What a program prints. */
export const run = (command: string, ...args: (string | number)[]) =>
  execFileSync(command, args.map(String), { encoding: 'utf8', maxBuffer: 2 ** 28, stdio: 'pipe' });

export const median = (values: number[]) => quantile(Float64Array.from(values), 0.5);

/**
 * Runs a pipeline on the built package in a fresh process. `arrays` are files of raw doubles, one per channel of the
 * data, which are read before the clock starts, and `answer` is such a file for the solution.
 */
export function runBuilt(job: {
  stages: object;
  repeats?: number;
  arrays?: string[];
  answer?: string;
}): BuiltRun[] {
  return JSON.parse(run(process.execPath, fromRoot('bench/built.mjs'), JSON.stringify(job)));
}

/** The median time of some work, and its first value. */
export function timed<Value>(repeats: number, work: () => Value): [seconds: number, Value] {
  const runs = Array.from({ length: repeats }, () => {
    const start = performance.now();
    const value = work();
    return { value, seconds: (performance.now() - start) / 1000 };
  });
  return [median(runs.map(({ seconds }) => seconds)), runs[0].value];
}

export const distance = (ours: Float64Array, theirs: Float64Array) =>
  norm(subtract(ours, theirs)) / norm(theirs);

export const readDoubles = (folder: string, name: string) =>
  new Float64Array(new Uint8Array(readFileSync(join(folder, name))).buffer);

/** Does some work in a folder that is removed afterwards. */
export async function inFolder<Value>(work: (folder: string) => Value | Promise<Value>): Promise<Value> {
  const folder = mkdtempSync(join(tmpdir(), 'wellposed-bench-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
