import { createRandom, finish, linspace, subtract } from '@wellposed/numerics';
import { solutionCsv } from '@wellposed/report';
import { describe, expect, it } from 'vitest';
import { heatFlux, pipeline, plotSvg, samples, synthetic } from 'wellposed';
import { heatedWall, wallTemperature } from '../../../bench/wall-cases.js';
import {
  create,
  expectWithin,
  relativeError,
  scaledDifference,
  warningCodes,
} from '../../../test/support.js';

const task = { run: (_, steps) => finish(steps) };

function solve(wall, change = (data) => data, stages = {}) {
  const data = samples(change(wall.data(createRandom(1))));
  return pipeline({ data, forward: wall.forward, ...stages }).run();
}
const errorOf = (field, { axes, values }) =>
  relativeError(
    values,
    axes.t.map((t) => field(t)[0]),
  );
const heldBy = (field, { axes, lower, upper }) =>
  axes.t.filter((t, at) => lower[at] <= field(t)[0] && field(t)[0] <= upper[at]).length / axes.t.length;

describe('the rate of sampling', () => {
  /** Noise of 0.05 K that is correlated over half a second. */
  function filtered({ axes, values }) {
    const [random, memory] = [createRandom(2), Math.exp(-axes.t[1] / 0.5)];
    let noise = 0;
    const next = () => (noise = memory * noise + Math.sqrt(1 - memory ** 2) * random.normal());
    return { axes, values: values[0].map((value) => value + 0.05 * next()) };
  }

  it.each([
    ['white', 0.05, undefined],
    ['filtered', 0, filtered],
  ])('does not change the flux under %s noise', async (_, sigma, change) => {
    for (const count of [101, 10_001]) {
      const wall = heatedWall({ count, sigma, step: 1 });
      const { solution, derived } = await solve(wall, change);
      expect(errorOf(wall.field, solution)).toBeLessThan(1e-3);
      expect(errorOf(wall.derived.faceTemperature, derived.faceTemperature)).toBeLessThan(2e-4);
      expect(heldBy(wall.derived.faceTemperature, derived.faceTemperature)).toBeGreaterThan(0.8);
    }
  });
});

it('fits the offset of a second sensor, past a gap in it', async () => {
  const wall = heatedWall({ count: 61, depths: [0.012, 0.003] });
  const { solution, constants } = await solve(wall, ({ axes, values: [first, second] }) => ({
    axes,
    values: [first, second.map((value) => value + 0.7).fill(Number.NaN, 20, 26)],
  }));
  expect(errorOf(wall.field, solution)).toBeLessThan(2e-3);
  expectWithin(constants.offset2.value, 0.7, 0.06);
});

describe("the face's temperature", () => {
  const wall = heatedWall({ count: 31 });
  const classical = { regularizer: 'tikhonov', rule: { use: 'fixed', value: 1e-8 } };

  it('stands beside the flux in the table and the plot', async () => {
    const result = await solve(wall);
    const [header, first] = [...solutionCsv(result)].join('').split('\n');
    expect(header).toBe('t,value,lower,upper,faceTemperature,faceTemperature lower,faceTemperature upper');
    expectWithin(Number(first.split(',')[4]), 20, 0.2);
    expect(await plotSvg(JSON.parse(JSON.stringify(result)), 'solution')).toMatch(
      /heat flux.*face temperature/is,
    );
  });

  it('is given for each of several records', async () => {
    const twice = ({ axes, values: [own] }) => ({
      axes,
      values: [own, own.map((value) => value + 5)],
      each: true,
    });
    const { shape, values } = (await solve(wall, twice, classical)).derived.faceTemperature;
    expect(shape).toEqual([2, 31]);
    expectWithin(values[31 + 15] - values[15], 5, 1e-6);
    expectWithin(values[15], wallTemperature(0, 50), 0.5);
  });
});

describe('properties that depend on the temperature', () => {
  it("give Kirchhoff's closed form, from formulas", async () => {
    const { forward } = heatedWall({
      depths: [0, 0.012],
      beta: 0.003,
      initialValue: 20,
      T: 100,
      points: 201,
    });
    const truth = { real: '2e5*(1 - cos(2*pi*t/100))' };
    const { data } = await (await create(forward)).simulate(truth, 4, task);
    const exact = [0, 0.012].flatMap((depth) =>
      [...linspace(0, 100, 201)].map((t) => wallTemperature(depth, t, 0.003)),
    );
    expect(scaledDifference(data, Float64Array.from(exact))).toBeLessThan(5e-6);
  });

  const conductivity = [
    [0, 1],
    [0.5, 2],
    [3, 1.5],
  ];
  const options = {
    thickness: 1,
    depth: 0.4,
    density: 1,
    conductivity,
    heatCapacity: ({ T }) => 1 + T,
    transfer: 3,
  };
  const loaded = { ...options, ambient: '0.1 + t', initialValue: 0.2, T: 1, points: 11 };

  it('agree with explicit steps in the enthalpy, from a table and under an ambient', async () => {
    const [cells, steps] = [40, 20_000];
    const kirchhoff = (T) => (T < 0.5 ? T + T * T : 0.75 + 2 * (T - 0.5) - 0.1 * (T - 0.5) ** 2);
    const [heat, expected] = [new Float64Array(cells + 1).fill(0.22), [0.2]];
    const temperature = (node) => Math.sqrt(1 + 2 * heat[node]) - 1;
    for (let step = 1; step <= steps; step++) {
      const t = (step - 0.5) / steps;
      for (let node = 0, inflow = 1 + 2 * t; node <= cells; node++) {
        const own = temperature(node);
        const outflow =
          node < cells ? cells * (kirchhoff(own) - kirchhoff(temperature(node + 1))) : 3 * (own - 0.1 - t);
        heat[node] += ((inflow - outflow) * cells * (node % cells ? 1 : 2)) / steps;
        inflow = outflow;
      }
      if (step % (steps / 10) === 0) expected.push(temperature(16));
    }
    const model = await create(heatFlux(loaded));
    expect(
      scaledDifference(await model.apply(linspace(1, 3, 11), task), Float64Array.from(expected)),
    ).toBeLessThan(1e-4);
  });

  it('have a derivative that differences confirm, to the error of the coarse mesh', async () => {
    const [model, flux] = [await create(heatFlux(loaded)), linspace(1, 3, 11)];
    const direction = flux.map((_, node) => Math.cos(node));
    const moved = (by) =>
      model.apply(
        flux.map((value, node) => value + by * direction[node]),
        task,
      );
    const slope = subtract(await moved(1e-3), await moved(-1e-3)).map((change) => change / 2e-3);
    expect(relativeError((await model.linearize(flux, task)).apply(direction), slope)).toBeLessThan(0.01);
  });

  it('are held past the end of a table, with a warning, under a classical method too', async () => {
    const result = await pipeline({
      data: synthetic({ truth: '1 + 2*t' }),
      forward: heatFlux({
        ...loaded,
        initialValue: undefined,
        step: 0.2,
        conductivity: conductivity.slice(0, 2),
      }),
      regularizer: 'gauss-newton',
      rule: { use: 'fixed', value: 1e-6 },
    }).run();
    expect(warningCodes(result)).toContain('extrapolated');
    expect(result.accuracy.relativeError).toBeLessThan(0.01);
    expectWithin(result.details.forward.initialValue, 0.1, 1e-4);
  });
});
