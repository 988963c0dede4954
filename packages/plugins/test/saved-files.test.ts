// Files as programs and instruments save them. All are synthetic; expected.json says what each holds.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { file, memoryFiles, pipeline, resultSchema, samples } from 'wellposed';
import { npzOf } from '../../formats/test/writers.js';
import expected from './fixtures/saved/expected.json';
import { datasetOf } from './support.js';

const saved = (name) => new Uint8Array(readFileSync(new URL(`fixtures/saved/${name}`, import.meta.url)));

/** The samples that are not missing, each as its coordinates and its parts. */
function rowsOf({ space: { grid }, values, missing }, withAxes = true) {
  const points = grid.scattered
    ? Array.from(grid.axes[0].values, (_, at) => grid.axes.map((axis) => axis.values[at]))
    : grid.axes.reduce(
        (all, axis) => all.flatMap((point) => Array.from(axis.values, (node) => [...point, node])),
        [[]],
      );
  return points
    .map((point, at) => [
      ...(withAxes ? point : []),
      ...values.filter((_, entry) => entry % grid.size === at),
    ])
    .filter((_, at) => !missing?.[at]);
}
const rounded = (rows) => rows.map((row) => row.map((value) => Number(value.toPrecision(6)) + 0));
const sorted = (rows) => rows.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);

it.each(Object.entries(expected))('%s', async (name, want) => {
  const { axes = [], values, imag, shape, line, warns, refusal } = want;
  if (want.matrix) {
    const array = await memoryFiles({ [name]: saved(name) }).array(name, want.matrix);
    expect([array.shape, [...array.values], array.imag && [...array.imag]]).toEqual([shape, values, imag]);
    return;
  }
  const reading = datasetOf(file({ path: name, ...want.file }), { [name]: saved(name) });
  if (refusal) {
    for (const word of refusal) await expect(reading).rejects.toThrow(word);
    return;
  }
  const dataset = await reading;
  const rows = values.map((_, at) => [...axes, values, ...(imag ? [imag] : [])].map((column) => column[at]));
  expect(rounded(rowsOf(dataset, axes.length > 0))).toEqual(rounded(axes.length > 0 ? sorted(rows) : rows));
  if (shape) expect(dataset.space.grid.shape).toEqual(shape);
  const told = name === 'rigol.csv' ? /^layout-guessed/ : line ? new RegExp(`(line|row) ${line}\\b`) : warns;
  expect(dataset.warnings.slice(0, 1)).toEqual(told ? [expect.stringMatching(told)] : []);
});

const read = (content, options = {}) => datasetOf(file({ path: 'a', ...options }), { a: content });
const RECORD = [4.5, 4.25, 5, 5.5, 5.25, 4.75, 4, 4.5, 4.125, 5.125].map((u, x) => [x / 2 + 1, u]);
const BODY = RECORD.join('\n');

describe('the header stays with the data', () => {
  it.each([
    ['gamry.DTA', { units: { Freq: 'Hz', Zreal: 'ohm' }, settings: { FREQINIT: 10_000, TITLE: 'film 12' } }],
    ['alv.ASC', { settings: { 'Temperature [K]': 291.86642, 'Angle [°]': 141, Samplename: 'batch 7' } }],
    ['biologic.mpt', { units: { 'freq/Hz': 'Hz' }, settings: { fi: 100, 'Nb header lines': 14 } }],
    ['tektronix-tds.csv', { settings: { 'Sample Interval': 2e-7, 'Horizontal Units': 's' } }],
    ['well.las', { units: { DEPT: 'M', ILD: 'OHMM' }, settings: { BHT: 35 } }],
    ['plain.jdx', { units: { x: '1/CM', y: 'ABSORBANCE' }, settings: { $SCANS: 38 } }],
    ['campbell-toa5.dat', { units: { TIMESTAMP: 's', T_soil_Avg: 'Deg C' } }],
  ])('%s', async (name, kept) => {
    expect(await read(saved(name), expected[name].file)).toMatchObject(kept);
  });

  it('and a point knows its line', async () => {
    expect((await read('time_ms,u\n3,1\n1,2\n2,3')).locate(0)).toBe('a, line 3');
  });
});

