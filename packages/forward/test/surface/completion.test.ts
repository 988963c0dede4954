import { fileURLToPath } from 'node:url';
import { adjointMismatch } from '@wellposed/operators';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  cauchySurface,
  discrepancy,
  file,
  fixed,
  gaussian,
  neumannRecompute,
  pipeline,
  samples,
  synthetic,
  testProblem,
} from 'wellposed';
import { lengthOf } from 'wellposed/plugin';
import { problems } from '../../../../test/small-problems/surface.js';
import { create, refusal, relativeError, warningCodes } from '../../../../test/support.js';
import { boundaryOf } from '../../src/cauchy/surface/boundary.js';
import { joined, load, valuesOn } from './support.js';

const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
const morozov = { regularizer: 'tikhonov', rule: discrepancy({ tau: 1, unreachable: 'allow' }) };
const solve = (data, options, rest = {}) =>
  pipeline({ data, forward: cauchySurface({ divisions: 3, ...options }), ...morozov, ...rest }).run();
const noise = gaussian({ level: 0.02, seed: 1 });

test('an ellipsoid is solved from an OBJ file and a table of a point source', async () => {
  const { solution, details, warnings } = await pipeline({
    data: file({
      path: fixture('ellipsoid.csv'),
      value: ['u', 'dudn'],
      imag: ['u_imag', 'dudn_imag'],
      sigma: 0.01,
    }),
    forward: cauchySurface({
      path: fixture('ellipsoid.obj'),
      k2: 1.44,
      interior: [
        [0, 0, 0],
        [-0.7, 0.2, 0.1],
        [0, 0, 0.69],
      ],
    }),
    ...morozov,
  }).run();
  const source = (x, y, z) => {
    const r = Math.hypot(x - 1.5, y - 2, z - 1);
    return [Math.cos(1.2 * r) / r, Math.sin(1.2 * r) / r];
  };
  const slope = (x, y, z) => {
    const normal = [x / 1.44, y / 0.81, z / 0.49];
    const moved = source(
      ...[x, y, z].map((value, axis) => value + (1e-7 * normal[axis]) / Math.hypot(...normal)),
    );
    return source(x, y, z).map((value, part) => (moved[part] - value) / 1e-7);
  };
  const error = (found, field) =>
    relativeError(
      [...found.values].flatMap((value, at) => [value, found.imag[at]]),
      valuesOn(found, field).flat(),
    );
  expect(warnings).toEqual([]);
  expect(details.forward.mesh).toMatchObject({ vertices: 210, missing: 49 });
  // With no mesh, the same penalty on the same data leaves 0.078 in u and 0.41 in its derivative at best, as
  // fixtures/ellipsoid.py shows. Linear elements add up to (kh)²/12 = 0.023 to the first, and so a quarter to both.
  expect(error(solution, source)).toBeLessThan(0.1);
  expect(error(details.forward.normalDerivative, slope)).toBeLessThan(0.5);
  // Inside, the noise averages out, and the error of the elements is what remains.
  expect(error(details.forward.interior, source)).toBeLessThan(0.02);
});

