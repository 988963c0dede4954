// The alternating direction method of multipliers for misfit(u) + λ·penalty(z) + bounds(v), with u = By, z = Ly and
// v = y, at the couplings κ, ρ and β. A term that is quadratic in y is not split off, but goes into the linear step.
// At the solution the multipliers balance: Bᵀq_u + Lᵀq_z + q_v = 0.
import type { Steps } from '@wellposed/numerics';
import { addScaled, norm, scaled, subtract } from '@wellposed/numerics';
import type { Task } from '@wellposed/operators';
import { project } from '../bounds.js';
import type { Layout } from '../penalized/layout.js';
import { residualOf } from '../penalized/layout.js';
import type { Penalty } from '../penalized/penalty.js';
import type { Couplings, LinearStep, Vectors } from './linear-step.js';
import type { Split } from './passes.js';
import { confine, fitCounts, fitGaussian, shrink } from './passes.js';

const RELAXATION = 1.7;
/** Beside a split penalty, β is ρ times this share of ‖L‖². */
const BOUND_SHARE = 0.02;
/** κ is this share of the geometric mean of the misfit's curvature and the other couplings. */
const FIT_SHARE = 0.3;
/** The gap between By and u counts for this share of its ratio to the residual. */
const FIT_SLACK = 0.1;
const CHECK_EVERY = 10;
/** The iteration is quickest with the dual residual about this many times the primal one. */
const BALANCE = 2;
/** The couplings change when that ratio is off by this factor, and only so often, since they must settle. */
const [IMBALANCE, MOST_CHANGES] = [2, 40];

export interface Effort {
  /** For the primal and the dual residual, each relative to its terms. */
  readonly tolerance: number;
  readonly maxIterations: number;
}

/** One iteration. It stays where it is between values of λ, so that each solve starts from the last. */
export class Splitting {
  /** The coupling of the penalty, or else of the bounds, over λ. */
  ratio: number;
  private lambda = 0;
  private couplings: Couplings = { kappa: 1, rho: 0, beta: 0 };
  private readonly vectors: Vectors;
  private readonly move: ReturnType<LinearStep>;
  private readonly fitted?: Split;
  private readonly penalized?: Split & { readonly slopes: Float64Array };
  private readonly bounded?: Split & Record<'lower' | 'upper' | 'prices', Float64Array>;
  /** The ‖Ly‖ that primal residuals are held against, at least: that of a gentle slope that would fit the data. */
  private readonly gentle: number;
  private readonly meanWeight: number;

  /** It starts from a point, or from where another iteration stands. */
  constructor(
    readonly layout: Layout,
    readonly penalty: Penalty,
    readonly step: LinearStep,
    from: Float64Array | Splitting,
  ) {
    const { misfit, box, gain, domain } = layout;
    const { map, weights, stiffness } = penalty;
    const other = from instanceof Splitting ? from : undefined;
    const y = (from instanceof Splitting ? from.vectors.y : from).slice();
    const fit = layout.apply(y);
    const zeros = (length: number) => new Float64Array(length);
    const split = (value: Float64Array, known?: Split) => ({
      value: (known?.value ?? value).slice(),
      multiplier: known?.multiplier.slice() ?? zeros(value.length),
    });
    this.vectors = { y, fit, pull: zeros(fit.length), force: zeros(y.length) };
    this.move = step(this.vectors, misfit.weights ? undefined : misfit.data);
    if (misfit.weights) this.fitted = split(fit, other?.fitted);
    if (map && weights)
      this.penalized = { ...split(map.apply(y), other?.penalized), slopes: zeros(map.rows) };
    if (box || (weights && !map)) {
      const { lower, upper } = box ?? {
        lower: zeros(y.length).fill(-Infinity),
        upper: zeros(y.length).fill(Infinity),
      };
      const prices = (!map && weights) || zeros(y.length);
      this.bounded = { ...split(project(y.slice(), { lower, upper }), other?.bounded), lower, upper, prices };
    }
    const used = misfit.weights?.filter((weight) => weight > 0);
    this.meanWeight = used ? used.reduce((sum, weight) => sum + weight / used.length, 0) : 1;
    const size = norm(residualOf(layout, misfit, fit)) / gain || 1;
    const span = this.penalized ? 2 * Math.max(...domain.grid.shape) : 1;
    this.gentle = other?.gentle ?? (size * Math.sqrt(this.penalized ? stiffness : 1)) / span;
    this.ratio = other?.ratio ?? (weights ? norm(weights) / this.gentle : 0.1 * gain * Math.sqrt(stiffness));
    this.lambda = other?.lambda ?? 0;
  }

  /** The iterate, within its bounds. */
  get solution(): Float64Array {
    return (this.bounded?.value ?? this.vectors.y).slice();
  }

