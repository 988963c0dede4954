// All that may explain a problem on its leading modes: the priors on the modes, those on the grid, and features.
import type { Limits } from '@wellposed/numerics';
import { once, type PriorFamily, type Task } from '@wellposed/operators';
import { isWithin } from '@wellposed/solvers';
import { samplerAbout } from './band.js';
import { withinBounds } from './bounded.js';
import { meanColour } from './evidence/colours.js';
import { summaryOf } from './explain.js';
import { isLine } from './features/atoms.js';
import { weighFeatures } from './features/features.js';
import { weighEnveloped } from './fields/envelope.js';
import { familyOfGains, familyOfPrior, fieldMaker, GAIN_WEIGHT, rankFor } from './fields/families.js';
import { type Assumption, cheapest, type Hypothesis, totalCost } from './fields/hypothesis.js';
import type { Projection } from './fields/projection.js';
import { type Smooth, weighFamilies } from './fields/smooth.js';
import { weighSplines } from './fields/splines.js';
import type { Inference } from './inference.js';
import type { InverseProblem } from './problem.js';

/** Where no noise floor shows, the evidence hardly tells priors apart, and another must win by this much. */
const NOISELESS_LEAD = 12;
/** So many of the first families are also tried with a scale that follows the answer. */
const ENVELOPED = 2;
/** A prior on the grid needs this many times more terms than the data have degrees of freedom. */
const HEADROOM = 1.1;

/** The average over the priors on the modes, as one hypothesis. Those by gain and by frequency share their weight. */
function modalHypothesis(pilot: Inference, projection: Projection): Hypothesis {
  const { posterior, sparse, modes, mean } = pilot;
  const { bins, fittedSigma, noiseless } = posterior;
  const unknown = modes.unknown(mean);
  const sampler = once(() => samplerAbout(unknown, pilot));
  return {
    cost:
      projection.pilot.cost -
      2 * (sparse?.logOdds ?? 0) -
      2 * Math.log(GAIN_WEIGHT / 2) -
      (noiseless ? NOISELESS_LEAD : 0),
    energy: (bins.samples * (fittedSigma / bins.unit) ** 2) / meanColour(bins),
    summary: summaryOf(pilot),
    isModal: true,
    estimate: once(() => projection.fromUnknown(unknown)),
    draw: (random) => projection.fromUnknown(sampler()(random)),
  };
}

export async function hypothesesOf(
  problem: InverseProblem,
  pilot: Inference,
  projection: Projection,
  {
    assume,
    priors,
    ...limits
  }: Limits & { readonly assume: readonly Assumption[]; readonly priors: readonly PriorFamily[] },
  task: Task,
): Promise<Hypothesis[]> {
  const { box, planes, design } = projection;
  const made = fieldMaker(problem, pilot, projection, task);
  const hypotheses: Hypothesis[] = [];
  let plain: Smooth | undefined;
  if (assume.includes('smooth')) {
    const fits =
      planes * rankFor(projection) >= Math.min(design.columns, HEADROOM * projection.pilot.degrees);
    // On a line, features or loose ends may be all that made the degrees of freedom so many.
    const families =
      fits || isLine(projection) ? priors.map((prior) => familyOfPrior(prior, projection, made, task)) : [];
    const modal = modalHypothesis(pilot, projection);
    const resting = box && !isWithin(modal.estimate(), box) && (await weighSplines(projection, task));
    if (resting && rankFor(projection) < design.columns) {
      // Its one rival is then the priors on the modes, within the bounds.
      if (resting.cost < modal.cost) return [resting];
      const rival = await withinBounds(problem, pilot, pilot.modes.unknown(pilot.mean), limits, task);
      return resting.cost < modal.cost + (rival?.cost ?? 0) ? [resting] : [];
    }
    if (resting) hypotheses.push(resting);
    // Weights change the modes, and must not change the prior.
    const unweighted = fits ? await problem.unweighted?.() : undefined;
    if (!unweighted && (!box || isWithin(modal.estimate(), box))) hypotheses.push(modal);
    else if (fits) families.push(familyOfGains(unweighted ?? pilot.whole, projection, made, task));
    else return [];
    const smooth = await weighFamilies(families, projection, totalCost(hypotheses), task);
    plain = smooth.length > 0 ? cheapest(smooth) : undefined;
    // On a line, features stand for an unknown that is large in a few places only.
    if (plain && (box ? !hypotheses.includes(modal) : !isLine(projection))) {
      smooth.push(...(await weighEnveloped(families.slice(0, ENVELOPED), smooth, projection, task)));
      plain = cheapest(smooth);
    }
    hypotheses.push(...smooth);
  }
  if (isLine(projection))
    hypotheses.push(
      ...(await weighFeatures(projection, assume, { rival: totalCost(hypotheses), plain }, made, task)),
    );
  return hypotheses;
}
