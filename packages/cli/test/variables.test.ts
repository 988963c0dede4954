// result.npz and result.mat, read back by the readers that are tested on numpy's and MATLAB's own files.
import { existsSync, readFileSync } from 'node:fs';
import { nodeFiles } from '@wellposed/cli';
import { expect, it } from 'vitest';
import { variablesOf } from '../src/output/variables.js';
import { folderWith, wellposed } from './support.js';

const values = [1, 2, 3, 4, 5, 6];
const identity = values.map((row) => values.map((column) => Number(row === column)));
const project = (changes = {}) =>
  folderWith({
    'p.json': JSON.stringify({
      data: { use: 'samples', values },
      forward: { use: 'matrix', values: identity, shape: [2, 3] },
      regularizer: 'tikhonov',
      rule: { use: 'fixed', value: 1e-9 },
      ...changes,
    }),
  });

it.each(['npz', 'mat'])('writes a complex map to result.%s with its shape', async (kind) => {
  const at = project({ data: { use: 'samples', values, imag: values.map((value) => -2 * value) } });
  expect((await wellposed(['run', at('p.json'), '--out', at('out'), '--also', 'npz, mat'])).status).toBe(0);
  const { solution } = JSON.parse(readFileSync(at('out/result.json')));
  const read = await nodeFiles.array(at(`out/result.${kind}`), { sheet: 'solution' });
  expect([read.shape, [...read.values], [...read.imag]]).toEqual([[2, 3], solution.values, solution.imag]);
});

it('writes figures under names that MATLAB takes, and leaves no file of an earlier run', async () => {
  const at = project({ quantities: { all: 'total(1)' } });
  const run = (...flags) => wellposed(['run', at('p.json'), '--out', at('out'), ...flags]);
  await run('--also', 'mat');
  expect((await nodeFiles.array(at('out/result.mat'), { sheet: 'quantity_all' })).values[0]).toBeCloseTo(
    21,
    9,
  );
  await run();
  expect(existsSync(at('out/result.mat'))).toBe(false);
  expect(await run('--also', 'xls')).toMatchObject({ status: 2, stderr: expect.stringMatching(/npz, mat/) });
  expect((await wellposed(['run', at('p.json'), '--also', 'mat'])).stderr).toMatch(/without --out/);
});

it('keeps the columns of peaks in line where only some have an interval', () => {
  const [sure, bare] = [{ value: 2, lower: 1, upper: 3 }, { value: 5 }];
  const variables = variablesOf({
    solution: { axes: {}, shape: [1], values: Float64Array.of(1) },
    ...{ status: 'ok', warnings: [], parameter: { value: 1 }, noise: { sigma: 1 }, residualNorm: 1 },
    peaks: [bare, sure].map((position) => ({ position, area: bare })),
  });
  expect(variables.get('peak_positions')).toEqual({
    shape: [2, 3],
    values: Float64Array.of(5, NaN, NaN, 2, 1, 3),
  });
  expect(variables.get('peak_areas')).toEqual({ shape: [2, 1], values: Float64Array.of(5, 5) });
});
