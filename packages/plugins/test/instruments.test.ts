// Real instruments' files as they were saved, against the copies and the facts that come with them.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { file } from 'wellposed';
import { measuredFile } from '../../../test/measured.js';
import { maxDifference } from '../../../test/support.js';
import { datasetOf } from './support.js';

const read = (context, names, options = {}) =>
  datasetOf(
    file({ path: names[0], ...options }),
    Object.fromEntries(names.map((name) => [name, readFileSync(measuredFile(name, context))])),
  );

it.for([
  ['Atto550_DNA.txt', {}, [4096], { 'Real time': 32.533 }],
  ['CPMG_bunter.txt', {}, [23_148, 1], { Tau: 0.054, 'Sample.T2Max': 100 }],
  ['Circuit1_EIS_1.z', { axes: 1, value: 5, imag: 6 }, [48], { 'Data Points': 48 }],
  [
    'MW002-030000_0001.ASC',
    { sheet: 'Correlation', axes: 1, value: 6 },
    [182],
    { 'Angle(5)[°]': 90, 'Wavelength [nm]': 632.8 },
  ],
])('%s opens, with its settings and no warning', async ([name, options, shape, settings], context) => {
  expect(await read(context, [name], options)).toMatchObject({
    space: { grid: { shape } },
    settings,
    warnings: [],
  });
});

it('a Spinsolve map, with the parameters beside it, is its copy with the times written out', async (context) => {
  const saved = await read(context, ['berea-t1t2/T1IRT2.dat', 'berea-t1t2/acqu.par']);
  const copy = await read(context, ['berea-t1t2.csv']);
  expect(maxDifference(saved.values, copy.values)).toBe(0);
  for (const [at, { values }] of saved.space.grid.axes.entries())
    expect(maxDifference(values.map(Math.log), copy.space.grid.axes[at].values.map(Math.log))).toBeLessThan(
      1e-5,
    );
  expect([saved.units, copy.units]).toEqual([
    { delay: 'ms', echo: 'ms' },
    { recovery_ms: 'ms', echo_ms: 'ms' },
  ]);
});
