import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import Papa from 'papaparse';
import { expect } from 'vitest';
import { formatStudy, study } from 'wellposed';
import { it as test } from '../../../test/browser/page.js';
import { refusal } from '../../../test/support.js';
import { folderWith } from '../../cli/test/support.js';
import { latexText } from '../src/study/latex-text.js';

const NAMES = ['</script><b>', '=1+1', '[a_b] & 5% | "c", λ'];
const result = await study({
  data: { use: 'synthetic', truth: 'sin(pi*t)' },
  noise: 'gaussian',
  forward: { use: 'kernel', kernel: 'exp(-20*(s-t)^2)', grid: { from: 0, to: 1, points: 16 } },
  rule: 'discrepancy',
  sweep: { regularizer: ['tikhonov', 'landweber', 'truncation'], 'noise.level': [0.1, 0.01, 1e-6] },
  repeats: 5,
}).run();
const named = JSON.parse(
  JSON.stringify(result),
  (_, value) => NAMES[result.study.sweep.regularizer.indexOf(value)] ?? value,
);

test('CSV holds every digit, and no formula', async () => {
  const rows = async (format) => Papa.parse((await formatStudy(named, format)).trim(), { header: true }).data;
  const [runs, cells] = [await rows('runs-csv'), await rows('cells-csv')];
  expect(runs.map((row) => Number(row.relativeError))).toEqual(
    result.runs.map((run) => run.accuracy.relativeError),
  );
  expect(cells.map((row) => Number(row['error.q3']))).toEqual(
    result.summary.cells.map((cell) => cell.error.q3),
  );
  expect([...new Set(cells.map((row) => row.regularizer))]).toEqual([NAMES[0], "'=1+1", NAMES[2]]);
});

test('Markdown and LaTeX escape names', async () => {
  const [markdown, latex] = [await formatStudy(named, 'markdown'), await formatStudy(named, 'latex')];
  expect(markdown).toContain(String.raw`| \</script\>\<b\> | 0.1 |`);
  expect(markdown).toContain(String.raw`| [a\_b] \& 5% \| "c", λ |`);
  expect(latex).toContain(String.raw`{}[a\_b] \& 5\% \textbar{} "c", $\lambda$ & 0.`);
  expect(latex).toContain(String.raw`\textless{}/script\textgreater{}`);
  expect(latex).toMatch(/\$[\d.]+ \\times 10\^\{-\d\}\$/);
  expect(latex.match(/\\(top|mid|bottom)rule/g)).toHaveLength(15);
});

test('LaTeX gets any name as ASCII', () => {
  expect(latexText('Δt ≤ 5 µm, H₂O at 20 °C')).toBe(
    String.raw`$\Delta$t $\le$ 5 $\mu$m, H\textsubscript{2}O at 20 $^\circ$C`,
  );
  expect(latexText(' [Erdős, Bjørk]')).toBe(String.raw`{} [Erd\H{o}s, Bj\o{}rk]`);
  expect(latexText('й')).toContain('[U+0439]');
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (name) => /^[ -~]*$/.test(latexText(name))),
    { seed: 1 },
  );
});

const hasLatex = spawnSync('kpsewhich', ['booktabs.sty']).status === 0;
if (!hasLatex)
  console.warn('Skipping the compilation of LaTeX tables: install pdflatex and booktabs to run it.');

test.skipIf(!hasLatex)('any name compiles in pdfLaTeX', async () => {
  const block = (from, to) => String.fromCodePoint(...Array.from({ length: to - from }, (_, i) => from + i));
  const signs = (block(0, 0x460) + block(0x1e00, 0x2300)).match(/.{1,40}/gsu);
  const names = [...signs, ' [a', '［', '*', '中'.repeat(5000), '🙂', 'λ̂ \u0301', '-1e-3 -2'];
  const sweep = {
    'ω & {': names.map((name, i) => ({ name: `${name}${i}`, regularizer: 'tikhonov' })),
    'noise.level': [0.1, 0.01],
  };
  const at = folderWith({
    'summary.tex': await formatStudy(await study({ ...result.study, sweep, repeats: 1 }).run(), 'latex'),
    'paper.tex': String.raw`\documentclass{article}\usepackage{booktabs,graphicx}\begin{document}\input{summary}\end{document}`,
  });
  const { status, stdout } = spawnSync('pdflatex', ['-halt-on-error', 'paper'], { cwd: at(''), input: '' });
  expect(status, String(stdout).slice(-600)).toBe(0);
});

test('LaTeX sets the last key across the columns, with three digits to a figure', async () => {
  const latex = await formatStudy(result, 'latex');
  expect(latex).toContain(String.raw`& \multicolumn{3}{c}{Noise level}`);
  const [first, second] = result.summary.cells;
  const row = latex.split('\n').find((line) => line.includes('tikhonov &'));
  expect(row.split(' & ').slice(1, 3).map(Number.parseFloat)).toEqual(
    [first, second].map(({ error }) => Number(error.median.toPrecision(3))),
  );
  expect(latex).toContain(String.raw`tikhonov & $\lambda$ = ${first.parameter.median.toPrecision(3)} &`);
});

test('a long LaTeX table is split, and each part names its first row in full', async () => {
  const levels = Array.from({ length: 20 }, (_, index) => (index + 1) / 100);
  const sweep = { regularizer: ['tikhonov', 'truncation'], 'noise.level': levels };
  const latex = await formatStudy(await study({ ...result.study, sweep, repeats: 1 }).run(), 'latex');
  const rest = latex.slice(latex.indexOf('tab:cells-2'), latex.indexOf('tab:parameters'));
  expect(rest).toMatch(/midrule\n +truncation & 0.13 & .*\n +& 0.14 & /);
});

test('a long name in a legend keeps its slope', async () => {
  const long = JSON.parse(JSON.stringify(result).replaceAll('"tikhonov"', `"${'long '.repeat(40)}"`));
  expect(await formatStudy(long, 'svg')).toMatch(/…[ a-z]*: slope \d\.\d\d</);
});

test('a wrong format or result is refused', async () => {
  expect((await refusal(() => formatStudy(result, 'latx'))).message).toContain('latex');
  expect((await refusal(() => formatStudy({}, 'html'))).message).toContain('study.run()');
});

test('the report opens offline with its bands, slopes and ranking, and names stay text', async ({
  opened,
}) => {
  const { page, requests, errors } = opened;
  await page.setContent(await formatStudy(named, 'html', { title: NAMES[0] }));
  const labels = await page.locator('#fit-1 text').allTextContents();
  for (const [index, { rate }] of result.summary.rates.entries())
    expect(labels).toContain(`${NAMES[index]}: slope ${rate.toFixed(2)}`);
  expect(await page.locator('#fit-1 [aria-label=area] path').count()).toBe(3);
  expect(await page.locator('#ranking td:first-child').allTextContents()).toEqual(
    named.summary.ranking.map(({ settings }) => settings.regularizer),
  );
  expect([await page.locator('script, b').count(), requests, errors]).toEqual([0, [], []]);
});
