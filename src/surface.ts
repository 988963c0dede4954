// What `wellposed` exports on every platform.

import type { NamedStep } from '@wellposed/core';

export type {
  Constant,
  Diagnostics,
  EventStream,
  Extension,
  FailureEvent,
  Figure,
  FunctionOption,
  Labels,
  Likelihood,
  NamedStep,
  NoiseLevel,
  Outlier,
  Peak,
  Pipeline,
  PipelineDefinition,
  PipelineEvent,
  PipelineFile,
  PlotOptions,
  Point,
  Prepared,
  RefinerFindings,
  ReportOptions,
  Result,
  RuleFindings,
  RunOptions,
  Samples,
  Services,
  Status,
  Step,
  Trace,
  Warning,
  WellposedError,
} from '@wellposed/core';
export { errorEvent, eventSchema, isWellposedError, resultSchema } from '@wellposed/core';
export { memoryFiles } from '@wellposed/formats';
export * from '@wellposed/forward';
export * from '@wellposed/measurements';
export type { BandedSamples } from '@wellposed/operators';
export * from '@wellposed/plugins';
export * from '@wellposed/regularizers';
export {
  formatStudy,
  type PlotName,
  plotSvg,
  reportHtml,
  type StudyFormat,
} from '@wellposed/report';
export type {
  Checkpoint,
  Executor,
  KeptSamples,
  Outcome,
  Study,
  StudyDefinition,
  StudyEvent,
  StudyIdentity,
  StudyJob,
  StudyResult,
  StudyRun,
} from '@wellposed/studies';
export { studyEventSchema, studyResultSchema } from '@wellposed/studies';

import type { auto as autoRegularizer } from '@wellposed/regularizers';

/** The default regularizer or the default rule, according to where it stands. Only the regularizer has options. */
export function auto(options: Parameters<typeof autoRegularizer>[0] = {}): NamedStep {
  return { use: 'auto', ...options };
}

export type {
  ContinuationDetails,
  PenalizedDetails,
  PosteriorDetails,
  SubspaceDetails,
} from '@wellposed/kit';
export type { Data, SimulatedData, SimulationOptions } from './data.js';
