import {
  add,
  createRandom,
  linspace,
  mismatch,
  mittagLeffler,
  randomVector,
  scaled,
  subtract,
} from '@wellposed/numerics';
import { adjointMismatch } from '@wellposed/operators';
import { describe, expect, it } from 'vitest';
import { diffusion, fractionalSource, helmholtz } from 'wellposed';
import { sampleFunction, simulate } from 'wellposed/plugin';
import { create, expectWithin, fittedRate, quietTask, relativeError } from '../../../../test/support.js';
import { ELL, fixture, inRing, missBy, read, SQUARE, scatter } from './support.js';

async function expectSecondOrder(sizes, errorAt, finest) {
  const errors = [];
  for (const size of sizes) errors.push(await errorAt(size));
  expectWithin(fittedRate(sizes, errors), 2, 0.25);
  expect(errors.at(-1)).toBeLessThan(finest);
}

describe('converges at second order', () => {
  it('on a disc, to a Bessel function', () =>
    expectSecondOrder(
      [0.16, 0.08, 0.04],
      (size) =>
        missBy(
          helmholtz({
            region: { circle: [0, 0, 1], size },
            k2: 4,
            boundary: [{ value: 'unknown' }],
            sensors: inRing(200, 0, 1),
          }),
          'besselj(2, 2)*cos(2*atan2(y, x))',
          'besselj(2, 2*hypot(x, y))*cos(2*atan2(y, x))',
        ),
      2e-4,
    ));

  it('on an annulus, with a flux that flows in and a Robin condition', () =>
    expectSecondOrder(
      [0.12, 0.06, 0.03],
      (size) =>
        missBy(
          helmholtz({
            region: { circle: [0, 0, 1], holes: [{ circle: [0, 0, 0.5] }], size },
            a: 2,
            boundary: [
              { where: 'hypot(x, y) == 0.5', flux: 'unknown' },
              { transfer: 3, flux: '-2 + x' },
            ],
            sensors: inRing(200, 0.5, 1),
          }),
          '4 + 16*x',
          'x/(x^2 + y^2) - log(hypot(x, y))',
        ),
      1e-3,
    ));

  it('on a cube, with a tensor', async () => {
    const exact = 'sin(x + 2*y)*exp(z)';
    const a = [
      [2, 0.5, 0],
      [0.5, 1, 0],
      [0, 0, 3],
    ];
    const boundary = [{ where: 'top', flux: `3*${exact}` }, { value: exact }];
    const at = (size) =>
      helmholtz({
        region: { path: fixture('cube-41.msh'), size },
        a,
        k2: 1,
        source: 'unknown',
        boundary,
        sensors: scatter(60, 3),
      });
    await expectSecondOrder([0.25, 0.125, 0.0625], (size) => missBy(at(size), `4*${exact}`, exact), 1e-2);
  });

  it.each([0.4, 1, 1.6])('on a disc, to a mode that decays with order %s', (alpha) => {
    const [zero, decay] = [2.404825557695773, mittagLeffler(alpha, 1)];
    const mode = `besselj(0, ${zero}*hypot(x, y))`;
    const exact = (point) =>
      sampleFunction(mode, {
        axes: ['x', 'y'].map((name) => ({ name, values: [point[name]] })),
        size: 1,
        scattered: true,
      })[0];
    const at = (size) =>
      diffusion({
        region: { circle: [0, 0, 1], size },
        alpha,
        c: 1,
        initialValue: 'unknown',
        sensors: inRing(24, 0, 1),
        times: [0, 0.01, 0.3, 1],
      });
    return expectSecondOrder(
      [0.24, 0.12, 0.06],
      (size) => missBy(at(size), mode, (point) => exact(point) * decay((1 - zero ** 2) * point.t ** alpha)),
      1e-3,
    );
  });

  it.each([0.5, 1, 1.5])('with order %s, boundary conditions that vary in time, and a factor q', (alpha) => {
    // u = t²·cos x + x solves ∂ₜ^α u = uₓₓ + cos x·q.
    const q = `2*t^(2 - ${alpha})/gamma(3 - ${alpha}) + t^2`;
    const common = { alpha, source: 'cos(x)', initialValue: 'x', sensors: [0, 0.013, 0.37, 0.71, 1] };
    const [value, flux] = ['t^2', '1 - t^2*sin(1)'];
    const cases = [
      [{ q: 'unknown', boundary: [{ where: 'x == 0', value }, { flux }] }, q],
      [{ q, boundary: [{ where: 'x == 0', value: 'unknown' }, { flux }] }, value],
      [{ q, boundary: [{ where: 'x == 0', value }, { flux: 'unknown' }] }, flux],
    ];
    return Promise.all(
      cases.map(async ([options, truth]) => {
        const times = linspace(0, 1, 41).map((time) => time ** 1.5);
        const step = diffusion({ ...common, ...options, region: { interval: [0, 1], size: 0.01 }, times });
        expect(await missBy(step, truth, 't^2*cos(x) + x')).toBeLessThan(2e-4);
      }),
    );
  });
});

