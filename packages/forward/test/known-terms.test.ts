import { memoryFiles } from '@wellposed/formats';
import { createRandom, linspace, mittagLeffler, norm, subtract } from '@wellposed/numerics';
import { describe, expect, it } from 'vitest';
import {
  fixed,
  fractionalBackward,
  fractionalSource,
  mixedDiffusionBackward,
  pipeline,
  samples,
  synthetic,
  tikhonov,
} from 'wellposed';
import { create, expectRelative, fittedRate, maxDifference, refusal } from '../../../test/support.js';

const { PI, sin, cos, exp } = Math;

describe('time steps above the order 1', () => {
  const E = (beta) => mittagLeffler(1.5, beta)(-(2 ** 1.5));
  // One mode with the eigenvalue 1, at T = 2.
  it.each([
    ['value', fractionalBackward, {}, E(1)],
    ['velocity', fractionalBackward, { unknown: 'velocity' }, 2 * E(2)],
    ['source', fractionalSource, { q: 't' }, 2 ** 2.5 * E(3.5)],
  ])('converge to the Mittag-Leffler response to a %s', async (_, model, options, exact) => {
    const steps = [200, 400, 800];
    const errors = steps.map(async (timeSteps) => {
      const { apply } = await create(
        model({ alpha: 1.5, T: 2, domain: [0, PI], points: 3, timeSteps, ...options }),
      );
      return Math.abs(apply(Float64Array.of(0, 1, 0))[1] - exact);
    });
    expect(fittedRate(steps, await Promise.all(errors))).toBeLessThan(-1.4);
    expect(await errors[2]).toBeLessThan(1e-3);
  });

  it.each(['box', 'ball'])(
    'make the synthetic data alone in a %s, with more steps on a finer grid',
    async (geometry) => {
      const errorWith = async (syntheticSteps, refinement) => {
        const { accuracy } = await pipeline({
          data: synthetic({ truth: geometry === 'ball' ? 'sin(r)/r' : 'sin(x)', refinement }),
          forward: fractionalBackward({ alpha: 1.5, geometry, domain: [0, PI], points: 17, syntheticSteps }),
          regularizer: tikhonov({ modes: 2 }),
          rule: fixed({ value: 1e-12 }),
        }).run();
        return accuracy.relativeError;
      };
      expect(await errorWith(undefined, 1)).toBeLessThan(1e-10);
      const coarse = await errorWith(50, 1);
      expect(coarse).toBeGreaterThan(1e-6);
      expect(coarse).toBeLessThan(6e-3);
      expectRelative(await errorWith(25, 2), coarse, 1e-6);
    },
  );
});

it('keeps the steps of synthetic data out of a method that refines the model', async () => {
  const solve = async (syntheticSteps) =>
    (
      await pipeline({
        data: synthetic({ values: ['x*(1 - x)'] }),
        forward: fractionalSource({ alpha: 1.5, points: 17, syntheticSteps }),
        regularizer: 'fourier-extension',
        rule: fixed({ value: 3 }),
      }).run()
    ).solution.values;
  expect(await solve(2)).toEqual(await solve(undefined));
});

describe('a measured source', () => {
  const x = linspace(0, 2 * PI, 33).slice(0, -1);
  const csv = (header, rows) => [header, ...rows].join('\n');
  const run = (forward, text, data = samples({ axes: { x }, values: x.map(sin), sigma: 1e-9 })) =>
    pipeline(
      { data, forward, regularizer: 'tikhonov', rule: fixed({ value: 1e-6 }) },
      { services: { files: memoryFiles({ 'f.csv': text }) } },
    ).run();
  const mixed = (options) => mixedDiffusionBackward({ local: 0.01, periodic: true, ...options });

  it('is read in space and time, whatever the order of rows and columns', async () => {
    const rows = [1, 0, 0.5].flatMap((t) => Array.from(x, (at) => [t, at, t * cos(at)]).reverse());
    const { solution } = await run(mixed({ sourcePath: 'f.csv' }), csv('t,x,s', rows));
    // u(1) = e^(−a)·u(0) + cos x·∫ t·e^(−a(1 − t)) dt.
    const added = (0.01 + Math.expm1(-0.01)) / 0.01 ** 2;
    expect(
      maxDifference(
        solution.values,
        x.map((at) => exp(0.01) * (sin(at) - added * cos(at))),
      ),
    ).toBeLessThan(1e-8);
  });

  it('is interpolated from another grid, where its error counts for more', async () => {
    const nodes = linspace(0, 1, 41);
    const data = samples({ axes: { x: nodes }, values: nodes.map((at) => sin(PI * at)), sigma: 1e-9 });
    const text = csv(
      'position,f',
      Array.from(linspace(0, 1, 11), (at) => [at, 1 + 2 * at]),
    );
    const [read, given] = await Promise.all(
      [{ sourcePath: 'f.csv' }, { source: '1 + 2*x' }].map((options) =>
        run(fractionalBackward({ alpha: 1.5, sourceSigma: 0.1, ...options }), text, data),
      ),
    );
    expect(maxDifference(read.solution.values, given.solution.values)).toBeLessThan(1e-8);
    expectRelative(read.noise.sigma, 2 * given.noise.sigma, 1e-9);
  });

  it.each([1, 2, 6])('at %i times adds the noise that draws of it do', async (levels) => {
    const random = createRandom(1);
    const options = { local: 0.05, domain: [0, 2 * PI], points: 32 };
    const zero = new Float64Array(32);
    const norms = [];
    for (let draw = 0; draw < 150; draw++) {
      const source = Array.from(
        { length: 32 * levels },
        () => 0.1 * Math.sqrt(12) * (random.uniform() - 0.5),
      );
      norms.push(
        norm(subtract((await create(mixed({ ...options, source }))).measurement.reduce(zero), zero)),
      );
    }
    const { totalNoise } = await create(
      mixed({ ...options, source: new Float64Array(32 * levels), sourceSigma: 0.1 }),
    );
    expectRelative(totalNoise(0, 32), Math.hypot(...norms) / Math.sqrt(150), 0.05);
  });

  it.each([
    [{}, 'x,f\n0,1\n1,1\n2,1', /runs from 0 to 2.*needed/s],
    [{}, 'x,t,f\n0,0,1\n7,0,1\n0,1,1', /3 rows.*2 × 2/s],
    [{}, 'x,t,f\n0,0,1\n7,0,1\n0,1,1\n0,1,2', /line 5 repeats/],
    [{}, 'x,t,f\n0,0,1\n7,0,1\n0,2,1\n7,2,2', /from 0 to T = 1/],
    [{}, 'f\n1\n2', /32 points/],
    [{ source: 1 }, 'f\n1', /only one/],
  ])('refuses a file that does not fit: case %#', async (options, text, message) => {
    expect((await refusal(() => run(mixed({ sourcePath: 'f.csv', ...options }), text))).message).toMatch(
      message,
    );
  });
});
