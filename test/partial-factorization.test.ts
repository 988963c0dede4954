import { createRandom, matrixFrom, multiplyVector, norm, randomVector } from '@wellposed/numerics';
import { describe, expect, it } from 'vitest';
import { pipeline, study } from 'wellposed';
import { countingGrid, defineForward, matrixMap, spaceOn, z } from 'wellposed/plugin';
import { CLASSIC_PROBLEMS } from '../packages/forward/src/dense/test-problem.js';
import { expectRelative, expectWithin, relativeError, warningCodes } from './support.js';

const SIZE = 800;
const over = (length, value) => Float64Array.from({ length }, (_, index) => value(index));

/** Solves one problem both ways. Its whole SVD is taken once, and `fellBack` tells whether the automatic way asked for it. */
function comparison({ entry, solution, rows = SIZE, columns = SIZE, level = 0.01, extras = {}, given = {} }) {
  const matrix = matrixFrom(rows, columns, entry);
  const truth = over(columns, solution);
  const exact = multiplyVector(matrix, truth);
  const sigma = (level * norm(exact)) / Math.sqrt(rows);
  const values = randomVector(rows, createRandom(1)).map((draw, row) => exact[row] + sigma * draw);
  const model = {
    domain: spaceOn(countingGrid([columns])),
    range: spaceOn(countingGrid([rows])),
    ...matrixMap(matrix),
    ...extras,
  };
  const forward = defineForward({
    id: 'given',
    summary: 'The matrix of the test',
    options: z.object({ factorization: z.string().describe('How far to factor it.') }),
    create: (options) => ({ ...model, ...options }),
  });
  let [svd, asked] = [undefined, false];
  const remember = async (_owner, key, compute) => {
    if (key !== 'svd') return compute();
    asked = true;
    svd ??= await compute();
    return svd;
  };
  return async (regularizer, rule, own = {}) => {
    const stages = { data: { use: 'samples', values, sigma, truth, ...given, ...own }, regularizer, rule };
    const run = (factorization) =>
      pipeline(
        { ...stages, forward: forward({ factorization }) },
        { services: { cache: { remember } } },
      ).run();
    asked = false;
    const partial = await run('auto');
    const fellBack = asked;
    const full = await run('full');
    expect([partial.status, ...warningCodes(partial)]).toEqual([full.status, ...warningCodes(full)]);
    return {
      partial,
      full,
      fellBack,
      difference: relativeError(partial.solution.values, full.solution.values),
    };
  };
}

function lazily(make) {
  const made = [];
  return (...stages) => {
    made[0] ??= comparison(make());
    return made[0](...stages);
  };
}

const [deriv2, heat, gravity] = ['deriv2', 'heat', 'gravity'].map((name) =>
  lazily(() => CLASSIC_PROBLEMS[name](SIZE)),
);

async function expectServed(compared, tolerance) {
  const { fellBack, difference } = await compared;
  expect(fellBack).toBe(false);
  expect(difference).toBeLessThan(tolerance);
  return compared;
}

describe.each([
  ['deriv2', deriv2],
  ['heat', heat],
  ['gravity', gravity],
])('the leading modes of %s', (_name, compare) => {
  it("give Tikhonov's solution by the discrepancy principle to many digits", async () => {
    const { partial, full } = await expectServed(compare('tikhonov', 'discrepancy'), 1e-8);
    expectRelative(partial.parameter.value, full.parameter.value, 1e-8);
  });

  it('give the choice of GCV', async () => {
    const { partial, full } = await expectServed(compare('tikhonov', 'gcv'), 1e-3);
    expectRelative(partial.parameter.value, full.parameter.value, 0.01);
  });

  it('give the default its answer, its noise and its band', async () => {
    const { partial, full } = await expectServed(compare('auto', 'auto', { sigma: undefined }), 2e-3);
    expectRelative(partial.noise.sigma, full.noise.sigma, 1e-3);
    const width = ({ solution }) =>
      norm(over(SIZE, (entry) => solution.upper[entry] - solution.lower[entry]));
    expectRelative(width(partial), width(full), 0.05);
  });
});

