// What a warm call from Python costs beyond the same solve in Node, from a wheel in a fresh virtual environment.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createRandom, linspace } from '@wellposed/numerics';
import type { PipelineDefinition } from 'wellposed';
import { installedPython } from '../../scripts/wheel.mjs';
import { distance, fromRoot, inFolder, type Job, median, readDoubles, run } from '../support.js';

const SIZE = 256;
const BUDGET = 0.02;
const WARM_UPS = 15;

/** A blur as a matrix with its data, or a noisy bell as a picture. client.py has the same stages. */
function problemOf(kind: 'matrix' | 'picture') {
  const [random, nodes] = [createRandom(1), linspace(0, 1, SIZE)];
  const entry = (s: number, t: number) =>
    kind === 'matrix'
      ? Math.exp(-((s - t) ** 2) / 0.002)
      : Math.exp(-50 * ((s - 0.5) ** 2 + (t - 0.5) ** 2)) + 0.01 * random.normal();
  const rows = Array.from(nodes, (s) => nodes.map((t) => entry(s, t)));
  const square = Float64Array.from(rows.flatMap((row) => [...row]));
  const b = Float64Array.from(rows, (row) => row[90] + row[150] + 0.01 * random.normal());
  const stages: PipelineDefinition =
    kind === 'matrix'
      ? { data: { use: 'samples', values: b }, forward: { use: 'matrix', values: rows } }
      : {
          data: { use: 'samples', values: square, shape: [SIZE, SIZE] },
          forward: { use: 'convolution', psf: 'exp(-r^2/8)', normalize: true },
        };
  return { square, b, stages: { ...stages, regularizer: 'tikhonov', rule: 'gcv' } };
}

export const jobs: readonly Job[] = (['matrix', 'picture'] as const).map((kind) => ({
  name: `Python client, a ${SIZE} × ${SIZE} ${kind}, Tikhonov with GCV`,
  target: 1,
  measure: (repeats) =>
    inFolder(async (folder) => {
      const { square, b, stages } = problemOf(kind);
      writeFileSync(join(folder, 'square.bin'), square);
      writeFileSync(join(folder, 'b.bin'), b);
      const [python, script, calls] = [
        installedPython(),
        fromRoot('bench/against-numpy/client.py'),
        5 * repeats,
      ];
      const ours = Number(run(python, script, kind, folder, WARM_UPS, calls));

      const { pipeline }: typeof import('wellposed') = await import(
        new URL('../../dist/node.js', import.meta.url).href
      );
      const seconds: number[] = [];
      let answer: Float64Array = new Float64Array();
      while (seconds.length < WARM_UPS + calls) {
        const start = performance.now();
        answer = (await pipeline(stages).run()).solution.values;
        seconds.push((performance.now() - start) / 1000);
      }
      const inNode = median(seconds.slice(WARM_UPS));
      const bytes = new Uint8Array(answer.buffer, answer.byteOffset, answer.byteLength);
      const isSame = readFileSync(join(folder, 'x.bin')).equals(bytes);
      return {
        ours,
        baseline: inNode + BUDGET,
        difference: distance(readDoubles(folder, 'x.bin'), answer),
        missed: !isSame,
        note: `a warm call, against the same solve in Node plus 20 ms; the two differ by ${Math.abs(1000 * (ours - inNode)).toFixed(1)} ms, and give ${isSame ? 'the same' : 'other'} bits`,
      };
    }),
}));
