import { sampleFunction } from '@wellposed/kit';
import { add, createRandom, dot, erfc, linspace, norm } from '@wellposed/numerics';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  caputoFabrizioSource,
  discrepancy,
  fixed,
  fractionalBackward,
  gaussian,
  landweber,
  modifiedHelmholtzSource,
  pipeline,
  rayleighStokesSource,
  samples,
  synthetic,
  tikhonov,
  truncation,
} from 'wellposed';
import { problems } from '../../../test/small-problems/eigen-expansions.js';
import {
  create,
  expectRelative,
  fittedRate,
  maxDifference,
  quietTask,
  refusal,
  scaledDifference,
  warningCodes,
} from '../../../test/support.js';

const { PI, sin, exp } = Math;
const gainsOf = async (forward) => (await create(forward)).spectrum(quietTask()).gains;
const run = (forward, data = synthetic({ truth: 'x' })) =>
  pipeline({ data, forward, regularizer: 'tikhonov', rule: 'gcv' }).run();
/** The error left by plain inversion of the lowest modes, on data given in closed form. */
const errorOn = async (forward, values, truth, modes = 4) =>
  (
    await pipeline({
      data: synthetic({ values: [values], truth }),
      forward,
      regularizer: tikhonov({ modes }),
      rule: fixed({ value: 1e-12 }),
    }).run()
  ).accuracy.relativeError;

describe('data made independently', () => {
  it('undoes ordinary heat with a source in a rectangle', async () => {
    const mode = 'sin(pi*x/2)*sin(pi*y)';
    const rate = 0.3 * 1.25 * PI ** 2;
    const forward = fractionalBackward({
      alpha: 1,
      T: 0.2,
      a: 0.3,
      source: `3*${mode}`,
      domain: [
        [0, 2],
        [0, 1],
      ],
      points: [21, 12],
    });
    const size = exp(-0.2 * rate) + (3 * (1 - exp(-0.2 * rate))) / rate;
    expect(await errorOn(forward, `${size}*${mode}`, mode)).toBeLessThan(1e-10);
  });

  it('undoes a diffusion of order ½ in a cube', async () => {
    const mode = 'sin(x)*sin(y)*sin(z)';
    const forward = fractionalBackward({
      alpha: 0.5,
      domain: [
        [0, PI],
        [0, PI],
        [0, PI],
      ],
      points: 9,
    });
    expect(await errorOn(forward, `${exp(9) * erfc(3)}*${mode}`, mode)).toBeLessThan(1e-10);
  });

  it('takes off the known part of a wave, whichever is sought', async () => {
    // E_{1.5,1}(−1) and E_{1.5,2}(−1).
    const values = `${0.396629365318088 + 2 * 0.737482247901895}*sinc(r)`;
    const ball = { alpha: 1.5, geometry: 'ball', domain: [0, PI] };
    const value = fractionalBackward({ ...ball, initialVelocity: '2*sin(r)/r' });
    const velocity = fractionalBackward({ ...ball, unknown: 'velocity', initialValue: 'sin(r)/r' });
    expect(await errorOn(value, values, 'sinc(r)')).toBeLessThan(1e-10);
    expect(await errorOn(velocity, values, '2*sinc(r)')).toBeLessThan(1e-10);
  });

  it('converges at second order in a ball with variable coefficients', async () => {
    // u = 1 − r² is steady under the source −Lu.
    const options = {
      alpha: 0.7,
      geometry: 'ball',
      a: '1 + r^2',
      c: '-r',
      source: '6 + 10*r^2 + r*(1 - r^2)',
    };
    const sizes = [20, 40, 80];
    const errors = await Promise.all(
      sizes.map((size) =>
        errorOn(fractionalBackward({ ...options, points: size + 1 }), '1 - r^2', '1 - r^2', size),
      ),
    );
    expect(fittedRate(sizes, errors)).toBeLessThan(-1.9);
    expect(errors[2]).toBeLessThan(0.01);
  });

  it.each([13, 45])('holds a steady state with variable coefficients on %d² points', async (points) => {
    const state = ({ x, y }) => x * (1 - x) * y * (1 - y);
    const source = 'y*(1 - y)*(1 + 4*x) + 2*(1 + x)*x*(1 - x)';
    const model = await create(
      fractionalBackward({ alpha: 1.4, T: 0.05, a: '1 + x', source, points: [points, points] }),
    );
    const start = sampleFunction(state, model.domain.grid, 'state');
    expect(scaledDifference(add(model.apply(start), model.offset), start)).toBeLessThan(1e-8);
  });

  it('finds the source of Poisson’s equation over a rectangle', async () => {
    const forward = modifiedHelmholtzSource({ k: 0, y: 0.3, points: [17, 21] });
    const mode = 'sin(x)*sin(2*y)';
    expect(await errorOn(forward, `(1 - exp(-0.3*sqrt(5)))*${mode}`, `-5*${mode}`)).toBeLessThan(1e-10);
  });

  it('agrees with time steps of the Caputo–Fabrizio equation', async () => {
    // D^α u = (u − w)/(1 − α), where w′ = α·D^α u and w(0) = u(0).
    const [alpha, eigenvalue, steps] = [0.7, PI ** 1.5, 4000];
    const q = (t) => 2 + sin(9 * t);
    const u = (w, t) => (w + (1 - alpha) * 3 * q(t)) / (1 + (1 - alpha) * eigenvalue);
    const slope = (w, t) => (alpha * (u(w, t) - w)) / (1 - alpha);
    let w = 0.5;
    for (let step = 0; step < steps; step++) {
      w += slope(w + slope(w, step / steps) / (2 * steps), (step + 0.5) / steps) / steps;
    }
    const forward = caputoFabrizioSource({
      alpha,
      power: 0.75,
      q: '2 + sin(9*t)',
      initialValue: '0.5*sin(pi*x)',
    });
    expect(await errorOn(forward, `${u(w, 1)}*sin(pi*x)`, '3*sin(pi*x)')).toBeLessThan(1e-7);
  });
});

