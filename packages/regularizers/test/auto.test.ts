import { createRandom, randomVector } from '@wellposed/numerics';
import { describe, expect, it } from 'vitest';
import {
  auto,
  convolution,
  fractionalBackward,
  fractionalSource,
  gaussian,
  matrix,
  operator,
  pipeline,
  samples,
  synthetic,
  testProblem,
} from 'wellposed';
import { linspace, scaled } from 'wellposed/plugin';
import { runSurvey, summarize } from '../../../bench/default/survey.js';
import { SURVEYS } from '../../../bench/default/survey-cases.js';
import {
  create,
  draws,
  expectRelative,
  maxDifference,
  medianError,
  relativeError,
  warningCodes,
} from '../../../test/support.js';

const { PI, sin } = Math;
const x = linspace(0, 1, 257);
/** Steady heat flow: the gain of sin(kπx) is 1/(kπ)². */
const steady = fractionalSource({ alpha: 1, T: 50 });
const truth = x.map((at) => sin(PI * at) + sin(3 * PI * at) / 2);
const exact = x.map((at) => sin(PI * at) / PI ** 2 + sin(3 * PI * at) / (18 * PI ** 2));
const whiteNoise = (seed) => randomVector(257, createRandom(seed));
const measure = (noise, more = {}) =>
  samples({ axes: { x }, values: exact.map((value, node) => value + 3e-4 * noise[node]), truth, ...more });
const hidden = (level, seed) => gaussian({ level, seed, reveal: 'nothing' });

it('beats the best Tikhonov parameter on a part of the survey, with bands that cover', async () => {
  const outcomes = [];
  const choices = { method: { against: 'tikhonov' }, rule: { regularizer: 'tikhonov', against: 'tikhonov' } };
  const { shaw, gravity, cauchy } = SURVEYS.main.operators;
  const part = { ...SURVEYS.main, operators: { shaw, gravity, cauchy }, levels: [1e-3] };
  for await (const outcome of runSurvey(part, 1, 1, choices)) outcomes.push(outcome);
  const [method, rule] = Object.keys(choices).map((name) =>
    summarize(outcomes.map(({ ratios }) => ratios[name])),
  );
  expect(method.median).toBeLessThan(0.85);
  expect(rule.median).toBeLessThan(1.15);
  expect(Math.max(method.worst, rule.worst)).toBeLessThan(10);
  expect(outcomes.reduce((sum, outcome) => sum + outcome.coverage, 0) / outcomes.length).toBeGreaterThan(0.8);
  expect(outcomes.flatMap(({ warnings }) => warnings)).toEqual([]);
});

it('finds the noise, and says what it chose', async () => {
  const result = await pipeline({ data: measure(whiteNoise(1)), forward: steady }).run();
  expect(result).toMatchObject({
    status: 'ok',
    warnings: [],
    noise: { estimated: true },
    parameter: { name: 'degrees-of-freedom' },
  });
  expectRelative(result.noise.sigma, 3e-4, 0.15);
  expect(result.details.rule.reason).toMatch(/The data favour an answer that is/);
  expect(result.accuracy.relativeError).toBeLessThan(0.02);
});

it('recovers a source that does not vanish at the boundary', async () => {
  for (const [domain, truth, corner] of [
    [[0, 1], 'exp(x)', Math.E],
    [
      [
        [0, 1],
        [0, 1],
      ],
      'x*y',
      1,
    ],
  ]) {
    const forward = fractionalSource({ alpha: 0.5, domain, points: 65 });
    const { solution, accuracy, details } = await pipeline({
      data: synthetic({ truth, refinement: 4 }),
      noise: hidden(1e-3, 1),
      forward,
    }).run();
    expect(details.regularizer.trend).toBeGreaterThan(0.99);
    expectRelative(solution.values.at(-1), corner, 0.05);
    expect(accuracy.relativeError).toBeLessThan(0.02);
  }
});

it('beats the best Tikhonov parameter on a single wave', async () => {
  const stages = (seed) => ({
    data: synthetic({ truth: 'sin(9*pi*x)' }),
    noise: hidden(0.05, seed),
    forward: fractionalSource({ alpha: 0.5 }),
  });
  const [ours, best] = await Promise.all(
    [{}, { regularizer: 'tikhonov', rule: 'best' }].map((more) =>
      draws(3, (seed) => pipeline({ ...stages(seed), ...more })),
    ),
  );
  expect(medianError(ours)).toBeLessThan(0.3 * medianError(best));
});

it('trusts precise samples more than noisy ones', async () => {
  const sigma = x.map((_, node) => (node % 2 ? 30 : 1));
  const solve = (more) =>
    draws(3, (seed) =>
      pipeline({
        data: measure(
          whiteNoise(seed).map((value, node) => value * sigma[node]),
          more,
        ),
        forward: steady,
      }),
    );
  expect(medianError(await solve({ sigma: scaled(sigma, 3e-4) }))).toBeLessThan(
    0.5 * medianError(await solve({})),
  );
});

