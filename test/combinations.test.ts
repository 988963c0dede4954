import { readFileSync, writeFileSync } from 'node:fs';
import { adjointMismatch } from '@wellposed/operators';
import { describe, expect, it } from 'vitest';
import { allFinite, lengthOf } from 'wellposed/plugin';
import { generatedPage, markdownTable } from '../scripts/markdown.js';
import { GENERAL, idsOf, isRefusal, outcomesOf, problems } from './combinations.js';
import { create, problemOf } from './support.js';

const NONLINEAR_ONLY = ['nonlinear-diffusivity'];
const PAGE = new URL('../docs/reference/combinations.md', import.meta.url).pathname;

/**
 * These take three quarters of the time. So on each problem they meet the default rule and two of the others, in
 * turn: every such pair then meets about nine models. When the table is written, they meet all.
 */
const COSTLY = ['auto', 'fourier-extension', 'hybrid-lsqr', 'l1', 'total-variation'];

const rulesOn = (problem) => (method) => {
  if (!COSTLY.includes(method) || process.env.UPDATE_DOCS) return idsOf('rule');
  const turn = (problems.indexOf(problem) + COSTLY.indexOf(method)) % 4;
  return [
    'auto',
    ...idsOf('rule')
      .filter((id) => id !== 'auto')
      .filter((_, at) => at % 4 === turn),
  ];
};

const known = new Map();
function outcomes(problem) {
  if (!known.has(problem)) known.set(problem, outcomesOf(problem, idsOf('regularizer'), rulesOn(problem)));
  return known.get(problem);
}

it('has a small problem for every linear model', () => {
  expect(
    [...new Set([...problems.map(({ forward }) => forward.plugin.id), ...NONLINEAR_ONLY])].sort(),
  ).toEqual(idsOf('forward'));
});

describe.each(problems.map((problem) => [problem.forward.plugin.id, problem]))('%s', (_, problem) => {
  it('passes the dot test', async () => {
    const model = await create(problem.forward);
    const measured = new Float64Array(lengthOf(model.measurement?.space ?? model.range)).fill(1);
    const system = await problemOf(model, measured).system();
    expect(adjointMismatch(system, system.columns)).toBeLessThan(1e-12);
  });

  it('gives a finite answer with every method and rule, or refuses beforehand', async () => {
    const faults = (await outcomes(problem)).flatMap((outcome) => {
      const { regularizer, rule, result, error } = outcome;
      const isFine = result
        ? allFinite(result.solution.values) && !JSON.stringify(result).includes('null')
        : isRefusal(outcome);
      return isFine ? [] : [`${regularizer} with ${rule}: ${error?.message ?? 'not finite'}`];
    });
    expect(faults).toEqual([]);
  });

  it('is solved by every general method', async () => {
    const general = (await outcomes(problem)).filter(
      ({ regularizer, rule }) => GENERAL.includes(regularizer) && rule === 'auto',
    );
    expect(
      general
        .filter(({ result }) => result?.accuracy.relativeError < 1)
        .map(({ regularizer }) => regularizer),
    ).toEqual(GENERAL.toSorted());
  });
});

it('agrees with the tables in the docs, which UPDATE_DOCS=1 rewrites', async () => {
  const solved = [];
  for (const problem of problems) {
    solved.push(
      ...(await outcomes(problem))
        .filter(({ result }) => result)
        .map((outcome) => ({ ...outcome, model: problem.forward.plugin.id })),
    );
  }
  const models = [...new Set(solved.map(({ model }) => model))].sort();
  const listed = (all, works) => {
    const [yes, no] = [all.filter(works), all.filter((id) => !works(id))].map((ids) =>
      ids.map((id) => `\`${id}\``),
    );
    return no.length === 0 ? 'all' : no.length < yes.length ? `all but ${no.join(', ')}` : yes.join(', ');
  };
  const rows = idsOf('regularizer').map((id) => {
    const own = solved.filter(({ regularizer }) => regularizer === id);
    return [
      `\`${id}\``,
      listed(models, (each) => own.some(({ model }) => model === each)),
      listed(idsOf('rule'), (each) => own.some(({ rule }) => rule === each)),
    ];
  });
  const page = generatedPage('What combines with what', 'UPDATE_DOCS=1 npm test -- combinations', [
    'Every linear model is run with every [method](../methods/README.md) and rule, on a small problem with default options.',
    markdownTable(['Method', 'Linear models', 'Rules'], rows),
  ]);
  if (process.env.UPDATE_DOCS) writeFileSync(PAGE, page);
  expect(readFileSync(PAGE, 'utf8')).toBe(page);
});
