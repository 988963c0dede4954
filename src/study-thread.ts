// The entry of a study's worker threads.

import { serveBatches } from '@wellposed/cli';
import { nodeRegistry } from './node-registry.js';

serveBatches(nodeRegistry);
