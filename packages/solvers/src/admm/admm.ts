// The alternating direction method of multipliers for misfit(u) + λ·penalty(z) + bounds(v), with u = By, z = Ly and
// v = y, at the couplings κ, ρ and β. A term that is quadratic in y is not split off, but goes into the linear step.
// At the solution the multipliers balance: Bᵀq_u + Lᵀq_z + q_v = 0. For ADMM and its over-relaxation, see
// Boyd et al., Found. Trends Mach. Learn. 3 (2011) 1.
import type { Workspace } from '@wellposed/numerics';
import {
  addScaled,
  distance,
  joinPlanes,
  norm,
  scaled,
  shrink,
  subtract,
  workspace,
} from '@wellposed/numerics';
import type { Task } from '@wellposed/operators';
import { project } from '../bounds.js';
import type { Layout, Misfit } from '../penalized/layout.js';
import { residualOf } from '../penalized/layout.js';
import type { Penalty } from '../penalized/penalty.js';
import type { Couplings, LinearStep, Vectors } from './linear-step.js';
import { linearStep } from './linear-step.js';
import { backProjection } from './start.js';

const RELAXATION = 1.7;
/** Beside a split penalty, β is ρ times this share of ‖L‖². */
const BOUND_SHARE = 0.02;
/** κ is a share of the geometric mean of the misfit's curvature and the other couplings. New data start at the most. */
export const FIT_SHARE = { min: 0.03, max: 0.3 };
/** The gap between By and u counts for this share of its ratio to the residual. */
const FIT_SLACK = 0.1;
/** Deblurring makes a picture's slopes about this much steeper, in the root mean square. */
const SHARPENING = 3;
/**
 * A linear step in single precision leaves errors of about 1e-5 in the residuals, and 1e-7 of the data in the fit. It
 * serves while the residuals are above the first figure, and the misfit above the second share of the data.
 */
const ROUGH = { fault: 1e-3, misfit: 1e-4 };

/** A term's variable and multiplier. */
type Split = Record<'value' | 'multiplier', Float64Array>;

/** A step's place among those that are taken in a row. */
type Series = [isFirst: boolean, isLast: boolean];

/** What an iteration takes over. Terms that are left out start with no multiplier. */
interface Origin extends Partial<Record<'fitted' | 'penalized' | 'bounded', Split>> {
  readonly step: LinearStep;
  readonly leastSlope: number;
  readonly ratio: number;
  readonly lambda: number;
}

/** One iteration. It stays where it is between values of λ, so that each solve starts from the last. */
export class Admm {
  /** The coupling of the penalty, or else of the bounds, over λ. */
  ratio: number;
  /** See `FIT_SHARE`. Where no sample holds the fit, a smaller κ lets it move faster. */
  share = FIT_SHARE.max;
  private lambda: number;
  private couplings: Couplings = { kappa: 1, rho: 0, beta: 0 };
  private misfit: Misfit;
  private move: ReturnType<LinearStep['on']>;
  private readonly step: LinearStep;
  private readonly passes: Workspace;
  private readonly vectors: Vectors;
  private readonly spare: Record<'image' | 'restoring', Float64Array>;
  private readonly fitted?: Split;
  private readonly penalized?: Split &
    Record<'work' | 'thresholds', Float64Array> & { factors?: Float64Array };
  private readonly bounded?: Split & Record<'lower' | 'upper' | 'thresholds', Float64Array>;
  /** The ‖Ly‖ that primal residuals are held against, at least: that of a gentle slope that would fit the data. */
  private readonly leastSlope: number;
  private meanWeight: number;
  /** The size of an entry of the fit. */
  private readonly unit: number;
  private isRough = true;

  /** A new iteration. It starts from `flat`, the best constant, unless it can do better. */
  static async start(layout: Layout, penalty: Penalty, flat: Float64Array, task: Task): Promise<Admm> {
    const { gain, domain } = layout;
    const { map, weights, stiffness } = penalty;
    await task.checkpoint();
    const left = norm(residualOf(layout, layout.misfit, layout.apply(flat)));
    const span = map && weights ? (2 * Math.max(...domain.grid.shape)) / Math.sqrt(stiffness) : 1;
    const leastSlope = (left / gain || 1) / span;
    const better = map && (await backProjection(layout, left, task));
    const slope = Math.max(leastSlope, better ? SHARPENING * norm(map.apply(better)) : 0);
    const ratio = weights ? norm(weights) / slope : 0.1 * gain * Math.sqrt(stiffness);
    await task.checkpoint();
    const step = linearStep(layout, penalty);
    await task.checkpoint();
    const run = new Admm(layout, penalty, better ?? flat, { step, leastSlope, ratio, lambda: 0 });
    await task.checkpoint();
    return run;
  }

  /** Another iteration from where this one stands, with other data or bounds of the same kind. */
  fork(layout: Layout): Admm {
    const { step, leastSlope, ratio, lambda, fitted, penalized, bounded } = this;
    const origin = { step, leastSlope, ratio, lambda, fitted, penalized, bounded };
    return new Admm(layout, this.penalty, this.vectors.y, origin);
  }

