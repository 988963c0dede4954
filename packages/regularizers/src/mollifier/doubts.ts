import type { Modes } from '@wellposed/kit';
import { maxAbs, norm } from '@wellposed/numerics';
import { amplifications, amplifiedNoise, type Warnings } from '../shared/data-smoothing.js';
import type { MollifierOptions } from './options.js';

/** One smoothed signal: the whole datum, or one channel. */
export interface Smoothed {
  readonly modes: Modes;
  /** The share kept of each mode. */
  readonly window: Float64Array;
  /** The standard deviation of the noise in a coefficient. */
  readonly noise: number;
}

/** The reasons to doubt a mollified solution. */
export function doubtsAbout(
  solution: Float64Array,
  signals: readonly Smoothed[],
  { kernel }: MollifierOptions,
): Warnings {
  const live = signals.filter(({ modes }) => maxAbs(modes.coefficients) > 0);
  const noises = live.map(({ modes, window, noise }) => {
    const amplified = amplifications(modes, window);
    // The size of the data in the units of the solution. Gains above 1 come from nodes of oscillating modes.
    const plain = norm(modes.coefficients) / Math.min(modes.largestGain, 1);
    const worst = noise * maxAbs(amplified) * Math.sqrt(window.length);
    return { expected: noise * norm(amplified), rivals: worst > plain };
  });
  const expected = Math.hypot(...noises.map((noise) => noise.expected));
  const cure =
    kernel === 'dirichlet' ? 'Give a larger μ.' : 'Give a larger μ, or use the kernel "dirichlet".';
  const warnings = [...amplifiedNoise(expected, solution, cure)];
  if (kernel === 'exponential' && noises.some(({ rivals }) => rivals)) {
    warnings.push({
      code: 'outside-theory',
      message:
        'The exponential kernel falls only like 1/ω², and here the noise times the largest amplification rivals the ' +
        'data. Only the grid bounds the answer, which may worsen on a finer one. Use the kernel "poussin".',
    });
  }
  if (
    live.length > 0 &&
    live.every(({ modes, window }) => window.every((kept, mode) => kept === 1 || !modes.gains[mode]))
  ) {
    warnings.push({
      code: 'no-smoothing',
      message:
        'The cut-off 1/μ is at or beyond the highest frequency of the grid, so the mollifier does nothing. ' +
        'Give a larger μ, or sample more finely.',
    });
  }
  return warnings;
}
