import { inflateSync } from 'node:zlib';
import { figureSvg } from '@wellposed/report';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { convolution, matrix, pipeline, plotSvg, reportHtml, samples } from 'wellposed';
import { refusal } from '../../../test/support.js';
import { ticksOf } from '../src/draw/ticks.js';
import { solve, textsOf } from './support.js';

const KINDS = {
  'a line with a band': [
    `data: { use: synthetic, truth: "sin(pi*x)" }
forward: { use: fractional-source, alpha: 0.5, T: 1, points: 33 }`,
    ['95 % band', 'truth', 'noise level', 'chosen: ', 'Many assumptions'],
  ],
  'a logarithmic axis': [
    `data: { use: synthetic, truth: "exp(-log(t)^2)" }
forward: { use: kernel, kernel: "exp(-s/t)", grid: { from: 0.001, to: 1000, points: 30, spacing: log } }
regularizer: tikhonov
rule: discrepancy`,
    ['>−3</tspan>', 'the residual norm', 'target: '],
  ],
  'depths, with a parameter per channel': [
    `data: { use: synthetic, truth: "exp(-x^2 - y^2)" }
forward: { use: cauchy-slab, depth: [0.1, 0.3], domain: [[-4, 4], [-4, 4]], points: 16, periodic: true }
regularizer: mollifier
rule: discrepancy`,
    ['Solution, depth = 0.1', 'Error, depth = 0.3', 'Channel 2', 'transforms the measurements'],
  ],
  'complex values on a curve': [
    `data: { use: synthetic, truth: "cos(2*x)", truthImag: "sin(2*x)" }
forward: { use: cauchy-curve, k2: 4, curve: { x: "cos(t)", y: "sin(t)" }, arc: [0, 4], points: 30, highestMode: 8 }`,
    ['arc length', 'real part', 'imaginary part', 'Solution, Im'],
  ],
};

const diagonal = (values, rest = {}) =>
  pipeline({
    data: samples({ values, sigma: 0.1 }),
    forward: matrix({ values: values.map((_, row) => values.map((_, column) => Number(row === column))) }),
    ...rest,
  }).run();