describe('the time profile of a source', () => {
  it('is integrated across a jump, for few modes and for many, however fast the memory fades', async () => {
    for (const [alpha, points] of [
      [0.3, 33],
      [0.9, 4097],
      [0.999999, 8193],
    ]) {
      const gains = await gainsOf(caputoFabrizioSource({ alpha, points, q: 't < 0.7 ? 3 : 1' }));
      const errors = gains.map((gain, mode) => {
        const eigenvalue = ((mode + 1) * PI) ** 2;
        const d = 1 + (1 - alpha) * eigenvalue;
        const rate = (alpha * eigenvalue) / d;
        return gain / ((1 - alpha) / d + (1 + 2 * exp(-0.3 * rate) - 3 * exp(-rate)) / (eigenvalue * d));
      });
      expect(
        maxDifference(
          errors,
          errors.map(() => 1),
        ),
      ).toBeLessThan(1e-9);
    }
  });

  it('is linear between the values of a list', async () => {
    const gains = (q) => gainsOf(caputoFabrizioSource({ alpha: 0.6, T: 3, q }));
    expect(scaledDifference(await gains([1, 2, 1, 0]), await gains('2 - abs(t - 1)'))).toBeLessThan(1e-10);
  });

  it('draws a warning if it changes sign', async () => {
    const result = await run(caputoFabrizioSource({ alpha: 0.5, q: 'cos(4*t)', points: 9 }));
    expect(warningCodes(result)).toContain('blind-mode');
  });
});

describe('a ball', () => {
  const forward = fractionalBackward({ alpha: 1, T: 0.1, geometry: 'ball' });
  const shape = (r) => (r === 0 ? 1 : sin((PI * r) / 2) / ((PI * r) / 2));
  const solve = (radius, options = forward) =>
    pipeline({
      data: samples({
        axes: { radius },
        values: radius.map((r) => exp(-0.025 * PI ** 2) * shape(r)),
        sigma: 1e-9,
      }),
      forward: options,
      regularizer: 'truncation',
      rule: 'discrepancy',
    }).run();

  it.each([0, 1])(
    'answers on the grid of data that start at node %d, and gives the centre',
    async (first) => {
      const radius = linspace(0, 2, 101).slice(first);
      const { solution, details } = await solve(radius);
      expect(solution.axes).toEqual({ radius });
      expect(maxDifference(solution.values, radius.map(shape))).toBeLessThan(1e-9);
      expectRelative(details.forward.centerValue, 1, 1e-9);
    },
  );

  it('takes a truth as an array, or as a formula with a limit at the centre', async () => {
    const small = fractionalBackward({ alpha: 0.5, geometry: 'ball', domain: [0, 2], points: 21 });
    const values = linspace(0, 2, 21).map(shape);
    for (const truth of [values, 'sin(pi*r/2)/(pi*r/2)']) {
      const stages = {
        data: synthetic({ truth }),
        forward: small,
        regularizer: truncation(),
        rule: fixed({ value: 3 }),
      };
      expect(maxDifference((await pipeline(stages).run()).solution.values, values)).toBeLessThan(1e-10);
    }
  });

  it('refuses a shell', async () => {
    expect((await refusal(() => solve(linspace(1, 2, 21)))).message).toMatch(/does not fit \[0, 2\]/);
  });
});

