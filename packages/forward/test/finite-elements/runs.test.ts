import { readdirSync, readFileSync } from 'node:fs';
import { linspace } from '@wellposed/numerics';
import { describe, expect, it } from 'vitest';
import {
  cauchySurface,
  diffusion,
  gaussian,
  helmholtz,
  pipeline,
  plotSvg,
  samples,
  synthetic,
} from 'wellposed';
import { pointGrid, sampleFunction } from 'wellposed/plugin';
import { parse } from 'yaml';
import { refusal, relativeError, warningCodes } from '../../../../test/support.js';
import { fixture, inRing, read, SQUARE, scatter } from './support.js';

const noise = (level) => gaussian({ level, seed: 1 });
const errorOf = async (stages) => (await pipeline(stages).run()).accuracy.relativeError;
const square = { polygon: SQUARE, size: 0.2 };
const pipe = (size) =>
  helmholtz({
    region: { circle: [0, 0, 1], holes: [{ circle: [0, 0, 0.6] }], size },
    k2: 2,
    boundary: [{ where: 'hypot(x, y) < 0.8', value: 'unknown' }, { flux: '0.3*y' }],
    sensors: inRing(70, 1, 1),
  });

it.each(readdirSync(fixture('')).filter((name) => !name.includes('.')))(
  'solves the case %s',
  async (name) => {
    const expected = JSON.parse(readFileSync(fixture(`${name}/expect.json`), 'utf8'));
    const stages = parse(readFileSync(fixture(`${name}/pipeline.yaml`), 'utf8'));
    const { solution, status } = await pipeline({
      ...stages,
      data: { use: 'file', path: fixture(`${name}/data.csv`) },
    }).run();
    const grid = pointGrid(Object.entries(solution.axes).map(([name, values]) => ({ name, values })));
    expect(status).toBe('ok');
    expect(
      relativeError(solution.values, sampleFunction(expected.formula.replaceAll('arctan2', 'atan2'), grid)),
    ).toBeLessThan(expected.error);
  },
);

describe("the model's own error", () => {
  it.each([
    [
      'cauchy-surface',
      cauchySurface({ k2: 4, missing: 'x < -0.75' }),
      synthetic({ truth: 'cos(2*z)', truthImag: '-sin(2*z)' }),
    ],
    ['helmholtz', pipe(0.12), synthetic({ truth: 'exp(x)*cos(2*y)', refinement: 4 })],
  ])(
    'keeps the default within twice the best Tikhonov on %s, however little the noise',
    async (_, forward, data) => {
      for (const level of [1e-2, 1e-3, 1e-5]) {
        const stages = { data, forward, noise: noise(level) };
        const result = await pipeline(stages).run();
        expect(result.accuracy.relativeError).toBeLessThan(
          2 * (await errorOf({ ...stages, regularizer: 'tikhonov', rule: 'best' })),
        );
        if (level < 1e-4)
          expect([warningCodes(result), result.noise.modelError > result.noise.sigma]).toEqual([
            ['mesh-error'],
            true,
          ]);
      }
    },
  );

  it('lets the discrepancy principle meet its target', async () => {
    const data = synthetic({ truth: 'exp(x)*cos(2*y)' });
    const { status, accuracy } = await pipeline({
      data,
      forward: pipe(0.12),
      noise: noise(1e-6),
      regularizer: 'tikhonov',
      rule: 'discrepancy',
    }).run();
    expect([status, accuracy.relativeError < 0.05]).toEqual(['ok', true]);
  });
});

