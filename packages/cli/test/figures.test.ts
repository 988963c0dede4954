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
  expect(read('report.html')).toMatch(/<\/h1>\s*<p[^\n]*\n<section id="figures">.*<td>twice</);
  expect(read('evidence.svg')).toContain('second');

  await run('--set', 'constants.second=2');
  expect(existsSync(path('out/evidence.svg'))).toBe(false);
});

it('gives each trace its own', async () => {
  const path = folderWith({
    'p.yaml': PIPELINE.replace(/data: .*/, 'data: { use: file, path: d.csv, axes: n, each: true }'),
    'd.csv': 'n,a,b\n1,1,2\n2,2.01,2.02\n3,3.02,6.01\n4,3.99,7.98\n5,5.01,10.01\n',
  });
  const { stdout, stderr } = await wellposed(['run', path('p.yaml'), '--out', path('out')]);
  expect(stdout, stderr).toMatch(/^a: second +2\.0.*\n.*\nb: second +1\.0/m);
  expect(readFileSync(path('out/figures.csv'), 'utf8')).toMatch(/^trace,kind,.*\na,constant,second,2\.0/);
  expect(existsSync(path('out/evidence.svg'))).toBe(true);
});
