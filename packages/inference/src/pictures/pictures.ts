// The default on pictures and volumes. The evidence of an answer with edges, or of a sparse one, is out of reach, but
// their predictions are not: each is held against a smooth answer on samples that it did not see, and must clearly win.
import type { Limits } from '@wellposed/numerics';
import { clip, norm, quantile, scaled } from '@wellposed/numerics';
import type { Task } from '@wellposed/operators';
import { lengthOf, rootWeights } from '@wellposed/operators';
import type { Uncertainty } from '@wellposed/solvers';
import {
  about,
  checkRoomForAdmm,
  diagonalLayout,
  isBounded,
  isFactorable,
  penaltyOn,
  residualOf,
  uncertaintyOf,
} from '@wellposed/solvers';
import { fittedNoiseNorm, type Inference } from '../inference.js';
import { answerTo, type InverseProblem } from '../problem.js';
import type { Candidate, Contest, Smooth } from './candidates.js';
import { filtered, interiorOf, multiplied, penalized, smoothStandIn } from './candidates.js';
import { isLess, meanOf, runFor } from './held-out.js';
import { isPositive } from './multiplicative.js';

/** With fewer samples, or fewer degrees of freedom in the smooth answer, held-out samples cannot tell priors apart. */
const FEWEST = { samples: 400, degrees: 64 };
/** Within bounds the evidence is trusted up to this many, since the smooth rival here is fitted without them. */
const BOUNDED_DEGREES = 200;
/** A matrix with a shorter side than this gives its smooth answer at little cost. */
const SMALL_MATRIX = 800;
/** An answer is tried as sparse if this share of its nodes holds that share of its energy about the median. */
const SPARSE = { nodes: 0.05, energy: 0.6 };
/** The standard errors by which a candidate must beat the smooth answer, and an earlier one where the scene looks sparse. */
const LEAD = { overSmooth: 0.5, overSparse: 2 };
/** See `fitsModelError`: the share of the noise's variance, and the multiple of the slopes. */
const OVERFIT = { variance: 0.45, slopes: 1.05 };
const KINDS = { edges: 'flat regions with sharp edges', sparse: 'a few bright points on an even background' };

export interface Picture extends Uncertainty, Pick<Candidate, 'parameter'> {
  readonly unknown: Float64Array;
  readonly prior: keyof typeof KINDS;
  readonly explanation: string;
  readonly residualNorm: number;
  readonly noiseNorm: number;
  /** It rests on the samples alone, and not on their padding. */
  readonly sampled: boolean;
}

type Pilot = () => Promise<{ inference: Inference; degrees: number }>;
type Assumed = Limits & { readonly assume?: readonly string[] };

function isPicture({ operator: { domain }, answer, reduced, sampled }: InverseProblem): boolean {
  const { shape, scattered, size } = domain.grid;
  const isGrid = !scattered && shape.filter((length) => length > 1).length > 1;
  return isGrid && answer.pointwise && lengthOf(domain) === size && (!reduced || !!sampled);
}

/** The level that most of an answer lies at, and whether the rest is a few bright points. */
function backgroundOf(values: Float64Array) {
  const step = Math.ceil(values.length / 2 ** 16) | 1;
  const some = values.filter((_, node) => node % step === 0);
  const level = quantile(some, 0.5);
  const squares = some.map((value) => (value - level) ** 2).sort();
  const bright = squares.subarray(Math.floor((1 - SPARSE.nodes) * squares.length));
  return { level, isSparse: SPARSE.nodes * meanOf(bright) > SPARSE.energy * meanOf(squares) };
}

/** The candidate that predicts best, of those that are assumed. */
async function bestOf(contest: Contest, smooth: Smooth, assumed: Required<Pick<Assumed, 'assume'>> & Limits) {
  const { problem, layout } = contest;
  const { assume } = assumed;
  const rival = assume.includes('smooth') ? meanOf(smooth.losses) : Infinity;
  const entered: (Candidate & Pick<Picture, 'prior'>)[] = [];
  const toBeat = () => Math.min(rival, ...entered.map(({ loss }) => loss));
  await contest.task.checkpoint();
  const { level, isSparse } = backgroundOf(answerTo(problem, layout.toUnknown(smooth.y)));
  if (assume.includes('spikes') && (isSparse || !assume.includes('smooth'))) {
    const roots = rootWeights(layout.domain) ?? smooth.y.map(() => 1);
    const above = about(layout, scaled(roots, clip(level, assumed)));
    const spikes = await penalized(contest, 'absolute', above, smooth, rival);
    if (spikes) entered.push({ ...spikes, prior: 'sparse' });
    if (isPositive(layout))
      entered.unshift({ ...(await multiplied(contest, above, smooth, toBeat())), prior: 'sparse' });
  }
  const edges = assume.includes('jumps') && (await penalized(contest, 'variation', layout, smooth, toBeat()));
  if (edges) entered.push({ ...edges, prior: 'edges' });
  // Of two that predict alike, the earlier stays.
  return entered.reduce(
    (best, next) => (isLess(next.losses, best.losses, LEAD.overSparse) ? next : best),
    entered[0],
  ) as (typeof entered)[number] | undefined;
}

