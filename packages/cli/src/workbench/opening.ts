// The files that the workbench opens on: the one that was named, and those that it names in turn. No other is read.
import { stat } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inputError, isRecord, mapFormat, type Registry, STAGES, type Stage, textsIn } from '@wellposed/core';
import { type Opening, pipelineIn } from '@wellposed/workbench';
import { registryFor } from '../load-pipeline.js';
import { resolveModule } from '../resolve-module.js';

/** The page is one string, which holds the files in base 64. */
const MOST_BYTES = 200e6;

/** The paths among the options of some steps, which may be unfinished. */
function pathsIn(stage: Stage, steps: unknown, registry: Registry): string[] {
  const paths: string[] = [];
  for (const step of [steps].flat().filter(isRecord)) {
    const schema = registry.plugins(stage).find(({ id }) => id === step.use)?.options;
    if (!schema) continue;
    mapFormat(schema, step, 'path', (path) => typeof path === 'string' && paths.push(path));
    mapFormat(schema, step, 'step', (inner) => paths.push(...pathsIn(stage, inner, registry)));
  }
  return paths;
}

export async function openingOf(path: string, builtIns: Registry): Promise<Opening> {
  const files = builtIns.service('files');
  const pipeline = await pipelineIn(path, () => files.text(path));
  const draft = pipeline ?? { data: { use: 'file', path: basename(path) } };
  const registry = await registryFor(pipeline && path, builtIns);
  const folder = dirname(path);

  // By the name that the page knows each by. A pipeline's file that is missing is left for the page to ask for.
  const sources = new Map<string, string>();
  let size = 0;
  async function add(name: string, source: string) {
    const found = await stat(source).catch(() => undefined);
    if (sources.has(name) || (pipeline && !found?.isFile())) return false;
    size += found?.size ?? 0;
    if (size <= MOST_BYTES) return !!sources.set(name, source);
    throw inputError(
      `the page can carry ${MOST_BYTES / 1e6} MB. Run "wellposed open" alone, and drop this on the page.`,
      {
        place: source,
        code: 'too-large',
      },
    );
  }
  for (const name of STAGES.flatMap((stage) => pathsIn(stage, draft[stage], registry))) {
    const source = pipeline ? resolve(folder, name) : path;
    if (!(await add(name, source))) continue;
    for (const other of (await files.companions?.(source, { formats: registry.all('format') })) ?? [])
      await add(
        name.replace(/[^\\/]*$/, () => basename(other)),
        other,
      );
  }
  for (const name of textsIn(draft.plugins))
    await add(name, fileURLToPath(await resolveModule(name, resolve(folder))));

  const held = [...sources].map(
    async ([name, source]) => [name, Buffer.from(await files.bytes(source)).toString('base64')] as const,
  );
  return { draft, files: await Promise.all(held) };
}
