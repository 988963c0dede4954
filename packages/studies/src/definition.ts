import type { Labels, PipelineDefinition, PipelineFile, Result, Status } from '@wellposed/core';
import type { Settings, Sweep } from './groups.js';

/** A pipeline to be run for every combination of some values, several times each. The sweep may supply any stage. */
export interface StudyDefinition extends Partial<PipelineDefinition> {
  /** The modules from which worker threads and other machines load its plugins. */
  readonly plugins?: readonly string[] | undefined;
  /**
   * The values to try at each place, such as `noise.level` or `regularizer`. The last key varies fastest. A key of your
   * own lists named cases that set several places: `method: [{ name: 'Morozov', regularizer: …, rule: … }]`.
   */
  readonly sweep?: Readonly<Record<string, readonly unknown[] | Float64Array>> | undefined;
  /** How many draws of the noise each combination gets. */
  readonly repeats?: number | undefined;
  /** Keeps the solution of every run, or with `first` that of the first draw of each combination. The report overlays them. */
  readonly solutions?: boolean | 'first' | undefined;
}

/** A study as plain data. Its stages are as they were written, since the sweep may complete them. */
export interface StudyFile extends Partial<Omit<PipelineFile, 'version'>>, Pick<PipelineFile, 'version'> {
  readonly sweep: Sweep;
  readonly repeats: number;
  readonly solutions?: boolean | 'first';
}

type Listed<Value> = Value extends Float64Array | Int32Array
  ? readonly number[]
  : Value extends object
    ? { readonly [Key in keyof Value]: Listed<Value[Key]> }
    : Value;

/** Samples as JSON holds them, with lists in place of typed arrays. */
export type KeptSamples = Listed<Result['diagnostics']['fit']>;

/** What an executor hands back for one run. It is plain JSON, and the same bits wherever it was computed. */
export interface Outcome
  extends Partial<
    Pick<Result, 'parameter' | 'noise' | 'residualNorm' | 'accuracy' | 'constants' | 'quantities' | 'peaks'>
  > {
  /** The run's place in the study's fixed order. */
  readonly index: number;
  readonly status: Status | 'failed';
  /** The codes of its warnings. */
  readonly warnings: readonly string[];
  /** Why it failed. */
  readonly error?: { readonly code: string; readonly message: string };
  /** Where the study keeps its solutions. */
  readonly solution?: KeptSamples;
  /** With the solution of the first draw: the truth where it is known, thinned, and what a plot calls things. */
  readonly truth?: KeptSamples;
  readonly labels?: Labels;
}

/** One run of a study. */
export interface StudyRun extends Outcome {
  /** The swept values, as a file would give them. A case is given by its name. */
  readonly settings: Settings;
  /** Counted from 0. */
  readonly repeat: number;
  /** With this as `noise.seed`, the pipeline gives this run. */
  readonly seed?: number;
}
