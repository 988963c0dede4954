// What makes a figure fit for a paper: its labels, limits, size and proportions.
import { figureSvg } from '@wellposed/report';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { memoryFiles, pipeline, plotSvg, reportHtml, samples } from 'wellposed';
import { refusal } from '../../../test/support.js';
import { withCrossings } from '../src/draw/clip.js';
import { framesOf, textsOf } from './support.js';

const QUICK = { regularizer: 'tikhonov', rule: { use: 'fixed', value: 0.01 } };
const counting = (length) => Array.from({ length }, (_, at) => at);
const stored = (result) => JSON.parse(JSON.stringify(result));

const fromFile = (header, rows, stages) =>
  pipeline(
    {
      forward: { use: 'convolution', psf: [1], periodic: true },
      ...QUICK,
      ...stages,
      data: { use: 'file', path: 'a.csv', ...stages?.data },
    },
    { services: { files: memoryFiles({ 'a.csv': [header, ...rows].join('\n') }) } },
  ).run();
const SERIES = counting(12).map((at) => `${at},${Math.sin(at)}`);

describe('labels', () => {
  it('give a generic model no title from its summary', async () => {
    const forward = {
      use: 'matrix',
      values: [
        [2, 0],
        [0, 1],
      ],
    };
    const result = await fromFile('x,u', ['0,1', '1,2'], { forward });
    expect(await reportHtml(result)).toContain('<h1>The solution of an inverse problem</h1>');
  });

  it.each([
    ['time_us,heat_flux_W_m2', 'time (µs)', 'heat flux (W/m²)'],
    ['Depth [mm],temperature_C', 'Depth (mm)', 'temperature (°C)'],
    ['freq/Hz,R in kohm', 'freq (Hz)', 'R (kΩ)'],
    ['x_1,u(x)', 'x_1', 'u(x)'],
  ])('come from the header %s', async (header, across, upward) => {
    const result = await fromFile(header, SERIES);
    expect(textsOf(await plotSvg(result, 'fit'))).toEqual(expect.arrayContaining([across, upward]));
    expect(textsOf(await plotSvg(result, 'solution'))).toContain(across);
  });

  it("do not give the data's unit to another axis of the same name", async () => {
    const forward = { use: 'kernel', kernel: 'exp(-s*t)', grid: { from: 0, to: 1, points: 8 } };
    const { diagnostics } = await fromFile('t,u\ns,V', SERIES, { forward });
    expect(diagnostics.labels).toMatchObject({ data: { t: 't (s)', value: 'u (V)' } });
    expect(diagnostics.labels.solution).toEqual({});
  });

  it("are a measurement's own, whose report opens with its title and its figures", async () => {
    const decay = counting(30).map((at) => `${at + 1},${Math.exp(-(at + 1) / 8)}`);
    const result = await fromFile('t_ms,signal_mV', decay, {
      forward: { use: 'relaxation', bounded: false },
    });
    const html = await reportHtml(result);
    expect(html).toMatch(
      /<h1>Distribution of T₂<\/h1>\s*<p[^>]*>From a\.csv.*?<\/p>\s*<section id="figures">/,
    );
    expect(textsOf(html)).toEqual(
      expect.arrayContaining(['T₂ (ms)', 'Amplitude (mV)', 'Echo time (ms)', 'Residual (mV)']),
    );
  });

  it('name the trace whose Picard plot is shown, and mark its own parameter', async () => {
    const rows = counting(12).map((at) => `${at},,${Math.sin(at)},${Math.cos(at)}`);
    const result = await fromFile('x,empty,left,right', rows, { data: { axes: 'x', each: true } });
    expect(textsOf(await plotSvg(result, 'picard'))).toContain('left');
    expect(await plotSvg(result, 'rule')).toContain('lambda = 0.01');
    expect(await reportHtml(result)).not.toContain('Channel');
  });

  it('leave a missing sample out of a stored result too', async () => {
    const result = await fromFile('x,u', SERIES.with(4, '4,'));
    expect(await plotSvg(stored(result), 'fit')).toBe(await plotSvg(result, 'fit'));
  });
});

