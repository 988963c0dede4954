import type { Awaitable, Space, Task } from '@wellposed/operators';
import type { z } from 'zod';
import type { Findings } from '../contracts/common.js';
import type { Dataset } from '../contracts/dataset.js';
import type { Method, Refiner, Rule } from '../contracts/methods.js';
import type { Model } from '../contracts/model.js';
import type { Services } from '../services/services.js';

/** The stages of a pipeline, in the order in which they run. */
export const STAGES = ['data', 'noise', 'forward', 'regularizer', 'rule', 'refine'] as const;
/** The name of a stage. */
export type Stage = (typeof STAGES)[number];

/** Changes only when plugins written for an earlier value can no longer work. */
export const CONTRACT_VERSION = 1;

/** A step within another: a called plugin, an id, or an id with options. */
export type Part<S extends Stage> =
  Step<S> | { readonly use: string; readonly [option: string]: unknown } | string;

/** What each stage's factory is given, besides the task and its services. */
interface StageInputs {
  /** `model` builds the forward model on its own grid, for data that are made from it. */
  data: {
    model(channels?: number): Promise<Model>;
    /** Loads other data, for a source that is made of several. See `stepOption`. */
    part(step: Part<'data'>): Promise<Dataset>;
  };
  noise: { readonly data: Dataset };
  /** `data` is where the measurements lie. For synthetic data it is absent, and the model picks its own grid. */
  forward: {
    readonly data: Space | undefined;
    /** How many channels were given, where synthetic data come in closed form. */
    readonly channels?: number;
    /** Builds another model, for an equation that is made of several. See `stepOption`. */
    part(step: Part<'forward'>, data: Space | undefined): Promise<Model>;
  };
  regularizer: unknown;
  rule: unknown;
  refine: unknown;
}

/** What each stage's factory makes. */
export interface Products<Details extends Findings = Findings> {
  data: Awaitable<Dataset<Details>>;
  noise: Awaitable<Dataset<Details>>;
  forward: Awaitable<Model<Details>>;
  regularizer: Method<Details>;
  rule: Rule<Details>;
  refine: Refiner<Details>;
}

/** The second argument of a plugin's factory. */
export type Context<S extends Stage, Used extends keyof Services = never> = StageInputs[S] &
  Pick<Services, Used> & { readonly task: Task };

export interface PluginDefinition<
  S extends Stage,
  Schema extends z.ZodObject,
  Used extends keyof Services,
  Details extends Findings,
> {
  /** Lower-case words joined by hyphens, unique within the stage. */
  readonly id: string;
  /** One line. */
  readonly summary: string;
  /** Describe each option. Unknown options are always refused. */
  readonly options: Schema;
  /** The services that `create` uses. */
  readonly services?: readonly Used[];
  create(options: z.output<Schema>, context: Context<S, Used>): Products<Details>[S];
}

/** A plugin of any options, as the registry and the runner hold it. */
export interface AnyPlugin<S extends Stage = Stage> {
  readonly stage: S;
  readonly contract: number;
  readonly id: string;
  readonly summary: string;
  readonly options: z.ZodObject;
  readonly services: readonly (keyof Services)[];
  create(options: never, context: never): Products[S];
}

/** A plugin with its options, ready to stand in a pipeline. */
export interface Step<S extends Stage = Stage, Details extends Findings = Findings> {
  readonly plugin: AnyPlugin<S>;
  readonly options: unknown;
  /** Never set: it carries the type of the stage's findings to the result. */
  readonly findings?: Details;
}

/** Options in which a formula of the pipeline's `constants` may stand for any number. */
type WithConstants<Option> = Option extends number
  ? number extends Option
    ? number | string
    : Option
  : Option extends string | ArrayBufferView | ((...args: never) => unknown) | Step
    ? Option
    : { [Key in keyof Option]: WithConstants<Option[Key]> };

type Given<Options> = Record<never, never> extends Options ? [options?: Options] : [options: Options];

/** A plugin. Call it with options to get a step of a pipeline. */
export interface Plugin<S extends Stage, Options, Details extends Findings> extends AnyPlugin<S> {
  (...options: Given<S extends 'forward' ? WithConstants<Options> : Options>): Step<S, Details>;
  // `Parameters` reads the last signature, which therefore has the plugin's own types.
  (...options: Given<Options>): Step<S, Details>;
}
