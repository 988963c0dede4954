import { createRandom, leastSquares, linspace, lu, matrixFrom, multiplyVector } from '@wellposed/numerics';
import { describe, expect, test } from 'vitest';
import { memoryFiles, pipeline, resultSchema } from 'wellposed';
import { relativeError } from './support.js';

const SIZE = 80;
const x = linspace(0, SIZE - 1, SIZE);
const bell = (centre, width) => x.map((at) => Math.exp(-0.5 * ((at - centre) / width) ** 2));
const rowsOf = (size, entry) =>
  Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => entry(i, j)));
const blurOf = (width) =>
  rowsOf(SIZE, (i, j) => Math.exp(-0.5 * ((i - j) / width) ** 2) / (width * Math.sqrt(2 * Math.PI)));
const through = (rows, unknown) =>
  multiplyVector(
    matrixFrom(rows.length, unknown.length, (i, j) => rows[i][j]),
    unknown,
  );

const BLUR = blurOf(2);
const TRUTH = bell(28, 6).map((value, at) => value + 0.5 * bell(55, 4)[at]);
const EXACT = through(BLUR, TRUTH);
const forward = { use: 'matrix', values: BLUR };

function noisy(exact, sigma, seed = 1) {
  const random = createRandom(seed);
  return exact.map((value) => value + sigma * random.normal());
}

function countsOf(mean, seed = 1) {
  const random = createRandom(seed);
  return mean.map((value) => random.poisson(value));
}

const spoilt = (values, offsets) => values.map((value, at) => value + (offsets[at] ?? 0));
const run = (data, stages = {}) => pipeline({ data: { use: 'samples', ...data }, forward, ...stages }).run();
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
const pointsOf = ({ noise }) => noise.outliers?.map(({ point }) => point) ?? [];
const errorOf = ({ solution }, truth = TRUTH) => relativeError(solution.values, truth);

