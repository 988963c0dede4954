export { fileCheckpoint } from './checkpoint/file.js';
export { serveBatches } from './executors/in-thread.js';
export { threadExecutor } from './executors/threads.js';
export { environmentAt, readPipeline, readStudy } from './load-pipeline.js';
export { withPluginModules } from './load-plugins.js';
export { main } from './main.js';
export { nodeFiles } from './node-files.js';
export type { Terminal } from './output/terminal.js';
export type { CommandSetup } from './setup.js';