describe('on a mesh', () => {
  const stages = { data: synthetic({ truth: '1 + x*y' }), forward: pipe(0.12), noise: noise(0.01) };
  it('alternating solves a Cauchy problem, and refuses a strip that falls apart', async () => {
    expect(await errorOf({ ...stages, regularizer: 'alternating', rule: 'discrepancy' })).toBeLessThan(0.1);
    const strip = { ...stages, forward: pipe(0.07), regularizer: { use: 'alternating', variant: 'strip' } };
    expect((await refusal(() => errorOf(strip))).message).toMatch(/falls apart/);
  });

  it.each([
    [13, { variant: 'classic' }, 'ok'],
    [16, { variant: 'classic' }, 'diverged'],
    [16, { variant: 'robin-hidden', hiddenRobin: 6.5 }, 'ok'],
    [40, { variant: 'robin-hidden', hiddenRobin: 6.5 }, 'diverged'],
    [50, { variant: 'strip', hiddenRobin: 200 }, 'ok'],
  ])(
    'alternating on half a disc, at k2 = %d with %j, ends as in its paper: %s',
    async (k2, options, expected) => {
      const boundary = [{ where: 'y < 0', value: 'unknown' }, { flux: 0 }];
      const { status } = await pipeline({
        data: synthetic({ truth: 1, refinement: 1 }),
        forward: helmholtz({ region: { circle: [0, 0, 0.2], size: 0.03 }, k2, boundary }),
        regularizer: { use: 'alternating', ...options },
        rule: { use: 'fixed', value: 50 },
      }).run();
      expect(status).toBe(expected);
    },
  );

  const source = helmholtz({
    region: { polygon: SQUARE, size: 0.14 },
    k2: -30,
    source: 'unknown',
    boundary: [{ flux: 0 }],
    sensors: scatter(60),
  });
  it.each([
    [{ use: 'tikhonov', derivative: 1 }, 2, 1e-6],
    [{ use: 'tikhonov', derivative: 2 }, '1 + x - 2*y', 1e-6],
    ['total-variation', 2, 1e-6],
  ])('%o does not penalize %s', async (regularizer, truth, most) => {
    const { model, values } = await read(source, truth);
    const result = await pipeline({
      data: samples({ values }),
      forward: source,
      regularizer,
      rule: { use: 'fixed', value: 1e-2 },
    }).run();
    expect(relativeError(result.solution.values, sampleFunction(truth, model.domain.grid))).toBeLessThan(
      most,
    );
  });

  it('total-variation measures a variation, and keeps a jump better than Tikhonov', async () => {
    const rough = { data: synthetic({ truth: '1 + (x > 0.5)' }), forward: source, noise: noise(0.003) };
    const { accuracy, details, solution } = await pipeline({
      ...rough,
      regularizer: 'total-variation',
      rule: 'discrepancy',
    }).run();
    expect(accuracy.relativeError).toBeLessThan(
      await errorOf({ ...rough, regularizer: 'tikhonov', rule: 'best' }),
    );
    expect(Math.abs(details.regularizer.variation / 60 - 1)).toBeLessThan(0.2);
    expect(solution.elements.corners).toBe(3);
  });

  it('gauss-newton finds a coefficient', async () => {
    const forward = helmholtz({
      region: { polygon: SQUARE, size: 0.16 },
      a: 'unknown',
      source: 1e-3,
      sensors: scatter(60),
    });
    const regularizer = { use: 'gauss-newton', derivative: 1 };
    expect(
      await errorOf({
        data: synthetic({ truth: '2e-4*(1 + x)' }),
        forward,
        noise: noise(0.003),
        regularizer,
      }),
    ).toBeLessThan(0.1);
  });

  it('the report shades the triangles and marks each sensor, also from JSON', async () => {
    const result = JSON.parse(
      JSON.stringify(
        await pipeline({
          data: synthetic({ truth: 'x' }),
          forward: source,
          noise: noise(0.01),
          regularizer: 'tikhonov',
        }).run(),
      ),
    );
    const svg = await plotSvg(result, 'field');
    expect([svg.match(/<circle/g).length, svg.match(/z/g).length >= result.details.forward.elements]).toEqual(
      [60, true],
    );
  });
});

