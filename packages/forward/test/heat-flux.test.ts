import { createRandom, erfc, finish, solveTridiagonal } from '@wellposed/numerics';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { gaussian, heatFlux, pipeline, samples, synthetic, tikhonov } from 'wellposed';
import {
  create,
  expectWithin,
  maxDifference,
  refusal,
  relativeError,
  scaledDifference,
  warningCodes,
} from '../../../test/support.js';

const STEEL = { thickness: 0.01, depth: 0.004, conductivity: 15, density: 8000, heatCapacity: 500 };
const CAPACITY = STEEL.density * STEEL.heatCapacity;

/** Times from `start`, with steps of ½ to 1½ times the mean. */
function uneven(count, step, start = 0) {
  const random = createRandom(3);
  const times = [start];
  while (times.length < count) times.push(times.at(-1) + step * (0.5 + random.uniform()));
  return Float64Array.from(times);
}

async function modelAt(times, options) {
  const { space } = await create(samples({ axes: { time: times }, values: times }));
  return create(heatFlux({ ...STEEL, ...options }), { data: space });
}

/** Finite volumes and backward Euler, extrapolated in the time step. The loads are linear between the samples. */
function stepped(times, flux, air, start, transfer, cells = 200, depth = STEEL.depth) {
  const dx = STEEL.thickness / cells;
  const link = STEEL.conductivity / dx;
  const solve = (parts) => {
    let field = new Float64Array(cells + 1).fill(start);
    const mass = field.map((_, node) => CAPACITY * dx * (node % cells === 0 ? 0.5 : 1));
    const off = new Float64Array(cells).fill(-link);
    return times.map((time, sample) => {
      for (let part = 1; sample > 0 && part <= parts; part++) {
        const dt = (time - times[sample - 1]) / parts;
        const now = (load) => load[sample - 1] + (part / parts) * (load[sample] - load[sample - 1]);
        const diagonal = mass.map((m, node) => m / dt + (node % cells === 0 ? link : 2 * link));
        const right = field.map((value, node) => (mass[node] * value) / dt);
        diagonal[cells] += transfer;
        right[0] += now(flux);
        right[cells] += transfer * now(air);
        field = solveTridiagonal(off, diagonal, off, right);
      }
      return field[Math.round(depth / dx)];
    });
  };
  const [coarse, fine] = [solve(16), solve(32)];
  return fine.map((value, sample) => 2 * value - coarse[sample]);
}

