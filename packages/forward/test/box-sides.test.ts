import { adjointMismatch } from '@wellposed/kit';
import { createRandom, linspace, mittagLeffler } from '@wellposed/numerics';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  caputoFabrizioSource,
  fractionalBackward,
  fractionalSource,
  gaussian,
  modifiedHelmholtzSource,
  pipeline,
  rayleighStokesSource,
  samples,
  synthetic,
} from 'wellposed';
import { defineBoxEquation, sampleFunction, z } from 'wellposed/plugin';
import {
  create,
  fittedRate,
  maxDifference,
  quietTask,
  refusal,
  scaledDifference,
  warningCodes,
} from '../../../test/support.js';
import { operatorFunctions } from '../src/box/operator-functions.js';
import { boxWithSides } from '../src/box/sides.js';

const { PI, cos, exp } = Math;
/** Takes f to the u with u − Lu = f. */
const resolvent = defineBoxEquation({
  id: 'resolvent',
  summary: 'Screened diffusion',
  options: z.object({}),
  gain: () => (eigenvalue) => 1 / (1 + eigenvalue),
});

/** The largest error of the model's image of one formula against another, as a share of the latter. */
async function errorOf(forward, unknown, expected) {
  const { apply, domain } = await create(forward);
  const on = (formula) => sampleFunction(formula, domain.grid, 'test');
  return scaledDifference(apply(on(unknown)), on(expected));
}

async function expectSecondOrder(sizes, errorAt) {
  const errors = await Promise.all(sizes.map((intervals) => errorAt(intervals + 1)));
  expect(fittedRate(sizes, errors)).toBeLessThan(-1.8);
  expect(errors.at(-1)).toBeLessThan(0.03);
}

