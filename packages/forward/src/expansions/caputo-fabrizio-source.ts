import { defineForward, functionOption } from '@wellposed/kit';
import { z } from 'zod';
import { boxOptions } from '../box/box.js';
import { operatorOptions } from '../box/eigenmodes.js';
import { boxOperator, type ModalEquation, modalModel } from '../box/modal-model.js';
import { boxWithSides } from '../box/sides.js';
import { historyOf } from '../fractional/history.js';
import { decays, sourceGains } from './caputo-fabrizio-modes.js';

/** Below this share of its largest value, q counts as zero. */
const ROUNDING = 1e-9;

const options = z.object({
  alpha: z.number().gt(0).lt(1).describe('The order of the Caputo–Fabrizio derivative.'),
  power: z.number().gt(0).max(1).default(1).describe('The spectral power s in (−L)^s.'),
  T: z.number().positive().default(1).describe('The time at which u is measured.'),
  q: functionOption
    .default(1)
    .describe("The source's known factor in `t`. A list holds its values at even times from 0 to T."),
  initialValue: functionOption.optional().describe('The known u at t = 0. Zero by default.'),
  ...boxOptions,
  ...operatorOptions,
});

/** The source f in D^α u + (−L)^s u = f(x)·q(t) with the Caputo–Fabrizio derivative, from u at the time T. */
export const caputoFabrizioSource = defineForward({
  id: 'caputo-fabrizio-source',
  summary: 'The source of a diffusion with exponentially fading memory, from the final state',
  options,
  create(given, { data, task }) {
    const { alpha, T, q, initialValue } = given;
    const history = historyOf(q, T);
    const seen = history.pieces.flatMap(({ from, width }) =>
      [0, 0.5, 1].map((share) => history.at(from + share * width)),
    );
    if (seen.some((value) => value > ROUNDING) && seen.some((value) => value < -ROUNDING)) {
      task.warn(
        'blind-mode',
        '"q" changes sign, so its effects can cancel and hide modes of the source. Measure at another time T to check the answer.',
      );
    }
    const equation: ModalEquation = {
      operator: boxOperator(given),
      gains: (eigenvalues, later) =>
        later.run('integrating in time', sourceGains(alpha, T, history, eigenvalues)),
      known: [
        {
          option: 'initialValue',
          value: initialValue,
          response: (eigenvalues) => decays(alpha, T, eigenvalues),
        },
      ],
    };
    return modalModel(equation, boxWithSides(given, data), task);
  },
});
