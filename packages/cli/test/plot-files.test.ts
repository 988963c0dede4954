import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { convertPlot, plotSvg } from 'wellposed';
import { refusal } from '../../../test/support.js';
import { folderWith, wellposed } from './support.js';

const hasPoppler = !spawnSync('pdftoppm', ['-v']).error;
if (!hasPoppler) console.warn('Skipping the comparison of PDF with PNG: install poppler-utils to run it.');

const ROWS = [
  [0, 1, 2, 3],
  [4, 5, 6, 7],
  [8, 9, 10, 15],
];

async function solved(data, ...flags) {
  const at = folderWith({
    'data.csv': data,
    'p.yaml': `data: { use: file, path: data.csv${data.startsWith('x') ? '' : ', layout: matrix'} }
forward: { use: convolution, psf: [[1]], periodic: true }
regularizer: tikhonov
rule: { use: fixed, value: 1e-9 }
report: { labels: { x: "τ < 5 & µ" }, size: { width: 127, height: 63.5, dpi: 100 } }`,
  });
  expect(await wellposed(['run', at('p.yaml'), '--out', at('out'), ...flags])).toMatchObject({ status: 0 });
  return { at, read: (name) => readFileSync(at(`out/${name}`)) };
}

test('a PNG has its size in print, and an answer is an image that lies as its data do', async () => {
  const { read } = await solved(ROWS.join('\n'), '--also', 'pdf');
  expect(decode(read('solution.png'), { checkCrc: true })).toMatchObject({
    width: 500,
    height: 250,
    resolution: { x: 3937, unit: 1 },
  });
  expect(String(read('fit.pdf'))).toContain('/MediaBox [0 0 360 ');
  expect(() => read('fit.png')).toThrow('ENOENT');
  const { width, data, text } = decode(read('solution-image.png'));
  expect([width, Array.from(data), Number(text.white)]).toEqual([
    4,
    ROWS.flat().map((value) => 4369 * value),
    expect.closeTo(15),
  ]);

  const points = ROWS.flatMap((row, down) => row.map((value, x) => `${x},${2 - down},${value}`));
  expect(decode((await solved(['x,y,u', ...points].join('\n'))).read('solution-image.png')).data).toEqual(
    data,
  );
});

test.skipIf(!hasPoppler)('a PDF holds text, and looks to another renderer as the PNG does', async () => {
  const { at, read } = await solved(ROWS.join('\n'));
  expect(String(spawnSync('pdftotext', [at('out/solution.pdf'), '-']).stdout)).toMatch(/τ ?< ?5 ?& ?µ/);
  const result = JSON.parse(read('result.json'));
  for (const name of ['solution', 'picard']) {
    const svg = await plotSvg(result, name, { size: { height: 63.5, dpi: 200 } });
    const drawn = spawnSync('pdftoppm', ['-png', '-r', '200'], {
      input: await convertPlot(svg, 'pdf'),
    }).stdout;
    // The ink in each square of 20 pixels.
    const [first, second] = [drawn, await convertPlot(svg, 'png')].map((bytes) => {
      const { data, width, channels } = decode(bytes);
      const ink = new Float64Array(50 * 25);
      for (let y = 0; y < 500; y++)
        for (let x = 0; x < 1000; x++)
          ink[50 * Math.floor(y / 20) + Math.floor(x / 20)] += 1 - data[(y * width + x) * channels + 1] / 255;
      return ink;
    });
    expect(Math.max(...first.map((ink, square) => Math.abs(ink - second[square]) / 400))).toBeLessThan(0.1);
    expect(Math.max(...first)).toBeGreaterThan(0.2 * 400);
  }
});

test('other pictures and formats are refused', async () => {
  expect((await refusal(() => convertPlot('<svg></svg>', 'png'))).message).toContain('plotSvg');
  expect((await refusal(() => convertPlot('', 'pgn'))).message).toContain('png');
});

test('letters that the font lacks draw one warning, and those that it has none', async () => {
  const { at } = await solved(ROWS.join('\n'));
  const run = (label) =>
    wellposed(['run', at('p.yaml'), '--out', at('out'), '--set', `report.labels.x=${label}`]);
  expect((await run('时间 τ₂ Ж')).stderr.match(/lacks .*?,/g)).toEqual(['lacks 时 间,']);
  expect((await run('τ₂ Ж')).stderr).toBe('');
});