describe('insulated sides', () => {
  it.each([
    ['neumann', 'cos(2*pi*x)', 4],
    [['dirichlet', 'neumann'], 'sin(3*pi*x/2)', 2.25],
    [['neumann', 'dirichlet'], 'cos(5*pi*x/2)', 6.25],
    [['neumann', ['dirichlet', 'neumann']], 'cos(pi*x)*sin(pi*y/2)', 1.25],
    [['dirichlet', 'neumann', ['neumann', 'dirichlet']], 'sin(pi*x)*cos(pi*z/2)', 1.25],
  ])('%j has the mode %s', async (sides, mode, squares) => {
    const points = /z/.test(mode) ? [5, 6, 7] : /y/.test(mode) ? [8, 11] : 12;
    const forward = fractionalBackward({ alpha: 1, T: 0.01, sides, points });
    expect(await errorOf(forward, mode, `${exp(-0.01 * squares * PI ** 2)} * ${mode}`)).toBeLessThan(1e-12);
  });

  // A uniform source in an insulated body leaves an ordinary differential equation.
  it.each([
    [fractionalSource, { alpha: 0.5, T: 4 }, 4 / Math.sqrt(PI)],
    [fractionalSource, { alpha: 1, q: 'exp(t)', points: [40, 40] }, Math.E - 1],
    [fractionalSource, { alpha: 1.5, q: 't' }, 8 / (15 * Math.sqrt(PI))],
    [fractionalSource, { alpha: 1, power: 0.25, a: '1 + x*y', points: [7, 6] }, 1],
    [caputoFabrizioSource, { alpha: 0.25, T: 2, power: 0.5, a: '1 + x' }, 0.75 + 0.25 * 2],
    [rayleighStokesSource, { alpha: 0.5, T: 3 }, 3],
    [modifiedHelmholtzSource, { k: 2 }, Math.expm1(-2) / 4],
  ])('keep a uniform source uniform: case %#', async (model, options, expected) => {
    expect(await errorOf(model({ ...options, sides: 'neumann' }), 1, expected)).toBeLessThan(1e-8);
  });

  it('converge at second order for a variable diffusivity', async () => {
    const source = '(1 + pi^2*(1 + x))*cos(pi*x) + pi*sin(pi*x)';
    await expectSecondOrder([16, 32, 64], (points) =>
      errorOf(resolvent({ a: '1 + x', sides: 'neumann', points }), source, 'cos(pi*x)'),
    );
  });

  it('give the same functions by eigenmodes, by series and by fast transforms, with exact adjoints', async () => {
    const side = fc.tuple(...[0, 1].map(() => fc.constantFrom('dirichlet', 'neumann')));
    const axes = fc.array(fc.tuple(side, fc.integer({ min: 3, max: 5 })), { minLength: 2, maxLength: 3 });
    const agree = async (list, coupled) => {
      const box = boxWithSides(
        { sides: list.map(([ends]) => ends), points: list.map(([, points]) => points) },
        undefined,
      );
      const tensor = (off) => list.map((_, i) => list.map((_, j) => (i === j ? 1 + i : off)));
      const modelOf = async (a, purpose) =>
        (
          await operatorFunctions(
            box,
            { a, c: 0, power: 1, scheme: 'differences' },
            box.grid,
            purpose,
            quietTask(),
          )
        )(async (eigenvalues) => eigenvalues.map((value) => 1 / (1 + value)));
      const routes = coupled
        ? [
            [tensor('0.6*x'), 'inversion'],
            [tensor('0.6*x'), 'simulation'],
          ]
        : [
            [tensor(0), 'inversion'],
            [tensor(1e-13), 'inversion'],
            [tensor(1e-13), 'simulation'],
          ];
      const [first, ...others] = await Promise.all(routes.map((route) => modelOf(...route)));
      const random = createRandom(1);
      const u = new Float64Array(box.grid.size).map(() => random.uniform());
      for (const model of others) expect(scaledDifference(model.apply(u), first.apply(u))).toBeLessThan(1e-7);
      for (const model of [first, ...others]) expect(adjointMismatch(model, u.length)).toBeLessThan(1e-7);
    };
    const insulated = [
      [['neumann', 'neumann'], 7],
      [['neumann', 'neumann'], 9],
    ];
    await fc.assert(fc.asyncProperty(axes, fc.boolean(), agree), {
      seed: 1,
      numRuns: 12,
      examples: [
        [insulated, true],
        [insulated, false],
      ],
    });
  });

  it('let the default recover a rod from its closed form, and are asked for by the warning', async () => {
    const solve = (sides) =>
      pipeline({
        data: synthetic({
          values: [`2 + ${mittagLeffler(0.7, 1)(-(PI ** 2) * 0.1 ** 0.7)}*cos(pi*x)`],
          truth: '2 + cos(pi*x)',
        }),
        noise: gaussian({ sigma: 0.002, seed: 1 }),
        forward: fractionalBackward({ alpha: 0.7, T: 0.1, points: 65, sides }),
      }).run();
    const result = await solve('neumann');
    expect(result.accuracy.relativeError).toBeLessThan(0.01);
    expect(warningCodes(result)).toEqual([]);
    expect(warningCodes(await solve(['neumann', 'dirichlet']))).toContain('sides-mismatch');
  });

  it("leave an author's own option `sides` alone", async () => {
    const own = defineBoxEquation({
      id: 'own',
      summary: 'Has sides',
      options: z.object({ sides: z.number() }),
      gain:
        ({ sides }) =>
        () =>
          sides,
    });
    expect(await errorOf(own({ sides: 3 }), 'sin(pi*x)', '3*sin(pi*x)')).toBeLessThan(1e-12);
  });
});

