import type { Status, Warning } from '../contracts/common.js';
import type { RuleCurve } from '../contracts/methods.js';
import type { FindingsOf, FORMAT_VERSION, PipelineDefinition, PipelineFile } from '../pipeline/definition.js';
import type { Diagnostics } from './diagnostics.js';
import type { NoiseLevel } from './noise-level.js';
import type { BandedSamples } from './samples.js';

// Findings are declared with `type`, since TypeScript does not take an `interface` for a record.

/** How the parameter was chosen. */
export type RuleFindings = {
  readonly reason: string;
  readonly curve?: RuleCurve;
  /** Each channel's own reason and curve, where each has a parameter. */
  readonly channels?: readonly { readonly reason: string; readonly curve?: RuleCurve }[];
};

/** What every refiner reports. */
export type RefinerFindings = {
  readonly use: string;
  /** Why it stopped. */
  readonly stop: string;
};

/** What a definition has under a key. `keyof` would keep one pipeline's result from being taken for any other's. */
type Given<Definition, Key extends string> = (Definition & Record<Key, unknown>)[Key];

type StageFindings<Definition, S extends string> = FindingsOf<Given<Definition, S>>;

type EachRefiner<Steps> = Steps extends readonly unknown[]
  ? { readonly [Index in keyof Steps]: RefinerFindings & FindingsOf<Steps[Index]> }
  : readonly RefinerFindings[];

/** The outcome of a run. `JSON.stringify` gives the same document as the command's `--json`. */
export interface Result<Definition = PipelineDefinition> {
  readonly version: typeof FORMAT_VERSION;
  readonly status: Status;
  readonly solution: BandedSamples;
  /** `value` is a list where each channel has a parameter of its own. */
  readonly parameter: {
    readonly name: string;
    readonly value: number | readonly number[];
    readonly rule: string;
  };
  readonly noise: NoiseLevel;
  readonly residualNorm: number;
  /** Present when the truth is known. */
  readonly accuracy?: { readonly relativeError: number };
  readonly warnings: readonly Warning[];
  /** Each stage's own findings. */
  readonly details: {
    readonly data: StageFindings<Definition, 'data'>;
    readonly noise: StageFindings<Definition, 'noise'>;
    readonly forward: StageFindings<Definition, 'forward'>;
    readonly regularizer: StageFindings<Definition, 'regularizer'>;
    readonly rule: RuleFindings & StageFindings<Definition, 'rule'>;
    readonly refine: EachRefiner<Given<Definition, 'refine'>>;
  };
  readonly diagnostics: Diagnostics;
  /** Every default filled in: running it again gives this result. */
  readonly pipeline: PipelineFile;
}
