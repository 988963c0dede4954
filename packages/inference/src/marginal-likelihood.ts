// ln p(b) for W·b = W·A·x + W·F·c + white noise, with x averaged over Gaussian priors and the amplitudes c flat:
// ln det W − ½·ln det (WF)ᵀWF + the density of what the free columns F leave of W·b. Bounds multiply that by
// the posterior's share within them, which falls as exp(−d²/2) with their Mahalanobis distance d from its mean. The
// strength of the priors is then chosen again.
import type { Limits } from '@wellposed/numerics';
import { once, rootWeights, type Task } from '@wellposed/operators';
import { filteredCoefficients, isBounded, isFactorable } from '@wellposed/solvers';
import { withinBounds } from './bounded.js';
import { binModes } from './evidence/bins.js';
import { summarize } from './evidence/posterior.js';
import { priorFamilies } from './evidence/priors.js';
import { searchPriors } from './evidence/search.js';
import type { InverseProblem } from './problem.js';

/** Candidates that cost this much more than the best add less than 10⁻⁶ each to the sum. */
const REACH = 28;
/** Up to this many modes are weighed one by one, since pooling them makes small steps in the evidence. */
const UNPOOLED = 1000;

/** A quick Gaussian fit, and how probable it makes the samples. */
export interface Evidence {
  /** The logarithm of the samples' probability density, in their own units. */
  readonly logEvidence: number;
  /** The most probable unknown within the bounds. */
  unknown(): Promise<Float64Array>;
  /** The standard deviation of a real entry of weight 1, as the data show it. */
  readonly sigma: number;
  /** The trace of the influence matrix, free columns included. */
  readonly degreesOfFreedom: number;
}

/** The logarithm of the Jacobian from the samples to the data of the system. */
function logJacobian({ operator, weights, weighting }: InverseProblem): number {
  const quadrature = rootWeights(operator.range);
  let sum = -(weighting.free?.logVolume ?? 0);
  for (let entry = 0; entry < (weights ?? quadrature ?? []).length; entry++)
    sum += Math.log((weights?.[entry] ?? 1) * (quadrature?.[entry] ?? 1) || 1);
  return sum;
}

/** The marginal likelihood of a problem. It compares problems with the same samples, and other operators or weights. */
export async function evidenceOf(given: InverseProblem, task: Task, limits: Limits = {}): Promise<Evidence> {
  const sampled = await given.sampled?.();
  const problem = sampled && isFactorable(sampled.operator) ? sampled : given;
  const { noise, paddingRatio = 1 } = problem;
  const modes = await problem.modes();
  const data = { ...modes, largestGain: modes.largestGain || 1, samples: modes.samples - modes.unpenalized };
  const bins = binModes(data, modes.gains.length <= UNPOOLED);
  const variance = noise?.norm ? (noise.norm / bins.unit) ** 2 / modes.samples : undefined;
  const search = searchPriors({ bins, variance }, priorFamilies(bins));
  const least = search.best.cost;
  const odds = search.within(least + REACH).reduce((sum, { cost }) => sum + Math.exp((least - cost) / 2), 0);
  const posterior = summarize(bins, [search], variance);
  const factors = modes.gains.map((gain, mode) => gain && (posterior.filter[bins.ofMode[mode]] ?? 0));
  const mean = filteredCoefficients(modes, factors);
  const inference = {
    modes,
    whole: modes,
    mean,
    posterior: { ...posterior, plain: posterior, coloured: false },
  };
  const free = once(() => modes.unknown(mean));
  const within = (exactly: boolean) => withinBounds(problem, inference, free(), limits, task, exactly);
  const bounded = isBounded(limits) && modes.basis ? await within(true) : undefined;
  const unknown = async () => (bounded ?? (await within(false)))?.unknown ?? free();
  const penalty = bounded?.cost ?? 0;
  const density =
    Math.log(odds) - (least + penalty) / 2 - bins.samples * Math.log(Math.sqrt(2 * Math.PI) * bins.unit);
  return {
    logEvidence: (density + logJacobian(problem)) / paddingRatio,
    unknown,
    sigma: posterior.fittedSigma,
    degreesOfFreedom: factors.reduce((a, b) => a + b, modes.unpenalized) / paddingRatio,
  };
}
