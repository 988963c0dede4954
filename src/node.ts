// The entry for Node. Paths given in code are relative to the working directory.

import { resolve } from 'node:path';
import { environmentAt, readPipeline, readStudy, threadExecutor, withPluginModules } from '@wellposed/cli';
import type { AnyPlugin, Extension, Pipeline } from '@wellposed/core';
import type { Executor, Study } from '@wellposed/studies';
import {
  type Composers,
  parsePipelineIn,
  pipelineIn,
  prepareIn,
  simulateDataIn,
  studyIn,
} from './compose.js';
import { nodeRegistry } from './node-registry.js';

export { convertPlot, fileCheckpoint } from '@wellposed/cli';
export * from './surface.js';

const environment = () => environmentAt(process.cwd(), nodeRegistry);

/** Checks the stages and their options, and returns a pipeline. `extension` adds plugins to be named by id, or rebinds services. */
export const pipeline: Composers['pipeline'] = pipelineIn(environment);

/** Checks every stage but the data, and returns an object whose `solve(data)` may be called many times. The operator is factored once. */
export const prepare: Composers['prepare'] = prepareIn(environment);

/** The data that a truth gives under an equation, with any noise. */
export const simulateData: Composers['simulateData'] = simulateDataIn(environment);

/** Reads the text of a pipeline file, in YAML or JSON. Pass the plugins that it lists in `extension`. */
export const parsePipeline: Composers['parsePipeline'] = parsePipelineIn(environment);

/** Checks a pipeline with a `sweep` and `repeats`, every combination included, and returns a study. */
export const study: Composers['study'] = studyIn(environment);

/** Reads a pipeline file, and loads the plugins that it lists. Its paths are relative to it. */
export async function loadPipeline(path: string, extension: Extension = {}): Promise<Pipeline> {
  return (await readPipeline({ path }, nodeRegistry.extend(extension))).pipeline;
}

/** Reads a study file, and loads the plugins that it lists. Its paths are relative to it. */
export async function loadStudy(path: string, extension: Extension = {}): Promise<Study> {
  return (await readStudy({ path }, nodeRegistry.extend(extension))).study;
}

/** Imports the plugins of some packages or paths, resolved from a folder, to be passed on as `{ plugins }`. Their formats, priors and services come along. */
export async function loadPlugins(modules: readonly string[], from = process.cwd()): Promise<AnyPlugin[]> {
  const extended = await withPluginModules(nodeRegistry, modules, resolve(from));
  return extended.loaded.slice(nodeRegistry.loaded.length) as AnyPlugin[];
}

/** An `executor` service that does a study's runs on worker threads: by default, one for each core. */
export function workerThreads(count?: number): Executor {
  return threadExecutor(new URL('..', import.meta.url), count);
}
