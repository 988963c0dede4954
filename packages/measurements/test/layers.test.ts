import { createRandom, finish, linspace, matrixByColumns, multiplyVector } from '@wellposed/numerics';
import { formOf, pointGrid, spaceOn } from '@wellposed/operators';
import { describe, expect, it } from 'vitest';
import { pipeline, potentialField, samples } from 'wellposed';
import { buriedMass, truthOf } from '../../../bench/measurement-cases.js';
import { relativeError, warningCodes } from '../../../test/support.js';
import { spaceAlong } from '../src/shared/samples.js';
import { layerField } from '../src/shared/sources.js';

const solve = (data, options) => pipeline({ data: samples(data), forward: potentialField(options) }).run();
const survey = (side) => buriedMass(0.3, side).data(createRandom(1));

it.each([
  ['1/R', [(R) => 1 / R]],
  ['exp(ikR)/R', [(R) => Math.cos(10 * R) / R, (R) => Math.sin(10 * R) / R]],
])('compresses the field %s of any sources with a loss under 1e-4', async (_, green) => {
  const [{ east, north, height }, side, random] = [survey(50).axes, linspace(-1, 1, 12), createRandom(1)];
  const layer = { grid: spaceAlong({ a: side, b: side }).grid, spacing: 2 / 11 };
  const range = spaceOn(pointGrid([east, north].map((values, name) => ({ name, values }))), {
    complex: green.length > 1,
  });
  const above = height.map((z) => z + 0.2 + 0.05 * random.uniform());
  const operator = await layerField(layer, range, above, green, { run: (_, steps) => finish(steps) });
  expect(formOf(operator).parts[0].range.grid.size).toBeLessThan((green.length * east.length) / 3);
  const strengths = new Float64Array(144 * green.length).map(() => 1 + random.normal());
  const [real, imag] = green.map((part) =>
    finish(
      matrixByColumns(east.length, 144, (source) =>
        east.map((x, at) =>
          part(Math.hypot(x - side[Math.floor(source / 12)], north[at] - side[source % 12], above[at])),
        ),
      ),
    ),
  );
  const times = (matrix, plane) => multiplyVector(matrix, strengths.subarray(144 * plane, 144 * (plane + 1)));
  const sum = (first, sign, second) => first.map((value, at) => value + sign * second[at]);
  const exact = imag
    ? Float64Array.of(...sum(times(real, 0), -1, times(imag, 1)), ...sum(times(imag, 0), 1, times(real, 1)))
    : times(real, 0);
  expect(relativeError(operator.apply(strengths), exact)).toBeLessThan(1e-4);
});

describe('potential-field', () => {
  it('takes many samples with holes on few sources, and warns only if they show more detail', async () => {
    const data = survey(50);
    const result = await solve(
      { ...data, values: data.values.with(7, Number.NaN) },
      { height: 0.3, sources: 300 },
    );
    expect(warningCodes(result)).toEqual(['missing-samples']);
    expect(relativeError(result.solution.values, truthOf(buriedMass(0.3), result))).toBeLessThan(0.01);
    const rippled = data.values.map((value, at) => value + 0.02 * Math.sin(25 * data.axes.east[at]));
    expect(warningCodes(await solve({ ...data, values: rippled }, { sources: 300 }))).toContain(
      'under-resolved',
    );
  });

  it.each([0.1, 0.45])(
    'has a band at the height %s that holds what lies beyond the survey',
    async (height) => {
      const result = await solve(survey(24), { height, sources: 500 });
      const [{ values, lower, upper }, truth] = [result.solution, truthOf(buriedMass(height), result)];
      const held = truth.filter((value, at) => lower[at] <= value && value <= upper[at]);
      expect(held.length / truth.length).toBeGreaterThan(0.9);
      expect(relativeError(upper, values)).toBeLessThan(10 * relativeError(values, truth));
    },
  );

  it('keeps a base level out of the continuation', async () => {
    const data = survey(9);
    const raised = { ...data, values: data.values.map((value) => value + 5e4) };
    const [plain, told, guessed] = await Promise.all(
      [[data], [raised, 5e4], [raised]].map(
        async ([own, baseLevel]) => (await solve(own, { height: 0.3, baseLevel })).solution.values,
      ),
    );
    const lowered = (values) => values.map((value) => value - 5e4);
    expect(relativeError(lowered(told), plain)).toBeLessThan(1e-6);
    expect(relativeError(lowered(guessed), plain)).toBeLessThan(0.1);
  });

  it('takes a level survey without heights, and refuses degrees', async () => {
    const [side, pull] = [linspace(-1, 1, 14), (x, y, z) => (z + 0.5) / Math.hypot(x, y, z + 0.5) ** 3];
    const random = createRandom(1);
    const values = [...side].flatMap((x) => [...side].map((y) => pull(x, y, 0) + 0.005 * random.normal()));
    const result = await solve({ axes: { x: side, y: side }, values }, { height: 0.2 });
    expect(
      relativeError(result.solution.values, truthOf({ field: (x, y) => [pull(x, y, 0.2)] }, result)),
    ).toBeLessThan(0.02);
    await expect(solve({ axes: { longitude: side, latitude: side }, values })).rejects.toThrow(/Project/);
  });
});
