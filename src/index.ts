// The entry for browsers and workers. Files are read only if the `files` service is bound.

import { builtIns } from './catalogue.js';
import {
  type Composers,
  parsePipelineIn,
  pipelineIn,
  prepareIn,
  simulateDataIn,
  studyIn,
} from './compose.js';

export * from './surface.js';

const environment = () => ({ registry: builtIns });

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
