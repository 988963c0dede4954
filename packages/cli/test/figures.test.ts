import { existsSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { folderWith, wellposed } from './support.js';

const PIPELINE = `
constants: { second: { from: 0, to: 3 } }
data: { use: samples, values: [1, 2.01, 3.02, 3.99, 5.01] }
forward: { use: matrix, values: [[1], [second], [3], [4], [5]] }
quantities: { twice: 2*total(1) }
`;

it('shows figures in the summary, at the head of the report and in a CSV', async () => {
  const path = folderWith({ 'p.yaml': PIPELINE });
  const run = (...more) => wellposed(['run', path('p.yaml'), '--out', path('out'), ...more]);
  const read = (name) => readFileSync(path(`out/${name}`), 'utf8');
  expect((await run()).stdout).toMatch(/^second +2\.0\d+ +[\d.]+ to 2\.\d+$/m);
  const { value, lower, upper } = JSON.parse(read('result.json')).quantities.twice;
  expect(read('figures.csv')).toContain(`\nquantity,twice,${value},${lower},${upper},\n`);
  expect(read('report.html')).toMatch(/<\/h1>\s*<section id="figures">.*<td>twice</);
  expect(read('evidence.svg')).toContain('second');

  await run('--set', 'constants.second=2');
  expect(existsSync(path('out/evidence.svg'))).toBe(false);
});
