// misfit(Ax, b) + λ·penalty(x) within bounds, at any λ. Structure and size choose between the active set, which is exact,
// and ADMM. All routes solve the same problem.
import type { Limits } from '@wellposed/numerics';
import { createRandom, dot, norm, operatorNorm, randomVector, scaled, subtract } from '@wellposed/numerics';
import type { Operator, Task } from '@wellposed/operators';
import { lengthOf, once, planesOf, rootWeights } from '@wellposed/operators';
import { Admm } from '../admm/admm.js';
import { converge, type Effort, redrawn } from '../admm/converge.js';
import { checkRoomForAdmm } from '../admm/memory.js';
import type { LinearProblem } from '../problem.js';
import type { Minimizer, Solver } from './exact.js';
import { lineSolver, lowRankSolver, stackedSolver } from './exact.js';
import type { Layout, Misfit } from './layout.js';
import { perturbed, residualOf } from './layout.js';
import { meshVariation } from './mesh-variation.js';
import type { Penalty } from './penalty.js';
import { absolutePenalty, penaltyNorm, variationPenalty } from './penalty.js';
import type { Range } from './range.js';
import { flatSolution, noiseRange, quadraticRange, roughSigma, walkedRange } from './range.js';
import { beforeRestriction, diagonalLayout, isDense, plainLayout } from './structure.js';
import type { Uncertainty } from './uncertainty.js';
import { uncertaintyOf } from './uncertainty.js';

/** What to penalize, within which bounds, and how closely an iteration should come. */
export interface PenalizedOptions extends Limits {
  /**
   * `absolute` is λ∫|x| and `variation` is λ∫|∇x|, beside half the squared misfit. `squares` is λ²‖x‖² beside the whole
   * of it, and an operator L on the coordinates of the problem's system is λ²‖Ly‖².
   */
  readonly penalty: 'absolute' | 'variation' | 'squares' | Operator;
  /** Whether a variation takes the length of the gradient, as by default, or the sum of its components. */
  readonly isotropic?: boolean;
  readonly tolerance?: number;
  readonly maxIterations?: number;
}

/** The solution at one λ. */
export interface Penalized {
  readonly unknown: Float64Array;
  readonly residualNorm: number;
  /** What λ multiplies, or ‖Ly‖. */
  readonly solutionNorm: number;
  readonly degreesOfFreedom?: number;
  readonly influenceSquared?: number;
  readonly trouble?: { readonly status: 'not-converged'; readonly message: string };
  /** The number of flat pieces, where the solver finds them exactly. */
  readonly pieces?: number;
  readonly iterations: number;
  /** For a penalty that is not quadratic. `sigma` is the noise in one weighted sample. */
  uncertainty(sigma: number): Uncertainty;
}

export interface PenalizedSolver {
  readonly range: Range;
  /** The noise in one weighted sample: as given, or roughly as the data show it. */
  readonly sigma: number;
  /** With the degrees of freedom. */
  at(lambda: number): Promise<Penalized>;
  /** To the full tolerance, and with no more than it takes. */
  solve(lambda: number): Promise<Penalized>;
}

/** The active set takes lines of so many nodes, and bounded least squares of so many unknowns. */
const EXACT = { line: 4400, stacked: 700, lowRank: 100 };
const TOLERANCE = { shrinking: 2e-3, quadratic: 1e-7, scanning: 1e-4 };
const MOST_STEPS = 5000;
/** The size of a probe of the influence matrix, as a share of the noise. */
const NUDGE = 0.3;
/** Unlike the seeds that people give their noise, so that probes are independent of it. */
const PROBE_SEED = 0x7a11e5;

/** The penalty that some options name, on the grid of a layout. */
export async function penaltyOn(
  { domain }: Layout,
  { operator }: LinearProblem,
  options: PenalizedOptions,
  task: Task,
): Promise<Penalty> {
  const { penalty, isotropic = true } = options;
  await task.checkpoint();
  if (penalty === 'squares') return { stiffness: 1 };
  if (typeof penalty === 'object') {
    const size = await task.run('measuring the penalty', operatorNorm(penalty, lengthOf(domain)));
    const map = {
      rows: lengthOf(penalty.range),
      apply: (y: Float64Array) => penalty.apply(y),
      adjoint: (z: Float64Array) => penalty.adjoint(z),
    };
    return { map, stiffness: size ** 2 };
  }
  const { inner } = beforeRestriction(operator);
  const density = domain.grid.counted ? 1 : inner.range.grid.size / inner.domain.grid.size;
  const { elements } = domain.grid;
  if (penalty === 'variation' && elements) return meshVariation(domain, elements, density, isotropic);
  return penalty === 'absolute'
    ? absolutePenalty(domain, density)
    : variationPenalty(domain, density, isotropic);
}