describe('the forward map', () => {
  it.each([0, 0.004, 0.01])(
    'matches the images of a constant flux at depth %f of an insulated wall',
    async (depth) => {
      const times = uneven(60, 0.5, 7);
      const model = await modelAt(times, { depth });
      const exact = times.map((time) => {
        const reach = 2 * Math.sqrt(((time - 7) * STEEL.conductivity) / CAPACITY);
        let sum = 0;
        for (let image = -12; reach > 0 && image <= 12; image++) {
          const z = Math.abs(depth + 2 * image * STEEL.thickness) / reach;
          sum += Math.exp(-z * z) / Math.sqrt(Math.PI) - z * erfc(z);
        }
        return (reach * sum) / STEEL.conductivity;
      });
      expect(scaledDifference(model.apply(times.map(() => 1)), exact)).toBeLessThan(1e-12);
    },
  );

  it.each([20, 3000, 1e7])('matches time stepping with h = %f and a changing ambient', async (transfer) => {
    const times = uneven(80, 0.5);
    const flux = times.map((time) => 1e4 * Math.sin(time / 3) ** 2);
    const air = times.map((time) => 20 + 3 * Math.sin(time / 5));
    const model = await modelAt(times, { transfer, ambient: '20 + 3*sin(t/5)', initialValue: 22 });
    const made = model.apply(flux).map((rise, sample) => rise + model.offset[sample]);
    expect(maxDifference(made, stepped(times, flux, air, 22, transfer))).toBeLessThan(3e-4);
  });

  it('tends to the insulated wall as h vanishes', async () => {
    const times = uneven(30, 1);
    const [insulated, ...others] = await Promise.all(
      [0, 1e-9, 1e-4].map((transfer) => modelAt(times, { transfer })),
    );
    for (const model of others)
      expect(scaledDifference(model.apply(times), insulated.apply(times))).toBeLessThan(1e-6);
  });

  it.each([0, 0.004, 0.01])('loses nothing in cells of 300 samples, at depth %f', async (depth) => {
    const times = uneven(1801, 0.01);
    const options = { depth, transfer: 500, initialValue: 0 };
    const model = await modelAt(times, { ...options, step: 3 });
    const random = createRandom(1);
    const flux = model.domain.grid.axes[0].values.map(() => random.normal());
    const { data } = await model.simulate({ real: model.answer.from(flux) }, 1, {
      run: (_, steps) => finish(steps),
    });
    expect(scaledDifference(model.apply(flux), data)).toBeLessThan(1e-11);
  });

  it('gives a linear flux the same temperature on every grid', () =>
    fc.assert(
      fc.asyncProperty(
        fc.double({ min: 0.01, max: 100, noNaN: true }),
        fc.integer({ min: 0, max: 5000 }),
        async (step, transfer) => {
          const times = uneven(40, 1);
          const [whole, thinned] = await Promise.all([
            modelAt(times, { transfer }),
            modelAt(times, { transfer, step }),
          ]);
          const ramp = (model) => model.apply(model.domain.grid.axes[0].values.map((time) => 5 + time));
          expect(scaledDifference(ramp(thinned), ramp(whole))).toBeLessThan(1e-11);
        },
      ),
      { seed: 1, numRuns: 20 },
    ));
});

