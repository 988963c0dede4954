export { type Opening, pipelineIn, withOpening } from './opening.js';
export { serveWorkbench } from './worker/serve.js';
