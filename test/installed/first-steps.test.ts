import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, it } from 'vitest';
import { projectWith, wellposed } from './support.js';

it('copies an example out, writes a pipeline for its file, and draws that as PNG and PDF', async () => {
  const folder = await projectWith(join(inject('scratch'), 'first-steps'), [inject('tarball')]);
  expect(await wellposed(folder, 'example')).toMatch(
    /quick-start.*impedance.*four-methods.*convolution-source/s,
  );
  await wellposed(folder, 'example', 'impedance');
  expect(await wellposed(folder, 'init', 'impedance/spectrum.csv')).toContain('impedance is a guess');
  await wellposed(folder, 'run', 'pipeline.yaml', '--out', 'results');
  const read = (name) => readFileSync(join(folder, 'results', name), 'latin1');
  expect(JSON.parse(read('result.json')).constants.R0.value).toBeCloseTo(10, 0);
  expect(read('solution.png').slice(1, 4)).toBe('PNG');
  expect(read('solution.pdf')).toMatch(/^%PDF.*Arimo/s);
});