describe('synthetic data', () => {
  test.each([
    [{ k2: 0 }, ({ x, y, z }) => 2 + x * y + z],
    [{ k2: -1 }, ({ z }) => Math.exp(z)],
    [{ k2: 1, complex: false }, ({ y }) => Math.cos(y)],
    [{ k2: -1, complex: true }, ({ z }) => Math.exp(z)],
  ])('%o is solved on the surface and inside', async (options, truth) => {
    const interior = [
      [0, 0, 0],
      [0.3, -0.2, 0.5],
    ];
    const result = await solve(
      synthetic({ truth }),
      { ...options, interior, missing: ({ x }) => x < -0.8 },
      { noise },
    );
    expect(result.accuracy.relativeError).toBeLessThan(0.1);
    expect('imag' in result.solution).toBe(options.complex === true);
    const inside = result.details.forward.interior;
    expect(
      relativeError(
        inside.values,
        valuesOn(inside, (x, y, z) => truth({ x, y, z })),
      ),
    ).toBeLessThan(0.02);
  });

  test('the wall of a cavity is found from outside', async () => {
    const ball = await load({ divisions: 3 });
    const options = {
      ...joined(ball, await load({ divisions: 2 }), 0.6),
      divisions: 1,
      missing: 'hypot(x, y, z) < 0.8',
    };
    const result = await solve(synthetic({ truth: '1/hypot(x, y, z) + x' }), options, { noise });
    expect(result.accuracy.relativeError).toBeLessThan(0.1);
  });

  test('the data may be given in closed form, and the truth as an array', async () => {
    const given = await solve(synthetic({ values: ['2 + z', 'z'], truth: '2 + z' }), {}, { noise });
    const derived = await solve(synthetic({ truth: '2 + z' }), {}, { noise });
    expect(relativeError(given.solution.values, derived.solution.values)).toBeLessThan(1e-6);
    const truth = valuesOn(given.solution, (_x, _y, z) => 2 + z);
    expect((await solve(synthetic({ truth }), {}, { noise })).accuracy.relativeError).toBeLessThan(0.1);
    expect((await refusal(() => solve(synthetic({ truth: [1, 2] }), {}))).message).toMatch(/for all 92/);
  });

  test('a field that is no solution, and a mesh too coarse for k, are warned of', async () => {
    expect(warningCodes(await solve(synthetic({ truth: 'x^2' }), {}, { noise }))).toContain('not-a-solution');
    expect(
      warningCodes(await solve(synthetic({ truth: 'cos(3*z)' }), { k2: 9, divisions: 2 }, { noise })),
    ).toContain('under-resolved');
  });

  test.each([
    [{ missing: 'x < -2' }, /no vertex meets/],
    [{ missing: 'x < 2' }, /nothing is measured/],
    [
      {
        interior: [
          [0, 0, 0],
          [0, 0, 2],
        ],
      },
      /interior\[1\]: the point \(0, 0, 2\) lies outside/,
    ],
    [{ geometry: 'cuboid', interior: [[0.1, 0.05, 0.5]] }, /lies on the mesh/],
    [{}, /complex: true/],
  ])('%o is refused', async (options, message) => {
    expect((await refusal(() => solve(synthetic({ truth: 1, truthImag: 'x' }), options))).message).toMatch(
      message,
    );
  });
});

describe('measured data', async () => {
  const { vertices } = await load({ divisions: 3 });
  const known = vertices.filter(([x]) => x > -0.75);
  const axesOf = (points) =>
    Object.fromEntries(
      ['z', 'x', 'y'].map((name) => [name, points.map((point) => point['xyz'.indexOf(name)])]),
    );
  const valuesOf = (points, sign = 1) => [points.map(([, , z]) => 1 + z), points.map(([, , z]) => sign * z)];
  const dataAt = (points, rest = {}) =>
    samples({ axes: axesOf(points), values: valuesOf(points), sigma: 0.01, ...rest });

  test('row order, rounding, and the units of length and of u change nothing', async () => {
    const plain = await solve(dataAt(known), {});
    const orders = fc.shuffledSubarray(known, { minLength: known.length });
    await fc.assert(
      fc.asyncProperty(
        orders,
        fc.constantFrom(1e-3, 1, 250),
        fc.constantFrom(1e-9, 7),
        async (points, radius, unit) => {
          const [u, slope] = valuesOf(points);
          const data = samples({
            axes: axesOf(
              points.map((point) => point.map((value) => Number((radius * value).toPrecision(3)))),
            ),
            values: [u.map((value) => unit * value), slope.map((value) => (unit * value) / radius)],
            sigma: [0.01 * unit, (0.01 * unit) / radius],
          });
          const { solution, details } = await solve(data, { radius });
          expect(
            relativeError(
              solution.values.map((value) => value / unit),
              plain.solution.values,
            ),
          ).toBeLessThan(1e-6);
          const slopes = details.forward.normalDerivative.values.map((value) => (value * radius) / unit);
          expect(relativeError(slopes, plain.details.forward.normalDerivative.values)).toBeLessThan(1e-5);
        },
      ),
      { seed: 1, numRuns: 8 },
    );
  });

  test('a condition sets aside the samples that meet it', async () => {
    expect((await solve(dataAt(vertices), { missing: 'x < -0.75' })).solution).toEqual(
      (await solve(dataAt(known), {})).solution,
    );
  });

  test('samples that fill a product of axes are placed too', async () => {
    const side = [-0.5, 0, 0.5];
    const data = samples({
      axes: { x: side, y: side, z: [0.5] },
      values: [Array(9).fill(1), Array(9).fill(0)],
    });
    const { solution } = await solve(
      data,
      { geometry: 'cuboid', divisions: 2 },
      { rule: fixed({ value: 1e-9 }) },
    );
    expect(relativeError(solution.values, Array(17).fill(1))).toBeLessThan(1e-4);
  });

  test.each([0.01, undefined])('an inward derivative is warned of, with sigma %s', async (sigma) => {
    const { warnings } = await solve(dataAt(known, { values: valuesOf(known, -1), sigma }), {});
    expect(warnings).toContainEqual({
      code: 'mesh-error',
      message: expect.stringContaining('outward normal'),
    });
  });

  test.each([
    [
      dataAt(
        known.with(
          3,
          known[3].map((value) => 1.02 * value),
        ),
      ),
      {},
      /is no vertex of the mesh: the nearest, .* is 0.020 away/,
    ],
    [dataAt([...known, known[0]]), {}, /two samples lie at the vertex/],
    [dataAt(vertices), {}, /cover every vertex/],
    [dataAt(known.slice(1)), { missing: 'x < -0.75' }, /has no data/],
    [dataAt(known, { values: valuesOf(known)[0] }), {}, /takes two channels/],
    [dataAt(known, { axes: undefined }), {}, /three coordinates/],
    [dataAt(known, { imag: valuesOf(known) }), { complex: false }, /the data are complex/],
  ])('bad data are refused (%#)', async (data, options, message) => {
    expect((await refusal(() => solve(data, options))).message).toMatch(message);
  });
});

