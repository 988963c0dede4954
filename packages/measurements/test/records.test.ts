// Records as instruments and users give them: repeated, complex, with a covariance, or beside a second file.
import { createRandom, linspace } from '@wellposed/numerics';
import { describe, expect, it } from 'vitest';
import { dipolar, impedance, lifetimes, memoryFiles, pipeline, relaxation, samples } from 'wellposed';
import { CASES, decay, monopoles } from '../../../bench/measurement-cases.js';
import { expectRelative, relativeError, warningCodes } from '../../../test/support.js';

const QUICK = { regularizer: 'tikhonov', rule: { use: 'fixed', value: 1e-3 } };
const table = (header, ...columns) =>
  [header, ...Array.from(columns[0], (_, row) => columns.map((column) => column[row]).join('\t'))].join('\n');
const fromFiles = (files, forward, more = {}) =>
  pipeline(
    { data: { use: 'file', path: '/data.txt' }, forward, ...QUICK, ...more },
    { services: { files: memoryFiles(files) } },
  ).run();
const squareOf = (size, entry) =>
  Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => entry(i, j)));

describe('two sweeps in one file, each from the last coordinate to the first,', () => {
  function swept(name, header, forward, more = {}, gain = 1) {
    const [first, second] = [1, 2].map((seed) => {
      const { axes, values, imag } = CASES[name]().data(createRandom(seed));
      return [
        Object.values(axes)[0],
        values.map((value) => (seed > 1 ? gain * value : value)),
        ...(imag ? [imag] : []),
      ];
    });
    const columns = first.map((column, at) => [...column, ...second[at]].reverse());
    return fromFiles({ '/data.txt': table(header, ...columns) }, forward, more);
  }

  it('keep the sign of an impedance', async () => {
    const result = await swept('impedance', 'f\treal\timag', impedance({ grid: { points: 30 } }));
    expect(warningCodes(result)).not.toContain('sign-changed');
    expect(result.constants.elastance).toBeUndefined();
    expectRelative(result.quantities.polarization.value, 40, 0.02);
  });

  it('give the zero time of a DEER trace', async () => {
    const { constants } = await swept('dipolar', 'time\techo', dipolar({ grid: { points: 20 } }), {
      constants: { background: 0.1 },
    });
    expectRelative(constants.zeroTime.value, 0.31, 0.03);
  });

  it('both count in the light that particles scatter', async () => {
    const { forward } = CASES['light-scattering']();
    const more = { quantities: { total: 'total(1)' } };
    const { quantities } = await swept('light-scattering', 'lag\tg', forward, more, 1.1);
    expectRelative(quantities.total.value, Math.sqrt(0.8 * 1.05), 0.01);
  });
});

describe('the noise of phased data', () => {
  const given = decay(40, 0.5).data(createRandom(1));
  const solve = (noise) =>
    pipeline({
      data: samples({ ...given, ...noise }),
      forward: relaxation({ grid: { points: 12 } }),
      ...QUICK,
    }).run();

  it('is that of one part of a complex sample', async () => {
    expectRelative((await solve({ sigma: 0.5 * Math.SQRT2 })).noise.sigma, 0.5, 1e-12);
  });

  it('follows from a covariance of the samples as from one of their parts', async () => {
    const part = (i, j) => 0.25 * 0.6 ** Math.abs(i - j);
    const whole = await solve({ covariance: squareOf(40, (i, j) => 2 * part(i, j)) });
    const apart = await solve({ covariance: squareOf(80, (i, j) => (i < 40 === j < 40 ? part(i, j) : 0)) });
    expectRelative(apart.noise.sigma, 0.5, 1e-9);
    expect(relativeError(apart.solution.values, whole.solution.values)).toBeLessThan(1e-6);
  });
});

it('keeps the covariance of the lags that a correlation is cut to', async () => {
  const { forward, data } = CASES['light-scattering']();
  const [diagonal, plain] = await Promise.all(
    [{ covariance: squareOf(121, (i, j) => (i === j ? 1e-6 : 0)) }, { sigma: 1e-3 }].map((noise) =>
      pipeline({ data: samples({ ...data(createRandom(1)), ...noise }), forward, ...QUICK }).run(),
    ),
  );
  expect(relativeError(diagonal.solution.values, plain.solution.values)).toBeLessThan(1e-4);
});

