import { freeMemory, nodeFiles } from '@wellposed/cli';
import type { Registry } from '@wellposed/core';
import { measureMemoryBy } from '@wellposed/operators';
import { builtIns } from './catalogue.js';

measureMemoryBy(freeMemory);

/** The built-in plugins, reading from the local file system. */
export const nodeRegistry: Registry = builtIns.extend({ services: { files: nodeFiles } });