describe('missing samples', () => {
  it.each(['', 'NaN', 'n/a', '#N/D', '#¡VALOR!', '#Н/Д', '#NV', '-1.#IND'])(
    '%j is one, as a value or a coordinate',
    async (cell) => {
      const holed = await read(`x,u\n1,4\n2,${cell}\n3,6`);
      expect([[...holed.values], [...holed.missing]]).toEqual([
        [4, 0, 6],
        [0, 1, 0],
      ]);
      const unplaced = await read(`x,u\n1,4\n${cell},5\n3,6`);
      expect(rowsOf(unplaced)).toEqual([
        [1, 4],
        [3, 6],
      ]);
      for (const { warnings } of [holed, unplaced])
        expect(warnings).toEqual([expect.stringMatching(/^missing-samples.*line 3/)]);
    },
  );

  it.each([
    ['a formula', 'x,a,b\n1,4,1\n2,-1,1\n3,6,', { axes: 'x', value: 'a/b', missing: -1 }, [0, 1, 1]],
    ['a part of a complex value', 'x,re,im\n1,4,1\n2,5,\n3,6,1', {}, [0, 1, 0, 0, 1, 0]],
    ['the phased value', 'x,re,im\n1,4,1\n2,5,\n3,6,1', { phase: 0 }, [0, 1, 0]],
    ['a sigma', 'x,u,s\n1,4,1\n2,5,\n3,6,1', { sigma: 's' }, [0, 1, 0]],
    ['rows in any order', 'x,u\n3,\n1,4\n2,5', {}, [0, 0, 1]],
    ['a declared mark', '# nodata_value: 0\nx,u\n1,4\n2,0\n3,6', {}, [0, 1, 0]],
    ['a single column from pandas', 'u\n4.5\n""\n6.5', {}, [0, 1, 0]],
    ['the corner of a matrix', 'NaN,5,2,7,3\n1,9,,1,4', {}, [1, 0, 0, 0, 0, 0, 0, 1, 0, 0]],
  ])('reach %s', async (_, content, options, mask) => {
    expect([...(await read(content, options)).missing]).toEqual(mask);
  });

  it('are NaN or null in `samples`, and in the result', async () => {
    const data = samples({ axes: { x: [0, 0.25, 0.5, 0.75, 1] }, values: [0, 3, Number.NaN, null, 0] });
    expect([...(await datasetOf(data)).missing]).toEqual([0, 0, 1, 1, 0]);
    const forward = { use: 'convolution', psf: [0.2, 0.6, 0.2] };
    const result = await pipeline({
      data,
      forward,
      regularizer: 'tikhonov',
      rule: { use: 'fixed', value: 0.1 },
    }).run();
    const stored = JSON.parse(
      JSON.stringify(result, (_, value) => (ArrayBuffer.isView(value) ? [...value] : value)),
    );
    expect(resultSchema.parse(stored).diagnostics.data.values).toEqual([0, 3, Number.NaN, Number.NaN, 0]);
  });

  it('are not guessed where the number may be real, or the user has spoken', async () => {
    const withValue = (value, options?) => read(RECORD.with(3, [2.5, value]).join('\n'), options);
    expect(await withValue(9999)).toMatchObject({ warnings: [expect.stringMatching(/line 4.*kept/)] });
    for (const dataset of [
      await withValue(9999),
      await withValue(-9998),
      await withValue(-9999, { missing: [] }),
    ])
      expect(dataset.missing).toBeUndefined();
    expect((await read(RECORD.map(([x, u]) => [x, -200 * u + 1]).join('\n'))).warnings).toEqual([]);
    expect((await read(RECORD.map(([x, u]) => [x, u * 1e22]).join('\n'))).warnings).toEqual([]);
    expect((await read([1, 1, 2, 4, 8, 16, 32].join('\n'))).values).toHaveLength(7);
    expect((await read(`${BODY}\n32.5,47`, { missing: [] })).values).toHaveLength(11);
  });
});