/** ADMM. Further runs on the data b + εe, for random signs e, give He ≈ B(y′ − y)/ε, so tr H ≈ eᵀHe and tr H² ≈ ‖He‖². */
async function admmSolver(layout: Layout, penalty: Penalty, start: Float64Array, sigma: number, task: Task) {
  const { misfit } = layout;
  const main = await Admm.start(layout, penalty, start, task);
  const random = createRandom(PROBE_SEED);
  const probes = once(() =>
    Array.from({ length: penalty.weights ? 1 : Math.min(8, Math.ceil(1000 / misfit.data.length)) }, () =>
      randomVector(misfit.data.length, random).map(Math.sign),
    ),
  );
  let probing: Admm[] | undefined;
  let isRedrawn = false;
  const solve = async (lambda: number, effort: Effort, withTrace: boolean): Promise<Minimizer> => {
    if (isRedrawn) main.refit(misfit);
    isRedrawn = false;
    if (withTrace)
      probing ??= probes().map((signs) =>
        main.fork({ ...layout, misfit: perturbed(misfit, scaled(signs, NUDGE * sigma)) }),
      );
    const others = (withTrace && probing) || [];
    const { iterations, fault, converged } = await converge([main, ...others], lambda, effort, task);
    const y = main.solution;
    let [trace, traceSquared] = [0, 0];
    for (const [index, other] of others.entries()) {
      const moved = residualOf(layout, { ...misfit, data: layout.apply(other.solution) }, layout.apply(y));
      const response = scaled(moved, 1 / (NUDGE * sigma || 1));
      trace += Math.max(0, dot(probes()[index], response)) / others.length;
      traceSquared += dot(response, response) / others.length;
    }
    const failure =
      `After ${iterations} steps the conditions for a minimum were met to ${fault.toPrecision(2)}, and not to ${effort.tolerance}. ` +
      (penalty.weights
        ? 'Raise "maxIterations", or regularize more.'
        : 'Regularize more, or use fewer points.');
    return {
      y,
      trace,
      traceSquared: Math.min(trace, traceSquared),
      iterations,
      failure: converged ? undefined : failure,
    };
  };
  const redraw = (lambda: number) => (other: Misfit) => {
    isRedrawn = true;
    return redrawn(main, lambda, task)(other);
  };
  return { solve, redraw };
}

/** Takes the mean out of each plane, as far as the bounds allow. */
function centred({ domain, box }: Layout, y: Float64Array): Float64Array {
  const roots = (rootWeights(domain) ?? y.map(() => 1)).subarray(0, domain.grid.size);
  const moved = y.slice();
  for (const plane of planesOf(domain, moved)) {
    let shift = -dot(plane, roots) / dot(roots, roots);
    for (let node = 0; box && node < plane.length; node++)
      shift = Math.min(
        (box.upper[node] - plane[node]) / roots[node],
        Math.max((box.lower[node] - plane[node]) / roots[node], shift),
      );
    plane.set(subtract(plane, scaled(roots, -shift)));
  }
  return moved;
}