it('follows an initial velocity through several swings, near order 2', async () => {
  const [alpha, swing] = [1.9, mittagLeffler(1.9, 2)];
  const step = diffusion({
    region: { interval: [0, 1], size: 0.005 },
    alpha,
    initialVelocity: 'unknown',
    sensors: [0.3],
    times: linspace(0.25, 5, 20),
  });
  const exact = ({ t }) => Math.sin(0.3 * Math.PI) * t * swing(-(Math.PI ** 2) * t ** alpha);
  expect(await missBy(step, 'sin(pi*x)', exact)).toBeLessThan(3e-5);
});

it.each([0.6, 1.4])('agrees with the spectral model on a box, at order %s', async (alpha) => {
  const truth = 'x*(1 - x)*y*(1 - y)*exp(2*x)';
  const spectral = await read(
    fractionalSource({
      alpha,
      T: 0.2,
      domain: [
        [0, 1],
        [0, 1],
      ],
      points: [33, 33],
    }),
    truth,
  );
  const [xs, ys] = spectral.model.range.grid.axes.map(({ values }) => [...values]);
  const sensors = xs.flatMap((x) => ys.map((y) => [x, y]));
  const model = await create(
    diffusion({
      region: { polygon: SQUARE, size: 0.06 },
      alpha,
      source: 'unknown',
      sensors: sensors.filter((_, at) => at % 13 === 0),
      times: [0.2],
    }),
  );
  const { data } = await simulate(model, { real: truth }, 2, quietTask());
  expect(
    relativeError(
      data,
      spectral.values.filter((_, at) => at % 13 === 0),
    ),
  ).toBeLessThan(3e-3);
});

describe('a matrix', () => {
  const region = { polygon: ELL, size: 0.2 };
  const sensors = [
    [0.1, 0.1],
    [0.02, 0.7],
    [0.9, 0.3],
    [0.3, 0],
    [0.4, 0.45],
  ];
  const timed = { region, alpha: 0.7, sensors, times: [0, 0.01, 0.05, 0.3, 0.4] };
  const sides = (condition) => [
    { where: 'x == 0', ...condition },
    { where: 'y == 0', flux: 'x*t' },
    { value: 'y' },
  ];
  it.each([
    ['source', { source: 'unknown', q: 't < 0.2' }],
    ['q', { source: 'x', q: 'unknown' }],
    ['initial value', { initialValue: 'unknown' }],
    ['value', { boundary: sides({ value: 'unknown' }) }],
    ['flux', { boundary: sides({ flux: 'unknown' }) }],
    ['value over time', { boundary: sides({ value: 'unknown', overTime: true }) }],
    ['flux from many sensors', { boundary: sides({ flux: 'unknown', overTime: true }), sensors: undefined }],
  ])('for a %s gives what a forward solve does', async (_, options) => {
    const model = await create(diffusion({ ...timed, ...options }));
    const unknown = randomVector(model.domain.grid.size, createRandom(1));
    const solved = await model.refined(1, quietTask());
    expect(mismatch(model.apply(unknown), solved.apply(unknown))).toBeLessThan(1e-9);
  });

  it('that is too large to form is applied, with an exact adjoint', async () => {
    const options = {
      region: { interval: [0, 1], size: 1 / 3000 },
      alpha: 0.8,
      initialValue: 'unknown',
      times: [0, 0.1],
    };
    const large = await read(diffusion(options), 'x*(1 - x)');
    expect(large.model.matrix).toBeUndefined();
    expect(adjointMismatch(large.model, large.unknown.length)).toBeLessThan(1e-10);
    const small = await read(diffusion({ ...options, sensors: [1 / 3000, 2 / 3000] }), 'x*(1 - x)');
    expect(small.model.matrix).toBeDefined();
    expect(mismatch(small.values, large.values.subarray(0, 4))).toBeLessThan(1e-9);
  });

  it.each([
    [
      'helmholtz',
      helmholtz({
        region,
        k2: 30,
        sensors,
        a: 'unknown',
        source: 1,
        boundary: [{ where: 'y == 0', flux: 1 }, { value: 'y' }],
      }),
    ],
    [
      'diffusion',
      diffusion({
        ...timed,
        a: 'unknown',
        source: 'x',
        initialValue: 'x*y',
        boundary: sides({ value: 'sin(9*t)' }),
      }),
    ],
  ])('of derivatives by the coefficient agrees with differences in %s', async (_, step) => {
    const { model, unknown } = await read(step, '1 + x*y');
    const direction = randomVector(unknown.length, createRandom(1));
    const [ahead, behind] = await Promise.all(
      [1e-4, -1e-4].map((length) => model.apply(add(unknown, scaled(direction, length)), quietTask())),
    );
    const slope = (await model.linearize(unknown, quietTask())).apply(direction);
    expect(mismatch(slope, scaled(subtract(ahead, behind), 5e3))).toBeLessThan(1e-6);
  });
});

it('estimates its own error from a second mesh', async () => {
  const exact = 'sin(3*x)*cos(y)';
  const step = helmholtz({
    region: { polygon: SQUARE, size: 0.1 },
    source: `10*${exact}`,
    boundary: [{ where: 'y == 0', flux: 'unknown' }, { value: exact }],
    sensors: scatter(200),
  });
  const { model, unknown, values } = await read(step, 0);
  const error = subtract(sampleFunction(exact, model.range.grid), values);
  expect(relativeError(await model.discretizationError(unknown, values, quietTask()), error)).toBeLessThan(
    0.3,
  );
});
