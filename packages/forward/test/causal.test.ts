import { gamma, linspace } from '@wellposed/numerics';
import { adjointMismatch, productGrid, spaceOn } from '@wellposed/operators';
import { expect, it } from 'vitest';
import { defineCausalEquation, z } from 'wellposed/plugin';
import { fractionalRate } from '../../../test/plugins/fractional-rate.js';
import { create, fittedRate, refusal, scaledDifference } from '../../../test/support.js';

const at = (values) => ({ data: spaceOn(productGrid([{ name: 't', values }])) });
const nodesOf = (model) => model.domain.grid.axes[0].values;
const equation = (kernel) =>
  defineCausalEquation({ id: 'own', summary: 'Of a test', options: z.object({}), kernel: () => kernel });

it.each([0.05, 0.5, 1, 2.5])(
  'integrates a line exactly to the order %f, on even and uneven times, from before the first',
  async (order) => {
    for (const times of [linspace(0.25, 2, 15), linspace(0.1, 1, 15).map((x) => 2 * x ** 3)]) {
      const model = await create(fractionalRate({ order, domain: [0, 2] }), at(times));
      const exact = times.map(
        (t) => (3 * t ** order) / gamma(order + 1) - t ** (order + 1) / gamma(order + 2),
      );
      expect(scaledDifference(model.apply(nodesOf(model).map((s) => 3 - s)), exact)).toBeLessThan(1e-8);
      expect(adjointMismatch(model, nodesOf(model).length)).toBeLessThan(1e-12);
    }
  },
);

it('converges with order 2 under a kernel that changes with the time', async () => {
  const counts = [11, 21, 41];
  const errors = [];
  for (const points of counts) {
    const model = await create(equation((lag, time) => time * Math.exp(-lag))({ points }));
    const exact = nodesOf(model).map((t) => (t * (Math.cos(t) + Math.sin(t) - Math.exp(-t))) / 2);
    errors.push(scaledDifference(model.apply(nodesOf(model).map(Math.cos)), exact));
  }
  expect(
    fittedRate(
      counts.map((points) => 1 / (points - 1)),
      errors,
    ),
  ).toBeCloseTo(2, 1);
});

it('takes a kernel that fades within one step whole, and a record too long for a matrix', async () => {
  const brief = await create(equation((lag) => 1e6 * Math.exp(-1e6 * lag))({ points: 5 }));
  expect(brief.apply(new Float64Array(5).fill(1))[3]).toBeCloseTo(1, 6);
  const long = await create(fractionalRate({ order: 0.5, points: 20_001 }));
  expect(long.apply(new Float64Array(20_001).fill(1)).at(-1)).toBeCloseTo(2 / Math.sqrt(Math.PI), 8);
});

it('refuses a kernel with no integral, and data outside the domain', async () => {
  expect((await refusal(() => create(equation((lag) => 1 / lag)()))).message).toMatch(
    /more slowly than 1\/lag/,
  );
  const late = () => create(fractionalRate({ order: 1, domain: [1, 2] }), at(linspace(0, 2, 5)));
  expect((await refusal(late)).place).toBe('forward.domain');
});

it('starts a record at 0 if its first sample is a step later, and otherwise at that sample', async () => {
  const ramp = async (times) => {
    const model = await create(equation(() => 1)(), at(times));
    return model.apply(nodesOf(model).map(() => 1));
  };
  expect(scaledDifference(await ramp(linspace(0.1, 1, 10)), linspace(0.1, 1, 10))).toBeLessThan(1e-12);
  expect(scaledDifference(await ramp(linspace(5, 6, 11)), linspace(0, 1, 11))).toBeLessThan(1e-12);
});