describe('each', () => {
  const TRACES = 'x,a,b,c,note\n1,4,,7,ok\n2,5,,oops,ok\n3,6,,9,ok';

  it('keeps the traces that can be read beside those that cannot', async () => {
    const { space, values, missing, each, warnings } = await read(TRACES, { each: true });
    expect([space.channels, space.grid.shape, each]).toEqual([['a', 'b', 'c'], [3], true]);
    expect([[...values], [...missing]]).toEqual([
      [4, 5, 6, 0, 0, 0, 0, 0, 0],
      [0, 0, 0, 1, 1, 1, 1, 1, 1],
    ]);
    expect(warnings.join()).toMatch(/line 3, column 4 \(c\): "oops"/);
  });

  it('takes a list, the traces on a grid, and channels in code', async () => {
    expect(await read(TRACES, { each: ['a'] })).toMatchObject({
      each: true,
      space: { channels: ['a'] },
      warnings: [],
    });
    const { space } = await read('x,y,a,b\n0,0,1,2\n0,1,1,2\n1,0,1,2\n1,1,1,2', { each: true });
    expect([space.grid.shape, space.channels]).toEqual([
      [2, 2],
      ['a', 'b'],
    ]);
    expect(
      await datasetOf(
        samples({
          values: [
            [1, 2],
            [3, 4],
          ],
          each: true,
        }),
      ),
    ).toMatchObject({ each: true });
  });

  it.each([
    [{ each: ['b', 'c'], axes: 'x' }, /line 2, column 3 \(b\)/],
    [{ each: ['d'] }, /no column "d"/],
    [{ each: true, value: 'a' }, /Leave one of the two out/],
  ])('refuses %j', (options, message) => expect(read(TRACES, options)).rejects.toThrow(message));
});

describe('roles', () => {
  it.each([
    ['real_ohm,imaginary_ohm', 2],
    ["Z',Z''", 2],
    ['Zreal,Zimag', 2],
    ['Re(Z)/Ohm,-Im(Z)/Ohm', -2],
  ])('%s are one complex value, unless one is named', async (names, imag) => {
    const content = `f,${names},phase\n1,5,2,0`;
    expect(rowsOf(await read(content))).toEqual([[1, 5, imag]]);
    expect(rowsOf(await read(content, { value: 2 }))).toEqual([[1, 5]]);
  });

  it('two axes may not share a name', () =>
    expect(read('x,x,u\n0,0,1\n0,1,2')).rejects.toThrow('two axes have the name "x"'));

  const [x, u] = [0, 1].map((column) => RECORD.map((row) => row[column]));
  const falling = x.map((value) => 1 / value);
  it.each([
    ['a decay before its axis', { amplitude: falling, s: x }, {}, 's', []],
    [
      'a linear fit beside the axis',
      { fit: x.map((value) => 2 * value), position: x, raw: u },
      { value: 'raw' },
      'position',
      [],
    ],
    ['a shorter vector', { u, s: x, limits: [1, 2] }, {}, 's', [/not limits/]],
    ['two ordered vectors', { a: falling, b: falling.map(Math.sqrt) }, {}, 'a', [/layout-guessed/]],
    ['scattered points', { east: x, north: u, value: falling }, { value: 'value' }, 'east,north', []],
  ])('in a workspace with %s', async (_, vectors, options, axes, warnings) => {
    const dataset = await read(npzOf(vectors), options);
    expect(String(dataset.space.grid.axes.map(({ name }) => name))).toBe(axes);
    expect(dataset.warnings).toEqual(warnings.map((pattern) => expect.stringMatching(pattern)));
  });

  it('a value before a column in even steps is turned round, with a warning', async () => {
    const dataset = await read(`strain,load\n${RECORD.map((row) => row.toReversed()).join('\n')}`);
    expect([rowsOf(dataset), dataset.warnings]).toEqual([RECORD, [expect.stringMatching(/^layout-guessed/)]]);
  });
});

