// Bounds under the priors on the modes alone: the point of the box that is nearest to the free solution, in the metric
// of the posterior, which is diagonal in the modes.
import {
  add,
  addScaled,
  type Limits,
  matrixByColumns,
  multiplyEach,
  multiplyVector,
  norm,
  subtract,
  unitVector,
} from '@wellposed/numerics';
import { computationError, type Task } from '@wellposed/operators';
import {
  type Box,
  boundedLeastSquaresSteps,
  isBounded,
  isWithin,
  project,
  systemBox,
  unknownBox,
} from '@wellposed/solvers';
import type { Inference } from './inference.js';
import type { InverseProblem } from './problem.js';

const MOST_STEPS = 5000;
const TOLERANCE = 1e-5;

/** Multiplies each mode by its own factor, and all that lies outside the modes by `rest`. */
type Scaling = (y: Float64Array, factors: Float64Array, rest: number) => Float64Array;

/** Each mode's precision, and the one of the directions that the data do not see. */
interface Metric {
  readonly modes: Float64Array;
  readonly rest: number;
}

interface Nearest {
  readonly centre: Float64Array;
  readonly metric: Metric;
  readonly box: Box;
  readonly scale: Scaling;
}

/** For a small problem: by an active-set method on the dense metric. */
async function nearestExactly({ centre, metric, box, scale }: Nearest, start: Float64Array, task: Task) {
  const size = centre.length;
  const roots = metric.modes.map(Math.sqrt);
  const columns = matrixByColumns(size, size, (index) =>
    scale(unitVector(size, index), roots, Math.sqrt(metric.rest)),
  );
  const matrix = await task.run('enforcing the bounds', columns);
  return task.run(
    'enforcing the bounds',
    boundedLeastSquaresSteps(matrix, multiplyVector(matrix, centre), { ...box, start }),
  );
}

/** For a large one: by the alternating direction method, whose linear step is diagonal in the modes. */
async function nearestByAlternation(
  { centre, metric, box, scale }: Nearest,
  start: Float64Array,
  task: Task,
) {
  const coupling = 30 * metric.rest;
  const shares = metric.modes.map((precision) => coupling / (precision + coupling));
  let solution = project(start.slice(), box);
  const dual = new Float64Array(centre.length);
  for (let step = 1; step <= MOST_STEPS; step++) {
    const free = scale(
      subtract(subtract(solution, dual), centre),
      shares,
      coupling / (metric.rest + coupling),
    );
    addScaled(free, 1, centre);
    addScaled(dual, 1, free);
    const next = project(dual.slice(), box);
    addScaled(dual, -1, next);
    const change = Math.max(norm(subtract(next, solution)), norm(subtract(next, free)));
    solution = next;
    if (change <= TOLERANCE * norm(centre)) return { solution, converged: true };
    task.progress('enforcing the bounds', step / MOST_STEPS);
    await task.checkpoint();
  }
  return { solution, converged: false };
}

/**
 * The prior's precision per mode, gain²·(1 − filter)/(filter·colour). A prior that is smooth to all orders forbids the
 * corners that bounds make, so no mode is held more firmly than those at the edge of what the data resolve.
 */
function priorPrecisions({ modes, posterior }: Inference): Metric {
  const { bins, filter, complement } = posterior;
  const precisions = modes.gains.map((gain, mode) =>
    bins.ofMode[mode] < 0
      ? Number.POSITIVE_INFINITY
      : (gain * gain * complement[bins.ofMode[mode]]) /
        (filter[bins.ofMode[mode]] * (bins.colour?.[bins.ofMode[mode]] ?? 1)),
  );
  let [sum, total] = [0, 0];
  precisions.forEach((precision, mode) => {
    const weight =
      Number.isFinite(precision) && precision > 0
        ? filter[bins.ofMode[mode]] * complement[bins.ofMode[mode]]
        : 0;
    if (weight > 0) [sum, total] = [sum + weight * Math.log(precision), total + weight];
  });
  const rest = total > 0 ? Math.exp(sum / total) : modes.smallestGain ** 2;
  return { modes: precisions.map((precision) => Math.min(precision, rest)), rest };
}

/** Up to this many unknowns the bounds are enforced exactly, by an active-set method. */
const DENSE = 600;
/** The prior is weakened tenfold, at most this many times, while that improves the fit by more than chance. */
const RELAXATIONS = 6;
const CHANCE = 6;

