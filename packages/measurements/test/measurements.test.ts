import { createRandom, erfc, linspace, logspace } from '@wellposed/numerics';
import { describe, expect, it } from 'vitest';
import {
  abel,
  holography,
  impedance,
  lifetimes,
  lightScattering,
  memoryFiles,
  pipeline,
  potentialField,
  relaxation,
  samples,
} from 'wellposed';
import {
  buriedMass,
  CASES,
  decay,
  figureIn,
  monopoles,
  slope,
  solveCase,
  truthOf,
} from '../../../bench/measurement-cases.js';
import { expectRelative, relativeError, warningCodes } from '../../../test/support.js';
import { multipleOf } from '../src/shared/units.js';

const errorOf = (each, result) =>
  relativeError(
    Float64Array.from([...result.solution.values, ...(result.solution.imag ?? [])]),
    truthOf(each, result),
  );

function fromFiles(files, data, forward, more = {}) {
  const stages = { data: { use: 'file', path: '/data.txt', ...data }, forward, ...more };
  return pipeline(stages, { services: { files: memoryFiles(files) } }).run();
}
const QUICK = { regularizer: 'tikhonov', rule: { use: 'fixed', value: 1e-3 } };
const lines = (...columns) =>
  Array.from(columns[0], (_, row) => columns.map((column) => column[row]).join('\t')).join('\n');

/** A summit is flat, and a shift is a fraction of a channel, so those are known less well than the sums. */
const TOLERANCE = { position: 0.12, shift: 0.25, background: 0.1 };

it.each(Object.keys(CASES))('%s finds the closed form that made its data', async (name) => {
  const each = CASES[name]();
  const result = await solveCase(each, 1);
  expect([result.status, ...warningCodes(result)]).toEqual(['ok']);
  for (const [figure, truth] of Object.entries(each.figures ?? {}))
    expectRelative(figureIn(result, figure).value, truth, TOLERANCE[figure] ?? 0.04);
  if (each.field) expect(errorOf(each, result)).toBeLessThan(0.06);
});

describe('a long series', () => {
  it('has the figures of all its samples once it is compressed', async () => {
    const { forward, data } = decay(4000, 0.5);
    const given = data(createRandom(2));
    const turned = given.values.map((value, at) => -0.8 * value + 0.6 * given.imag[at]);
    const grid = { from: 1, to: 1000, points: 20 };
    const stages = {
      data: samples({ axes: given.axes, values: turned, sigma: 0.5 }),
      regularizer: { use: 'truncation' },
      rule: { use: 'fixed', value: 5 },
    };
    const short = await pipeline({ ...stages, forward: forward.plugin({ grid }) }).run();
    const whole = await pipeline({
      ...stages,
      forward: { use: 'kernel', kernel: 'exp(-s/t)', grid: { ...grid, spacing: 'log' }, quadrature: 'sum' },
    }).run();
    expect(short.residualNorm).toBeLessThan(whole.residualNorm / 2);
    expect(relativeError(short.solution.values, whole.solution.values)).toBeLessThan(1e-4);
  });

  it('has its derivative found', async () => {
    const each = { ...slope(1, 20_000), forward: { use: 'derivative', points: 100 } };
    expect(errorOf(each, await solveCase(each, 1))).toBeLessThan(0.01);
  });
});

it('finds a second derivative', async () => {
  const each = slope(2);
  expect(errorOf(each, await solveCase(each, 1))).toBeLessThan(0.15);
});

it('finds the axis of a whole profile that does not lie at 0', async () => {
  const [y, random] = [linspace(-4, 3.5, 61), createRandom(1)];
  const values = y.map(
    (s) => Math.sqrt(Math.PI) * (s * s + 0.5) * Math.exp(-s * s) + 0.005 * random.normal(),
  );
  const data = samples({ axes: { y: y.map((s) => s + 12.3) }, values });
  const { details, quantities } = await pipeline({ data, forward: abel({ points: 30 }) }).run();
  expectRelative(details.forward.center, 12.3, 1e-3);
  expectRelative(quantities.total.value, Math.PI, 0.01);
});

it('continues a field upwards', async () => {
  const each = buriedMass(0.4);
  expect(errorOf(each, await solveCase(each, 1))).toBeLessThan(0.03);
});