  private constructor(
    readonly layout: Layout,
    readonly penalty: Penalty,
    start: Float64Array,
    origin: Origin,
  ) {
    const { misfit, box } = layout;
    const { map, weights, gradient } = penalty;
    [this.step, this.leastSlope, this.ratio, this.lambda] = [
      origin.step,
      origin.leastSlope,
      origin.ratio,
      origin.lambda,
    ];
    const numbers = 11 * start.length + 8 * misfit.data.length + 6 * (map?.rows ?? 0);
    this.passes = workspace(numbers, this.step.circulant);
    const { vector, shrinkGradient } = this.passes;
    const split = (value: Float64Array, known?: Split) => ({
      value: vector(known?.value ?? value),
      multiplier: vector(known?.multiplier ?? value.length),
    });
    const [y, force, fit] = [vector(start), vector(start.length), vector(layout.apply(start))];
    this.vectors = { y, force, fit, pull: vector(fit.length) };
    this.misfit = {
      data: vector(misfit.data),
      weights: misfit.weights && vector(misfit.weights),
      counts: misfit.counts && {
        ...misfit.counts,
        base: vector(misfit.counts.base),
        scale: vector(misfit.counts.scale),
      },
    };
    this.spare = { image: vector(map?.rows ?? 0), restoring: vector(y.length) };
    this.move = this.step.on(this.vectors, this.passes, misfit.weights ? undefined : this.misfit.data);
    if (misfit.weights) this.fitted = split(fit, origin.fitted);
    if (map && weights) {
      const isFused = shrinkGradient && gradient && y.length % 2 === 0;
      const factors = isFused ? vector(joinPlanes(gradient.factors)) : undefined;
      this.penalized = {
        ...split(map.apply(y, this.spare.image), origin.penalized),
        work: vector(map.rows),
        thresholds: vector(weights),
        factors,
      };
    }
    if (box || (weights && !map)) {
      const [lower, upper] = box
        ? [vector(box.lower), vector(box.upper)]
        : [vector(y.length).fill(-Infinity), vector(y.length).fill(Infinity)];
      const thresholds = vector((!map && weights) || y.length);
      this.bounded = {
        ...split(project(y.slice(), { lower, upper }), origin.bounded),
        lower,
        upper,
        thresholds,
      };
    }
    this.meanWeight = misfit.weights ? meanOfPositive(misfit.weights) : 1;
    this.unit = Math.max(norm(misfit.data), norm(fit)) / Math.sqrt(fit.length) || 1;
  }

  /** The iterate, within its bounds. */
  get solution(): Float64Array {
    return (this.bounded?.value ?? this.vectors.y).slice();
  }

  /** Goes on with other data or weights, in a misfit of the same kind. */
  refit({ data, weights, counts }: Misfit): void {
    this.misfit.data.set(data);
    this.misfit.weights?.set(weights ?? data.map(() => 1));
    if (counts) for (const name of ['base', 'scale'] as const) this.misfit.counts?.[name].set(counts[name]);
    this.share = FIT_SHARE.max;
    if (this.misfit.weights) {
      this.meanWeight = meanOfPositive(this.misfit.weights);
      return;
    }
    this.vectors.fit.set(this.layout.apply(this.vectors.y));
    this.move = this.step.on(this.vectors, this.passes, this.misfit.data);
  }

  /** Sets λ and the couplings. The multipliers of a penalty that is not quadratic go with λ. */
  aim(lambda: number, { ratio, share }: Pick<Admm, 'ratio' | 'share'>): void {
    const { weights, stiffness } = this.penalty;
    if (weights && this.lambda > 0 && lambda !== this.lambda)
      for (const split of [this.penalized, this.bounded])
        if (split) addScaled(split.multiplier, lambda / this.lambda - 1, split.multiplier);
    [this.lambda, this.ratio, this.share] = [lambda, ratio, share];
    const { gain } = this.layout;
    const coupling = lambda * ratio;
    const rho = this.penalized ? coupling : weights ? 0 : lambda ** 2;
    const beta = this.bounded ? coupling * (this.penalized ? BOUND_SHARE * stiffness : 1) : 0;
    const balanced = (share * Math.sqrt(this.meanWeight * (beta + rho * stiffness))) / gain;
    const kappa = this.fitted ? Math.min(this.meanWeight, balanced) : 1;
    // A little β keeps the step finite in a direction that nothing else sees.
    this.couplings = { kappa, rho, beta: beta || 1e-10 * Math.min(rho * stiffness, gain ** 2) };
    this.relax(0, true, true);
  }

  /** Sets the precision of the linear step, given how far the iteration is from its end, and how closely it fits. */
  suitPrecision(fault: number, residualNorm: number): void {
    const { y, fit } = this.vectors;
    const wasRough = this.isRough && this.passes.roughStep;
    this.isRough =
      fault > ROUGH.fault &&
      residualNorm > ROUGH.misfit * this.unit * Math.sqrt(this.meanWeight * fit.length);
    if (!wasRough || this.isRough) return;
    fit.set(this.layout.apply(y));
    this.relax(0, true, true);
  }