describe('outliers', () => {
  const clean = noisy(EXACT, 0.005);

  test('clean data are fitted as if Gaussian noise were stated', async () => {
    const [guessed, stated] = [
      await run({ values: clean }),
      await run({ values: clean, likelihood: 'gaussian' }),
    ];
    expect(guessed.solution).toEqual(stated.solution);
    expect(guessed.noise.likelihood).toBe('gaussian');
    expect(guessed.warnings).toEqual([]);
  });

  test.each([
    ['one', { 40: 0.5 }],
    ['a gross one beside a small one', { 12: 1e7, 50: -0.1 }],
    ['the two ends', { 0: 0.4, 79: -0.4 }],
    ['a run', { 33: 0.5, 34: 0.6, 35: 0.4 }],
    [
      'a tenth of all',
      Object.fromEntries([3, 9, 20, 31, 42, 47, 61, 70].map((at) => [at, at % 2 ? 0.3 : -0.5])),
    ],
  ])('the default treats %s as missing', async (_, offsets) => {
    const result = await run({ values: spoilt(clean, offsets) });
    expect(pointsOf(result)).toEqual(Object.keys(offsets).map(Number));
    expect(codesOf(result)).toEqual(['outliers']);
    expect(result.noise.likelihood).toBe('student');
    const without = await run({ values: clean.map((value, at) => (offsets[at] ? Number.NaN : value)) });
    expect(relativeError(result.solution.values, without.solution.values)).toBeLessThan(1e-6);
  });

  test('they are named by their lines, whatever the order of the rows', async () => {
    const rows = Array.from(spoilt(clean, { 70: 0.5 }), (value, at) => `${at},${value}`).reverse();
    const result = await pipeline(
      {
        data: { use: 'file', path: 'a.csv' },
        forward: { use: 'convolution', psf: 'exp(-x^2/8)', normalize: true },
      },
      { services: { files: memoryFiles({ 'a.csv': ['x,signal', ...rows].join('\n') }) } },
    ).run();
    expect(result.noise.outliers).toMatchObject([
      { place: 'a.csv, line 11', at: [70], value: clean[70] + 0.5 },
    ]);
    expect(Math.abs(result.noise.outliers[0].fit - EXACT[70])).toBeLessThan(0.02);
    expect(result.warnings[0].message).toContain('a.csv, line 11');
    expect(resultSchema.parse(JSON.parse(JSON.stringify(result))).noise).toEqual(result.noise);
  });

  test('a classical method warns, and stays least squares', async () => {
    const [values, stages] = [spoilt(clean, { 40: 0.5 }), { regularizer: 'tikhonov', rule: 'gcv' }];
    const [silent, stated] = [
      await run({ values }, stages),
      await run({ values, likelihood: 'gaussian' }, stages),
    ];
    expect(silent.solution).toEqual(stated.solution);
    expect([pointsOf(silent), pointsOf(stated)]).toEqual([[40], []]);
    expect(codesOf(silent)).toContain('outliers');
  });

  test('a missing sample does not hide one that the fit follows', async () => {
    const sharp = blurOf(0.6);
    const values = spoilt(noisy(through(sharp, TRUTH), 0.001), { 60: 0.3 }).with(28, Number.NaN);
    const result = await run(
      { values },
      { forward: { use: 'matrix', values: sharp }, regularizer: 'tikhonov', rule: 'gcv' },
    );
    expect(pointsOf(result)).toEqual([60]);
  });

  test.each(['tikhonov', 'total-variation'])('student mends %s', async (regularizer) => {
    const values = spoilt(clean, { 40: 2 });
    const [plain, robust] = [
      await run({ values }, { regularizer }),
      await run({ values, likelihood: 'student' }, { regularizer }),
    ];
    expect(pointsOf(robust)).toEqual([40]);
    expect(errorOf(robust)).toBeLessThan(errorOf(plain) / 2);
  });

  const integral = rowsOf(SIZE, (i, j) => Number(j <= i) / 10);

  test.each(['auto', 'tikhonov'])(
    'one does not hide in a fit by %s that follows every sample',
    async (regularizer) => {
      const values = spoilt(noisy(through(integral, TRUTH), 1e-4), { 40: 0.02 });
      expect(
        pointsOf(
          await run({ values, sigma: 1e-4 }, { forward: { use: 'matrix', values: integral }, regularizer }),
        ),
      ).toEqual([40]);
    },
  );

  test.each([
    ['a slight blur', blurOf(0.5)],
    ['a blur of one cell', blurOf(1)],
    ['an integral', integral],
    ['no operator', rowsOf(SIZE, (i, j) => Number(i === j))],
  ])('a true peak under %s is none', async (_, rows) => {
    for (const height of [0.1, 1, 10]) {
      const values = noisy(through(rows, spoilt(TRUTH, { 44: height })), 0.005);
      expect((await run({ values }, { forward: { use: 'matrix', values: rows } })).noise).toMatchObject({
        likelihood: 'gaussian',
      });
    }
  });

  test("one is told from a peak under Abel's operator, whose fit shows no noise", async () => {
    const rows = rowsOf(SIZE, (i, j) => (j <= i ? Math.sqrt(i - j + 1) - Math.sqrt(i - j) : 0));
    const exact = through(
      rows,
      x.map((at) => Math.exp(at / SIZE)),
    );
    const values = spoilt(noisy(exact, 0.005), { 30: 0.2, 61: -0.25 });
    expect(pointsOf(await run({ values }, { forward: { use: 'matrix', values: rows } }))).toEqual([30, 61]);
  });

  test('a hot pixel is found in a picture too large for a residual', async () => {
    const side = 182;
    const values = noisy(
      new Float64Array(side * side).map(
        (_, at) => Math.sin(Math.floor(at / side) / 20) * Math.cos((at % side) / 15),
      ),
      0.01,
    );
    values[50 * side + 70] += 1;
    const result = await run(
      { values, shape: [side, side] },
      {
        forward: { use: 'convolution', psf: 'exp(-(x^2 + y^2)/8)', periodic: true },
        regularizer: 'tikhonov',
        rule: 'gcv',
      },
    );
    expect(pointsOf(result)).toEqual([50 * side + 70]);
  });
});