describe('relaxation', () => {
  it('passes over a constant column, and takes its units from the header', async () => {
    const { axes, values, imag } = decay(60, 0.1).data(createRandom(1));
    const text = `time (ms)\tY\treal\timag\n${lines(
      axes.time,
      values.map(() => 0),
      values,
      imag,
    )}`;
    const { quantities } = await fromFiles({ '/data.txt': text }, {}, relaxation({ grid: { points: 30 } }));
    expectRelative(quantities.logMean.value, 30, 0.05);
    expect(quantities.logMean.unit).toBe('ms');
  });

  it('finds a map whose signal is mostly negative, and turned', async () => {
    const [delay, echo] = [logspace(1, 600, 12), linspace(1, 100, 20)];
    const random = createRandom(1);
    const signal = [...delay].flatMap((s) =>
      [...echo].map((u) => (1 - 2 * Math.exp(-s / 200)) * Math.exp(-u / 20)),
    );
    const part = (share) => signal.map((value) => share * value + 0.002 * random.normal());
    const { peaks, quantities } = await pipeline({
      data: samples({ axes: { delay, echo }, values: part(0.6), imag: part(0.8) }),
      forward: relaxation({
        kind: ['inversion-recovery', 'decay'],
        grid: [
          { from: 30, to: 1000, points: 12 },
          { from: 3, to: 100, points: 12 },
        ],
      }),
      constants: { inversion: 2 },
    }).run();
    expectRelative(quantities.total.value, 1, 0.03);
    expectRelative(peaks[0].position[0].value, 200, 0.15);
    expectRelative(peaks[0].position[1].value, 20, 0.15);
  });
});

it('reads an impedance in kHz with −Z″, behind a blocking electrode', async () => {
  const [kilohertz, random] = [logspace(1e-3, 100, 31), createRandom(1)];
  const part = (of) => kilohertz.map((f) => of(2e3 * Math.PI * f) + 0.02 * random.normal());
  const real = part((omega) => 5 + 20 / (1 + (omega * 1e-3) ** 2));
  const minusImag = part((omega) => (20 * omega * 1e-3) / (1 + (omega * 1e-3) ** 2) + 50 / omega);
  const text = `f (kHz)\treal\timag\n${lines(kilohertz, real, minusImag)}`;
  const result = await fromFiles({ '/data.txt': text }, {}, impedance({ blocking: true }));
  expect(warningCodes(result)).toContain('sign-changed');
  expectRelative(result.constants.R0.value, 5, 0.02);
  expectRelative(result.constants.elastance.value, 50, 0.02);
  expectRelative(result.peaks[0].position.value, 1e-3, 0.06);
});

it('takes a spectrum that is still rising for a capacitor, and not for a spike at the end of the grid', async () => {
  const [frequency, random] = [logspace(1, 1e5, 31), createRandom(1)];
  const part = (of) => frequency.map((f) => of(2e-3 * Math.PI * f) + 0.02 * random.normal());
  const [values, imag] = [part((x) => 5 + 20 / (1 + x * x)), part((x) => (-20 * x) / (1 + x * x) - 0.05 / x)];
  const { constants, quantities, peaks } = await pipeline({
    data: samples({ axes: { frequency }, values, imag }),
    forward: impedance({ grid: { points: 40 } }),
  }).run();
  expectRelative(constants.elastance.value, 50, 0.02);
  expectRelative(quantities.polarization.value, 20, 0.03);
  expect(peaks).toHaveLength(1);
});

it("takes a correlator's settings from its header, with the angle of the column", async () => {
  const { axes, values } = CASES['light-scattering']().data(createRandom(1));
  const header =
    'Temperature [K] :\t298.15\nViscosity [cp] :\t0.89\nRefractive Index:\t1.33\nWavelength [nm] :\t632.8\nAngle(1)[°] :\t30\nAngle(2)[°] :\t90\n';
  const text = `${header}\n"Correlation"\n${lines(axes.lag, values.map(Math.cos), values)}`;
  const { quantities } = await fromFiles({ '/data.txt': text }, { axes: 1, value: 3 }, lightScattering());
  expectRelative(quantities.logMean.value, 50, 0.03);
});

