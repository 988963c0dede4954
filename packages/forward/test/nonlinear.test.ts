import { predict } from '@wellposed/kit/engine';
import {
  add,
  addProduct,
  createRandom,
  factorBanded,
  finish,
  gamma,
  linspace,
  scaled,
  subtract,
  zeroBanded,
} from '@wellposed/numerics';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  defectCorrection,
  degenerateTimeSource,
  gaussian,
  gaussNewton,
  memoryFiles,
  nonlinearDiffusivity,
  pipeline,
  samples,
  synthetic,
} from 'wellposed';
import {
  create,
  expectRelative,
  expectWithin,
  quietTask,
  refusal,
  relativeError,
  scaledDifference,
  warningCodes,
} from '../../../test/support.js';

const task = quietTask();

function fromCsv(header, rows, columns, definition) {
  const files = memoryFiles({
    'data.csv': [header, ...rows.map((row) => row.join(','))].join('\n'),
  });
  return pipeline(
    { data: { use: 'file', path: 'data.csv', ...columns }, ...definition },
    { services: { files } },
  ).run();
}

async function jacobianError(model, at, direction) {
  const [ahead, behind] = [add, subtract].map((move) => move(at, scaled(direction, 1e-4)));
  const difference = subtract(await model.apply(ahead, task), await model.apply(behind, task));
  return scaledDifference((await model.linearize(at, task)).apply(direction), scaled(difference, 5e3));
}

it('solves any positive definite banded system', () => {
  const property = fc.property(
    fc.integer({ min: 1, max: 40 }),
    fc.integer({ min: 2, max: 9 }),
    (size, width) => {
      const random = createRandom(size * width);
      const matrix = zeroBanded(size, [0, 1, width]);
      for (const [k, diagonal] of matrix.diagonals.entries())
        diagonal.set(diagonal.map(() => (k ? 0 : 5) - random.uniform()));
      const x = new Float64Array(size).map(() => random.normal());
      const solve = finish(factorBanded(matrix));
      expect(relativeError(solve(addProduct(new Float64Array(size), 1, matrix, x)), x)).toBeLessThan(1e-13);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 40 });
});