describe('neumann-recompute', () => {
  const refine = [neumannRecompute()];

  test("gives the derivative on the whole surface, in the user's units", async () => {
    const { details } = await solve(
      synthetic({ truth: 'z' }),
      { radius: 5, missing: 'z > 4.8' },
      { rule: fixed({ value: 1e-3 }), refine },
    );
    for (const found of [details.refine[0].normalDerivative, details.forward.normalDerivative]) {
      expect(
        relativeError(
          found.values,
          valuesOn(found, (_x, _y, z) => z / 5),
        ),
      ).toBeLessThan(0.1);
    }
    expect(details.refine[0].normalDerivative.shape).toEqual([92]);
  });

  test('warns at a Dirichlet eigenvalue, and changes nothing', async () => {
    const [data, options] = [synthetic({ truth: 'cos(pi*z)' }), { k2: Math.PI ** 2 }];
    const refined = await solve(data, options, { noise, refine });
    expect(warningCodes(refined)).toContain('resonance');
    expect(refined.details.forward).toEqual((await solve(data, options, { noise })).details.forward);
  });

  test('is refused on a model without a boundary', async () => {
    const solver = pipeline({ data: synthetic(), forward: testProblem({ name: 'gravity' }), refine });
    expect((await refusal(() => solver.run())).code).toBe('incompatible');
  });
});

test.each(problems)('the general methods work, and the adjoint is right (%#)', async (problem) => {
  const model = await create(problem.forward);
  expect(adjointMismatch(model, lengthOf(model.domain))).toBeLessThan(1e-12);
  for (const regularizer of ['tikhonov', 'landweber', 'truncation']) {
    const { accuracy } = await pipeline({ ...problem, noise, regularizer, rule: morozov.rule }).run();
    expect(accuracy.relativeError, regularizer).toBeLessThan(0.3);
  }
});

test('assembly goes a panel at a time, with progress, and ends when cancelled', async () => {
  const controller = new AbortController();
  const solver = pipeline({ data: synthetic({ truth: 1 }), forward: cauchySurface({ divisions: 12 }) });
  const progress = [];
  const ended = new Promise((error) =>
    solver.events({ signal: controller.signal }).subscribe({
      next(event) {
        if (!event.activity?.startsWith('assembling')) return;
        // Events come by the clock, so a slow start may report the same fraction twice.
        progress.push(event.fraction);
        if (event.fraction > progress[0]) controller.abort('enough');
      },
      error,
    }),
  );
  expect(await ended).toBe('enough');
  expect(progress.at(-1)).toBeGreaterThan(progress[0]);
  expect(progress.at(-1)).toBeLessThan(0.9);
});

test('preparing a mesh for assembly pauses every few hundred triangles', async () => {
  const mesh = await load({ divisions: 10 });
  let pauses = 0;
  const task = { checkpoint: () => void pauses++, run: () => Promise.reject('assembling') };
  const cache = { remember: (_owner, _name, make) => make() };
  await expect(boundaryOf(mesh, 1, cache, task)).rejects.toBe('assembling');
  expect(pauses).toBeGreaterThan(mesh.triangles.length / 200);
});
