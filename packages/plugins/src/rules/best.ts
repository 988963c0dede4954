import { defineRule } from '@wellposed/kit';
import { z } from 'zod';
import { minimize } from './minimize.js';

/** The parameter of least true error: the mark against which other rules are measured. */
export const best = defineRule({
  id: 'best',
  summary: 'The parameter of least true error; needs the truth, so it is for studies',
  options: z.object({}),
  create: () => ({
    needs: ['truth'],
    joint: true,
    choose: ({ path, error }) => minimize(path.parameter, { label: 'the true error', at: error }),
  }),
});
