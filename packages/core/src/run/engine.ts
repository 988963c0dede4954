// Core wires the stages and reports on them. What they compute is an engine's work, which the root package binds.

import type { Space } from '@wellposed/operators';
import type { Dataset } from '../contracts/dataset.js';
import type { Method, Refiner, Rule } from '../contracts/methods.js';
import type { Model } from '../contracts/model.js';
import type { Plan, PlannedStep, Planner } from '../pipeline/plan.js';
import type { Stage } from '../plugins/plugin.js';
import type { Registry } from '../plugins/registry.js';
import type { Owner } from './culprit.js';
import type { HeldTask, Monitor } from './monitor.js';
import type { Diagnostics, Result } from './result.js';

/** Whether the truth and the noise are known, as far as that is settled yet. */
export interface Known {
  readonly truth: boolean;
  readonly noise: boolean;
}

export interface Methods {
  readonly method: Method;
  readonly rule: Rule;
  readonly refiners: readonly Refiner[];
}

/** What an engine is given of the run that it works for. */
export interface Run {
  readonly plan: Plan;
  readonly registry: Registry;
  readonly monitor: Monitor;
  readonly methods: Methods;
  /** The task that the method and the rule were given. */
  readonly held: HeldTask;
  /** What `held` passes its warnings to. It holds those of a whole fit that may yet be made again. */
  readonly tentative: HeldTask;
  /** Nothing is kept but the figures, so curves and plots may be skipped. */
  readonly figuresOnly: boolean;
  /** How many runs are known to share its model. It is 0 for a run of its own. */
  readonly sharers: number;
  readonly reuse: Sharing['reuse'];
  /** Builds the forward model, by default from the plan's own step. */
  model(
    inputs: { data: Space | undefined; channels?: number },
    step?: PlannedStep<'forward'>,
  ): Promise<Model>;
  /** Refuses a model that the method, the rule or a refiner cannot work on. */
  check(model: Model, known: Known): void;
}

/** How runs share the model and the data, as those of a study do. */
export interface Sharing {
  /** The value kept in a slot, if the stages that it depends on have not changed since. */
  reuse<Value>(slot: string, dependsOn: Stage[], compute: () => Value | Promise<Value>): Promise<Value>;
  readonly figuresOnly?: boolean;
  readonly sharers?: number;
}

/** A problem, ready for the regularizer's stage and then the rule's. */
export interface Posed {
  regularize(): Promise<{ choose(): Promise<Answered> }>;
}

/** A solution, on its way through the refiners. */
export interface Answered {
  refine(index: number): Promise<void>;
  conclude(): Promise<Conclusion>;
}

/** The parts of a result that are computed. */
export interface Conclusion
  extends Omit<Result, 'version' | 'warnings' | 'details' | 'diagnostics' | 'pipeline'> {
  readonly details: Omit<Result['details'], 'data' | 'noise'>;
  /** Gathers what the plots need, and returns a function that makes them. */
  diagnostics(): Promise<() => Diagnostics>;
}

export interface Engine extends Planner {
  /** The model that synthetic data are made from. */
  trueModel(run: Run, channels: number | undefined): Promise<Model>;
  /** Joins data to a model, which is `made` already if the data were made from it. */
  pose(run: Run, dataset: Dataset, made: Model | undefined): Promise<Posed>;
  /** Runs a plugin's factory, so that errors from the functions that it returns are known as that plugin's. */
  watch<Value>(owner: Owner, work: () => Value): Value;
}