/** Prepares a problem for solves at many values of λ. */
export async function penalizedSolver(
  problem: LinearProblem,
  options: PenalizedOptions,
  task: Task,
): Promise<PenalizedSolver> {
  const { system, operator, likelihood } = problem;
  const { shape, size, elements } = operator.domain.grid;
  checkRoomForAdmm(problem);
  const isVariation = options.penalty === 'variation';
  const isQuadratic = !isVariation && options.penalty !== 'absolute';
  const isOnMesh = isVariation && !!elements;
  const isLine =
    !isQuadratic &&
    !likelihood &&
    !isOnMesh &&
    shape.length === 1 &&
    system.columns === size &&
    size <= EXACT.line;
  const bounds = isQuadratic && !likelihood && (await plainLayout(problem, options, task));
  const box = bounds ? bounds.box : undefined;
  let exact =
    box && size > EXACT.lowRank && options.penalty === 'squares' && isDense(problem)
      ? await lowRankSolver(system, box, task)
      : undefined;
  const isPlain = exact || typeof options.penalty === 'object' || (box && system.columns <= EXACT.stacked);
  const layout =
    isLine || isPlain
      ? bounds || (await plainLayout(problem, options, task))
      : await diagonalLayout(problem, options, !isQuadratic, task);
  const penalty = await penaltyOn(layout, problem, options, task);
  await task.checkpoint();
  const sigma = roughSigma(problem);
  const flat = flatSolution(layout, penalty, isVariation, sigma);
  if (box && system.columns <= EXACT.stacked) exact ??= await stackedSolver(system, penalty, box, task);
  if (isLine) exact = lineSolver(layout, penalty, flat.levelUnseen, options.maxIterations, task);
  if (isLine && options.tolerance !== undefined)
    task.warn(
      'option-unused',
      'The option "tolerance" had no effect, since a line is solved exactly. Leave it out.',
    );
  if (flat.levelUnseen) {
    const message =
      'Neither the data nor the variation fix the mean of the answer, so only its differences have meaning.';
    task.warn('level-undetermined', `${message} Add the level from what else you know.`);
  }

  const { tolerance = isQuadratic ? TOLERANCE.quadratic : TOLERANCE.shrinking, maxIterations = MOST_STEPS } =
    options;
  const iterate = exact ? undefined : await admmSolver(layout, penalty, flat.y, sigma, task);
  const known = new Map<number, Minimizer>();
  const minimize = async (lambda: number, scanning: boolean): Promise<Minimizer> => {
    if (!isQuadratic && !likelihood && lambda >= flat.lambda) return { ...flat, pieces: 1 };
    const scanned = scanning && isQuadratic ? Math.max(tolerance, TOLERANCE.scanning) : tolerance;
    if (iterate) return iterate.solve(lambda, { tolerance: scanned, maxIterations }, scanning);
    const gap = (other: number) => Math.abs(Math.log(other / lambda));
    const [nearest] = [...known.keys()].sort((a, b) => gap(a) - gap(b));
    const found = known.get(lambda) ?? (await (exact as Solver)(lambda, known.get(nearest)?.y ?? flat.y));
    known.set(lambda, found);
    return found;
  };
  const solve = async (lambda: number, scanning: boolean): Promise<Penalized> => {
    const {
      y: found,
      trace = 0,
      traceSquared,
      pieces,
      iterations = 0,
      failure,
    } = await minimize(lambda, scanning);
    const levelled = (y: Float64Array) => (flat.levelUnseen ? centred(layout, y) : y);
    const y = levelled(found);
    const { unpenalized = 0 } = system;
    return {
      unknown: layout.toUnknown(y),
      residualNorm: norm(residualOf(layout, layout.misfit, layout.apply(y))),
      solutionNorm: penaltyNorm(penalty, y),
      degreesOfFreedom: Math.min(system.rows, unpenalized + trace),
      influenceSquared: traceSquared === undefined ? undefined : unpenalized + traceSquared,
      trouble: failure ? { status: 'not-converged', message: failure } : undefined,
      pieces,
      iterations,
      uncertainty(noise) {
        const exactly = async (misfit: Misfit) => {
          const solver = lineSolver(
            { ...layout, misfit },
            penalty,
            flat.levelUnseen,
            options.maxIterations,
            task,
          );
          return (await solver(lambda, found)).y;
        };
        const redraw = iterate?.redraw(lambda) ?? exactly;
        return uncertaintyOf(layout, y, noise, async (misfit) => levelled(await redraw(misfit)), task);
      },
    };
  };

  const at = (lambda: number) => solve(lambda, true);
  const noiseShare = Math.min(1, (sigma * Math.sqrt(system.rows)) / norm(system.data) || 1);
  let range: Range = { smoothest: 1, roughest: 1 };
  if (isQuadratic)
    range = quadraticRange(
      layout,
      penalty,
      exact ? [1, 1e-9] : [Math.min(1, 100 * noiseShare), noiseShare / 30],
    );
  else if (flat.lambda > 0)
    range = isLine
      ? await walkedRange(at, system.rows, flat.lambda)
      : noiseRange(layout, penalty, flat.lambda, sigma);
  return { range, sigma, at, solve: (lambda) => solve(lambda, false) };
}
