import { memoryFiles } from '@wellposed/formats';
import { formOf } from '@wellposed/operators';
import { describe, expect, it } from 'vitest';
import {
  cgls,
  fixed,
  gaussian,
  kernel,
  matrix,
  operator,
  pipeline,
  samples,
  synthetic,
  tikhonov,
  tomography,
} from 'wellposed';
import {
  adjointMismatch,
  chain,
  countingGrid,
  denseOperator,
  kronecker,
  linspace,
  logspace,
  matrixFrom,
  productGrid,
  restriction,
  spaceOn,
} from 'wellposed/plugin';
import {
  create,
  fittedRate,
  maxDifference,
  refusal,
  relativeError,
  scaledDifference,
  warningCodes,
} from '../../../test/support.js';

const on = (...axes) => ({
  data: spaceOn(productGrid(axes.map((values, axis) => ({ name: 'xyz'[axis], values })))),
});
const times = (points) => ({ from: 0.01, to: 10, points, spacing: 'log' });
const exactly = { regularizer: tikhonov(), rule: fixed({ value: 1e-14 }) };

describe('a separable kernel', () => {
  it.each(['sum', 'auto', 'midpoint'])(
    'gives the answer of its whole matrix under %s',
    async (quadrature) => {
      // A term too small to matter hides the product.
      const [factored, whole] = await Promise.all(
        ['', '+ 1e-11*s1*t2/(1 + s1*t2)'].map(async (extra) => {
          const forward = kernel({
            kernel: `(1 - 2*exp(-s1/t1))*exp(-s2/t2) ${extra}`,
            grid: [times(7), times(5)],
            dataGrid: [times(6), times(9)],
            quadrature,
          });
          const data = synthetic({ truth: 'exp(-log(t1)^2 - log(2*t2)^2)' });
          const result = await pipeline({
            data,
            forward,
            regularizer: tikhonov(),
            rule: fixed({ value: 1e-3 }),
          }).run();
          return { kind: formOf(await create(forward))?.kind, values: result.solution.values };
        }),
      );
      expect([factored.kind, whole.kind]).toEqual(['kronecker', undefined]);
      expect(scaledDifference(factored.values, whole.values)).toBeLessThan(1e-6);
    },
  );

  it('is found in a function, from a few of its entries', async () => {
    let calls = 0;
    const counted = ({ s1, s2, t1, t2 }) => {
      calls++;
      return Math.exp(-s1 / t1 - s2 / t2);
    };
    const s = logspace(0.001, 30, 128);
    const model = await create(
      kernel({ kernel: counted, grid: [times(64), times(64)], quadrature: 'sum' }),
      on(s, s),
    );
    expect(formOf(model).kind).toBe('kronecker');
    expect(calls).toBeLessThan((128 * 64) ** 2 / 500);
  });

  it('is not seen where narrow peaks hide a coupling', async () => {
    const [axis, s] = [{ from: 0, to: 1, points: 24 }, linspace(0, 1, 24)];
    const formula = 'exp(-3000*((s1 - t1)^2 + (s2 - t2)^2 + (s1 - t1)*(s2 - t2)))';
    expect(
      formOf(await create(kernel({ kernel: formula, grid: [axis, axis], quadrature: 'sum' }), on(s, s))),
    ).toBeUndefined();
  });

  it('has each factor integrated over its cells', async () => {
    const [axis, s] = [{ from: 0, to: 1, points: 5 }, Float64Array.of(0.3, 0.9)];
    const model = await create(kernel({ kernel: '(t1 < s1)*(t2 < s2)', grid: [axis, axis] }), on(s, s));
    expect(formOf(model).kind).toBe('kronecker');
    expect(maxDifference(model.apply(new Float64Array(25).fill(1)), [0.09, 0.27, 0.27, 0.81])).toBeLessThan(
      1e-7,
    );
  });
});

