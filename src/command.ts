// All that the command loads for a run.

export { main } from '@wellposed/cli';
export { nodeRegistry } from './node-registry.js';
