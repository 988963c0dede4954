import { expect, test } from 'vitest';
import { folderWith, wellposed } from './support.js';

test('threads give the answer of one, bit for bit, and a bad trace fails alone', async () => {
  const names = Array.from({ length: 60 }, (_, trace) => `trace${trace}`);
  const cell = (row, trace) =>
    trace === 40 ? '' : Math.sin((row * (1 + trace / 50)) / 9) + 0.01 * Math.sin(row * row + trace);
  const rows = Array.from({ length: 40 }, (_, row) => [row, ...names.map((_, trace) => cell(row, trace))]);
  const at = folderWith({
    'data.csv': [['x', ...names], ...rows].join('\n'),
    'p.yaml':
      'data: { use: file, path: data.csv, axes: x, each: true }\nforward: { use: convolution, psf: "exp(-x^2/8)" }\nregularizer: tikhonov',
  });
  const solve = async (...flags) =>
    JSON.parse(
      (
        await wellposed(['run', at('p.yaml'), '--json', ...flags], {
          installation: new URL('../../..', import.meta.url),
        })
      ).stdout,
    );
  const alone = await solve();
  expect(await solve('--workers', '2')).toEqual(alone);
  expect(alone.solution.shape).toEqual([60, 40]);
  expect(alone.traces.filter(({ error }) => error).map(({ name }) => name)).toEqual(['trace40']);
  const idle = await wellposed(['run', at('p.yaml'), '--workers', '1', '--set', 'data.each=null']);
  expect([idle.status, idle.stderr]).toEqual([2, expect.stringMatching(/--workers: .*"each"/)]);
});
