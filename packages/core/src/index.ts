export {
  type Cache,
  computationError,
  type ErrorKind,
  inputError,
  isWellposedError,
  messageOf,
  type Samples,
  type Task,
  WellposedError,
} from '@wellposed/operators';
export type * from './contracts/common.js';
export type * from './contracts/dataset.js';
export type * from './contracts/methods.js';
export * from './contracts/model.js';
export type * from './contracts/path.js';
export * from './contracts/structure.js';
export * from './pipeline/definition.js';
export * from './pipeline/figures.js';
export { recordOf, refuseFunction } from './pipeline/file.js';
export * from './pipeline/pipeline.js';
export { isWithin, keysOfPlace, override } from './pipeline/place.js';
export { frozenCopy, isRecord, textsIn, toPlain, withoutLongLists } from './pipeline/plain.js';
export {
  type Environment,
  longForm,
  type Plan,
  type PlannedStep,
  planPipeline,
  planStep,
  stepsOf,
} from './pipeline/plan.js';
export { createPrepared, type Prepared } from './pipeline/prepared.js';
export * from './pipeline/report.js';
export * from './pipeline/text.js';
export {
  type Binding,
  contribution,
  defineBinding,
  defineService,
  isBinding,
  tokenOf,
} from './plugins/binding.js';
export * from './plugins/plugin.js';
export { createRegistry, type Extension, isPlugin, pluginsIn, type Registry } from './plugins/registry.js';
export { FUNCTION_MARK, mapFormat } from './plugins/schemas.js';
export { validate, validateOptions } from './plugins/validate.js';
export { type Owner, rethrowAs } from './run/culprit.js';
export type * from './run/engine.js';
export * from './run/events.js';
export { execute, loadData, runOf, solveData } from './run/execute.js';
export { instantiate } from './run/instantiate.js';
export { createMonitor, type HeldTask, type Monitor, quietly } from './run/monitor.js';
export type * from './run/result.js';
export { seriesOn } from './run/series.js';
export { event, eventSchema, failureEvent } from './schema/events.js';
export { resultSchema, warningSchema } from './schema/result.js';
export type * from './services/files.js';
export type { Services } from './services/services.js';
export * from './stream/event-log.js';
export * from './stream/event-stream.js';
export { suggest } from './suggest.js';
export { VERSION } from './version.js';