  /** Sets λ and the couplings. The multipliers of a penalty that is not quadratic go with λ. */
  aim(lambda: number, ratio: number): void {
    const { weights, stiffness } = this.penalty;
    for (const { multiplier } of [this.fitted, this.penalized, this.bounded].filter((split) => !!split))
      if (weights && this.lambda > 0 && lambda !== this.lambda)
        multiplier.set(scaled(multiplier, lambda / this.lambda));
    [this.lambda, this.ratio] = [lambda, ratio];
    const { gain } = this.layout;
    const coupling = lambda * ratio;
    const rho = this.penalized ? coupling : weights ? 0 : lambda ** 2;
    const beta = this.bounded ? coupling * (this.penalized ? BOUND_SHARE * stiffness : 1) : 0;
    const balanced = (FIT_SHARE * Math.sqrt(this.meanWeight * (beta + rho * stiffness))) / gain;
    const kappa = this.fitted ? Math.min(this.meanWeight, balanced) : 1;
    // A little β keeps the step finite in a direction that nothing else sees.
    this.couplings = { kappa, rho, beta: beta || 1e-10 * Math.min(rho * stiffness, gain ** 2) };
    this.relax(0);
  }

  private relax(alpha: number): void {
    const { fitted, penalized, bounded, lambda } = this;
    const { y, fit, pull, force } = this.vectors;
    const { kappa, rho, beta } = this.couplings;
    const { data, weights, counts } = this.layout.misfit;
    const { map, weights: prices } = this.penalty;
    if (fitted && counts) fitCounts(fit, fitted, data, counts.base, counts.scale, kappa, alpha, pull);
    else if (fitted && weights) fitGaussian(fit, fitted, data, weights, kappa, alpha, pull);
    force.fill(0);
    if (penalized && map && prices) {
      const slopes = map.apply(y, penalized.slopes);
      shrink(slopes, penalized, prices, lambda, rho, alpha);
      force.set(map.adjoint(slopes, force));
    } else if (!prices) addScaled(force, -rho, map?.adjoint(map.apply(y)) ?? y);
    if (bounded)
      confine(y, bounded, bounded.lower, bounded.upper, bounded.prices, lambda, beta, alpha, force);
  }

  *advance(): Steps<void> {
    const { fit, pull } = this.vectors;
    // The free columns follow the split fit at once.
    const free = this.fitted && this.layout.project && subtract(pull, this.layout.project(pull));
    yield* this.move(this.couplings);
    if (free) addScaled(fit, 1 / this.couplings.kappa, free);
    this.relax(RELAXATION);
  }

  /** How far the constraints and the balance of the multipliers are from being met, each relative to its terms. */
  residuals() {
    const { layout, fitted, penalized, bounded, lambda } = this;
    const { misfit, gain } = layout;
    const { y } = this.vectors;
    const { map, weights, stiffness } = this.penalty;
    const image = map?.apply(y) ?? y;
    const unbalanced = weights ? penalized?.multiplier : scaled(image, lambda ** 2);
    const restoring = unbalanced ? (map?.adjoint(unbalanced) ?? unbalanced) : new Float64Array(y.length);
    if (bounded) addScaled(restoring, 1, bounded.multiplier);
    const fit = fitted ? this.vectors.fit : layout.apply(y);
    const residual = residualOf(layout, misfit, fit);
    const gradient = layout.adjoint(fitted?.multiplier ?? scaled(residual, -1));
    addScaled(gradient, 1, restoring);
    const gap = (split: Split | undefined, values: Float64Array) =>
      split ? norm(subtract(values, split.value)) : 0;
    const primal = penalized
      ? Math.hypot(gap(penalized, image), Math.sqrt(BOUND_SHARE * stiffness) * gap(bounded, y)) /
        Math.max(norm(image), this.gentle)
      : gap(bounded, y) / (norm(y) || this.gentle);
    const rounding = 1e4 * Number.EPSILON * gain * norm(misfit.data);
    const dual = norm(gradient) / Math.max(norm(restoring), rounding, Number.MIN_VALUE);
    const misfitGap = fitted ? norm(residualOf(layout, { ...misfit, data: fitted.value }, fit)) : 0;
    const residualNorm = norm(residual);
    return {
      primal,
      dual,
      residualNorm,
      worst: Math.max(primal, dual, (FIT_SLACK * misfitGap) / Math.max(residualNorm, rounding / gain) || 0),
    };
  }
}

/** Runs some iterations in step, so that their errors are alike, until all have converged. The first sets the couplings. */
export async function converge(runs: readonly Splitting[], lambda: number, effort: Effort, task: Task) {
  const { tolerance, maxIterations } = effort;
  let [iterations, changes, fault] = [0, 0, Infinity];
  for (const run of runs) run.aim(lambda, runs[0].ratio);
  while (iterations < maxIterations && !(fault <= tolerance)) {
    const steps = Math.min(CHECK_EVERY, maxIterations - iterations);
    // One after the other, so that its arrays stay in the cache.
    for (const run of runs)
      for (let step = 0; step < steps; step++) for (const _ of run.advance()) await task.checkpoint();
    iterations += steps;
    const { primal, dual, residualNorm, worst } = runs[0].residuals();
    fault = worst <= tolerance && runs[1] ? Math.max(worst, runs[1].residuals().worst / 2) : worst;
    const tilt = dual / (BALANCE * primal);
    if (fault > tolerance && Math.max(tilt, 1 / tilt) > IMBALANCE && changes++ < MOST_CHANGES) {
      const ratio = runs[0].ratio / Math.min(4, Math.max(1 / 4, Math.sqrt(tilt)));
      for (const run of runs) run.aim(lambda, ratio);
    }
    task.iteration(iterations, residualNorm);
    task.progress('minimizing', Math.min(1, Math.max(0, Math.log(fault) / Math.log(tolerance))) || 0);
  }
  return { iterations, fault, converged: fault <= tolerance };
}