describe('noise in the known source', () => {
  const solve = (options, sigma) =>
    pipeline({
      data: samples({ values: linspace(0, PI, 101).map(sin), sigma }),
      forward: fractionalBackward({ alpha: 1.5, domain: [0, PI], source: 1, ...options }),
      regularizer: 'landweber',
      rule: discrepancy({ tau: 1 }),
    }).run();

  it('adds what independent errors put into the data', async () => {
    const random = createRandom(1);
    let sum = 0;
    for (let draw = 0; draw < 200; draw++) {
      const source = new Float64Array(101).map(() => 0.1 * random.normal());
      sum +=
        norm(
          (await create(fractionalBackward({ alpha: 1.5, domain: [0, PI], points: 101, source }))).offset,
        ) ** 2;
    }
    const { details } = await solve({ sourceSigma: 0.1 }, 1e-3);
    expectRelative(details.rule.target, Math.sqrt(sum / 200 + 101e-6), 0.1);
  });

  it('adds the largest response times the error in the worst case', async () => {
    const { noise } = await solve({ sourceSigma: 0.01, sourceNoise: 'worst-case' }, 1e-3);
    expectRelative(noise.sigma, 1e-3 + 0.603370634682 * 0.01, 1e-10);
  });

  it('warns where there is no noise to add it to', async () => {
    expect(warningCodes(await solve({ sourceSigma: 0.1 }))).toContain('noise-unknown');
  });
});

describe('every model', () => {
  const all = [
    ...problems,
    { forward: modifiedHelmholtzSource({ points: 25, quadrature: 'simpson' }), data: problems[0].data },
  ];

  it('has the adjoint of its map', async () => {
    for (const { forward } of all) {
      const model = await create(forward);
      const vector = fc.array(fc.integer({ min: -99, max: 99 }), {
        minLength: model.range.grid.size,
        maxLength: model.range.grid.size,
      });
      const property = fc.property(vector, vector, (...pair) => {
        const [x, y] = pair.map((values) => Float64Array.from(values));
        return Math.abs(dot(model.apply(x), y) - dot(x, model.adjoint(y))) <= 1e-12 * norm(x) * norm(y);
      });
      fc.assert(property, { seed: 1, numRuns: 10 });
    }
  });

  it('gives the same by its spectrum as by iterating', async () => {
    for (const problem of all) {
      const solve = (options) =>
        pipeline({
          ...problem,
          noise: gaussian({ level: 0.01 }),
          regularizer: landweber(options),
          rule: fixed({ value: 30 }),
        }).run();
      const [filtered, stepped] = [
        await solve({}),
        await solve({ maxIterations: 30, relaxation: (await solve({})).details.regularizer.relaxation }),
      ];
      expect(scaledDifference(stepped.solution.values, filtered.solution.values)).toBeLessThan(1e-10);
      expectRelative(stepped.residualNorm, filtered.residualNorm, 1e-9);
    }
  });

  it('keeps the Rayleigh–Stokes gains between 0 and the steady state', () => {
    const scale = fc.integer({ min: -30, max: 30 }).map((tenths) => 10 ** (tenths / 10));
    const property = fc.asyncProperty(
      fc.integer({ min: 1, max: 99 }),
      scale,
      scale,
      async (percent, elasticity, T) => {
        const gains = await gainsOf(
          rayleighStokesSource({ alpha: percent / 100, elasticity, T, points: 33 }),
        );
        return gains.every((gain, mode) => gain > 0 && gain * ((mode + 1) * PI) ** 2 < 1);
      },
    );
    return fc.assert(property, { seed: 1, numRuns: 50 });
  });
});

describe('bad input', () => {
  it.each([
    [fractionalBackward({ alpha: 1, unknown: 'velocity' }), /unknown.*"alpha" above 1/s],
    [fractionalBackward({ alpha: 0.5, initialVelocity: 1 }), /initialVelocity.*"alpha" above 1/s],
    [fractionalBackward({ alpha: 1.5, initialValue: 1 }), /initial value is what is sought/],
    [
      fractionalBackward({ alpha: 1.5, unknown: 'velocity', initialVelocity: 1 }),
      /velocity is what is sought/,
    ],
    [fractionalBackward({ alpha: 1, sourceSigma: 1 }), /error of "source"/],
    [fractionalBackward({ alpha: 1, source: 1, sourceNoise: 'worst-case' }), /describes "sourceSigma"/],
    [fractionalBackward({ alpha: 1, source: [1, 2] }), /2 values, and the grid has 129/],
    [fractionalBackward({ alpha: 1, T: 100 }), /no trace of the unknown/],
    [fractionalBackward({ alpha: 1, geometry: 'ball', points: [9, 9] }), /one axis, the radius/],
    [fractionalBackward({ alpha: 1, geometry: 'ball', domain: [1, 2] }), /starts at its centre/],
    [caputoFabrizioSource({ alpha: 0.5, q: 0 }), /0 at all times/],
    [caputoFabrizioSource({ alpha: 0.5, q: [1] }), /at t = 0 and t = T/],
    [modifiedHelmholtzSource({ points: 10, quadrature: 'simpson' }), /even number of intervals/],
  ])('is refused with its cause: %#', async (forward, cause) => {
    expect((await refusal(() => run(forward))).message).toMatch(cause);
  });
});