describe('a table is found', () => {
  const spaced = BODY.replaceAll(',', ' ');
  const indexed = (from, delimiter) =>
    RECORD.map((row, at) => [from + at, ...row].join(delimiter)).join('\n');
  it.each([
    ['under a count of its rows', `10\n${spaced}`],
    ['under settings and a marker, with no header', `TITLE,film\nXUNITS,NM\nFIRSTX,800\nXYDATA\n${BODY}`],
    ['under starred settings', `*COMMENT ""\n*START "10"\n*STEP "0.5"\n*DATA_START\n${spaced}\n*DATA_END`],
    ['under comments of semicolons', `; a note\n_STEP=0.5\n_COUNTS\n${spaced}`],
    ['under a very long preamble', `${'Key = 1\n'.repeat(1500)}x,u\n${BODY}`],
    ['under a date', `2024-01-05\nx,u\n${BODY}`],
    ['over a summary', `x,u\n${BODY}\n\nMean,4.7\nSD,0.4`],
    ['over a count of its rows', `x u\n${spaced}\n\n10 rows selected.`],
    [
      'across a header that is printed again',
      `x,u\n${RECORD.slice(0, 5).join('\n')}\nx,u\n${RECORD.slice(5).join('\n')}`,
    ],
    ['beside a named counter', `Index,x,u\n${indexed(1, ',')}`],
    ['beside the index of a printed frame', `x u\n${indexed(0, ' ')}`],
    ['by its commented names', `# x gain\n1 2\n2 3\n3 4\n\n# x u\n${spaced}`, { value: 'u' }],
    ['by its number', `x,u\n1,2\n2,3\n3,4\nx,u\n${BODY}`, { sheet: '2' }],
    ['under numbers that are its names', `wavelength,25\n${BODY}`, { header: true, value: '25' }],
  ])('%s', async (_, content, options = {}) => {
    const dataset = await read(content, options);
    expect([rowsOf(dataset), dataset.warnings]).toEqual([RECORD, []]);
  });

  it.each([
    ['a stray row above it', `0,10\nx,u\n${BODY}`, /line 1: .*taken for a note/],
    ['a row of words right under it', `x,u\n${BODY}\nTotal,47`, /line 12: .*taken for a footer/],
  ])('with a warning of %s', async (_, content, warning) => {
    const dataset = await read(content);
    expect([rowsOf(dataset), dataset.warnings]).toEqual([RECORD, [expect.stringMatching(warning)]]);
  });
});

describe('dates', () => {
  const dated = (stamps, options?) =>
    read(`when,u\n${stamps.map((stamp, at) => `${stamp},${at}`).join('\n')}`, options);
  const daysOf = ({ space }) => Array.from(space.grid.axes[0].values, (seconds) => seconds / 86_400);

  it.each([
    [
      ['28-Feb-2024', '01-Mar-2024'],
      [0, 2],
    ],
    [
      ['20240228T120000', '20240229T000000'],
      [0, 0.5],
    ],
    [
      ['Wed Feb 28 12:00:00 2024', 'Fri Mar  1 00:00:00 2024'],
      [0, 1.5],
    ],
    [
      ['2024-02', '2024-03'],
      [0, 29],
    ],
    [
      ['0 days 18:00:00', '1 days 06:00:00'],
      [0, 0.5],
    ],
    [
      ['24/02/28', '24/02/29', '24/03/01'],
      [0, 1, 2],
    ],
    [
      ['03/04/2026 12:00', '05/04/2026 12:00', '13/04/2026 12:00'],
      [0, 2, 10],
    ],
  ])('%j', async (stamps, days) => expect(daysOf(await dated(stamps))).toEqual(days));

  it('that may be daily or monthly are taken for daily, with a warning, until the order is given', async () => {
    const stamps = ['01/01/2025', '01/02/2025', '01/03/2025'];
    const [guessed, told] = [await dated(stamps), await dated(stamps, { dates: 'day-first' })];
    expect([daysOf(guessed), guessed.warnings]).toEqual([
      [0, 1, 2],
      [expect.stringMatching(/month first.*Set dates/)],
    ]);
    expect([daysOf(told), told.warnings]).toEqual([[0, 31, 59], []]);
  });
});
