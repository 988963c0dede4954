import { expect, test } from 'vitest';
import { fixed, gaussian, pipeline, testProblem } from 'wellposed';

test.each(['nominal', 'nothing'])(
  'a filter that lets the noise in warns, with %s revealed',
  async (reveal) => {
    const errors = { warned: [], silent: [] };
    for (const name of ['gravity', 'deriv2', 'heat']) {
      for (let seed = 0; seed < 10; seed++) {
        const stages = {
          data: 'synthetic',
          noise: gaussian({ level: 0.01, seed, reveal }),
          forward: testProblem({ name }),
        };
        const solve = (rule) => pipeline({ ...stages, regularizer: 'tikhonov', rule }).run();
        const best = await solve('best');
        expect(best.warnings).toEqual([]);
        const { warnings, accuracy } = await solve(fixed({ value: best.parameter.value / 30 }));
        errors[warnings.some(({ code }) => code === 'noise-amplified') ? 'warned' : 'silent'].push(
          accuracy.relativeError,
        );
      }
    }
    expect(errors.warned.length).toBeGreaterThan(15);
    expect(Math.min(...errors.warned)).toBeGreaterThan(0.1);
    expect(errors.silent.filter((error) => error > 2)).toEqual([]);
  },
);

test('noise is judged against the whole solution, of which a prior guess may be the most', async () => {
  const truth = 'x * (1 - x) * exp(2*x)';
  const solve = (value) =>
    pipeline({
      data: { use: 'synthetic', truth },
      noise: gaussian({ level: 0.01 }),
      forward: { use: 'fractional-source', alpha: 0.5 },
      regularizer: { use: 'tikhonov', prior: truth },
      rule: fixed({ value }),
    }).run();
  const [close, noisy] = [await solve(1e-2), await solve(1e-5)];
  expect(close.accuracy.relativeError).toBeLessThan(0.05);
  expect(close.warnings).toEqual([]);
  expect(noisy.accuracy.relativeError).toBeGreaterThan(1);
  expect(noisy.warnings.map(({ code }) => code)).toEqual(['noise-amplified']);
});

test.each([
  [{ weights: 'x > 0.5' }, ['noise-amplified']],
  [{ weights: '1 + (x > 0.5)' }, []],
  [{ derivative: 2 }, []],
])('noise that passes through the null space of the penalty %j is warned of', async (options, codes) => {
  const { warnings, accuracy } = await pipeline({
    data: { use: 'synthetic', truth: 'sin(pi*x)' },
    noise: { use: 'gaussian', level: 0.01, seed: 1 },
    forward: { use: 'fractional-source', alpha: 0.5, points: 65 },
    regularizer: { use: 'tikhonov', ...options },
  }).run();
  expect(warnings.map(({ code }) => code)).toEqual(codes);
  expect(accuracy.relativeError > 1).toBe(codes.length > 0);
});