describe('a sparse file', () => {
  const market = (size, entries) => ({
    services: {
      files: memoryFiles({
        'A.mtx': `%%MatrixMarket matrix coordinate real general\n${size} ${size} ${entries.length}\n${entries.map((entry) => entry.join(' ')).join('\n')}\n`,
      }),
    },
  });

  it('stays sparse, far beyond the limit on dense matrices', async () => {
    const size = 12_000;
    const entries = Array.from({ length: size }, (_, row) => [row + 1, row + 1, 1 + (row % 2)]);
    const result = await pipeline(
      {
        data: samples({ values: new Float64Array(size).fill(2) }),
        forward: matrix({ path: 'A.mtx' }),
        regularizer: cgls(),
        rule: fixed({ value: 2 }),
      },
      market(size, entries),
    ).run();
    expect(
      maxDifference(
        result.solution.values,
        entries.map(([, , gain]) => 2 / gain),
      ),
    ).toBeLessThan(1e-9);
  });

  it('has its rows in the order in which the samples were given', async () => {
    const result = await pipeline(
      {
        data: samples({ values: [1, 4, 9], axes: { t: [5, 1.5, 3] } }),
        forward: matrix({ path: 'A.mtx' }),
        ...exactly,
      },
      market(3, [
        [1, 1, 1],
        [2, 2, 2],
        [3, 3, 3],
      ]),
    ).run();
    expect(maxDifference(result.solution.values, [1, 2, 3])).toBeLessThan(1e-9);
  });
});

describe('tomography', () => {
  /** Ellipses as their density, centre, half axes and tilt. */
  const ELLIPSES = [
    [1, 0, 0, 0.7, 0.85, 0],
    [-0.5, 0.25, -0.1, 0.15, 0.4, 0.5],
  ];
  const within = (x, y, [, x0, y0, a, b, tilt]) => {
    const [u, v] = [x - x0, y - y0];
    return (
      ((u * Math.cos(tilt) + v * Math.sin(tilt)) / a) ** 2 +
      ((v * Math.cos(tilt) - u * Math.sin(tilt)) / b) ** 2
    );
  };
  /** Each ellipse holds (1 − ρ²)^power, whose projection is its chord's times a constant. */
  const phantom =
    (power) =>
    ({ x, y }) =>
      ELLIPSES.reduce(
        (sum, each) => sum + (within(x, y, each) < 1 ? each[0] * (1 - within(x, y, each)) ** power : 0),
        0,
      );
  const projection = (power, degrees, s) =>
    ELLIPSES.reduce((sum, [density, x0, y0, a, b, tilt]) => {
      const angle = (degrees * Math.PI) / 180;
      const reach = Math.hypot(a * Math.cos(angle - tilt), b * Math.sin(angle - tilt));
      const rest = Math.max(0, 1 - ((s - x0 * Math.cos(angle) - y0 * Math.sin(angle)) / reach) ** 2);
      return sum + ((density * a * b) / reach) * { 0: 2, 3: 32 / 35 }[power] * rest ** (power + 0.5);
    }, 0);
  const angles = [0, 20, 45, 90, 117, 135, 180, 250, -33];

  it.each([
    [0, 0.9],
    [3, 1.9],
  ])('converges to the projections of ellipses of power %i', async (power, order) => {
    const [sizes, errors] = [[32, 64, 128], []];
    for (const points of sizes) {
      const model = await create(tomography({ angles, points }));
      const [x, s] = [model.domain.grid.axes[0].values, model.range.grid.axes[1].values];
      const image = Float64Array.from(
        [...x].flatMap((at) => [...x].map((y) => phantom(power)({ x: at, y }))),
      );
      errors.push(
        relativeError(
          model.apply(image),
          angles.flatMap((angle) => [...s].map((at) => projection(power, angle, at))),
        ),
      );
      expect(adjointMismatch(model, points ** 2)).toBeLessThan(1e-12);
    }
    expect(-fittedRate(sizes, errors)).toBeGreaterThan(order);
    expect(errors[2]).toBeLessThan(0.015);
  });

  it('recovers an image from an exact sinogram, about an axis off the middle', async () => {
    const [angle, s] = [linspace(0, 174, 30), linspace(1.8, 4, 34)];
    const values = [...angle].flatMap((degrees) => [...s].map((at) => projection(3, degrees, at - 3)));
    const { solution } = await pipeline({
      data: samples({ values, axes: { angle, s } }),
      forward: tomography({ center: 3, points: 24, width: 2 }),
      regularizer: tikhonov(),
      rule: fixed({ value: 0.03 }),
    }).run();
    const truth = [...solution.axes.x].flatMap((x) => [...solution.axes.y].map((y) => phantom(3)({ x, y })));
    expect(relativeError(solution.values, truth)).toBeLessThan(0.06);
  });

  it('makes synthetic data on finer pixels, and warns of radians', async () => {
    const result = await pipeline({
      data: synthetic({ truth: phantom(3) }),
      noise: gaussian({ level: 0.01 }),
      forward: tomography({ angles: linspace(0, 3, 8), points: 8 }),
      regularizer: tikhonov(),
    }).run();
    expect(result.details.data.refinement).toBe(2);
    expect(warningCodes(result)).toContain('narrow-angles');
  });

  it('refuses a sinogram that has a column for each angle', async () => {
    const data = spaceOn(countingGrid([16, 3]));
    expect((await refusal(() => create(tomography({ angles: [0, 60, 120] }), { data }))).message).toMatch(
      /transposed/,
    );
  });
});

