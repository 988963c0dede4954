import { instantiate } from '@wellposed/core';
import { memoryFiles } from 'wellposed';
import { quietTask, registry } from '../../../test/support.js';

/** What a data step makes of some files in memory, with its warnings as `code: message`. */
export async function datasetOf({ plugin, options }, contents = {}) {
  const warnings = [];
  const task = { ...quietTask(), warn: (code, message) => warnings.push(`${code}: ${message}`) };
  const withFiles = registry.extend({ services: { files: memoryFiles(contents) } });
  const dataset = await instantiate({ plugin, options: plugin.options.parse(options) }, withFiles, task);
  return { ...dataset, warnings: [...new Set(warnings)] };
}