describe('a report section', () => {
  const report = {
    title: 'A rod',
    labels: { x: 'Place', y: 'Source' },
    limits: { x: [2, 6], y: [-2, null] },
    size: { width: 85, height: 60, font: 9 },
    plots: { fit: { labels: { y: 'Reading' } } },
  };

  it('is kept with the result, and gives way to options in code', async () => {
    const result = stored(await fromFile('x,u', SERIES, { report }));
    expect(await reportHtml(result)).toContain('<h1>A rod</h1>');
    const svg = await plotSvg(result, 'solution');
    expect(svg).toContain('width="85mm" height="60mm"');
    const [, units, font] = /viewBox="0 0 (\S+) .*?font-size="(\d+)"/.exec(svg).map(Number);
    expect(((font * 85) / units / 25.4) * 72).toBeCloseTo(9, 2);
    expect(textsOf(svg)).toEqual(expect.arrayContaining(['Place', 'Source', '2', '6', '−2']));
    expect(textsOf(svg)).not.toContain('8');
    const fit = await plotSvg(result, 'fit', { labels: { x: 'Where' } });
    expect(fit).toContain('width="85mm"');
    expect(textsOf(fit)).toEqual(expect.arrayContaining(['Reading', 'Where', 'residual']));
  });

  it.each([
    [{ lables: {} }, 'Did you mean "labels"'],
    [{ limits: { x: [2, 1] } }, 'the lower limit comes first'],
    [{ plots: { fitt: {} } }, 'Did you mean "fit"'],
    [{ size: { width: 40, font: 20 } }, 'times the font'],
  ])('refuses %j before the run', async (wrong, words) => {
    const error = await refusal(() => pipeline({ data: 'synthetic', forward: 'relaxation', report: wrong }));
    expect([error.place, error.message]).toEqual([
      expect.stringMatching(/^report\./),
      expect.stringContaining(words),
    ]);
  });

  it('draws within the frame at any limits, on either kind of axis', async () => {
    const result = await fromFile('x,u', SERIES);
    const limits = fc
      .tuple(fc.integer({ min: -3, max: 12 }), fc.integer({ min: 1, max: 9 }), fc.nat(2))
      .map(([from, length, open]) =>
        [from, from + length].map((end, side) => (side === open ? null : end / 2)),
      );
    await fc.assert(
      fc.asyncProperty(
        fc.record({ x: limits, y: limits }),
        fc.record({ x: fc.boolean(), y: fc.boolean() }),
        async (limits, log) => {
          const svg = await plotSvg(result, 'solution', { limits, log });
          const [{ x, y, width, height }] = framesOf(svg);
          expect(svg).not.toMatch(/NaN|Infinity/);
          for (const [, across, down] of (/"line".*? d="(.*?)"/.exec(svg)?.[1] ?? '').matchAll(
            /([-\d.]+),([-\d.]+)/g,
          )) {
            expect(Math.abs(across - x - width / 2)).toBeLessThan(width / 2 + 0.01);
            expect(Math.abs(down - y - height / 2)).toBeLessThan(height / 2 + 0.01);
          }
        },
      ),
      { seed: 1, numRuns: 25 },
    );
  });
});

it('cuts a line where it leaves the chart', () => {
  const scales = [{ range: [0, 9] }, { range: [1, 100], log: true }];
  const [x, y] = withCrossings(
    [
      [0, 4],
      [0.1, 1000],
    ],
    scales,
  );
  expect(y).toEqual([0.1, 1, 100, 1000]);
  expect(x).toEqual([0, expect.closeTo(1), expect.closeTo(3), 4]);
});

it('tells lines apart by their dashes and symbols', async () => {
  const series = counting(8).map((variant) => ({
    style: 'joined',
    color: 'red',
    variant,
    x: [0, 1],
    y: [0, 1],
  }));
  const svg = await figureSvg({
    title: '',
    caption: '',
    rows: [[{ x: { label: '' }, y: { label: '' }, series }]],
  });
  for (const mark of ['line', 'dot'])
    expect(new Set(svg.match(new RegExp(`<g[^>]*aria-label="${mark}".*?</g>`, 'g'))).size).toBe(8);
});

describe('a map', () => {
  const forward = { use: 'convolution', psf: [[1]], periodic: true };
  const plane = (header) =>
    fromFile(
      header,
      counting(36).map((at) => `${Math.floor(at / 3)},${at % 3},${at}`),
      { forward },
    );
  const aspectOf = (svg) => framesOf(svg).map(({ width, height }) => width / height)[0];

  it('keeps its proportions at any size, unless its axes are of two kinds', async () => {
    const result = await plane('x_mm,y_mm,u');
    for (const size of [{}, { width: 85 }, { width: 120, height: 40 }])
      expect(aspectOf(await plotSvg(result, 'solution', { size })) / 4).toBeCloseTo(1, 1);
    expect(aspectOf(await plotSvg(await plane('x_mm,time_s,u'), 'solution'))).toBeCloseTo(1.25, 1);
  });

  it('shows an array as a picture, with its rows from the top down', async () => {
    const data = samples({ values: counting(18), shape: [3, 6] });
    const svg = await plotSvg(await pipeline({ data, forward, ...QUICK }).run(), 'solution');
    expect(aspectOf(svg)).toBeCloseTo(2, 1);
    expect(svg).toMatch(/rotate\(-90\)">row</);
  });
});