describe('an operator in code', () => {
  const scale = (...gains) =>
    denseOperator(matrixFrom(gains.length, gains.length, (row, column) => (row === column ? gains[row] : 0)));

  it('is a model as it stands, and keeps its structure', async () => {
    const forward = operator(kronecker(scale(1, 2), scale(1, 3, 5)));
    const result = await pipeline({
      data: samples({ values: [1, 6, 15, 8, 30, 60] }),
      forward,
      ...exactly,
    }).run();
    expect(result.solution.shape).toEqual([2, 3]);
    expect(maxDifference(result.solution.values, [1, 2, 3, 4, 5, 6])).toBeLessThan(1e-9);
    const model = await create(forward);
    expect([formOf(model).kind, typeof model.spectrum]).toEqual(['kronecker', 'function']);
  });

  it('takes coordinates and an offset, with its rows in the order of the samples', async () => {
    const { solution } = await pipeline({
      data: samples({ values: [2, 6, 12], axes: { t: [5, 1.5, 3] } }),
      forward: operator({ ...scale(1, 2, 3), axes: { depth: [10, 20, 30] }, offset: [1, 2, 3] }),
      ...exactly,
    }).run();
    expect([...solution.axes.depth]).toEqual([10, 20, 30]);
    expect(maxDifference(solution.values, [1, 2, 3])).toBeLessThan(1e-9);
  });

  it('is checked against its adjoint and its data', async () => {
    const own = scale(1, 2, 3);
    const run = (map) =>
      refusal(() => pipeline({ data: samples({ values: [1, 2, 3] }), forward: operator(map) }).run());
    expect((await run({ ...own, adjoint: (values) => values })).code).toBe('wrong-adjoint');
    expect((await run(chain(own, restriction(own.range, [0, 2])))).message).toMatch(
      /gives 2 real samples, and the data are 3/,
    );
  });
});

it('keeps each row of a sinogram with its angle, where the file and the option both list them falling', async () => {
  const angles = [150, 120, 90, 60, 30, 0];
  const rows = angles.flatMap((angle) =>
    Array.from(linspace(-1, 1, 8), (s) => [
      angle,
      s,
      Math.exp(-8 * (s - 0.4 * Math.cos((angle * Math.PI) / 180)) ** 2),
    ]),
  );
  const files = memoryFiles({ '/sinogram.csv': `angle,s,p\n${rows.join('\n')}` });
  const [own, listed] = await Promise.all(
    [{}, { angles }].map((options) =>
      pipeline(
        {
          data: { use: 'file', path: '/sinogram.csv' },
          forward: tomography(options),
          regularizer: tikhonov(),
          rule: fixed({ value: 1e-2 }),
        },
        { services: { files } },
      ).run(),
    ),
  );
  expect(listed.solution.values).toEqual(own.solution.values);
});