/** The most probable unknown within bounds: the one nearest to the free solution, in the metric of the posterior. */
export async function withinBounds(
  problem: InverseProblem,
  inference: Inference,
  free: Float64Array,
  limits: Limits,
  task: Task,
): Promise<{
  unknown: Float64Array;
  conflict?: boolean;
  trouble?: { status: 'not-converged'; message: string };
}> {
  const { basis, gains, coefficients } = inference.modes;
  if (!isBounded(limits)) return { unknown: free };
  const system = problem.system;
  if (isWithin(free, unknownBox(system, limits))) return { unknown: free };
  if (!basis) throw computationError('the bounds need the modes as a basis. Use "tikhonov" with bounds.');
  const scale = scalingIn(system, basis);
  const [centre, box, prior] = [
    system.fromUnknown(free),
    systemBox(system, limits),
    priorPrecisions(inference),
  ];
  const nearest = system.columns <= DENSE ? nearestExactly : nearestByAlternation;
  const { bins, filter, sigma } = inference.posterior;
  const weights = gains.map((_, mode) => 1 / (bins.colour?.[bins.ofMode[mode]] ?? 1));
  const origin = inference.modes.unknown(new Float64Array(gains.length));
  const residualsOf = (y: Float64Array) =>
    subtract(coefficients, multiplyEach(gains, basis.analyze(subtract(system.toUnknown(y), origin))));
  /** χ², in which a mode counts for less where the noise is coloured. */
  const misfitOf = (y: Float64Array) => {
    const white = (norm(subtract(system.apply(y), system.data)) / sigma) ** 2;
    if (!bins.colour) return white;
    return residualsOf(y).reduce((sum, left, mode) => sum - (1 - weights[mode]) * (left / sigma) ** 2, white);
  };
  const unfitted = residualsOf(centre);
  const solveWith = async (strength: number, start: Float64Array) => {
    const metric = {
      modes: prior.modes.map((precision, mode) => weights[mode] * gains[mode] ** 2 + strength * precision),
      rest: strength * prior.rest,
    };
    // A weaker prior moves the centre too, towards the part of the data that the free solution left unfitted.
    const shift = unfitted.map(
      (left, mode) =>
        gains[mode] && (1 - strength) * left * ((weights[mode] * gains[mode]) / metric.modes[mode]),
    );
    const moved = add(centre, system.fromUnknown(basis.synthesize(shift)));
    const found = await nearest({ centre: moved, metric, box, scale }, start, task);
    return { ...found, misfit: misfitOf(found.solution) };
  };

  let best = await solveWith(1, centre);
  const freeMisfit = misfitOf(centre);
  // The free solution fits some noise, so even the truth misfits by about its degrees of freedom more.
  const expected = filter.reduce((sum, kept, bin) => sum + kept * bins.counts[bin], freeMisfit);
  for (let relaxation = 1; relaxation <= RELAXATIONS && best.misfit > expected + CHANCE; relaxation++) {
    const next = await solveWith(10 ** -relaxation, best.solution);
    if (!(next.misfit < best.misfit - CHANCE * Math.max(1, next.misfit / system.rows))) break;
    best = next;
  }
  const message = `The bounded answer was still changing after ${MOST_STEPS} steps. Use fewer points, or "tikhonov" with bounds.`;
  return {
    unknown: box.toUnknown(best.solution),
    conflict: best.misfit > expected + 5 * Math.sqrt(2 * system.rows) + CHANCE,
    trouble: best.converged ? undefined : { status: 'not-converged', message },
  };
}

export function warnOfConflict(task: Task): void {
  task.warn(
    'bounds-conflict',
    'No answer within the bounds fits the data as well as the noise allows. Check "min", "max" and the model.',
  );
}

/** The scaling of a system's modes, in its own coordinates. */
function scalingIn(
  system: InverseProblem['system'],
  basis: NonNullable<Inference['modes']['basis']>,
): Scaling {
  return (y, factors, rest) => {
    const excess = factors.map((factor) => factor - rest);
    const scaled = system.fromUnknown(
      basis.synthesize(multiplyEach(basis.analyze(system.toUnknown(y)), excess)),
    );
    addScaled(scaled, rest, y);
    return scaled;
  };
}

/** The squared distance from the posterior's mean to the bounds, in its standard deviations. */
export async function breachOf({ system }: InverseProblem, inference: Inference, limits: Limits, task: Task) {
  const { modes, mean, posterior } = inference;
  if (!isBounded(limits) || !modes.basis) return 0;
  const { modes: prior, rest } = priorPrecisions(inference);
  const metric = { modes: prior.map((precision, mode) => precision + modes.gains[mode] ** 2), rest };
  const [centre, scale] = [system.fromUnknown(modes.unknown(mean)), scalingIn(system, modes.basis)];
  const { solution } = await nearestExactly(
    { centre, metric, box: systemBox(system, limits), scale },
    centre,
    task,
  );
  const distance = norm(scale(subtract(solution, centre), metric.modes.map(Math.sqrt), Math.sqrt(rest)));
  return distance && (distance / posterior.sigma) ** 2;
}