describe('the units of a file', () => {
  const { axes, values } = CASES['light-scattering']().data(createRandom(1));
  const sized = (header, options = {}) =>
    fromFiles(
      { '/data.txt': `Dispersant RI: 1,33\n${header}\n\nlag (ms)\tg\n${lines(axes.lag, values)}` },
      {},
      lightScattering({ grid: { from: 10, to: 250, points: 20 }, ...options }),
      QUICK,
    );
  const PLAIN = 'Temperature: 298.15\nViscosity: 0.89\nWavelength: 632.8\nAngle: 90';

  it.each([
    'Temperature: 25,0 °C\nViscosity: 0,89 cP\nWavelength: 0,6328 µm\nAngle: 90°',
    'Temperature (°F): 77\nViscosity [Pa s]: 8,9E-4\nWavelength/Å: 6328\nAngle (rad): 1.570796',
  ])('are converted in %j', async (header) => {
    const [plain, other] = [await sized(PLAIN), await sized(header)];
    expectRelative(other.quantities.logMean.value, plain.quantities.logMean.value, 1e-4);
    expect(warningCodes(other)).not.toContain('doubtful-unit');
  });

  it('draw a warning where they are unknown, or give an unusual setting', async () => {
    for (const result of [
      await sized(PLAIN, { temperature: 25 }),
      await sized(PLAIN.replace('632.8', '0.6328')),
      await sized(PLAIN.replace('0.89', '0.89 cSt')),
    ])
      expect(warningCodes(result)).toContain('doubtful-unit');
  });

  it.each([
    ['Hz', { KHz: 1e3, MHz: 1e6, mHz: 1e-3, GHz: 1e9, 'rad/s': 0.5 / Math.PI }],
    ['s', { MS: 1e-3, usec: 1e-6, microseconds: 1e-6, min: 60 }],
    ['m', { cm: 0.01, mm: 1e-3, metres: 1, ft: 0.3048 }],
  ])('are known as multiples of %s', (base, sizes) => {
    for (const [unit, size] of Object.entries(sizes)) expectRelative(multipleOf(base, unit), size, 1e-12);
    expect(multipleOf(base, 'channels')).toBeUndefined();
  });
});

it("leaves out a histogram's dead channels, and takes their time from its header", async () => {
  const { forward, data } = CASES.lifetimes();
  const [channels, random] = [linspace(1, 256, 256), createRandom(3)];
  const file = (counts) =>
    `Time calibration: 1,0E-01ns/ch\n\nChan\tData\n${lines(
      channels,
      counts.map((count, at) => (at < 4 || at > 240 ? 0 : count)),
    )}`;
  const response = forward.options.responseCounts.map((share) => random.poisson(3 + 1e5 * share));
  const files = { '/data.txt': file(data(random).values), '/response.txt': file(response) };
  const { quantities } = await fromFiles(
    files,
    {},
    lifetimes({ response: '/response.txt', grid: { points: 30 } }),
    { constants: { shift: 0.07 } },
  );
  expectRelative(quantities.intensityMean.value, 3.295, 0.04);
  expect(quantities.intensityMean.unit).toBe('ns');
});

it('gives the amplitude of a lifetime that is only a few channels long', async () => {
  const [time, width, tau] = [linspace(0, 9.9, 100), 0.4, 0.5];
  const responseCounts = Array.from(time, (s) => Math.exp(-(((s - 3) / width) ** 2) / 2));
  const values = time.map(
    (s) =>
      500 *
      Math.exp((width / tau) ** 2 / 2 - (s - 3) / tau) *
      erfc((width / tau - (s - 3) / width) / Math.SQRT2),
  );
  const { solution } = await pipeline({
    data: samples({ axes: { time }, values }),
    forward: lifetimes({ responseCounts, grid: { from: tau, to: 4, points: 2 } }),
    constants: { shift: 0 },
    ...QUICK,
  }).run();
  expectRelative(solution.values[0], 1000, 0.01);
});

it('takes an impedance as a modulus and a phase, through the formulas that its refusal names', async () => {
  const f = logspace(1, 1e4, 21);
  const [real, imag] = [
    f.map((v) => 5 + 20 / (1 + (v / 100) ** 2)),
    f.map((v) => -v / 5 / (1 + (v / 100) ** 2)),
  ];
  const polar = [Math.hypot, (re, im) => (Math.atan2(im, re) * 180) / Math.PI].map((of) =>
    real.map((re, at) => of(re, imag[at])),
  );
  const files = { '/data.txt': `f (Hz)\t|Z| (Ohm)\tPhase (deg)\n${lines(f, ...polar)}` };
  const { message } = await fromFiles(files, { axes: 1, value: 2 }, impedance()).catch((error) => error);
  const [value, imaginary] = message.match(/abs_Z\S+\)/g);
  const { quantities } = await fromFiles(
    files,
    { axes: 1, value, imag: imaginary },
    impedance({ grid: { points: 30 } }),
    QUICK,
  );
  expectRelative(quantities.polarization.value, 20, 0.02);
});