it.each([
  [undefined, true],
  [1e-3, false],
])(
  'says whether the noise that a measurement passes on was estimated: sigma %s',
  async (sigma, estimated) => {
    const { forward, data } = CASES['light-scattering']();
    const stages = { data: samples({ ...data(createRandom(1)), sigma }), forward, ...QUICK };
    expect((await pipeline(stages).run()).noise.estimated).toBe(estimated);
  },
);

it("names a hologram's axes as its columns are named", async () => {
  const { forward, data } = monopoles([[0.06, -0.06, -0.05, 1]]);
  const { axes, ...pressure } = data(createRandom(1));
  const [across, along] = Object.values(axes);
  const { solution } = await pipeline({
    data: samples({ ...pressure, axes: { y: across, x: along } }),
    forward: forward.plugin({ ...forward.options, sources: 100 }),
    ...QUICK,
  }).run();
  expect(Object.keys(solution.axes)).toEqual(['y', 'x']);
});

it('potential-field knows the northing by its name, where that comes first', async () => {
  const [east, north] = [linspace(0, 10, 8), linspace(100, 104, 6)];
  const values = new Float64Array(48).map(
    (_, at) => 1 / Math.hypot(east[at % 8] - 3, north[at >> 3] - 102, 3),
  );
  const { solution } = await pipeline({
    data: samples({ axes: { northing: north, easting: east }, values }),
    forward: { use: 'potential-field', sources: 100 },
    ...QUICK,
  }).run();
  expect(solution.axes.east.every((place) => place > -1 && place < 11)).toBe(true);
  expect(solution.axes.north.every((place) => place > 99 && place < 105)).toBe(true);
});

describe('the channels of lifetimes', () => {
  const { forward, data } = CASES.lifetimes();
  const [counts, pulse] = [data(createRandom(1)).values, forward.options.responseCounts];
  const timed = (name, step, values) => table(`${name}\tcounts`, linspace(0, 255 * step, 256), values);
  const calibrated = (text, values) => `${text}\n\n${timed('Chan', 1, values)}`;
  const solve = (decayFile, responseFile, options = {}) =>
    fromFiles(
      { '/data.txt': decayFile, '/response.txt': responseFile },
      lifetimes({ response: '/response.txt', grid: { points: 8 }, ...options }),
      { constants: { shift: 0 } },
    );

  it.each([
    timed('time (ns)', 0.05, pulse),
    timed('time (ps)', 50, pulse),
    timed('time', 0.05, pulse),
    calibrated('Time calibration: 5.0E-02ns/ch', pulse),
  ])('must be as long in the response: %#', async (response) => {
    await expect(solve(timed('time (ns)', 0.1, counts), response)).rejects.toThrow(
      /response last (0\.05|50).*data 0\.1 ns/,
    );
  });

  it.each([
    timed('time (ps)', 100, pulse),
    timed('time', 100, pulse),
    timed('channel', 1, pulse),
    table('decay\tresponse', counts, pulse),
  ])('may be counted, or in another unit, there: %#', async (response) => {
    const { quantities } = await solve(timed('time (ns)', 0.1, counts), response);
    expectRelative(quantities.intensityMean.value, 3.295, 0.1);
  });

  it('have the unit of a header that counts ns/bin', async () => {
    const { quantities } = await solve(calibrated('ns/bin: 0.1', counts), timed('channel', 1, pulse));
    expect(quantities.intensityMean.unit).toBe('ns');
  });

  it('must be even', async () => {
    const time = linspace(0, 25.5, 256).map((at) => at * (1 + at / 10));
    await expect(solve(table('time\tcounts', time, counts), timed('channel', 1, pulse))).rejects.toThrow(
      /evenly spaced/,
    );
  });

  it('cannot give lifetimes from above where the grid ends', async () => {
    await expect(
      solve(timed('time', 0.1, counts), timed('channel', 1, pulse), { grid: { from: 500 } }),
    ).rejects.toThrow(/from 500 to/);
  });
});
