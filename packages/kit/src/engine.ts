// What the root package, the command, the workbench and the conformance checks take from the kit. None of it is published.

export {
  describePlugin,
  type JsonSchema,
  jsonSchemaOf,
  type OptionDescription,
  optionsJsonSchema,
  optionsSchemaOf,
  type PluginDescription,
} from './describe.js';
export { type Batch, inTurn, type Traced } from './engine/each.js';
export { engine } from './engine/engine.js';
export { headerLabel } from './engine/labels.js';
export { entrySigmas } from './released/noise.js';
export { predict } from './released/predict.js';
export { poseProblem } from './released/problem.js';