/**
 * Whether the evidence takes the model's own error for detail. Its answer did not compete where a stand-in did, and it
 * gives itself away by finding far less noise than the samples held out show, in an answer that is rougher.
 */
async function fitsModelError({ problem, layout, holding, task }: Contest, smooth: Smooth, pilot: Pilot) {
  if (holding.run === 1 || problem.operator.spectrum) return false;
  const { inference } = await pilot();
  const { map } = await penaltyOn(layout, problem, { penalty: 'variation' }, task);
  const [own, rival] = [layout.fromUnknown(inference.modes.unknown(inference.mean)), smooth.y].map((y) =>
    norm(map?.apply(y) ?? y),
  );
  const variance = fittedNoiseNorm(inference) ** 2 / problem.system.rows;
  return variance < OVERFIT.variance * smooth.variance && own > OVERFIT.slopes * rival;
}

/**
 * The answer with edges or the sparse one, if it predicts clearly better than a smooth one, or that is not assumed.
 * `pilot` gives the posterior under smooth priors and its degrees of freedom, and is asked only where that is cheap.
 */
export async function pictureOf(
  given: InverseProblem,
  pilot: Pilot,
  { assume = ['smooth', 'jumps', 'spikes'], ...limits }: Assumed,
  task: Task,
): Promise<Picture | undefined> {
  if (!isPicture(given) || !assume.some((kind) => kind === 'jumps' || kind === 'spikes')) return undefined;
  const mayBeSmooth = assume.includes('smooth');
  checkRoomForAdmm(given, 'Use fewer points, or give the regularizer "assume: [smooth]".');
  const { operator, weights, weighting, system, answer } = given;
  const isFilter = !!operator.spectrum && !weights && !weighting.free;
  const isSmall = isFactorable(operator) && Math.min(system.rows, system.columns) < SMALL_MATRIX;
  await task.checkpoint();
  const known = isFilter || isSmall ? await pilot() : undefined;
  if (mayBeSmooth && known && known.degrees < (isBounded(limits) ? BOUNDED_DEGREES : FEWEST.degrees))
    return undefined;
  const problem = (await given.sampled?.()) ?? given;
  const { rows } = problem.system;
  if (rows < FEWEST.samples * (mayBeSmooth ? 1 : 0.1)) return undefined;

  const layout = await diagonalLayout(problem, limits, true, task);
  await task.checkpoint();
  const filter = isFilter ? known?.inference : undefined;
  const leverage = filter && known ? known.degrees / filter.whole.samples : 0;
  const eligible = filter ? interiorOf(layout, answer.space.grid.shape, leverage) : () => true;
  const contest = { problem, layout, holding: { eligible, run: runFor(layout) }, task };
  const smooth = filter
    ? filtered(contest, filter.modes.unknown(filter.mean), leverage)
    : await smoothStandIn(contest);
  const best = smooth.variance > 0 ? await bestOf(contest, smooth, { ...limits, assume }) : undefined;
  if (!best) return undefined;
  const leads = isLess(best.losses, smooth.losses, LEAD.overSmooth);
  if (mayBeSmooth && !leads && !(await fitsModelError(contest, smooth, pilot))) return undefined;

  const { y, fit, solve } = await best.finish();
  const { prior, parameter, loss } = best;
  const residualNorm = norm(residualOf(best.layout, best.layout.misfit, fit));
  // The noise is about the geometric mean of what is left of samples that were seen, and of those that were not.
  const sigma = Math.sqrt(Math.sqrt(loss / rows) * residualNorm);
  const lead = (100 * (1 - Math.sqrt(loss / meanOf(smooth.losses)))).toPrecision(2);
  return {
    ...uncertaintyOf(best.layout, y, sigma, solve, task),
    ...{ unknown: best.layout.toUnknown(y), prior, parameter, residualNorm, sampled: problem !== given },
    explanation:
      mayBeSmooth && !leads
        ? `The model errs by more than the noise, and a smooth answer would follow that error. The answer is taken to be ${KINDS[prior]}.`
        : mayBeSmooth
          ? `The data favour ${KINDS[prior]}, which predict samples held out ${Number(lead)} % better than a smooth answer.`
          : `The answer is taken to be ${KINDS[prior]}.`,
    noiseNorm: sigma * Math.sqrt(rows),
  };
}