describe('reportHtml', () => {
  it('leaves out a long list of a step that stands in a list', async () => {
    const result = await diagonal([1, 2, 3]);
    const forward = { use: 'chain', models: [{ use: 'matrix', values: [Array(6000).fill(0.125)] }] };
    const html = await reportHtml({ ...result, pipeline: { ...result.pipeline, forward } });
    expect(html).toContain('(6000 values left out)');
    expect(html).not.toContain('0.125, 0.125');
  });

  it("shows the model's findings that are numbers", async () => {
    const result = await diagonal([1, 2, 3]);
    expect(await reportHtml(result)).not.toContain('Figures');
    const details = { ...result.details, forward: { total: 1 / 3, parts: [1, 2], count: 2 } };
    expect(await reportHtml({ ...result, details })).toContain('total = 0.3333, count = 2');
  });

  it.each(Object.entries(KINDS))(
    'shows %s, alike from a run and from its JSON',
    async (_, [text, expected]) => {
      const result = await solve(text);
      const html = await reportHtml(result);
      for (const words of expected) expect(html).toContain(words);
      expect(html.replace(/base64,[^"]*/g, '')).not.toMatch(/NaN|undefined|Infinity/);
      expect(await reportHtml(JSON.parse(JSON.stringify(result)))).toBe(html);
    },
  );

  it.each([[[3]], [[0, 0, 0]], [[1e-200, 3e-200]], [[1e150, 1e150]]])(
    'draws the answer to %j',
    async (values) => {
      const html = await reportHtml(
        await diagonal(values, { regularizer: 'tikhonov', rule: { use: 'fixed', value: 0.1 } }),
      );
      expect(html).toContain('<circle');
      expect(html).not.toMatch(/NaN|undefined|Infinity/);
    },
  );

  it('stays under 5 MB for a million points that are listed in the pipeline', async () => {
    const result = await pipeline({
      data: samples({ values: Float64Array.from({ length: 2 ** 20 }, (_, index) => Math.sin(index ** 2)) }),
      forward: convolution({ psf: [1, 3, 1], periodic: true }),
      regularizer: 'tikhonov',
      rule: { use: 'fixed', value: 0.1 },
    }).run();
    const html = await reportHtml(result);
    expect(Buffer.byteLength(html)).toBeLessThan(5e6);
    expect(html).toContain('(1048576 values left out)');
  });
});

describe('plotSvg', () => {
  it('draws data that were measured over decades on a logarithmic axis', async () => {
    const data = samples({ axes: { f: [0.01, 0.1, 1, 10, 100] }, values: [1, 2, 3, 4, 5], sigma: 0.1 });
    expect(textsOf(await plotSvg(await diagonal([1, 2, 3, 4, 5], { data }), 'fit'))).toContain('10^−2');
  });

  it('refuses what it cannot draw, with the cure', async () => {
    const result = await diagonal([1, 2], { regularizer: 'cgls', rule: { use: 'fixed', value: 1 } });
    expect((await refusal(() => plotSvg(result, 'picar'))).message).toContain('Did you mean "picard"');
    expect((await refusal(() => plotSvg(result, 'picard'))).message).toContain('computes no spectrum');
    expect((await refusal(() => plotSvg(undefined, 'fit'))).message).toContain('not the result of a run');
  });
});

describe('figureSvg', () => {
  const draw = (chart) => figureSvg({ title: '', caption: '', rows: [[chart]] });

  it('draws a power law straight on logarithmic axes, with a guide through its point', async () => {
    const svg = await draw({
      x: { label: 'x', log: true },
      y: { label: 'y', log: true },
      series: [{ style: 'dots', color: 'red', x: [1, 10, 100], y: [1, 100, 10_000] }],
      guides: [{ axis: 'x', value: 10, color: 'blue' }],
    });
    const [x, y] = ['cx', 'cy'].map((name) =>
      [...svg.matchAll(new RegExp(`${name}="(.*?)"`, 'g'))].map((match) => Number(match[1])),
    );
    expect(x[1]).toBeCloseTo((x[0] + x[2]) / 2, 1);
    expect(y[1]).toBeCloseTo((y[0] + y[2]) / 2, 1);
    expect(y[2]).toBeLessThan(y[0]);
    expect(svg).toContain(`x1="${x[1]}"`);
  });

  it('puts x to the right and y upwards in a heat map', async () => {
    const svg = await draw({
      x: { label: 'x' },
      y: { label: 'y' },
      nodes: [
        [0, 1],
        [0, 1],
      ],
      values: [0, 1, 2, 3],
      range: [0, 3],
    });
    const png = Buffer.from(svg.match(/base64,(.*?)"/)[1], 'base64');
    const pixels = inflateSync(png.subarray(png.indexOf('IDAT') + 4));
    const side = png.readUInt32BE(16);
    expect([1, side, -side, -1].map((at) => pixels.at(at))).toEqual([85, 255, 0, 170]);
  });

  it('labels every tick with its value, at any scale', () => {
    const read = (text) =>
      Number(
        text
          .replace(/[−⁻]/g, '-')
          .replace(/^10(?=[-⁰¹²³⁴-⁹])/, '1e')
          .replace('×10', 'e')
          .normalize('NFKD'),
      );
    const draws = [
      fc.integer({ min: -200, max: 200 }),
      fc.integer({ min: 1, max: 999 }),
      fc.integer({ min: 1, max: 99_999 }),
    ];
    fc.assert(
      fc.property(...draws, fc.boolean(), (exponent, start, length, log) => {
        const range = [start, start + length].map((end) => (log ? end : end - 500) * 10 ** exponent);
        const ticks = ticksOf(range, 5, log);
        expect(ticks.size).toBeGreaterThanOrEqual(2);
        for (const [value, text] of ticks)
          expect(Math.abs(read(text) - value)).toBeLessThanOrEqual(1e-9 * Math.abs(value));
      }),
      { seed: 1 },
    );
  });
});