describe('nonlinear-diffusivity', () => {
  const driven = { alpha: 0.5, topFlux: '5*t', rightFlux: '2*t*y', cells: 4, timeSteps: 8 };

  it('recovers a falling diffusivity from uneven closed-form traces in a file', async () => {
    // u = t·x·y² on a square of side 2, with d = 8/(4 + u).
    const random = createRandom(1);
    const rows = [0, 0.3, 0.5, 0.9, 1.2, 1.6, 2].flatMap((s) =>
      Array.from(linspace(0, 0.5, 11), (t) => [
        s,
        t,
        ...[4 * t * s, 2 * t * s * s].map((u) => u + 0.005 * random.normal()),
      ]),
    );
    const forward = nonlinearDiffusivity({
      alpha: 0.4,
      degree: 3,
      cells: 20,
      timeSteps: 10,
      source: `t^0.6*x*y^2/${gamma(1.6)} - 16*t*x/(4 + t*x*y^2) + 8*t^2*(y^4 + 4*x^2*y^2)/(4 + t*x*y^2)^2`,
      topFlux: '32*t*x/(4 + 4*t*x)',
      rightFlux: '8*t*y^2/(4 + 2*t*y^2)',
    });
    const columns = { value: ['top', 'right'], sigma: 0.005 };
    const { status, solution } = await fromCsv('position,time,top,right', rows, columns, {
      forward,
      regularizer: 'gauss-newton',
      rule: 'discrepancy',
    });
    expect(status).toBe('ok');
    expect(solution.axes.u[0]).toBe(0);
    expectWithin(solution.axes.u.at(-1), 4, 0.02);
    expect(
      relativeError(
        solution.values,
        solution.axes.u.map((u) => 8 / (4 + u)),
      ),
    ).toBeLessThan(0.02);
  });

  it('has an exact Jacobian at any degree', async () => {
    for (const degree of [0, 1, 5]) {
      const model = await create(nonlinearDiffusivity({ ...driven, degree, unit: 3 }));
      const at = new Float64Array(degree + 1).map((_, index) => 0.5 + 0.1 * index);
      expect(
        await jacobianError(
          model,
          at,
          at.map((_, index) => Math.cos(3 * index)),
        ),
      ).toBeLessThan(1e-6);
    }
  });

  it('gives the same diffusivity in any unit of u, on the range of the data', async () => {
    const run = (k) =>
      pipeline({
        data: synthetic({ truth: `1 + u/${k}` }),
        noise: gaussian({ level: 0.02 }),
        forward: nonlinearDiffusivity({ ...driven, topFlux: `${5 * k}*t`, rightFlux: `${2 * k}*t*y` }),
        regularizer: gaussNewton({ prior: [0, 0, 1] }),
        rule: 'discrepancy',
      }).run();
    const [plain, large] = [await run(1), await run(1e6)];
    expect(relativeError(large.solution.values, plain.solution.values)).toBeLessThan(1e-5);
    const { axes, values } = large.solution;
    expectRelative(
      large.accuracy.relativeError,
      relativeError(
        values,
        axes.u.map((u) => 1 + u / 1e6),
      ),
      1e-9,
    );
    expect(large.accuracy.relativeError).toBeLessThan(0.1);
  });

  it('starts from the best constant, however far that is from 1', async () => {
    const model = await create(nonlinearDiffusivity(driven));
    for (const d of [1e-3, 500]) {
      const start = await model.start(await model.apply(Float64Array.of(0, 0, d), task), task);
      expectRelative(start[2], d, 0.1);
    }
  });

  it('refuses a diffusivity that turns negative only as u grows', async () => {
    const model = await create(nonlinearDiffusivity(driven));
    expect((await refusal(() => model.apply(Float64Array.of(0, -1, 1), task))).code).toBe('inadmissible');
  });

  it('warns where d is extrapolated', async () => {
    const forward = nonlinearDiffusivity({ ...driven, range: [0, 50] });
    const regularizer = { use: 'initial-guess' };
    const result = await pipeline({ data: synthetic({ truth: 2 }), forward, regularizer }).run();
    expect(warningCodes(result)).toContain('extrapolated');
  });

  const axes = { t: [0.5, 1], s: [0.5, 1] };
  const trace = [1, 2, 3, 4];
  it.each([
    [samples({ axes, values: trace }), {}, 'two channels'],
    [samples({ values: [trace, trace] }), {}, 'two axes'],
    [samples({ axes, values: [trace, trace] }), { T: 2 }, 'the data end at t = 1'],
    [samples({ axes: { ...axes, s: [-1, 1] }, values: [trace, trace] }), {}, 'counts it from 0'],
    [samples({ axes, values: [0, 0].map(() => [0, 0, 0, 0]) }), {}, 'zero at every sample'],
    [synthetic({ truth: -1 }), {}, 'must be positive'],
    [synthetic({ truth: [1, 2] }), {}, 'forward.range'],
    [synthetic({ truth: 1 }), { topFlux: 0, rightFlux: 0 }, 'nothing to drive it'],
  ])('refuses bad input (%#)', async (data, changes, message) => {
    const forward = nonlinearDiffusivity({ ...driven, ...changes });
    expect((await refusal(() => pipeline({ data, forward }).run())).message).toContain(message);
  });
});