describe('features that one sample could imitate', () => {
  const abel = rowsOf(SIZE, (i, j) => (j <= i ? Math.sqrt(i - j + 1) - Math.sqrt(i - j) : 0));
  const wave = x.map((at) => (at / SIZE) * Math.sin(at / 3));
  const under = (rows, truth, offsets = {}, likelihood = 'auto') =>
    run(
      { values: spoilt(noisy(through(rows, truth), 1e-4), offsets), likelihood },
      { forward: { use: 'matrix', values: rows } },
    );

  test('give way to the outliers that they hid', async () => {
    const result = await under(abel, wave, { 21: 0.003, 26: -0.003, 45: 0.003 });
    expect(pointsOf(result)).toEqual([21, 26, 45]);
    expect(errorOf(result, wave)).toBeLessThan(2e-4);
  });

  test('stay where the next samples show them too', async () => {
    const result = await under(abel, spoilt(wave, { 45: 0.003 }));
    expect(codesOf(result)).toEqual([]);
    expect(result.details.regularizer.features).toMatchObject([{ kind: 'spike' }]);
  });

  test('stay with a warning where the data cannot tell, unless the noise is stated', async () => {
    const [sharp, truth] = [blurOf(0.25), spoilt(wave, { 45: 0.003 })];
    const result = await under(sharp, truth);
    expect(result.warnings).toMatchObject([
      { code: 'outliers', message: expect.stringMatching(/single samples.*45/) },
    ]);
    expect(errorOf(result, truth)).toBeLessThan(2e-4);
    expect(codesOf(await under(sharp, truth, {}, 'gaussian'))).toEqual([]);
  });
});

describe('noise that follows the signal', () => {
  test('does not keep the jumps of a box from being found', async () => {
    const truth = linspace(0, 1, 128).map((_, at) => Number(at >= 38 && at < 77));
    const result = await pipeline({
      data: { use: 'synthetic', truth },
      noise: { use: 'multiplicative', level: 1e-3, distribution: 'gaussian', reveal: 'nothing', seed: 1 },
      forward: { use: 'test-problem', name: 'shaw', points: 128 },
    }).run();
    expect(result.noise.likelihood).toBe('relative');
    expect(result.details.regularizer.features).toMatchObject([{ kind: 'jump' }, { kind: 'jump' }]);
    expect(errorOf(result, truth)).toBeLessThan(0.01);
  });

  test('a few counts a bin are recognized', async () => {
    const { noise } = await run({ values: countsOf(EXACT.map((value) => 8 * value)) });
    expect(noise).toMatchObject({ likelihood: 'poisson', estimated: true });
  });

  test("the amplitude of a known shape keeps the counts' total, as Poisson's likelihood has it", async () => {
    const shape = EXACT.map((value) => 1 + 4 * value);
    const values = countsOf(shape);
    const stages = { forward: { use: 'matrix', values: Array.from(shape, (value) => [value]) } };
    const { solution } = await run({ values, likelihood: 'poisson' }, stages);
    const total = (all) => all.reduce((a, b) => a + b);
    expect(solution.values[0] / (total(values) / total(shape))).toBeCloseTo(1, 1);
  });

  test.each([2, 300])('whole numbers with an even noise of %d are not counts', async (sigma) => {
    const values = noisy(
      through(
        BLUR,
        TRUTH.map((value) => 3000 + 5000 * value),
      ),
      sigma,
    ).map(Math.round);
    expect((await run({ values })).noise.likelihood).toBe('gaussian');
  });

  test('a cosmic ray among counts is left out, and a classical method sees no other', async () => {
    const values = spoilt(countsOf(EXACT.map((value) => 1 + 400 * value)), { 70: 200 });
    const result = await run({ values });
    expect([result.noise.likelihood, pointsOf(result)]).toEqual(['poisson', [70]]);
    expect(pointsOf(await run({ values }, { regularizer: 'tikhonov' }))).toEqual([70]);
  });

  test('relative noise is recognized, and its weights fit the faint samples', async () => {
    const exact = through(
      BLUR,
      x.map((at) => Math.exp(-at / 12)),
    );
    const values = noisy(
      exact.map(() => 1),
      0.02,
    ).map((factor, at) => factor * exact[at]);
    const result = await run({ values });
    expect(result.noise.likelihood).toBe('relative');
    expect(relativeError(result.diagnostics.fit.values.slice(60, 75), exact.slice(60, 75))).toBeLessThan(
      0.03,
    );
  });

  test('weights that span many decades let no false features win', async () => {
    const [rows, box] = [blurOf(5), x.map((at) => Number(at > 24 && at < 48))];
    const exact = through(rows, box);
    const values = noisy(
      exact.map(() => 1),
      1e-4,
    ).map((factor, at) => factor * exact[at]);
    const result = await run(
      { values, likelihood: 'relative' },
      { forward: { use: 'matrix', values: rows } },
    );
    expect(errorOf(result, box)).toBeLessThan(0.01);
  });

  test('negative counts are refused by their place', async () => {
    await expect(run({ values: spoilt(EXACT, { 3: -1 }), likelihood: 'poisson' })).rejects.toThrow(
      /never negative.*sample/,
    );
  });

  test('a sigma for each sample is not overruled in silence', async () => {
    await expect(
      run({ values: EXACT, sigma: x.map((at) => at + 1), likelihood: 'relative' }),
    ).rejects.toThrow(/Leave one of the two out/);
  });
});

