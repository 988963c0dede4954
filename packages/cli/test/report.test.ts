import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { textPlot } from '../src/output/text-plot.js';
import { folderWith, wellposed } from './support.js';

const PIPELINE = `data: { use: file, path: data.csv, sigma: 0.1 }
forward: { use: convolution, psf: [[1]], periodic: true }
report: { size: { dpi: 50 } }
`;
const rows = [0, 1, 2].flatMap((x) => [0, 1, 2].map((y) => `${x},${y},${x + y * y}`));
const project = (header) => folderWith({ 'p.yaml': PIPELINE, 'data.csv': [header, ...rows].join('\n') });

describe('--out', () => {
  it('writes the report and its plots, and removes a plot that a later run does not have', async () => {
    const at = project('x,y,u');
    const { stdout } = await wellposed(['run', at('p.yaml'), '--out', at('out')]);
    expect(stdout).toContain(at('out/report.html'));
    const always = [
      '.wellposed-files',
      'fit.svg',
      'report.html',
      'result.json',
      'solution-image.png',
      'solution.csv',
      'solution.pdf',
      'solution.png',
      'solution.svg',
    ];
    expect(readdirSync(at('out'))).toEqual([...always, 'picard.svg', 'rule.svg'].sort());
    const iteration = ['--set', 'regularizer=cgls', '--set', 'rule={use: fixed, value: 1}'];
    await wellposed(['run', at('p.yaml'), '--out', at('out'), ...iteration]);
    expect(readdirSync(at('out'))).toEqual(always);
  });

  it('keeps column names as text in HTML, SVG and CSV', async () => {
    const at = project('</script><b>,=1+1,u');
    await wellposed(['run', at('p.yaml'), '--out', at('out')]);
    const read = (name) => readFileSync(at(`out/${name}`), 'utf8');
    expect(read('solution.csv')).toMatch(/^<\/script><b>,'=1\+1,value/);
    for (const text of ['report.html', 'solution.svg', 'fit.svg'].map(read)) {
      expect(text).not.toMatch(/<\/script|<b>/);
      expect(text).toContain('>&#60;/script&#62;&#60;b&#62;</text>');
      expect(text).toContain('>=1+1</text>');
    }
  });
});

describe('the terminal plot', () => {
  const counting = (length) => Float64Array.from({ length }, (_, index) => index);

  it('shows a spike among many points at its place and height', () => {
    const x = counting(100_001);
    const lines = textPlot({
      axes: { x },
      shape: [x.length],
      values: x.map((at) => (at === 75_500 ? 7 : 0)),
    }).split('\n');
    expect(lines[0]).toMatch(/^ +7 ┤ {45}\S$/);
    expect(lines[9]).toMatch(/^ +0 +x +100000$/);
  });

  it('shades a plane with x to the right and y upwards', () => {
    const axes = { x: counting(2), y: counting(2) };
    const lines = textPlot({ axes, shape: [2, 2], values: Float64Array.of(0, 0, 0, 1) }).split('\n');
    expect(lines[0]).toMatch(/1 ┤ {30}█{30}$/);
    expect(lines[10]).toMatch(/0 ┤$/);
  });
});
