import { defineCausalEquation, gamma, z } from 'wellposed/plugin';

/** The fractional derivative f of a record g, which is the integral of f of that order. */
export const fractionalRate = defineCausalEquation({
  id: 'fractional-rate',
  summary: 'The fractional derivative of a record',
  options: z.object({ order: z.number().positive().describe('The order of the derivative.') }),
  timeInvariant: true,
  kernel: ({ order }) => {
    const scale = 1 / gamma(order);
    return (lag) => scale * lag ** (order - 1);
  },
});
