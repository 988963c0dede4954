// The entry of the thread that solves for `wellposed serve`.

import { serveJobs } from '@wellposed/cli';
import { nodeRegistry } from './node-registry.js';

serveJobs(nodeRegistry);
