// Pipeline and study files: validated by the product, and run where their data are at hand.

import { existsSync, statSync } from 'node:fs';
import { isAbsolute, join, resolve } from 'node:path';
import { environmentAt } from '@wellposed/cli';
import { createPipeline, isRecord, readPipelineText } from '@wellposed/core';
import { createStudy } from '@wellposed/studies';
import { loadPlugins } from 'wellposed';
import { nodeRegistry } from '../../src/node-registry.js';

/** What completes a fragment, so that its own options can be validated. */
const ASSUMED = {
  data: { use: 'synthetic', truth: 'sin(pi*x)' },
  forward: { use: 'fractional-source', alpha: 0.5 },
};

async function contentOf(text: string): Promise<Readonly<Record<string, unknown>>> {
  const { content } = await readPipelineText(text, 'the file');
  if (!isRecord(content)) throw new Error('it is not a pipeline or a study. Mark other YAML as text.');
  return content;
}

/** The source of a listed plugin. There is none where the name stands for one of the reader's own. */
function sourceOf(entry: string, folder: string): string[] {
  const example = resolve(entry.replace(/^wellposed-plugin-/, 'examples/plugins/'));
  const path = entry.startsWith('.') ? resolve(folder, entry) : example;
  return [path, join(path, 'src/index.ts')].filter((file) => existsSync(file) && statSync(file).isFile());
}

function lacksFile(value: unknown): boolean {
  if (typeof value === 'string') return isAbsolute(value) && !existsSync(value);
  return typeof value === 'object' && value !== null && Object.values(value).some(lacksFile);
}

/** Validates a file whose paths are relative to a folder. Returns whether it also ran. */
export async function checkPipeline(
  { code, context, notRun }: { code: string; context?: string; notRun?: string },
  folder: string,
): Promise<boolean> {
  const { plugins = [], ...given } = {
    ...(context && (await contentOf(context))),
    ...(await contentOf(code)),
  };
  if (!Array.isArray(plugins)) throw new Error('"plugins" must be a list.');
  const loaded = await loadPlugins(plugins.flatMap((entry) => sourceOf(entry, folder)));
  const environment = environmentAt(folder, nodeRegistry.extend({ plugins: loaded }));
  const create = 'sweep' in given || 'repeats' in given ? createStudy : createPipeline;
  const isGiven = (stage: string) => stage in given || (isRecord(given.sweep) && stage in given.sweep);
  const assumed = Object.entries(ASSUMED).filter(([stage]) => !isGiven(stage));
  const made = create({ ...Object.fromEntries(assumed), ...given }, environment);
  if (notRun || assumed.length > 0 || lacksFile(made.toJSON())) return false;

  const result = await made.run();
  if ('runs' in result) {
    const failed = result.runs.find((run) => run.error);
    if (failed) throw new Error(`a run failed: ${JSON.stringify(failed)}`);
  } else if (result.status !== 'ok')
    throw new Error(
      `its status is "${result.status}". ${result.warnings.map(({ message }) => message).join(' ')}`,
    );
  return true;
}