describe('the leading modes', () => {
  it.each([
    ['tikhonov', 'auto'],
    ['tikhonov', 'l-curve'],
    ['tikhonov', 'quasi-optimality'],
    ['tikhonov', 'best'],
    ['tikhonov', { use: 'gcv', variant: 'robust' }],
    ['tikhonov', { use: 'fixed', value: 1e-4 }],
    ['tikhonov', { use: 'a-priori', bound: 1 }],
    [{ use: 'tikhonov', prior: 0.02 }, 'discrepancy'],
    [{ use: 'tikhonov', modes: 12 }, 'discrepancy'],
    ['truncation', 'gcv'],
    [{ use: 'truncation', by: 'gain' }, 'discrepancy'],
    ['landweber', 'discrepancy'],
    ['iterated-tikhonov', 'gcv'],
  ])('serve %j with %j', async (method, rule) => {
    await expectServed(deriv2(method, rule), 1e-3);
  });

  it('serve balancing to within one of its candidates', async () => {
    const { partial, full, fellBack } = await deriv2('tikhonov', 'balancing');
    expect(fellBack).toBe(false);
    expectWithin(Math.log(partial.parameter.value), Math.log(full.parameter.value), 0.6);
  });

  it('estimate the noise for the discrepancy principle, and warn of that once', async () => {
    const { partial } = await expectServed(deriv2('tikhonov', 'discrepancy', { sigma: undefined }), 1e-3);
    expect(warningCodes(partial)).toEqual(['noise-estimated']);
  });

  it('show only true singular values in the Picard plot', async () => {
    const [{ ranks, gains }] = (await deriv2('tikhonov', 'gcv')).partial.diagnostics.picard;
    expect(ranks.length).toBeGreaterThan(20);
    for (const [index, rank] of ranks.entries()) expectRelative(gains[index], (Math.PI * rank) ** -2, 0.03);
  });

  it('take in uneven noise and free columns, on a tall matrix in any units', async () => {
    const { entry, solution } = CLASSIC_PROBLEMS.gravity(SIZE);
    const compare = comparison({
      entry: (row, column) => 1e-60 * entry(row % SIZE, column),
      solution: (cell) => 1e100 * solution(cell),
      rows: 900,
      extras: { freeColumns: { level: over(900, () => 1) } },
      given: { sigma: over(900, (row) => 1e40 * (0.045 + 0.01 * (row % 2))) },
    });
    await expectServed(compare('tikhonov', 'gcv'), 1e-3);
  });

  it('give each row of a study what the run gives alone', async () => {
    const stages = {
      data: 'synthetic',
      forward: { use: 'test-problem', name: 'deriv2', points: SIZE },
      regularizer: 'tikhonov',
    };
    const noise = { use: 'gaussian', level: 0.01 };
    const rule = [{ use: 'discrepancy', unreachable: 'allow' }, 'gcv', 'discrepancy'];
    const { runs } = await study({ ...stages, noise, sweep: { rule } }).run();
    const { seed, parameter, accuracy } = runs[2];
    const alone = await pipeline({ ...stages, noise: { ...noise, seed }, rule: 'discrepancy' }).run();
    expect(alone).toMatchObject({ parameter, accuracy });
  });
});

describe('the whole SVD takes over', () => {
  it.each([
    ['for a filter that keeps much of every mode', 'fractional-tikhonov', 'discrepancy'],
    ['where the answer needs most modes', 'truncation', { use: 'fixed', value: 500 }],
    ['for a rule that needs the least residual', 'tikhonov', { use: 'discrepancy', unreachable: 'ignore' }],
    ['where the target lies deep in the noise', 'tikhonov', { use: 'discrepancy', tau: 0.3 }],
    ['for data that are zero', 'tikhonov', { use: 'fixed', value: 1 }, { values: new Float64Array(SIZE) }],
  ])('%s', async (_case, ...stages) => {
    const { fellBack, partial, full } = await deriv2(...stages);
    expect(fellBack).toBe(true);
    expect(partial.solution).toEqual(full.solution);
  });

  it('where the gains level off, so that a few steps take in all the noise', async () => {
    const compare = comparison({
      entry: (row, column) => Number(column < row),
      solution: (cell) => Number(cell > 400),
    });
    expect(await compare('auto', 'auto')).toMatchObject({ fellBack: true, difference: 0 });
  });

  it('where gains repeat, so that the data reach only one mode of each', async () => {
    const diagonal = (row, column) => (row === column ? 10 ** -Math.floor(row / 100) : 0);
    const compare = comparison({ entry: diagonal, solution: () => 1 });
    await expectServed(compare('tikhonov', 'discrepancy'), 1e-8);
    expect(await compare('tikhonov', 'gcv')).toMatchObject({ fellBack: true, difference: 0 });
  });
});
