import type { BandedSamples, ThinnedSamples } from '@wellposed/operators';
import type { Status, Warning } from '../contracts/common.js';
import type { Likelihood } from '../contracts/dataset.js';
import type { RuleCurve } from '../contracts/methods.js';
import type { FindingsOf, FORMAT_VERSION, PipelineDefinition, PipelineFile } from '../pipeline/definition.js';

/** A sample that lies far from the fit to the others. */
export interface Outlier {
  /** Its line in the file, or else its number or its coordinates. */
  readonly place: string;
  /** Its point of the data's grid, counted from 0, and the coordinates of that. */
  readonly point: number;
  readonly at: readonly number[];
  /** Among stacked data on different grids, the set that these belong to, counted from 0. */
  readonly set?: number;
  /** Where there are several. */
  readonly channel?: string;
  /** It is the imaginary part that is off. */
  readonly imag?: boolean;
  readonly value: number;
  /** What the other samples suggest in its place. */
  readonly fit: number;
}

/** The noise that a result reports. */
export interface NoiseLevel {
  /** The standard deviation of one sample, in the data's units. */
  readonly sigma: number;
  /** It was not given, but found from the data. */
  readonly estimated: boolean;
  /** The kind of noise that the fit assumed, and in plain words why. Results of release 0.1.0 have neither. */
  readonly likelihood?: Likelihood;
  readonly reason?: string;
  /** The sigma that was estimated for each set of stacked data. */
  readonly sets?: readonly number[];
  /** They were left out or kept, as the warning `outliers` says. */
  readonly outliers?: readonly Outlier[];
  /** The model's own error, where it estimates that, as the `sigma` of a noise that is as large. It was counted as noise. */
  readonly modelError?: number;
}

/** A number that a result reports, with its 95 % interval where there is one. */
export interface Figure {
  readonly value: number;
  readonly lower?: number;
  readonly upper?: number;
  /** Where the model states it. */
  readonly unit?: string;
}

/** A peak of the answer. */
export interface Peak {
  /** Of its summit. For a map, one for each axis. */
  readonly position: Figure | readonly Figure[];
  readonly area: Figure;
}

/** How well the data are explained at each value of a constant that was tried. */
export interface EvidenceCurve {
  readonly values: readonly number[];
  /** Measured from the greatest, with any other constants at their best. */
  readonly logEvidence: readonly number[];
  readonly logarithmic?: true;
}

/** The modes that the data can see, by falling gain. Where there are many, each entry is the RMS of a group, or of a sample of it. */
export interface Picard {
  /** The mode's rank from 1, or the middle rank of its group. */
  readonly ranks: readonly number[];
  readonly gains: readonly number[];
  /** The sizes of the data's coefficients. */
  readonly coefficients: readonly number[];
  /** The sizes of the solution's coefficients, before any bounds and refiners. */
  readonly solution: readonly number[];
  /** The share of each mode that the filter keeps. Of a group, the mean. */
  readonly kept: readonly number[];
  /** The size that noise alone gives a coefficient. */
  readonly noise: number;
}

/** What the plots call things. Each text has its unit, and stands under the name of an axis or a channel, or `value`. */
export interface Labels {
  readonly title: string;
  readonly solution: Readonly<Record<string, string>>;
  readonly data: Readonly<Record<string, string>>;
}

/** What the plots show besides the solution. Large grids are thinned. */
export interface Diagnostics {
  readonly truth?: ThinnedSamples;
  /** A missing sample is NaN, and null in JSON, unless points were merged. */
  readonly data: ThinnedSamples;
  /** The model applied to the solution. */
  readonly fit: ThinnedSamples;
  /** data − fit, unweighted. */
  readonly residual: ThinnedSamples;
  /** Where the data are sets on different grids, which `data` holds end to end: each on its own grid. */
  readonly sets?: readonly Pick<Diagnostics, 'data' | 'fit' | 'residual'>[];
  /** The model merges, weights or maps the measurements before fitting them, and `data` is the outcome. */
  readonly reduced: boolean;
  /** Where the method works mode by mode. One for each value of the parameter. */
  readonly picard?: readonly Picard[];
  /** For each constant that was fitted. */
  readonly evidence?: Readonly<Record<string, EvidenceCurve>>;
  /** Results of release 0.1.0 have none. */
  readonly labels?: Labels;
}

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

/** The figures of one of several independent measurements. */
export interface Trace
  extends Partial<
    Omit<
      Result,
      | 'version'
      | 'status'
      | 'solution'
      | 'derived'
      | 'warnings'
      | 'details'
      | 'diagnostics'
      | 'pipeline'
      | 'traces'
    >
  > {
  readonly name: string;
  readonly status: Status | 'failed';
  readonly warnings: readonly Warning[];
  /** Why it failed. Its part of the solution is then zero. */
  readonly error?: Warning;
}

type StageFindings<Definition, S extends string> = FindingsOf<Given<Definition, S>>;

type EachRefiner<Steps> = Steps extends readonly unknown[]
  ? { readonly [Index in keyof Steps]: RefinerFindings & FindingsOf<Steps[Index]> }
  : readonly RefinerFindings[];

/** The outcome of a run. `JSON.stringify` gives the same document as the command's `--json`. */
export interface Result<Definition = PipelineDefinition> {
  readonly version: typeof FORMAT_VERSION;
  readonly status: Status;
  readonly solution: BandedSamples;
  /** Fields that follow from the solution, such as the temperature under a heat flux. */
  readonly derived?: Readonly<Record<string, BandedSamples>>;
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
  /** The model's constants, and the amplitudes of its free columns. */
  readonly constants?: Readonly<Record<string, Figure>>;
  readonly quantities?: Readonly<Record<string, Figure>>;
  /** The largest area first. */
  readonly peaks?: readonly Peak[];
  /** Under `each`, one for every entry of the solution's first axis. `details` and `diagnostics` are the first solved one's. */
  readonly traces?: readonly Trace[];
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
