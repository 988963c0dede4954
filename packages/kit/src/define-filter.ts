import type { APrioriInput, Need, Parameter, Plugin } from '@wellposed/core';
import type { Modes } from '@wellposed/operators';
import type { z } from 'zod';
import { defineRegularizer } from './define.js';
import { type Filter, filterPath } from './paths/filter-path.js';
import { cutModes, modesOption } from './paths/mode-cut.js';

/** What `defineFilter` is given. */
export interface FilterDefinition<Schema extends z.ZodObject> {
  readonly id: string;
  readonly summary: string;
  readonly options: Schema;
  /** What the filter needs of a model besides linearity, such as `frequencies`. */
  readonly needs?: readonly Need[] | ((options: z.output<Schema>) => readonly Need[]);
  /** The parameter's name and range. See `parameterBetween`. */
  parameter(modes: Modes, options: z.output<Schema>): Parameter;
  /** Returns the filter factor: the share of a mode that is kept, from its singular value, the parameter and its frequency. */
  factor(options: z.output<Schema>, modes: Modes): Filter['factor'];
  /** The parameter that the method's theory prescribes. */
  aPriori?(priors: APrioriInput, options: z.output<Schema>, modes: Modes): number;
  /** See `Curve.qualification`. */
  qualification?(options: z.output<Schema>): number;
}

type ModeCut = {
  /** Keep only this many modes, of lowest frequency or else of largest gain. A list counts along each axis. */
  modes?: number | number[];
};

/** Defines a spectral filter from its formula. It works with every linear model and rule, and gains the option `modes`. */
export function defineFilter<Schema extends z.ZodObject>(
  definition: FilterDefinition<Schema>,
): Plugin<'regularizer', (keyof Schema['shape'] extends never ? unknown : z.input<Schema>) & ModeCut, never> {
  const { id, summary, needs = [], parameter, factor, aPriori } = definition;
  const base: z.ZodObject = definition.options;
  const plugin = defineRegularizer({
    id,
    summary,
    options: base.safeExtend({ modes: modesOption }),
    create(given) {
      const options = given as z.output<Schema> & ModeCut;
      return {
        needs: ['linear', ...(typeof needs === 'function' ? needs(options) : needs)],
        filters: true,
        offers: () => (aPriori ? ['degrees-of-freedom', 'a-priori'] : ['degrees-of-freedom']),
        async path(problem) {
          const modes = cutModes(await problem.modes(), options.modes);
          const path = filterPath(modes, {
            parameter: parameter(modes, options),
            factor: factor(options, modes),
            aPriori: aPriori && ((priors) => aPriori(priors, options, modes)),
          });
          return { ...path, qualification: definition.qualification?.(options) };
        },
      };
    },
  });
  return plugin as ReturnType<typeof defineFilter<Schema>>;
}