describe('holography', () => {
  it('gives the velocity of a monopole, as well as its pressure', async () => {
    const each = monopoles([[0.02, -0.03, -0.08, 1]]);
    const result = await solveCase(each, 1);
    expect(errorOf(each, result)).toBeLessThan(0.04);
    expect(errorOf({ field: each.derived.velocity }, { solution: result.derived.velocity })).toBeLessThan(
      0.1,
    );
  });

  it.each([
    ['engineering', -1],
    ['physics', 1],
  ])('finds a baffled piston, in the %s convention', async (convention, sign) => {
    const [radius, k, impedanceOfAir, side] = [
      0.08,
      (2 * Math.PI * 1500) / 343,
      1.204 * 343,
      linspace(-0.15, 0.15, 11),
    ];
    // Rayleigh's integral over a disc that moves at 1 m/s, by the midpoint rule.
    const cells = [...linspace(0.5, 15.5, 16)].flatMap((ring) =>
      [...linspace(0.5, 31.5, 32)].map((turn) => [(ring * radius) / 16, (turn * Math.PI) / 16]),
    );
    const random = createRandom(1);
    const part = (wave) =>
      [...side].flatMap((x) =>
        [...side].map((y) =>
          cells.reduce((sum, [r, angle]) => {
            const R = Math.hypot(x - r * Math.cos(angle), y - r * Math.sin(angle), 0.03);
            return sum + (impedanceOfAir * k * wave(k * R) * r * radius) / (2 * 16 * 16 * R);
          }, random.normal()),
        ),
      );
    const { solution, derived } = await pipeline({
      data: samples({
        axes: { x: side, y: side },
        values: part(Math.sin),
        imag: part((phase) => -sign * Math.cos(phase)),
      }),
      forward: holography({ frequency: 1500, distance: 0.03, convention }),
    }).run();
    const radii = [...solution.axes.x].flatMap((x) => [...solution.axes.y].map((y) => Math.hypot(x, y)));
    const over = (isWithin, of) => {
      const chosen = radii.flatMap((r, at) => (isWithin(r) ? [of(at)] : []));
      return chosen.reduce((a, b) => a + b) / chosen.length;
    };
    expectRelative(
      over(
        (r) => r < 0.06,
        (at) => derived.velocity.values[at],
      ),
      1,
      0.1,
    );
    expect(
      over(
        (r) => r > 0.11,
        (at) => Math.hypot(derived.velocity.values[at], derived.velocity.imag[at]),
      ),
    ).toBeLessThan(0.06);
    // On the axis, p = ρc·v·(1 − exp(∓ika)) at the piston's face.
    const middle = radii.indexOf(Math.min(...radii));
    expectRelative(
      Math.hypot(solution.values[middle], solution.imag[middle]),
      2 * impedanceOfAir * Math.sin((k * radius) / 2),
      0.05,
    );
  });
});

const series = { axes: { x: [1, 2, 3, 4, 5] }, values: [1.9, 1.5, 1.2, 1.1, 1] };
const water = { wavelength: 633, angle: 90, temperature: 298, viscosity: 0.89, refractiveIndex: 1.33 };

it.each([
  [relaxation({ kind: ['decay', 'decay'] }), series, /a time for each "kind"/],
  [relaxation(), { values: series.values }, /against time/],
  [relaxation(), { ...series, axes: { x: [-1, 0, 1, 2, 3] } }, /no time before 0/],
  [impedance(), series, /complex impedances/],
  [{ use: 'dipolar' }, { ...series, values: [1, 2, 3, 4, 5] }, /falls from its zero time/],
  [lightScattering(), series, /forward.angle.*do not state/],
  [lightScattering(water), series, /takes 1 away/],
  [lifetimes(), series, /responseCounts/],
  [lifetimes({ responseCounts: [0, 1, 0, 0] }), series, /4 channels of the response/],
  [abel({ center: [1, 1] }), series, /one number for a profile/],
  [abel({ center: [40, 4] }), { shape: [9, 9], values: new Array(81).fill(1) }, /within an image/],
  [abel(), { shape: [4, 4, 4], values: new Array(64).fill(0) }, /one series/],
  [relaxation({ grid: [{}, {}] }), series, /only a map/],
  [potentialField(), series, /east, north and height/],
  [holography({ frequency: 100, distance: 1 }), series, /complex pressures/],
])('refuses unsuited data, with the cure: %#', async (forward, data, message) => {
  await expect(pipeline({ data: samples(data), forward }).run()).rejects.toThrow(message);
});
