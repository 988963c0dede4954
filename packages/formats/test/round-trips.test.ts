import { memoryFiles } from '@wellposed/formats';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arrayOf, columnsOf, plain, samplesOf, tableOf } from './support.js';
import * as write from './writers.js';

const check = (...parts) =>
  fc.assert(fc.asyncProperty(...parts), {
    seed: 1,
    numRuns: 60,
  });
const matrix = (value, least = 1) =>
  fc
    .integer({ min: least, max: 7 })
    .chain((width) =>
      fc.array(fc.array(value, { minLength: width, maxLength: width }), { minLength: least, maxLength: 7 }),
    );
const VALUES = {
  ...Object.fromEntries(
    [1, 2, 4].flatMap((size) => [
      [`u${size}`, fc.integer({ min: 0, max: 256 ** size - 1 })],
      [`i${size}`, fc.integer({ min: -(256 ** size) / 2, max: 256 ** size / 2 - 1 })],
    ]),
  ),
  f4: fc.float({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
  f8: fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
};
const typed = (...types) =>
  fc
    .constantFrom(...(types.length > 0 ? types : Object.keys(VALUES)))
    .chain((type) => fc.tuple(matrix(VALUES[type]), fc.constant(type)));
const small = fc.integer({ min: -120, max: 120 });
const types = (...codes) => fc.array(fc.constantFrom(...codes), { minLength: 7, maxLength: 7 });
const size = fc.integer({ min: 1, max: 8 });

async function holds(content, rows, options?) {
  expect(plain(await arrayOf(content, options))).toEqual({
    shape: [rows.length, rows[0].length],
    values: rows.flat(),
  });
}
const holdsColumns = async (content, rows) =>
  void expect(Object.values(samplesOf(await tableOf(content)))).toEqual(
    rows[0].map((_, at) => rows.map((row) => row[at])),
  );

test('.npy', () =>
  check(typed(), ([rows, type]) =>
    holds(write.npyOf(rows.flat(), type, [rows.length, rows[0].length]), rows),
  ));

test('sparse .npz', () =>
  check(
    matrix(fc.oneof(fc.constant(0), VALUES.f8)),
    fc.constantFrom('csr', 'csc', 'coo'),
    fc.constantFrom(0, 6),
    (rows, format, level) => holds(write.sparseNpz(rows, format, level), rows),
  ));

test('.mat, in structs or not', () =>
  check(typed(), fc.nat(3), fc.boolean(), ([rows, type], depth, compressed) =>
    holds(write.mat(rows, type, depth, compressed), rows, { sheet: `s${'.A'.repeat(depth)}` }),
  ));

test('Matrix Market', () =>
  check(matrix(VALUES.f8), (rows) => {
    const entries = rows.flatMap((row, i) =>
      row.flatMap((value, j) => (value ? `${i + 1} ${j + 1} ${value}` : [])),
    );
    const top = [
      '%%MatrixMarket matrix coordinate real general',
      `${rows.length} ${rows[0].length} ${entries.length}`,
    ];
    return holds([...top, ...entries].join('\n'), rows);
  }));

test('TIFF', () =>
  check(
    typed(),
    fc.record({
      little: fc.boolean(),
      compression: fc.constantFrom(1, 5, 8, 32773),
      differenced: fc.boolean(),
      piece: fc.tuple(size, size),
      tiled: fc.boolean(),
    }),
    ([rows, type], how) =>
      holds(write.tiff(rows, { ...how, type, differenced: how.differenced && type[0] !== 'f' }), rows),
  ));

test('FITS images', () =>
  check(typed('u1', 'i2', 'u2', 'i4', 'u4', 'f4', 'f8'), ([rows, type]) => {
    const isShifted = type === 'u2' || type === 'u4';
    return holds(
      write.fitsImage(rows, isShifted ? `i${type[1]}` : type, isShifted ? 256 ** type[1] / 2 : 0),
      rows,
    );
  }));

test('FITS tables', () =>
  check(matrix(small), types('i2', 'i4', 'f4', 'f8'), (rows, codes) =>
    holdsColumns(write.fitsTable(rows, codes), rows),
  ));

test('NetCDF', () =>
  check(
    matrix(small).filter(({ length }) => length > 1),
    types('i1', 'i2', 'i4', 'f4', 'f8'),
    fc.boolean(),
    (rows, codes, growing) => holdsColumns(write.netcdf(rows, codes, growing), rows),
  ));

test('JCAMP-DX', () =>
  check(
    fc.array(fc.oneof(fc.nat(1), fc.integer({ min: -99_999, max: 99_999 })), {
      minLength: 2,
      maxLength: 40,
      size: 'max',
    }),
    fc.constantFrom('plain', 'packed', 'squeezed', 'difference'),
    fc.integer({ min: 1, max: 14 }),
    fc.boolean(),
    (ordinates, ...how) =>
      holdsColumns(
        write.jcamp(ordinates, ...how),
        ordinates.map((y, at) => [100 - 2 * at, y / 4]),
      ),
  ));

test('LAS', () =>
  check(matrix(fc.option(VALUES.f8)), fc.boolean(), (rows, wrapped) =>
    holdsColumns(write.las(rows, wrapped), rows),
  ));

test('Touchstone', () =>
  check(
    fc.array(fc.tuple(small, small.filter(Boolean)), { minLength: 1 }),
    fc.constantFrom('RI', 'MA', 'DB'),
    async (pairs, format) => {
      const table = await tableOf(write.touchstone(pairs, format));
      expect([table.names, table.units[0]]).toEqual([['frequency', 'S11', 'imag(S11)'], 'MHz']);
      const near = [0, 1].map((part) => pairs.map((pair) => expect.closeTo(pair[part], 10)));
      expect(columnsOf(table)).toEqual([pairs.map((_, at) => at + 1), ...near]);
    },
  ));

test.each([
  ['Z', [50, 100, 150, 200]],
  ['Y', [0.02, 0.04, 0.06, 0.08]],
  ['H', [50, 2, 3, 0.08]],
  ['G', [0.02, 2, 3, 200]],
])('Touchstone gives %s parameters in ohms and siemens', async (parameter, expected) => {
  const table = await tableOf(`# MHz ${parameter} RI R 50\n1 1 0 2 0 3 0 4 0`);
  const read = ['11', '21', '12', '22'].map((ports) => table.column(parameter + ports)[0]);
  expect(read).toEqual(expected.map((value) => expect.closeTo(value, 12)));
});

test('Spinsolve', () =>
  check(
    fc.array(fc.array(small, { minLength: 16, maxLength: 16 }), { minLength: 2 }),
    fc.boolean(),
    async (rows, logarithmic) => {
      const parameters = {
        nrEchoes: 8,
        echoTime: 250,
        tauSteps: rows.length,
        minTau: 1,
        maxTau: logarithmic ? 2 ** (rows.length - 1) : rows.length,
      };
      const files = memoryFiles({
        'run/T1IRT2.dat': rows.join('\n'),
        'run/acqu.par': Object.entries({ ...parameters, logspace: logarithmic ? '"yes"' : '"no"' })
          .map((entry) => entry.join(' = '))
          .join('\r\n'),
      });
      expect(columnsOf(await files.table('run/T1IRT2.dat'))).toEqual([
        rows.flatMap((_, at) => Array(8).fill(expect.closeTo(logarithmic ? 2 ** at : at + 1, 9))),
        rows.flatMap(() => [0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2]),
        ...[0, 1].map((part) => rows.flat().filter((_, at) => at % 2 === part)),
      ]);
    },
  ));

const signed = (value, gap = '') => `${gap}${value < 0 ? '-' : '+'}${gap}${Math.abs(value)}`;

test('complex numbers as text', () =>
  check(
    fc.array(fc.tuple(VALUES.f8, VALUES.f8.filter(Boolean)), { minLength: 1 }),
    fc.constantFrom(
      (a, b) => `${a}${signed(b)}i`,
      (a, b) => `(${a}${signed(b)}j)`,
      (a, b) => `${a}${signed(b, ' ')}im`,
      (a, b) => `"(${a},${b})"`,
    ),
    fc.constantFrom(',', ';', '\t', ' '),
    (pairs, spell, delimiter) =>
      holdsColumns(
        [`x${delimiter}u`, ...pairs.map((pair, at) => at + delimiter + spell(...pair))].join('\n'),
        pairs.map((pair, at) => [at, ...pair]),
      ),
  ));

const key = fc.constantFrom(
  'Gain',
  'Record Length',
  'Sample rate',
  'Operator',
  'Mode',
  'Vertical Units',
  'Date',
);
const setting = fc.oneof(small, fc.constantFrom('V', 'auto', 'film 12', '2025-01-17', '08:24:50'));

test('a table under any settings and over any footer', () =>
  check(
    fc.record({
      rows: matrix(
        small.map((value) => value / 8),
        2,
      ).filter(({ length }) => length > 3),
      settings: fc.uniqueArray(fc.tuple(key, setting), { selector: ([name]) => name, minLength: 3 }),
      between: fc.constantFrom(': ', ' = ', '=', ' :\t', undefined),
      delimiter: fc.constantFrom(',', ';', '\t'),
      marker: fc.constantFrom([], [''], ['[Data]'], ['***End_of_Header***']),
      units: fc.boolean(),
      footer: fc.constantFrom(
        [],
        ['END'],
        ['', 'Checked by Ann'],
        ['>>>>>End of data<<<<<'],
        ['Elapsed: 12'],
      ),
    }),
    async ({ rows, settings, between, delimiter, marker, units, footer }) => {
      const names = rows[0].map((_, at) => `probe${at}`);
      const table = [names, ...(units ? [names.map(() => 'mV')] : []), ...rows].map((row) =>
        row.join(delimiter),
      );
      const read = await tableOf(
        [...settings.map((pair) => pair.join(between ?? delimiter)), ...marker, ...table, ...footer].join(
          '\n',
        ),
        { decimal: '.' },
      );
      expect(read).toMatchObject({
        names,
        units: names.map(() => (units ? 'mV' : undefined)),
        notes: { settings: Object.fromEntries(settings) },
      });
      expect(columnsOf(read)).toEqual(names.map((_, at) => rows.map((row) => row[at])));
    },
  ));
