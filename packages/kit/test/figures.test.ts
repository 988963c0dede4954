import { createRandom, linspace } from '@wellposed/numerics';
import { describe, expect, it } from 'vitest';
import { formatStudy, pipeline, reportHtml, resultSchema, study, studyResultSchema } from 'wellposed';
import { defineForward, defineRegularizer, productGrid, spaceOn, z } from 'wellposed/plugin';
import { expectRelative, expectWithin, refusal, warningCodes } from '../../../test/support.js';

/** The data are the answer, on a grid of these axes. */
const identity = (axes) => ({
  plugin: defineForward({
    id: 'identity',
    summary: 'Changes nothing',
    options: z.object({}),
    create() {
      const space = spaceOn(productGrid(axes));
      return { domain: space, range: space, apply: (x) => x.slice(), adjoint: (x) => x.slice() };
    },
  }),
  options: {},
});

/** Takes the data for the answer, and draws independent noise of this size about it. */
const exact = (sigma) =>
  defineRegularizer({
    id: 'exact',
    summary: 'Takes the data for the answer',
    options: z.object({}),
    create: () => ({
      path: ({ data }) => ({
        parameter: { name: 'none', smoothest: 1, roughest: 1 },
        preferred: { parameter: 1, reason: 'There is no other.' },
        samples: data.length,
        at: () => ({ parameter: 1, residualNorm: 0, solutionNorm: 1 }),
        distance: () => 0,
        solve() {
          const random = createRandom(1);
          const draws = (count) =>
            Array.from({ length: count }, () => data.map((x) => x + sigma * random.normal()));
          return { unknown: data, draws: sigma ? draws : undefined };
        },
      }),
    }),
  })();

const LINE = [{ name: 'x', values: linspace(0, 1, 101) }];
const of = (truth, asked, axes = LINE, sigma = 0) =>
  pipeline({
    data: { use: 'synthetic', truth },
    forward: identity(axes),
    regularizer: exact(sigma),
    ...asked,
  }).run();

describe('quantities', () => {
  it('are integrals of a density, cut within a cell, nested, and built on each other', async () => {
    const { quantities } = await of('2*x', {
      constants: { cut: 0.333 },
      quantities: {
        all: 'total(1)',
        below: 'total(x < cut)',
        centre: 'mean(x)',
        spread: 'sqrt(mean((x - mean(x))^2))',
        there: 'at(centre)/all',
      },
    });
    const expected = { all: 1, below: 0.333 ** 2, centre: 2 / 3, spread: Math.sqrt(1 / 18), there: 4 / 3 };
    for (const [name, value] of Object.entries(expected)) expectRelative(quantities[name].value, value, 1e-3);
    expect(Object.keys(quantities.all)).toEqual(['value']);
  });

  it('have the interval of their draws, widened by a constant that only they hold', async () => {
    const asked = {
      constants: { gain: { value: 2, sigma: 0.02 } },
      quantities: { all: 'total(1)', scaled: 'gain*all' },
    };
    const { all, scaled } = (await of('1', asked, LINE, 0.1)).quantities;
    expectRelative((all.upper - all.lower) / 2, 1.96 * 0.01, 0.12);
    expectRelative((scaled.upper - scaled.lower) / 2, 1.96 * 0.02 * Math.SQRT2, 0.12);
  });

  it('are left out, with a warning, where they are not finite', async () => {
    const result = await of('1', { quantities: { bad: 'mean(log(x))' } });
    expect([result.quantities, warningCodes(result)]).toEqual([{}, ['quantity-undefined']]);
  });

  it.each([
    ['totl(1)', /no function "totl".*total/],
    ['total(q)', /"q" is unknown/],
    ['x*total(1)', /only within total/],
    ['at(2)', /outside the answer/],
    ['at(0, 1)', /one coordinate for each axis/],
    ['mean()', /one argument/],
  ])('refuse %s by name', async (formula, message) => {
    expect(await refusal(() => of('1', { quantities: { mine: formula } }))).toMatchObject({
      place: 'quantities.mine',
      message: expect.stringMatching(message),
    });
  });
});