describe('the inverse problem', () => {
  const times = uneven(150, 1);
  const truth = times.map((time) => 1e4 * Math.exp(-(((time - 60) / 15) ** 2)));
  const air = times.map((time) => 20 + 5 * Math.sin(time / 9));
  const random = createRandom(1);
  const sensor = stepped(times, truth, air, 25, 800, 50).map((value) => value + 0.01 * random.normal());
  const problem = (values, options, data = {}) =>
    pipeline({
      data: samples({ axes: { time: times }, values, truth, ...data }),
      forward: heatFlux({ ...STEEL, transfer: 800, ...options }),
    });
  const solve = (...given) => problem(...given).run();
  // The wall's transfer function is H = (km·cosh m(L − x) + h·sinh m(L − x))/(km·(km·sinh mL + h·cosh mL)), with
  // m² = iωρc/k, so the noise in the flux has the spectrum N = 150·0.01²/|H|². With Q = |q̂|², Wiener's filter leaves
  // √(∫QN/(Q + N)/∫Q), which no filter betters, and the plain inverse on nodes 3 apart leaves √(∫N/∫Q) for ω < π/3.
  const [LEAST_ERROR, UNFILTERED_ERROR] = [0.0054, 0.032];

  it('recovers the flux and the start temperature from data made otherwise, with a measured ambient', async () => {
    const [result, given] = [await solve([sensor, air]), await solve(sensor, { ambient: air })];
    const best = await problem([sensor, air]).with({ regularizer: 'tikhonov', rule: 'best' }).run();
    // The default does not know the truth, so it may fall a little short of the best parameter.
    expect(result.accuracy.relativeError).toBeLessThan(1.2 * best.accuracy.relativeError);
    expect(result.solution.axes.time).toEqual(times);
    const face = stepped(times, truth, air, 25, 800, 50, 0);
    for (const { derived } of [result, given, best])
      expect(
        maxDifference(derived.faceTemperature.values.subarray(0, -3), face.subarray(0, -3)),
      ).toBeLessThan(0.1);
    // The first sample alone gives the start temperature to within three sigma.
    expectWithin(result.details.forward.initialValue, 25, 0.03);
    expectWithin(result.noise.sigma, given.noise.sigma, 1e-8);
    expect(relativeError(given.solution.values, result.solution.values)).toBeLessThan(1e-6);
  });

  it('gives the same answer where the samples have weights', async () => {
    const long = uneven(1500, 0.1);
    const values = long.map((time) => 20 + time + Math.sin(time / 9) + 0.01 * random.normal());
    const stages = { forward: heatFlux({ ...STEEL, step: 10 }), regularizer: 'tikhonov' };
    const [byCells, whole] = await Promise.all(
      [0.01, long.map((_, at) => (at === 700 ? 0.01 * (1 + 1e-6) : 0.01))].map((sigma) =>
        pipeline({
          ...stages,
          data: samples({ axes: { long }, values, sigma }),
          rule: { use: 'fixed', value: 1e-4 },
        }).run(),
      ),
    );
    const difference = relativeError(byCells.solution.values, whole.solution.values);
    expect(difference).toBeLessThan(1e-8);
    expect(difference).toBeGreaterThan(0);
    expectWithin(byCells.details.forward.initialValue, whole.details.forward.initialValue, 1e-8);
  });

  it('comes within twice the least possible error when the flux is taken to be smooth', async () => {
    const smooth = problem([sensor, air]).with({ regularizer: tikhonov({ derivative: 2 }), rule: 'best' });
    expect((await smooth.run()).accuracy.relativeError).toBeLessThan(2 * LEAST_ERROR);
  });

  it('answers at the samples from a coarser grid, and warns if that is too coarse', async () => {
    const [fine, coarse] = [
      await solve([sensor, air], { step: 3 }),
      await solve([sensor, air], { step: 25 }),
    ];
    expect(fine.details.forward.nodes).toBeLessThan(55);
    expect(fine.accuracy.relativeError).toBeLessThan(UNFILTERED_ERROR);
    expect(warningCodes(fine)).toEqual([]);
    expect(warningCodes(coarse)).toContain('under-resolved');
  });

  it('solves synthetic data with the defaults', async () => {
    const result = await pipeline({
      data: synthetic({ truth: '1000*sin(t/40)^2' }),
      noise: gaussian({ level: 1e-3, seed: 1 }),
      forward: heatFlux(STEEL),
    }).run();
    // Heat takes three steps to reach the sensor, and the last three samples hold 2.4 % of the flux's norm.
    expect(result.accuracy.relativeError).toBeLessThan(0.03);
  });

  it.each([
    [[sensor], { depth: 4 }, {}, /within the wall/],
    [[sensor], { transfer: 0, ambient: 20 }, {}, /insulated/],
    [[sensor, air], { transfer: 0 }, {}, /insulated/],
    [[sensor, air], { ambient: 20 }, {}, /is the ambient/],
    [[sensor, air, air], {}, {}, /value3/],
    [[sensor], { depth: [0.002, 0.004] }, {}, /each of 2 depths/],
    [[sensor, air], { depth: [0.002, 0.04] }, {}, /within the wall/],
    [[sensor], { conductivity: '15 - T' }, {}, /conductivity.*not above 0 at the start/],
    [[sensor], { conductivity: '15 + x' }, {}, /conductivity.*"x"/],
    [[sensor], { conductivity: -1 }, {}, /conductivity/],
    [
      [sensor],
      {
        heatCapacity: [
          [100, 500],
          [20, 400],
        ],
      },
      {},
      /must rise/,
    ],
    [[sensor], { points: 50 }, {}, /own times/],
    [[sensor], { thickness: 100 }, {}, /units/],
    [[sensor], {}, { axes: { time: times.with(5, times[4]) } }, /repeats/],
  ])('refuses bad input %#', async (values, options, data, message) => {
    expect((await refusal(() => solve(values, options, data))).message).toMatch(message);
  });
});
