// One mode of D^α u + Λu = f·q(t) with the Caputo–Fabrizio derivative. With d = 1 + (1 − α)Λ and κ = αΛ/d,
//   u(T) = e^(−κT)/d·u(0) + [(1 − α)·q(T)/d + α/d²·∫₀ᵀ q(t)·e^(−κ(T−t)) dt]·f.
// The problem is that of "Unknown source identification problem for space-time fractional diffusion equation: optimal error
// bound analysis and regularization method" (2021).

import { defineForward, functionOption } from '@wellposed/kit';
import { gaussLegendre, maxAbs, phi1, type Steps } from '@wellposed/numerics';
import { z } from 'zod';
import { boxOptions } from '../box/box.js';
import { operatorOptions } from '../box/eigenmodes.js';
import { boxOperator, type ModalEquation, modalModel } from '../box/modal-model.js';
import { boxWithSides } from '../box/sides.js';
import { type History, historyOf } from '../fractional/history.js';
import { tabulate } from '../fractional/tabulate.js';

// I(μ) = ∫₀¹ p(s)·e^(−μs) ds for many rates μ > 0, by one composite Gauss rule that serves them all. Its panels are
// the pieces on which p is a polynomial, halved towards s = 0, where the fastest exponential lives.

const POINTS_PER_PANEL = 16;

/** I at each rate, for the history p of a source. */
function laplaceIntegrals({ at, pieces }: History, rates: Float64Array): Steps<Float64Array> {
  if (pieces.length === 0) return tabulate(phi1, rates);
  const fastest = Math.min(Number.MAX_VALUE, maxAbs(rates));
  const rule = gaussLegendre(POINTS_PER_PANEL, 0, 1);
  const [lags, weights]: number[][] = [[], []];
  const addPanel = (from: number, width: number) =>
    rule.nodes.forEach((node, index) => {
      lags.push(from + width * node);
      weights.push(width * rule.weights[index] * at(from + width * node));
    });
  for (let { from, width } of pieces) {
    for (; from === 0 && width * fastest > 1; width /= 2) addPanel(width / 2, width / 2);
    addPanel(from, width);
  }
  return tabulate(
    (rate) => lags.reduce((sum, lag, node) => sum + weights[node] * Math.exp(-rate * lag), 0),
    rates,
  );
}

const denominator = (alpha: number, eigenvalue: number) => 1 + (1 - alpha) * eigenvalue;
const rate = (alpha: number, eigenvalue: number) => (alpha * eigenvalue) / denominator(alpha, eigenvalue);

/** What is left at the time T of a unit initial value, in each mode. */
export function decays(alpha: number, T: number, eigenvalues: Float64Array): Float64Array {
  return eigenvalues.map(
    (eigenvalue) => Math.exp(-rate(alpha, eigenvalue) * T) / denominator(alpha, eigenvalue),
  );
}

/** The state at the time T that a unit source gives in each mode. */
function* sourceGains(
  alpha: number,
  T: number,
  history: History,
  eigenvalues: Float64Array,
): Steps<Float64Array> {
  const integrals = yield* laplaceIntegrals(
    history,
    eigenvalues.map((eigenvalue) => rate(alpha, eigenvalue) * T),
  );
  const instant = (1 - alpha) * history.at(0);
  return integrals.map((integral, mode) => {
    const d = denominator(alpha, eigenvalues[mode]);
    return (history.size * (instant + (alpha * T * integral) / d)) / d;
  });
}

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