describe('peaks', () => {
  const bell = (centre, width, x = 'x') => `exp(-(${x} - ${centre})^2/(2*${width}^2))/(${width}*sqrt(2*pi))`;

  it('come by falling area, with summits between nodes and ripples merged', async () => {
    const { peaks } = await of(
      `0.3*${bell(0.203, 0.02)} + 0.7*${bell(0.657, 0.08)}`,
      { peaks: true },
      LINE,
      0.01,
    );
    expect(peaks).toHaveLength(2);
    for (const [rank, [position, area]] of [
      [0.657, 0.7],
      [0.203, 0.3],
    ].entries()) {
      expectWithin(peaks[rank].position.value, position, 3e-4);
      expectWithin(peaks[rank].area.value, area, 1e-3);
      expect(peaks[rank].position.lower < position && position < peaks[rank].position.upper).toBe(true);
    }
    expect((await of(`${bell(0.5, 0.1)}*(1 + 0.02*sin(200*x))`, { peaks: true })).peaks).toHaveLength(1);
    expect((await of('-1', { peaks: true })).peaks).toEqual([]);
  });

  it('have a position for each axis of a map, on its own scale', async () => {
    const axes = [
      { name: 'x', values: linspace(0, 1, 31) },
      { name: 'tau', values: linspace(0, 6, 31).map(Math.exp), logarithmic: true },
    ];
    const result = await of(`${bell(0.41, 0.1)}*${bell(3.07, 0.4, 'log(tau)')}`, { peaks: true }, axes);
    const [{ position, area }] = result.peaks;
    expectWithin(position[0].value, 0.41, 1e-3);
    expectRelative(position[1].value, Math.exp(3.07), 0.01);
    expectRelative(area.value, Math.exp(3.07 + 0.08), 1e-3);
    expect(await reportHtml(result)).toContain('peak 1 position tau');
  });
});

describe('a decay on a baseline', () => {
  const decay = {
    data: { use: 'synthetic', truth: 'exp(-2*log(t/12)^2)/5 + exp(-2*log(t/300)^2)/3' },
    noise: { use: 'gaussian', sigma: 0.002, seed: 3 },
    forward: {
      use: 'kernel',
      kernel: 'exp(-s/t)',
      grid: { from: 1, to: 3000, points: 25, spacing: 'log' },
      dataGrid: { from: 0.5, to: 3e4, points: 60, spacing: 'log' },
      quadrature: 'sum',
      free: { level: 1 },
    },
    quantities: { all: 'total(1)', start: 'all + level' },
    peaks: true,
  };

  it('sums amplitudes, and gives the free one an interval that the noise explains', async () => {
    const result = await pipeline({ ...decay, regularizer: { use: 'auto', min: 0 } }).run();
    const { constants, quantities, solution, details } = result;
    expectRelative(
      quantities.all.value,
      solution.values.reduce((a, b) => a + b),
      1e-12,
    );
    expect(constants.level.value).toBe(details.forward.free.level);
    const half = (constants.level.upper - constants.level.lower) / 2;
    expect(half).toBeGreaterThan((1.96 * 0.002) / Math.sqrt(60));
    expect(Math.abs(constants.level.value)).toBeLessThan(2 * half);
    resultSchema.parse(JSON.parse(JSON.stringify(result)));
    expect((await pipeline(result.pipeline).run()).quantities).toEqual(quantities);
  });

  it('is tabulated by a study, without intervals under a method that has no draws', async () => {
    const constants = { gain: 1 };
    const result = await study({
      ...decay,
      constants,
      forward: { ...decay.forward, kernel: 'gain*exp(-s/t)' },
      regularizer: 'tikhonov',
      sweep: { 'constants.gain': [1, 2] },
      repeats: 3,
    }).run();
    studyResultSchema.parse(result);
    expect(Object.keys(result.runs[0].quantities.all)).toEqual(['value']);
    expect(result.summary.cells.map((cell) => cell.constants.gain.median)).toEqual([1, 2]);
    const values = result.runs.slice(0, 3).map(({ quantities }) => quantities.all.value);
    expect(result.summary.cells[0].quantities.all.median).toBe(values.sort((a, b) => a - b)[1]);
    expect(await formatStudy(result, 'runs-csv')).toContain('quantities.all,quantities.all.lower');
    expect(await formatStudy(result, 'cells-csv')).toContain('peaks.1.position.median');
    expect(await formatStudy(result, 'markdown')).toContain('Peak 1 area');
  });
});