describe('a tensor', () => {
  it('that is constant and diagonal keeps the sines, in the order x, y whatever the columns', async () => {
    const [y, x] = [linspace(0, 1, 9), linspace(0, 1, 7)];
    const mode = Array.from(y).flatMap((b) => Array.from(x, (a) => cos(PI * a) * Math.sin(2 * PI * b)));
    const { solution } = await pipeline({
      data: samples({ axes: { y, x }, values: mode }),
      forward: resolvent({
        a: [
          [3, 0],
          [0, 0.5],
        ],
        sides: ['neumann', 'dirichlet'],
      }),
      regularizer: 'tikhonov',
      rule: { use: 'fixed', value: 1e-12 },
    }).run();
    expect(
      maxDifference(
        solution.values,
        mode.map((value) => (1 + 5 * PI ** 2) * value),
      ),
    ).toBeLessThan(1e-8);
  });

  it('that varies converges at second order', async () => {
    const [u, ux] = ['sin(pi*x)*sin(pi*y)', 'pi*cos(pi*x)*sin(pi*y)'];
    const source = `(1 + pi^2*(3 + x))*${u} - 2*y*pi^2*cos(pi*x)*cos(pi*y) - 2*${ux}`;
    const a = [
      ['1 + x', 'y'],
      ['y', 2],
    ];
    await expectSecondOrder([6, 12, 18], (points) =>
      errorOf(resolvent({ a, points: [points, points] }), source, u),
    );
  });

  it('lets no conormal flux through an insulated side', async () => {
    // u = p(x) − p′(x)·w(y)/2, with w = 0 and w′ = 1 at both ends, has u_x/2 + u_y = 0 there.
    const [p, p1, p2, p3] = [
      '(3*sin(pi*x) - sin(3*pi*x))',
      '3*pi*(cos(pi*x) - cos(3*pi*x))',
      '3*pi^2*(3*sin(3*pi*x) - sin(pi*x))',
      '3*pi^3*(9*cos(3*pi*x) - cos(pi*x))',
    ];
    const [w, w1, w2] = ['sin(2*pi*y)/(2*pi)', 'cos(2*pi*y)', '(-2*pi*sin(2*pi*y))'];
    const u = `${p} - ${p1}*${w}/2`;
    const source = `${u} - (${p2} - ${p3}*${w}/2) + ${p2}*${w1}/2 + ${p1}*${w2}/2`;
    const options = {
      a: [
        [1, 0.5],
        [0.5, 1],
      ],
      sides: ['dirichlet', 'neumann'],
    };
    await expectSecondOrder([12, 20], (points) =>
      errorOf(resolvent({ ...options, points: [points, points] }), source, u),
    );
  });

  it('converges in three dimensions', async () => {
    const [s, c] = [(axis) => `sin(pi*${axis})`, (axis) => `cos(pi*${axis})`];
    const u = `${s('x')}*${s('y')}*${s('z')}`;
    const mixed = `0.5*${c('x')}*${c('y')}*${s('z')} - 0.4*${c('x')}*${s('y')}*${c('z')} + 0.7*${s('x')}*${c('y')}*${c('z')}`;
    const a = [
      [1, 0.5, -0.4],
      [0.5, 2, 0.7],
      [-0.4, 0.7, 3],
    ];
    await expectSecondOrder([4, 8], (points) =>
      errorOf(resolvent({ a, points: [points, points, points] }), `(1 + 6*pi^2)*${u} - 2*pi^2*(${mixed})`, u),
    );
  });
});

it.each([
  [
    {
      a: [
        [1, 0],
        [0, 1],
      ],
    },
    /forward\.a.*1 × 1/s,
  ],
  [
    {
      a: [
        [1, 0.1],
        [0, 1],
      ],
      points: [5, 5],
    },
    /not symmetric/,
  ],
  [
    {
      a: [
        [1, '2*x'],
        ['2*x', 1],
      ],
      points: [5, 5],
    },
    /not positive definite at x = 0\.625/,
  ],
  [
    {
      a: [
        [1, 0.6, -0.6],
        [0.6, 1, 0.6],
        [-0.6, 0.6, 1],
      ],
      points: [3, 3, 3],
    },
    /not positive definite/,
  ],
  [{ sides: ['neumann'], points: [5, 5] }, /forward\.sides.*one entry per axis/s],
  [{ sides: 'neumann', c: 0.1 }, /forward\.c/],
  [{ sides: 'neumann', geometry: 'ball' }, /sides.*ball/s],
])('refuses %j', async (options, message) => {
  expect(
    (
      await refusal(() =>
        pipeline({
          data: synthetic({ truth: 1 }),
          forward: fractionalBackward({ alpha: 0.5, ...options }),
        }).run(),
      )
    ).message,
  ).toMatch(message);
});

it.each([
  [modifiedHelmholtzSource({ k: 0, sides: 'neumann' }), /no bounded field/],
  [fractionalSource({ alpha: 1, domain: [0, 4], sides: 'neumann' }), /no sample at x = 0/],
])('refuses insulated sides that leave the problem open: case %#', async (forward, message) => {
  const data = samples({ axes: { x: [1, 2, 3] }, values: [1, 2, 1] });
  expect((await refusal(() => pipeline({ data, forward }).run())).message).toMatch(message);
});