it('reads a column for each sensor as it does a row for each reading', async () => {
  const [times, sensors] = [linspace(0.1, 1, 10), [0.2, 0.6]];
  const options = { region: { interval: [0, 1], size: 0.1 }, source: 'x', q: 'unknown' };
  const { values } = await read(diffusion({ ...options, sensors, times }), 'sin(3*t)');
  const solve = (data, forward) =>
    pipeline({
      data: samples(data),
      forward: diffusion(forward),
      regularizer: 'tikhonov',
      rule: { use: 'fixed', value: 1e-4 },
    }).run();
  const wide = await solve(
    { axes: { t: times }, values: [values.slice(0, 10), values.slice(10)] },
    { ...options, sensors },
  );
  const long = await solve({ axes: { x: sensors, t: times }, values }, options);
  expect(relativeError(wide.solution.values, long.solution.values)).toBeLessThan(1e-10);
  expect(
    relativeError(
      long.solution.values,
      times.map((time) => Math.sin(3 * time)),
    ),
  ).toBeLessThan(0.05);
});

describe('bad input', () => {
  const run = (options) =>
    pipeline({
      data: synthetic({ truth: 1 }),
      forward: { use: 'helmholtz', region: square, source: 'unknown', ...options },
      regularizer: 'tikhonov',
      rule: { use: 'fixed', value: 0.1 },
    }).run();

  it.each([
    [
      {
        sensors: [
          [0.5, 1.01],
          [0.5, 1.3],
        ],
      },
      /forward.sensors\[1\]: .*\(0.5, 1.3\), lies 0.3 outside/,
    ],
    [
      {
        region: {
          polygon: [
            [0, 0],
            [1, 1],
            [1, 0],
            [0, 1],
          ],
        },
      },
      /forward.region.polygon: .*from \(0, 0\) to \(1, 1\) meets the side from \(1, 0\)/,
    ],
    [
      { region: { ...square, holes: [{ circle: [1, 0.5, 0.2] }] } },
      /forward.region.holes\[0\]: this hole meets the outline/,
    ],
    [
      { region: { ...square, holes: [{ circle: [3, 0.5, 0.2] }] } },
      /holes\[0\]: this hole does not lie inside/,
    ],
    [{ region: { polygon: SQUARE, size: 1e-4 } }, /forward.region.size: the mesh would have/],
    [{ boundary: [{ where: 'x == 2', value: 0 }] }, /forward.boundary\[0\].where: this matches no part/],
    [
      { region: { path: fixture('plate-41.msh') }, boundary: [{ where: 'inlett', value: 0 }] },
      /where: .*no physical group "inlett".*inlet/,
    ],
    [{ source: 1 }, /forward.*nothing is sought/],
    [{ boundary: [{ value: 'unknown' }] }, /forward.boundary\[0\].value: "source" is unknown too/],
    [{ boundary: [{ flux: 0 }] }, /forward.boundary: .*only up to a constant/],
    [
      {
        a: [
          [1, 2],
          [2, 1],
        ],
      },
      /forward.a: this is not positive definite at/,
    ],
    [
      {
        a: [
          [1, 0.1],
          [0, 1],
        ],
      },
      /forward.a: this is not symmetric/,
    ],
    [{ use: 'diffusion' }, /forward.times: give the times/],
    [{ use: 'diffusion', times: [-1, 1] }, /forward.times: the equation starts at t = 0/],
    [{ use: 'diffusion', times: [100], c: 100 }, /forward.c: the solution grows past/],
  ])('%j is refused with its place', async (options, message) => {
    expect((await refusal(() => run(options))).message).toMatch(message);
  });

  it.each([
    [2 * Math.PI ** 2, ['resonance']],
    [30, []],
    [-400, ['under-resolved']],
    [300, ['under-resolved']],
  ])('k2 = %d gives the warnings %j', async (k2, expected) => {
    const codes = warningCodes(await run({ k2, region: { polygon: SQUARE, size: 0.1 } }));
    expect(codes.filter((code) => code === 'under-resolved' || (code === 'resonance' && k2 < 100))).toEqual(
      expected,
    );
  });
});
