// `inspect`, and a format that a plugin adds.
import { memoryFiles } from '@wellposed/formats';
import { describe, expect, it } from 'vitest';
import { pipeline } from 'wellposed';
import { defineFormat } from 'wellposed/plugin';
import { folderWith, wellposed } from './support.js';

const LOG = `Logger 7
Gain: 40
Operator: Ann

Calibration
x,offset
0,0.5
1,0.25
2,0.5

Run
,depth,signal,note
,mm,mV,
0,1.5,4,ok
1,2,NaN,lost
2,2.5,6,ok
End of file
`;

describe('inspect', () => {
  const inspect = (content, ...flags) =>
    wellposed(['inspect', folderWith({ log: content })('log'), ...flags]);

  it('shows each table with its columns, roles, units and skipped lines', async () => {
    const { status, stdout } = await inspect(LOG, '--json');
    const { tables, ...file } = JSON.parse(stdout);
    expect([status, file]).toMatchObject([
      0,
      { format: 'a text table', sheets: ['Calibration', 'Run'], needsSheet: true },
    ]);
    expect(tables[1]).toMatchObject({
      columns: [
        { role: 'labels' },
        { name: 'depth', role: 'axis', unit: 'mm', range: [1.5, 2.5] },
        { name: 'signal', role: 'value', unit: 'mV', missing: 1 },
        { name: 'note' },
      ],
      samples: { shape: [3], axes: ['depth'] },
      settings: { Gain: 40, Operator: 'Ann' },
      warnings: [{ code: 'missing-samples', message: expect.stringContaining('line 15') }],
    });
    expect(tables[1].skipped.slice(-3)).toEqual([
      { from: 12, to: 12, as: 'the header' },
      { from: 13, to: 13, as: 'the units' },
      { from: 17, to: 17, as: 'a footer' },
    ]);
  });

  it('takes the options of the data stage, and prints a page', async () => {
    const { stdout } = await inspect(LOG, '--set', 'value=x', '--set', 'data.axes=offset');
    expect(stdout).toMatch(/Sheet "Calibration": 3 rows\n.*\n +1 +x +value +0 to 2\n +2 +offset +axis/);
    expect(stdout).toMatch(/lines 14 to 16 +another table/);
  });

  it('shows the columns of a table that a run would refuse', async () => {
    const { status, stdout } = await inspect('x,u\n1,2\n2,oops\n3,4');
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(/u +unused +unreadable\nRefused: .*line 3, column 2/),
    ]);
  });

  it('fails on a file that does not open', async () => {
    expect(await inspect('')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('holds no data'),
    });
  });
});

describe('defineFormat', () => {
  const trace = defineFormat({
    id: 'trace',
    summary: 'a trace',
    detect: ({ path }) => path.endsWith('.trc'),
    async read(file) {
      const step = Number((await file.beside('step.par')).text());
      const x = { name: 'x', unit: 'm', values: Array.from(file.bytes, (_, at) => at * step) };
      return { shape: [file.bytes.length], values: file.bytes, axes: [x] };
    },
  });
  const files = memoryFiles({
    'run/a.trc': Uint8Array.of(0, 3, 4, 2, 0),
    'run/step.par': '0.25',
    'b.trc': '1',
  });
  const run = (path, format = trace) =>
    pipeline(
      {
        data: { use: 'file', path },
        forward: { use: 'fractional-source', alpha: 1 },
        regularizer: 'tikhonov',
        rule: { use: 'fixed', value: 0.1 },
      },
      { plugins: [format], services: { files } },
    ).run();

  it('adds a reader, which may open a file beside the data', async () => {
    const { axes, values } = (await run('run/a.trc')).diagnostics.data;
    expect([[...axes.x], [...values]]).toEqual([
      [0, 0.25, 0.5, 0.75, 1],
      [0, 3, 4, 2, 0],
    ]);
    expect(await files.companions('run/a.trc', { formats: [trace] })).toEqual(['run/step.par']);
  });

  it.each([
    [trace.read, /b\.trc: The format "trace" failed on this file: TypeError/],
    [() => ({ shape: [2, 2], values: [1, 2, 3] }), /shape 2 × 2 cannot hold 3 values/],
    [
      () => ({
        columns: [
          { name: 'x', values: [1, 2] },
          { name: 'u', values: [1] },
        ],
      }),
      /"u" has 1 values/,
    ],
    [(file) => file.beside('run/step.par'), /not the name of a file beside this one/],
  ])('names the fault of a reader (%#)', async (read, message) => {
    await expect(run('b.trc', defineFormat({ ...trace, read }))).rejects.toThrow(message);
  });
});

it('a files service with only bytes, text, table and array still serves', async () => {
  const columns = [Float64Array.of(0, 0.5, 1), Float64Array.of(0, 2, 0)];
  const position = (key) => (typeof key === 'number' ? key : ['x', 'u'].indexOf(key) + 1);
  const table = {
    names: ['x', 'u'],
    hasHeader: true,
    rows: 3,
    complex: false,
    position,
    holdsWords: () => false,
    column: (key) => columns[position(key) - 1],
    locate: String,
  };
  const files = {
    bytes: expect.unreachable,
    text: expect.unreachable,
    table: async () => table,
    array: async () => ({ shape: [3, 3], values: Float64Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1) }),
  };
  const { diagnostics } = await pipeline(
    {
      data: { use: 'file', path: 'a' },
      forward: { use: 'matrix', path: 'b' },
      regularizer: 'tikhonov',
      rule: { use: 'fixed', value: 0.1 },
    },
    { services: { files } },
  ).run();
  expect([...diagnostics.data.values]).toEqual([0, 2, 0]);
});