  /** The pull of the penalty on y. */
  private relaxPenalty(alpha: number, ...series: Series): void {
    const { y, force } = this.vectors;
    const { map, weights, gradient } = this.penalty;
    const [lambda, { rho }] = [this.lambda, this.couplings];
    if (!this.penalized || !map) {
      force.fill(0);
      if (!weights) addScaled(force, -rho, map?.adjoint(map.apply(y)) ?? y);
      return;
    }
    const { value, multiplier, work, thresholds, factors } = this.penalized;
    if (factors && gradient) {
      const [, middle, slow = 0] = gradient.strides.toReversed();
      const isotropic = thresholds.length === y.length;
      this.passes.shrinkGradient?.(
        y,
        value,
        multiplier,
        factors,
        thresholds,
        work,
        force,
        slow,
        middle,
        isotropic,
        lambda,
        rho,
        alpha,
        ...series,
      );
      return;
    }
    const slopes = map.apply(y, work);
    shrink(slopes, value, multiplier, thresholds, lambda, rho, alpha);
    force.set(map.adjoint(slopes, force));
  }

  private relax(alpha: number, ...series: Series): void {
    const { fitted, bounded, passes } = this;
    const { y, fit, pull, force } = this.vectors;
    const { kappa, beta } = this.couplings;
    const { data, weights, counts } = this.misfit;
    if (fitted && counts)
      passes.fitCounts(
        fit,
        fitted.value,
        fitted.multiplier,
        data,
        counts.base,
        counts.scale,
        pull,
        kappa,
        alpha,
        ...series,
      );
    else if (fitted && weights)
      passes.fitGaussian(fit, fitted.value, fitted.multiplier, data, weights, pull, kappa, alpha, ...series);
    this.relaxPenalty(alpha, ...series);
    if (!bounded) return;
    const { value, multiplier, lower, upper, thresholds } = bounded;
    passes.confine(
      y,
      value,
      multiplier,
      lower,
      upper,
      thresholds,
      force,
      this.lambda,
      beta,
      alpha,
      ...series,
    );
  }

  /** Takes so many steps, whatever they reach. */
  async advance(count: number, task: Task): Promise<void> {
    const { vectors, couplings } = this;
    const { fit, pull } = vectors;
    for (let step = 1; step <= count; step++) {
      // The free columns follow the split fit at once.
      const free = this.fitted && this.layout.project && subtract(pull, this.layout.project(pull));
      if (this.isRough && this.passes.roughStep?.(vectors, couplings, this.unit)) await task.checkpoint();
      else for (const _ of this.move(couplings)) await task.checkpoint();
      if (free) addScaled(fit, 1 / couplings.kappa, free);
      this.relax(RELAXATION, step === 1, step === count);
    }
  }

  /** The fit of the iterate, with that of any free columns where the misfit is split. */
  get fit(): Float64Array {
    return this.fitted ? this.vectors.fit : this.layout.apply(this.vectors.y);
  }

  /** How far the constraints and the balance of the multipliers are from being met, each relative to its terms. */
  residuals() {
    const { layout, misfit, fit, fitted, penalized, bounded, lambda, spare } = this;
    const { y } = this.vectors;
    const { map, weights, stiffness } = this.penalty;
    const image = map?.apply(y, spare.image) ?? y;
    const unbalanced = weights ? penalized?.multiplier : scaled(image, lambda ** 2);
    const restoring = unbalanced
      ? (map?.adjoint(unbalanced, spare.restoring) ?? unbalanced)
      : spare.restoring.fill(0);
    if (bounded) addScaled(restoring, 1, bounded.multiplier);
    const gradient = layout.adjoint(fitted?.multiplier ?? scaled(residualOf(layout, misfit, fit), -1));
    addScaled(gradient, 1, restoring);
    const outside = bounded ? distance(y, bounded.value) : 0;
    const primal = penalized
      ? Math.hypot(distance(image, penalized.value), Math.sqrt(BOUND_SHARE * stiffness) * outside) /
        Math.max(norm(image), this.leastSlope)
      : outside / (norm(y) || this.leastSlope);
    const rounding = 1e4 * Number.EPSILON * norm(misfit.data);
    const dual = norm(gradient) / Math.max(norm(restoring), layout.gain * rounding, Number.MIN_VALUE);
    const fromFit = (data: Float64Array) =>
      layout.project
        ? norm(residualOf(layout, { ...misfit, data }, fit))
        : distance(data, fit, misfit.weights);
    const [gap, residualNorm] = [fitted ? fromFit(fitted.value) : 0, fromFit(misfit.data)];
    const slack = (FIT_SLACK * gap) / Math.max(residualNorm, rounding) || 0;
    return { primal, dual, slack, residualNorm, worst: Math.max(primal, dual, slack) };
  }
}

function meanOfPositive(weights: Float64Array): number {
  let sum = 0;
  let count = 0;
  for (let i = 0; i < weights.length; i++) {
    sum += weights[i];
    count += Math.sign(weights[i]);
  }
  return sum / count;
}
