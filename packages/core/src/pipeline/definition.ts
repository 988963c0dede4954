import type { Findings } from '../contracts/common.js';
import type { Stage, Step } from '../plugins/plugin.js';
import type { FigureRequests } from './figures.js';
import type { ReportOptions } from './report.js';

/** The version of the pipeline and result formats. */
export const FORMAT_VERSION = 1;

/** A step as a file gives it: a plugin's id with its options. */
export interface NamedStep {
  readonly use: string;
  readonly [option: string]: unknown;
}

/** A step in any of its forms: a called plugin, an id, or an id with options. */
export type StepInput<S extends Stage> = Step<S> | NamedStep | string;

/** The stages of a pipeline. `regularizer` and `rule` default to `auto`. */
export interface PipelineDefinition extends FigureRequests {
  /** The measurements, or synthetic data. A list holds one set for each model of a `stack`. */
  readonly data: StepInput<'data'> | readonly StepInput<'data'>[];
  /** Noise to add to the data. */
  readonly noise?: StepInput<'noise'> | undefined;
  /** The equation that leads from the unknown to the data. */
  readonly forward: StepInput<'forward'>;
  /** The method that makes the inversion stable. */
  readonly regularizer?: StepInput<'regularizer'> | undefined;
  /** How the method's parameter is chosen. */
  readonly rule?: StepInput<'rule'> | undefined;
  /** Steps that are applied to the answer, in order. */
  readonly refine?: readonly StepInput<'refine'>[] | undefined;
  /** How the report and its plots are drawn. */
  readonly report?: ReportOptions | undefined;
}

/** A pipeline as plain data, with every default filled in. */
export interface PipelineFile extends FigureRequests {
  readonly version: typeof FORMAT_VERSION;
  readonly plugins?: readonly string[];
  readonly data: NamedStep;
  readonly noise?: NamedStep;
  readonly forward: NamedStep;
  readonly regularizer: NamedStep;
  readonly rule: NamedStep;
  readonly refine: readonly NamedStep[];
  readonly report?: ReportOptions;
}

/** The type of the findings of a step. */
export type FindingsOf<Input> =
  Input extends Step<Stage, infer Details>
    ? [Details] extends [never]
      ? Record<never, never>
      : Details
    : Findings;

/** What a pipeline file has besides its stages, and a definition in code may keep. */
interface FileKeys {
  readonly $schema?: string | undefined;
  readonly version?: number | string | undefined;
  readonly plugins?: readonly string[] | undefined;
}

/**
 * A parameter of the type `Shape`, from which `Given` is inferred. A parameter of the type `Given` itself would take any
 * misspelt key. The condition always holds, so its other branch serves only the inference.
 */
export type Stages<Given, Shape> = (Shape & FileKeys) | ([never] extends [Given] ? never : Given);
