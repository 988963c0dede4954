import { cutModes, defineRegularizer, filterPath, modesOption } from '@wellposed/kit';
import { z } from 'zod';
import { iteratedFilter, oneSchedule, scheduleOptions } from './filter.js';

/** Tikhonov's method repeated on its own residual, with one λ or a shrinking one. */
export const iteratedTikhonov = defineRegularizer({
  id: 'iterated-tikhonov',
  summary: 'Tikhonov repeated on its own residual, which removes most of its bias on smooth solutions',
  options: z.object({ ...scheduleOptions, modes: modesOption }).refine(...oneSchedule),
  create: (given) => ({
    needs: ['linear'],
    filters: true,
    offers: () => ['degrees-of-freedom', 'a-priori'],
    async path(problem) {
      const modes = cutModes(await problem.modes(), given.modes);
      return filterPath(modes, iteratedFilter(modes, given));
    },
  }),
});
