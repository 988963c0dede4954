// The entry of the threads that share the traces of a batch.

import { serveTraces } from '@wellposed/cli';
import { nodeRegistry } from './node-registry.js';

await serveTraces(nodeRegistry);