test('each set of a stack gets the noise that it has', async () => {
  const result = await run(
    { values: [noisy(EXACT, 0.002, 1), noisy(EXACT, 0.1, 2)] },
    { forward: { use: 'stack', models: [forward, forward] } },
  );
  expect(Math.abs(Math.log(result.noise.sets[0] / 0.002))).toBeLessThan(0.3);
  expect(Math.abs(Math.log(result.noise.sets[1] / 0.1))).toBeLessThan(0.3);
  expect(errorOf(result)).toBeLessThan(1.3 * errorOf(await run({ values: noisy(EXACT, 0.002, 1) })));
});

test('a constant is fitted without the outliers', async () => {
  const stages = {
    constants: { rate: { from: 0, to: 4 } },
    forward: {
      use: 'kernel',
      kernel: 'exp(-rate*s)*(1 + cos(9*s*(1 + t)))',
      grid: { from: 0, to: 1, points: 10 },
    },
  };
  const s = linspace(0, 2, 60);
  const made = await pipeline({
    data: { use: 'synthetic', truth: 'sin(pi*t)^2', refinement: 1 },
    constants: { rate: 1.3 },
    forward: { ...stages.forward, dataGrid: { from: 0, to: 2, points: 60 } },
    regularizer: 'tikhonov',
  }).run();
  const result = await run(
    { axes: { s }, values: spoilt(noisy(made.diagnostics.data.values, 0.001), { 45: 0.3 }) },
    stages,
  );
  const { lower, upper } = result.constants.rate;
  expect(pointsOf(result)).toEqual([45]);
  expect(Math.max(1.3 - lower, upper - 1.3)).toBeLessThan(0.05);
});