it('only scales its answer and its band with the data', async () => {
  const values = x.map((at, node) => at * (1 - at) * (1 + at) + 1e-4 * whiteNoise(1)[node]);
  const [plain, ...others] = await Promise.all(
    [1, 1e12, 1e-12].map(async (scale) => {
      const { solution } = await pipeline({
        data: samples({ values: scaled(values, scale) }),
        forward: steady,
      }).run();
      return [...solution.values, ...solution.upper].map((value) => value / scale);
    }),
  );
  for (const other of others) expect(relativeError(other, plain)).toBeLessThan(1e-9);
});

it('serves a nonlinear model by linearizing it', async () => {
  const blur = create(testProblem({ name: 'gravity', points: 40 }));
  const forward = operator({
    shape: 40,
    nonlinear: true,
    apply: (values) => blur.apply(values.map(Math.exp)),
  });
  const result = await pipeline({
    data: synthetic({ truth: 'sin(x/8)' }),
    noise: hidden(1e-3, 1),
    forward,
  }).run();
  expect(result.status).toBe('ok');
  expect(result.accuracy.relativeError).toBeLessThan(0.1);
  expect(result.solution.lower).toHaveLength(40);
});

describe('bands', () => {
  it.each([
    ['sines', fractionalSource({ alpha: 0.5, points: [7, 10] })],
    ['a Fourier basis', convolution({ psf: 'exp(-50*x^2)', points: 12, periodic: true })],
  ])('have the variance of the modes, for %s', async (_, forward) => {
    const { input, gains } = await (await create(forward)).spectrum();
    const variances = gains.map((_, mode) => 1 + mode);
    const direct = variances.reduce((sum, variance, mode) => {
      const vector = input.synthesize(variances.map((_, other) => Number(other === mode)));
      return vector.map((value, node) => (sum[node] ?? 0) + variance * value ** 2);
    }, []);
    expect(maxDifference(input.spread(variances), direct)).toBeLessThan(1e-12);
  });

  it('narrow as the noise falls, and keep to bounds', async () => {
    const solve = (level, regularizer) =>
      pipeline({
        data: synthetic({ truth: 'max(0, 1 - abs(4*x - 2))' }),
        noise: hidden(level, 1),
        forward: steady,
        regularizer,
      }).run();
    const [noisy, quiet, bounded] = await Promise.all([
      solve(1e-2),
      solve(1e-4),
      solve(1e-2, auto({ min: 0 })),
    ]);
    const width = ({ solution }) => solution.upper[64] - solution.lower[64];
    expect(width(quiet)).toBeLessThan(width(noisy) / 2);
    expect(Math.min(...noisy.solution.values)).toBeLessThan(0);
    expect(Math.min(...bounded.solution.values, ...bounded.solution.lower)).toBe(0);
  });
});

describe.each(['auto', 'tikhonov'])('the diagnostics of %s', (regularizer) => {
  const solve = (data, forward = steady) => pipeline({ data, forward, regularizer }).run();

  it('tell correlated noise, and do not fit it', async () => {
    const noise = whiteNoise(1);
    for (let node = 1; node < noise.length; node++) noise[node] = 0.8 * noise[node - 1] + 0.6 * noise[node];
    const result = await solve(measure(noise));
    expect(warningCodes(result)).toEqual(['residual-not-white']);
    expect(result.accuracy.relativeError).toBeLessThan(0.15);
  });

  it('tell correlated noise from white where the model pads its data', async () => {
    // Wide padding makes many neighbouring modes share each sample's noise.
    const padded = convolution({ psf: 'exp(-r^2/0.005)', normalize: true, padding: 4 });
    const codesFor = async (values) =>
      warningCodes(await solve(samples({ axes: { x: linspace(0, 1, values.length) }, values }), padded));
    for (let seed = 1; seed <= (regularizer === 'auto' ? 4 : 16); seed++)
      expect(await codesFor(randomVector(65, createRandom(seed)))).not.toContain('residual-not-white');
    const noise = whiteNoise(1);
    for (let node = 1; node < noise.length; node++) noise[node] = 0.8 * noise[node - 1] + 0.6 * noise[node];
    expect(await codesFor(noise)).toContain('residual-not-white');
  });

  it('tell a wrong model', async () => {
    const values = x.map((at, node) => Math.min(at, 1 - at) + 1e-4 * whiteNoise(1)[node]);
    expect(
      warningCodes(await solve(samples({ values }), fractionalBackward({ alpha: 1, T: 0.05 }))),
    ).toContain('residual-not-white');
  });

  it('tell pure noise', async () => {
    expect(warningCodes(await solve(samples({ values: whiteNoise(1) })))).toEqual(['no-signal']);
  });

  it.each([0.1, 10])('tell a sigma that is %d times the true one', async (factor) => {
    const result = await solve(measure(whiteNoise(1), { sigma: 3e-4 * factor }));
    expect(warningCodes(result)).toEqual(['sigma-disagrees']);
    expect(result.accuracy.relativeError).toBeLessThan(0.2);
  });

  it('take data that show no noise as exact, and say so', async () => {
    const result = await solve(
      samples({ values: [2, -3, 5] }),
      matrix({
        values: [
          [2, 0, 0],
          [0, 1, 0],
          [0, 0, 1],
        ],
      }),
    );
    expect(warningCodes(result)).toEqual(['noise-not-seen']);
    expect(maxDifference(result.solution.values, [1, -3, 5])).toBeLessThan(0.05);
  });
});