describe('degenerate-time-source', () => {
  // u = (1 + t²)·sin(πx/2) on [0, 2], with F = −u³ + …, p = 1 + x and r = 1 + sin 3t. ψ = 1 on [0.5, 1.5].
  const cubic = {
    alpha: 0.8,
    domain: [0, 2],
    window: [0.5, 1.5],
    weight: 1,
    profile: '1 + x',
    initialValue: 'sin(pi*x/2)',
    nonlinearity: '-u*u*u',
    source: `(2*t^1.2/${gamma(2.2)} + pi^2/4*(1 + t^2))*sin(pi*x/2) + ((1 + t^2)*sin(pi*x/2))^3 - (1 + x)*(1 + sin(3*t))`,
    cells: 24,
  };
  const series = (count, sigma) => {
    const random = createRandom(2);
    const integral = Math.sqrt(8) / Math.PI;
    return Array.from(linspace(0, 0.5, count), (t) => [
      t.toFixed(5),
      integral * (1 + t * t) + sigma * random.normal(),
      1 + Math.sin(3 * t),
    ]);
  };
  const columns = { axes: 'seconds', value: 'E', truth: 'r' };

  it('recovers the source under a cubic nonlinearity from closed-form data in a file', async () => {
    const forward = degenerateTimeSource(cubic);
    const smooth = { forward, regularizer: gaussNewton({ derivative: 1 }), rule: 'discrepancy' };
    const noisy = await fromCsv('seconds,E,r', series(41, 1e-3), { ...columns, sigma: 1e-3 }, smooth);
    expect(noisy.status).toBe('ok');
    expect(noisy.solution.axes.seconds).toHaveLength(41);
    expect(noisy.accuracy.relativeError).toBeLessThan(0.03);
    const swept = { forward, regularizer: 'initial-guess', refine: [defectCorrection()] };
    const exact = await fromCsv('seconds,E,r', series(101, 0), columns, swept);
    expect(exact.details.refine[0].stop).toBe('converged');
    expect(exact.accuracy.relativeError).toBeLessThan(0.01);
  });

  it.each([
    ['an interval', {}],
    [
      'a rectangle',
      {
        domain: [
          [0, 2],
          [0, 1],
        ],
        window: [
          [0.5, 1.5],
          [0.2, 0.7],
        ],
        a: 'sqrt(x) + y',
        cells: 5,
      },
    ],
  ])('has the Jacobian of its nonlinear map on %s', async (_, changes) => {
    const model = await create(degenerateTimeSource({ ...cubic, T: 0.5, points: 12, ...changes }));
    const at = linspace(1, 2, 12);
    expect(
      await jacobianError(
        model,
        at,
        at.map((r) => Math.cos(9 * r)),
      ),
    ).toBeLessThan(1e-6);
  });

  it('keeps the axes of a rectangle apart', async () => {
    // The steady state of −u_xx − 3u_yy = p is sin(πx/2)·sin(πy), whose integral over the window is 2/π².
    const model = await create(
      degenerateTimeSource({
        alpha: 1,
        T: 50,
        points: 5,
        domain: [
          [0, 2],
          [0, 1],
        ],
        window: [
          [0, 1],
          [0, 0.5],
        ],
        weight: 1,
        a: [1, 3],
        profile: '3.25*pi^2*sin(pi*x/2)*sin(pi*y)',
      }),
    );
    expectRelative((await predict(model, new Float64Array(5).fill(1), task))[4], 2 / Math.PI ** 2, 5e-3);
  });

  it('is far more accurate with harmonic conductances where heat flows through the zero of a', async () => {
    // −(√x·u′)′ = 1 has the solution ⅔(√x − x^1.5).
    const errors = [];
    for (const conductance of ['mean', 'harmonic']) {
      const model = await create(
        degenerateTimeSource({ alpha: 1, T: 100, points: 10, a: 'sqrt(x)', conductance }),
      );
      const { finalState } = await model.findings(new Float64Array(10).fill(1), undefined, task);
      errors.push(Math.abs(finalState.values[50] / (Math.SQRT1_2 / 3) - 1));
    }
    expectWithin(errors[0], 0.022, 0.001);
    expectWithin(errors[1], 0.0005, 0.0001);
  });

  it('calls a source that blows the state up inadmissible', async () => {
    const model = await create(degenerateTimeSource({ ...cubic, nonlinearity: 'exp(u)', points: 10 }));
    expect((await refusal(() => model.apply(new Float64Array(10).fill(1e3), task))).code).toBe(
      'inadmissible',
    );
  });

  const values = [1, 2, 3, 4];
  it.each([
    [samples({ values: [values, values] }), {}, 'one channel'],
    [samples({ axes: { t: [3, 4, 5, 6] }, values }), {}, 'from time 0'],
    [samples({ axes: { t: [1, 2, 3, 7.5] }, values }), {}, 'evenly spaced'],
    [samples({ values }), { points: 9 }, 'their own times'],
    [samples({ values }), { profile: 'x - 0.5' }, 'over the window is zero'],
    [samples({ values }), { window: [0.5, 2] }, 'must lie in the domain'],
    [samples({ values }), { a: 'x - 0.5' }, 'must be positive'],
    [samples({ values }), { a: [1, 2] }, 'on a rectangle'],
    [samples({ values }), { nonlinearity: 'x*t' }, 'as "source"'],
  ])('refuses bad input (%#)', async (data, changes, message) => {
    const forward = degenerateTimeSource({ alpha: 0.5, ...changes });
    expect((await refusal(() => pipeline({ data, forward }).run())).message).toContain(message);
  });
});
