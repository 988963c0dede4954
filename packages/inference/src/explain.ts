// The sentences of `details.rule.reason`.
import type { PaddedModes } from '@wellposed/solvers';
import { degreesOf, type Inference } from './inference.js';

const BY_FREQUENCY: Readonly<Record<number, string>> = {
  1: 'rough, as with jumps',
  2: 'continuous with corners',
  4: 'smooth',
  8: 'very smooth',
  64: 'smooth to all orders',
};

/** What the priors on the modes favour, in plain words. */
export function summaryOf({ posterior, trends, sparse }: Inference): string {
  const { kind, order } = posterior.favourite;
  const character = {
    frequency: BY_FREQUENCY[order],
    band: 'an oscillation about one frequency',
    gain: order <= 1.25 ? 'rough' : 'smooth on the scale of the operator',
  }[kind];
  const trend =
    trends && trends.probability > 0.5
      ? ', on top of a polynomial trend that need not vanish at the boundary'
      : '';
  const few = sparse && sparse.logOdds > Math.LN2 ? ', and uses only some of its modes' : '';
  return character + trend + few;
}

/** What the averaging found. */
export function explain(summary: string, pilot: Inference): string {
  const { unpenalized, paddingRatio = 1 }: PaddedModes = pilot.whole;
  const degrees = unpenalized + degreesOf(pilot) / paddingRatio;
  return (
    'Many assumptions about the answer were averaged, each weighted by how well it explains the data. The data favour ' +
    `an answer that is ${summary}. About ${Number(degrees.toPrecision(3))} values' worth of detail stands above the noise.`
  );
}
