// Every built-in linear model within a chain and a stack, against the same model alone.
import { describe, expect, it } from 'vitest';
import { chain, fixed, operator, pipeline, stack, tikhonov } from 'wellposed';
import { answerSpace, lengthOf, measuredSpace, scaling, spaceOn } from 'wellposed/plugin';
import { problems } from './combinations.js';
import { create, refusal } from './support.js';

const times = (factor, space) => {
  const plain = spaceOn({ ...space.grid, weights: undefined }, space);
  return operator(scaling(plain, new Float64Array(lengthOf(space)).fill(factor)));
};
/** Their data are not a function of their answer, or are transformed before they are fitted. */
const IMPLICIT = ['cauchy-box', 'cauchy-disc', 'cauchy-slab', 'cauchy-surface'];
const usable = problems.filter(({ data }) => data.options?.truth && !data.options.values);

describe.each(usable.map((problem) => [problem.forward.plugin.id, problem]))(
  '%s',
  (id, { forward, data }) => {
    const solve = (model) =>
      pipeline({ data, forward: model, regularizer: tikhonov(), rule: fixed({ value: 1e-3 }) }).run();

    it('gives its own answer when it is stacked on itself, or followed by a factor', async () => {
      const alone = await solve(forward);
      const within = ({ accuracy }) =>
        expect(accuracy.relativeError).toBeLessThan(1.5 * alone.accuracy.relativeError + 0.01);
      within(await solve(stack({ models: [forward, forward] })));
      const followed = chain({ models: [forward, times(2, measuredSpace(await create(forward)))] });
      if (IMPLICIT.includes(id))
        expect((await refusal(() => solve(followed))).message).toMatch(/can only come last/);
      else within(await solve(followed));
    });
  },
);

it('refuses to feed a model whose data depend on more than its answer', async () => {
  const { forward, data } = problems.find((problem) => problem.forward.plugin.id === 'cauchy-disc');
  const fed = chain({ models: [times(1, answerSpace(await create(forward))), forward] });
  expect((await refusal(() => pipeline({ data, forward: fed }).run())).message).toMatch(
    /more than its answer/,
  );
});
