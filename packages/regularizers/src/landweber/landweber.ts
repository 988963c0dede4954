import {
  cutModes,
  defineRegularizer,
  filterPath,
  hasSpectrum,
  iterationPath,
  type Model,
  operatorNorm,
  type Path,
} from '@wellposed/kit';
import { boundsObjection } from '../shared/bound-options.js';
import { landweberFilter, relaxationFor, stepsAPriori } from './filter.js';
import { DEFAULT_ITERATIONS, DEFAULT_ORDER, landweberOptions, mustFilter, mustIterate } from './options.js';
import { landweberSteps } from './steps.js';

type LandweberDetails = {
  /** The step a that was used. */
  readonly relaxation: number;
};

/** Landweber's iteration x ← x + a·A*(b − Ax) and its fractional kin, stopped early. */
export const landweber = defineRegularizer({
  id: 'landweber',
  summary: 'Gradient descent stopped early: plain, fractional or modified',
  options: landweberOptions,
  create(given, { task }) {
    const { variant, order = DEFAULT_ORDER, maxIterations = DEFAULT_ITERATIONS } = given;
    const family = {
      gainPower: variant === 'modified' ? order + 1 : 2,
      filterPower: variant === 'fractional' ? order : 1,
    };
    const isClosedForm = (model: Model) => mustFilter(given) || (!mustIterate(given) && hasSpectrum(model));
    return {
      needs: ['linear'],
      objection: (model) => boundsObjection(model, given),
      filters: true,
      offers: (model) => (isClosedForm(model) ? ['degrees-of-freedom', 'a-priori'] : ['a-priori']),
      async path(problem): Promise<Path<LandweberDetails>> {
        if (isClosedForm(problem.model)) {
          const modes = cutModes(await problem.modes(), given.modes);
          const relaxation = relaxationFor(given.relaxation, modes.largestGain, family.gainPower);
          const path = filterPath(modes, landweberFilter(modes, family, relaxation));
          return {
            ...path,
            solve: async (steps) => ({ ...(await path.solve(steps)), details: { relaxation } }),
          };
        }
        const system = await problem.system();
        const relaxation = relaxationFor(
          given.relaxation,
          await task.run('measuring the operator', operatorNorm(system, system.columns)),
          2,
        );
        const steps = () => landweberSteps(system, relaxation, given);
        const cure = 'Lower "relaxation".';
        return iterationPath(
          {
            steps,
            maxIterations,
            samples: system.rows,
            cure,
            aPriori: stepsAPriori(2),
            findings: () => ({ relaxation }),
          },
          task,
        );
      },
    };
  },
});