describe('a covariance', () => {
  const rows = 9;
  const design = Array.from({ length: rows }, (_, i) => [1, i / 4, Math.cos(i)]);
  const covarianceOf = (rho) => rowsOf(rows, (i, j) => (1 + i / 3) * (1 + j / 3) * rho ** Math.abs(i - j));
  const values = noisy(new Float64Array(rows), 1);
  const stages = {
    forward: { use: 'matrix', values: design },
    regularizer: 'tikhonov',
    rule: { use: 'fixed', value: 1e-14 },
  };

  /** (AᵀC⁻¹A)⁻¹·AᵀC⁻¹b, over some of the rows. */
  function generalized(covariance, kept = [...values.keys()]) {
    const inverse = lu(matrixFrom(kept.length, kept.length, (i, j) => covariance[kept[i]][kept[j]]));
    const left = [0, 1, 2].map((column) =>
      inverse.solve(Float64Array.from(kept, (row) => design[row][column])),
    );
    const times = (i, entry) => kept.reduce((sum, row, at) => sum + left[i][at] * entry(row), 0);
    return leastSquares(
      matrixFrom(3, 3, (i, j) => times(i, (row) => design[row][j])),
      Float64Array.from(left, (_, i) => times(i, (row) => values[row])),
    );
  }

  test('gives generalized least squares, also when the last one differed only in its correlation', async () => {
    const solve = pipeline({ data: { use: 'samples', values }, ...stages });
    for (const rho of [0.8, -0.5]) {
      const result = await solve
        .with({ data: { use: 'samples', values, covariance: covarianceOf(rho) } })
        .run();
      expect(relativeError(result.solution.values, generalized(covarianceOf(rho)))).toBeLessThan(1e-8);
    }
  });

  test('loses the row and column of a missing sample', async () => {
    const result = await run({ values: values.with(4, Number.NaN), covariance: covarianceOf(0.8) }, stages);
    expect(
      relativeError(result.solution.values, generalized(covarianceOf(0.8), [0, 1, 2, 3, 5, 6, 7, 8])),
    ).toBeLessThan(1e-8);
  });

  test('follows the order of the samples as they were given', async () => {
    const order = [3, 0, 8, 1, 5, 2, 7, 4, 6];
    const covariance = rowsOf(rows, (i, j) => covarianceOf(0.8)[order[i]][order[j]]);
    const kernel = {
      ...stages,
      forward: { use: 'kernel', kernel: 'cos(s*t)', grid: { from: 0, to: 1, points: 3 } },
    };
    const shuffled = await run(
      { axes: { s: order }, values: order.map((at) => values[at]), covariance },
      kernel,
    );
    const sorted = await run(
      { axes: { s: order.toSorted() }, values, covariance: covarianceOf(0.8) },
      kernel,
    );
    expect(relativeError(shuffled.solution.values, sorted.solution.values)).toBeLessThan(1e-8);
  });

  test('of complex samples is shared by their two parts', async () => {
    const [half, imag] = [covarianceOf(0.8), noisy(values, 1, 2)];
    const whole = rowsOf(2 * rows, (i, j) => (i < rows === j < rows ? half[i % rows][j % rows] / 2 : 0));
    const complex = {
      ...stages,
      forward: { use: 'kernel', kernel: 'cos(s*t)', imag: 'sin(s*t)', grid: { from: 0, to: 1, points: 3 } },
    };
    const [shared, own] = await Promise.all(
      [half, whole].map((covariance) => run({ values, imag, covariance }, complex)),
    );
    expect(relativeError(shared.solution.values, own.solution.values)).toBeLessThan(1e-8);
    expect(shared.noise.sigma).toBeCloseTo(own.noise.sigma, 10);
  });

  test('tells the discrepancy rule the norm of the whitened noise', async () => {
    const result = await pipeline({
      data: { use: 'synthetic', truth: TRUTH },
      noise: { use: 'correlated', sigma: 0.01, correlation: 0.9, covariance: true },
      ...{ forward, regularizer: 'tikhonov', rule: { use: 'discrepancy', tau: 1.2 } },
    }).run();
    expect(result.residualNorm / (1.2 * 0.01 * Math.sqrt(SIZE))).toBeCloseTo(1, 3);
  });

  test.each([
    [rowsOf(4, (i, j) => Number(i === j)), /is 4 × 4, and these data need 9 × 9/],
    [rowsOf(rows, () => 1), /not positive definite/],
    [rowsOf(rows, (i, j) => (i === j ? 1 : -0.5)), /not positive definite/],
    [rowsOf(rows, (i, j) => (i === j ? i - 2 : 0)), /variance in row 1 is -2/],
    [rowsOf(rows, (i, j) => (i === j ? 1 : Number(i < j) / 10)), /not symmetric/],
  ])('is refused by name (%#)', async (covariance, message) => {
    await expect(run({ values, covariance }, stages)).rejects.toMatchObject({
      place: 'data.covariance',
      message: expect.stringMatching(message),
    });
  });
});
